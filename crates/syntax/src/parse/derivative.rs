//! Derivatives in Leibniz's notation: `d/dx f`, `df/dx`, `∂²f/∂x∂y` and their forms in LaTeX.

use super::parser::Parser;
use crate::bind::too_many_derivatives;
use crate::error::{Error, Result};
use crate::lex::token::{FRACTION, Gap, closer};
use crate::limits::MAX_DERIVATIVES;
use crate::place::Place;
use crate::scope::Piece;
use crate::tree::{Argument, Expr};

/// This is a derivative as its tokens spell it.
struct Leibniz<'a> {
    /// This is the 2 of `d^2`.
    order: usize,
    /// This is the f of `df/dx`.
    subject: Option<Subject<'a>>,
    /// Each variable comes with how often it is taken.
    variables: Vec<(&'a str, usize)>,
    /// The notation takes this many tokens.
    length: usize,
}

enum Subject<'a> {
    Word(&'a str),
    /// A bracket opens this many tokens ahead.
    Bracket(usize),
}

/// The scanner looks ahead of the parser, which moves only once the whole notation is seen.
struct Scanner<'p, 'a> {
    parser: &'p Parser<'a>,
    ahead: usize,
}

impl<'a> Scanner<'_, 'a> {
    fn eat(&mut self, mark: char) -> bool {
        let is_found = self.parser.mark(self.ahead) == Some(mark);
        self.ahead += usize::from(is_found);
        is_found
    }

    /// Takes `∂` or a word that starts with d, and gives the rest of that word.
    fn sign(&mut self) -> Option<&'a str> {
        if self.eat('∂') {
            return Some("");
        }
        let word = self.parser.word(self.ahead)?;
        let rest = word
            .strip_prefix('d')
            .filter(|rest| rest.is_empty() || !self.parser.scope.knows(word))?;
        self.ahead += 1;
        Some(rest)
    }

    fn word(&mut self) -> Option<&'a str> {
        let word = self.parser.word(self.ahead)?;
        self.ahead += 1;
        Some(word)
    }

    /// Takes `^2` or `^{2}`. Without either, the count is 1.
    fn count(&mut self) -> Option<usize> {
        if !self.eat('^') {
            return Some(1);
        }
        let opener = ['{', '('].into_iter().find(|&opener| self.eat(opener));
        let count = self.parser.number(self.ahead)?.parse().ok()?;
        self.ahead += 1;
        opener
            .is_none_or(|opener| self.eat(closer(opener)))
            .then_some(count)
    }

    fn leibniz(mut self) -> Option<Leibniz<'a>> {
        let is_fraction = self.eat(FRACTION);
        if is_fraction && !self.eat('{') {
            return None;
        }
        let attached = self.sign()?;
        let order = if attached.is_empty() {
            self.count()?
        } else {
            1
        };
        let subject = if !attached.is_empty() {
            Some(Subject::Word(attached))
        } else if self.parser.mark(self.ahead) == Some('(') {
            let start = self.ahead;
            self.ahead += self.parser.bracket_length(start)?;
            Some(Subject::Bracket(start))
        } else {
            self.word().map(Subject::Word)
        };
        let has_bar = if is_fraction {
            self.eat('}') && self.eat('{')
        } else {
            self.eat('/')
        };
        if !has_bar {
            return None;
        }
        let is_bracketed = !is_fraction && self.eat('(');
        let variables = self.variables(order)?;
        let is_closed = (!is_fraction || self.eat('}')) && (!is_bracketed || self.eat(')'));
        is_closed.then_some(Leibniz {
            order,
            subject,
            variables,
            length: self.ahead,
        })
    }

    /// Takes `dx`, `∂x^2` or `dxdy` until the counts reach the order.
    fn variables(&mut self, order: usize) -> Option<Vec<(&'a str, usize)>> {
        let mut variables = Vec::new();
        let mut total = 0_usize;
        while total < order.max(1) {
            let attached = self.sign()?;
            let names = if attached.is_empty() {
                self.word()?
            } else {
                attached
            };
            for name in names.split('d') {
                variables.push((name, 1));
                total += 1;
            }
            let count = self.count().filter(|&count| count > 0)?;
            variables.last_mut()?.1 = count;
            total = total.saturating_add(count - 1);
        }
        Some(variables)
    }
}

impl Parser<'_> {
    /// Reads a derivative, if one starts here.
    pub fn derivative(&mut self) -> Result<Option<Expr>> {
        let Some(leibniz) = (Scanner {
            parser: self,
            ahead: 0,
        })
        .leibniz()
        .filter(|found| self.is_derivative(found)) else {
            if self.mark(0) == Some('∂') {
                return Err(
                    Error::parse("Write a derivative as ∂f/∂x, or as diff(f, x).").at(self.here()),
                );
            }
            return Ok(None);
        };
        let start = self.here();
        let first_token = self.at;
        let is_whole_statement = self.at == self.expression_start;
        let notation = start.through(self.tokens[self.at + leibniz.length - 1].place);
        let total = leibniz
            .variables
            .iter()
            .fold(0_usize, |total, (_, count)| total.saturating_add(*count));
        if total > MAX_DERIVATIVES {
            return Err(too_many_derivatives().at(notation));
        }
        if total != leibniz.order {
            return Err(Error::parse(
                "The orders above and below the bar of this derivative differ.",
            )
            .at(notation));
        }
        let subject = match leibniz.subject {
            Some(Subject::Word(word)) => Some(self.named_subject(word, notation)?),
            Some(Subject::Bracket(ahead)) => {
                self.at += ahead;
                Some(self.nested(Self::atom)?)
            }
            None => None,
        };
        self.at = first_token + leibniz.length;
        if subject.is_some() && self.mark(0) == Some('(') && self.gap(0) == Gap::None {
            let message = "For the value of a derivative at a point, write subs(diff(f, x), x = \
                           1). For a product, write *.";
            return Err(Error::parse(message).at(self.here()));
        }
        let subject = match subject {
            Some(subject) => subject,
            None => self.nested(|parser| parser.operand_of_derivative(is_whole_statement))?,
        };
        let mut arguments = vec![Argument::positional(subject)];
        for (name, count) in leibniz.variables {
            let variable = Argument::positional(self.piece(Piece::whole(name), notation)?);
            arguments.extend(std::iter::repeat_n(variable, count));
        }
        self.built_call("diff", arguments, self.since(start))
            .map(Some)
    }

    /// Tells a derivative from a quotient of products with a letter d.
    fn is_derivative(&self, leibniz: &Leibniz) -> bool {
        let can_be_variable = |name: &str| {
            let is_new = !self.scope.has_ring() && !self.scope.knows(name);
            self.scope.is_variable(name)
                || (is_new
                    && self
                        .scope
                        .split(name)
                        .is_some_and(|pieces| pieces.len() == 1))
        };
        let uses_letter_d = !self.tokens[self.at..self.at + leibniz.length]
            .iter()
            .any(|token| token.mark() == Some('∂'));
        let is_plain_quotient = match leibniz.subject {
            Some(Subject::Word(word)) => self.scope.knows("d") && self.scope.bound(word).is_none(),
            Some(Subject::Bracket(_)) => self.scope.knows("d"),
            None => {
                self.scope.knows("d")
                    && self
                        .peek(leibniz.length)
                        .is_none_or(|next| next.mark().is_some_and(|mark| mark != '('))
            }
        };
        leibniz
            .variables
            .iter()
            .all(|(name, _)| can_be_variable(name))
            && !(uses_letter_d && is_plain_quotient)
    }

    /// Finds the f of `df/dx`, which must be a name. In `dy/dx`, nothing says how y depends on x.
    fn named_subject(&mut self, word: &str, place: Place) -> Result<Expr> {
        if self.scope.is_variable(word) || !self.scope.knows(word) {
            let message = format!(
                "{word} names no polynomial, so it has no derivative. \
                 Write f = x^2, and then df/dx."
            );
            return Err(Error::name(message).at(place));
        }
        self.piece(Piece::whole(word), place)
    }

    /// Reads what follows `d/dx`. Like a command, `d/dx x^4 + 3x` takes the whole sum.
    fn operand_of_derivative(&mut self, is_whole_statement: bool) -> Result<Expr> {
        if self.mark(0) == Some('[') {
            let (mut items, _) = self.items()?;
            return items
                .pop()
                .filter(|_| items.is_empty())
                .ok_or_else(|| self.expected("one polynomial in the brackets"));
        }
        let is_marked_off = self.is_at_bracket()
            || self
                .word(0)
                .is_some_and(|word| self.scope.bound(word).is_some());
        let is_repeated = self
            .outer_tokens(0)
            .any(|token| matches!(token.mark(), Some('∂' | FRACTION)) || token.word() == Some("d"));
        let has_more_terms = self
            .outer_tokens(1)
            .any(|token| matches!(token.mark(), Some('+' | '-')));
        if is_whole_statement && !is_marked_off && !is_repeated {
            if has_more_terms {
                self.note(
                    "The derivative is of the whole sum. \
                     For that of one term, put the term in brackets.",
                );
            }
            return self.sum();
        }
        let operand = self.product()?;
        if !is_marked_off && matches!(self.mark(0), Some('+' | '-')) {
            self.note(
                "The derivative is of the first term alone. \
                 For that of a sum, put the sum in brackets.",
            );
        }
        Ok(operand)
    }
}
