//! Checking answers, setting exercises, and drawing their numbers at random.

pub mod verdict;
mod wording;

use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, Operation, Question, Reply, Task, operation, takes};
use crate::limits::{MAX_RANDOM_DEGREE, MAX_RANDOM_TERMS, MAX_WHOLE};
use crate::show::{Answer, Show, prose};
use crate::wire::{Typeset, Value};
use staircase_algebra::internal::Draws;
use staircase_algebra::internal::judge::answers::points_in_field;
use staircase_syntax::{Kind, Yields};
use std::rc::Rc;

const USUAL_DEGREE: i64 = 3;
const USUAL_TERMS: i64 = 4;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "check",
        &[takes::question("call"), takes::reply("answer")],
        Yields::Display,
        |call| call.run(check),
    )
    .title("Check")
    .help(
        "Tells whether your answer to a call is right, and if not, why. It does not show the \
         result.",
    )
    .example("ring QQ[x,y] grlex\ncheck(groebner(<xy - 1, y^2 - 1>), [xy - 1, y^2 - 1])"),
    operation(
        "exercise",
        &[takes::question("call")],
        Yields::Display,
        |call| call.run(exercise),
    )
    .title("Exercise")
    .help("Asks for the result of a call, with a field for the answer. It judges as check does.")
    .example("exercise(factor(x^4 - y^4))"),
    operation(
        "random",
        &[takes::of_kind("1..9", Kind::Any)],
        Yields::Number,
        |call| call.run(random),
    )
    .title("Random number")
    .random()
    .help("A whole number from a range, with both ends included. The seed fixes which one.")
    .example("seed 7\nrandom(1..9)"),
    operation(
        "random_polynomial",
        &[
            takes::whole("degree", 0, MAX_RANDOM_DEGREE).option("3"),
            takes::whole("terms", 1, MAX_RANDOM_TERMS).option("4"),
        ],
        Yields::Polynomial,
        |call| call.run(random_polynomial),
    )
    .title("Random polynomial")
    .random()
    .help(
        "A polynomial with this degree and so many terms, and coefficients from -5 to 5. The seed \
         fixes which one.",
    )
    .example("ring QQ[x,y] lex\nrandom_polynomial(degree = 3, terms = 4)"),
];

fn check(call: &mut Call, question: Rc<Question>, reply: Rc<Reply>) -> Result<Answer> {
    let verdict = verdict::judge(&question.task, &reply, &call.ring)?;
    let right = verdict.reason.is_none();
    let opening = if right { "Right." } else { "Not right." };
    let shown = prose("{} {}", &[&opening, &verdict.sentence]);
    let value = Value::Check {
        right,
        reason: verdict.reason,
        sentence: verdict.sentence.text,
    };
    let typeset = Typeset::Check {
        sentence: verdict.sentence.marked,
    };
    Ok(
        Answer::new(Object::Opaque("the verdict on an answer"), value, &shown)
            .with_typeset(typeset),
    )
}

fn exercise(_: &mut Call, question: Rc<Question>) -> Result<Answer> {
    if let Task::Solutions(system, count) = &question.task
        && points_in_field(system)?.len() < *count
    {
        return Err(Error::unsupported(
            "Some solutions have coordinates outside the field, so they cannot be typed as an \
             answer. Declare a field that has them, such as QQ(r : r^2 - 2).",
        ));
    }
    let worded = wording::question(&question)?;
    let value = Value::Exercise {
        question: worded.text(),
    };
    let typeset = Typeset::Exercise {
        question: worded.marked.clone(),
        instruction: wording::instruction(&question.task).marked,
    };
    let answer = Answer::new(Object::Opaque("an exercise"), value, &worded);
    Ok(answer.with_typeset(typeset).asking(question.task.clone()))
}

fn draws(call: &Call) -> Result<Draws> {
    let draw = call
        .draw
        .ok_or_else(|| Error::unsupported("Call this by its name, with brackets."))?;
    Ok(Draws::new(draw.seed.value, draw.call))
}

fn random(call: &mut Call, range: Argument) -> Result<Answer> {
    let Object::Range(ends) = &range.object else {
        return Err(range.mismatch("a range such as 1..9"));
    };
    let end = |object: &Object| {
        let alone = Argument {
            object: object.clone(),
            ..range.clone()
        };
        alone.whole(-MAX_WHOLE, MAX_WHOLE)
    };
    let least = end(&ends[0])?;
    let most = end(&ends[1])?;
    if least > most {
        let message = format!("This range is empty. Write {most}..{least}.");
        return Err(Error::math(message).at(range.place));
    }
    Ok(Answer::integer(draws(call)?.integer(least, most)))
}

fn random_polynomial(call: &mut Call, degree: Option<i64>, terms: Option<i64>) -> Result<Answer> {
    call.supply_variables(2);
    let degree = degree.unwrap_or(USUAL_DEGREE);
    // However few the variables are, a polynomial can have one term of each degree.
    let terms = terms.unwrap_or(USUAL_TERMS.min(degree + 1));
    Ok(draws(call)?
        .polynomial(&call.ring, degree as u32, terms as usize)?
        .into())
}
