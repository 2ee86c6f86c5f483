//! The fast engine, by each of its routes, against the exact one.

use super::{
    Point, Problem, attempt, certificate, exact, extension, f4::Method, f4::Table, image::Image,
    lifting, packed, prime_field, route,
};
use crate::{
    Budget, Error, Field, Integer, Monomial, Order, Polynomial, Ring, Term, modular, random::Random,
};
use alloc::{format, vec, vec::Vec};

fn ring(p: u32, arity: usize, order: Order) -> Ring {
    let field = Field::finite(p, Budget::unlimited())
        .unwrap_or_else(|_| Field::rationals(Budget::unlimited()));
    Ring::new(field, (0..arity).map(|x| format!("x{x}")).collect(), order)
}

fn orders() -> [Order; 7] {
    let weighted = Order::weighted(&[2, 0, 3]).unwrap();
    let eliminating = Order::GREVLEX.eliminating(&[1]);
    let products = [
        Order::GREVLEX.after_block(&[0, 2]),
        Order::GRLEX.eliminating(&[0]),
    ];
    let [first, second] = products;
    [
        Order::GREVLEX,
        Order::LEX,
        Order::GRLEX,
        weighted,
        eliminating,
        first,
        second,
    ]
}

fn polynomial(ring: &Ring, terms: &[(i64, &[u32])]) -> Polynomial {
    let term = |&(c, exponents): &(i64, &[u32])| Term {
        coefficient: ring.field().integer(c),
        monomial: Monomial::new(exponents).unwrap(),
    };
    Polynomial::new(ring, terms.iter().map(term).collect()).unwrap()
}

/// Polynomials of `length` random terms, each a product of at most `degree` variables.
fn system(
    ring: &Ring,
    count: u64,
    length: u64,
    degree: u64,
    random: &mut Random,
) -> Vec<Polynomial> {
    let mut term = || {
        let mut exponents = vec![0; ring.arity() + 1];
        for _ in 0..degree {
            exponents[random.below(ring.arity() as u64 + 1) as usize] += 1;
        }
        Term {
            coefficient: ring.field().integer(random.within(9)),
            monomial: Monomial::new(&exponents[1..]).unwrap(),
        }
    };
    let all =
        (0..count).map(|_| Polynomial::new(ring, (0..length).map(|_| term()).collect()).unwrap());
    all.filter(|f| !f.is_zero()).collect()
}

/// Checks each of many seeded problems that the exact engine solves quickly, as most must be.
fn for_random_problems(fields: &[u32], count: u64, check: &dyn Fn(&Problem, &[Polynomial])) {
    let mut checked = 0;
    for seed in 0..count {
        let mut random = Random::new(seed);
        let p = fields[seed as usize % fields.len()];
        let arity = 3 + random.below(2);
        let ring = ring(
            p,
            arity as usize,
            orders()[random.below(7) as usize].clone(),
        );
        let generators = system(
            &ring,
            arity + 1 - random.below(3),
            2 + random.below(3),
            2 + random.below(2),
            &mut random,
        );
        let dropped: &[usize] = if *ring.order() == Order::LEX && seed % 2 == 0 {
            &[0]
        } else {
            &[]
        };
        if let Some(mut expected) = ring
            .budget()
            .within(2_000_000, || exact::reduced_basis(&ring, &generators))
            .unwrap()
        {
            expected.retain(|f| !dropped.iter().any(|&x| f.uses(x)));
            check(
                &Problem {
                    ring: &ring,
                    generators: &generators,
                    dropped,
                },
                &expected,
            );
            checked += 1;
        }
    }
    assert!(
        checked > count * 3 / 4,
        "only {checked} of {count} were checked"
    );
}

#[test]
fn f4_agrees_with_buchberger_in_every_order_and_field() {
    for_random_problems(&[2, 3, 7, 32003, 2147483647], 400, &|problem, expected| {
        let p = problem.ring.field().characteristic();
        assert_eq!(
            prime_field::over_finite_field(problem, p, Method::Certain).unwrap(),
            expected
        );
    });
}

#[test]
fn lifted_bases_are_the_exact_ones() {
    for_random_problems(&[0], 150, &|problem, expected| {
        assert_eq!(lifting::basis(problem).unwrap(), expected)
    });
}

#[test]
fn certified_bases_are_the_exact_ones() {
    for_random_problems(&[0], 80, &|problem, expected| {
        assert_eq!(certificate::basis(problem).unwrap().unwrap(), expected)
    });
}

#[test]
fn each_conversion_agrees_with_buchberger() {
    for_random_problems(&[2, 5, 32003], 300, &|problem, expected| {
        let image = Image::by_conversion(problem, problem.ring.field().characteristic()).unwrap();
        assert_eq!(image.residue_polynomials(problem.ring).unwrap(), expected);
        assert!(
            extension::converted(problem)
                .unwrap()
                .is_none_or(|basis| basis == expected)
        );
    });
}

#[test]
fn flattened_bases_are_the_exact_ones() {
    for_random_problems(&[0, 5], 120, &|problem, _| {
        // The last variable becomes a parameter, or a square root of 2.
        let flat = problem.ring;
        let last = problem.ring.arity() - 1;
        let line = flat.restricted(&[last]).with_order(Order::LEX);
        let root = Field::algebraic(&polynomial(&line, &[(1, &[2]), (-2, &[0])])).unwrap();
        for field in [root, flat.field().functions(line.names().to_vec())] {
            let ring = &flat.restricted(&flat.others(&[last])).with_field(field);
            let mut generators = ring.import_all(problem.generators).unwrap();
            generators.retain(|f| !f.is_zero());
            let problem = &Problem {
                ring,
                generators: &generators[generators.len() / 3..],
                ..*problem
            };
            let expected = attempt::exactly(problem, u64::MAX).unwrap();
            ring.field().take_assumptions();
            let basis = extension::flattened(problem, false).unwrap();
            let assumed = ring.field().take_assumptions();
            assert_eq!(Some(&basis), expected.as_ref());
            if ring.field().has_parameters() && problem.dropped.is_empty() {
                assert_specializes(problem, &basis, &assumed);
            }
        }
    });
}

/// At each small value of the one parameter where nothing assumed is zero, the basis is that of the
/// generators there.
fn assert_specializes(problem: &Problem, basis: &[Polynomial], assumed: &[Polynomial]) {
    let ring = &problem.ring.with_field(problem.ring.field().prime_field());
    for value in (-2..=2).map(|value| ring.field().integer(value)) {
        let there = |f: &Polynomial| {
            f.flatten()?
                .specialize(ring.arity(), &value)?
                .to_ring(ring)?
                .monic()
        };
        let all_there =
            |all: &[Polynomial]| all.iter().map(|f| there(f).unwrap()).collect::<Vec<_>>();
        if assumed
            .iter()
            .all(|f| !f.evaluate(core::slice::from_ref(&value)).unwrap().is_zero())
        {
            assert_eq!(
                all_there(basis),
                route::reduced_basis(ring, &all_there(problem.generators)).unwrap()
            );
        }
    }
}

#[test]
fn random_combinations_find_the_same_basis_and_say_that_they_guessed() {
    for (p, guesses) in [(1073741827, true), (32003, true), (7, false)] {
        let ring = ring(p, 8, Order::GREVLEX);
        let generators = system(&ring, 8, 60, 2, &mut Random::new(1));
        let problem = Problem {
            ring: &ring,
            generators: &generators,
            dropped: &[],
        };
        let certain = prime_field::over_finite_field(&problem, p, Method::Certain).unwrap();
        assert!(!ring.budget().take_unproved());
        assert_eq!(
            prime_field::over_finite_field(&problem, p, Method::Random(5)).unwrap(),
            certain
        );
        assert_eq!(ring.budget().take_unproved(), guesses);
    }
}

#[test]
fn coefficients_made_of_the_very_primes_in_use_mislead_nothing() {
    let primes: Vec<u32> = modular::large_primes().take(20).collect();
    // The first prime is recorded, the next are replayed, and after them comes the check.
    for unlucky in [
        &primes[..1],
        &primes[1..2],
        &primes[..9],
        &primes[9..10],
        &primes[3..20],
    ] {
        let product = unlucky.iter().fold(Integer::ONE, |product, &p| product * p);
        for_random_problems(&[0], 12, &|problem, _| {
            let ring = problem.ring;
            let first = &problem.generators[0];
            // Modulo an unlucky prime the first two generators are the same.
            let nearly = problem.generators[1]
                .scale(&ring.field().integer(product.clone()))
                .unwrap()
                .add(first)
                .unwrap();
            let generators = [
                core::slice::from_ref(first),
                &[nearly],
                &problem.generators[2..],
            ]
            .concat();
            let mut draws = modular::large_primes();
            let problem = Problem {
                dropped: &[],
                ..*problem
            };
            let lifted = lifting::basis_from(
                &Problem {
                    generators: &generators,
                    ..problem
                },
                &mut || draws.next().unwrap(),
            );
            assert_eq!(
                lifted.unwrap(),
                exact::reduced_basis(ring, problem.generators).unwrap()
            );
        });
    }
}

#[test]
fn exponents_widen_and_never_wrap() {
    let ring = ring(32003, 13, Order::LEX);
    let binomial = |x: usize, y: usize, power: u32| {
        ring.variable(x)
            .sub(&ring.power(y, power).unwrap())
            .unwrap()
    };
    for power in [3, 15, 16, 200, 1290] {
        let generators = [
            binomial(0, 12, power * power * power),
            binomial(1, 11, power),
            binomial(11, 12, power),
        ];
        let problem = Problem {
            ring: &ring,
            generators: &generators,
            dropped: &[],
        };
        assert_eq!(
            prime_field::over_finite_field(&problem, 32003, Method::Certain),
            exact::reduced_basis(&ring, &generators)
        );
    }
    let ring = self::ring(32003, 2, Order::GREVLEX);
    let generators = [[1 << 30, 1], [1, 1 << 30]]
        .map(|exponents| polynomial(&ring, &[(1, &exponents), (1, &[0, 0])]));
    let problem = Problem {
        ring: &ring,
        generators: &generators,
        dropped: &[],
    };
    assert!(matches!(
        prime_field::over_finite_field(&problem, 32003, Method::Certain),
        Err(Error::Limit(_))
    ));
}

#[test]
fn hundreds_of_variables_fit() {
    let ring = ring(0, 300, Order::GREVLEX);
    let link = |x: usize| {
        ring.variable(x)
            .mul(&ring.variable(x + 60))
            .unwrap()
            .sub(&ring.variable(x + 59))
            .unwrap()
    };
    let generators = [0, 60, 119, 120, 179, 239].map(link);
    let problem = Problem {
        ring: &ring,
        generators: &generators,
        dropped: &[],
    };
    assert_eq!(
        lifting::basis(&problem),
        exact::reduced_basis(&ring, &generators)
    );
}

#[test]
fn an_exercise_too_long_for_the_first_exact_attempt_is_still_proved() {
    let ring = ring(0, 3, Order::LEX);
    let sum = |[a, b, c]: [u32; 3]| {
        polynomial(
            &ring,
            &[
                (1, &[a, 0, 0]),
                (1, &[0, b, 0]),
                (1, &[0, 0, c]),
                (-1, &[0; 3]),
            ],
        )
    };
    assert_eq!(
        route::reduced_basis(&ring, &[sum([5, 4, 3]), sum([3, 3, 2])])
            .unwrap()
            .len(),
        8
    );
    assert!(!ring.budget().take_unproved());
}

#[test]
fn a_proof_refuses_what_is_not_a_basis_or_not_a_member() {
    let ring = ring(0, 2, Order::GREVLEX);
    let generators = [
        polynomial(&ring, &[(1, &[3, 0]), (-2, &[1, 1])]),
        polynomial(&ring, &[(1, &[2, 1]), (-2, &[0, 2]), (1, &[1, 0])]),
    ];
    let basis = exact::reduced_basis(&ring, &generators).unwrap();
    assert_eq!(
        [&generators[..], &basis].map(|list| packed::is_basis_for(&ring, list, &[])),
        [Ok(false), Ok(true)]
    );
    let mut membership = packed::Membership::new(&ring, &basis).unwrap();
    let member = generators[1].pow(3).unwrap();
    assert_eq!(
        [member.add(&ring.variable(1)).unwrap(), member].map(|f| membership.holds(&f)),
        [Ok(false), Ok(true)]
    );
}

#[test]
fn packed_bases_are_the_plain_ones() {
    for_random_problems(&[0, 2, 3, 32003], 300, &|problem, expected| {
        let mut basis = packed::reduced_basis(problem.ring, problem.generators).unwrap();
        basis.retain(|f| problem.keeps(f));
        assert_eq!(basis, expected);
    });
}

/// Reads the last variable of a problem as a parameter.
fn with_parameter(flat: &Ring, generators: &[Polynomial]) -> (Ring, Vec<Polynomial>) {
    let last = flat.arity() - 1;
    let field = flat.field().functions(flat.names()[last..].to_vec());
    let ring = flat.restricted(&flat.others(&[last])).with_field(field);
    let mut generators = ring.import_all(generators).unwrap();
    generators.retain(|f| !f.is_zero());
    (ring, generators)
}

#[test]
fn guided_bases_are_the_plain_ones_and_hold_where_nothing_assumed_vanishes() {
    // In GF(101) the point is often special, and smaller fields have no guide.
    for_random_problems(&[0, 2, 5, 101, 0, 101], 360, &|problem, _| {
        let skipped = problem.generators.len() / 3;
        let (ring, generators) = with_parameter(problem.ring, &problem.generators[skipped..]);
        let expected = exact::reduced_basis(&ring, &generators).unwrap();
        ring.field().take_assumptions();
        let basis = packed::reduced_basis(&ring, &generators).unwrap();
        let assumed = ring.field().take_assumptions();
        assert_eq!(basis, expected);
        let problem = Problem {
            ring: &ring,
            generators: &generators,
            dropped: &[],
        };
        assert_specializes(&problem, &basis, &assumed);
        for f in generators.iter().chain(&ring.variables()) {
            let is_member = super::remainder(f, &basis).unwrap().is_zero();
            assert_eq!(packed::reduces_to_zero(f, &basis), Ok(is_member));
        }
    });
}

#[test]
fn coefficients_that_vanish_at_the_point_do_not_mislead_the_guide() {
    for_random_problems(&[0], 60, &|problem, _| {
        let (ring, generators) = with_parameter(problem.ring, &problem.generators[1..]);
        let field = ring.field();
        let point = Point::of_parameters(field).unwrap().unwrap();
        let parameter = field.generator_ring().unwrap().variable(0);
        let value = point.value(&parameter).unwrap().as_residue().unwrap();
        let prime = field.integer(point.field().characteristic());
        let shifted = field.sub(&field.generator(0).unwrap(), &field.integer(value));
        let [first, .., last] = &generators[..] else {
            return;
        };
        for vanishing in [prime, shifted.unwrap()] {
            // At the point the last generator is the first, or else it loses terms.
            let hidden = last.scale(&vanishing).unwrap();
            for changed in [hidden.add(first), hidden.add(&ring.variable(1))] {
                let mut generators = generators[..generators.len() - 1].to_vec();
                generators.push(changed.unwrap());
                assert_eq!(
                    packed::reduced_basis(&ring, &generators),
                    exact::reduced_basis(&ring, &generators)
                );
            }
        }
    });
}

#[test]
fn the_table_orders_monomials_of_every_size_as_the_ring_does() {
    let mut random = Random::new(1);
    let mixed = Order::GREVLEX.after_rows(&[vec![1, 1, 1], vec![-3, 2, 0]]);
    for order in orders().into_iter().chain([mixed.unwrap()]) {
        for (arity, bound) in [(3, 4), (3, 70_000), (12, 3), (20, 17)] {
            let mut table = Table::new(&order, arity);
            for _ in 0..200 {
                let exponents: Vec<u32> = (0..arity).map(|_| random.below(bound) as u32).collect();
                table.intern(&exponents).unwrap();
            }
            let mut all: Vec<u32> = (0..table.len() as u32).collect();
            table.sort(&mut all);
            for pair in all.windows(2) {
                let [first, second] = [pair[0], pair[1]].map(|id| table.monomial(id).unwrap());
                assert!(order.compare(&first, &second).is_gt());
                assert!(table.compare(pair[0], pair[1]).is_gt());
            }
        }
    }
}

#[test]
fn the_exact_engine_keeps_sparse_input_and_leaves_dense_input_to_f4() {
    let ring = ring(32003, 6, Order::GREVLEX);
    let binomials = system(&ring, 5, 2, 9, &mut Random::new(2));
    let kept = packed::while_sparse(&ring, &binomials, 10_000).unwrap();
    assert_eq!(kept, Some(exact::reduced_basis(&ring, &binomials).unwrap()));
    let quadrics = system(&ring, 6, 40, 2, &mut Random::new(2));
    assert_eq!(packed::while_sparse(&ring, &quadrics, 10_000), Ok(None));
}

#[test]
fn membership_is_the_same_after_a_long_division() {
    for text in ["QQ[x,y,z]", "GF(3)[x,y,z]", "QQ(a)[x,y,z]"] {
        let ring: Ring = text.parse().unwrap();
        let ideal = ring.parse_ideal("2*x^2 - y - 1, 5*y^2 - z*x").unwrap();
        let long = ring.parse("(x + y + z + 1)^12").unwrap();
        let member = long.mul(&ideal.generators()[1]).unwrap();
        assert_eq!(ideal.contains(&member), Ok(true));
        assert_eq!(ideal.contains(&member.add(&ring.one()).unwrap()), Ok(false));
    }
}
