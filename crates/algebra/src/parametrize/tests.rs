use super::*;
use crate::ideal::implicitize;
use crate::testing::{for_each_case, polynomial};
use alloc::string::ToString;

/// Checks that the parametrization has the whole variety for the closure of its image.
fn check(ideal: &Ideal, through: Option<&[Scalar]>) -> Result<Parametrization> {
    let found = parametrize(ideal, through)?;
    assert_eq!(
        Some(found.parameters.arity()),
        ideal.dimension()?,
        "{ideal}"
    );
    let ring = ideal.ring().extended(found.parameters.names());
    let mut map = Vec::new();
    for (x, q) in found.coordinates.iter().enumerate() {
        let numerator = q.numerator().to_ring(&ring)?;
        map.push((
            x,
            Fraction::new(numerator, q.denominator().to_ring(&ring)?)?,
        ));
    }
    let image = implicitize(&ring, &map)?.result.to_ring(ideal.ring())?;
    assert!(image.equals(&ideal.radical()?)?, "{ideal}");
    Ok(found)
}

fn ideal(ring: &str, generators: &str) -> Result<Ideal> {
    ring.parse::<Ring>()?.parse_ideal(generators)
}

#[test]
fn each_class_is_parametrized_by_its_own_method() -> Result<()> {
    for (ring, generators, method) in [
        (
            "QQ[x,y,z,w]",
            "x + 2*y - 2*z + w + 1, x + y + z - w - 2",
            "Solved",
        ),
        ("QQ[x,y,z]", "y - x^2, z - x^4", "Solved"),
        ("QQ[x,y,z]", "x^2 - y^2*z", "Solved"),
        ("QQ[x,y]", "x - 1, y - 2", "Solved"),
        ("QQ[x,y]", "(x^2 + y^2 - 1)^2", "Lines"),
        ("QQ[x,y]", "(x - 100)^2 + (y - 200)^2 - 25", "Lines"),
        ("QQ[x,y]", "x^2 + y^2 - 13", "Lines"),
        ("QQ[x,y,z]", "x^2 + y^2 - 2", "Lines"),
        ("QQ[x,y,z]", "x^2 + y^2 + z^2 - 3", "Lines"),
        ("QQ[x,y,z]", "x^2 + y^2 - z^2", "Lines"),
        ("QQ[x,y,z]", "x^3 + y^3 + z^3 - x*y - z^2", "Lines"),
        (
            "QQ[x,y]",
            "(x - 70)^3 + (y - 31)^3 - 3*(x - 70)*(y - 31)",
            "Lines",
        ),
        ("QQ(c)[x,y]", "y^2 - c*x^2 + x^3", "Lines"),
        ("QQ(a,b)[x,y]", "b^2*x^2 + a^2*y^2 - a^2*b^2", "Lines"),
        ("GF(2)[x,y]", "y^2 + x*y + x^3", "Lines"),
        ("GF(7)[x,y]", "x^2 + y^2 + 1", "Lines"),
        ("QQ[x,y]", "(x + y)^3 - x + y", "ParallelLines"),
        ("QQ[x,y]", "(x^2 + y^2)^2 - x^2 + y^2", "Adjoints"),
        ("QQ[x,y]", "(x^2 + y^2)^3 - 4*x^2*y^2", "Adjoints"),
        ("QQ[x,y]", "(x^2 + y^2 - 1)^3 + 27*x^2*y^2", "Adjoints"),
        ("QQ[x,y]", "(x^2 + y^2 - x)^2 - x^2 - y^2", "Adjoints"),
        ("QQ[x,y]", "(x^2 + y^2)^2 - 4*x^2 - y^2", "Adjoints"),
        ("QQ(a)[x,y]", "(x^2 + y^2)^2 - a^2*(x^2 - y^2)", "Adjoints"),
        (
            "QQ(a)[x,y]",
            "(x^2 + y^2 - a*x)^2 - a^2*(x^2 + y^2)",
            "Adjoints",
        ),
        ("QQ[x,y]", "y^2 - x^5", "Adjoints"),
        (
            "QQ(w : w^2 - 2)[x,y]",
            "(x^2 + y^2)^2 - w*(x^2 - y^2)",
            "Adjoints",
        ),
        (
            "QQ[x,y,z]",
            "x^2 + y^2 + z^2 - 4, (x - 1)^2 + y^2 - 1",
            "Adjoints",
        ),
        ("QQ[x,y,z]", "x^2 - y^2*z^2 + z^3", "Slices"),
    ] {
        let found = check(&ideal(ring, generators)?, None);
        let last = format!("{:?}", found.map(|mut found| found.steps.pop()));
        assert!(
            last.starts_with(&format!("Ok(Some({method}")),
            "{generators}: {last:.200}"
        );
    }
    Ok(())
}

#[test]
fn the_north_pole_gives_stereographic_projection() -> Result<()> {
    let sphere = ideal("QQ[x,y,z]", "x^2 + y^2 + z^2 - 1")?;
    let pole = [0, 0, 1].map(|n| sphere.ring().field().integer(n));
    let z = &check(&sphere, Some(&pole))?.coordinates[2];
    assert_eq!(z.numerator().to_string(), "u^2 + v^2 - 1");
    assert_eq!(z.denominator().to_string(), "u^2 + v^2 + 1");
    Ok(())
}

#[test]
fn a_cusp_gets_polynomials() -> Result<()> {
    let found = check(&ideal("QQ[x,y]", "y^7 - x^12")?, None)?;
    assert_eq!(found.coordinates[0].numerator().to_string(), "t^7");
    Ok(())
}

#[test]
fn a_refusal_gives_its_cause() -> Result<()> {
    for (generators, cause) in [
        ("y^2 - x^3 + x", "genus 1"),
        ("x^4 + y^4 - 1", "genus 3"),
        ("x^2 + y^2", "conjugate"),
        ("x^2 - 2, y^2 - 3", "conjugate"),
        ("x*y", "2 components"),
        ("1", "empty"),
        ("x^2 + y^2 - 3", "through"),
    ] {
        let refusal = parametrize(&ideal("QQ[x,y]", generators)?, None).unwrap_err();
        assert!(
            refusal.to_string().contains(cause),
            "{generators}: {refusal}"
        );
    }
    Ok(())
}

#[test]
fn a_space_curve_is_refused_with_its_genus() -> Result<()> {
    let cylinders = ideal("QQ[x,y,z]", "x^2 + y^2 - 1, y^2 + z^2 - 4")?;
    let refusal = parametrize(&cylinders, None).unwrap_err();
    assert!(refusal.to_string().contains("genus 1"), "{refusal}");
    Ok(())
}

#[test]
fn the_image_of_a_line_is_parametrized_again() {
    for_each_case(
        &["QQ", "GF(3)", "GF(32003)"],
        "[x,y,t]",
        15,
        |ring, random| {
            let line = ring.restricted(&[2]);
            let mut draw = || polynomial(&line, 3, 3, random)?.to_ring(ring);
            let x = Fraction::new(draw()?, draw()?)?;
            let y = Fraction::from(draw()?);
            let image = implicitize(ring, &[(0, x), (1, y)])?.result;
            check(&image.to_ring(&ring.restricted(&[0, 1]))?, None).map(drop)
        },
    );
}
