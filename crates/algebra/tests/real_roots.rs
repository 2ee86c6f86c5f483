use proptest::{prelude::*, test_runner::RngSeed};
use staircase_algebra::internal::{
    integer_poly::IntegerPoly,
    real::{Dyadic, rational_roots, rational_to_f64, real_roots},
};
use staircase_algebra::{Budget, Integer, Rational};

fn doubles(f: &IntegerPoly) -> Vec<f64> {
    let budget = Budget::unlimited();
    real_roots(f, &budget)
        .unwrap()
        .iter()
        .map(|root| root.to_f64(&budget).unwrap())
        .collect()
}

#[test]
fn square_roots_round_to_the_nearest_double() {
    for n in 2..200 {
        let root = (n as f64).sqrt();
        assert_eq!(
            doubles(&IntegerPoly::from_small(&[0, -n, 0, 1])),
            [-root, 0.0, root]
        );
    }
}

#[test]
fn the_close_roots_of_a_mignotte_polynomial_are_told_apart() {
    let mut coefficients = vec![0; 41];
    (
        coefficients[0],
        coefficients[1],
        coefficients[2],
        coefficients[40],
    ) = (-2, 4000, -2_000_000, 1);
    let budget = Budget::unlimited();
    let roots = real_roots(&IntegerPoly::from_small(&coefficients), &budget).unwrap();
    assert_eq!(roots.len(), 4);
    assert!(roots[1].compare(&roots[2], &budget).unwrap().is_lt());
    assert_eq!(roots[1].to_f64(&budget), Ok(0.001));
}

#[test]
fn one_number_from_two_polynomials_is_equal_to_itself() {
    let budget = Budget::unlimited();
    let a = real_roots(&IntegerPoly::from_small(&[-2, 0, 1]), &budget).unwrap();
    let b = real_roots(&IntegerPoly::from_small(&[-4, 0, 0, 0, 1]), &budget).unwrap();
    assert!(a[1].compare(&b[1], &budget).unwrap().is_eq());
    assert_eq!(
        a[0].sign_of(
            &IntegerPoly::from_small(&[141_421_356_238, 100_000_000_000]),
            &budget
        ),
        Ok(1)
    );
    assert_eq!(a[0].sign_of(&b[0].polynomial(), &budget), Ok(0));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn a_product_gives_back_its_roots_and_multiplicities(roots in prop::collection::vec((-9_i64..9, 1_i64..5), 1..12)) {
        let budget = Budget::unlimited();
        let f = roots.iter().fold(IntegerPoly::from_small(&[1, 1, 3]), |f, &(n, d)| &f * &IntegerPoly::from_small(&[-n, d]));
        let mut expected: Vec<_> = roots.iter().map(|&(n, d)| Rational::new(n.into(), d.into())).collect();
        expected.sort();
        expected.dedup();
        prop_assert_eq!(rational_roots(&f, &budget).unwrap(), expected);
        let factors = f.squarefree_decomposition(&budget).unwrap();
        let product = factors.iter().fold(IntegerPoly::one(), |p, (g, m)| (0..*m).fold(p, |p, _| &p * g));
        prop_assert_eq!(product, f.primitive());
    }

    #[test]
    fn doubles_convert_exactly_and_quotients_round_correctly(x in any::<f64>(), n in any::<i32>(), d in 1..i32::MAX) {
        prop_assert_eq!(Dyadic::from_f64(x).to_f64(), x);
        let quotient = Rational::new(Integer::from(n), Integer::from(d));
        prop_assert_eq!(rational_to_f64(&quotient), f64::from(n) / f64::from(d));
    }
}

/// Releases of dashu-int before 0.6 floor -1/2 to 0, which made it equal to 1/2.
#[test]
fn fractions_between_minus_one_and_zero_compare_rightly() {
    let half = Rational::new(1.into(), 2.into());
    assert!(-&half < Rational::from(Integer::ZERO));
    assert_ne!(
        -&half,
        Rational::new(2.into(), 3.into()) - Rational::new(1.into(), 6.into())
    );
    assert_eq!((-half).floor().to_integer(), Integer::NEG_ONE);
}

#[test]
fn a_scaled_floor_does_not_depend_on_earlier_refinement() {
    let budget = Budget::unlimited();
    // The roots of (x^2 - 2)(4x - 3) are -√2, 3/4 and √2.
    let f = IntegerPoly::new([6, -8, -3, 4].map(Into::into).to_vec());
    for earlier_bits in [0, 3, 200] {
        let roots = real_roots(&f, &budget).unwrap();
        assert_eq!(roots.len(), 3);
        for (root, floor) in roots.iter().zip([-1449, 768, 1448]) {
            root.refine(earlier_bits, &budget).unwrap();
            assert_eq!(root.scaled_floor(10, &budget).unwrap(), floor.into());
        }
    }
}
