//! Code as it was written for the first release. It must keep compiling, and keep its meaning.

// With these traits in scope, an operator on an owned type would capture the method calls below.
#[expect(unused_imports, reason = "the inherent methods must win")]
use core::ops::{Add, Div, Mul, Neg, Sub};
use staircase_algebra::{
    Budget, Error, Factorization, Field, Fraction, Ideal, Integer, Monitor, Monomial, Order,
    Polynomial, Rational, Result, Ring, Scalar, Term, discriminant, factor, gcd,
    irreducible_factors, lcm, remainder, resultant, squarefree,
};

fn plane() -> Ring {
    let field = Field::rationals(Budget::unlimited());
    Ring::new(field, vec!["x".into(), "y".into()], Order::LEX)
}

#[test]
fn methods_of_arithmetic_borrow_and_return_results() -> Result<()> {
    let ring = plane();
    let (x, y) = (ring.variable(0), ring.variable(1));
    let sum: Polynomial = x.add(&y)?;
    let borrowed: &Polynomial = &x;
    let difference: Result<Polynomial> = borrowed.sub(&y);
    let negative: Polynomial = sum.neg();
    let product = Polynomial::mul(&negative, &difference?)?;
    assert_eq!(product.to_string(), "-x^2 + y^2");
    let doubled: Vec<Polynomial> = [&x, &y].iter().map(|f| f.add(f)).collect::<Result<_>>()?;
    assert_eq!(format!("{doubled:?}"), "[2*x, 2*y]");

    let fraction = Fraction::new(x.clone(), y.clone())?;
    assert_eq!(
        fraction.add(&fraction.neg())?.as_polynomial(),
        Some(&ring.zero())
    );
    assert_eq!(fraction.mul(&fraction.inv()?)?.numerator(), &ring.one());

    let half: Scalar = Rational::new(Integer::ONE, Integer::from(2)).into();
    assert!(ring.field().add(&half, &half)?.is_one());
    let term = Term {
        coefficient: half,
        monomial: Monomial::new(&[1, 0])?.mul(&Monomial::new(&[0, 2])?)?,
    };
    assert_eq!(Polynomial::new(&ring, vec![term])?.to_string(), "1/2*x*y^2");
    Ok(())
}

#[test]
fn the_error_type_of_a_closure_is_still_inferred() -> Result<()> {
    // This compiles only while `Error` converts from no other type.
    let square_plus_one = |f: &Polynomial| Ok(f.pow(2)?.add(&f.ring().one())?.to_string());
    assert_eq!(square_plus_one(&plane().variable(0))?, "x^2 + 1");
    Ok(())
}

#[test]
fn functions_at_the_root_give_what_they_gave() -> Result<()> {
    let ring = plane();
    let (x, y) = (ring.variable(0), ring.variable(1));
    let f = x.pow(2)?.sub(&y)?;
    let multiple = f.pow(2)?.mul(&x)?;
    let Factorization { unit, factors } = factor(&multiple)?;
    assert!(unit.is_one());
    assert_eq!(factors, [(x.clone(), 1), (f.clone(), 2)]);
    assert_eq!(irreducible_factors(&multiple)?, [x.clone(), f.clone()]);
    assert_eq!(squarefree(&multiple)?, lcm(&f, &x)?);
    assert_eq!(gcd(&multiple, &f)?, f);
    assert_eq!(resultant(&f, &x, 0)?, y.neg());
    assert_eq!(discriminant(&f, 0)?.to_string(), "4*y");
    assert_eq!(remainder(&f, &[x])?, y.neg());
    Ok(())
}

#[test]
fn ideals_give_what_they_gave() -> Result<()> {
    let ring = plane();
    let (x, y) = (ring.variable(0), ring.variable(1));
    let ideal = Ideal::new(
        &ring,
        vec![x.pow(2)?.sub(&y)?, x.mul(&y)?.sub(&ring.one())?],
    );
    let basis: &[Polynomial] = ideal.basis()?;
    assert_eq!(format!("{basis:?}"), "[x - y^2, y^3 - 1]");
    assert_eq!(ideal.certified()?.generators(), basis);
    assert_eq!(ideal.eliminate(&[0])?.generators(), &basis[1..]);
    assert_eq!(ideal.dimension()?, Some(0));
    assert_eq!(ideal.degree()?, Integer::from(3));
    let primes: Vec<Ideal> = ideal.minimal_primes()?;
    assert!(Ideal::intersection_of(&ring, &primes)?.equals(&ideal.radical()?)?);
    assert!(!ring.budget().take_unproved());
    Ok(())
}

#[test]
fn budgets_and_errors_work_as_they_did() {
    struct Stopped;
    impl Monitor for Stopped {
        fn now_ms(&self) -> f64 {
            0.0
        }
    }
    let budget = Budget::new(Stopped);
    assert!(matches!(
        Field::finite(6, budget.clone()),
        Err(Error::Math(_))
    ));
    budget.start(-1.0);
    assert_eq!(budget.check(), Err(Error::Time));
}
