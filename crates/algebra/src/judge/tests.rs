//! On seeded input, right work is accepted, changed work never is, and each verdict is true.

use super::answers::{self, Flaw};
use super::moves::{self, Mistake};
use super::{Difference, divisible_term, leading_term, quotient_term};
use crate::random::Random;
use crate::testing::{FIELDS, for_each_case, polynomial};
use crate::textbook::s_polynomial;
use crate::{Ideal, Order, Polynomial, Result, Ring, remainder};
use alloc::{vec, vec::Vec};

/// Changes a polynomial in the ways that a slip of the pen does.
fn mutations(f: &Polynomial, random: &mut Random) -> Result<Vec<Polynomial>> {
    let ring = f.ring();
    let mut all = vec![
        f.neg(),
        f.mul(&ring.integer(17))?,
        f.mul(&ring.variable(0))?,
        f.add(&ring.integer(41))?,
        f.add(&polynomial(ring, 1, 5, random)?)?,
        polynomial(ring, 3, 3, random)?,
    ];
    for term in f.terms() {
        let term = ring.term(term.coefficient.clone(), term.monomial.clone());
        all.push(f.sub(&term)?);
        all.push(f.sub(&term)?.sub(&term)?);
        all.push(term);
    }
    all.retain(|changed| changed != f);
    Ok(all)
}

/// Checks the verdicts that do not depend on what was asked, and tells whether this is one.
fn is_true_of_any(mistake: &Mistake, given: &Polynomial, right: &Polynomial) -> Result<bool> {
    Ok(match mistake {
        Mistake::Multiple(c) => !c.is_one() && right.scale(c)? == *given,
        Mistake::Signs(monomials) => {
            let changed = right.filter(|monomial| monomials.contains(monomial));
            right.sub(&changed)?.sub(&changed)? == *given
        }
        Mistake::NotOneTerm => given.len() != 1,
        Mistake::Differs(Difference::Coefficient(m)) => {
            given.coefficient(m) != right.coefficient(m)
        }
        Mistake::Differs(Difference::Surplus(m)) => right.coefficient(m).is_zero(),
        Mistake::Differs(Difference::Missing) => {
            let mut terms = right.terms().iter();
            terms.any(|term| given.coefficient(&term.monomial).is_zero())
        }
        _ => false,
    })
}

#[test]
fn leading_terms() {
    for_each_case(&FIELDS, "[x,y,z] grlex", 30, |ring, random| {
        let p = polynomial(ring, 5, 4, random)?;
        let right = leading_term(&p);
        assert_eq!(moves::leading(&right, &p)?, None);
        let mut wrong = [mutations(&right, random)?, mutations(&p, random)?].concat();
        wrong.push(right.monic()?);
        for given in wrong.iter().filter(|given| **given != right) {
            let mistake = moves::leading(given, &p)?.expect("a changed term is wrong");
            let is_a_term = given.len() == 1 && p.sub(given)?.len() < p.len();
            let is_true = match &mistake {
                Mistake::CoefficientLeftOut => *given == right.monic()?,
                Mistake::SmallerTerm => is_a_term,
                Mistake::NoSuchTerm => !is_a_term,
                Mistake::OtherOrder(other) => {
                    leading_term(&p.to_ring(other)?) == given.to_ring(other)?
                }
                other => is_true_of_any(other, given, &right)?,
            };
            assert!(is_true, "{given} for LT({p}): {mistake:?}");
        }
        Ok(())
    });
}

#[test]
fn quotient_terms() {
    for_each_case(&FIELDS, "[x,y] lex", 30, |ring, random| {
        let divisor = polynomial(ring, 3, 3, random)?;
        let right = polynomial(ring, 1, 3, random)?;
        let p = right.mul(&divisor)?;
        assert_eq!(moves::quotient(&right, &p, &divisor)?, None);
        let mut wrong = mutations(&right, random)?;
        wrong.extend([p.clone(), right.scale(divisor.lc())?]);
        for given in wrong.iter().filter(|given| **given != right) {
            let mistake = moves::quotient(given, &p, &divisor)?.expect("a changed term is wrong");
            let is_true = match &mistake {
                Mistake::CoefficientNotDivided => given.lc() == p.lc() && given.lm() == right.lm(),
                Mistake::WholeMultiple => *given == p,
                Mistake::DoesNotCancel(lead) => {
                    *lead == leading_term(&given.mul(&divisor)?) && *lead != leading_term(&p)
                }
                other => is_true_of_any(other, given, &right)?,
            };
            assert!(is_true, "{given} for {p} by {divisor}: {mistake:?}");
        }
        Ok(())
    });
}

#[test]
fn s_polynomials() {
    for_each_case(&FIELDS, "[x,y] grevlex", 30, |ring, random| {
        let f = polynomial(ring, 3, 4, random)?;
        let g = polynomial(ring, 3, 4, random)?;
        let s = s_polynomial(&f, &g)?;
        let [a, b] = &s.multipliers;
        let lcm = leading_term(&a.mul(&f)?);
        let sum = a.mul(&f)?.add(&b.mul(&g)?)?;
        // Multiplies the leading term alone, and copies the others.
        let lazily = |h: &Polynomial| lcm.add(&h.sub(&leading_term(h))?);
        let in_lex = ring.with_order(Order::LEX);
        let made = [
            (Mistake::Added, sum.clone()),
            (Mistake::MinusOnLeadingTermOnly, sum.sub(&lcm)?.sub(&lcm)?),
            (
                Mistake::NotScaled,
                a.scale(f.lc())?.mul(&f)?.sub(&b.scale(g.lc())?.mul(&g)?)?,
            ),
            (
                Mistake::OnlyLeadingTermMultiplied,
                lazily(&f)?.sub(&lazily(&g)?)?,
            ),
            (
                Mistake::OnlyLeadingTermMultiplied,
                lazily(&f)?.sub(&b.mul(&g)?)?,
            ),
            (
                Mistake::OnlyLeadingTermMultiplied,
                a.mul(&f)?.sub(&lazily(&g)?)?,
            ),
            (Mistake::ProductForLcm, {
                let left = leading_term(&g).monic()?.mul(&f.monic()?)?;
                left.sub(&leading_term(&f).monic()?.mul(&g.monic()?)?)?
            }),
        ];
        assert_eq!(moves::s_pair(&s.value, &f, &g)?, None);
        let mut wrong = mutations(&s.value, random)?;
        wrong.extend(made.iter().map(|(_, result)| result.clone()));
        wrong.push(
            s_polynomial(&f.to_ring(&in_lex)?, &g.to_ring(&in_lex)?)?
                .value
                .to_ring(ring)?,
        );
        for given in wrong.iter().filter(|given| **given != s.value) {
            let mistake = moves::s_pair(given, &f, &g)?.expect("a changed polynomial is wrong");
            let is_true = match &mistake {
                Mistake::LcmLeft => !given.coefficient(lcm.lm()).is_zero(),
                Mistake::OtherOrder(other) => {
                    s_polynomial(&f.to_ring(other)?, &g.to_ring(other)?)?.value
                        == given.to_ring(other)?
                }
                other => {
                    made.contains(&(other.clone(), given.clone()))
                        || is_true_of_any(other, given, &s.value)?
                }
            };
            assert!(is_true, "{given} for S({f}, {g}): {mistake:?}");
        }
        Ok(())
    });
}

/// Lists p + r at every step of every run of the division algorithm, with any choice of divisors.
fn every_state(
    p: &Polynomial,
    r: &Polynomial,
    divisors: &[Polynomial],
    states: &mut Vec<Polynomial>,
) -> Result<()> {
    states.push(p.add(r)?);
    let mut is_divisible = false;
    for divisor in divisors {
        if let Some(term) = quotient_term(p, divisor)? {
            is_divisible = true;
            every_state(&p.sub(&term.mul(divisor)?)?, r, divisors, states)?;
        }
    }
    if !is_divisible && !p.is_zero() {
        let lead = leading_term(p);
        every_state(&p.sub(&lead)?, &r.add(&lead)?, divisors, states)?;
    }
    Ok(())
}

fn division_problem(ring: &Ring, random: &mut Random) -> Result<(Polynomial, Vec<Polynomial>)> {
    let divisors = vec![
        polynomial(ring, 2, 2, random)?,
        polynomial(ring, 2, 2, random)?,
    ];
    Ok((polynomial(ring, 3, 3, random)?, divisors))
}

#[test]
fn remainders_by_any_choice_of_divisors() {
    for_each_case(&FIELDS[..4], "[x,y] grlex", 40, |ring, random| {
        let (f, divisors) = division_problem(ring, random)?;
        let usual = remainder(&f, &divisors)?;
        let mut states = Vec::new();
        every_state(&f, &ring.zero(), &divisors, &mut states)?;
        for given in states.iter().take(200).chain(&mutations(&usual, random)?) {
            let is_reached = states.contains(given);
            let divisible = divisible_term(given, &divisors);
            let verdict = moves::any_remainder(given, &f, &divisors)?;
            assert_eq!(verdict.is_none(), is_reached && divisible.is_none());
            let is_true = match &verdict {
                None => true,
                Some(Mistake::StoppedEarly(term)) => is_reached && divisible.as_ref() == Some(term),
                Some(Mistake::NoRemainder(term)) => divisible.as_ref() == Some(term),
                Some(Mistake::Unreachable) => !is_reached,
                Some(other) => is_true_of_any(other, given, &usual)?,
            };
            assert!(is_true, "{given} for {f} by {divisors:?}: {verdict:?}");
        }
        Ok(())
    });
}

#[test]
fn only_the_remainder_of_the_algorithm_answers_a_division() {
    for_each_case(&FIELDS[..4], "[x,y] lex", 30, |ring, random| {
        let (f, divisors) = division_problem(ring, random)?;
        let right = remainder(&f, &divisors)?;
        assert_eq!(answers::division(&right, &f, &divisors)?, None);
        for given in mutations(&right, random)? {
            assert!(answers::division(&given, &f, &divisors)?.is_some());
        }
        let unfinished = answers::division(&right.add(&divisors[0])?, &f, &divisors)?;
        assert!(matches!(unfinished, Some(Flaw::NotFinished(_))));
        Ok(())
    });
}

#[test]
fn only_the_reduced_basis_answers_for_a_basis() {
    for_each_case(&FIELDS[..4], "[x,y] grlex", 20, |ring, random| {
        let given = vec![
            polynomial(ring, 2, 3, random)?,
            polynomial(ring, 3, 3, random)?,
        ];
        let ideal = Ideal::new(ring, given.clone());
        let mut basis = ideal.basis()?.to_vec();
        basis.reverse();
        assert_eq!(answers::reduced_basis(&basis, &ideal)?, None);
        assert_eq!(answers::generators(&given, &ideal)?, None);
        let mut lists = vec![basis[1..].to_vec(), [&basis[..], &basis[..1]].concat()];
        for changed in mutations(&basis[0], random)? {
            lists.push([&[changed], &basis[1..]].concat());
        }
        for list in lists {
            let own = Ideal::new(ring, list.clone());
            let is_true = match answers::reduced_basis(&list, &ideal)?.expect("it is changed") {
                Flaw::Outside(place) => !ideal.contains(&list[place])?,
                Flaw::Incomplete(f) => ideal.includes(&own)? && !own.contains(&f)?,
                Flaw::NotGroebner([i, j], left) => {
                    let s = s_polynomial(&list[i], &list[j])?.value;
                    own.equals(&ideal)? && !left.is_zero() && remainder(&s, &list)? == left
                }
                Flaw::NotMonic(_) | Flaw::NotReduced(..) => {
                    let leads = Ideal::new(ring, list.iter().map(leading_term).collect());
                    own.equals(&ideal)? && leads.equals(&ideal.leading_ideal()?)?
                }
                _ => false,
            };
            assert!(is_true, "{list:?} for {basis:?}");
        }
        Ok(())
    });
}
