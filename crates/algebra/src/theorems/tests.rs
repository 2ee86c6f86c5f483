//! Verdicts and their conditions, against the definitions.

use super::{Proof, judge, over_parameters};
use crate::groebner::Point;
use crate::testing::{for_each_case, polynomial};
use crate::{Ideal, Polynomial, Result, Ring};
use core::cell::Cell;

const PARAMETERS: [usize; 2] = [2, 3];

/// Checks a verdict, and returns 0 if it is strict, 1 if it is generic, and else 2.
fn check(hypotheses: &Ideal, conclusion: &Polynomial) -> Result<usize> {
    let verdict = judge(hypotheses, core::slice::from_ref(conclusion), &PARAMETERS)?;
    let mut counterexamples = hypotheses.inverting(conclusion)?;
    let is_generic = over_parameters(&counterexamples, &PARAMETERS)?.is_unit()?;
    let is_vacuous = over_parameters(hypotheses, &PARAMETERS)?.is_unit()?;
    assert_eq!(verdict.is_vacuous, is_vacuous);
    assert_eq!(matches!(verdict.proof, Proof::Unproved), !is_generic);
    assert_eq!(
        matches!(verdict.proof, Proof::Strict),
        counterexamples.is_unit()?
    );
    let conditions = match verdict.proof {
        Proof::Strict => return Ok(0),
        Proof::Generic(conditions) => conditions,
        Proof::Unproved => return Ok(2),
    };
    for condition in conditions {
        assert!(condition.variables().iter().all(|u| PARAMETERS.contains(u)));
        counterexamples = counterexamples.inverting(&condition.to_ring(counterexamples.ring())?)?;
    }
    assert!(counterexamples.is_unit()?);
    Ok(1)
}

#[test]
fn verdicts_are_those_of_the_definitions_and_their_conditions_suffice() {
    let counts = [const { Cell::new(0) }; 3];
    let fields = ["QQ", "GF(2)", "GF(3)", "GF(101)"];
    for_each_case(&fields, "[x,y,u,v]", 40, |ring, random| {
        let first = polynomial(ring, 3, 2, random)?;
        let second = polynomial(ring, 3, 2, random)?;
        let conclusion = polynomial(ring, 3, 2, random)?;
        let factor = polynomial(&ring.restricted(&PARAMETERS), 2, 2, random)?.to_ring(ring)?;
        let hidden = match random.below(5) {
            0 | 3 => second,
            1 => conclusion.pow(2)?,
            2 => conclusion.pow(2)?.mul(&factor)?,
            _ => conclusion.mul(&factor)?,
        };
        let last = hidden.add(&first.mul(&ring.variable(0))?)?;
        let kind = check(&Ideal::new(ring, [first, last].into()), &conclusion)?;
        counts[kind].update(|count| count + 1);
        Ok(())
    });
    assert!(counts.iter().all(|count| count.get() >= 15), "{counts:?}");
}

#[test]
fn coefficients_made_of_the_prime_in_use_change_no_verdict() -> Result<()> {
    let ring: Ring = "QQ[x,y,u,v]".parse()?;
    let prime = Point::field_for(ring.field())?.map_or(0, |field| field.characteristic());
    let cases = [
        ("x + P*y, x", "y", 0),
        ("u*x + P*y, u*x", "y", 0),
        ("u*x + P*y + y, x - y", "y", 1),
        ("u*x - u*v - P*u, y", "x - v", 2),
        ("P*x*u - 1, y", "x", 2),
        ("u*x - 1, u*x - 1 - P*y, y - 1", "x", 0),
    ];
    for (hypotheses, conclusion, kind) in cases {
        let hypotheses = ring.parse_ideal(&hypotheses.replace('P', &alloc::format!("{prime}")))?;
        assert_eq!(check(&hypotheses, &ring.parse(conclusion)?)?, kind);
    }
    Ok(())
}

#[test]
fn a_counterexample_where_two_conditions_vanish_rules_out_a_strict_proof() -> Result<()> {
    let ring: Ring = "QQ[x,y,u,v]".parse()?;
    assert_eq!(check(&ring.parse_ideal("u*x, v*x")?, &ring.variable(0))?, 1);
    Ok(())
}
