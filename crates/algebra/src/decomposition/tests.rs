use crate::testing::{for_each_case, polynomial};
use crate::{Component, Ideal, Result, Ring, modular::large_primes, random::Random};
use alloc::{vec, vec::Vec};

const FIELDS: [&str; 3] = ["QQ", "GF(2)", "GF(32003)"];

/// Draws an ideal that is likely to have components of two dimensions, not all reduced.
fn reducible(ring: &Ring, random: &mut Random) -> Result<Ideal> {
    let f = polynomial(ring, 2, 2, random)?;
    let g = polynomial(ring, 2, 1, random)?;
    let h = polynomial(ring, 2, 1, random)?;
    Ok(Ideal::new(ring, vec![(&f * &g * &g).result()?, g.mul(&h)?]))
}

#[test]
fn the_primary_components_meet_in_the_ideal_and_none_is_needless() {
    for_each_case(&FIELDS, "[x,y,z]", 12, |ring, random| {
        let ideal = reducible(ring, random)?;
        let components = ideal.primary_decomposition()?;
        let primaries: Vec<Ideal> = components.iter().map(|c| c.primary.clone()).collect();
        assert!(Ideal::intersection_of(ring, &primaries)?.equals(&ideal)?);
        for (at, component) in components.iter().enumerate() {
            assert!(component.primary.radical()?.equals(&component.prime)?);
            let mut others = primaries.clone();
            others.remove(at);
            assert!(
                !ideal.includes(&Ideal::intersection_of(ring, &others)?)?,
                "{ideal}"
            );

            let mut primes_within = 0;
            for other in &components {
                primes_within += usize::from(component.prime.includes(&other.prime)?);
            }
            assert_eq!(component.embedded, primes_within > 1, "{ideal}");

            // Nothing outside its prime is a zero divisor modulo a primary ideal.
            for other in &components {
                if let Some(f) = component.prime.first_outside(other.prime.generators())? {
                    assert!(
                        component
                            .primary
                            .quotient_by(f)?
                            .equals(&component.primary)?
                    );
                }
            }
        }
        Ok(())
    });
}

#[test]
fn the_radical_has_the_same_zeros_and_is_the_meet_of_the_minimal_primes() {
    for_each_case(&FIELDS, "[x,y,z] lex", 12, |ring, random| {
        let ideal = reducible(ring, random)?;
        let radical = ideal.radical()?;
        assert!(radical.includes(&ideal)?);
        for f in radical.generators() {
            assert!(ideal.radical_contains(f)?);
        }
        assert!(Ideal::intersection_of(ring, &ideal.minimal_primes()?)?.equals(&radical)?);
        Ok(())
    });
}

#[test]
fn planted_primes_are_found() {
    for_each_case(&FIELDS, "[x,y,z]", 8, |ring, random| {
        // A graph is irreducible. These two curves differ in their first equations.
        let mut primes = Vec::new();
        for first in ["y - x^2", "y - x - 1"] {
            let height = polynomial(ring, 3, 2, random)?.coefficient_in(2, 0);
            primes.push(Ideal::new(
                ring,
                vec![ring.parse(first)?, ring.variable(2).sub(&height)?],
            ));
        }
        let found = primes[0].product(&primes[1])?.minimal_primes()?;
        assert_eq!(found.len(), 2);
        for prime in &primes {
            let basis = prime.basis()?;
            assert!(
                found.iter().any(|other| other.generators() == basis),
                "{prime}"
            );
        }
        Ok(())
    });
}

#[test]
fn many_points_are_told_apart_with_their_multiplicities() {
    for_each_case(
        &["QQ", "GF(11)", "GF(32003)"],
        "[x,y]",
        4,
        |ring, random| {
            // The first coordinates are alike modulo the engine's first prime.
            let prime = large_primes().next().map_or(1, i64::from);
            let mut planted = Vec::new();
            for k in 0..9 {
                let x = ring.variable(0).sub(&ring.integer(k * prime + 1))?;
                let y = ring.variable(1).sub(&ring.integer(k + random.within(1)))?;
                let power = 1 + u32::from(k % 4 == 0);
                planted.push(Ideal::new(ring, vec![x, y.pow(power)?]));
            }
            let ideal = Ideal::intersection_of(ring, &planted)?;
            let components = ideal.primary_decomposition()?;
            assert_eq!(components.len(), planted.len());
            for primary in &planted {
                let basis = primary.basis()?;
                assert!(components.iter().any(|c| c.primary.generators() == basis));
            }
            Ok(())
        },
    );
}

#[test]
fn embedded_primes_within_one_another_are_all_found() {
    for_each_case(&FIELDS, "[x,y,z]", 3, |ring, random| {
        let bent = ring
            .parse("y + x*z")?
            .add(&ring.integer(random.within(3)))?;
        let images = [ring.variable(0), bent, ring.variable(2)];
        let mut planted = Vec::new();
        for text in ["x", "x^2, y^2", "x^3, z - 1", "x^4, y^3, z^2"] {
            let straight = ring.parse_ideal(text)?;
            let generators = straight.generators().iter();
            let moved = generators.map(|f| f.compose(ring, &images));
            planted.push(Ideal::new(ring, moved.collect::<Result<_>>()?));
        }
        let ideal = Ideal::intersection_of(ring, &planted)?;
        let components = ideal.primary_decomposition()?;
        let primaries: Vec<Ideal> = components.iter().map(|c| c.primary.clone()).collect();
        assert!(Ideal::intersection_of(ring, &primaries)?.equals(&ideal)?);
        assert_eq!(components.len(), planted.len());
        for primary in &planted {
            let prime = primary.radical()?;
            let is_found = |c: &Component| c.prime.generators() == prime.generators();
            assert!(components.iter().any(is_found));
        }
        Ok(())
    });
}
