//! What follows an operand and binds to it: a method, an index or values for its variables.

use super::call::Typed;
use super::parser::Parser;
use super::word::is_wrapper;
use crate::error::{Error, Result};
use crate::lex::token::Gap;
use crate::place::Place;
use crate::tree::{Bracket, Counting, Expr, Form, Handover, Sort};

impl Parser<'_> {
    /// Reads all the postfixes of an operand. The caller restores `depth`.
    pub fn postfixes(&mut self, mut base: Expr) -> Result<Expr> {
        loop {
            base = match self.mark(0) {
                Some('.') if self.word(1).is_some() => self.method(base)?,
                Some('[') if self.is_at_index(&base) => self.square_index(base)?,
                // Macaulay2's `I_*` is the list of generators.
                Some('_') if self.conventions().underscore_indexes && self.mark(1) == Some('*') => {
                    self.at += 2;
                    Expr {
                        place: self.since(base.place),
                        ..base
                    }
                }
                Some('_' | '#') if self.conventions().underscore_indexes => {
                    self.marked_index(base)?
                }
                Some('(')
                    if self.is_at_named_values()
                        && !matches!(base.form, Form::Number(_) | Form::Variable(_)) =>
                {
                    self.substitution(base)?
                }
                // Python has no product without a sign, so `f.diff(x)(1, 2)` is a value.
                Some('(')
                    if self.conventions().is_python
                        && matches!(base.form, Form::Call(_) | Form::Item(..))
                        && self.gap(0) == Gap::None =>
                {
                    self.applied(base, "This", &[])?
                }
                _ => return Ok(base),
            };
            self.descend()?;
        }
    }

    /// Reads Sage's `I.groebner_basis()`, or SymPy's `G.exprs`.
    fn method(&mut self, base: Expr) -> Result<Expr> {
        self.at += 1;
        let place = self.here();
        let word = self.word(0).unwrap_or_default();
        self.at += 1;
        let start = base.place;
        let mut typed = Typed::of(vec![base]);
        if self.mark(0) != Some('(') && (self.dialect.is_own() || !is_wrapper(word, self.context()))
        {
            return Err(
                Error::parse("A dot does not multiply here: write * or nothing.").at(place),
            );
        }
        if !self.is_callable(word) {
            return Err(self.not_an_operation(word, place));
        }
        if crate::lex::token::is_among(word, self.dialect.missing) {
            return Err(Error::unsupported(format!(
                "{word} is unsupported. Help lists the operations."
            ))
            .at(place));
        }
        if self.mark(0) == Some('(') {
            self.arguments(word, &mut typed)?;
        }
        self.finish_call(word, typed, self.since(start))
    }

    fn is_at_index(&self, base: &Expr) -> bool {
        let is_number = self.number(1).is_some() && self.mark(2) == Some(']');
        self.gap(0) < Gap::Break && (is_number || base.sort().has_items())
    }

    /// Reads `G[1]`, or Mathematica's `G[[1]]` and `G[[1, 2]]`.
    fn square_index(&mut self, mut list: Expr) -> Result<Expr> {
        let is_doubled = self.conventions().is_wolfram && self.mark(1) == Some('[');
        self.at += usize::from(is_doubled);
        let (indices, _) = self.items()?;
        if is_doubled {
            self.expect(']')?;
        }
        let place = self.since(list.place);
        if indices.is_empty() {
            return Err(Error::parse("An index is missing between these brackets.").at(place));
        }
        for index in indices {
            self.descend()?;
            // Macaulay2 has no such index, so there it keeps Staircase's meaning.
            list = if self.conventions().underscore_indexes {
                Expr::new(
                    Form::Item(Box::new([list, index]), Counting::FROM_ONE),
                    place,
                )
            } else {
                self.item(list, index, place)
            };
        }
        Ok(list)
    }

    /// Reads Macaulay2's `(gens G)_0`, `G#0`, and `M_(0,1)` for a matrix of one row.
    fn marked_index(&mut self, list: Expr) -> Result<Expr> {
        self.at += 1;
        let start = self.here();
        let is_negative = self.eat('-');
        let mut index = self.nested(Self::atom)?;
        if is_negative {
            index = Expr::new(Form::Sum(vec![(true, index)]), self.since(start));
        }
        if let Form::List(Bracket::Round, pair) = &index.form
            && let [row, column] = &pair[..]
            && row.as_count() == Some(0)
            && list.sort().is_ideal()
        {
            index = column.clone();
        }
        let place = self.since(list.place);
        Ok(self.item(list, index, place))
    }

    /// Takes an item as the dialect counts.
    pub fn item(&mut self, list: Expr, index: Expr, place: Place) -> Expr {
        let sort = list.sort();
        let first = self.conventions().first_index;
        // Singular's `sat` and Sage's `saturation` give a pair, whose first item is the ideal.
        let gives_pairs = self.conventions().has_typed_names || self.conventions().is_python;
        if gives_pairs && index.as_count() == Some(first as usize) && is_saturation(&list) {
            self.note_dialect("the first item of a saturation is the ideal.");
            return Expr { place, ..list };
        }
        let is_reversed = self.conventions().bases_ascend && sort == Sort::Basis;
        if first == 0 {
            self.note_dialect("items are counted from 0.");
        }
        if is_reversed {
            self.note_dialect(
                "the items of a basis are counted from the least, which is shown last. \
                 Here each is monic.",
            );
        }
        let handover = list.call_ring().map(|ring| ring.handover);
        if sort == Sort::Basis && handover == Some(Handover::Ascending) {
            self.note_dialect(
                "the items of a basis are counted from the least, which is shown last.",
            );
        }
        if sort == Sort::Components && !self.dialect.is_own() {
            self.note(format!(
                "{} may list the components in another order.",
                self.dialect.title
            ));
        }
        Expr::new(
            Form::Item(Box::new([list, index]), Counting { first, is_reversed }),
            place,
        )
    }
}

/// Tells whether an expression is a call of `saturate`, or a name for the pair that it gives.
fn is_saturation(expr: &Expr) -> bool {
    match &expr.form {
        Form::Call(call) => call.signature.name == "saturate",
        Form::Name(reference) => reference.is_wrapped,
        _ => false,
    }
}
