//! What is said about orders and about mistakes.

use crate::ops::exercises::verdict::difference;
use crate::show::{Prose, brief, named_lead, order_name, prose};
use staircase_algebra::internal::judge::Divisible;
use staircase_algebra::internal::judge::moves::Mistake;
use staircase_algebra::{Order, Polynomial, Ring};

/// Says how the order of a ring compares two monomials.
pub fn order_rule(ring: &Ring) -> Prose {
    let variables = ring.variables();
    let order = ring.order();
    match &variables[..] {
        [] => "A constant is its own leading term.".into(),
        [only] => prose("Look for the highest power of {}.", &[only]),
        [first, ..] if *order == Order::LEX => prose(
            "In lex the higher power of {} wins, whatever the degree; ties go to the next variable.",
            &[first],
        ),
        [first, ..] if *order == Order::GRLEX => prose(
            "In grlex the higher total degree wins; ties go to the higher power of {}, and so on.",
            &[first],
        ),
        [.., last] if *order == Order::GREVLEX => prose(
            "In grevlex the higher total degree wins; ties go to the lower power of {}, and so on backwards.",
            &[last],
        ),
        _ => {
            let row = |row: &Vec<i32>| {
                let weights: Vec<String> = row.iter().map(i32::to_string).collect();
                format!("({})", weights.join(", "))
            };
            let rows: Vec<String> = order.rows(ring.arity()).iter().map(row).collect();
            let template =
                "The larger weighted sum of the exponents wins. Try these weights in turn: {}.";
            prose(template, &[&brief(rows.join(", "))])
        }
    }
}

/// Says what is wrong with a polynomial that was given for `wanted`, such as "the leading term".
/// The card calls the polynomials of the list f1, f2 and so on.
pub fn mistake(mistake: Mistake, given: &Polynomial, wanted: &Prose, list: &[Polynomial]) -> Prose {
    let ring = given.ring();
    let divides = |template: &str, Divisible { term, by }| {
        prose(template, &[&named_lead('f', by, list), &term])
    };
    match mistake {
        Mistake::Multiple(c) if ring.field().neg(&c).is_one() => {
            prose("A sign mistake: yours is {} times {}.", &[&ring.constant(c), wanted])
        }
        Mistake::Multiple(c) => prose("Yours is {} times {}.", &[&ring.constant(c), wanted]),
        Mistake::Signs(monomials) => {
            let term = |monomial| ring.term(given.coefficient(&monomial), monomial);
            let terms: Vec<Polynomial> = monomials.into_iter().map(term).collect();
            prose("A sign mistake: check the sign of {}.", &[&Prose::list(&terms)])
        }
        Mistake::OtherOrder(other) => prose(
            "That is {} in {}, but the order here is {}.",
            &[wanted, &order_name(&other), &order_name(ring)],
        ),
        Mistake::NotOneTerm => prose("That is not {}, which is a single term: a coefficient times a monomial.", &[wanted]),
        Mistake::CoefficientLeftOut => "The monomial is right, but a term includes its coefficient.".into(),
        Mistake::SmallerTerm => prose("{} is one of the terms, but another is larger in {}.", &[given, &order_name(ring)]),
        Mistake::NoSuchTerm => prose("{} is not one of the terms.", &[given]),
        Mistake::CoefficientNotDivided => "The monomial is right. Divide by the leading coefficient of the divisor too.".into(),
        Mistake::WholeMultiple => "That is what will be subtracted. Give the term that the divisor is multiplied by.".into(),
        Mistake::DoesNotCancel(lead) => prose(
            "Times the leading term of the divisor that gives {}, which does not cancel the leading term.",
            &[&lead],
        ),
        Mistake::Added => "A sign mistake: the two multiples are subtracted, so that their leading terms cancel.".into(),
        Mistake::MinusOnLeadingTermOnly => "A sign mistake: the minus sign applies to every term of the second multiple.".into(),
        Mistake::NotScaled => "The monomials of the multipliers are right. Divide by the leading coefficients too.".into(),
        Mistake::OnlyLeadingTermMultiplied => "Multiply every term, not only the leading one.".into(),
        Mistake::ProductForLcm => "That uses the product of the leading monomials. Use their least common multiple.".into(),
        Mistake::LcmLeft => "The terms in the least common multiple of the leading monomials should have cancelled.".into(),
        Mistake::StoppedEarly(divisible) => divides("That is stopping early: {} still divides {}.", divisible),
        Mistake::NoRemainder(divisible) => divides("That cannot be a remainder, since {} divides its term {}.", divisible),
        Mistake::Unreachable => prose("No choice of divisors leaves {}.", &[given]),
        Mistake::TooManyWays => "There are too many ways of dividing to check that one. \
                                 Take the first divisor that will do each time, or work it as a long division.".into(),
        Mistake::Differs(place) => prose("That is not {}. {}", &[wanted, &difference(place, ring)]),
    }
}
