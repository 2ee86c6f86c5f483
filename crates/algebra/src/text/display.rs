//! Writing fields, rings, ideals and fractions.

use crate::order::Tiebreak;
use crate::{Field, Fraction, Ideal, Order, Ring};
use alloc::vec::Vec;
use core::fmt::{Display, Formatter, Result};

fn write_list(out: &mut Formatter<'_>, items: &[impl Display], separator: &str) -> Result {
    for (place, item) in items.iter().enumerate() {
        if place > 0 {
            out.write_str(separator)?;
        }
        write!(out, "{item}")?;
    }
    Ok(())
}

/// Writes `QQ`, `GF(7)`, `QQ(a,b)` or `QQ(i : i^2 + 1)`.
impl Display for Field {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match self.characteristic() {
            0 => out.write_str("QQ")?,
            p => write!(out, "GF({p})")?,
        }
        if self.is_prime_field() {
            return Ok(());
        }
        if let numbers @ [_, ..] = self.named_numbers() {
            let names: Vec<_> = numbers.iter().map(|own| own.name.power(1)).collect();
            return write!(out, "({})", names.join(", "));
        }
        write!(out, "({}", self.names().join(","))?;
        if let Some(minimal) = self.minimal_polynomial() {
            write!(out, " : {minimal}")?;
        }
        out.write_str(")")
    }
}

/// Writes `QQ[x,y] lex`, as [`Ring::from_text`] reads it.
impl Display for Ring {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        write!(out, "{}[{}] ", self.field(), self.names().join(","))?;
        write_order(out, self.order(), self.arity())
    }
}

fn write_order(out: &mut Formatter<'_>, order: &Order, arity: usize) -> Result {
    let tiebreak = match order.tiebreak {
        Tiebreak::Lex => "lex",
        Tiebreak::Grlex => "grlex",
        Tiebreak::Grevlex => "grevlex",
    };
    let Some(first) = order.weights.first() else {
        return out.write_str(tiebreak);
    };
    let block: Vec<usize> = (0..first.len()).collect();
    if *order == Order::GREVLEX.eliminating(&block) {
        return write!(out, "elim({})", block.len());
    }
    let rows = order.rows(arity);
    let is_complete = if order.weights.len() == 1 {
        out.write_str("weights(")?;
        write_list(out, &rows[0], ",")?;
        order.tiebreak == Tiebreak::Lex
    } else {
        out.write_str("matrix(")?;
        for (place, row) in rows[..order.weights.len()].iter().enumerate() {
            out.write_str(if place == 0 { "[" } else { ",[" })?;
            write_list(out, row, ",")?;
            out.write_str("]")?;
        }
        order.is_full_matrix(arity)
    };
    if is_complete {
        out.write_str(")")
    } else {
        write!(out, ") then {tiebreak}")
    }
}

/// Writes the generators, as in `<x^2 - y, x*y - 1>`. [`Ring::parse_ideal`] reads them back.
impl Display for Ideal {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        if self.generators().is_empty() {
            return out.write_str("<0>");
        }
        out.write_str("<")?;
        write_list(out, self.generators(), ", ")?;
        out.write_str(">")
    }
}

/// Writes `(x + 1)/(x*y)`, or the numerator alone if the denominator is 1.
impl Display for Fraction {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match self.as_polynomial() {
            Some(f) => write!(out, "{f}"),
            None => super::polynomial::write_quotient(out, self),
        }
    }
}
