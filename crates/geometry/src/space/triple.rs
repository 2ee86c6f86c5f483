//! A point or a parametric curve in space.

use super::cube::{Cube, Drawing, terms_in};
use super::{Terms, Vector, sample, value};
use alloc::{vec, vec::Vec};
use core::f64::consts::PI;
use num_traits::Float;
use staircase_algebra::{Fraction, Polynomial};

/// These are three coordinates that are constants, or functions of one parameter.
pub struct Triple {
    /// The three fractions have rational coefficients.
    pub coordinates: Vec<Fraction>,
    /// This is the one variable that they use, if any.
    pub parameter: Option<usize>,
}

impl Triple {
    /// Gives the point at each share of the parameter's range, or of the whole real line.
    fn curve(&self, ends: Option<[f64; 2]>) -> impl Fn(f64) -> Vector + use<> {
        let terms = |f: &Polynomial| terms_in(f, self.parameter.as_slice());
        let parts: Vec<[Terms; 2]> = self
            .coordinates
            .iter()
            .map(|f| [terms(f.numerator()), terms(f.denominator())])
            .collect();
        move |share| {
            let t = match ends {
                Some([from, to]) => from + share * (to - from),
                None => Float::tan(PI * (share - 0.5)),
            };
            [0, 1, 2].map(|x| value(&parts[x][0], [t; 3]) / value(&parts[x][1], [t; 3]))
        }
    }

    /// Returns points that a window should take in. An endless curve is shown about those from t =
    /// -1 to 1.
    pub fn landmarks(&self, ends: Option<[f64; 2]>) -> Vec<Vector> {
        let curve = self.curve(ends.or(Some([-1.0, 1.0])));
        (0..=8).map(|i| curve(f64::from(i) / 8.0)).collect()
    }

    /// Draws the part that lies in a window, with the parameter between its ends if it has any.
    pub fn draw(&self, ends: Option<[f64; 2]>, cube: &Cube) -> Drawing {
        let curve = self.curve(ends);
        match self.parameter {
            Some(_) => cube.outward(sample(&|share| cube.inward(curve(share))), vec![]),
            None => cube.outward(vec![], vec![cube.inward(curve(0.5))]),
        }
    }
}
