use super::hensel::{Modulus, lift};
use super::{factor, finite, irreducible_factors, lifting, split_multivariate, squarefree};
use crate::integer_poly::IntegerPoly;
use crate::testing::{FIELDS, for_each_case, integer, polynomial};
use crate::{Budget, Dense, Error, Field, Integer, Polynomial, Result, Ring, random::Random};
use alloc::{format, vec, vec::Vec};

#[test]
fn the_factors_of_a_product_are_those_of_its_parts() {
    for variables in ["[x]", "[x,y,z]"] {
        for_each_case(&FIELDS, variables, 8, |ring, random| {
            let f = polynomial(ring, 3, 2, random)?;
            let g = polynomial(ring, 3, 2, random)?;
            let product = f.mul(&g.pow(2)?)?;
            let found = factor(&product)?;
            let mut rebuilt = ring.constant(found.unit);
            let mut parts = irreducible_factors(&f)?;
            parts.extend(irreducible_factors(&g)?);
            for (h, multiplicity) in &found.factors {
                rebuilt = rebuilt.mul(&h.pow(*multiplicity)?)?;
                assert!(parts.contains(h), "{h} in {product}");
            }
            assert_eq!(rebuilt, product);
            let distinct = irreducible_factors(&product)?;
            assert!(parts.iter().all(|h| distinct.contains(h)), "{product}");
            assert_eq!(
                squarefree(&product)?,
                Polynomial::product(ring, &distinct)?.monic()?
            );
            Ok(())
        });
    }
}

#[test]
fn products_of_eisenstein_polynomials_come_apart_into_them() {
    for_each_case(&["QQ"], "[x]", 15, |ring, random| {
        let mut parts = Vec::new();
        for degree in 3..7 {
            let middle = polynomial(ring, 4, degree - 2, random)?;
            let x = &ring.variable(0);
            parts.push((3 * (x * &middle + 1) + x.pow(degree)).result()?);
        }
        assert_eq!(
            irreducible_factors(&Polynomial::product(ring, &parts)?)?,
            parts
        );
        Ok(())
    });
}

#[test]
fn a_finite_field_has_as_many_irreducibles_as_gauss_counted() -> Result<()> {
    // x^(p^n) - x is the product of the monic irreducibles whose degree divides n.
    for (p, n) in [(2u32, 5), (3, 3), (7, 2)] {
        let ring: Ring = format!("GF({p})[x]").parse()?;
        let factors = irreducible_factors(&ring.parse(&format!("x^{} - x", p.pow(n)))?)?;
        let count = |degree: u32| factors.iter().filter(|f| f.degree() == degree).count() as u32;
        assert_eq!(count(1), p);
        assert_eq!(count(n), (p.pow(n) - p) / n);
    }
    Ok(())
}

#[test]
fn the_lattice_sorts_many_modular_factors() -> Result<()> {
    // The polynomial of √2 + √3 + √5 + √7 has at least eight factors modulo every prime.
    let ring: Ring = "QQ[x,r]".parse()?;
    let mut f = ring.variable(0);
    for p in [2, 3, 5, 7] {
        let shifted = f.substitute(0, &ring.parse("x - r")?)?;
        f = crate::resultant(&ring.parse(&format!("r^2 - {p}"))?, &shifted, 1)?;
    }
    let g = f.substitute(0, &ring.parse("x + 1")?)?;
    let factors = irreducible_factors(&f.mul(&g)?)?;
    assert_eq!(factors.len(), 2);
    assert!(factors.contains(&f) && factors.contains(&g));
    Ok(())
}

#[test]
fn lifted_factors_keep_their_images_and_multiply_to_the_polynomial() -> Result<()> {
    let budget = Budget::unlimited();
    let mut split = 0;
    for seed in 0..40 {
        let random = &mut Random::new(seed);
        let p = [2, 7, 131, 2147483647][seed as usize % 4];
        let field = Field::finite(p, budget.clone())?;
        let mut f: Vec<Integer> = (0..8).map(|_| integer(3, random)).collect();
        f.push(Integer::ONE);
        let image = |g: &[Integer]| Dense::from_integers(&field, &IntegerPoly::new(g.to_vec()));
        if !image(&f).is_squarefree()? {
            continue;
        }
        let factors = finite::split(&image(&f), random)?;
        let digits = 1 + random.below(300) as usize;
        let modulus = Modulus {
            value: Integer::from(p).pow(digits),
            budget: &budget,
        };
        let f = modulus.monic(&f, p);
        let lifted = lift(&f, &factors, digits, &budget)?;

        assert_eq!(lifted.iter().map(|g| image(g)).collect::<Vec<_>>(), factors);
        let product = lifted
            .iter()
            .try_fold(vec![Integer::ONE], |product, g| modulus.mul(&product, g))?;
        assert_eq!(product, f, "seed {seed}");
        split += usize::from(factors.len() > 1);
    }
    assert!(split > 15, "only {split} polynomials split");
    Ok(())
}

#[test]
fn a_field_without_a_good_point_is_refused() -> Result<()> {
    // Both leading coefficients vanish on the whole of GF(4).
    let ring: Ring = "GF(2)(w : w^2 + w + 1)[x,y]".parse()?;
    let f = ring.parse("(x^4 + x)*(y^4 + y) + x + y + 1")?;
    assert!(matches!(factor(&f), Err(Error::Unsupported(_))));
    Ok(())
}

#[test]
fn sparse_lifting_finds_the_factors_that_dense_lifting_does() {
    let fields = ["QQ", "GF(2)", "GF(3)", "GF(32003)"];
    for_each_case(&fields, "[x,y,z]", 25, |ring, random| {
        let mut f = ring.one();
        for _ in 0..3 {
            // Over QQ, a coefficient is a multiple of the first primes that the engine tries.
            let awkward = ring.parse("2147483647 * 2147483629 * x * y + x")?;
            f = f.mul(&polynomial(ring, 4, 3, random)?.add(&awkward)?)?;
        }
        let is_separable = !f.is_zero() && crate::gcd(&f, &f.derivative(0)?)?.is_constant();
        if !is_separable || f.degree_in(0) < 2 || f.variables().len() < 2 {
            return Ok(());
        }
        let monic = |factors: Vec<Polynomial>| -> Result<Vec<Polynomial>> {
            factors.iter().map(Polynomial::monic).collect()
        };
        let sparse = monic(split_multivariate(&f, 0, random)?)?;
        let dense = monic(lifting::split(&f, 0, random)?)?;
        assert_eq!(sparse.len(), dense.len(), "{f}");
        assert!(dense.iter().all(|g| sparse.contains(g)), "{f}");
        Ok(())
    });
}

#[test]
fn giant_steps_sort_the_factors_by_degree() {
    let fields = ["GF(2)", "GF(3)", "GF(32003)", "GF(2)(w : w^2 + w + 1)"];
    for_each_case(&fields, "[x]", 3, |ring, random| {
        let mut parts: Vec<Polynomial> = Vec::new();
        for degree in [2, 3, 7, 7, 12, 23] {
            let part = loop {
                let tail = polynomial(ring, 20, degree - 1, random)?;
                let g = tail.add(&ring.power(0, degree)?)?;
                if !parts.contains(&g) && finite::is_irreducible(&g.to_dense(0)?)? {
                    break g;
                }
            };
            parts.push(part);
        }
        let product = Polynomial::product(ring, &parts)?.to_dense(0)?;
        let degrees: Vec<(usize, usize)> = finite::by_degree(&product)?
            .iter()
            .map(|(degree, product)| (*degree, product.degree()))
            .collect();
        assert_eq!(degrees, [(2, 2), (3, 3), (7, 14), (12, 12), (23, 23)]);
        Ok(())
    });
}
