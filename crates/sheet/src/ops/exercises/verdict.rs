//! The verdict on an answer, in a sentence that has a witness and does not give the result.

use crate::error::{Error, Result};
use crate::eval::{Object, Reply, Task};
use crate::show::{
    Part, Prose, Written, counted, joined_text, latex, named, named_lead, pair_name, prose, symbol,
};
use staircase_algebra::internal::judge::answers::{self, Flaw, MapFlaw, PointFlaw};
use staircase_algebra::internal::judge::{Difference, Divisible};
use staircase_algebra::{Ideal, Polynomial, Rational, RationalMap, Ring, Scalar};

pub struct Verdict {
    /// There is no reason where the answer is right.
    pub reason: Option<&'static str>,
    pub sentence: Prose,
}

fn right(sentence: &str) -> Verdict {
    Verdict {
        reason: None,
        sentence: sentence.into(),
    }
}

fn wrong(reason: &'static str, template: &str, parts: &[&dyn Part]) -> Verdict {
    Verdict {
        reason: Some(reason),
        sentence: prose(template, parts),
    }
}

/// Judges an answer. It is an error if the answer is not of the kind that was asked for.
pub fn judge(task: &Task, reply: &Reply, sheet_ring: &Ring) -> Result<Verdict> {
    let ring = task.ring().unwrap_or(sheet_ring);
    // Such an answer brings variables of its own.
    if let Task::Parametrization(map) = task {
        return judge_parametrization(map, &reply.object);
    }
    if let Some(name) = reply.object.foreign_variable(ring) {
        return with_foreign_variable(task, &name, ring, sheet_ring);
    }
    let answer = &reply.object.to_ring(ring)?;
    let listed = || match answer {
        Object::Text(word) if word == "none" => Ok(Vec::new()),
        _ => answer.polynomials(ring),
    };
    let (flaw, list, praise) = match task {
        Task::Truth(truth) => return judge_truth(*truth, answer),
        Task::Number(number) => return judge_number(number, answer, ring),
        Task::Expression(f) => (
            answers::fraction(&answer.fraction(ring)?, f)?,
            vec![],
            "That is the result.",
        ),
        Task::Generators(ideal) => {
            let list = listed()?;
            (
                answers::generators(&list, ideal)?,
                list,
                "Your polynomials generate the ideal.",
            )
        }
        Task::Basis(ideal, _) => {
            let list = listed()?;
            (
                answers::reduced_basis(&list, ideal)?,
                list,
                "That is the reduced Gröbner basis.",
            )
        }
        Task::Remainder { dividend, divisors } => {
            let flaw = answers::division(&answer.polynomial(ring)?, dividend, divisors)?;
            (flaw, divisors.clone(), "That is the remainder.")
        }
        Task::Factors(f) => {
            let praise = "The product is the polynomial, and each factor is irreducible.";
            (factors_flaw(reply, f)?, vec![], praise)
        }
        Task::Parametrization(map) => return judge_parametrization(map, answer),
        Task::Solutions(system, count) => return judge_points(answer, system, *count),
    };
    Ok(flaw.map_or_else(|| right(praise), |flaw| worded(flaw, task, &list, ring)))
}

/// A variable of the sheet that the result lacks is a wrong answer. Any other is a slip in typing.
fn with_foreign_variable(
    task: &Task,
    name: &str,
    ring: &Ring,
    sheet_ring: &Ring,
) -> Result<Verdict> {
    if sheet_ring.index_of(name).is_none() {
        let names = [ring.names(), ring.field().names()].concat();
        return Err(Error::name(if names.is_empty() {
            format!("{name} is not defined, and the answer has no variables.")
        } else {
            format!(
                "{name} is not defined. The variables of the answer are {}.",
                names.join(", ")
            )
        }));
    }
    let reason = if task.ideal().is_some() {
        "outside"
    } else {
        "different"
    };
    Ok(wrong(
        reason,
        "Your answer has {}, but the result lies in {}.",
        &[&symbol(name), ring],
    ))
}

fn judge_truth(truth: bool, answer: &Object) -> Result<Verdict> {
    let given = match answer {
        Object::Text(word) if matches!(word.as_str(), "true" | "yes") => true,
        Object::Text(word) if matches!(word.as_str(), "false" | "no") => false,
        _ => return Err(Error::mismatch("The answer to this is true or false.")),
    };
    Ok(if given == truth {
        right(&format!("It is {truth}."))
    } else {
        wrong("different", "It is not {}.", &[&given.to_string()])
    })
}

fn judge_number(number: &Rational, answer: &Object, ring: &Ring) -> Result<Verdict> {
    let given = answer.polynomial(ring)?;
    Ok(match answer.number() {
        Some(given) if given == *number => right("That is the result."),
        Some(given) => wrong(
            "different",
            "The result is not {}.",
            &[&Written::from(&given)],
        ),
        None => wrong(
            "different",
            "The result is a number, and {} is not.",
            &[&given],
        ),
    })
}

fn factors_flaw(reply: &Reply, f: &Polynomial) -> Result<Option<Flaw>> {
    if reply.object.is_collection() {
        return Err(Error::mismatch(
            "Write the factors as a product, such as (x - 1)(x + 2)^2.",
        ));
    }
    let factors = reply
        .factors
        .iter()
        .map(|factor| factor.polynomial(f.ring()));
    let factors = factors.collect::<Result<Vec<_>>>()?;
    Ok(answers::factorization(
        &reply.object.polynomial(f.ring())?,
        &factors,
        f,
    )?)
}

fn judge_parametrization(right_one: &RationalMap, answer: &Object) -> Result<Verdict> {
    let target = right_one.target();
    let mut names = target.names().to_vec();
    answer.visit(&mut |f| {
        let used = f.variables().into_iter().map(|x| &f.ring().names()[x]);
        for name in used {
            if !names.contains(name) {
                names.push(name.clone());
            }
        }
    });
    let ring = target.extended(&names[target.arity()..]);
    let items = match answer {
        Object::List(_, items) => items.to_vec(),
        alone => vec![alone.clone()],
    };
    if items.len() != target.arity() {
        let names = target.names().join(", ");
        return Err(Error::mismatch(format!(
            "Give one formula for each of {names}, in this order."
        )));
    }
    let formulas = items.iter().map(|item| item.fraction(&ring));
    let formulas = formulas.collect::<Result<Vec<_>>>()?;
    Ok(
        match answers::parametrization(formulas, &ring, &right_one.image()?)? {
            None => right("Your formulas lie on the variety, and their points are dense in it."),
            Some(MapFlaw::Outside(f)) => {
                wrong("outside", "Your formulas do not make {} vanish.", &[&f])
            }
            Some(MapFlaw::TooSmall) => wrong(
                "incomplete",
                "Your formulas lie on the variety, but cover only a part of lower dimension.",
                &[],
            ),
        },
    )
}

fn judge_points(answer: &Object, system: &Ideal, count: usize) -> Result<Verdict> {
    let ring = system.ring();
    let points = points_in(answer, ring)?;
    Ok(match answers::solutions(&points, system, count)? {
        None if count == 0 => right("There is no solution."),
        None => right("Those are all the solutions."),
        Some(PointFlaw::NoSolution(place, f, value)) => wrong(
            "outside",
            "{} is no solution: there {} has the value {}.",
            &[&point(&points[place], ring), &f, &ring.constant(value)],
        ),
        Some(PointFlaw::TooFew(0)) => wrong("incomplete", "There is a solution.", &[]),
        Some(PointFlaw::TooFew(found)) => {
            let in_field = ring.field().characteristic() > 0
                || answers::points_in_field(system)?.len() > found;
            let rest = if in_field {
                "there are more"
            } else {
                "the others have coordinates outside the field"
            };
            wrong(
                "incomplete",
                "You have found {}, but {}.",
                &[&counted(found, "solution"), &rest],
            )
        }
    })
}

pub fn point(coordinates: &[Scalar], ring: &Ring) -> Written {
    let constants = ring.constants(coordinates);
    match &constants[..] {
        [only] => Written::from(only),
        _ => Written {
            text: format!("({})", joined_text(&constants)),
            tex: latex::bracketed(latex::joined(&constants)),
        },
    }
}

/// Takes a list of points, or one alone. With one variable, a point is a number.
fn points_in(answer: &Object, ring: &Ring) -> Result<Vec<Vec<Scalar>>> {
    let refusal = || {
        Error::mismatch(match ring.names() {
            [x] => format!("Give the values of {x}, with commas between them."),
            names => format!(
                "Give each solution as a point ({}) of constants.",
                names.join(", ")
            ),
        })
    };
    let coordinates = |point: &Object| {
        let entries = point.polynomials(ring).map_err(|_| refusal())?;
        let constants: Option<Vec<Scalar>> = entries.iter().map(Polynomial::as_constant).collect();
        constants
            .filter(|constants| constants.len() == ring.arity())
            .ok_or_else(refusal)
    };
    match answer {
        Object::Text(word) if word == "none" => Ok(Vec::new()),
        Object::List(_, items) if ring.arity() == 1 || items.iter().all(Object::is_collection) => {
            items.iter().map(coordinates).collect()
        }
        _ => Ok(vec![coordinates(answer)?]),
    }
}

/// Says where a polynomial is wrong, and not what would be right.
pub fn difference(difference: Difference, ring: &Ring) -> Prose {
    match difference {
        Difference::Coefficient(m) if m.is_one() => "The constant term is wrong.".into(),
        Difference::Surplus(m) if m.is_one() => "There should be no constant term.".into(),
        Difference::Coefficient(m) => {
            prose("The coefficient of {} is wrong.", &[&ring.monomial(m)])
        }
        Difference::Surplus(m) => prose("There should be no term in {}.", &[&ring.monomial(m)]),
        Difference::Missing => "A term is missing.".into(),
    }
}

/// Words a flaw. Its places are those of `list`: the student's polynomials, or the divisors.
fn worded(flaw: Flaw, task: &Task, list: &[Polynomial], ring: &Ring) -> Verdict {
    let own = |place: usize| named('g', place, &list[place]);
    match flaw {
        Flaw::Outside(place) => wrong("outside", "Your {} is not in the ideal.", &[&own(place)]),
        // The generators are the question here. Otherwise they are the result.
        Flaw::Incomplete(f) if matches!(task, Task::Basis(..)) => wrong(
            "incomplete",
            "Your polynomials are in the ideal, but they do not generate it: {} is no combination of them.",
            &[&f],
        ),
        Flaw::Incomplete(f) => wrong(
            "incomplete",
            "Your polynomials are in the ideal, but it has an element of degree {} that is no combination of them.",
            &[&(f.degree() as usize)],
        ),
        Flaw::NotGroebner([i, j], left) => wrong(
            "not_groebner",
            "Your polynomials generate the ideal, but {} leaves the remainder {}, where {} and {}.",
            &[&pair_name('g', [i, j]), &left, &own(i), &own(j)],
        ),
        Flaw::NotMonic(place) => wrong(
            "not_reduced",
            "That is a Gröbner basis, but not the reduced one: {} is not monic.",
            &[&own(place)],
        ),
        Flaw::NotReduced(place, Divisible { term, by }) => wrong(
            "not_reduced",
            "That is a Gröbner basis, but not the reduced one: {} divides the term {} of {}.",
            &[&named_lead('g', by, list), &term, &own(place)],
        ),
        Flaw::NotFinished(Divisible { term, by }) => wrong(
            "not_finished",
            "The division is not finished: {} divides your term {}.",
            &[&named_lead('f', by, list), &term],
        ),
        Flaw::OtherRemainder => wrong(
            "other_remainder",
            "That has both properties of a remainder, but the division algorithm gives another. \
             It always takes the first divisor that will do.",
            &[],
        ),
        Flaw::Multiple => wrong(
            "multiple",
            "That is a constant multiple of the result, but not the result itself.",
            &[],
        ),
        Flaw::Different(place) => wrong("different", "{}", &[&difference(place, ring)]),
        Flaw::OtherQuotient => wrong("different", "That is another rational function.", &[]),
        Flaw::OtherProduct(product) => wrong(
            "different",
            "Your product is {}, which is not the polynomial.",
            &[&product],
        ),
        Flaw::Reducible(factor) => wrong(
            "reducible",
            "The product is the polynomial, but {} can be factored further.",
            &[&factor],
        ),
    }
}
