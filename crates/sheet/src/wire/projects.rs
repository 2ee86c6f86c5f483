//! Values of the projects of CLO Appendix D.

use serde::Serialize;

/// These are the branches of a plane curve at a point.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Branches {
    /// There are this many over the algebraic closure.
    pub count: usize,
    /// Each of them has one of these multiplicities, ascending.
    pub multiplicities: Vec<u32>,
    pub delta: u32,
    /// Conjugate branches share one series.
    pub series: Vec<BranchSeries>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct BranchSeries {
    /// These are the two coordinates of the branch, as polynomials in `parameter`.
    pub coordinates: [String; 2],
    pub parameter: String,
    /// If this is false, the second coordinate is the start of a longer series.
    pub exact: bool,
    /// The series stands for this many branches.
    pub conjugates: usize,
    /// Where there are several, the coefficients use a root of this polynomial.
    pub minimal_polynomial: Option<String>,
}

/// This is a picture of monomials in two variables, by their exponents.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Lattice {
    pub variables: Vec<String>,
    /// This line is drawn from the upper left to the lower right. All above it is shaded.
    pub boundary: Vec<[u32; 2]>,
    /// These monomials stand out.
    pub marked: Dots,
    pub others: Dots,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Dots {
    /// The key says this of them.
    pub label: &'static str,
    pub points: Vec<[u32; 2]>,
}
