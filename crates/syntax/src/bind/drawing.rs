//! The arguments of a picture, as a textbook or another system writes them.

use super::{Binder, equations};
use crate::tree::{Argument, Bracket, Expr, Form, Sort};

const AXES: [&str; 3] = ["x", "y", "z"];
const PARAMETER: &str = "t";

impl Binder<'_> {
    /// Reads `(x, -2, 2)` and a bare `-2..2` as the ranges of axes.
    pub(super) fn take_ranges(&mut self) {
        let mut arguments = std::mem::take(&mut self.positional).into_iter();
        self.positional.extend(arguments.next());
        let mut unnamed_axes = AXES.into_iter();
        for argument in arguments {
            let range = match &argument.value.form {
                Form::Range(_) => unnamed_axes
                    .next()
                    .map(|axis| (axis, argument.value.clone())),
                _ => listed_range(&argument.value),
            };
            let Some((axis, value)) = range else {
                self.positional.push(argument);
                continue;
            };
            // A range that was typed with its name wins.
            if !self
                .named
                .iter()
                .any(|named| named.name.as_deref() == Some(axis))
            {
                self.named.push(Argument {
                    name: Some(axis.into()),
                    value,
                    place: argument.place,
                });
            }
        }
    }

    /// Reads `x = t^2, y = t^3` as one parametric curve.
    pub(super) fn join_coordinates(&mut self) {
        for argument in self.positional.iter_mut() {
            equations::unask(&mut argument.value);
        }
        let with_axes = self.positional.iter().zip(AXES);
        let coordinates: Vec<Expr> = with_axes
            .map_while(|(argument, axis)| coordinate(&argument.value, axis))
            .collect();
        let count = coordinates.len();
        if count < 2
            || coordinates
                .iter()
                .all(|coordinate| coordinate.variables().is_empty())
        {
            return;
        }
        let place = self.positional[0]
            .place
            .through(self.positional[count - 1].place);
        let curve = Expr::new(Form::List(Bracket::Round, coordinates), place);
        self.positional
            .splice(..count, [Argument::positional(curve)]);
    }
}

/// Reads `(x, -2, 2)` as an axis and its range.
fn listed_range(expr: &Expr) -> Option<(&'static str, Expr)> {
    let Form::List(_, items) = &expr.form else {
        return None;
    };
    let [variable, from, to] = &items[..] else {
        return None;
    };
    let name = variable.as_variable()?;
    let axis = AXES.into_iter().find(|axis| *axis == name)?;
    let has_numbers = from.sort() == Sort::Number && to.sort() == Sort::Number;
    let range = Form::Range(Box::new([from.clone(), to.clone()]));
    has_numbers.then(|| (axis, Expr::new(range, expr.place)))
}

/// Gives the right side of `axis = f(t)`.
fn coordinate(expr: &Expr, axis: &str) -> Option<Expr> {
    let Form::Equation(sides) = &expr.form else {
        return None;
    };
    let is_in_parameter = sides[1].variables().iter().all(|name| name == PARAMETER);
    (sides[0].as_variable()? == axis && is_in_parameter).then(|| sides[1].clone())
}
