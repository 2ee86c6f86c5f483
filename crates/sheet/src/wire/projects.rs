//! Values of the projects of CLO Appendix D.

use super::{Block, Staircase, TraceStep, Whole};
use serde::Serialize;
use std::borrow::Cow;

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

/// This is a cone of the Gröbner fan.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FanCone {
    /// These positive weights lie inside the cone.
    pub weights: Vec<i32>,
    pub leading: Vec<String>,
    /// This is the reduced basis. Its terms descend in the order of those weights.
    pub basis: Vec<String>,
}

/// This is a free resolution of a quotient ring.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Resolution {
    pub ranks: Vec<usize>,
    /// Each map is a list of rows. Map i, from 0, has `ranks[i]` rows and `ranks[i + 1]` columns.
    #[cfg_attr(feature = "typescript", ts(type = "string[][][]"))]
    pub maps: Vec<Vec<Vec<Cow<'static, str>>>>,
    /// This and the regularity are null unless the ideal is homogeneous, and not the whole ring.
    pub betti: Option<Vec<BettiNumber>>,
    pub regularity: Option<u32>,
}

/// The free module at this step has so many generators of this degree.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct BettiNumber {
    pub step: usize,
    pub degree: u32,
    pub count: usize,
}

/// This is the outcome of an integer program. Unless it is feasible, it has no other fields.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Optimum {
    pub feasible: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<Whole>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub point: Option<Vec<Whole>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<Vec<TraceStep>>,
}

/// This is a place in a chart, in pixels from its top left.
pub type Pixel = [f32; 2];

/// This is a picture of convex regions with a path through them, laid out in pixels.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Chart {
    pub description: String,
    pub size: Pixel,
    pub axes: Vec<Pixel>,
    /// Each text is centred at its place.
    pub labels: Vec<(String, Pixel)>,
    pub regions: Vec<Vec<Pixel>>,
    /// The region in this place stands out.
    pub current: Option<usize>,
    pub dots: Vec<Pixel>,
    pub path: Vec<Pixel>,
    /// These stand beside the picture.
    pub blocks: Vec<Block>,
    /// In a fan, each region has one of these, which is shown while the reader points at it.
    pub cones: Vec<ChartCone>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ChartCone {
    /// This is an order of the cone, as a ring line writes it. It is null if the fan lies in another
    /// ring than the sheet's.
    pub order: Option<String>,
    pub blocks: Vec<Block>,
    pub staircase: Staircase,
}
