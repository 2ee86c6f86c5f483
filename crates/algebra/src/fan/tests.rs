use super::key_of;
use crate::testing::{FIELDS, for_each_case, polynomial};
use crate::{Ideal, Order, Result, Ring, random::Random};
use alloc::{vec, vec::Vec};

fn draw(ring: &Ring, random: &mut Random) -> Result<Ideal> {
    let f = polynomial(ring, 3, 3, random)?;
    let g = polynomial(ring, 2, 2, random)?;
    Ok(Ideal::new(ring, vec![f, g]))
}

#[test]
fn each_cone_has_the_basis_of_its_weights_and_the_cones_cover_all_weights() {
    for_each_case(&FIELDS[..6], "[x,y,z] lex", 8, |ring, random| {
        let ideal = draw(ring, random)?;
        let fan = ideal.groebner_fan()?;
        let under = |weights: &[i32]| ideal.to_ring(&ring.with_order(Order::weighted(weights)?));
        for cone in &fan {
            assert_eq!(under(&cone.weights)?.basis()?, cone.basis);
        }
        for _ in 0..20 {
            let weights: Vec<i32> = (0..3).map(|_| random.below(30) as i32).collect();
            let key = key_of(under(&weights)?.basis()?);
            let matching = fan.iter().filter(|cone| key_of(&cone.basis) == key);
            assert_eq!(matching.count(), 1);
        }
        Ok(())
    });
}

#[test]
fn a_walk_ends_at_the_reduced_basis() {
    for order in ["lex", "grlex", "grevlex", "elim(1)", "weights(0,5,2)"] {
        let variables = ["[x,y,z] ", order].concat();
        for_each_case(&FIELDS[..6], &variables, 8, |ring, random| {
            let ideal = draw(ring, random)?;
            assert_eq!(ideal.walk()?.basis(ring)?, ideal.basis()?);
            Ok(())
        });
    }
}
