//! The polynomials of a value term by term, for the views that lay out terms.
//!
//! One step of a division changes few terms, so each term is sent once, in a table, and a
//! polynomial is a list of places in that table. The fields have the names of those of the value
//! that they typeset.

use super::Block;
use serde::Serialize;

/// This is what the page needs to lay out a value. It may change from one release to the next.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Typeset {
    Polynomial {
        terms: Vec<Term>,
        value: Sum,
    },
    /// This is sent where the generators are long enough for a line each.
    Ideal {
        terms: Vec<Term>,
        generators: Vec<Sum>,
    },
    /// This is sent for a list in square brackets, unless it holds points.
    List {
        /// These are the variables of the ring that its items use.
        variables: Vec<String>,
    },
    Division {
        terms: Vec<Term>,
        dividend: Sum,
        divisors: Vec<Sum>,
        quotients: Vec<Sum>,
        remainder: Sum,
        steps: Vec<DivisionSums>,
    },
    Euclid {
        terms: Vec<Term>,
        inputs: [Sum; 2],
        gcd: Sum,
        cofactors: [Sum; 2],
        steps: Vec<EuclidSums>,
    },
    Buchberger {
        terms: Vec<Term>,
        basis: Vec<Sum>,
        minimal: Vec<Sum>,
        interreduced: Vec<Sum>,
        reduced: Vec<Sum>,
        steps: Vec<PairSums>,
    },
    /// This is sent for an algorithm that tells its own steps, and keeps a list of polynomials.
    Trace {
        /// Each is a name and its polynomial, in LaTeX.
        lines: Vec<String>,
        steps: Vec<Listing>,
    },
    /// This table stands in the place of the cell's `latex`.
    Solutions {
        blocks: Vec<Block>,
    },
    /// The sentence has LaTeX between dollar signs.
    Check {
        sentence: String,
    },
    /// The question has LaTeX between dollar signs. The instruction says how to type an answer.
    Exercise {
        question: String,
        instruction: String,
    },
}

/// This is the list of polynomials at one step. Its places are those of `lines`, from 0.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Listing {
    pub shown: Vec<usize>,
    /// These are in play.
    pub marked: Vec<usize>,
    /// So many earlier polynomials are left out.
    pub hidden: usize,
    /// The blocks of the step only repeat the list.
    pub is_all: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Term {
    /// This is present where the term has a minus sign.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub negative: Option<bool>,
    /// This is the term without its sign. Long numbers in it may break across lines.
    pub latex: String,
    /// This is the monomial as text, such as `x^2*y` or `1`. It is present for a polynomial and in
    /// a division, where like terms are matched.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub monomial: Option<String>,
    /// This is present for a constant such as a + 1, which needs brackets in a product.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub is_sum: Option<bool>,
}

/// A sum is a polynomial, with its leading term first. Zero has no terms.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Sum {
    /// These are places in the table of terms, from 0.
    pub terms: Vec<usize>,
    /// This many further terms are left out, if any are.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub more: Option<usize>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct DivisionSums {
    pub term: Sum,
    pub subtracted: Sum,
    pub p: Sum,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct EuclidSums {
    pub dividend: Sum,
    pub divisor: Sum,
    pub quotient: Sum,
    pub remainder: Sum,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct PairSums {
    pub lcm: Sum,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multipliers: Option<[Sum; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spoly: Option<Sum>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remainder: Option<Sum>,
}
