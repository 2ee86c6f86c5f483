//! Values that are drawn.

use serde::Serialize;

/// These are lists of points, each joined up in order.
pub type Polylines = Vec<Vec<[f64; 2]>>;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Picture {
    Plot(Box<Plot>),
    /// This is a plot with `generators` and a `family`.
    Envelope(Box<Plot>),
    /// This is a plot in three variables.
    Space(Box<Space>),
    Staircase(Staircase),
    Slider(Slider),
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Plot {
    /// These are the horizontal variable and the vertical one.
    pub variables: [String; 2],
    /// This is `[xmin, xmax, ymin, ymax]`.
    pub window: [f64; 4],
    pub curves: Vec<Curve>,
    /// These are the points of interest in the window.
    pub marks: Vec<Mark>,
    /// Over GF(p), this is p. The points are then each curve's `isolated_points`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub modulus: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub generators: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub family: Option<Family>,
    /// Where all of `curves` are zeros of polynomials, these are the polynomials of each. They can
    /// be drawn in another window.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub equations: Option<Vec<Vec<String>>>,
    /// There is one of these for each argument that is given by inequalities.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub regions: Option<Vec<Region>>,
}

/// This is the shading of a region in the window.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Region {
    /// This is its place in `curves`, from 0. That curve has the borders and the lone points that
    /// belong to the region.
    pub curve: usize,
    /// These polygons do not overlap, and together they cover the inside.
    pub fills: Polylines,
    /// These borders do not belong to the region.
    pub excluded: Polylines,
    /// These single points are missing from it.
    pub holes: Vec<[f64; 2]>,
}

/// These are the control points of a Bézier curve, and the curve from t = 0 to 1.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ControlPolygon {
    pub points: Vec<[f64; 2]>,
    pub path: Vec<[f64; 2]>,
}

/// A curve is what one argument of a plot comes to in the window.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Curve {
    pub kind: CurveKind,
    /// This says what is drawn. `latex` says the same in LaTeX.
    pub text: String,
    pub latex: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    pub extent: Extent,
    /// This is true where the curve was sampled on a grid, which can miss parts of it.
    pub approximate: bool,
    pub paths: Polylines,
    pub isolated_points: Vec<[f64; 2]>,
    pub singular_points: Vec<[f64; 2]>,
    /// An envelope has this where real parameters miss some of what is in the window.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reach: Option<Reach>,
    /// A Bézier curve has these control points.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub control_points: Option<Vec<[f64; 2]>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum CurveKind {
    /// These are the zeros of a polynomial or an ideal.
    #[default]
    Variety,
    Points,
    Parametric,
    /// This is a polygon or a segment. Its corners are its `isolated_points`.
    Polygon,
    /// This is the border of one of the plot's `regions`.
    Region,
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

/// These are the paths of an envelope, cut into the parts that real parameters reach and the rest.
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
    /// These are the curves it belongs to, from 0.
    pub curves: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum MarkKind {
    Singular,
    /// This is an isolated real point of a curve.
    Isolated,
    /// This is a point that was given, or a zero of an ideal that lies on no curve of it.
    Point,
    Intersection,
    /// Here the current member of a family touches the envelope.
    Contact,
}

/// These are the curves whose envelope is drawn.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Family {
    /// This tells how the envelope is found, in prose with LaTeX between dollar signs.
    pub caption: String,
    pub parameter: String,
    pub parameter_latex: String,
    pub slider: Slider,
    /// These are members at even steps of the parameter: smooth, but not held to a pixel.
    pub members: Polylines,
    pub current: Polylines,
    /// This is the curve whose evolute, offset or dual this is.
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
    /// These are the exponents of the minimal generators of the ideal of leading terms.
    pub corners: Vec<Vec<u32>>,
    /// These are the places, from 0, of the variables that are drawn.
    pub axes: Vec<usize>,
    /// In up to three variables, this is the number of standard monomials, unless that is infinite.
    pub count: Option<String>,
}

/// This is a picture in space. All of it is numerical.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Space {
    /// There are three variables, and the last points up.
    pub variables: Vec<String>,
    /// This is `[xmin, xmax, ymin, ymax, zmin, zmax]`.
    pub window: Vec<f64>,
    /// These are the turn and the tilt in degrees, and the zoom, where the call gives them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub view: Option<[f64; 3]>,
    pub solids: Vec<Solid>,
}

/// A solid is what one argument of a plot in space comes to in the window.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Solid {
    pub text: String,
    pub latex: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// These are the coefficients and exponents of each irreducible surface, in coordinates that
    /// run from -1 to 1 across the window.
    pub surfaces: Vec<Vec<(f64, [u32; 3])>>,
    /// These are its curves and points, with the singular ones of its surfaces.
    pub paths: Vec<Vec<[f64; 3]>>,
    pub points: Vec<[f64; 3]>,
    /// A parametric surface has this, unless it misses the window.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mesh: Option<Mesh>,
    /// A Bézier curve has these paths between its control points, which are its `points`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub control_polygon: Option<Vec<Vec<[f64; 3]>>>,
}

/// This is a grid of points on a surface, in coordinates that run from -1 to 1 across the window.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Mesh {
    pub rows: Vec<Vec<[f64; 3]>>,
    /// These cells are left out. Each is known by the row and the column of its first corner.
    pub gaps: Vec<[usize; 2]>,
}
