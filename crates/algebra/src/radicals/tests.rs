use super::*;
use crate::Budget;
use crate::solve::{DOUBLE_ACCURACY, solve};

/// Repeats a search until its field is large enough.
fn find<T>(field: &mut Field, search: impl Fn(&Field) -> Result<Search<T>>) -> T {
    loop {
        match search(field).unwrap() {
            Search::Found(found) => return found,
            Search::Needs(larger) => *field = larger,
        }
    }
}

fn text(field: &Field, a: &Scalar) -> alloc::string::String {
    let ring = Ring::new(field.clone(), Vec::new(), crate::Order::LEX);
    ring.constant(a.clone()).to_string()
}

#[test]
fn roots_are_principal_and_are_written_as_roots() {
    let mut field = Field::rationals(Budget::unlimited());
    for radicand in [2, -3] {
        find(&mut field, |own| root(own, &own.integer(radicand), 2));
    }
    let known = [
        (8, 2, "2*sqrt(2)"),
        (-6, 2, "sqrt(2)*sqrt(-3)"),
        (-8, 3, "sqrt(-3) + 1"),
        (64, 3, "4"),
    ];
    for (radicand, degree, written) in known {
        let found = find(&mut field, |own| root(own, &own.integer(radicand), degree));
        assert_eq!(text(&field, &found), written);
    }
    assert_eq!(field.to_string(), "QQ(sqrt(2), sqrt(-3))");
}

#[test]
fn each_solution_is_the_point_that_was_asked_for() {
    let ring: Ring = "QQ[x,y]".parse().unwrap();
    for system in [
        "x^3 - 3*x + 1, y - x^2",
        "x^3 - 2, y^2 - 3",
        "x^2 + y^2 - 4, x*y - 1",
    ] {
        let ideal = ring.parse_ideal(system).unwrap();
        for point in solve(&ideal, DOUBLE_ACCURACY).unwrap().points {
            let mut field = ring.field().clone();
            let found = find(&mut field, |own| {
                coordinates(&ideal.to_ring(&ring.with_field(own.clone()))?, &point)
            });
            for (element, wanted) in found.iter().zip(&point.coordinates) {
                assert!(value(&field, element).unwrap().is_same(wanted), "{system}");
            }
        }
    }
}

#[test]
fn formulas_exist_for_nested_square_roots_and_pure_roots_alone() {
    let ring: Ring = "QQ[x]".parse().unwrap();
    let known = [
        ("x^4 - 4*x^2 + 1", true),
        ("x^4 + x^3 + x^2 + x + 1", true),
        ("(x - 1)^3 + 2", true),
        ("x^8 - 8*x^6 + 20*x^4 - 16*x^2 + 2", true),
        ("x^3 - x - 1", false),
        ("x^4 + x + 1", false),
    ];
    for (polynomial, has_formula) in known {
        let ideal = ring.parse_ideal(polynomial).unwrap();
        for point in solve(&ideal, DOUBLE_ACCURACY).unwrap().points {
            let found = formula(&point.coordinates[0], ring.field()).unwrap();
            assert_eq!(found.is_some(), has_formula, "{polynomial}");
        }
    }
}
