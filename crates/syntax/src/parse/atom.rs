//! The smallest parts of an expression: numbers, words and brackets.

use super::parser::Parser;
use crate::bind::equations;
use crate::error::{Error, Result};
use crate::lex::token::{FRACTION, Kind, Token};
use crate::tree::{Bracket, Expr, Form};

impl Parser<'_> {
    pub fn atom(&mut self) -> Result<Expr> {
        if let Some(piece) = self.pending.pop_front() {
            return Ok(piece);
        }
        if let Some(derivative) = self.derivative()? {
            return Ok(derivative);
        }
        let start = self.here();
        let form = match self.peek(0).map(|token| &token.kind) {
            Some(Kind::Word(word)) => return self.word_expression(word),
            Some(Kind::Number(number)) => {
                self.at += 1;
                if number.contains('e') && !self.scope.has_ring() {
                    self.note(format!(
                        "{number} was read as a number in scientific notation."
                    ));
                }
                Form::Number(number.clone())
            }
            Some(Kind::Text(text)) => {
                self.at += 1;
                Form::Text(text.clone())
            }
            Some(Kind::Mark(FRACTION)) => {
                self.at += 1;
                self.nested(|parser| {
                    Ok(Form::Product(vec![
                        (false, parser.atom()?),
                        (true, parser.atom()?),
                    ]))
                })?
            }
            Some(&Kind::Mark(opener @ ('(' | '[' | '{' | '<'))) => self.brackets(opener)?,
            Some(Kind::Mark('%')) if self.conventions().last_value == Some("%") => {
                self.at += 1;
                return self.last_value(start);
            }
            // The lexer keeps a hash only where it asks for a length.
            Some(Kind::Mark('#')) => {
                self.at += 1;
                let list = self.power()?;
                let place = self.since(start);
                return self.translated("length", vec![list], place);
            }
            Some(&Kind::Mark(sign @ ('√' | '∛'))) => {
                self.at += 1;
                return self.after_root_sign(if sign == '√' { 2 } else { 3 }, start);
            }
            _ => return Err(self.expected("a number, a name or a bracket")),
        };
        Ok(Expr::new(form, self.since(start)))
    }

    fn brackets(&mut self, opener: char) -> Result<Form> {
        let is_latex_group = matches!(
            self.behind(1).and_then(Token::mark),
            Some('^' | '}' | FRACTION)
        );
        let can_group = match opener {
            '(' => true,
            '{' => !self.conventions().braces_are_lists || is_latex_group,
            _ => false,
        };
        let (mut items, has_comma) = self.items()?;
        if opener != '<' && items.iter().any(|item| self.lacks_brackets(item)) {
            if items.len() > 1 {
                let message =
                    "Put this in brackets of its own. To make one list of two, write join(F, G).";
                let bare = items.iter().rfind(|item| self.lacks_brackets(item));
                return Err(Error::parse(message).at(bare.unwrap_or(&items[0]).place));
            }
            self.unbracketed.pop();
            return Ok(items.remove(0).form);
        }
        if can_group && items.len() == 1 && !has_comma {
            return Ok(Form::Group(Box::new(items.remove(0))));
        }
        let bracket = match opener {
            '(' => Bracket::Round,
            '<' => Bracket::Angle,
            _ => Bracket::Square,
        };
        self.list(bracket, items)
    }

    /// Tells whether an item is a comprehension or a projective point that has no brackets yet.
    fn lacks_brackets(&self, item: &Expr) -> bool {
        self.unbracketed.contains(&item.place)
    }

    /// Makes a list or an ideal, in which `==` is an equation.
    pub fn list(&self, bracket: Bracket, mut items: Vec<Expr>) -> Result<Form> {
        items.iter_mut().for_each(equations::unask);
        let are_equations = bracket == Bracket::Angle && self.dialect.is_own();
        equations::check_commas(&items.iter().collect::<Vec<_>>(), are_equations)?;
        Ok(Form::List(bracket, items))
    }

    /// Reads the items in the bracket that comes next, and tells whether there was a comma.
    pub fn items(&mut self) -> Result<(Vec<Expr>, bool)> {
        let mut items = Vec::new();
        let has_comma = self
            .bracketed(&mut |parser| parser.item_or_comprehension().map(|item| items.push(item)))?;
        Ok((items, has_comma))
    }
}
