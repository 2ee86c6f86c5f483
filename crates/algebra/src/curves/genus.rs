//! The geometric genus of a plane curve, from its degree and its singular points.

use super::germ::{Germ, Singularity};
use super::{check_curve, points::singular_points};
use crate::{Error, Polynomial, Result, factor, is_absolutely_irreducible};
use alloc::{format, vec::Vec};

/// This is the genus of a curve, with the sum that gives it.
#[derive(Clone, Debug)]
pub struct Genus {
    /// This is the geometric genus: `arithmetic` less the delta invariants of all singular points.
    pub genus: u32,
    /// This is (d - 1)(d - 2)/2, the genus of a smooth curve of the same degree d.
    pub arithmetic: u32,
    /// These are the singular points of the projective closure, over the algebraic closure.
    pub points: Vec<SingularPoint>,
}

/// This is a singular point, which stands for all its conjugates.
#[derive(Clone, Debug)]
pub struct SingularPoint {
    /// These are (x : y : z), as constants over the field that they generate. The last that is not
    /// zero is 1, and z is 0 at infinity.
    pub coordinates: [Polynomial; 3],
    /// There are this many conjugate points, this one included.
    pub conjugates: usize,
    /// Each of them is a singularity of this kind.
    pub singularity: Singularity,
}

/// Returns the geometric genus of a plane curve. Over a field with parameters it is the genus for
/// general values of them.
///
/// # Errors
///
/// It is an error unless the curve is irreducible over the algebraic closure. With parameters, a
/// singular point outside the field gives [`Error::Unsupported`].
///
/// ```
/// use staircase_algebra::{Ring, curves::genus};
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// let found = genus(&ring.parse("y^2 - x^5 + 1")?)?;
/// assert_eq!((found.genus, found.arithmetic), (2, 6));
/// assert_eq!(found.points[0].singularity.multiplicities, [3, 2]);
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn genus(f: &Polynomial) -> Result<Genus> {
    check_curve(f)?;
    if !is_absolutely_irreducible(f)? {
        return Err(not_irreducible(f)?);
    }
    let degree = f.degree();
    let arithmetic = (degree - 1) * degree.saturating_sub(2) / 2;
    let mut genus = arithmetic;
    let mut points = Vec::new();
    for point in singular_points(f)? {
        let local = point.localize(f, degree)?;
        let ring = local.ring().clone();
        let singularity = Germ::new(local, Vec::new()).resolve(&mut |_| {})?;
        genus -= singularity.delta() * point.conjugates() as u32;
        points.push(SingularPoint {
            coordinates: point.homogeneous(ring.field()).map(|a| ring.constant(a)),
            conjugates: point.conjugates(),
            singularity,
        });
    }
    Ok(Genus {
        genus,
        arithmetic,
        points,
    })
}

fn not_irreducible(f: &Polynomial) -> Result<Error> {
    let cause = match &factor(f)?.factors[..] {
        [(_, 1)] if f.field().characteristic() == 0 => {
            "splits into conjugate components over the complex numbers".into()
        }
        [(_, 1)] => "splits into conjugate components over a larger field".into(),
        [(_, power)] => format!("has multiplicity {power}; take its squarefree part"),
        factors => format!("has {} components; factor it, and take each", factors.len()),
    };
    Ok(Error::math(format!(
        "The genus is defined for an irreducible curve. This one {cause}."
    )))
}
