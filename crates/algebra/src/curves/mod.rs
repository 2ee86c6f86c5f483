//! Plane curves and their singular points (CLO Appendix D).
//!
//! A curve is a polynomial of a ring with two variables, which these pages call x and y. Points and
//! coefficients outside the field are found exactly, in extensions of it, and conjugates are
//! treated together.
//!
//! ```
//! use staircase_algebra::Ring;
//! use staircase_algebra::curves::{genus, puiseux};
//!
//! let ring: Ring = "QQ[x,y]".parse()?;
//! let node = ring.parse("y^2 - x^2*(x + 1)")?;
//! assert_eq!(genus(&node)?.genus, 0);
//!
//! let origin = [ring.field().zero(), ring.field().zero()];
//! let branches = puiseux(&node, &origin, 2)?.branches;
//! assert_eq!(branches[0].y.to_string(), "1/2*t^2 + t");
//! # Ok::<(), staircase_algebra::Error>(())
//! ```

mod genus;
pub(crate) mod germ;
mod newton;
pub(crate) mod points;
mod puiseux;
#[cfg(test)]
mod tests;

pub use genus::{Genus, SingularPoint, genus};
pub use germ::Singularity;
pub use newton::newton_polygon;
pub use puiseux::{Branch, Expansion, puiseux};

use crate::limits::MAX_CURVE_DEGREE;
use crate::{Error, Monomial, Polynomial, Result, Term};
use alloc::{format, vec::Vec};

/// This is the place of the first variable of the plane.
pub(crate) const X: usize = 0;
/// This is the place of the second.
pub(crate) const Y: usize = 1;

fn check_plane(f: &Polynomial) -> Result<()> {
    match f.ring().arity() {
        2 => Ok(()),
        arity => Err(Error::math(format!(
            "A plane curve needs a ring with two variables, and this has {arity}."
        ))),
    }
}

fn check_curve(f: &Polynomial) -> Result<()> {
    check_plane(f)?;
    if f.is_constant() {
        return Err(Error::math("A constant defines no curve."));
    }
    if f.degree() > MAX_CURVE_DEGREE {
        return Err(Error::limit(format!(
            "The curve has degree {}; this takes up to {MAX_CURVE_DEGREE}.",
            f.degree()
        )));
    }
    Ok(())
}

/// Returns the powers of x and y in a term.
fn exponents(term: &Term) -> [u32; 2] {
    [X, Y].map(|variable| term.monomial.exponents()[variable])
}

/// Gives each term new exponents, and keeps its coefficient.
fn with_exponents(f: &Polynomial, change: &dyn Fn([u32; 2]) -> [u32; 2]) -> Result<Polynomial> {
    f.ring().budget().spend(f.len())?;
    let mut terms = Vec::new();
    for term in f.terms() {
        terms.push(Term {
            coefficient: term.coefficient.clone(),
            monomial: Monomial::new(&change(exponents(term)))?,
        });
    }
    Polynomial::new(f.ring(), terms)
}
