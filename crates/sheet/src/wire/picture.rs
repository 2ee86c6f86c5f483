//! Values that are drawn.

use serde::Serialize;

/// Lists of points, each joined up in order.
pub type Polylines = Vec<Vec<[f64; 2]>>;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Picture {
    Plot(Box<Plot>),
    /// A plot with `generators` and a `family`.
    Envelope(Box<Plot>),
    /// A plot in three variables.
    Space(Box<Space>),
    Staircase(Staircase),
    Slider(Slider),
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Plot {
    /// The horizontal variable, then the vertical.
    pub variables: [String; 2],
    /// `[xmin, xmax, ymin, ymax]`.
    pub window: [f64; 4],
    pub curves: Vec<Curve>,
    /// The points of interest in the window.
    pub marks: Vec<Mark>,
    /// Over GF(p), p. The points are then each curve's `isolated_points`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub modulus: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub generators: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub family: Option<Family>,
    /// Where all of `curves` are zeros of polynomials, the polynomials of each. They can be drawn in another window.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub equations: Option<Vec<Vec<String>>>,
}

/// What one argument of a plot comes to in the window.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Curve {
    pub kind: CurveKind,
    /// What is drawn, as text and as LaTeX.
    pub text: String,
    pub latex: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    pub extent: Extent,
    /// True where the curve was sampled on a grid, which can miss parts of it.
    pub approximate: bool,
    pub paths: Polylines,
    pub isolated_points: Vec<[f64; 2]>,
    pub singular_points: Vec<[f64; 2]>,
    /// For an envelope, present where real parameters miss some of what is in the window.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reach: Option<Reach>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum CurveKind {
    /// The zeros of a polynomial or an ideal.
    #[default]
    Variety,
    Points,
    Parametric,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Extent {
    #[default]
    Visible,
    /// There are points, but none in the window.
    Outside,
    Empty,
    WholePlane,
}

/// The paths of an envelope, cut into the parts that real parameters reach and the rest.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Reach {
    pub reached: Polylines,
    pub unreached: Polylines,
    pub unreached_points: Vec<[f64; 2]>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Mark {
    pub kind: MarkKind,
    pub at: [f64; 2],
    /// Each coordinate that is rational, as a fraction.
    pub exact: [Option<String>; 2],
    /// The curves it belongs to, from 0.
    pub curves: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum MarkKind {
    Singular,
    /// An isolated real point of a curve.
    Isolated,
    /// A point that was given, or a zero of an ideal that lies on no curve of it.
    Point,
    Intersection,
    /// Where the current member of a family touches the envelope.
    Contact,
}

/// The curves whose envelope is drawn.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Family {
    /// How the envelope is found, in prose with LaTeX between dollar signs.
    pub caption: String,
    pub parameter: String,
    pub parameter_latex: String,
    pub slider: Slider,
    /// Members at even steps of the parameter: smooth, but not held to a pixel.
    pub members: Polylines,
    pub current: Polylines,
    /// The curve whose evolute, offset or dual this is.
    pub base: Polylines,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Slider {
    /// These four are fractions.
    pub value: String,
    pub from: String,
    pub to: String,
    pub step: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Staircase {
    pub variables: Vec<String>,
    /// The exponents of the minimal generators of the ideal of leading terms.
    pub corners: Vec<Vec<u32>>,
    /// The places, from 0, of the variables that are drawn.
    pub axes: Vec<usize>,
    /// In up to three variables, the number of standard monomials, unless it is infinite.
    pub count: Option<String>,
}

/// A picture in space. All of it is numerical.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Space {
    /// Three; the last points up.
    pub variables: Vec<String>,
    /// `[xmin, xmax, ymin, ymax, zmin, zmax]`.
    pub window: Vec<f64>,
    /// The turn and tilt in degrees and the zoom, where the call gives them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub view: Option<[f64; 3]>,
    pub solids: Vec<Solid>,
}

/// What one argument of a plot in space comes to in the window.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Solid {
    pub text: String,
    pub latex: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// The coefficients and exponents of each irreducible surface, in coordinates that run from -1 to 1 across the window.
    pub surfaces: Vec<Vec<(f64, [u32; 3])>>,
    /// Its curves and points, with the singular ones of its surfaces.
    pub paths: Vec<Vec<[f64; 3]>>,
    pub points: Vec<[f64; 3]>,
}
