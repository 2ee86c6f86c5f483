//! The parts of comprehensions, conditions and trigonometric functions.

use crate::tree::{Expr, Sort};
use std::cmp::Ordering;

/// In the range of an angle, `pi` is read as this number.
pub const PI_DIGITS: &str = "3.14159265358979323846";

/// A comprehension has one item for each choice of its counters.
#[derive(Clone, Debug)]
pub struct Comprehension {
    /// This gives each item.
    pub item: Expr,
    /// The first clause is the outermost.
    pub clauses: Vec<Clause>,
}

/// A clause is a `for` or an `if` of a comprehension.
#[derive(Clone, Debug)]
pub enum Clause {
    /// The counter of this name runs over a range, a list or the generators of an ideal.
    For(String, Expr),
    /// Only the choices that pass this condition are kept.
    If(Expr),
}

/// A counter is a name that a `for` brings in.
#[derive(Debug)]
pub struct Counter {
    /// This is the name.
    pub name: String,
    pub(crate) sort: Sort,
}

/// This is a letter with indices that are computed. Their digits follow it, as in x12.
#[derive(Clone, Debug)]
pub struct Indexed {
    /// This is the letter.
    pub stem: String,
    /// These are the indices.
    pub indices: Vec<Expr>,
    /// The sheet has bound these names with the same stem, such as f1 and f2.
    pub names: Vec<Expr>,
}

/// A comparison relates two values.
#[derive(Clone, Debug)]
pub struct Comparison {
    /// These are the left side and the right side.
    pub sides: [Expr; 2],
    /// This stands between them.
    pub relation: Relation,
}

/// These are the ways to compare two values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// This is `<`.
    Less,
    /// This is `<=`.
    AtMost,
    /// This is `>`.
    Greater,
    /// This is `>=`.
    AtLeast,
    /// This is `==`.
    Equal,
    /// This is `!=`.
    Unequal,
}

/// This is one of the functions of an angle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Trigonometric {
    /// This is its name, such as `cos` or `sinh`.
    pub name: &'static str,
}

impl Comprehension {
    /// Lists the item, and then the expression of each clause.
    pub fn parts(&self) -> impl Iterator<Item = &Expr> {
        let of_clauses = self.clauses.iter().map(|clause| match clause {
            Clause::For(_, expr) | Clause::If(expr) => expr,
        });
        [&self.item].into_iter().chain(of_clauses)
    }
}

impl Indexed {
    /// Spells the word for some values of the indices.
    pub fn word(&self, values: &[i64]) -> String {
        let digits: String = values.iter().map(i64::to_string).collect();
        format!("{}{digits}", self.stem)
    }
}

impl Relation {
    /// Tells whether the relation holds where the left side compares so with the right.
    pub fn holds(self, ordering: Ordering) -> bool {
        match self {
            Self::Less => ordering.is_lt(),
            Self::AtMost => ordering.is_le(),
            Self::Greater => ordering.is_gt(),
            Self::AtLeast => ordering.is_ge(),
            Self::Equal => ordering.is_eq(),
            Self::Unequal => ordering.is_ne(),
        }
    }

    /// Gives the relation as it is typed.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::Less => "<",
            Self::AtMost => "<=",
            Self::Greater => ">",
            Self::AtLeast => ">=",
            Self::Equal => "==",
            Self::Unequal => "!=",
        }
    }
}

impl Trigonometric {
    const NAMES: [&'static str; 9] = [
        "cosh", "sinh", "tanh", "cos", "sin", "tan", "cot", "sec", "csc",
    ];

    /// Finds the function of a name. Letter case does not matter.
    pub(crate) fn named(word: &str) -> Option<Self> {
        let mut names = Self::NAMES.into_iter();
        let name = names.find(|name| name.eq_ignore_ascii_case(word))?;
        Some(Self { name })
    }

    /// Tells whether the function belongs to the hyperbola, and not to the circle.
    pub fn is_hyperbolic(self) -> bool {
        self.name.ends_with('h')
    }
}
