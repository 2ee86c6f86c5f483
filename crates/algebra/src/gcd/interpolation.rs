//! Zippel's sparse interpolation of a gcd from its images in one variable.

use crate::{Dense, Error, Field, Monomial, Polynomial, Result, Scalar, Term, random::Random};
use alloc::{vec, vec::Vec};

/// Where the field is infinite, random integers go up to this size.
const SPREAD: u64 = 1000;
/// That range grows by this much for each value needed, so that values seldom repeat.
const SPREAD_FOR_A_VALUE: u64 = 4;
/// An attempt is given up when the unlucky values pass the degree bound by more than this.
const SPARE_MISSES: u32 = 3;

/// This is a request for the multiple of gcd(f, g) whose leading coefficient in x is `leading`.
pub(super) struct Problem {
    pub f: Polynomial,
    pub g: Polynomial,
    pub leading: Polynomial,
    pub x: usize,
}

impl Problem {
    /// Returns the same problem over another field, unless a denominator vanishes there.
    pub fn over(&self, field: &Field) -> Result<Option<Self>> {
        let ring = self.f.ring().with_field(field.clone());
        let moved = || {
            Ok(Self {
                f: self.f.to_ring(&ring)?,
                g: self.g.to_ring(&ring)?,
                leading: self.leading.to_ring(&ring)?,
                x: self.x,
            })
        };
        match moved() {
            Err(Error::Math(_)) => Ok(None),
            other => other.map(Some),
        }
    }

    pub fn keeps_degrees(&self, f: &Polynomial, g: &Polynomial) -> bool {
        self.f.degree_in(self.x) == f.degree_in(self.x)
            && self.g.degree_in(self.x) == g.degree_in(self.x)
    }

    /// Returns a number that the degree of the gcd in x does not exceed.
    pub fn degree_bound(&self, random: &mut Random) -> Result<Option<usize>> {
        Ok(self
            .image(&self.random_point(random)?)?
            .map(|image| image.degree()))
    }

    fn random_point(&self, random: &mut Random) -> Result<Vec<Scalar>> {
        (0..self.f.ring().arity())
            .map(|_| self.f.field().random(random, SPREAD))
            .collect()
    }

    /// Returns the answer with the other variables at a point, unless a degree drops there.
    fn image(&self, point: &[Scalar]) -> Result<Option<Dense>> {
        let f = self.f.image_at(self.x, point)?;
        let g = self.g.image_at(self.x, point)?;
        let kept = |image: &Dense, of: &Polynomial| {
            !image.is_zero() && image.degree() == of.degree_in(self.x) as usize
        };
        if !kept(&f, &self.f) || !kept(&g, &self.g) {
            return Ok(None);
        }
        f.gcd(&g)?.scale(&self.leading.evaluate(point)?).map(Some)
    }

    /// Returns the answer with high probability, or `None` after an unlucky choice.
    ///
    /// Variables are freed one at a time from a random anchor point. The monomials found so far are
    /// assumed to be all that occur at other values of the next.
    pub fn interpolate(&self, random: &mut Random) -> Result<Option<Polynomial>> {
        let ring = self.f.ring();
        let field = self.f.field();
        let mut anchor = self.random_point(random)?;
        let Some(first) = self.image(&anchor)? else {
            return Ok(None);
        };
        let mut known = first.to_polynomial(ring, self.x)?;
        let mut freed = Vec::new();
        for y in self.f.variables().into_iter().filter(|&y| y != self.x) {
            let shape = known.clone();
            let bound = self.f.degree_in(y).min(self.g.degree_in(y)) + self.leading.degree_in(y);
            // Newton's form: `vanishing` is zero at the values of y used so far.
            let mut vanishing = Dense::linear(field, &anchor[y]);
            let mut misses = 0;
            while vanishing.degree() <= bound as usize {
                anchor[y] = field.random(random, SPREAD + SPREAD_FOR_A_VALUE * u64::from(bound))?;
                let weight = vanishing.evaluate(&anchor[y])?;
                let value = if weight.is_zero() {
                    None
                } else {
                    self.with_shape(&shape, &freed, &anchor, random)?
                };
                let Some(value) = value else {
                    misses += 1;
                    if misses > SPARE_MISSES + bound {
                        return Ok(None);
                    }
                    continue;
                };
                let error = value.sub(&known.specialize(y, &anchor[y])?)?;
                if error.is_zero() {
                    break;
                }
                let one_at_anchor = vanishing.scale(&field.inv(&weight)?)?;
                known = known.add(&error.mul(&one_at_anchor.to_polynomial(ring, y)?)?)?;
                vanishing = vanishing.mul(&Dense::linear(field, &anchor[y]))?;
            }
            freed.push(y);
        }
        Ok((known.degree_in(self.x) as usize == first.degree()).then_some(known))
    }

    /// Returns the image in x and the freed variables, with the rest at `anchor`, supposing that it
    /// has the monomials of `shape`.
    fn with_shape(
        &self,
        shape: &Polynomial,
        freed: &[usize],
        anchor: &[Scalar],
        random: &mut Random,
    ) -> Result<Option<Polynomial>> {
        let ring = self.f.ring();
        let field = self.f.field();
        let groups = shape.coefficients_in(self.x)?;
        // At the powers of one point, the unknown coefficients solve a Vandermonde system.
        let ratio = self.random_point(random)?;
        let mut point = anchor.to_vec();
        let mut images = Vec::new();
        for &y in freed {
            point[y] = field.one();
        }
        for _ in 0..groups.iter().map(Polynomial::len).max().unwrap_or(0) {
            for &y in freed {
                point[y] = field.mul(&point[y], &ratio[y])?;
            }
            match self.image(&point)? {
                Some(image) if image.degree() + 1 == groups.len() => images.push(image),
                _ => return Ok(None),
            }
        }
        let mut terms = Vec::new();
        for (power, group) in groups.iter().enumerate() {
            let node = |monomial: &Monomial| {
                Term {
                    coefficient: field.one(),
                    monomial: monomial.clone(),
                }
                .evaluate(field, &ratio)
            };
            let nodes = group
                .terms()
                .iter()
                .map(|term| node(&term.monomial))
                .collect::<Result<Vec<_>>>()?;
            let values: Vec<Scalar> = images
                .iter()
                .map(|image| image.coefficient(power))
                .collect();
            let Some(solution) = solve_vandermonde(field, &nodes, &values)? else {
                return Ok(None);
            };
            for (term, coefficient) in group.terms().iter().zip(solution) {
                terms.push(Term {
                    coefficient,
                    monomial: term.monomial.with(self.x, power as u32)?,
                });
            }
        }
        Polynomial::new(ring, terms).map(Some)
    }
}

/// Returns the c with Σ_j c_j nodes_j^(i + 1) = values_i, unless the nodes repeat or include zero.
fn solve_vandermonde(
    field: &Field,
    nodes: &[Scalar],
    values: &[Scalar],
) -> Result<Option<Vec<Scalar>>> {
    let all = nodes
        .iter()
        .try_fold(Dense::power(field, 0), |product, node| {
            Dense::linear(field, node).mul(&product)
        })?;
    let mut solution = vec![];
    for node in nodes {
        let others = all.div_rem(&Dense::linear(field, node))?.0;
        let scale = field.mul(node, &others.evaluate(node)?)?;
        if scale.is_zero() {
            return Ok(None);
        }
        let mut products = others.coefficients().iter().zip(values);
        let sum = products.try_fold(field.zero(), |sum, (a, b)| {
            field.add(&sum, &field.mul(a, b)?)
        })?;
        solution.push(field.div(&sum, &scale)?);
    }
    Ok(Some(solution))
}
