//! Sums and products in which one operand is an ideal or a ring.

use super::parser::Parser;
use crate::error::{Error, Result};
use crate::tree::{Bracket, Expr, Form};

impl Parser<'_> {
    /// In the other systems, `I + f` gives an ideal one more generator.
    pub fn read_terms_as_ideals(&self, terms: &mut [(bool, Expr)]) {
        let has_ideal = terms.len() > 1 && terms.iter().any(|(_, term)| term.sort().is_ideal());
        // In `f + g + I`, the polynomials are added up first.
        if self.dialect.is_own()
            || !has_ideal
            || !(terms.len() == 2 || terms[0].1.sort().is_ideal())
        {
            return;
        }
        for (is_subtracted, term) in terms {
            if !*is_subtracted && term.sort().is_scalar() {
                *term = generated_by(term.clone());
            }
        }
    }

    /// Takes the `*R` of Sage's `(f, g)*R`, if that comes next.
    pub fn eat_times_ring(&mut self) -> bool {
        if !self.conventions().is_python || self.mark(0) != Some('*') {
            return false;
        }
        let ring = self.word(1).and_then(|word| self.scope.declared_ring(word));
        let is_whole_factor = self.number(2).is_none() && !matches!(self.mark(2), Some('.' | '('));
        let Some(ring) = ring.filter(|_| is_whole_factor) else {
            return false;
        };
        self.rings_used.insert(ring.statement);
        self.at += 2;
        true
    }
}

/// Makes the ideal that a polynomial or the items of a list generate.
pub fn generated_by(generators: Expr) -> Expr {
    let place = generators.place;
    let items = match generators.form {
        Form::List(_, items) => items,
        _ => vec![generators],
    };
    Expr::new(Form::List(Bracket::Angle, items), place)
}

/// Refuses `R/I` while reading, so that an undefined R does not become a variable of the sheet.
pub fn refuse_as_divisor(divisor: &Expr) -> Result<()> {
    if !divisor.sort().is_collection() || divisor.sort().is_matrix() {
        return Ok(());
    }
    let message = "Ideals do not divide. For I : J, write quotient(I, J).";
    Err(Error::mismatch(message).at(divisor.place))
}
