use crate::testing::{FIELDS, for_each_case, polynomial};
use crate::{Ideal, ModuleOrder, Polynomial, Result, Submodule};
use alloc::vec::Vec;

/// Checks that the first map generates the ideal, and each later one the kernel of the one before.
fn check_exactness(ideal: &Ideal) -> Result<()> {
    let resolution = ideal.resolution()?;
    let maps = &resolution.maps;
    assert!(maps.len() <= ideal.ring().arity());
    assert!(Ideal::new(ideal.ring(), maps[0].rows()[0].clone()).equals(ideal)?);
    for (step, map) in maps.iter().enumerate() {
        let kernel = map.transpose()?.syzygies()?;
        let Some(next) = maps.get(step + 1) else {
            assert!(kernel.rows().is_empty());
            break;
        };
        let basis = |rows| Submodule::new(rows, ModuleOrder::TermOverPosition)?.basis();
        let image = next.transpose()?;
        assert_eq!(basis(&kernel)?, basis(&image)?);
        if resolution.degrees.is_some() {
            let is_unit = |f: &Polynomial| f.is_constant() && !f.is_zero();
            assert!(!next.rows().iter().flatten().any(is_unit));
        }
    }
    Ok(())
}

#[test]
fn a_resolution_is_exact_and_for_forms_minimal() {
    for_each_case(&FIELDS[..6], "[x,y,z,t] grlex", 12, |ring, random| {
        let mut polynomials = Vec::new();
        for _ in 0..2 + random.below(3) {
            polynomials.push(polynomial(ring, 2, 3, random)?);
        }
        let forms = polynomials.iter().map(|f| f.homogenize(3));
        let mut forms = forms.collect::<Result<Vec<_>>>()?;
        forms.push(ring.parse("x*y*z")?);
        check_exactness(&Ideal::new(ring, forms))?;
        check_exactness(&Ideal::new(ring, polynomials))
    });
}
