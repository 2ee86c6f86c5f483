//! Rings, polynomials and ideals as text. What [`Display`](core::fmt::Display) writes, the parser
//! reads back.
//!
//! The syntax is strict, and has one spelling for each thing. The forgiving reader of the
//! playground, with its implicit products and its dialects, is another crate.

mod cursor;
mod display;
mod expression;
mod polynomial;
mod ring;
#[cfg(test)]
mod tests;
