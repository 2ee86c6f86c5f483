use crate::ideal::Elimination;
use crate::testing::{for_each_case, polynomial};
use crate::{Ideal, Polynomial, Result, Ring, modular::large_primes, random::Random};
use alloc::{vec, vec::Vec};

const FIELDS: [&str; 5] = [
    "QQ",
    "GF(2)",
    "GF(3)",
    "GF(32003)",
    "GF(2)(w : w^2 + w + 1)",
];

/// Draws an ideal whose generators share factors. One coefficient is made of the engine's primes.
fn ideal_with_factor(f: &Polynomial, random: &mut Random) -> Result<Ideal> {
    let ring = f.ring();
    let primes: i64 = large_primes().take(2).map(i64::from).product();
    let g = polynomial(ring, 2, 2, random)?;
    let h = polynomial(ring, 2, 1, random)?.add(&ring.integer(primes))?;
    Ok(Ideal::new(ring, vec![(f * f * &g).result()?, g.mul(&h)?]))
}

fn intersection_by_elimination(first: &Ideal, second: &Ideal) -> Result<Ideal> {
    Ok(first.intersection_work(second)?.result)
}

fn quotient_by_elimination(ideal: &Ideal, f: &Polynomial) -> Result<Ideal> {
    let principal = Ideal::new(f.ring(), vec![f.clone()]);
    let multiples = intersection_by_elimination(ideal, &principal)?;
    let quotients = multiples.generators().iter().map(|g| g.divide_exactly(f));
    Ok(Ideal::new(f.ring(), quotients.collect::<Result<Vec<_>>>()?))
}

fn check_arithmetic(ring: &Ring, random: &mut Random) -> Result<()> {
    let f = polynomial(ring, 2, 1, random)?;
    let g = polynomial(ring, 2, 2, random)?;
    let ideal = ideal_with_factor(&f, random)?;
    let other = Ideal::new(ring, vec![f.clone(), g.clone()]);

    let common = intersection_by_elimination(&ideal, &other)?;
    assert_eq!(ideal.intersection(&other)?.generators(), common.basis()?);

    let by_f = quotient_by_elimination(&ideal, &f)?;
    assert_eq!(ideal.quotient_by(&f)?.generators(), by_f.basis()?);
    let by_both = intersection_by_elimination(&by_f, &quotient_by_elimination(&ideal, &g)?)?;
    assert_eq!(ideal.quotient(&other)?.generators(), by_both.basis()?);

    let saturated = Elimination::new(ideal.inverting(&f)?, vec![ring.arity()], ring)?.result;
    assert_eq!(ideal.saturation_by(&f)?.generators(), saturated.basis()?);
    Ok(())
}

#[test]
fn modules_and_elimination_give_the_same_arithmetic_of_ideals() {
    for_each_case(&FIELDS, "[x,y,z] grevlex", 20, check_arithmetic);
    for_each_case(&FIELDS, "[x,y,z] lex", 4, check_arithmetic);
}

#[test]
fn adding_to_a_basis_gives_the_basis_of_the_sum() {
    for_each_case(&FIELDS, "[x,y,z] grevlex", 20, |ring, random| {
        let ideal = ideal_with_factor(&polynomial(ring, 2, 1, random)?, random)?;
        let f = polynomial(ring, 3, 2, random)?;
        assert_eq!(super::sum(ideal.basis()?, &f)?, ideal.with(&[f]).basis()?);
        Ok(())
    });
}

#[test]
fn zero_and_the_whole_ring_are_ideals_like_any_other() -> Result<()> {
    let ring: Ring = "QQ[x,y] grevlex".parse()?;
    let zero = Ideal::new(&ring, vec![ring.zero(), ring.zero()]);
    let whole = ring.parse_ideal("x, x + 1")?;
    let point = ring.parse_ideal("x, y")?;
    assert!(point.intersection(&zero)?.is_zero());
    assert!(zero.intersection(&point)?.is_zero());
    assert!(whole.intersection(&point)?.equals(&point)?);
    assert!(point.intersection(&whole)?.equals(&point)?);
    assert!(zero.quotient(&point)?.is_zero());
    assert!(zero.saturation(&point)?.is_zero());
    assert!(point.quotient(&zero)?.is_unit()?);
    assert!(point.saturation(&zero)?.is_unit()?);
    assert!(point.quotient(&whole)?.equals(&point)?);
    assert!(whole.quotient(&point)?.is_unit()?);
    Ok(())
}
