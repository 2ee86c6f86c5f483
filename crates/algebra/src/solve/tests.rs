use super::rational::Orbits;
use super::{
    DOUBLE_ACCURACY, Description, accuracy, generic_solutions, points_over_finite_field, solve,
};
use crate::testing::{for_each_case, polynomial};
use crate::{Error, Ideal, Integer, Polynomial, Rational, Result, Ring, Scalar};
use alloc::{format, string::String, vec, vec::Vec};
use num_traits::{Signed, Zero};

/// Evaluates a polynomial over QQ at a complex point, exactly.
fn value_at(f: &Polynomial, point: &[[Rational; 2]]) -> [Rational; 2] {
    let mut sum = [Rational::zero(), Rational::zero()];
    for term in f.terms() {
        let mut re = term.coefficient.as_rational().unwrap().clone();
        let mut im = Rational::zero();
        for ([a, b], &exponent) in point.iter().zip(term.monomial.exponents()) {
            for _ in 0..exponent {
                (re, im) = (&re * a - &im * b, &re * b + &im * a);
            }
        }
        sum[0] += re;
        sum[1] += im;
    }
    sum
}

#[test]
fn the_solutions_solve_the_system_and_are_as_many_as_bezout_says() {
    let tolerance = Rational::new(Integer::ONE, Integer::from(10).pow(30));
    for_each_case(&["QQ"], "[x,y]", 12, |ring, random| {
        // The leading terms are coprime, so no solution is at infinity. Past ten solutions the
        // representation is lifted from primes.
        let degrees = [2 + random.below(3) as u32, 3];
        let mut equations = Vec::new();
        for (x, degree) in degrees.into_iter().enumerate() {
            equations.push(ring.power(x, degree)?.add(&polynomial(
                ring,
                5,
                degree - 1,
                random,
            )?)?);
        }
        let points = solve(&Ideal::new(ring, equations.clone()), accuracy(Some(40)))?.points;
        let total: u64 = points.iter().map(|point| point.multiplicity).sum();
        assert_eq!(total, u64::from(degrees[0] * degrees[1]));
        let mut seen = Vec::new();
        for point in &points {
            let parts: Vec<_> = point.coordinates.iter().map(|c| c.parts()).collect();
            for f in &equations {
                assert!(
                    value_at(f, &parts)
                        .iter()
                        .all(|part| part.abs() < tolerance),
                    "{f} at {point}"
                );
            }
            assert_eq!(point.is_real(), parts.iter().all(|[_, im]| im.is_zero()));
            assert!(!seen.contains(&parts), "{point} is listed twice");
            seen.push(parts);
        }
        Ok(())
    });
}

#[test]
fn planted_points_are_found_with_their_multiplicities() {
    for_each_case(&["QQ"], "[x,y]", 10, |ring, random| {
        let mut ideal = Ideal::unit(ring);
        let mut expected = Vec::new();
        for x in 0..3 {
            let y = random.within(1);
            let multiplicity = 1 + random.below(3);
            ideal = ideal
                .product(&ring.parse_ideal(&format!("(x - {x})^{multiplicity}, y - ({y})"))?)?;
            expected.push((format!("({x}, {y})"), multiplicity));
        }
        let points = solve(&ideal, DOUBLE_ACCURACY)?.points;
        let mut found: Vec<_> = points
            .iter()
            .map(|point| (format!("{point}"), point.multiplicity))
            .collect();
        found.sort();
        assert_eq!(found, expected);
        Ok(())
    });
}

#[test]
fn close_roots_are_told_apart_and_from_the_real_axis() -> Result<()> {
    let ring: Ring = "QQ[x]".parse()?;
    for (text, real) in [("(x - 1)^2 - 2/10^80", 2), ("(x - 1)^2 + 2/10^80", 0)] {
        let points = solve(&ring.parse_ideal(text)?, DOUBLE_ACCURACY)?.points;
        assert_eq!(points.len(), 2);
        assert_eq!(points.iter().filter(|point| point.is_real()).count(), real);
        assert_eq!(
            points[0].coordinates[0].minimal_polynomial(&ring, 0)?,
            ring.parse(text)?.primitive()?
        );
    }
    Ok(())
}

#[test]
fn a_number_field_takes_one_root_for_its_generator() -> Result<()> {
    for (field, expected) in [
        ("QQ(r : r^2 - 2)", "(2.414)"),
        ("QQ(r : r^2 + 4)", "(1.000 + 2.000*i)"),
    ] {
        let ring: Ring = format!("{field}[x]").parse()?;
        let points = solve(&ring.parse_ideal("x - r - 1")?, DOUBLE_ACCURACY)?.points;
        let texts: Vec<_> = points.iter().map(|point| format!("{point:.3}")).collect();
        assert_eq!(texts, [expected]);
    }
    Ok(())
}

#[test]
fn points_over_a_finite_field_are_those_that_a_search_finds() {
    for_each_case(
        &["GF(2)", "GF(3)", "GF(7)"],
        "[x,y,z]",
        12,
        |ring, random| {
            let p = ring.field().characteristic();
            let f = polynomial(ring, 4, 3, random)?;
            let g = polynomial(ring, 3, 2, random)?;
            let mut expected = Vec::new();
            for n in 0..p.pow(3) {
                let point = vec![n / p / p, n / p % p, n % p];
                let scalars: Vec<Scalar> = point.iter().map(|&a| ring.field().integer(a)).collect();
                if f.evaluate(&scalars)?.is_zero() && g.evaluate(&scalars)?.is_zero() {
                    expected.push(point);
                }
            }
            assert_eq!(
                points_over_finite_field(&Ideal::new(ring, vec![f, g]))?,
                expected
            );
            Ok(())
        },
    );
}

#[test]
fn generic_solutions_are_functions_of_the_parameters() -> Result<()> {
    let ring: Ring = "QQ(a)[x,y]".parse()?;
    let orbits = generic_solutions(&ring.parse_ideal("(a*x - 1)^2*(x^2 - a), y - a*x")?)?;
    assert_eq!(orbits.len(), 2);
    for orbit in orbits {
        let expected = match &orbit.description {
            Description::Point(coordinates) => {
                assert_eq!(*coordinates, [ring.parse("1/a")?, ring.one()]);
                (1, 2)
            }
            Description::Triangular(_) => (2, 1),
        };
        assert_eq!((orbit.count, orbit.multiplicity), expected);
    }
    Ok(())
}

#[test]
fn systems_that_cannot_be_solved_so_are_refused() -> Result<()> {
    let curve = |ring: &str| ring.parse::<Ring>()?.parse_ideal("x*y - 1");
    assert!(matches!(
        solve(&curve("QQ[x,y]")?, DOUBLE_ACCURACY),
        Err(Error::Math(_))
    ));
    assert!(matches!(
        solve(&curve("GF(7)[x,y]")?, DOUBLE_ACCURACY),
        Err(Error::Unsupported(_))
    ));
    assert!(matches!(
        generic_solutions(&curve("QQ(a)[x,y]")?),
        Err(Error::Math(_))
    ));
    assert!(matches!(
        points_over_finite_field(&curve("QQ[x,y]")?),
        Err(Error::Unsupported(_))
    ));
    Ok(())
}

/// Lists each solution with its multiplicity and minimal polynomials, in a fixed order.
fn described(ideal: &Ideal, orbits: Orbits, total: u64) -> Result<Vec<String>> {
    let mut all = Vec::new();
    for point in orbits.points(ideal, total, DOUBLE_ACCURACY)?.0 {
        let minimal: Vec<_> = point.coordinates.iter().map(|c| &c.minimal).collect();
        all.push(format!("{point:.9} {} {minimal:?}", point.multiplicity));
    }
    all.sort();
    Ok(all)
}

#[test]
fn primes_give_the_solutions_that_the_rationals_do() {
    for_each_case(&["QQ"], "[x,y,z]", 24, |ring, random| {
        let mut equations = Vec::new();
        for x in 0..3 {
            equations.push(ring.power(x, 2)?.add(&polynomial(ring, 3, 1, random)?)?);
        }
        match random.below(4) {
            // The solutions are multiple.
            0 => equations[0] = equations[0].pow(2)?,
            // No variable tells them apart, and some are rational.
            1 => equations[2] = ring.parse("z^2 - z")?,
            // The first primes divide a coefficient.
            2 => equations[1] = ring.parse("2147483647 * 2147483629 * (y^2 - x) + y + 1")?,
            _ => {}
        }
        let ideal = Ideal::new(ring, equations).in_grevlex()?;
        let total = ideal.standard_monomials()?.len() as u64;
        let exact = described(&ideal, Orbits::exact(&ideal, total)?, total)?;
        assert_eq!(described(&ideal, Orbits::by_primes(&ideal)?, total)?, exact);
        let checked = Orbits::proved_if_cheap(&ideal, total)?;
        assert_eq!(described(&ideal, checked, total)?, exact);
        Ok(())
    });
}

#[test]
fn a_fat_point_in_two_directions_is_one_solution_modulo_primes() -> Result<()> {
    let ring: Ring = "QQ[x,y]".parse()?;
    let ideal = ring.parse_ideal("(x^2 - 2)^2, (y - x)^2 * (y - 1)^3")?;
    let ideal = ideal.in_grevlex()?;
    let (points, _) = Orbits::by_primes(&ideal)?.points(&ideal, 20, DOUBLE_ACCURACY)?;
    let mut found: Vec<_> = points
        .iter()
        .map(|point| format!("{point:.2} {}", point.multiplicity))
        .collect();
    found.sort();
    let expected = [
        "(-1.41, -1.41) 4",
        "(-1.41, 1) 6",
        "(1.41, 1) 6",
        "(1.41, 1.41) 4",
    ];
    assert_eq!(found, expected);
    Ok(())
}

#[test]
fn a_large_system_is_solved_and_called_probable() -> Result<()> {
    let ring: Ring = "QQ[x,y]".parse()?;
    let solutions = solve(
        &ring.parse_ideal("x^9 - y - 1, y^9 - x - 1")?,
        DOUBLE_ACCURACY,
    )?;
    assert_eq!(solutions.points.len(), 81);
    assert!(!solutions.is_proved);
    assert!(
        solve(
            &ring.parse_ideal("x^4 - y - 1, y^4 - x - 1")?,
            DOUBLE_ACCURACY
        )?
        .is_proved
    );
    Ok(())
}

#[test]
fn roots_are_found_where_the_coefficients_cancel() -> Result<()> {
    let ring: Ring = "QQ[x]".parse()?;
    let factors: Vec<_> = (1..=30).map(|k| format!("(x - {k})")).collect();
    let ideal = ring.parse_ideal(&format!("{} + 1", factors.join("*")))?;
    let mut roots: Vec<_> = super::real_points(&ideal)?.concat();
    roots.sort_by(f64::total_cmp);
    assert_eq!(roots, (1..=30).map(f64::from).collect::<Vec<_>>());
    Ok(())
}
