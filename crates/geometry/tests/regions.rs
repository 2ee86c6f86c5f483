//! The shading of a region agrees with the signs of its polynomials, point by point.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use staircase_algebra::{Polynomial, Rational, Ring};
use staircase_geometry::internal::{Condition, Region};
use staircase_geometry::{Path, Window};

/// These have the awkward cases: lines along the axes, tangencies, cusps, lone points and squares.
const FACTORS: [&str; 14] = [
    "x",
    "y",
    "x^2 - 2",
    "y^2 - 3",
    "y - 1",
    "x - y",
    "(x + y)^2",
    "x^2 + y^2 - 1",
    "x^2 + y^2",
    "y - x^2",
    "x*y - 1",
    "y^2 - x^3",
    "y^2 - x^2*(x + 1)",
    "(x - 1)^2 + y^2 - 4",
];

/// Tells whether a ray that goes up from the point leaves the polygon.
fn encloses(polygon: &Path, [x, y]: [f64; 2]) -> bool {
    let is_above = |side: &&[[f64; 2]]| {
        let [[x0, y0], [x1, y1]] = [side[0], side[1]];
        (x0 < x) != (x1 < x) && y < y0 + (x - x0) / (x1 - x0) * (y1 - y0)
    };
    polygon.windows(2).filter(is_above).count() % 2 == 1
}

/// Tells whether the point with these coordinates, in thousandths, passes one of the lists.
fn passes(choices: &[Vec<Condition>], thousandths: [i64; 2]) -> bool {
    let point = thousandths.map(|n| Rational::new(n.into(), 1000.into()).into());
    let holds = |condition: &Condition| {
        let value = condition.polynomial.evaluate(&point).unwrap();
        let sign = usize::from(!value.is_negative())
            + usize::from(!value.is_negative() && !value.is_zero());
        condition.allows[sign]
    };
    choices.iter().any(|all| all.iter().all(holds))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_point_is_shaded_once_if_it_passes_and_else_not_at_all(
        drawn in prop::collection::vec(prop::collection::vec((0..14usize, 0..14usize, any::<[bool; 3]>()), 1..3), 1..3),
        corner in [-3..1i32, -3..1i32],
    ) {
        let ring: Ring = "QQ[x,y]".parse().unwrap();
        let factor = |at: usize| -> Polynomial { ring.parse(FACTORS[at]).unwrap() };
        let condition = |&(first, second, allows): &(usize, usize, [bool; 3])| Condition {
            polynomial: factor(first).mul(&factor(second)).unwrap(),
            allows,
        };
        let choices: Vec<Vec<Condition>> = drawn.iter().map(|all| all.iter().map(condition).collect()).collect();
        let [left, bottom] = corner.map(f64::from);
        let window = Window::from_bounds([left, left + 4.0, bottom, bottom + 4.0]).unwrap();
        let region = Region::new(&choices, ring.budget()).unwrap();
        let fills = region.shade(&window, ring.budget()).unwrap().fills;
        for step in 0..144 {
            let x = 1000 * i64::from(corner[0]) + 137 + 331 * (step % 12);
            let y = 1000 * i64::from(corner[1]) + 171 + 337 * (step / 12);
            let expected = passes(&choices, [x, y]);
            // Within a pixel of a border, either answer is right.
            let beside = [[x - 6, y], [x + 6, y], [x, y - 6], [x, y + 6]];
            if beside.iter().all(|&other| passes(&choices, other) == expected) {
                let point = [x, y].map(|n| n as f64 / 1000.0);
                let count = fills.iter().filter(|fill| encloses(fill, point)).count();
                prop_assert_eq!(count, usize::from(expected), "at {:?}", point);
            }
        }
    }
}
