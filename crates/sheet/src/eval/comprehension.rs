//! Comprehensions, with their counters, computed indices and conditions.

use super::arithmetic;
use super::evaluator::Evaluator;
use super::names::variable;
use super::solutions::Points;
use crate::error::{Error, Result};
use crate::object::{Inequality, Object, Region};
use num_traits::{ToPrimitive, Zero};
use staircase_algebra::Rational;
use staircase_syntax::limits::MAX_COUNTER_VALUES;
use staircase_syntax::{
    self as syntax, Clause, Comparison, Comprehension, Draw, Expr, Form, Indexed, Relation,
    is_same_word,
};
use std::rc::Rc;

impl Evaluator<'_> {
    pub(super) fn comprehension(&mut self, comprehension: &Comprehension) -> Result<Object> {
        let mut items = Vec::new();
        self.run_clauses(&comprehension.clauses, &mut |evaluator| {
            items.push(evaluator.object(&comprehension.item)?);
            Ok(())
        })?;
        Object::list('[', items)
    }

    /// Calls `visit` once for each way to give the counters their values.
    pub fn run_clauses(
        &mut self,
        clauses: &[Clause],
        visit: &mut dyn FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        match clauses.split_first() {
            None => visit(self)?,
            Some((Clause::If(condition), rest)) => {
                if self.without_denominators(|evaluator| evaluator.passes(condition))? {
                    self.run_clauses(rest, visit)?;
                }
            }
            Some((Clause::For(name, source), rest)) => {
                let values = self.without_denominators(|evaluator| evaluator.values_of(source));
                for value in values.map_err(|error| error.at(source.place))?.iter() {
                    self.counters.push((name.clone(), value.clone()));
                    let outcome = self.run_clauses(rest, visit);
                    self.counters.pop();
                    outcome?;
                }
            }
        }
        Ok(())
    }

    /// Lists the values that a counter takes.
    fn values_of(&mut self, source: &Expr) -> Result<Rc<[Object]>> {
        let values: Rc<[Object]> = match self.object(source)? {
            Object::Range(ends) => {
                let range =
                    whole(&ends[0], "the end of a range")?..=whole(&ends[1], "the end of a range")?;
                if range.end().saturating_sub(*range.start()) >= MAX_COUNTER_VALUES as i64 {
                    return Err(syntax::Error::too_many_values().into());
                }
                range
                    .map(|k| Object::Number(Rational::from_integer(k.into())))
                    .collect()
            }
            Object::Variety(ideal) => {
                let points = Points::of(&ideal)?;
                (0..points.count())
                    .map(|at| self.solution(&points, at))
                    .collect::<Result<_>>()?
            }
            list => list.items()?,
        };
        self.counted += values.len();
        if self.counted > MAX_COUNTER_VALUES {
            return Err(syntax::Error::too_many_values().into());
        }
        Ok(values)
    }

    /// Mixes the values of the counters into a draw, so that each item gets a value of its own.
    pub(super) fn draw_for_item(&self, mut draw: Draw) -> Draw {
        const FNV_PRIME: u64 = 0x100_0000_01b3;
        for (_, value) in &self.counters {
            let text = match value.number() {
                Some(number) => number.to_string(),
                None => {
                    let entries = value.polynomials(&self.ring).unwrap_or_default();
                    entries.iter().map(|f| format!("{f},")).collect()
                }
            };
            for byte in text.bytes().chain([b';']) {
                draw.call = (draw.call ^ u64::from(byte)).wrapping_mul(FNV_PRIME);
            }
        }
        draw
    }

    pub(super) fn counter(&self, name: &str) -> Result<Object> {
        let (_, value) = self
            .counters
            .iter()
            .rfind(|(own, _)| own == name)
            .ok_or_else(|| {
                Error::unsupported(format!(
                    "The counter {name} cannot be used here. Write out each item."
                ))
            })?;
        Ok(value.clone())
    }

    pub(super) fn indexed(&mut self, indexed: &Indexed) -> Result<Object> {
        let mut values = Vec::new();
        for index in &indexed.indices {
            let value = whole(&self.object(index)?, "an index");
            values.push(value.map_err(|error| error.at(index.place))?);
        }
        let word = indexed.word(&values);
        for name in &indexed.names {
            if let Form::Name(reference) = &name.form
                && is_same_word(&reference.name, &word)
            {
                return self.earlier_value(reference);
            }
        }
        variable(&self.ring, &word).map(Object::Polynomial)
    }

    fn passes(&mut self, condition: &Expr) -> Result<bool> {
        let Form::Condition(choices) = &condition.form else {
            return Err(Error::mismatch("A comparison is needed here.").at(condition.place));
        };
        // A comparison is made only if those before it leave the answer open.
        'choices: for comparisons in choices {
            for comparison in comparisons {
                if !self.holds(comparison)? {
                    continue 'choices;
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    fn holds(&mut self, comparison: &Comparison) -> Result<bool> {
        let Inequality {
            difference,
            relation,
        } = self.inequality(comparison)?;
        let is_ordered =
            matches!(difference, Object::Number(_)) || self.ring.field().characteristic() == 0;
        match (difference.number(), relation) {
            (Some(number), _) if is_ordered => Ok(relation.holds(number.cmp(&Rational::zero()))),
            (number, Relation::Equal) => Ok(number.is_some_and(|own| own.is_zero())),
            (number, Relation::Unequal) => Ok(number.is_none_or(|own| !own.is_zero())),
            _ => {
                let [left, right] = &comparison.sides;
                let message = format!("{} compares only rational numbers.", relation.spelling());
                Err(Error::mismatch(message).at(left.place.through(right.place)))
            }
        }
    }

    fn inequality(&mut self, Comparison { sides, relation }: &Comparison) -> Result<Inequality> {
        let mut terms = Vec::new();
        for (is_right, side) in [false, true].into_iter().zip(sides) {
            let value = self.object(side)?;
            if !matches!(
                value,
                Object::Number(_) | Object::Polynomial(_) | Object::Fraction(_)
            ) {
                return Err(value.mismatch("a number or a polynomial").at(side.place));
            }
            terms.push((is_right, value));
        }
        Ok(Inequality {
            difference: arithmetic::sum(&terms, &self.ring)?,
            relation: *relation,
        })
    }

    pub(super) fn region(&mut self, choices: &[Vec<Comparison>]) -> Result<Object> {
        let mut evaluated = Vec::new();
        for comparisons in choices {
            let inequalities = comparisons.iter().map(|own| self.inequality(own));
            evaluated.push(inequalities.collect::<Result<_>>()?);
        }
        Ok(Object::Region(Region { choices: evaluated }.into()))
    }
}

fn whole(object: &Object, role: &str) -> Result<i64> {
    let number = object.number().filter(|own| own.is_integer());
    let number =
        number.ok_or_else(|| Error::mismatch(format!("A whole number is needed as {role}.")))?;
    number
        .numer()
        .to_i64()
        .ok_or_else(|| Error::limit(format!("This number is too large for {role}.")))
}
