//! Several variables over QQ or GF(p), by lifting in two variables at a time and interpolating
//! sparsely (Monagan and Tuncer, Chen and Monagan). Nothing denser than the factors is ever formed.
//!
//! The factors of an image in x are first grouped: those that belong to one factor in x and any
//! other variable belong together. A true factor is a product of groups, so where each group leads
//! to a divisor, those divisors are irreducible.

use super::{recombine::recombine, series::Lifted, split_univariate};
use crate::interpolation::{
    Images, Progression, Rows, Slice, at_value, free_variables, over_rationals,
};
use crate::{Dense, Polynomial, Result, Ring, Scalar, random::Random, sort::sort_by_key};
use alloc::{vec, vec::Vec};

/// After so many anchors, the problem is left to the slower method.
const ANCHORS: u64 = 8;
/// Over QQ the coordinates of the first anchor are up to this size, and it doubles with each.
const FIRST_BOUND: u64 = 64;
/// Over QQ an anchor is given up when so many more primes have failed than have served.
const SPARE_FAILURES: usize = 1;

/// Returns the irreducible factors of a polynomial that is primitive and separable in x, unless
/// every anchor is unlucky.
pub(super) fn split(
    f: &Polynomial,
    x: usize,
    random: &mut Random,
) -> Result<Option<Vec<Polynomial>>> {
    let field = f.field();
    for attempt in 0..ANCHORS {
        let mut anchor = Vec::new();
        while anchor.len() < f.ring().arity() {
            anchor.extend(
                Some(field.random(random, FIRST_BOUND << attempt)?).filter(|a| !a.is_zero()),
            );
        }
        let image = f.image_at(x, &anchor)?;
        if image.degree() < f.degree_in(x) as usize || !image.is_squarefree()? {
            continue;
        }
        let images = split_univariate(&image, random)?;
        let problem = Anchored {
            f: f.clone(),
            x,
            anchor,
            images,
        };
        let found = match problem.images.len() {
            1 => Some(vec![f.clone()]),
            _ if field.is_rationals() => problem.by_primes(random)?,
            _ => problem.directly(random)?,
        };
        if found.is_some() {
            return Ok(found);
        }
    }
    Ok(None)
}

/// This is a polynomial, with the factors of its image at a point.
struct Anchored {
    f: Polynomial,
    x: usize,
    anchor: Vec<Scalar>,
    images: Vec<Dense>,
}

/// Returns the divisors and what is left of f, if they all divide it.
fn with_cofactor(f: &Polynomial, mut divisors: Vec<Polynomial>) -> Result<Option<Vec<Polynomial>>> {
    let mut rest = f.clone();
    for divisor in &divisors {
        let quotient = if divisor.is_constant() {
            None
        } else {
            rest.try_divide(divisor)?
        };
        let Some(quotient) = quotient else {
            return Ok(None);
        };
        rest = quotient;
    }
    divisors.push(rest);
    Ok(Some(divisors))
}

impl Anchored {
    fn directly(&self, random: &mut Random) -> Result<Option<Vec<Polynomial>>> {
        let Some(groups) = self.groups()? else {
            return Ok(None);
        };
        self.factors(&groups, random)
    }

    fn by_primes(&self, random: &mut Random) -> Result<Option<Vec<Polynomial>>> {
        let mut groups = None;
        let mut served = 0;
        let mut failed = 0;
        let mut images = |ring: &Ring| {
            let Some(image) = self.modulo(ring)? else {
                return Ok(Images::Unlucky);
            };
            if served == 0 {
                groups = image.groups()?;
            }
            let factors = groups
                .as_ref()
                .map(|groups| image.factors(groups, random))
                .transpose()?;
            let Some(mut factors) = factors.flatten() else {
                failed += 1;
                return Ok(if failed > served + SPARE_FAILURES {
                    Images::Hopeless
                } else {
                    Images::Unlucky
                });
            };
            served += 1;
            // Images that split modulo every prime, but not over QQ, would go on for ever.
            if served > self.most_primes() {
                return Ok(Images::Hopeless);
            }
            factors.pop();
            let monic = factors
                .iter()
                .map(Polynomial::monic)
                .collect::<Result<_>>()?;
            Ok(Images::Found(monic, 0))
        };
        over_rationals(&self.f, &mut images, &mut |divisors| {
            with_cofactor(&self.f, divisors)
        })
    }

    /// Counts primes that hold the fractions of any monic factor several times over (Mignotte).
    fn most_primes(&self) -> usize {
        const SPARE: usize = 16;
        let degrees: u32 = self
            .f
            .variables()
            .iter()
            .map(|&y| self.f.degree_in(y))
            .sum();
        SPARE + (self.f.coefficient_bits() + degrees as usize) / 4
    }

    /// Returns the same problem modulo a prime, unless a leading coefficient vanishes there.
    fn modulo(&self, ring: &Ring) -> Result<Option<Self>> {
        let field = ring.field();
        let f = self.f.to_ring(ring)?;
        let images: Vec<Dense> = self
            .images
            .iter()
            .map(|g| Dense::from_integers(field, &g.to_integers()))
            .collect();
        let degree: usize = images.iter().map(Dense::degree).sum();
        if degree < self.f.degree_in(self.x) as usize || f.len() < self.f.len() {
            return Ok(None);
        }
        let anchor = self.anchor.iter().map(|a| field.import(a, self.f.field()));
        Ok(Some(Self {
            f,
            x: self.x,
            anchor: anchor.collect::<Result<_>>()?,
            images,
        }))
    }

    /// Lists the places of the images that must belong to one factor, the group of highest degree
    /// last.
    fn groups(&self) -> Result<Option<Vec<Vec<usize>>>> {
        let ring = self.f.ring();
        let still = vec![ring.field().one(); ring.arity()];
        let mut groups: Vec<Vec<usize>> = (0..self.images.len()).map(|at| vec![at]).collect();
        let mut others = self.f.variables();
        others.retain(|&y| y != self.x);
        sort_by_key(&mut others, |&y| self.f.degree_in(y) as usize);
        for y in others {
            if groups.len() == 1 {
                break;
            }
            let rows =
                Progression::new(&self.f, self.x, Some(y), &self.anchor, &still)?.advance()?;
            let Some(lifted) = Lifted::new(&rows, &self.anchor[y], &self.products(&groups)?)?
            else {
                return Ok(None);
            };
            let mut rest = self.in_two_variables(&rows, y)?;
            let mut merged: Vec<Vec<usize>> = Vec::new();
            recombine(groups.len(), &mut |subset| {
                let candidate = lifted
                    .factor(subset)?
                    .map(|rows| self.in_two_variables(&rows, y));
                let quotient = candidate.map(|g| rest.try_divide(&g?)).transpose()?;
                let Some(quotient) = quotient.flatten() else {
                    return Ok(false);
                };
                rest = quotient;
                merged.push(subset.iter().flat_map(|&at| groups[at].clone()).collect());
                Ok(true)
            })?;
            let is_left = |at: &usize| !merged.iter().any(|group| group.contains(at));
            merged.push((0..self.images.len()).filter(is_left).collect());
            groups = merged;
        }
        sort_by_key(&mut groups, |group| {
            group
                .iter()
                .map(|&at| self.images[at].degree())
                .sum::<usize>()
        });
        Ok(Some(groups))
    }

    /// Multiplies the images of each group but the last.
    fn products(&self, groups: &[Vec<usize>]) -> Result<Vec<Dense>> {
        let one = Dense::power(self.f.field(), 0);
        let product = |group: &Vec<usize>| {
            group
                .iter()
                .try_fold(one.clone(), |g, &at| g.mul(&self.images[at]))
        };
        groups[..groups.len() - 1].iter().map(product).collect()
    }

    fn in_two_variables(&self, rows: &[Dense], y: usize) -> Result<Polynomial> {
        let ring = self.f.ring();
        let mut sum = crate::Accumulator::new(ring);
        for (power, row) in rows.iter().enumerate() {
            sum.add_product(
                &ring.power(y, power as u32)?,
                &row.to_polynomial(ring, self.x)?,
            )?;
        }
        sum.finish()
    }

    /// Finds the factor of each group. The last is not interpolated, since a division gives it.
    fn factors(
        &self,
        groups: &[Vec<usize>],
        random: &mut Random,
    ) -> Result<Option<Vec<Polynomial>>> {
        if groups.len() == 1 {
            return Ok(Some(vec![self.f.clone()]));
        }
        let degree = self.f.degree_in(self.x) as usize;
        let first = self.products(groups)?;
        let mut lift = |slice: &Slice, _: &mut Random| lift_slice(slice, degree, &first);
        match free_variables(&[&self.f], self.x, &self.anchor, &first, &mut lift, random)? {
            Some(divisors) => with_cofactor(&self.f, divisors),
            None => Ok(None),
        }
    }
}

/// Lifts the factors of a slice, and scales each to agree with what is known at the anchor. The
/// whole has this degree in x, and the factors have the degrees of the `first` images.
fn lift_slice(slice: &Slice, degree: usize, first: &[Dense]) -> Result<Option<Vec<Rows>>> {
    let Slice {
        inputs,
        anchored,
        anchor,
    } = slice;
    let keeps_degrees = inputs[0].iter().any(|row| row.degree() == degree)
        && anchored
            .iter()
            .zip(first)
            .all(|(own, usual)| own.degree() == usual.degree());
    let lifted = if keeps_degrees {
        Lifted::new(&inputs[0], anchor, anchored)?
    } else {
        None
    };
    let Some(lifted) = lifted else {
        return Ok(None);
    };
    let mut factors = Vec::new();
    for (at, known) in anchored.iter().enumerate() {
        let Some(rows) = lifted.factor(&[at])? else {
            return Ok(None);
        };
        let scale = known
            .field()
            .div(&known.leading(), &at_value(&rows, anchor)?.leading())?;
        factors.push(
            rows.iter()
                .map(|row| row.scale(&scale))
                .collect::<Result<_>>()?,
        );
    }
    Ok(Some(factors))
}
