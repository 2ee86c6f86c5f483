//! Each quick route to a picture gives what the plain one does.

use staircase_algebra::{Result, Ring};
use staircase_geometry::{Family, Variety};

/// Lists the special points, rounded, and tells which are isolated.
fn special_points(ring: &Ring, curve: &str) -> Result<Vec<([i64; 2], bool)>> {
    let mut found = Vec::new();
    for special in Variety::of(&[ring.parse(curve)?], [0, 1])?.points {
        let place = special.point.to_f64(ring.budget())?;
        found.push((place.map(|c| (c * 1e9).round() as i64), special.isolated));
    }
    found.sort();
    Ok(found)
}

#[test]
fn a_resultant_gives_the_envelope_that_elimination_does() -> Result<()> {
    let ring: Ring = "QQ[x,y,t]".parse()?;
    let parts = ["x", "y", "1", "x*y - 2", "x^2 + y", "0", "2147483647*y - x"];
    for seed in 0..200 {
        // The digits of a multiple of the seed choose the coefficients of a cubic in t.
        let part = |place: u32| parts[seed * 12 / parts.len().pow(place) % parts.len()];
        let text = format!(
            "({})*t^3 + ({})*t^2 + ({})*t + {}",
            part(0),
            part(1),
            part(2),
            part(3)
        );
        let family = Family::new(vec![ring.parse(&text)?], vec![2])?;
        let eliminated = family.critical.eliminate(&[2])?;
        assert_eq!(
            family.envelope(&ring)?.generators(),
            eliminated.generators(),
            "{text}"
        );
    }
    Ok(())
}

#[test]
fn the_special_points_of_a_product_are_those_of_its_parts_and_pairs() -> Result<()> {
    let ring: Ring = "QQ[x,y]".parse()?;
    // Two of these are too small to be factored, and any four are not. Three share a point, and one
    // is a single real point that lies on others.
    let parts = [
        "x^2 + y^2 - 2",
        "y^2 - x^3",
        "x - y",
        "(x - 1)^2 + (y - 1)^2",
        "(y - 3)^2 - x^2*(x - 1)",
        "x*y - 1",
    ];
    let mut expected = Vec::new();
    for (at, first) in parts.iter().enumerate() {
        for second in &parts[..at] {
            expected.extend(special_points(&ring, &format!("({first})*({second})"))?);
        }
    }
    // A point is isolated only if no pair has an arc through it.
    expected.sort();
    expected.dedup_by_key(|(place, _)| *place);
    assert_eq!(
        special_points(&ring, &format!("({})", parts.join(")*(")))?,
        expected
    );
    assert_eq!(expected.iter().filter(|(_, isolated)| *isolated).count(), 1);
    Ok(())
}

#[test]
fn a_flat_point_with_irrational_coordinates_is_told_from_a_cusp() -> Result<()> {
    let ring: Ring = "QQ[x,y]".parse()?;
    for (rest, isolated) in [
        ("+ (x^2 - 2)^4", true),
        ("- (x^2 - 2)^4", false),
        ("+ (x^2 - 2)^3", false),
    ] {
        let points = special_points(&ring, &format!("(y - x)^2 {rest}"))?;
        assert_eq!(
            points,
            [([-1414213562; 2], isolated), ([1414213562; 2], isolated)]
        );
    }
    Ok(())
}

#[test]
fn a_change_in_the_number_of_arcs_is_laid_only_to_its_own_point() -> Result<()> {
    let ring: Ring = "QQ[x,y]".parse()?;
    // Each curve is too small to be factored. Its isolated points are in line with a vertical
    // tangent, or with a horizontal one.
    for other in ["(y - 5)^2 + x^2 - 2", "(x - 5)^2 + y^2 - 2"] {
        let points = special_points(&ring, &format!("((x - y)^2 + (x^2 - 2)^2)*({other})"))?;
        for place in [[-1414213562; 2], [1414213562; 2]] {
            assert!(points.contains(&(place, true)), "{other}");
        }
    }
    Ok(())
}

#[test]
fn an_irrational_point_is_reached_only_by_a_real_parameter() -> Result<()> {
    let ring: Ring = "QQ[x,y,t]".parse()?;
    let point = &Variety::of(&[ring.parse("(x^2 - 2)^2 + (y - x)^2")?], [0, 1])?.points[0].point;
    // At the point, each family is a square in t. Its root is real, or not.
    for (square, is_reached) in [
        ("(t - x)^2", true),
        ("(t^2 - 3)^2", true),
        ("(t^2 + 3)^2", false),
    ] {
        let f = ring.parse(&format!("{square} + (x^2 - 2)*t + y - x"))?;
        let curve = Family::new(vec![f], vec![2])?.space_curve([0, 1])?;
        assert_eq!(curve.reaches(point, ring.budget())?, is_reached, "{square}");
    }
    Ok(())
}
