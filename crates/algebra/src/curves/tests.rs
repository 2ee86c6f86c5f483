use super::*;
use crate::testing::{for_each_case, polynomial};
use crate::{Fraction, Ideal, Integer, Ring, ideal::implicitize, squarefree};
use alloc::vec;

fn genus_of(ring: &str, curve: &str) -> Result<u32> {
    let ring: Ring = ring.parse()?;
    Ok(genus(&ring.parse(curve)?)?.genus)
}

#[test]
fn the_genus_counts_complex_points_and_those_at_infinity() -> Result<()> {
    for (curve, expected) in [
        ("x - 1", 0),
        ("y", 0),
        ("y^2 - x^3 + x", 1),
        ("(x^2 + y^2)^2 - x^2 + y^2", 0),
        ("(x^2 + y^2)^3 - 4*x^2*y^2", 0),
        ("y^2 - (x^2 + 1)^2*(x^3 - 2)^3", 1),
        ("(y^2 - 3)^2 - (x^2 - 2)^3", 3),
        ("y^3 - x^10 + 1", 9),
        ("x^2*y^2 + x^2 + y^2 - 1", 1),
    ] {
        assert_eq!(genus_of("QQ[x,y]", curve)?, expected, "{curve}");
    }
    Ok(())
}

#[test]
fn the_genus_depends_on_the_field() -> Result<()> {
    assert_eq!(genus_of("GF(2)[x,y]", "y^2 - x^5 - x - 1")?, 0);
    assert_eq!(genus_of("GF(2)[x,y]", "y^2 + y - x^5")?, 2);
    assert_eq!(genus_of("GF(7)[x,y]", "x^3*y + y^3 + x")?, 0);
    assert_eq!(genus_of("QQ(a)[x,y]", "y^2 - x*(x - 1)*(x - a)")?, 1);
    assert_eq!(genus_of("QQ(w : w^2 - 2)[x,y]", "y^2 - (x^2 - w)^2*x")?, 0);
    Ok(())
}

#[test]
fn a_parametrized_curve_has_genus_zero() {
    let fields = [
        "QQ",
        "GF(2)",
        "GF(3)",
        "GF(32003)",
        "GF(2)(w : w^2 + w + 1)",
    ];
    for_each_case(&fields, "[x,y,t]", 12, |ring, random| {
        let line = ring.restricted(&[2]);
        let mut draw = || polynomial(&line, 3, 4, random)?.to_ring(ring);
        let x = Fraction::new(draw()?, draw()?)?;
        let y = Fraction::from(draw()?);
        let image = implicitize(ring, &[(0, x), (1, y)])?.result;
        let curve = image.generators()[0].to_ring(&ring.restricted(&[0, 1]))?;
        assert_eq!(genus(&curve)?.genus, 0, "{curve}");
        Ok(())
    });
}

#[test]
fn branches_and_blow_ups_agree_with_milnors_formula() {
    for_each_case(
        &["QQ", "GF(32003)", "QQ(i : i^2 + 1)"],
        "[x,y]",
        30,
        |ring, random| {
            let origin = [ring.field().zero(), ring.field().zero()];
            let mut draw = || {
                let f = polynomial(ring, 5, 5, random)?;
                Ok::<_, Error>(f.filter(|monomial| monomial.degree() > 1))
            };
            let f = squarefree(&draw()?.pow(2)?.add(&draw()?.mul(&ring.power(X, 3)?)?)?)?;
            if f.is_zero() {
                return Ok(());
            }
            let Expansion {
                branches,
                singularity,
                ..
            } = puiseux(&f, &origin, 1)?;
            let count: usize = branches.iter().map(|branch| branch.conjugates).sum();
            assert_eq!(count, singularity.branches, "{f}");
            let weighted = |branch: &Branch| branch.conjugates as u32 * branch.multiplicity();
            let multiplicity = singularity.multiplicities.first().copied().unwrap_or(1);
            assert_eq!(branches.iter().map(weighted).sum::<u32>(), multiplicity);
            let milnor = Ideal::new(ring, f.gradient()?).local_dimension(&origin)?;
            assert_eq!(
                milnor + count,
                Integer::from(2 * singularity.delta() + 1),
                "{f}"
            );
            Ok(())
        },
    );
}

#[test]
fn a_longer_series_meets_the_curve_more_closely() -> Result<()> {
    let ring: Ring = "QQ[x,y]".parse()?;
    let origin = [ring.field().zero(), ring.field().zero()];
    for curve in [
        "y^3 - 2*x^5 + x^4*y",
        "(y^2 - 2*x^2)^2 - 3*x^6 + y^7",
        "(y^2 + 3*x^3)^2 - 5*x^5*y + x^8",
    ] {
        let f = ring.parse(curve)?;
        let mut orders = vec![];
        for terms in [3, 4, 5] {
            let branch = puiseux(&f, &origin, terms)?.branches.remove(0);
            let value = f.compose(branch.x.ring(), &[branch.x.clone(), branch.y.clone()])?;
            orders.extend(value.terms().last().map(|term| term.monomial.degree()));
        }
        assert!(orders[0] < orders[1] && orders[1] < orders[2], "{curve}");
    }
    Ok(())
}
