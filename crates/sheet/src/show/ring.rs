//! Writing a ring as its line declares it.

use super::{Latex, Prose, Show, Written, brief, latex, prose, tex};
use crate::wire::RingInfo;
use staircase_algebra::internal::{FieldInternals, OrderInternals, radicals::NamedNumber};
use staircase_algebra::{Field, Order, Ring};

const MOST_VARIABLES_NAMED: usize = 6;

fn field_text(field: &Field, stands_for: Option<&str>) -> String {
    if !field.named_numbers().is_empty() {
        return field.to_string();
    }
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
    let order = ring.order();
    let arity = ring.arity();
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

/// Writes a line that sets this ring.
pub fn declaration(ring: &Ring) -> String {
    // Roots need no declaration, but i does.
    let has_i = |own: &NamedNumber| own.name.power(1) == "i";
    let space = match ring.field().named_numbers() {
        [] => ring.text(),
        numbers if numbers.iter().any(has_i) => format!("CC[{}]", ring.names().join(",")),
        _ => format!("QQ[{}]", ring.names().join(",")),
    };
    format!("ring {space} {}", order_text(ring))
}

/// Names a ring for a sentence, with its order if that matters.
pub fn ring_with_order(ring: &Ring, order_matters: bool) -> Prose {
    if order_matters && ring.arity() > 1 {
        prose("{} with {}", &[ring, &brief(order_text(ring))])
    } else {
        prose("{}", &[ring])
    }
}

/// Lists the variables of a ring. Of many, only the first two and the last are named.
fn some_variables(ring: &Ring, separator: &str) -> String {
    match ring.names() {
        [first, second, .., last] if ring.arity() > MOST_VARIABLES_NAMED => {
            [first, second, "…", last].join(separator)
        }
        names => names.join(separator),
    }
}

/// Names the order of a ring as the book does: "lex with x > y".
pub fn order_name(ring: &Ring) -> String {
    let order = brief(order_text(ring));
    if ring.arity() < 2 {
        return order;
    }
    format!("{order} with {}", some_variables(ring, " > "))
}

/// Names the affine space of a ring: "ℂ³ with coordinates x, y, z".
pub fn space_name(ring: &Ring) -> String {
    let field = ring.field();
    let is_complex = field.characteristic() == 0 && !field.has_parameters();
    let letter = if is_complex { 'ℂ' } else { '𝔸' };
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    let exponent: String = ring
        .arity()
        .to_string()
        .chars()
        .filter_map(raised)
        .collect();
    let noun = if ring.arity() == 1 {
        "coordinate"
    } else {
        "coordinates"
    };
    format!(
        "{letter}{exponent} with {noun} {}",
        some_variables(ring, ", ")
    )
}

/// Writes a field as a ring line has it.
pub fn field_written(field: &Field, stands_for: Option<&str>) -> Written {
    Written {
        text: field_text(field, stands_for),
        tex: field_symbol(field, stands_for),
    }
}

/// Describes a ring, apart from where it was declared.
pub fn ring_info(ring: &Ring, stands_for: Option<&str>) -> RingInfo {
    let field = field_text(ring.field(), stands_for);
    let order = order_text(ring);
    let symbol = symbol(ring, stands_for).source;
    RingInfo {
        declaration: format!("ring {field}[{}] {order}", ring.names().join(",")),
        latex: format!("{symbol},\\ {}", latex::words(&brief(order.clone()))),
        symbol,
        variables: ring.names().to_vec(),
        variables_latex: names_latex(ring.names()),
        field,
        order,
        name: None,
        declared_at: None,
    }
}

fn names_latex(names: &[String]) -> Vec<String> {
    names.iter().map(|name| latex::name(name)).collect()
}

/// Writes the ring without its order. `stands_for` is RR or CC, where the ring line says so.
fn symbol(ring: &Ring, stands_for: Option<&str>) -> Latex {
    tex!(
        "{}[{}]",
        field_symbol(ring.field(), stands_for),
        names_latex(ring.names()).join(", ")
    )
}

fn field_symbol(field: &Field, stands_for: Option<&str>) -> Latex {
    let names = |names: &[String]| names_latex(names).join(", ");
    let base = match field.characteristic() {
        0 => format!("\\mathbb{{{}}}", &stands_for.unwrap_or("QQ")[..1]),
        p => format!("\\mathbb{{F}}_{{{p}}}"),
    };
    let numbers: Vec<String> = field
        .named_numbers()
        .iter()
        .map(|own| own.name.power(1))
        .collect();
    let extension = match field.minimal_polynomial() {
        _ if !numbers.is_empty() => tex!("({})", names(&numbers)),
        Some(minimal) => tex!("({} : {})", names(field.names()), minimal.tex()),
        None if field.has_parameters() => tex!("({})", names(field.names())),
        None => Latex::default(),
    };
    tex!("{}{}", base, extension)
}

impl Show for Ring {
    fn text(&self) -> String {
        format!(
            "{}[{}]",
            field_text(self.field(), None),
            self.names().join(",")
        )
    }

    fn tex(&self) -> Latex {
        symbol(self, None)
    }
}
