//! Operations on lists.

use crate::error::Result;
use crate::eval::{
    Argument, Call, Choice, Many, Object, Operation, Points, arithmetic, operation, takes,
};
use crate::show::Answer;
use staircase_algebra::Rational;
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "length",
        &[
            takes::of_kind("F", Kind::Any),
            takes::choice("zeros", &["true", "false"]),
        ],
        Yields::Number,
        |call| call.run(length),
    )
    .title("Length")
    .help(
        "The number of items of a list, or of generators of an ideal. With zeros = false, \
         those that are 0 do not count.",
    )
    .example("length(groebner(x^2 - y, xy - 1))"),
    operation(
        "sum",
        &[takes::of_kind("F", Kind::Any)],
        Yields::Polynomial,
        |call| call.run(sum),
    )
    .title("Sum")
    .section("1.1")
    .help("The sum of the items of a list. A list can be built as [x^k for k in 1..3].")
    .question("Add up {F}.")
    .example("sum([k x^k for k in 1..4])"),
    operation(
        "product",
        &[takes::of_kind("F", Kind::Any)],
        Yields::Polynomial,
        |call| call.run(product),
    )
    .title("Product")
    .section("1.1")
    .help("The product of the items of a list, multiplied out.")
    .question("Multiply out the product of {F}.")
    .example("product([x_i - x_j for i in 1..3 for j in 1..3 if i < j])"),
    operation(
        "join",
        &[takes::of_kind("F, G", Kind::Any).repeated(1)],
        Yields::List,
        |call| call.run(join),
    )
    .title("Joined list")
    .help("The items of several lists, in one list.")
    .example("join([x^2 - y], [xy - 1, y^2])"),
];

fn length(call: &mut Call, list: Argument, Choice(zeros): Choice) -> Result<Answer> {
    if let Object::Variety(ideal) = &list.object {
        return Ok(Answer::integer(Points::of(ideal)?.count()));
    }
    let items = list.object.items().map_err(|error| error.at(list.place))?;
    let is_zero = |item: &&Object| {
        !item.is_collection() && item.polynomial(&call.ring).is_ok_and(|f| f.is_zero())
    };
    let left_out = if zeros == "true" {
        0
    } else {
        items.iter().filter(is_zero).count()
    };
    Ok(Answer::integer(items.len() - left_out))
}

/// Gives the items of a list, or the generators of an ideal.
fn operands(list: &Argument) -> Result<Vec<Object>> {
    Ok(list
        .object
        .items()
        .map_err(|error| error.at(list.place))?
        .to_vec())
}

fn whole(n: i64) -> Object {
    Object::Number(Rational::from_integer(n.into()))
}

fn sum(call: &mut Call, list: Argument) -> Result<Answer> {
    let terms: Vec<_> = operands(&list)?
        .into_iter()
        .map(|term| (false, term))
        .collect();
    Ok(arithmetic::sum(&terms, &call.ring)?.into())
}

fn product(call: &mut Call, list: Argument) -> Result<Answer> {
    let mut factors = operands(&list)?.into_iter();
    let first = factors.next().unwrap_or_else(|| whole(1));
    let times = |so_far, factor| arithmetic::multiply(&so_far, &factor, false, &call.ring);
    Ok(factors.try_fold(first, times)?.into())
}

fn join(_: &mut Call, Many(lists): Many<Argument>) -> Result<Answer> {
    let mut items = Vec::new();
    for list in lists {
        match list.object {
            Object::Number(_) | Object::Polynomial(_) | Object::Fraction(_) => {
                items.push(list.object)
            }
            _ => items.extend(operands(&list)?),
        }
    }
    Ok(Object::list('[', items)?.into())
}
