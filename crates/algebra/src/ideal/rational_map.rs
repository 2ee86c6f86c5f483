//! Rational maps on varieties: their images and their inverses (CLO 5.4, 5.5).

use super::Ideal;
use crate::{Error, Fraction, Order, Polynomial, Result, Ring, lcm, squarefree};
use alloc::{format, vec::Vec};

/// This is a map from a variety to an affine space, whose coordinates are quotients of polynomials.
///
/// ```
/// use staircase_algebra::{Fraction, RationalMap, Ring};
///
/// let plane: Ring = "QQ[x,y]".parse()?;
/// let slope = Fraction::new(plane.parse("y")?, plane.parse("x")?)?;
/// let map = RationalMap::new(plane.parse_ideal("y^2 - x^3")?, vec![slope], &"QQ[t]".parse()?)?;
/// let inverse = map.inverse()?.expect("the map is birational");
/// assert_eq!(inverse.coordinates()[1].to_string(), "t^3");
/// assert!(!map.is_isomorphism()?);
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
#[derive(Clone)]
pub struct RationalMap {
    source: Ideal,
    coordinates: Vec<Fraction>,
    target: Ring,
}

impl RationalMap {
    /// Makes the map on the variety of an ideal. It has a coordinate for each variable of `target`.
    pub fn new(source: Ideal, coordinates: Vec<Fraction>, target: &Ring) -> Result<Self> {
        if coordinates.len() != target.arity() || source.ring().field() != target.field() {
            return Err(source.ring().mismatch(target));
        }
        let in_source = |f: &Fraction| match f.numerator().ring() == source.ring() {
            true => Ok(f.clone()),
            false => Fraction::new(
                f.numerator().to_ring(source.ring())?,
                f.denominator().to_ring(source.ring())?,
            ),
        };
        Ok(Self {
            coordinates: coordinates.iter().map(in_source).collect::<Result<_>>()?,
            source,
            target: target.clone(),
        })
    }

    /// Returns the ideal of the variety that is mapped.
    pub fn source(&self) -> &Ideal {
        &self.source
    }

    /// Returns the value of each variable of the target.
    pub fn coordinates(&self) -> &[Fraction] {
        &self.coordinates
    }

    /// Returns the ring of the space that the map goes to.
    pub fn target(&self) -> &Ring {
        &self.target
    }

    /// Returns a polynomial that vanishes just where a denominator does.
    fn poles(&self) -> Result<Polynomial> {
        let mut denominators = self.coordinates.iter().map(Fraction::denominator);
        squarefree(&denominators.try_fold(self.source.ring().one(), |so_far, q| lcm(&so_far, q))?)
    }

    /// Returns the ideal of the closure of the graph. Its ring has the variables of the source, and
    /// then those of the target.
    pub fn graph(&self) -> Result<Ideal> {
        let ring = self
            .source
            .ring()
            .with_order(Order::GREVLEX)
            .extended(self.target.names());
        let targets = &ring.variables()[self.source.ring().arity()..];
        let mut equations = Vec::new();
        for (f, y) in self.coordinates.iter().zip(targets) {
            equations.push(
                (&f.denominator().to_ring(&ring)? * y - &f.numerator().to_ring(&ring)?).result()?,
            );
        }
        let graph = self.source.to_ring(&ring)?.with(&equations);
        match self.poles()? {
            poles if poles.is_constant() => Ok(graph),
            poles => graph.saturation_by(&poles.to_ring(&ring)?),
        }
    }

    /// Moves a polynomial of the graph's ring that has only variables of the target.
    fn in_target(&self, f: &Polynomial) -> Result<Polynomial> {
        let mut images = alloc::vec![self.target.zero(); self.source.ring().arity()];
        images.extend(self.target.variables());
        f.compose(&self.target, &images)
    }

    /// Returns the ideal of the closure of the image.
    pub fn image(&self) -> Result<Ideal> {
        self.image_of(&self.graph()?)
    }

    fn image_of(&self, graph: &Ideal) -> Result<Ideal> {
        let source: Vec<usize> = (0..self.source.ring().arity()).collect();
        let kept = graph.eliminate(&source)?;
        let relations = kept.generators().iter().map(|f| self.in_target(f));
        Ideal::new(&self.target, relations.collect::<Result<_>>()?).reduced()
    }

    /// Returns the same map on the ideal of its variety, which must be irreducible and must not lie
    /// among the poles.
    fn on_prime(&self) -> Result<Self> {
        let prime = match &self.source.minimal_primes()?[..] {
            [prime] => prime.clone(),
            [] => {
                return Err(Error::math(
                    "The variety is empty, so it has no rational functions.",
                ));
            }
            primes => {
                return Err(Error::math(format!(
                    "This needs an irreducible variety, and this one has {} components.",
                    primes.len()
                )));
            }
        };
        self.on(prime)
    }

    fn on(&self, radical: Ideal) -> Result<Self> {
        let poles = self.poles()?;
        if !poles.is_constant() && !radical.includes(&radical.quotient_by(&poles)?)? {
            return Err(Error::math(
                "A denominator vanishes on a whole component of the variety, so the map is not \
                 defined there.",
            ));
        }
        Self::new(radical, self.coordinates.clone(), &self.target)
    }

    /// Returns the inverse on the closure of the image, or `None` if the map is not birational. The
    /// variety must be irreducible.
    pub fn inverse(&self) -> Result<Option<Self>> {
        let graph = self.on_prime()?.graph()?;
        let source: Vec<usize> = (0..self.source.ring().arity()).collect();
        let mut coordinates = Vec::new();
        for &x in &source {
            let Some(linear) = linear_equation(&graph, x, &source)? else {
                return Ok(None);
            };
            let top = self.in_target(&linear.coefficient_in(x, 0))?.neg();
            coordinates.push(Fraction::new(top, self.in_target(&linear.leading_in(x))?)?);
        }
        Self::new(self.image_of(&graph)?, coordinates, self.source.ring()).map(Some)
    }

    /// Tells whether the map is an isomorphism onto the closure of its image. It is just if on the
    /// graph the variables of each side are polynomials in those of the other.
    pub fn is_isomorphism(&self) -> Result<bool> {
        let graph = self.on(self.source.radical()?)?.graph()?;
        let ring = graph.ring();
        let source: Vec<usize> = (0..self.source.ring().arity()).collect();
        for side in [ring.others(&source), source] {
            let eliminating = ring.with_order(Order::GREVLEX.eliminating(&side));
            let graph = graph.to_ring(&eliminating)?;
            for &x in &side {
                let value = graph.normal_form(&eliminating.variable(x))?;
                if side.iter().any(|&own| value.uses(own)) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

/// Finds the simplest equation of a prime ideal that has degree 1 in x, and none of the other
/// listed variables. Its coefficient of x is not in the ideal, since the basis is reduced.
fn linear_equation(prime: &Ideal, x: usize, listed: &[usize]) -> Result<Option<Polynomial>> {
    let others: Vec<usize> = listed.iter().copied().filter(|&own| own != x).collect();
    let ring = prime.ring().with_order(Order::GREVLEX.eliminating(&[x]));
    let kept = prime.eliminate(&others)?.to_ring(&ring)?;
    let linear = kept.basis()?.iter().rfind(|f| f.degree_in(x) == 1);
    Ok(linear.cloned())
}
