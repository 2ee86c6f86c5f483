//! Lists such as `[x_i - x_j for i in 1..3 for j in 1..3 if i < j]`.

use super::parser::Parser;
use crate::bind::equations;
use crate::error::{Error, Result};
use crate::lex::token::DOTS;
use crate::notation::{Clause, Comprehension, Counter};
use crate::scope::{Entry, Meaning};
use crate::tree::{Expr, Form, Sort};
use std::rc::Rc;

const KEYWORDS: &str = "for if and or";

impl Parser<'_> {
    /// Reads an item of a list or an argument of a call. It may be a comprehension.
    pub fn item_or_comprehension(&mut self) -> Result<Expr> {
        let Some(first_clause) = self.first_clause() else {
            let item = self.expression()?;
            return self.chained(item);
        };
        let mut hidden = Vec::new();
        let depth = self.depth;
        let read = self.with_keywords(KEYWORDS, |parser| {
            parser.comprehension(first_clause, &mut hidden)
        });
        self.depth = depth;
        for (name, earlier) in hidden.into_iter().rev() {
            self.scope.restore(&name, earlier);
        }
        read
    }

    /// Finds the `for k in` of the item that starts here.
    fn first_clause(&self) -> Option<usize> {
        if !self.has_for || self.scope.knows("for") {
            return None;
        }
        let mut depth = 0;
        for ahead in 0.. {
            let token = self.peek(ahead)?;
            depth += token.nesting();
            if depth < 0 || (depth == 0 && token.mark() == Some(',')) {
                break;
            }
            if depth == 0 && token.word() == Some("for") && self.is_in(ahead + 2) {
                return Some(self.at + ahead);
            }
        }
        None
    }

    fn is_in(&self, ahead: usize) -> bool {
        self.word(ahead) == Some("in") || self.mark(ahead) == Some('∈')
    }

    /// Reads the clauses first, since the item needs their counters. `hidden` gets what the name of
    /// each counter meant before.
    fn comprehension(
        &mut self,
        first_clause: usize,
        hidden: &mut Vec<(String, Option<Entry>)>,
    ) -> Result<Expr> {
        let start = self.here();
        let first_token = std::mem::replace(&mut self.at, first_clause);
        let mut clauses = Vec::new();
        while let Some(keyword @ ("for" | "if")) = self.word(0) {
            self.descend()?;
            self.at += 1;
            clauses.push(match keyword {
                "for" => self.for_clause(hidden)?,
                _ => Clause::If(self.condition()?),
            });
        }
        let place = self.since(start);
        let end = std::mem::replace(&mut self.at, first_token);
        if first_token == first_clause {
            return Err(self.expected("an item before for, as in [x^k for k in 1..3]"));
        }
        let mut item = self.expression()?;
        if self.at != first_clause {
            return Err(self.expected("for"));
        }
        equations::unask(&mut item);
        self.at = end;
        self.unbracketed.push(place);
        let comprehension = Comprehension { item, clauses };
        Ok(Expr::new(Form::Comprehension(comprehension.into()), place))
    }

    fn for_clause(&mut self, hidden: &mut Vec<(String, Option<Entry>)>) -> Result<Clause> {
        let name = self.word(0).filter(|_| self.is_in(1));
        let name = name.ok_or_else(|| self.expected("one name and in, as in for k in 1..3"))?;
        self.at += 2;
        let source = self.source()?;
        let sort = match &source.form {
            Form::Range(_) => Sort::Number,
            _ => source.sort().item(None),
        };
        let counter = Counter {
            name: name.into(),
            sort,
        };
        let earlier = self.scope.define(name, Meaning::Counter(Rc::new(counter)));
        hidden.push((name.into(), earlier));
        Ok(Clause::For(name.into(), source))
    }

    /// Reads what a counter runs over.
    fn source(&mut self) -> Result<Expr> {
        if self.word(0) == Some("range") && !self.scope.knows("range") {
            return self.python_range();
        }
        let first = self.sum()?;
        if self.eat(DOTS) {
            return Ok(Expr::pair(Form::Range, first, self.sum()?));
        }
        // Sage and Magma put a range in brackets.
        let inner = match &first.ungrouped().form {
            Form::List(_, items) if items.len() == 1 => &items[0],
            _ => first.ungrouped(),
        };
        Ok(match inner.form {
            Form::Range(_) => inner.clone(),
            _ => first,
        })
    }

    /// Reads `range(n)` or `range(m, n)`, which stop before n.
    fn python_range(&mut self) -> Result<Expr> {
        let start = self.here();
        self.at += 1;
        let (ends, _) = self.items()?;
        let place = self.since(start);
        let (from, past) = match &ends[..] {
            [past] => (Expr::number(0, place), past.clone()),
            [from, past] => (from.clone(), past.clone()),
            _ => return Err(Error::unsupported("A range has two ends, as in 1..5.").at(place)),
        };
        let last = Form::Sum(vec![(false, past), (true, Expr::number(1, place))]);
        let ends = Box::new([from, Expr::new(last, place)]);
        Ok(Expr::new(Form::Range(ends), place))
    }
}
