//! The parts of structured answers.

use serde::Serialize;

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Solutions {
    /// This is the dimension over the algebraic closure. It is -1 where there is no solution.
    pub dimension: i32,
    pub variables: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub count: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub real_count: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub total_multiplicity: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub points: Option<Vec<Solution>>,
    /// An infinite set has components, and so has a set over parameters.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub components: Option<Vec<Component>>,
    /// These are the points of its components of dimension zero.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub isolated_points: Option<Vec<Solution>>,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Solution {
    pub exact: Vec<Exact>,
    /// These are the coordinates by radicals, each where it has such a form. A point has this only
    /// if it says more than `exact` does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub radicals: Option<Vec<Option<String>>>,
    /// These are real and imaginary parts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub approx: Option<Vec<[f64; 2]>>,
    /// These are the same parts, to the digits that were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimals: Option<Vec<[String; 2]>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub real: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multiplicity: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at_infinity: Option<bool>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Exact {
    /// This is a rational or quadratic number, or a residue.
    Written(String),
    Root {
        minimal_polynomial: String,
        /// These are rational bounds of the real part and of the imaginary part. The polynomial has
        /// no other root between them.
        #[serde(rename = "box")]
        bounds: [[String; 2]; 2],
    },
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Component {
    pub prime: Vec<String>,
    pub dimension: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub primary: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub embedded: Option<bool>,
}

/// A piece is the set where all of `zero` vanish and not all of `nonzero` do.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Piece {
    pub zero: Vec<String>,
    pub nonzero: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub basis: Option<Vec<String>>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Proof {
    /// This is `strict`, `generic` or `unproved`.
    pub verdict: &'static str,
    pub conditions: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub figure: Option<Figure>,
}

/// This is one real instance of a theorem that was stated in words.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Figure {
    /// These are the values of the parameters, as the option `at` lists them.
    pub at: Vec<String>,
    pub points: Vec<FigurePoint>,
    pub strokes: Vec<Stroke>,
    /// The two strokes in these places are perpendicular.
    pub right_angles: Vec<[usize; 2]>,
    /// The first stroke in these places touches the second, which is a circle.
    pub tangents: Vec<[usize; 2]>,
    pub equal_angles: Vec<EqualAngles>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct EqualAngles {
    /// Each angle has three places in `points`, with its vertex in the middle.
    pub angles: [[usize; 3]; 2],
    pub is_conclusion: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct FigurePoint {
    pub name: String,
    /// This is null where the hypotheses have no real solution, or too many, to place the point.
    pub position: Option<[f64; 2]>,
    /// For each coordinate that is a parameter, this is its place in `at`, from 0.
    pub free: [Option<usize>; 2],
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Stroke {
    /// These are places in `points`: those that a segment passes through, or a circle's centre and
    /// a point on it.
    pub points: Vec<usize>,
    pub is_circle: bool,
    pub is_conclusion: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Arm {
    pub generators: Vec<String>,
    pub variables: Vec<String>,
    /// There is a pose where the lengths are numbers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pose: Option<Pose>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Pose {
    pub lengths: Vec<f64>,
    pub target: [f64; 2],
    /// This is the unit vector along which the hand must point.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub direction: Option<[f64; 2]>,
    /// This has every real solution as the positions of the joints, from the base to the hand. It
    /// is absent for a system with infinitely many complex solutions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub configurations: Option<Vec<Vec<[f64; 2]>>>,
    /// Where the target is out of reach, these joints bring the hand as near to it as it can come.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub nearest: Option<Vec<[f64; 2]>>,
    /// The reachable targets are a ring about this point, between the two radii of `reach`.
    pub centre: [f64; 2],
    pub reach: [f64; 2],
    /// These are the circles about it on which the arm can lie straight or folded: the kinematic
    /// singularities.
    pub singular_radii: Vec<f64>,
    /// An arm with slides has this. Its `lengths` are the greatest ones.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub travel: Option<Travel>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Travel {
    /// Each segment has a least and a greatest length.
    pub extents: Vec<[f64; 2]>,
    /// The ring of reachable targets can have its centre at each of these points, and between them.
    pub centres: Vec<[f64; 2]>,
    /// The solutions are infinitely many, and `configurations` has those for a few lengths.
    pub is_sampled: bool,
    pub is_in_reach: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Effort {
    pub algorithm: &'static str,
    /// This many pairs were reduced. Like the other counts, it is absent where there is a `reason`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pairs: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub zero_reductions: Option<usize>,
    /// The largest integer in a polynomial that was kept has this many bits.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub coefficient_bits: Option<usize>,
    /// This tells why the algorithm gave no answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
}
