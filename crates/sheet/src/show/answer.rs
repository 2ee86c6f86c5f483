//! What an operation hands back.

use super::{Show, Written, latex, terms, tex};
use crate::error::{Error, Result};
use crate::object::{Object, Task, VECTOR};
use crate::wire::{Cell, IdealValue, PolynomialValue, Typeset, Value, Verdict, Whole};
use num_traits::ToPrimitive;
use staircase_algebra::{Ideal, Integer, Polynomial, Rational, Ring};

const LONGEST_TEXT: usize = 200_000;

pub struct Answer {
    /// A later statement gets this by the name of the answer.
    pub object: Object,
    /// Unless the object shows itself.
    shown: Option<(Value, Written)>,
    /// This is what the page needs to lay the answer out.
    typeset: Option<Typeset>,
    /// Later statements get this in place of the object that is shown.
    handed_over: Option<Object>,
    /// This is what a student is to find, where the object alone does not say.
    pub task: Option<Task>,
}

impl From<Object> for Answer {
    fn from(object: Object) -> Self {
        Self {
            object,
            shown: None,
            typeset: None,
            handed_over: None,
            task: None,
        }
    }
}

impl From<Polynomial> for Answer {
    fn from(f: Polynomial) -> Self {
        Object::Polynomial(f).into()
    }
}

impl From<Ideal> for Answer {
    fn from(ideal: Ideal) -> Self {
        Object::Ideal(ideal).into()
    }
}

impl From<Integer> for Whole {
    fn from(n: Integer) -> Self {
        n.to_i64()
            .filter(|small| small.unsigned_abs() <= 1 << 53)
            .map_or_else(|| Self::Large(n.to_string()), Self::Small)
    }
}

pub fn strings(polynomials: &[Polynomial]) -> Vec<String> {
    polynomials.iter().map(Show::text).collect()
}

impl Answer {
    pub fn new(object: Object, value: Value, shown: &dyn Show) -> Self {
        Self {
            object,
            shown: Some((
                value,
                Written {
                    text: shown.text(),
                    tex: shown.tex(),
                },
            )),
            typeset: None,
            handed_over: None,
            task: None,
        }
    }

    /// Makes an answer of several lines, each with its label or an empty one.
    pub fn report(object: Object, value: Value, lines: &[(&str, &dyn Show)]) -> Self {
        let text = |(label, part): &(&str, &dyn Show)| {
            if label.is_empty() {
                part.text()
            } else {
                format!("{label}: {}", part.text())
            }
        };
        let tex = |at: usize| match lines[at] {
            ("", part) => part.tex(),
            (label, part) => tex!("{}{}", latex::words(&format!("{label}: ")), part.tex()),
        };
        let text = lines.iter().map(text).collect::<Vec<_>>().join("\n");
        Self {
            object,
            shown: Some((
                value,
                Written {
                    text,
                    tex: latex::join(lines.len(), " \\\\[4pt] ", &tex),
                },
            )),
            typeset: None,
            handed_over: None,
            task: None,
        }
    }

    /// Makes an answer of several lines without labels.
    pub fn lines(object: Object, value: Value, lines: &[Written]) -> Self {
        Self::report(
            object,
            value,
            &lines
                .iter()
                .map(|line| ("", line as &dyn Show))
                .collect::<Vec<_>>(),
        )
    }

    /// Makes the answer for a polynomial in its own ring. `add` puts more fields in its value.
    pub fn polynomial(f: &Polynomial, add: impl FnOnce(&mut PolynomialValue)) -> Self {
        let mut value = polynomial_value(f);
        add(&mut value);
        Self::new(Object::Polynomial(f.clone()), Value::Polynomial(value), f)
    }

    pub fn integer(n: impl Into<Integer>) -> Self {
        let n = Rational::from_integer(n.into());
        Self::new(
            Object::Number(n.clone()),
            Value::Integer {
                value: n.numer().clone().into(),
            },
            &n,
        )
    }

    pub fn verdict(verdict: Verdict) -> Self {
        let word = verdict.value.to_string();
        let task = Task::Truth(verdict.value);
        Self::new(
            Object::Opaque("true or false"),
            Value::Boolean(verdict),
            &word,
        )
        .asking(task)
    }

    pub fn boolean(value: bool) -> Self {
        Self::verdict(Verdict {
            value,
            ..Verdict::default()
        })
    }

    pub fn matrix(rows: &[Vec<Polynomial>]) -> Self {
        let object = Object::matrix(rows);
        let shown = Written {
            text: rows.to_vec().text(),
            tex: latex::matrix(rows),
        };
        Self::new(
            object,
            Value::Matrix {
                rows: rows.iter().map(|row| strings(row)).collect(),
            },
            &shown,
        )
    }

    pub fn with_typeset(self, typeset: impl Into<Option<Typeset>>) -> Self {
        Self {
            typeset: typeset.into(),
            ..self
        }
    }

    /// Typesets a polynomial answer as another polynomial, whose variables have the book's names.
    pub fn typeset_as(mut self, f: Polynomial) -> Self {
        if let Some((_, written)) = &mut self.shown {
            written.tex = f.tex();
        }
        let object = std::mem::replace(&mut self.object, Object::Polynomial(f));
        self.task = Task::of(&object);
        self.handing_over(object)
    }

    /// Says what an exercise on this call asks for.
    pub fn asking(self, task: Task) -> Self {
        Self {
            task: Some(task),
            ..self
        }
    }

    /// Shows the answer as it is, and gives later statements another object.
    pub fn handing_over(self, object: Object) -> Self {
        Self {
            handed_over: Some(object),
            ..self
        }
    }

    /// Gives what the expression around the answer gets.
    pub fn into_object(self) -> Object {
        self.handed_over.unwrap_or(self.object)
    }

    /// Writes an object as its own answer would.
    pub fn written(object: &Object, ring: &Ring) -> Result<Written> {
        Ok(present(object, ring)?.1)
    }

    /// Tells whether the answer is shown as its object alone.
    pub fn is_plain(&self) -> bool {
        self.shown.is_none()
    }

    pub fn into_cell(self, ring: &Ring) -> Result<(Object, Cell)> {
        let (value, Written { mut text, tex }) = match self.shown {
            Some(shown) => shown,
            None => present(&self.object, ring)?,
        };
        let cut = text.char_indices().nth(LONGEST_TEXT).map(|(end, _)| end);
        if let Some(end) = cut {
            text = format!(
                "{} … (abridged: {} more characters)",
                &text[..end],
                text.len() - end
            );
        }
        let is_abridged = cut.is_some() || tex.is_abridged;
        let typeset = match (&value, &self.object) {
            (Value::Polynomial(value), object) => {
                let f = match object {
                    Object::Polynomial(f) => f.clone(),
                    Object::Fact(fact) => fact.equations[0].clone(),
                    number => number.polynomial(ring)?,
                };
                Some(terms::polynomial(&f, value.value.len()))
            }
            (Value::Ideal(value), Object::Ideal(ideal)) => {
                terms::ideal(ideal.generators(), &value.generators, is_abridged)
            }
            (Value::List { .. }, list @ (Object::List('[', items) | Object::Family(items)))
                if !items
                    .iter()
                    .any(|item| matches!(item, Object::List('(', _))) =>
            {
                let variables = used_in_ring(list, ring);
                Some(Typeset::List { variables })
            }
            _ => self.typeset,
        };
        Ok((
            self.handed_over.unwrap_or(self.object),
            Cell {
                text: Some(text),
                latex: Some(tex.source),
                value: Some(value),
                typeset,
                abridged: is_abridged.then_some(true),
                ..Cell::default()
            },
        ))
    }
}

fn used_names(ring: &Ring, polynomials: &[Polynomial]) -> Vec<String> {
    (0..ring.arity())
        .filter(|&x| polynomials.iter().any(|f| f.uses(x)))
        .map(|x| ring.names()[x].clone())
        .collect()
}

/// Gives the variables of the ring that occur in an object, whose polynomials may belong to other
/// rings.
fn used_in_ring(object: &Object, ring: &Ring) -> Vec<String> {
    let mut is_used = vec![false; ring.arity()];
    object.visit(&mut |f| {
        for name in used_names(f.ring(), std::slice::from_ref(f)) {
            if let Some(x) = ring.index_of(&name) {
                is_used[x] = true;
            }
        }
    });
    let used = (0..ring.arity()).filter(|&x| is_used[x]);
    used.map(|x| ring.names()[x].clone()).collect()
}

fn polynomial_value(f: &Polynomial) -> PolynomialValue {
    PolynomialValue {
        value: f.text(),
        variables: used_names(f.ring(), std::slice::from_ref(f)),
        ..Default::default()
    }
}

fn present(object: &Object, ring: &Ring) -> Result<(Value, Written)> {
    Ok(match object {
        Object::Number(_) => present(&Object::Polynomial(object.polynomial(ring)?), ring)?,
        Object::Polynomial(f) => {
            let value = polynomial_value(f);
            let text = value.value.clone();
            (Value::Polynomial(value), Written { text, tex: f.tex() })
        }
        Object::Fact(fact) => match &fact.equations[..] {
            [equation] => present(&Object::Polynomial(equation.clone()), ring)?,
            equations => present(&equations.into(), ring)?,
        },
        Object::Family(items) | Object::Division(items) => present_list('[', items, ring)?,
        Object::Fraction(f) => {
            let value = Value::Fraction {
                numerator: f.numerator().text(),
                denominator: f.denominator().text(),
            };
            (
                value,
                Written {
                    text: f.text(),
                    tex: f.tex(),
                },
            )
        }
        Object::Ideal(ideal) => {
            let generators = strings(ideal.generators());
            let variables = used_names(ideal.ring(), ideal.generators());
            let text = if generators.is_empty() {
                ideal.text()
            } else {
                format!("<{}>", generators.join(", "))
            };
            (
                Value::Ideal(IdealValue {
                    generators,
                    variables,
                    proved: None,
                }),
                Written {
                    text,
                    tex: ideal.tex(),
                },
            )
        }
        Object::List(bracket, items) => present_list(*bracket, items, ring)?,
        Object::ProjectivePoint(_) => {
            let coordinates = Object::List('(', object.items()?).polynomials(ring)?;
            let value = Value::ProjectivePoint {
                coordinates: strings(&coordinates),
            };
            (value, super::tuple(&coordinates, " : "))
        }
        Object::Polygon(corners) => present_list('[', corners, ring)?,
        Object::Parametrization(own) => super::points::parametrization(own),
        Object::Variety(ideal) => {
            let equations = strings(ideal.generators());
            (Value::Variety { equations }, super::variety(ideal))
        }
        Object::Text(_)
        | Object::Region(_)
        | Object::Range(_)
        | Object::Question(_)
        | Object::Reply(_)
        | Object::Opaque(_) => {
            return Err(Error::mismatch(format!(
                "This is {}, which cannot stand here.",
                object.describe()
            )));
        }
    })
}

fn present_list(bracket: char, items: &[Object], ring: &Ring) -> Result<(Value, Written)> {
    let mut parts = Vec::new();
    for item in items {
        ring.budget().check()?;
        parts.push(present(item, ring)?);
    }
    let (values, written): (Vec<Value>, Vec<Written>) = parts.into_iter().unzip();
    let row = |value: Value| {
        if let Value::List { items, .. } = value {
            Some(items)
        } else {
            None
        }
    };
    let is_flat = |item: &Object| match item {
        Object::List('[' | VECTOR, row) => !row.iter().any(Object::is_collection),
        _ => false,
    };
    if let Some(rows) = values.into_iter().map(row).collect::<Option<Vec<_>>>()
        && !rows.is_empty()
        && items.iter().all(is_flat)
        && rows.iter().all(|row| row.len() == rows[0].len())
    {
        let entries = |item: &Object| match item {
            Object::List(_, row) => row
                .iter()
                .map(|entry| Ok(present(entry, ring)?.1))
                .collect(),
            _ => Ok(Vec::new()),
        };
        let tex = latex::matrix(
            &items
                .iter()
                .map(entries)
                .collect::<Result<Vec<Vec<Written>>>>()?,
        );
        return Ok((
            Value::Matrix { rows },
            Written {
                text: written.text(),
                tex,
            },
        ));
    }
    let shown = match bracket {
        '(' => Written {
            text: format!("({})", super::joined_text(&written)),
            tex: latex::bracketed(latex::joined(&written)),
        },
        _ => Written {
            text: written.text(),
            tex: written.tex(),
        },
    };
    Ok((
        Value::List {
            items: written.into_iter().map(|item| item.text).collect(),
            degrees: None,
        },
        shown,
    ))
}
