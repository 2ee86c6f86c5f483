use proptest::{prelude::*, test_runner::RngSeed};
use staircase_algebra::internal::{
    integer_poly::IntegerPoly,
    real::{Dyadic, rational_to_f64, real_roots},
};
use staircase_algebra::{Budget, Integer, Rational};
use staircase_geometry::{
    Bivariate, Parametric, Path, Point, Quality, Variety, Window, sample_signs,
};

type Terms = Vec<(usize, usize, Rational)>;

fn fraction(n: i64, d: i64) -> Rational {
    Rational::new(n.into(), d.into())
}

fn terms(list: &[(usize, usize, i64)]) -> Terms {
    list.iter()
        .map(|&(i, j, c)| (i, j, fraction(c, 1)))
        .collect()
}

fn product(f: &Terms, g: &Terms) -> Terms {
    let mut sum = std::collections::BTreeMap::<_, Rational>::new();
    for (a, b) in f.iter().flat_map(|a| g.iter().map(move |b| (a, b))) {
        *sum.entry((a.0 + b.0, a.1 + b.1)).or_default() += &a.2 * &b.2;
    }
    sum.into_iter().map(|((i, j), c)| (i, j, c)).collect()
}

fn variety(equations: &[Terms]) -> Variety {
    let equations: Vec<_> = equations
        .iter()
        .map(|f| Bivariate::from_terms(f).unwrap())
        .collect();
    Variety::new(&equations, &Budget::unlimited()).unwrap()
}

fn square(half: i64) -> Window {
    Window::new([0, 1].map(|_| [fraction(-half, 1), fraction(half, 1)])).unwrap()
}

fn distance([x, y]: [f64; 2], paths: &[Path]) -> f64 {
    let to_segment = |pair: &[[f64; 2]]| {
        let px = x - pair[0][0];
        let py = y - pair[0][1];
        let dx = pair[1][0] - pair[0][0];
        let dy = pair[1][1] - pair[0][1];
        let along = ((px * dx + py * dy) / (dx * dx + dy * dy + 1e-300)).clamp(0.0, 1.0);
        (px - along * dx).hypot(py - along * dy)
    };
    paths
        .iter()
        .flat_map(|path| path.windows(2))
        .map(to_segment)
        .fold(f64::INFINITY, f64::min)
}

/// The points of f = 0 on the line through `start` with this direction, by exact isolation; none if
/// it is all of it.
fn along_line(f: &Terms, start: [f64; 2], direction: [i64; 2]) -> Option<Vec<[f64; 2]>> {
    let line = [0, 1].map(|k| {
        vec![
            (0, 0, Dyadic::from_f64(start[k]).to_rational()),
            (1, 0, fraction(direction[k], 1)),
        ]
    });
    let mut coefficients = vec![Rational::default(); 32];
    for (i, j, c) in f {
        let factors = std::iter::repeat_n(&line[0], *i).chain(std::iter::repeat_n(&line[1], *j));
        for (k, _, c) in factors.fold(vec![(0, 0, c.clone())], |p, factor| product(&p, factor)) {
            coefficients[k] += c;
        }
    }
    let restricted = IntegerPoly::from_rationals(&coefficients);
    let budget = Budget::unlimited();
    let at = |s: f64| [0, 1].map(|k| start[k] + s * direction[k] as f64);
    let roots = real_roots(&restricted, &budget).unwrap();
    (!restricted.is_zero()).then(|| {
        roots
            .iter()
            .map(|s| at(s.to_f64(&budget).unwrap()))
            .collect()
    })
}

fn factor() -> impl Strategy<Value = Terms> {
    let term = (0_usize..3, 0_usize..3, -4_i64..5)
        .prop_filter("cubic at most", |t| t.0 + t.1 < 4 && t.2 != 0);
    prop::collection::vec(term, 2..5).prop_map(|list| terms(&list))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 60, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_drawing_agrees_with_exact_roots_along_random_lines(
        factors in prop::collection::vec(factor(), 1..4),
        is_squared in any::<bool>(),
        nudge in (-1_i64..2, 1_usize..25),
        corner in (-24_i64..0, -24_i64..0, 1_i64..48),
        lines in prop::collection::vec((0..64, 0..64, -3_i64..4, 1_i64..4), 6),
    ) {
        let mut f = factors.iter().fold(terms(&[(0, 0, 1)]), |f, g| product(&f, g));
        if is_squared && factors.len() < 3 {
            f = product(&f, &factors[0]);
        }
        f.push((0, 0, Rational::new(nudge.0.into(), Integer::from(10).pow(nudge.1))));
        let budget = Budget::unlimited();
        let window = Window::new([corner.0, corner.1].map(|c| [fraction(c, 8), fraction(c + corner.2, 8)])).unwrap();
        let ([left, _, bottom, _], side) = (window.bounds(), rational_to_f64(&fraction(corner.2, 8)));
        let curve = variety(std::slice::from_ref(&f));
        let mut drawn = curve.arcs.trace(&window, Quality::Proved, &budget).unwrap();
        for path in &drawn {
            let (a, b) = (path[(path.len() - 1) / 2], path[path.len() / 2]);
            let middle = [0, 1].map(|k| a[k].midpoint(b[k]));
            let is_near = |p: &[f64; 2]| (p[0] - middle[0]).hypot(p[1] - middle[1]) < side / 800.0;
            // An oval below a pixel can slip between any lines, but its extreme points are
            // landmarks.
            let is_met = [[1, 0], [0, 1]].iter().any(|&way| along_line(&f, middle, way).is_none_or(|all| all.iter().any(is_near)));
            prop_assert!(is_met || curve.landmarks(&budget).unwrap().iter().any(is_near), "{middle:?} is off the curve");
        }
        drawn.extend(curve.points.iter().filter(|p| p.isolated).map(|p| vec![p.point.to_f64(&budget).unwrap(); 2]));
        for (i, j, dx, dy) in lines {
            let start = [left + side * f64::from(i) / 64.0, bottom + side * f64::from(j) / 64.0];
            for point in along_line(&f, start, [dx, dy]).unwrap_or_default().into_iter().filter(|p| window.contains(*p)) {
                prop_assert!(distance(point, &drawn) < side / 800.0, "{point:?} is missed");
            }
        }
    }
}

#[test]
fn a_degenerate_irrational_point_is_isolated_only_without_branches() {
    let wall = terms(&[(4, 0, 1), (2, 0, -4), (0, 0, 4)]);
    let floor = terms(&[(0, 4, 1), (0, 2, -6), (0, 0, 9)]);
    for (sign, is_isolated) in [(1, true), (-1, false)] {
        let curve = variety(&[[
            wall.clone(),
            product(&product(&floor, &floor), &terms(&[(0, 0, sign)])),
        ]
        .concat()]);
        assert_eq!(
            curve.points.iter().map(|p| p.isolated).collect::<Vec<_>>(),
            [is_isolated; 4]
        );
        assert_eq!(curve.has_arcs, !is_isolated);
    }
}

#[test]
fn a_point_that_is_nearly_singular_is_not_marked() {
    let mut f = terms(&[(4, 0, 1), (2, 0, -4), (0, 4, -1), (0, 2, 6), (0, 0, -5)]);
    assert_eq!(variety(std::slice::from_ref(&f)).points.len(), 4);
    f.push((0, 0, Rational::new(1.into(), Integer::from(10).pow(90))));
    assert_eq!(variety(&[f]).points.len(), 0);
}

#[test]
fn an_ideal_gives_its_curve_and_the_points_off_it() {
    let line = terms(&[(1, 0, 1), (0, 1, -1)]);
    let found = variety(
        &[
            terms(&[(2, 0, 1), (0, 0, -1)]),
            terms(&[(0, 1, 1), (0, 0, -1)]),
        ]
        .map(|g| product(&line, &g)),
    );
    let points: Vec<_> = found
        .points
        .iter()
        .map(|p| p.point.to_f64(&Budget::unlimited()).unwrap())
        .collect();
    assert_eq!((found.has_arcs, points), (true, vec![[-1.0, 1.0]]));
}

#[test]
fn a_circle_is_one_closed_path_by_every_method() {
    let circle = terms(&[(2, 0, 1), (0, 2, 1), (0, 0, -1)]);
    let budget = Budget::unlimited();
    let rational = [[1, 0, -1], [0, 2, 0], [1, 0, 1]].map(|f| f.map(|c| fraction(c, 1)).to_vec());
    for paths in [
        variety(std::slice::from_ref(&circle))
            .arcs
            .trace(&square(2), Quality::Proved, &budget),
        sample_signs(
            &Bivariate::from_terms(&circle).unwrap(),
            &square(2),
            &budget,
        ),
        Parametric::new(rational, None, &budget)
            .unwrap()
            .trace(&square(2), &budget),
    ] {
        let paths = paths.unwrap();
        assert_eq!((paths.len(), paths[0].first()), (1, paths[0].last()));
        assert!(
            (0..63)
                .map(|k| f64::from(k) / 10.0)
                .all(|a| distance([a.cos(), a.sin()], &paths) < 0.005)
        );
    }
}

#[test]
fn a_parametric_curve_is_not_joined_across_its_pole() {
    let hyperbola = [[0, 0, 1], [1, 0, 0], [0, 1, 0]].map(|f| f.map(|c| fraction(c, 1)).to_vec());
    let budget = Budget::unlimited();
    let paths = Parametric::new(hyperbola, None, &budget)
        .unwrap()
        .trace(&square(3), &budget)
        .unwrap();
    assert_eq!(paths.len(), 2);
    assert!(
        paths
            .iter()
            .flatten()
            .all(|[x, y]| (x * y - 1.0).abs() < 1e-9)
    );
}

#[test]
fn a_parametric_curve_passes_only_through_points_that_its_range_gives() {
    let budget = Budget::unlimited();
    let root = |f: &[i64], i: usize| {
        real_roots(&IntegerPoly::from_small(f), &budget)
            .unwrap()
            .remove(i)
    };
    let parabola = [[0, 1, 0], [0, 0, 1], [1, 0, 0]].map(|f| f.map(|c| fraction(c, 1)).to_vec());
    let half = Parametric::new(parabola, Some([fraction(0, 1), fraction(2, 1)]), &budget).unwrap();
    let passes = |i, y: i64| {
        half.passes_through(
            &Point {
                x: root(&[-2, 0, 1], i),
                y: root(&[-y, 1], 0),
            },
            &budget,
        )
    };
    assert_eq!(
        [passes(1, 2), passes(0, 2), passes(1, 3)],
        [Ok(true), Ok(false), Ok(false)]
    );
}

#[test]
fn a_curve_is_refused_a_variable_that_is_no_axis() {
    let ring: staircase_algebra::Ring = "QQ[x,y,z]".parse().unwrap();
    let f = [ring.parse("x*z - 1").unwrap()];
    assert!(Variety::of(&f, [0, 2]).unwrap().has_arcs);
    for axes in [[0, 1], [0, 0], [0, 3]] {
        assert!(Variety::of(&f, axes).is_err(), "{axes:?}");
    }
}
