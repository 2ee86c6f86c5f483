use super::{gcd, lcm};
use crate::testing::{FIELDS, for_each_case, integer, polynomial};
use crate::{Integer, modular};

#[test]
fn a_planted_factor_is_the_gcd() {
    for variables in ["[x]", "[x,y,z]"] {
        for_each_case(&FIELDS, variables, 10, |ring, random| {
            let common = polynomial(ring, 3, 3, random)?;
            let a = polynomial(ring, 3, 2, random)?;
            // One more than a multiple of a is coprime to a.
            let b = (&a * polynomial(ring, 2, 1, random) + 1).result()?;
            let (f, g) = (common.mul(&a)?, common.mul(&b)?);
            assert_eq!(gcd(&f, &g)?, common.monic()?);
            assert_eq!(gcd(&g, &f)?, common.monic()?);
            assert_eq!(lcm(&f, &g)?, f.mul(&b)?.monic()?);
            assert_eq!(gcd(&f, &ring.zero())?, f.monic()?);
            Ok(())
        });
    }
}

#[test]
fn large_coefficients_and_unlucky_primes_do_not_mislead() {
    let unlucky: Integer = modular::large_primes().take(3).map(Integer::from).product();
    for_each_case(&["QQ"], "[x,y]", 10, |ring, random| {
        let constant = |n: Integer| ring.constant(ring.field().integer(n));
        let large = constant(integer(20, random));
        let common =
            (&ring.parse("x^4 + y^4")? + &large * polynomial(ring, 4, 3, random)).result()?;
        // Modulo each of the first primes, the two cofactors are equal.
        let a = polynomial(ring, 3, 2, random)?;
        let b = a.add(&constant(unlucky.clone()))?;
        assert_eq!(gcd(&common.mul(&a)?, &common.mul(&b)?)?, common.monic()?);
        Ok(())
    });
}
