//! Monomial orders by any of their names, in a ring line or among the arguments of a call.

use crate::document::RingSyntax;
use crate::error::{Error, Result};
use crate::lex::token::{ARROW, DEFINE, DOTS, Kind, is_among};
use crate::limits::{MAX_VARIABLE_LENGTH, MAX_VARIABLES};
use crate::order::{Block, OrderSyntax};
use crate::parse::parser::Parser;
use crate::scope::{Meaning, StatedOrder};
use std::rc::Rc;

// These names are in lower case.
const LEX: &str = "lex lp plex lexicographic";
const GRLEX: &str = "grlex deglex glex degreelexicographic";
const GREVLEX: &str = "grevlex degrevlex dp tdeg degreereverselexicographic";
const ELIMINATION: &str = "elim eliminate elimination";
const OTHERS: &str = "invlex rp weights wp matrix block";
/// Under these orders 1 is not the least monomial.
const LOCAL: &str = "ds ls ws neglex negdeglex negdegrevlex revlex";

pub fn is_order_name(word: &str) -> bool {
    let lower = word.to_ascii_lowercase();
    [LEX, GRLEX, GREVLEX, ELIMINATION, OTHERS]
        .iter()
        .any(|names| is_among(&lower, names))
}

/// Gives the order that a word names by itself. Singular's `Dp` is grlex, and its `dp` is grevlex.
fn classical(word: &str) -> Option<OrderSyntax> {
    let lower = word.to_ascii_lowercase();
    if is_among(&lower, LEX) {
        Some(OrderSyntax::Lex)
    } else if is_among(&lower, GRLEX) || word == "Dp" {
        Some(OrderSyntax::Grlex)
    } else {
        is_among(&lower, GREVLEX).then_some(OrderSyntax::Grevlex)
    }
}

fn unknown_order(word: &str) -> Error {
    if is_among(&word.to_ascii_lowercase(), LOCAL) {
        return Error::unsupported(format!(
            "{word} is a local order, and those are unsupported."
        ));
    }
    let known = "lex, grlex, grevlex, invlex, elim(k), weights(2,3), block(grevlex(2), lex(1)) \
                 and matrix([1,1],[1,0])";
    let name: String = word.chars().take(MAX_VARIABLE_LENGTH).collect();
    Error::name(format!(
        "{name} is not an order as written. The orders are {known}."
    ))
}

/// Reads Sage's `'degrevlex(2),lex(1)'`.
fn quoted_blocks(text: &str) -> Option<Vec<Block>> {
    let block = |part: &str| {
        let (name, size) = part.trim().strip_suffix(')')?.split_once('(')?;
        Some(Block::Order(classical(name)?, Some(size.parse().ok()?)))
    };
    text.split(',').map(block).collect()
}

impl Parser<'_> {
    /// Reads the order of a ring whose variables are known.
    pub(super) fn ring_order(&mut self, ring: &mut RingSyntax) -> Result<()> {
        let start = self.here();
        ring.order = self.order(&ring.variables)?;
        ring.order_place = self.since(start);
        Ok(())
    }

    fn order(&mut self, variables: &[String]) -> Result<OrderSyntax> {
        let start = self.here();
        let mut blocks = Vec::new();
        self.blocks(variables, &mut blocks)?;
        // Sage adds the orders of its blocks.
        while self.eat('+') {
            self.blocks(variables, &mut blocks)?;
        }
        if matches!(blocks.last(), Some(Block::Weights(_))) {
            blocks.push(Block::Order(OrderSyntax::Grevlex, None));
        }
        let arity = variables.len();
        let mismatch = || {
            Error::parse(format!(
                "The blocks of this order must have the {arity} variables between them."
            ))
        };
        OrderSyntax::from_blocks(&blocks, arity).ok_or_else(|| mismatch().at(self.since(start)))
    }

    /// Reads one block, or several in brackets.
    fn blocks(&mut self, variables: &[String], blocks: &mut Vec<Block>) -> Result<()> {
        if blocks.len() > 2 * MAX_VARIABLES {
            return Err(Error::limit("This order has too many blocks.").at(self.here()));
        }
        if self.is_word(0, "block ProductOrder")
            && self.peek(1).is_some_and(|token| token.nesting() > 0)
        {
            self.at += 1;
        }
        if self.is_at_bracket() {
            return self
                .nested(|parser| parser.bracketed(&mut |parser| parser.blocks(variables, blocks)))
                .map(drop);
        }
        // Macaulay2 writes a block of grevlex as its size.
        if self.number(0).is_some() {
            blocks.push(Block::Order(
                OrderSyntax::Grevlex,
                usize::try_from(self.whole_number()?).ok(),
            ));
            return Ok(());
        }
        // Singular's c and C order the components of vectors.
        if self.eat_word("c") {
            return Ok(());
        }
        let is_term_order = self.is_word(0, "TermOrder") && self.mark(1) == Some('(');
        self.at += if is_term_order { 2 } else { 0 };
        let start = self.here();
        let Some(Kind::Word(word) | Kind::Text(word)) = self.peek(0).map(|token| &token.kind)
        else {
            return Err(self.expected("a monomial order, such as lex"));
        };
        let is_quoted = self.text(0).is_some();
        self.at += 1;
        if let Some(listed) = quoted_blocks(word) {
            blocks.extend(listed);
        } else if word == "Elim" && self.word(1).is_some() {
            blocks.push(Block::Weights(self.eliminated_range(variables)?));
        } else {
            let has_arrow = self.eat(ARROW);
            let has_comma = is_quoted && (is_term_order || word == "elim") && self.eat(',');
            let rows = self.arguments_of_order()?;
            let block = match (word.as_str(), &rows[..]) {
                ("Weights", [row]) if has_arrow => Some(Block::Weights(row.clone())),
                ("GRevLex", [row]) if row.len() > 1 => Some(Block::Order(
                    OrderSyntax::weighted_revlex(row.clone()),
                    Some(row.len()),
                )),
                // Magma's `"elim", k` is a product of two grevlex orders.
                ("elim", [row]) if has_comma && row.len() == 1 => {
                    blocks.push(Block::Order(
                        OrderSyntax::Grevlex,
                        usize::try_from(row[0]).ok(),
                    ));
                    Some(Block::Order(OrderSyntax::Grevlex, None))
                }
                _ => named_block(word, rows, variables.len()),
            };
            blocks.push(block.ok_or_else(|| unknown_order(word).at(start))?);
        }
        if is_term_order {
            self.expect(')')
        } else {
            Ok(())
        }
    }

    /// Reads the number, the weights or the matrix after the name of an order, as rows.
    fn arguments_of_order(&mut self) -> Result<Vec<Vec<i32>>> {
        let mut rows = Vec::new();
        if self.is_at_bracket() {
            self.rows(&mut rows)?;
        } else if self.number(0).is_some() {
            rows.push(vec![self.whole_number()?]);
        }
        Ok(rows)
    }

    /// Reads rows of whole numbers in brackets, with or without more brackets around them.
    fn rows(&mut self, rows: &mut Vec<Vec<i32>>) -> Result<()> {
        let mut row = Vec::new();
        self.nested(|parser| {
            parser.bracketed(&mut |parser| {
                if parser.is_at_bracket() {
                    parser.rows(rows)
                } else {
                    parser.whole_number().map(|number| row.push(number))
                }
            })
        })?;
        if !row.is_empty() {
            rows.push(row);
        }
        Ok(())
    }

    /// Reads the `(x..y)` of CoCoA's `Elim`, and gives those variables the weight 1.
    fn eliminated_range(&mut self, variables: &[String]) -> Result<Vec<i32>> {
        let position = |parser: &mut Self| {
            let found = parser
                .word(0)
                .and_then(|word| variables.iter().position(|variable| variable == word));
            let found = found.ok_or_else(|| parser.expected("a variable of the ring"))?;
            parser.at += 1;
            Ok::<_, Error>(found)
        };
        self.expect('(')?;
        let first = position(self)?;
        let last = if self.eat(DOTS) {
            position(self)?
        } else {
            first
        };
        self.expect(')')?;
        Ok((0..variables.len())
            .map(|at| i32::from((first..=last).contains(&at)))
            .collect())
    }

    /// Reads an order among the arguments of a call: `order='lex'`, `plex(x, y)`, or a name for
    /// one.
    pub fn order_argument(&mut self) -> Result<Option<StatedOrder>> {
        let has_name =
            self.is_word(0, "order MonomialOrder") && matches!(self.mark(1), Some('=' | ARROW));
        let ahead = if has_name { 2 } else { 0 };
        if let Some(Meaning::Order(order)) =
            self.word(ahead).and_then(|word| self.scope.meaning(word))
        {
            let order = StatedOrder::clone(order);
            self.at += ahead + 1;
            return Ok(Some(order));
        }
        let is_order_word = self
            .word(ahead)
            .is_some_and(|word| is_among(word, self.dialect.orders) && !self.scope.knows(word));
        if !is_order_word && (!has_name || self.dialect.orders.is_empty()) {
            return Ok(None);
        }
        self.at += ahead;
        let start = self.here();
        if is_order_word && self.mark(1) == Some('(') {
            return self.nested(Self::order_with_variables).map(Some);
        }
        let order = if self.is_at_bracket() {
            OrderSyntax::Matrix(self.arguments_of_order()?)
        } else {
            let word = self
                .word(0)
                .or(self.text(0))
                .ok_or_else(|| self.expected("a monomial order"))?;
            self.at += 1;
            // With the variables to eliminate given apart, this is the order on those that stay.
            let elimination = (word == "EliminationOrder").then_some(OrderSyntax::Grevlex);
            classical(word)
                .or(elimination)
                .ok_or_else(|| unknown_order(word).at(start))?
        };
        Ok(Some(StatedOrder {
            variables: None,
            order,
        }))
    }

    /// Reads one of Maple's orders, which list their variables.
    fn order_with_variables(&mut self) -> Result<StatedOrder> {
        let start = self.here();
        let word = self.word(0).unwrap_or_default();
        self.at += 1;
        let mut parts: Vec<(OrderSyntax, Vec<String>)> = Vec::new();
        let mut weights = Vec::new();
        self.bracketed(&mut |parser| {
            if word == "prod" {
                let inner = parser
                    .order_argument()?
                    .ok_or_else(|| parser.expected("a monomial order"))?;
                parts.push((inner.order, inner.variables.unwrap_or_default()));
            } else if word == "wdeg" && weights.is_empty() {
                weights = parser.arguments_of_order()?.concat();
            } else {
                let item = parser.expression()?;
                let variables = item
                    .as_variables()
                    .ok_or_else(|| Error::mismatch("An order lists variables.").at(item.place))?;
                match parts.last_mut().filter(|_| word != "lexdeg") {
                    Some((_, earlier)) => earlier.extend(variables),
                    None if word == "wdeg" => {
                        parts.push((OrderSyntax::weighted_revlex(weights.clone()), variables))
                    }
                    None => parts.push((classical(word).unwrap_or_default(), variables)),
                }
            }
            if weights.len().max(parts.len()) > MAX_VARIABLES {
                return Err(Error::too_many_variables());
            }
            Ok(())
        })?;
        let variables: Vec<String> = parts
            .iter()
            .flat_map(|(_, variables)| variables.clone())
            .collect();
        if variables.len() > MAX_VARIABLES {
            return Err(Error::too_many_variables().at(start));
        }
        let blocks: Vec<Block> = parts
            .into_iter()
            .map(|(order, own)| Block::Order(order, Some(own.len())))
            .collect();
        let order =
            OrderSyntax::from_blocks(&blocks, variables.len()).filter(|_| !variables.is_empty());
        let order = order.ok_or_else(|| unknown_order(word).at(self.since(start)))?;
        Ok(StatedOrder {
            variables: Some(variables),
            order,
        })
    }

    /// Takes the whole statement, if it is Maple's `ord := plex(x, y)`.
    pub fn order_definition(&mut self) -> bool {
        let Some(name) = self
            .word(0)
            .filter(|_| matches!(self.mark(1), Some('=' | DEFINE)))
        else {
            return false;
        };
        if !self
            .word(2)
            .is_some_and(|word| is_among(word, self.dialect.orders))
        {
            return false;
        }
        self.at = 2;
        if let Ok(Some(order)) = self.order_argument()
            && self.is_done()
        {
            self.scope.define(name, Meaning::Order(Rc::new(order)));
            return true;
        }
        self.at = 0;
        self.pending.clear();
        false
    }
}

/// Makes the block that a name and its rows of numbers stand for.
fn named_block(word: &str, rows: Vec<Vec<i32>>, arity: usize) -> Option<Block> {
    let size = match &rows[..] {
        [row] if row.len() == 1 => usize::try_from(row[0]).ok(),
        _ => None,
    };
    let is_sized = rows.is_empty() || size.is_some();
    if let Some(order) = classical(word) {
        return is_sized.then_some(Block::Order(order, size));
    }
    let lower = word.to_ascii_lowercase();
    let is_row = |row: &Vec<i32>| row.len() <= MAX_VARIABLES;
    // An order that has too few weights is refused when its ring is made, with a clearer message.
    let block = |order: OrderSyntax, size: usize| {
        Block::Order(
            order,
            Some(size).filter(|&size| size < arity && lower != "weights" && lower != "matrix"),
        )
    };
    Some(match (lower.as_str(), &rows[..]) {
        ("invlex" | "rp", _) if is_sized => Block::Order(
            OrderSyntax::inverse_lex(size.unwrap_or(arity).min(arity)),
            size,
        ),
        (_, [row]) if is_among(&lower, ELIMINATION) && row.len() == 1 => {
            Block::Order(OrderSyntax::Elim(row[0]), None)
        }
        ("a", [row]) => Block::Weights(row.clone()),
        ("wp" | "wdegrevlex", [row]) if word != "Wp" && is_row(row) => {
            block(OrderSyntax::weighted_revlex(row.clone()), row.len())
        }
        ("weights" | "wp" | "wdeglex", [row]) => {
            block(OrderSyntax::Weights(row.clone()), row.len())
        }
        ("m", [row]) => {
            let size = row.len().isqrt();
            block(
                OrderSyntax::Matrix(row.chunks(size).map(<[_]>::to_vec).collect()),
                size,
            )
        }
        ("matrix", [_, ..]) => Block::Order(OrderSyntax::Matrix(rows), None),
        _ => return None,
    })
}
