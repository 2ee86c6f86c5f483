//! The line `seed 7`, and the numbering of the random calls below it.

use super::parser::Parser;
use crate::error::{Error, Result};
use crate::limits::GREATEST_SEED;
use crate::place::Place;
use crate::tree::{Draw, Expr, Form, Seed};

impl Parser<'_> {
    /// Tells whether the statement is meant to set the seed. `seed = 7` defines a name.
    pub fn is_seed_line(&self) -> bool {
        let is_signed = self.mark(1) == Some('-') && self.number(2).is_some();
        self.word(0) == Some("seed")
            && !self.scope.knows("seed")
            && (matches!(self.mark(1), None | Some('(')) || is_signed)
            && self.count('=') == 0
    }

    /// Reads `seed 7` or `seed(7)`, and starts counting the random calls anew.
    pub fn seed_line(&mut self) -> Result<()> {
        self.at += 1;
        let is_bracketed = self.eat('(');
        let place = self.here();
        let value = self.number(0).and_then(|digits| digits.parse().ok());
        let Some(value) = value.filter(|&value| value <= GREATEST_SEED) else {
            let message = "A seed is a whole number of at most 12 digits, as in seed 7.";
            return Err(Error::parse(message).at(place));
        };
        self.at += 1;
        if is_bracketed {
            self.expect(')')?;
        }
        self.finish()?;
        let seed = Seed {
            value,
            place,
            is_written: true,
        };
        self.scope.next_draw = Some(Draw { seed, call: 0 });
        Ok(())
    }

    /// Gives a call of a random operation the next draw.
    pub fn with_draw(&mut self, mut expr: Expr) -> Expr {
        if let Form::Call(call) = &mut expr.form
            && call.signature.is_random
        {
            let seed = Seed {
                value: 1,
                place: Place::point(self.tokens[0].place.from),
                is_written: false,
            };
            let draw = self.scope.next_draw.unwrap_or(Draw { seed, call: 0 });
            call.draw = Some(draw);
            self.scope.next_draw = Some(Draw {
                call: draw.call + 1,
                ..draw
            });
        }
        expr
    }
}
