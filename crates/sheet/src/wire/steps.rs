//! Runs of the textbook algorithms. Indices count from 1.

use super::Block;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Division {
    pub dividend: String,
    pub divisors: Vec<String>,
    pub quotients: Vec<String>,
    pub remainder: String,
    /// These are the columns of the tableau: every monomial of the dividend, a `subtracted` or a
    /// `p`, descending.
    pub columns: Vec<String>,
    pub steps: Vec<DivisionStep>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct DivisionStep {
    /// This is the divisor used, or null where the leading term moves to the remainder.
    pub divisor: Option<usize>,
    /// This term joins that quotient or the remainder.
    pub term: String,
    /// This is taken from the running dividend. It is `term` times the divisor, or `term` itself.
    pub subtracted: String,
    /// This is what is left after the step.
    pub p: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Euclid {
    pub inputs: [String; 2],
    pub gcd: String,
    /// These are a and b with a f + b g = gcd.
    pub cofactors: [String; 2],
    pub steps: Vec<EuclidStep>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct EuclidStep {
    pub dividend: String,
    pub divisor: String,
    pub quotient: String,
    pub remainder: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Buchberger {
    /// This is `plain`, `criteria` or `passes`.
    pub variant: &'static str,
    /// This many elements of `basis` were given.
    pub given: usize,
    /// This has the input, and then each remainder that was added, unscaled.
    pub basis: Vec<String>,
    /// These are the exponents of the leading monomial of each of `basis`.
    pub leading: Vec<Vec<u32>>,
    pub steps: Vec<PairStep>,
    /// These are the elements of `basis` that a minimal basis does without.
    pub dropped: Vec<Dropped>,
    /// These are the other elements, monic, in their order in `basis`.
    pub minimal: Vec<String>,
    /// This is what each of `minimal` becomes on division by the rest.
    pub interreduced: Vec<String>,
    /// These are the same polynomials, descending by leading monomial.
    pub reduced: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Dropped {
    pub index: usize,
    /// This element is kept, and its leading term divides that of the dropped one.
    pub by: usize,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum PairOutcome {
    New,
    Zero,
    Coprime,
    Chain,
    Repeat,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct PairStep {
    pub pair: [usize; 2],
    pub outcome: PairOutcome,
    /// This is the least common multiple of the two leading monomials.
    pub lcm: String,
    /// These are terms a and b with S = a f_i - b f_j. Like `spoly` and `remainder`, they are
    /// absent where a criterion skips the pair.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multipliers: Option<[String; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spoly: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remainder: Option<String>,
    /// The S-polynomial is divided by this many of `basis`, from the first.
    pub divisors: usize,
    /// For `new` and `repeat`, this is the remainder's place in `basis`. For `chain`, it is the
    /// third element.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub element: Option<usize>,
    /// This is the pass, in the variant that has them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pass: Option<usize>,
}

/// This is a step of any other algorithm.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct TraceStep {
    /// This says in words what happens.
    pub summary: String,
    pub blocks: Vec<Block>,
}

impl TraceStep {
    /// Estimates the length of its text.
    pub(crate) fn bytes(&self) -> usize {
        self.summary.len() + self.blocks.iter().map(bytes_of).sum::<usize>()
    }
}

fn bytes_of(block: &Block) -> usize {
    match block {
        Block::Math { lines } => lines.iter().map(String::len).sum(),
        Block::Table { rows, .. } => rows.iter().flatten().map(|entry| 24 + entry.len()).sum(),
        Block::Lattice(lattice) => 8 * (lattice.marked.points.len() + lattice.others.points.len()),
        Block::Monomials { visited, .. } => 24 * visited.len(),
        Block::Chart(chart) => {
            let places = chart.dots.len() + chart.path.len() + 4 * chart.regions.len();
            16 * places + chart.blocks.iter().map(bytes_of).sum::<usize>()
        }
        Block::Prose { text } => text.len().max(200),
        _ => 200,
    }
}
