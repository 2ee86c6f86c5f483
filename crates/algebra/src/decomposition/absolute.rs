//! Irreducibility over the algebraic closure.
//!
//! The absolute factors of an irreducible polynomial are conjugate, and a smooth point lies on just
//! one of them. So their number divides the degree of every smooth point, and the factor through
//! such a point has its coefficients in the field of that point.

use super::generic::GenericFibre;
use crate::field::RootField;
use crate::{Error, Field, Ideal, Integer, Polynomial, Result, Scalar};
use crate::{factor, modular, random::Random};
use alloc::vec::Vec;
use num_integer::gcd;

/// Smooth points are sought on this many lines.
const LINES: u64 = 6;
/// Absolute irreducibility modulo one of these primes proves it over QQ.
const PRIMES: [u32; 2] = [32003, 65537];
/// This many values of the parameters, or linear forms, are tried before giving up.
const TRIES: u64 = 20;

/// Tells whether a polynomial is irreducible over the algebraic closure of its field.
///
/// # Errors
///
/// Over a field with parameters, a polynomial that splits only over an extension gives
/// [`Error::Unsupported`].
///
/// ```
/// use staircase_algebra::{Ring, is_absolutely_irreducible};
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// assert!(is_absolutely_irreducible(&ring.parse("x^2 + y^2 + 1")?)?);
/// assert!(!is_absolutely_irreducible(&ring.parse("x^2 + y^2")?)?);
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn is_absolutely_irreducible(f: &Polynomial) -> Result<bool> {
    if f.is_constant() || !is_irreducible(f)? {
        return Ok(false);
    }
    let variables = f.variables();
    // Conjugate factors have the same degrees. The number of factors divides this bound.
    let degrees = variables.iter().map(|&x| f.degree_in(x));
    let mut bound = degrees.fold(f.degree(), gcd);
    if bound == 1 || variables.len() == 1 {
        return Ok(bound == 1);
    }
    let field = f.field();
    let x = variables[0];
    let mut random = Random::new(3);
    let mut points: Vec<Polynomial> = Vec::new();
    let mut line = 0;
    // In characteristic 0 all but a few lines meet the hypersurface in smooth points.
    while line < LINES || (points.is_empty() && field.characteristic() == 0) {
        for point in smooth_points_on_a_line(f, x, line, &mut random)? {
            bound = gcd(bound, point.degree());
            points.push(point);
        }
        if bound == 1 {
            return Ok(true);
        }
        line += 1;
    }
    if field.has_parameters() {
        return holds_for_some_parameters(f, &mut random);
    }
    if field.is_rationals() && holds_modulo_a_prime(f)? {
        return Ok(true);
    }
    let simplest = points.iter().min_by_key(|point| point.degree());
    if let Some(point) = simplest.filter(|_| field.characteristic() == 0) {
        return is_irreducible(&RootField::new(point, x)?.polynomial(f)?);
    }
    // A finite field has one extension of each degree.
    for degree in (2..=bound).filter(|&n| bound % n == 0 && modular::is_prime(n)) {
        let modulus = field.random_irreducible(degree as usize, &mut random)?;
        let extension = RootField::new(&modulus.to_polynomial(f.ring(), x)?, x)?;
        if !is_irreducible(&extension.polynomial(f)?)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn is_irreducible(f: &Polynomial) -> Result<bool> {
    Ok(matches!(factor(f)?.factors[..], [(_, 1)]))
}

/// Gives the other variables values up to `size`, and returns the simple factors in x.
fn smooth_points_on_a_line(
    f: &Polynomial,
    x: usize,
    size: u64,
    random: &mut Random,
) -> Result<Vec<Polynomial>> {
    let mut on_line = f.clone();
    for other in f.ring().others(&[x]) {
        on_line = on_line.specialize(other, &f.field().random(random, size)?)?;
    }
    let mut simple = Vec::new();
    if !on_line.is_zero() {
        for (g, multiplicity) in factor(&on_line)?.factors {
            if multiplicity == 1 && !g.derivative(x)?.is_zero() {
                simple.push(g);
            }
        }
    }
    Ok(simple)
}

/// Tells whether an image of f that has the same degree proves it absolutely irreducible.
fn is_proved_by(f: &Polynomial, image: &Polynomial) -> Result<bool> {
    Ok(image.degree() == f.degree() && is_absolutely_irreducible(image)?)
}

fn holds_modulo_a_prime(f: &Polynomial) -> Result<bool> {
    let integral = f.primitive()?;
    for p in PRIMES {
        let residues = Field::finite(p, f.ring().budget().clone())?;
        if is_proved_by(f, &integral.to_ring(&f.ring().with_field(residues))?)? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn holds_for_some_parameters(f: &Polynomial, random: &mut Random) -> Result<bool> {
    let flat = f.flatten()?;
    for size in 1..=TRIES {
        let mut image = flat.clone();
        for parameter in f.ring().arity()..flat.ring().arity() {
            image = image.specialize(parameter, &flat.field().random(random, size)?)?;
        }
        if is_proved_by(f, &image)? {
            return Ok(true);
        }
    }
    Err(Error::unsupported(
        "The polynomial splits over the algebraic closure for all values of the parameters that \
         were tried, but that proves nothing. Give the parameters values.",
    ))
}

impl Ideal {
    /// Tells whether the ideal stays prime over the algebraic closure of its field.
    ///
    /// A prime ideal is projected one-to-one onto a hypersurface, whose equation is then tested by
    /// [`is_absolutely_irreducible`]. In a small finite field there may be no such projection, which
    /// gives [`Error::Unsupported`].
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x,y,z]".parse()?;
    /// assert!(ring.parse_ideal("y - x^2, z - x^3")?.is_absolutely_prime()?);
    /// assert!(!ring.parse_ideal("x^2 + y^2, z - x*y")?.is_absolutely_prime()?);
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn is_absolutely_prime(&self) -> Result<bool> {
        let graded = self.in_grevlex()?;
        match graded.basis()? {
            [] => return Ok(true),
            [f] => return is_absolutely_irreducible(f),
            _ => {}
        }
        match &graded.minimal_primes()?[..] {
            [prime] if graded.includes(prime)? => {}
            _ => return Ok(false),
        }
        if graded.dimension()? == Some(0) {
            return Ok(graded.degree()?.is_one());
        }
        is_absolutely_irreducible(&graded.hypersurface_model()?)
    }

    /// Returns the equation of a hypersurface that is birational to the variety of a prime ideal.
    /// It has the independent variables and a new one, which stands for a linear form in the others.
    pub(crate) fn hypersurface_model(&self) -> Result<Polynomial> {
        let independent = self.independent_variables()?.unwrap_or_default();
        separating_form_equation(self, &GenericFibre::new(self, &independent)?)
    }
}

/// Finds a linear form that separates the points of the generic fibre, and returns its equation.
fn separating_form_equation(prime: &Ideal, fibre: &GenericFibre) -> Result<Polynomial> {
    let form_variable = prime.ring().arity();
    let ring = prime.ring().extended(&["z"]);
    let dependent: Vec<Polynomial> = fibre.dependent.iter().map(|&x| ring.variable(x)).collect();
    let mut random = Random::new(4);
    for size in 1..=TRIES {
        let weights = dependent
            .iter()
            .map(|_| ring.field().random(&mut random, size));
        let weights: Vec<Scalar> = weights.collect::<Result<_>>()?;
        let form = Polynomial::combination(&ring, &ring.constants(&weights), &dependent)?;
        let graph = prime
            .to_ring(&ring)?
            .with(&[ring.variable(form_variable).sub(&form)?]);
        if let [equation] = graph.eliminate(&fibre.dependent)?.generators()
            && Integer::from(equation.degree_in(form_variable)) == fibre.degree
        {
            return Ok(equation.clone());
        }
    }
    Err(Error::unsupported(
        "No projection of this variety onto a hypersurface was found over this field.",
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Ring;
    use crate::testing::{for_each_case, polynomial};

    #[test]
    fn a_norm_from_a_quadratic_extension_splits() {
        // In each of these fields, 2 is no square.
        let fields = ["QQ", "GF(3)", "GF(32003)", "QQ(i : i^2 + 1)"];
        for_each_case(&fields, "[x,y,z]", 6, |ring, random| {
            let a = polynomial(ring, 3, 2, random)?;
            let b = polynomial(ring, 3, 2, random)?;
            let norm = (&a * &a - 2 * &b * &b).result()?;
            assert!(!is_absolutely_irreducible(&norm)?, "{norm}");
            Ok(())
        });
    }

    #[test]
    fn curves_without_small_points_are_absolutely_irreducible() -> Result<()> {
        for field in ["QQ", "GF(5)", "QQ(w : w^2 - 2)", "QQ(a)"] {
            let ring: Ring = [field, "[x,y]"].concat().parse()?;
            for text in ["x^4 + y^4 + 1", "x^6 + 3*y^6 + 7"] {
                assert!(is_absolutely_irreducible(&ring.parse(text)?)?, "{ring}");
            }
        }
        Ok(())
    }

    #[test]
    fn conjugate_components_are_found_through_a_projection() -> Result<()> {
        let ring: Ring = "QQ[x,y,z]".parse()?;
        for (generators, expected) in [
            ("x^2 - z, y^2 - 2*z", false),
            ("x^2 - z, y^2 - z - 1", true),
            ("x^2 + y^2 + z^2 + 1, x^2 + 2*y^2 + 3*z^2 + 5", true),
            ("x^2 - 2, y, z", false),
            ("x - 2, y, z", true),
            ("x^2, y", false),
            ("1", false),
        ] {
            let ideal = ring.parse_ideal(generators)?;
            assert_eq!(ideal.is_absolutely_prime()?, expected, "{generators}");
        }
        Ok(())
    }
}
