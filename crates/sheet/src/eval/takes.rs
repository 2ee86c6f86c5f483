//! Short ways to write the parameters of a signature, one for each kind.
//!
//! Each says which type the operation's function receives. A function may also take any argument
//! as an [`Argument`](super::Argument), if it needs the place or the form as it was typed.

use staircase_syntax::{Kind, Parameter};

/// The function receives a `Polynomial`.
pub const fn polynomial(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Polynomial)
}

/// The function receives a `Fraction`.
pub const fn fraction(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Fraction)
}

/// The function receives a `Vec<Polynomial>`.
pub const fn list(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::List)
}

/// The function receives an `Ideal`.
pub const fn ideal(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Ideal)
}

/// The function receives a `Variable`.
pub const fn variable(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Variable)
}

/// The function receives `Variables`.
pub const fn variables(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Variables)
}

/// The function receives a `Vec<Scalar>`, with a coordinate for each variable.
pub const fn point(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Point)
}

/// The function receives a `PolynomialMatrix`.
pub const fn matrix(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Matrix)
}

/// The function receives a `Rational`.
pub const fn number(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Number)
}

/// The function receives an `i64` between the two bounds.
pub const fn whole(name: &'static str, least: i64, most: i64) -> Parameter {
    Parameter::new(name, Kind::Whole(least, most))
}

/// This is an option that is one of some words. The function receives a `Choice`.
pub const fn choice(name: &'static str, words: &'static [&'static str]) -> Parameter {
    Parameter::new(name, Kind::Choice(words)).option(words[0])
}

/// The function receives an `Rc<Question>`.
pub const fn question(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Question)
}

/// The function receives an `Rc<Reply>`.
pub const fn reply(name: &'static str) -> Parameter {
    Parameter::new(name, Kind::Reply)
}

/// The function receives an `Argument`, and looks at what it is.
pub const fn of_kind(name: &'static str, kind: Kind) -> Parameter {
    Parameter::new(name, kind)
}

/// These are the ranges of a picture. The function finds them in `Call::ranges`.
pub const WINDOW: Parameter = Parameter::new("window", Kind::Range).per_variable();
