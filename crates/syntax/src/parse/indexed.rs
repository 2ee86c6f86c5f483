//! Words whose index is computed: `x_i`, `a_ij`, `x_{i+1}` and `x[i]`.

use super::parser::Parser;
use crate::error::Result;
use crate::lex::characters::greek_letter;
use crate::lex::token::Gap;
use crate::notation::Indexed;
use crate::place::Place;
use crate::scope::{Meaning, Piece};
use crate::tree::{Counting, Expr, Form};

impl Parser<'_> {
    /// Reads the word just taken as factors, if an index in it or after it is computed.
    pub fn indexed_factors(&mut self, word: &str, place: Place) -> Result<Option<Vec<Expr>>> {
        let has_braces = self.mark(0) == Some('_')
            && self.mark(1) == Some('{')
            && !self.conventions().underscore_indexes;
        let has_brackets = self.mark(0) == Some('[')
            && self.gap(0) == Gap::None
            && self.has_for
            && self.number(1).is_none()
            && !self.scope.knows(word)
            && self.scope.numbered(word).next().is_some();
        let Some((parts, rest)) = self.split_at_indices(word) else {
            return Ok(None);
        };
        let has_last_index = (has_braces || has_brackets) && !rest.is_empty();
        if parts.is_empty() && !has_last_index {
            return Ok(None);
        }
        let mut factors = Vec::new();
        for (run, counters) in parts {
            let indices = counters.iter().map(|own| self.index(own, place));
            let indices = indices.collect::<Result<_>>()?;
            self.push_indexed(run, indices, place, &mut factors)?;
        }
        if has_last_index {
            self.at += usize::from(has_braces);
            let indices = self.items()?.0;
            self.push_indexed(rest, indices, self.since(place), &mut factors)?;
        } else {
            self.push_run(rest, place, &mut factors)?;
        }
        Ok(Some(factors))
    }

    /// Splits `2a_ix_jy` into runs that each have counters for an index, and the letters left over.
    fn split_at_indices<'w>(&self, word: &'w str) -> Option<(Vec<IndexedRun<'w>>, &'w str)> {
        let mut parts = Vec::new();
        let mut rest = word;
        while let Some((run, tail)) = rest.split_once('_') {
            let (letters, has_more) = match tail.split_once('_') {
                Some((letters, _)) => (letters, true),
                None => (tail, false),
            };
            let mut counters: Vec<&str> = Vec::new();
            if !has_more && self.scope.is_counter(letters) {
                counters.push(letters);
            } else {
                let each = letters.split_inclusive(|_| true);
                // The last letter before another underscore is the next stem.
                let most = each.clone().count().checked_sub(usize::from(has_more))?;
                let is_index = |own: &&str| self.scope.is_counter(own) || own.parse::<u8>().is_ok();
                counters.extend(each.take(most).take_while(is_index));
            }
            if run.is_empty() || !counters.iter().any(|own| self.scope.is_counter(own)) {
                return None;
            }
            rest = &tail[counters.concat().len()..];
            parts.push((run, counters));
        }
        Some((parts, rest))
    }

    fn index(&mut self, word: &str, place: Place) -> Result<Expr> {
        if self.scope.is_counter(word) {
            self.piece(Piece::whole(word), place)
        } else {
            Ok(Expr::number(word, place))
        }
    }

    /// Adds the factors of a run whose last word takes the indices.
    fn push_indexed(
        &mut self,
        run: &str,
        indices: Vec<Expr>,
        place: Place,
        factors: &mut Vec<Expr>,
    ) -> Result<()> {
        let is_one_word = self.scope.numbered(run).next().is_some()
            || self.scope.bound(run).is_some()
            || greek_letter(run).is_some();
        let last_letter = run.char_indices().last().map_or(0, |(at, _)| at);
        let (before, stem) = run.split_at(if is_one_word { 0 } else { last_letter });
        self.push_run(before, place, factors)?;
        let meanings: Vec<Meaning> = self.scope.numbered(stem).cloned().collect();
        let list = self.scope.bound(stem).filter(|own| own.sort.has_items());
        if let Some(list) = list.filter(|_| meanings.is_empty()).cloned() {
            let item = |list, index| Form::Item(Box::new([list, index]), Counting::FROM_ONE);
            let list = self.name(list, place);
            let items = indices.into_iter();
            factors.push(items.fold(list, |list, index| Expr::new(item(list, index), place)));
            return Ok(());
        }
        let mut names = Vec::new();
        for meaning in meanings {
            if let Meaning::Bound(reference) = meaning {
                names.push(self.name(reference, place));
            }
        }
        self.rings_used
            .extend(self.scope.ring.as_ref().map(|ring| ring.statement));
        let indexed = Indexed {
            stem: stem.into(),
            indices,
            names,
        };
        factors.push(Expr::new(Form::Indexed(indexed.into()), place));
        Ok(())
    }

    fn push_run(&mut self, run: &str, place: Place, factors: &mut Vec<Expr>) -> Result<()> {
        let pieces = self.scope.split(run);
        for piece in pieces.ok_or_else(|| self.not_defined(run, place).at(place))? {
            factors.push(self.piece(piece, place)?);
        }
        Ok(())
    }

    /// Brings in the variables that computed indices spell, where no ring line lists them.
    pub fn add_indexed_variables(&mut self, value: &Expr) -> Result<()> {
        if self.scope.has_ring() {
            return Ok(());
        }
        for word in value.indexed_words()? {
            if !self.scope.knows(&word) {
                self.add_variable(&word);
            }
        }
        Ok(())
    }
}

/// This is a run of letters, with the counters and digits that make the index of its last word.
type IndexedRun<'w> = (&'w str, Vec<&'w str>);
