//! Zippel's method: from polynomials in x alone to all the variables, one variable at a time.
//!
//! The other variables start at a random anchor point. The monomials found so far are assumed to be
//! all that occur at other values of the next variable, so the caller must check the outcome.

use super::sparse::{Progression, Rows, Support, width_of};
use crate::{Dense, Polynomial, Result, Scalar, Term, random::Random};
use alloc::{format, vec, vec::Vec};

/// Where the field is infinite, random integers go up to this size.
const SPREAD: u64 = 1000;
/// So many progressions are tried for one variable.
const TRIES: usize = 6;

/// This is a problem with all variables but x and y evaluated.
pub struct Slice<'a> {
    /// These are the images of the inputs.
    pub inputs: Vec<Rows>,
    /// These are the images of the answers, with y at its anchor too.
    pub anchored: Vec<Dense>,
    pub anchor: &'a Scalar,
}

/// This finds the images of the answers in x and y, unless the slice is unlucky.
type Solver<'a> = dyn FnMut(&Slice, &mut Random) -> Result<Option<Vec<Rows>>> + 'a;

/// Returns the polynomial in x that is left when y takes a value.
pub fn at_value(rows: &[Dense], value: &Scalar) -> Result<Dense> {
    let field = rows[0].field();
    let mut sum = vec![field.zero(); width_of(rows)];
    let mut power = field.one();
    for row in rows {
        field.add_multiple(&mut sum, &power, row.coefficients())?;
        power = field.mul(&power, value)?;
    }
    Ok(Dense::new(field, sum))
}

/// Finds the answers to a problem about some inputs, from their images at the anchor. It returns
/// `None` after an unlucky choice.
pub fn free_variables(
    inputs: &[&Polynomial],
    x: usize,
    anchor: &[Scalar],
    at_anchor: &[Dense],
    solve: &mut Solver,
    random: &mut Random,
) -> Result<Option<Vec<Polynomial>>> {
    let ring = inputs[0].ring();
    let field = ring.field();
    let first = at_anchor.iter().map(|image| image.to_polynomial(ring, x));
    let mut stage = Stage {
        inputs,
        x,
        known: first.collect::<Result<_>>()?,
        start: anchor.to_vec(),
        ratio: vec![field.one(); ring.arity()],
    };
    let mut freed = Vec::new();
    for y in inputs[0].variables().into_iter().filter(|&y| y != x) {
        ring.budget()
            .progress(|| format!("Interpolating in {}", ring.names()[y]));
        let mut found = None;
        for _ in 0..if freed.is_empty() { 1 } else { TRIES } {
            for &z in &freed {
                stage.ratio[z] = field.random(random, SPREAD)?;
            }
            found = stage.free(y, solve, random)?;
            if found.is_some() {
                break;
            }
        }
        let Some(found) = found else {
            return Ok(None);
        };
        stage.known = found;
        stage.start[y] = field.one();
        freed.push(y);
    }
    Ok(Some(stage.known))
}

struct Stage<'a> {
    inputs: &'a [&'a Polynomial],
    x: usize,
    /// These are the answers, with the variables that are not yet free at the anchor.
    known: Vec<Polynomial>,
    /// A free variable starts at 1 and has a random ratio. Any other stays at its anchor.
    start: Vec<Scalar>,
    ratio: Vec<Scalar>,
}

impl Stage<'_> {
    /// Returns the answers with y free too.
    fn free(
        &self,
        y: usize,
        solve: &mut Solver,
        random: &mut Random,
    ) -> Result<Option<Vec<Polynomial>>> {
        let mut supports = Vec::new();
        for f in &self.known {
            let of_powers = f
                .coefficients_in(self.x)?
                .into_iter()
                .map(|c| Support::new(&c, &self.ratio));
            let Some(own) = of_powers.collect::<Result<Option<Vec<_>>>>()? else {
                return Ok(None);
            };
            supports.push(own);
        }
        let progression =
            |f: &Polynomial, y| Progression::new(f, self.x, y, &self.start, &self.ratio);
        let mut inputs = self
            .inputs
            .iter()
            .map(|f| progression(f, Some(y)))
            .collect::<Result<Vec<_>>>()?;
        let mut known = self
            .known
            .iter()
            .map(|f| progression(f, None))
            .collect::<Result<Vec<_>>>()?;
        let mut images: Vec<Vec<Rows>> = vec![Vec::new(); known.len()];
        for _ in 0..supports
            .iter()
            .flatten()
            .map(Support::count)
            .max()
            .unwrap_or(0)
        {
            let slice = Slice {
                inputs: inputs
                    .iter_mut()
                    .map(Progression::advance)
                    .collect::<Result<_>>()?,
                anchored: known
                    .iter_mut()
                    .map(|own| Ok(own.advance()?.remove(0)))
                    .collect::<Result<_>>()?,
                anchor: &self.start[y],
            };
            let Some(answers) = solve(&slice, random)? else {
                return Ok(None);
            };
            for (own, answer) in images.iter_mut().zip(answers) {
                own.push(answer);
            }
        }
        let assembled = supports
            .iter()
            .zip(&images)
            .map(|(own, images)| self.assemble(y, own, images));
        assembled.collect::<Result<_>>().map(Some)
    }

    /// Finds one answer from its images. It has a support for each power of x.
    fn assemble(&self, y: usize, supports: &[Support], images: &[Rows]) -> Result<Polynomial> {
        let ring = self.inputs[0].ring();
        let height = images.iter().map(Vec::len).max().unwrap_or(0);
        let mut terms = Vec::new();
        for (i, support) in supports.iter().enumerate() {
            let values = |j: usize| {
                let entry = |rows: &Rows| {
                    rows.get(j)
                        .map_or(ring.field().zero(), |row| row.coefficient(i))
                };
                images[..support.count()].iter().map(entry).collect()
            };
            let by_power = support.solve(&(0..height).map(values).collect::<Vec<_>>())?;
            for (j, found) in by_power.into_iter().enumerate() {
                for Term {
                    coefficient,
                    monomial,
                } in found
                {
                    let monomial = monomial.with(self.x, i as u32)?.with(y, j as u32)?;
                    terms.push(Term {
                        coefficient,
                        monomial,
                    });
                }
            }
        }
        Polynomial::new(ring, terms)
    }
}
