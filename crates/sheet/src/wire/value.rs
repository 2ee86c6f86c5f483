//! The `value` of a cell.

use super::{
    Arm, Branches, Buchberger, Component, Division, Effort, Euclid, FanCone, Optimum, Picture,
    Piece, Proof, Resolution, Solution, Solutions, TraceStep,
};
use serde::Serialize;

/// This is a whole number. Past 2^53 it is a string.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Whole {
    Small(#[cfg_attr(feature = "typescript", ts(type = "number"))] i64),
    Large(String),
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Value {
    Ring,
    /// The line gives a name to a field.
    Field,
    Polynomial(PolynomialValue),
    /// This is a quotient of polynomials that is not a polynomial.
    Fraction {
        numerator: String,
        denominator: String,
    },
    Integer {
        value: Whole,
    },
    Boolean(Verdict),
    Exponents {
        value: Vec<u32>,
    },
    List {
        items: Vec<String>,
        /// Minimal generators have these.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "typescript", ts(optional))]
        degrees: Option<Vec<u32>>,
    },
    /// This is a polynomial as one in some of its variables. The terms descend.
    Collected {
        terms: Vec<CollectedTerm>,
    },
    /// These are the terms of a polynomial, descending in each of three orders.
    Orders {
        lex: Vec<String>,
        grlex: Vec<String>,
        grevlex: Vec<String>,
    },
    /// The last coordinate that is not zero is 1.
    ProjectivePoint {
        coordinates: Vec<String>,
    },
    /// There is a coordinate for each of `variables`. The parameters make each condition zero.
    Parametrization {
        coordinates: Vec<String>,
        parameters: Vec<String>,
        variables: Vec<String>,
        conditions: Vec<String>,
        /// A Bézier curve in the plane has this, where its control points are real numbers.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "typescript", ts(optional))]
        control_polygon: Option<super::ControlPolygon>,
    },
    /// This is a variety that is only named, and neither solved nor drawn.
    Variety {
        equations: Vec<String>,
    },
    Matrix {
        rows: Vec<Vec<String>>,
    },
    Ideal(IdealValue),
    Factorization {
        unit: String,
        factors: Vec<Factor>,
    },
    Division(Division),
    Euclid(Euclid),
    Buchberger(Buchberger),
    Trace {
        reduced: Vec<String>,
        steps: Vec<TraceStep>,
    },
    Extension {
        elimination: Vec<String>,
        obstruction: Vec<String>,
    },
    Solutions(Solutions),
    Components {
        components: Vec<Component>,
    },
    Constructible {
        pieces: Vec<Piece>,
    },
    Noether {
        dimension: usize,
        forms: Vec<String>,
    },
    Proof(Proof),
    Wu {
        triangular: Vec<String>,
        remainders: Vec<String>,
        conditions: Vec<String>,
        proved: bool,
        steps: Vec<TraceStep>,
    },
    System {
        cases: Vec<Piece>,
    },
    Arm(Arm),
    Group {
        order: usize,
        elements: Vec<Vec<Vec<String>>>,
    },
    Points {
        points: Vec<Vec<String>>,
    },
    Invariants {
        generators: Vec<String>,
        degrees: Vec<u32>,
    },
    Series {
        numerator: String,
        denominator: String,
        coefficients: Vec<Whole>,
    },
    Quadric {
        rank: usize,
        diagonal: String,
        change: Vec<Vec<String>>,
    },
    Bezout {
        total: usize,
        points: Vec<Solution>,
    },
    Comparison {
        rows: Vec<Effort>,
    },
    /// The vertices ascend in the power of the first variable.
    NewtonPolygon {
        vertices: Vec<[u32; 2]>,
    },
    Branches(Branches),
    TraceForm {
        rows: Vec<Vec<String>>,
        rank: usize,
        /// This is null unless the field is QQ.
        signature: Option<usize>,
    },
    /// Each set starts with its polynomial in the last variables, and has a list of conditions that
    /// must not vanish.
    Triangular {
        sets: Vec<Vec<String>>,
        conditions: Vec<Vec<String>>,
    },
    Fan {
        count: usize,
        cones: Vec<FanCone>,
    },
    Resolution(Resolution),
    Optimum(Optimum),
    Check {
        right: bool,
        /// This names what is wrong, such as `not_groebner`. It is null for a right answer.
        reason: Option<&'static str>,
        sentence: String,
    },
    Exercise {
        question: String,
    },
    #[serde(untagged)]
    Picture(Picture),
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct CollectedTerm {
    pub monomial: String,
    pub coefficient: String,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Factor {
    pub polynomial: String,
    pub multiplicity: u32,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct PolynomialValue {
    pub value: String,
    /// These are the variables that it uses.
    pub variables: Vec<String>,
    /// A pseudodivision has this quotient.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quotient: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exponent: Option<u32>,
    /// The gcd of three or more polynomials is their combination with these.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cofactors: Option<Vec<String>>,
    /// A rewriting, and such a gcd, has these steps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<Vec<TraceStep>>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct IdealValue {
    pub generators: Vec<String>,
    /// These are the variables that the generators use.
    pub variables: Vec<String>,
    /// A computed basis has this. It is false where the basis is probable and not proved.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proved: Option<bool>,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Verdict {
    pub value: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cofactors: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub remainder: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub power: Option<u32>,
}
