//! Translations that several dialects share.

use crate::draft::Draft;
use crate::error::{Error, Result};
use crate::order::OrderSyntax;
use crate::tree::{Argument, Bracket, CallRing, Expr, Form, Handover, Sort};

/// Gives the first argument, for a call that only says how to hold a value.
pub fn first(draft: &mut Draft) -> Result<Expr> {
    draft.take()
}

/// Binds an operation that the system applies to each generator of an ideal.
pub fn for_each_generator(draft: &mut Draft, operation: &str) -> Result<Expr> {
    let is_collection = draft
        .peek(0)
        .is_some_and(|first| first.sort().is_collection());
    let call = draft.bind(operation)?;
    Ok(if is_collection { call.mapped() } else { call })
}

/// Sage, Macaulay2 and Singular homogenize the generators, which may not give the closure.
pub fn homogenize_generators(draft: &mut Draft) -> Result<Expr> {
    if draft
        .peek(0)
        .is_some_and(|first| first.sort().is_collection())
    {
        draft.note(
            "each generator is homogenized. That gives the projective closure only for \
             a graded Gröbner basis.",
        );
    }
    for_each_generator(draft, "homogenize")
}

/// Eliminates as the systems with rings do: the result is an ideal of the whole ring.
pub fn eliminate_in_ring(draft: &mut Draft) -> Result<Expr> {
    draft.note(
        "the result is an ideal of the whole ring, in which the eliminated variables are free.",
    );
    let whole = draft.text("whole");
    draft.arguments.push(Argument::named("ring", whole));
    draft.bind("eliminate")
}

/// Divides by a list as it stands, and gives the remainder. An ideal gives the normal form.
pub fn remainder_or_normal_form(draft: &mut Draft) -> Result<Expr> {
    if draft.count() != 2 || !matches!(draft.peek(1).map(Expr::sort), Some(Sort::List(_))) {
        return draft.bind("reduce");
    }
    draft.note(
        "this divides by the list as it stands. \
         Unless that is a Gröbner basis, other remainders are possible.",
    );
    Ok(draft.bind("divide")?.item(2))
}

/// Takes `x = 1`, a list of such equations, or a list of pairs `(x, 1)`.
pub fn replacements(expr: &Expr) -> Option<Vec<Argument>> {
    let replacement = |variable: &Expr, value: &Expr, place| {
        Some(Argument {
            name: Some(variable.as_variable()?),
            value: value.clone(),
            place,
        })
    };
    match &expr.ungrouped().form {
        Form::Equation(sides) => Some(vec![replacement(&sides[0], &sides[1], expr.place)?]),
        Form::List(_, items) => {
            let item = |item: &Expr| match &item.ungrouped().form {
                Form::Equation(sides) => replacement(&sides[0], &sides[1], item.place),
                Form::List(_, pair) if pair.len() == 2 => {
                    replacement(&pair[0], &pair[1], item.place)
                }
                _ => None,
            };
            items.iter().map(item).collect()
        }
        _ => None,
    }
}

/// Takes the next two arguments, if they are a variable and its value.
pub fn take_pair(draft: &mut Draft) -> Option<Argument> {
    draft.peek(1)?;
    let variable = draft.take_as(0, Expr::as_variable)?;
    Some(Argument::named(&variable, draft.take().ok()?))
}

/// Takes all the replacements that are left, however they are written.
pub fn take_replacements(draft: &mut Draft) -> Result<Vec<Argument>> {
    let mut all = draft.take_named();
    while let Some(more) = draft
        .take_as(0, replacements)
        .or_else(|| take_pair(draft).map(|pair| vec![pair]))
    {
        all.extend(more);
    }
    if let Some(other) = draft.peek(0) {
        return Err(Error::unsupported(
            "Only variables can be replaced, each written out with its value.",
        )
        .at(other.place));
    }
    Ok(all)
}

/// Makes all the replacements at once.
pub fn substitute_at_once(
    draft: &mut Draft,
    target: Expr,
    replacements: Vec<Argument>,
) -> Result<Expr> {
    if replacements.is_empty() {
        return Ok(target);
    }
    draft.call_with(
        "subs",
        [vec![Argument::positional(target)], replacements].concat(),
    )
}

/// Makes the replacements one after the other.
pub fn substitute_in_turn(
    draft: &mut Draft,
    mut target: Expr,
    replacements: Vec<Argument>,
) -> Result<Expr> {
    let is_used_later = |(at, earlier): (usize, &Argument)| {
        let brought_in = earlier.value.variables();
        replacements[at + 1..].iter().any(|later| {
            later
                .name
                .as_ref()
                .is_some_and(|name| brought_in.contains(name) || later.name == earlier.name)
        })
    };
    const LONGEST_CHAIN: usize = 20;
    if !replacements.iter().enumerate().any(is_used_later) {
        return substitute_at_once(draft, target, replacements);
    }
    if replacements.len() > LONGEST_CHAIN {
        return Err(Error::limit(format!(
            "At most {LONGEST_CHAIN} replacements are made in turn."
        )));
    }
    draft.note("the replacements are made one after the other, and not at once.");
    for replacement in replacements {
        target = substitute_at_once(draft, target, vec![replacement])?;
    }
    Ok(target)
}

/// Reads `subs(f, replacements...)`, where they are made at once.
pub fn substitute(draft: &mut Draft) -> Result<Expr> {
    let target = draft.take()?;
    let replacements = take_replacements(draft)?;
    substitute_at_once(draft, target, replacements)
}

/// Reads `Evaluate(f, [a, b])`, which gives values to the ring's variables from the first on.
pub fn evaluate(draft: &mut Draft) -> Result<Expr> {
    let target = draft.take()?;
    if let Some(pair) = take_pair(draft) {
        return substitute_at_once(draft, target, vec![pair]);
    }
    let point = draft.take()?;
    let values = match &point.form {
        Form::List(_, items) => items.clone(),
        _ if point.sort().is_scalar() && draft.ring_variables.len() == 1 => vec![point],
        _ => return Err(draft.refuse("Write the values out in a list.")),
    };
    if values.len() > draft.ring_variables.len() {
        return Err(Error::mismatch(format!(
            "The ring has only {} variables.",
            draft.ring_variables.len()
        )));
    }
    let replacements = draft
        .ring_variables
        .iter()
        .zip(values)
        .map(|(name, value)| Argument::named(name, value))
        .collect();
    substitute_at_once(draft, target, replacements)
}

/// Binds an operation that depends on the order, in a system whose calls state their own ring.
///
/// The first `operands` arguments are the operation's own, and any variables follow them.
pub fn in_stated_ring(
    draft: &mut Draft,
    operation: &str,
    operands: usize,
    handover: Handover,
) -> Result<Expr> {
    let ring = stated_ring(draft, operands, handover);
    Ok(draft.bind(operation)?.in_ring(ring))
}

/// Takes the variables after so many operands, the order and the modulus. The default order is lex.
pub fn stated_ring(draft: &mut Draft, operands: usize, handover: Handover) -> CallRing {
    // In `groebner(f, g, x, y)` the variables start after the last polynomial.
    let mut start = operands;
    while draft
        .peek(start)
        .is_some_and(|next| next.as_variables().is_none())
    {
        start += 1;
    }
    let variables = draft.take_variables(start);
    if draft.order.is_none() {
        draft.note("the order is lex where none is stated.");
    }
    draft.take_ring(variables, OrderSyntax::Lex, handover)
}

/// Binds an operation that needs a ring of its own only if it is given a modulus.
pub fn with_modulus(draft: &mut Draft, operation: &str) -> Result<Expr> {
    let ring = draft.take_ring(None, OrderSyntax::Lex, Handover::Descending);
    let call = draft.bind(operation)?;
    Ok(if ring.modulus.is_some() {
        call.in_ring(ring)
    } else {
        call
    })
}

/// Binds `gcd` or `lcm` for a system in which they keep a constant factor.
pub fn monic(draft: &mut Draft, operation: &str) -> Result<Expr> {
    draft.warn("This result is monic. SYSTEM may give a constant multiple of it.");
    with_modulus(draft, operation)
}

/// Binds an operation in the variables that its arguments have, as the systems without rings do.
pub fn in_own_variables(draft: &mut Draft, operation: &str) -> Result<Expr> {
    let mut ring = draft.take_ring(None, OrderSyntax::Grevlex, Handover::Unchanged);
    let mut call = draft.bind(operation)?;
    if let Some(own) = call.ring_mut() {
        // Binding has already taken any unknowns.
        ring.variables = own.take().and_then(|own| own.variables).or(ring.variables);
        *own = Some(ring);
    }
    Ok(call)
}

/// Binds `solve` for a system without rings. A field among the arguments only gets a note.
pub fn solve(draft: &mut Draft) -> Result<Expr> {
    if draft.names_ring {
        draft.warn("All the complex solutions are listed, and the real ones come first.");
    }
    in_own_variables(draft, "solve")
}

/// Binds `solve` for a system that lists only the points with coordinates in the field.
pub fn points_in_field(draft: &mut Draft) -> Result<Expr> {
    draft.warn(
        "In characteristic 0 all the complex solutions are listed. \
         SYSTEM lists those in one field.",
    );
    draft.bind("solve")
}

/// Gives the generator of the polynomials of an ideal that have only one variable.
pub fn univariate(draft: &mut Draft, ideal: Expr, variable: &str) -> Result<Expr> {
    let kept = Expr::variable(variable, draft.place);
    Ok(draft
        .call_with(
            "eliminate",
            vec![Argument::positional(ideal), Argument::named("keep", kept)],
        )?
        .item(1))
}

/// Gives the first or the last item of a list, as the system orders it.
pub fn end_item(draft: &mut Draft, is_first: bool, bases_ascend: bool) -> Result<Expr> {
    let list = draft.take()?;
    let is_reversed = bases_ascend && list.sort() == Sort::Basis;
    if is_reversed {
        draft.note(
            "the items of a basis are counted from the least, which is shown last. \
             Here each is monic.",
        );
    }
    Ok(list.item(if is_first == is_reversed { -1 } else { 1 }))
}

/// Makes the ideal that the arguments generate.
pub fn ideal(draft: &mut Draft) -> Result<Expr> {
    let items = std::iter::from_fn(|| draft.take().ok()).collect();
    Ok(draft.list(Bracket::Angle, items))
}

/// Reads `quo(f, g, x)`, which divides as polynomials in x alone.
pub fn divide_in_one_variable(draft: &mut Draft) -> Result<Expr> {
    let variable = draft
        .take_variables(2)
        .ok_or_else(|| draft.refuse("Give the variable as the third argument."))?;
    let ring = draft.take_ring(Some(variable), OrderSyntax::Lex, Handover::Descending);
    Ok(draft.bind("divide")?.in_ring(ring))
}

/// Counts the standard monomials.
pub fn vector_space_dimension(draft: &mut Draft) -> Result<Expr> {
    let monomials = draft.bind("standard_monomials")?;
    draft.call("length", [monomials])
}

/// Makes the pair of the quotient and the remainder of a division by one polynomial.
pub fn quotient_and_remainder(draft: &mut Draft, division: Expr) -> Result<Expr> {
    // The division stands twice in the pair, so one within another would double the work each time.
    let mut divisions = 0;
    division.walk(&mut |inner| divisions += usize::from(inner.sort() == Sort::Division));
    if divisions > 1 {
        return Err(draft.refuse("Give the result of the inner division a name first."));
    }
    Ok(draft.list(
        Bracket::Round,
        vec![division.clone().item(1).item(1), division.item(2)],
    ))
}

/// Binds a call that draws the graph of f, and not its zeros.
pub fn graph(draft: &mut Draft) -> Result<Expr> {
    let functions = draft.take()?;
    if functions.variables().iter().any(|name| name != "x") {
        return Err(
            draft.refuse("Write the function in x, or draw its equation as in plot(y = x^2).")
        );
    }
    let items = match &functions.form {
        Form::List(_, items) => items.clone(),
        _ => vec![functions],
    };
    let equation =
        |f: Expr| Argument::positional(Expr::pair(Form::Equation, Expr::variable("y", f.place), f));
    let arguments = items
        .into_iter()
        .map(equation)
        .chain(std::mem::take(&mut draft.arguments))
        .collect();
    let plot = draft.call_with("plot", arguments)?;
    if draft.ring_variables.iter().any(|name| name == "y") {
        return Ok(plot);
    }
    // The sheet need not have a variable y, and must not gain one.
    let axes = Some(vec!["x".into(), "y".into()]);
    Ok(plot.in_ring(draft.take_ring(axes, OrderSyntax::Grevlex, Handover::Unchanged)))
}

/// `plot(f, ...)` draws the graph of a function of x. With anything else it keeps our meaning.
pub fn plot(draft: &mut Draft) -> Result<Expr> {
    let is_function = |f: &Expr| {
        let is_equation = matches!(&f.form, Form::Call(call) if call.signature.name == "equal")
            || matches!(f.form, Form::Equation(_));
        !is_equation && f.sort().is_scalar() && f.variables().iter().eq(["x"])
    };
    if !draft.peek(0).is_some_and(is_function) {
        return draft.bind("plot");
    }
    let is_number = |at: usize| draft.peek(at).is_some_and(|end| end.sort() == Sort::Number);
    if draft.count() == 3 && is_number(1) && is_number(2) {
        let [function, from, to] = [draft.take()?, draft.take()?, draft.take()?];
        let range = Argument::named("x", Expr::pair(Form::Range, from, to));
        draft
            .arguments
            .extend([Argument::positional(function), range]);
    } else if (1..draft.count())
        .any(|at| draft.peek(at).is_some_and(|other| other.sort().is_scalar()))
    {
        return Err(draft.refuse("Write an equation for each curve, as in plot(y == x^2, y == x)."));
    }
    draft.note("this is the graph of the function, and not the set of its zeros.");
    graph(draft)
}
