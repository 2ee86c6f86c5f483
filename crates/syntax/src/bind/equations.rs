//! What may go wrong in a list of equations: `==` for `=`, and a comma for a decimal point.

use crate::error::{Error, Result};
use crate::place::Place;
use crate::tree::{Expr, Form};

/// Turns the question `f == g` between two polynomials into the equation `f = g`.
pub fn unask(expr: &mut Expr) {
    match &mut expr.form {
        Form::Group(inner) => unask(inner),
        Form::List(_, items) => items.iter_mut().for_each(unask),
        Form::Call(call) if call.signature.name == "equal" => {
            let mut sides = call.arguments.iter().flatten().map(|side| &side.value);
            if let (Some(left), Some(right)) = (sides.next(), sides.next())
                && left.sort().is_scalar()
                && right.sort().is_scalar()
            {
                expr.form = Form::Equation(Box::new([left.clone(), right.clone()]));
            }
        }
        _ => {}
    }
}

/// This is a comma that has digits on both sides, and no space.
pub struct TightComma<'a> {
    place: Place,
    before: &'a str,
    after: &'a str,
}

/// Finds the number that an expression starts or ends with, outside all brackets.
fn outer_number(expr: &Expr, is_end: bool) -> Option<(&str, Place)> {
    let inner = match &expr.form {
        Form::Number(digits) => return Some((digits, expr.place)),
        Form::Sum(parts) | Form::Product(parts) => {
            &if is_end { parts.last() } else { parts.first() }?.1
        }
        Form::Power(pair) | Form::Equation(pair) | Form::Range(pair) => &pair[usize::from(is_end)],
        _ => return None,
    };
    outer_number(inner, is_end)
}

/// Finds out whether only a comma stands between the digits of two expressions.
pub fn comma_between_digits<'a>(left: &'a Expr, right: &'a Expr) -> Option<TightComma<'a>> {
    let (before, before_place) = outer_number(left, true)?;
    let (after, after_place) = outer_number(right, false)?;
    let place = Place {
        from: before_place.to,
        to: after_place.from,
    };
    (place.from + 1 == place.to).then_some(TightComma {
        place,
        before,
        after,
    })
}

impl TightComma<'_> {
    /// Tells whether the digits after the comma start with a needless zero, as in `3,05`.
    pub fn has_leading_zero(&self) -> bool {
        self.after.len() > 1 && self.after.starts_with('0') && !self.after.starts_with("0.")
    }

    /// Adds to an error that this comma may be its cause.
    pub fn blamed(&self, mut error: Error) -> Error {
        let Self {
            place,
            before,
            after,
        } = *self;
        let is_short = before.len() + after.len() < 30;
        let may_group_thousands = after.len() == 3 && before != "0";
        error.message += &match (is_short, may_group_thousands) {
            (false, _) => " A decimal number has a point, and no comma.".into(),
            (true, false) => format!(" If this is a decimal comma, write {before}.{after}."),
            (true, true) => {
                format!(" For a decimal write {before}.{after}, and for thousands {before}{after}.")
            }
        };
        error = error.at(place);
        if !may_group_thousands {
            error.fixed_by("Use a decimal point", place, ".")
        } else if after == "000" {
            error.fixed_by("Remove the comma", place, "")
        } else {
            error
        }
    }

    /// Gives the error for a comma that is probably part of a number.
    pub fn refusal(&self) -> Error {
        let mut error = self.blamed(Error::parse("This comma would split a number in two."));
        error.message += " To keep two items, put a space after it.";
        error
    }
}

fn is_bare_number(expr: &Expr) -> bool {
    match &expr.form {
        Form::Number(_) => true,
        Form::Sum(terms) => matches!(&terms[..], [(_, only)] if is_bare_number(only)),
        _ => false,
    }
}

/// Refuses a comma between digits that leaves a bare number as an equation, or follows a lone 0.
///
/// Unless `are_equations`, the items count as equations only if one of them has an equals sign.
pub fn check_commas(items: &[&Expr], are_equations: bool) -> Result<()> {
    if !are_equations
        && !items
            .iter()
            .any(|item| matches!(item.form, Form::Equation(_)))
    {
        return Ok(());
    }
    for pair in items.windows(2) {
        let Some(comma) = comma_between_digits(pair[0], pair[1]) else {
            continue;
        };
        if comma.before == "0"
            || comma.has_leading_zero()
            || pair.iter().any(|item| is_bare_number(item))
        {
            return Err(comma.refusal());
        }
    }
    Ok(())
}
