//! Writing a ring as its line declares it.

use super::{Latex, Show, latex, tex};
use crate::wire::{RingInfo, Span};
use staircase_algebra::{Order, Ring};

fn field_text(ring: &Ring, stands_for: Option<&str>) -> String {
    let field = ring.field();
    let base = match field.characteristic() {
        0 => stands_for.unwrap_or("QQ").into(),
        p => format!("GF({p})"),
    };
    match field.minimal_polynomial() {
        Some(minimal) => format!("{base}({} : {minimal})", field.names()[0]),
        None if field.has_parameters() => format!("{base}({})", field.names().join(",")),
        None => base,
    }
}

fn order_text(ring: &Ring) -> String {
    let (order, arity) = (ring.order(), ring.arity());
    let named = [
        (Order::LEX, "lex"),
        (Order::GRLEX, "grlex"),
        (Order::GREVLEX, "grevlex"),
    ];
    if let Some((_, name)) = named.iter().find(|(known, _)| known == order) {
        return (*name).into();
    }
    let rows = order.rows(arity);
    let first: Vec<usize> = (0..rows[0].iter().filter(|&&weight| weight != 0).count()).collect();
    let row = |row: &Vec<i32>| row.iter().map(i32::to_string).collect::<Vec<_>>().join(",");
    match order {
        _ if *order == Order::GREVLEX.eliminating(&first) => format!("elim({})", first.len()),
        _ if Order::weighted(&rows[0]).is_ok_and(|weighted| weighted == *order) => {
            format!("weights({})", row(&rows[0]))
        }
        _ => {
            // If time runs out, all the rows give the same order.
            let needed = order.independent_rows(arity, ring.field()).unwrap_or(rows);
            format!(
                "matrix([{}])",
                needed.iter().map(row).collect::<Vec<_>>().join("],[")
            )
        }
    }
}

/// A line that sets this ring.
pub fn declaration(ring: &Ring) -> String {
    format!("ring {} {}", ring.text(), order_text(ring))
}

pub fn ring_info(ring: &Ring, stands_for: Option<&str>, declared_at: Option<Span>) -> RingInfo {
    let field = field_text(ring, stands_for);
    let order = order_text(ring);
    let symbol = symbol(ring, stands_for).source;
    RingInfo {
        declaration: format!("ring {field}[{}] {order}", ring.names().join(",")),
        latex: format!("{symbol},\\ {}", latex::words(&super::brief(order.clone()))),
        symbol,
        variables: ring.names().to_vec(),
        variables_latex: names_latex(ring.names()),
        field,
        order,
        declared_at,
    }
}

fn names_latex(names: &[String]) -> Vec<String> {
    names.iter().map(|name| latex::name(name)).collect()
}

/// The ring without its order. `stands_for` is RR or CC, where the ring line says so.
fn symbol(ring: &Ring, stands_for: Option<&str>) -> Latex {
    let field = ring.field();
    let names = |names: &[String]| names_latex(names).join(", ");
    let base = match field.characteristic() {
        0 => format!("\\mathbb{{{}}}", &stands_for.unwrap_or("QQ")[..1]),
        p => format!("\\mathbb{{F}}_{{{p}}}"),
    };
    let extension = match field.minimal_polynomial() {
        Some(minimal) => tex!("({} : {})", names(field.names()), minimal.tex()),
        None if field.has_parameters() => tex!("({})", names(field.names())),
        None => Latex::default(),
    };
    tex!("{}{}[{}]", base, extension, names(ring.names()))
}

impl Show for Ring {
    fn text(&self) -> String {
        format!("{}[{}]", field_text(self, None), self.names().join(","))
    }

    fn tex(&self) -> Latex {
        symbol(self, None)
    }
}
