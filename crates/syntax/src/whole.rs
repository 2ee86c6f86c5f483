//! Whole numbers that the reader works out itself.
//!
//! Without a ring line, the variables of a sheet are those that occur in it. So the reader must
//! find which variables `x_i` stands for, before anything is computed.

use crate::error::{Error, Result};
use crate::limits::{MAX_COUNTER_VALUES, MAX_VARIABLES};
use crate::notation::{Clause, Comparison};
use crate::tree::{Expr, Form};
use std::collections::BTreeSet;

/// These are the counters in force, the innermost last. One over a list has no known value.
type Values<'a> = Vec<(&'a str, Option<i64>)>;

impl Expr {
    /// Gives the value, if that is a whole number that takes only sums, products and powers.
    pub(crate) fn whole(&self) -> Option<i64> {
        whole(self, &Vec::new())
    }

    /// Lists the words that the computed indices of the expression spell.
    pub(crate) fn indexed_words(&self) -> Result<BTreeSet<String>> {
        let mut search = Search::default();
        search.visit(self)?;
        Ok(search.words)
    }
}

fn whole(expr: &Expr, values: &Values) -> Option<i64> {
    match &expr.ungrouped().form {
        Form::Number(digits) => digits.parse().ok(),
        Form::Name(reference) => reference.whole,
        Form::Counter(counter) => values.iter().rfind(|(name, _)| *name == counter.name)?.1,
        Form::Sum(terms) => terms.iter().try_fold(0_i64, |sum, (is_negative, term)| {
            let sign = if *is_negative { -1 } else { 1 };
            sum.checked_add(whole(term, values)?.checked_mul(sign)?)
        }),
        Form::Product(factors) => factors
            .iter()
            .try_fold(1_i64, |product, (divides, factor)| {
                product.checked_mul(whole(factor, values).filter(|_| !divides)?)
            }),
        Form::Power(pair) => {
            whole(&pair[0], values)?.checked_pow(whole(&pair[1], values)?.try_into().ok()?)
        }
        _ => None,
    }
}

fn passes(condition: &Expr, values: &Values) -> Option<bool> {
    let Form::Condition(choices) = &condition.form else {
        return None;
    };
    let holds = |Comparison { sides, relation }: &Comparison| {
        Some(relation.holds(whole(&sides[0], values)?.cmp(&whole(&sides[1], values)?)))
    };
    let mut is_passed = false;
    for comparisons in choices {
        let verdicts: Vec<bool> = comparisons.iter().map(holds).collect::<Option<_>>()?;
        is_passed |= !verdicts.contains(&false);
    }
    Some(is_passed)
}

fn has_index(expr: &Expr) -> bool {
    let mut is_found = false;
    expr.walk(&mut |inner| is_found |= matches!(inner.form, Form::Indexed(_)));
    is_found
}

#[derive(Default)]
struct Search<'a> {
    values: Values<'a>,
    words: BTreeSet<String>,
    steps: usize,
}

impl<'a> Search<'a> {
    fn visit(&mut self, expr: &'a Expr) -> Result<()> {
        for part in outermost_parts(expr) {
            match &part.form {
                Form::Comprehension(comprehension) if has_index(part) => {
                    self.run(&comprehension.clauses, &comprehension.item)?;
                }
                Form::Indexed(indexed) if indexed.names.is_empty() => {
                    let values = indexed.indices.iter().map(|own| whole(own, &self.values));
                    let values: Vec<i64> = values
                        .collect::<Option<_>>()
                        .ok_or_else(|| needs_ring(part))?;
                    if values.iter().all(|&value| value >= 0) {
                        self.words.insert(indexed.word(&values));
                    }
                }
                _ => {}
            }
            if self.words.len() > MAX_VARIABLES {
                return Err(Error::too_many_variables().at(part.place));
            }
        }
        Ok(())
    }

    fn run(&mut self, clauses: &'a [Clause], item: &'a Expr) -> Result<()> {
        match clauses.split_first() {
            None => self.visit(item),
            Some((Clause::If(condition), rest)) => match passes(condition, &self.values) {
                Some(true) => self.run(rest, item),
                Some(false) => Ok(()),
                None => Err(needs_ring(condition)),
            },
            Some((Clause::For(name, source), rest)) => {
                self.visit(source)?;
                for value in self.values_of(source)? {
                    self.values.push((name, value));
                    self.run(rest, item)?;
                    self.values.pop();
                }
                Ok(())
            }
        }
    }

    fn values_of(&mut self, source: &Expr) -> Result<Vec<Option<i64>>> {
        let values: Vec<Option<i64>> = match &source.form {
            Form::Range(ends) => match ends.each_ref().map(|end| whole(end, &self.values)) {
                [Some(from), Some(to)] => {
                    (from..=to).take(MAX_COUNTER_VALUES + 1).map(Some).collect()
                }
                _ => vec![None],
            },
            Form::List(_, items) => items.iter().map(|own| whole(own, &self.values)).collect(),
            _ => vec![None],
        };
        self.steps += values.len();
        if self.steps > MAX_COUNTER_VALUES {
            return Err(Error::too_many_values().at(source.place));
        }
        Ok(values)
    }
}

/// Lists the comprehensions and indexed words that lie in no other comprehension.
fn outermost_parts(expr: &Expr) -> Vec<&Expr> {
    let mut parts: Vec<&Expr> = Vec::new();
    let mut inner_nodes = 0;
    expr.walk(&mut |node| match &node.form {
        _ if inner_nodes > 0 => inner_nodes -= 1,
        Form::Comprehension(comprehension) => {
            parts.push(node);
            for part in comprehension.parts() {
                part.walk(&mut |_| inner_nodes += 1);
            }
        }
        Form::Indexed(_) => parts.push(node),
        _ => {}
    });
    parts
}

fn needs_ring(expr: &Expr) -> Error {
    Error::name(
        "Which variables are meant depends on a computed value. \
         List them in a ring line above, as in ring QQ[x1..x5].",
    )
    .at(expr.place)
}
