//! A reduced basis modulo one prime, in any order.
//!
//! Grevlex is F4's alone. For another order, F4 in that order takes turns with a conversion from
//! grevlex, because either may be quicker by any factor. The conversion is FGLM where the quotient
//! is finite, and else F4 on the homogenized basis, driven by its Hilbert series.

use super::Problem;
use super::f4::{F4, Method, Row, Table, Tape, check_memory, depth, make_room};
use super::fglm::{Staircase, Walk};
use crate::hilbert::HilbertSeries;
use crate::order::Tiebreak;
use crate::{
    Budget, Error, Order, Polynomial, Result, Ring, Scalar, Term, modular, sort::sort_by_key,
};
use alloc::vec::Vec;
use staircase_lanes::{LANES, Residues};

/// The work of the conversion's first turn. Each later turn has three times the last.
const FIRST_TURN: u64 = 300_000;
/// When the two routes hold more than this between their turns, the one that holds more is given
/// up.
const BYTES_FOR_BOTH: usize = 200 << 20;

pub struct Image {
    pub table: Table,
    /// Descending. A coefficient may be zero.
    pub basis: Vec<Row>,
    pub tape: Tape,
    /// What follows the tape, where the route was FGLM.
    walk: Option<Walk>,
}

/// A run of F4 with its arithmetic.
struct Run {
    f4: F4,
    tape: Tape,
}

impl Image {
    /// The generators' coefficients must be residues or integers.
    pub fn new(problem: &Problem, prime: u32, method: Method) -> Result<Self> {
        let budget = problem.ring.budget();
        let mut direct = Run::new(problem, problem.ring.order(), prime, method)?;
        if *problem.ring.order() == Order::GREVLEX {
            let basis = direct.finish(problem.dropped)?;
            return Ok(Self {
                table: direct.f4.table,
                basis,
                tape: direct.tape,
                walk: None,
            });
        }
        let mut direct = Some(direct);
        let mut conversion = Some(Conversion::Starting(Run::new(
            problem,
            &Order::GREVLEX,
            prime,
            method,
        )?));
        // Rows of weights are often near enough to grevlex; lex and grlex seldom are.
        let mut turn = FIRST_TURN;
        let share = if problem.ring.order().weights.is_empty() {
            8
        } else {
            3
        };
        loop {
            if let Some(mut run) = direct.take() {
                match budget.within(
                    if conversion.is_some() {
                        turn / share
                    } else {
                        u64::MAX
                    },
                    || run.finish(problem.dropped),
                ) {
                    Ok(Some(basis)) => {
                        return Ok(Self {
                            table: run.f4.table,
                            basis,
                            tape: run.tape,
                            walk: None,
                        });
                    }
                    Ok(None) => direct = Some(run),
                    Err(Error::Limit(_)) if conversion.is_some() => {}
                    Err(error) => return Err(error),
                }
            }
            match conversion
                .take()
                .map(|stage| stage.advance(problem, if direct.is_some() { turn } else { u64::MAX }))
            {
                Some(Ok(Conversion::Done(image))) => return Ok(image),
                Some(Ok(stage)) => conversion = Some(stage),
                Some(Err(Error::Limit(_))) if direct.is_some() => {}
                Some(Err(error)) => return Err(error),
                None => {}
            }
            if let (Some(run), Some(stage)) = (&direct, &conversion)
                && run.bytes() + stage.bytes() > BYTES_FOR_BOTH
            {
                if run.bytes() > stage.bytes() {
                    direct = None
                } else {
                    conversion = None
                }
            }
            turn = turn.saturating_mul(3);
        }
    }

    /// The coefficients of the basis modulo eight more primes, if the recorded computation holds
    /// for them all.
    pub fn replay(
        &self,
        problem: &Problem,
        primes: Residues,
        stage: &str,
    ) -> Result<Option<Vec<Vec<u32>>>> {
        let budget = problem.ring.budget();
        let mut coefficients = residues(problem, &primes)?;
        let mut holds = self.tape.replay(&mut coefficients, primes, budget, stage)?;
        if let Some(walk) = self.walk.as_ref().filter(|_| holds) {
            holds = walk.replay(&mut coefficients, primes, budget)?;
        }
        Ok(holds.then(|| {
            self.basis
                .iter()
                .map(|row| core::mem::take(&mut coefficients[row.source]))
                .collect()
        }))
    }

    /// The basis in a ring over the prime's field.
    pub fn residue_polynomials(&self, ring: &Ring) -> Result<Vec<Polynomial>> {
        self.polynomials(ring, &mut |number, place| {
            Scalar::residue(self.tape.coefficients[self.basis[number].source][place])
        })
    }

    /// The basis with these coefficients.
    pub fn polynomials(
        &self,
        ring: &Ring,
        coefficient: &mut dyn FnMut(usize, usize) -> Scalar,
    ) -> Result<Vec<Polynomial>> {
        let mut basis = Vec::new();
        let mut bytes = 0;
        make_room(
            self.basis
                .iter()
                .map(|row| row.places.len())
                .sum::<usize>()
                .saturating_mul(200),
        );
        for (number, row) in self.basis.iter().enumerate() {
            let mut terms = Vec::with_capacity(row.places.len());
            for (place, &monomial) in row.places.iter().enumerate() {
                let coefficient = coefficient(number, place);
                if !coefficient.is_zero() {
                    // With its text, which is copied on the way out.
                    bytes += size_of::<Term>() + 4 * ring.arity() + 60 + 3 * coefficient.bits();
                    terms.push(Term {
                        coefficient,
                        monomial: self.table.monomial(monomial)?,
                    });
                }
            }
            check_memory(bytes)?;
            ring.budget().spend(terms.len() * (16 + ring.arity()))?;
            basis.push(Polynomial::from_sorted(ring, terms));
        }
        Ok(basis)
    }
}

/// The coefficients of each generator, once or for each lane.
fn residues(problem: &Problem, primes: &Residues) -> Result<Vec<Vec<u32>>> {
    let mut all = Vec::new();
    for f in problem.generators {
        let mut values = Vec::new();
        for Term { coefficient, .. } in f.terms() {
            problem
                .ring
                .budget()
                .spend(LANES * (8 + coefficient.bits() / 32))?;
            match coefficient.as_rational() {
                Some(q) => values.extend(
                    primes[..depth(primes)]
                        .iter()
                        .map(|&p| modular::residue(q.numer(), p)),
                ),
                None => values.extend(coefficient.as_residue()),
            }
        }
        all.push(values);
    }
    Ok(all)
}

impl Run {
    fn new(problem: &Problem, order: &Order, prime: u32, method: Method) -> Result<Self> {
        let mut f4 = F4::new(order, problem.ring.arity(), problem.ring.budget());
        for (source, f) in problem.generators.iter().enumerate() {
            let places = f
                .terms()
                .iter()
                .map(|term| f4.table.intern(term.monomial.exponents()))
                .collect::<Result<_>>()?;
            f4.add_generator(Row { places, source });
        }
        Ok(Self {
            f4,
            tape: Tape::new(prime, residues(problem, &[prime; LANES])?, method),
        })
    }

    fn bytes(&self) -> usize {
        self.tape.bytes + self.f4.table.bytes()
    }

    fn finish(&mut self, dropped: &[usize]) -> Result<Vec<Row>> {
        self.f4.complete(&mut self.tape)?;
        reduced(&mut self.f4, &mut self.tape, dropped)
    }
}

/// The elements of the reduced basis that lack the dropped variables, which the order must
/// eliminate.
fn reduced(f4: &mut F4, tape: &mut Tape, dropped: &[usize]) -> Result<Vec<Row>> {
    let mut corners = f4.corners();
    corners.retain(|&corner| {
        let exponents = f4.table.exponents(corner);
        dropped.iter().all(|&x| exponents[x] == 0)
    });
    f4.rewrite(&corners, tape)
}

enum Conversion {
    /// On the way to the grevlex basis.
    Starting(Run),
    Finite(Run, Staircase),
    /// On the way to a basis of the homogenized ideal.
    Driven(Run),
    Done(Image),
}

impl Conversion {
    fn bytes(&self) -> usize {
        match self {
            Self::Starting(run) | Self::Finite(run, _) | Self::Driven(run) => run.bytes(),
            Self::Done(_) => 0,
        }
    }

    /// Goes on for a turn of about so much work.
    fn advance(mut self, problem: &Problem, turn: u64) -> Result<Self> {
        let budget = problem.ring.budget();
        loop {
            self = match self {
                Self::Starting(mut run) => {
                    let Some(basis) = budget.within(turn, || run.finish(&[]))? else {
                        return Ok(Self::Starting(run));
                    };
                    let lanes = if run.tape.is_recorded() { LANES } else { 1 };
                    match Staircase::new(&mut run.f4, &problem.variables(), lanes, budget)? {
                        Some(staircase) => Self::Finite(run, staircase),
                        None => {
                            Self::Driven(homogenized(run, &basis, problem.ring.order(), budget)?)
                        }
                    }
                }
                // The cost of FGLM is known beforehand, so it waits for a turn that is worth it and
                // is never cut short.
                Self::Finite(run, staircase) if turn < staircase.work() / 4 => {
                    return Ok(Self::Finite(run, staircase));
                }
                Self::Finite(Run { mut f4, mut tape }, staircase) => {
                    let (walk, table, basis) = Walk::new(problem, &staircase, &mut f4, &mut tape)?;
                    Self::Done(Image {
                        table,
                        basis,
                        tape,
                        walk: Some(walk),
                    })
                }
                Self::Driven(mut run) => {
                    let finish = || {
                        run.f4.complete(&mut run.tape)?;
                        let mut affine = dehomogenized(&run.f4, problem.ring)?;
                        Ok((
                            reduced(&mut affine, &mut run.tape, problem.dropped)?,
                            affine.table,
                        ))
                    };
                    let Some((basis, table)) = budget.within(turn, finish)? else {
                        return Ok(Self::Driven(run));
                    };
                    Self::Done(Image {
                        table,
                        basis,
                        tape: run.tape,
                        walk: None,
                    })
                }
                Self::Done(_) => return Ok(self),
            }
        }
    }
}

/// The image by conversion alone, which on small problems never gets its turn.
#[cfg(test)]
pub fn converted(problem: &Problem, prime: u32) -> Result<Image> {
    match Conversion::Starting(Run::new(problem, &Order::GREVLEX, prime, Method::Certain)?)
        .advance(problem, u64::MAX)?
    {
        Conversion::Done(image) => Ok(image),
        _ => Err(Error::Time),
    }
}

/// The start of a run on the homogenization of an ideal, which its homogenized grevlex basis
/// generates (CLO 8.4).
fn homogenized(
    Run { f4: affine, tape }: Run,
    basis: &[Row],
    order: &Order,
    budget: &Budget,
) -> Result<Run> {
    let arity = affine.table.arity();
    let mut order = order.clone();
    // Monomials of one degree must compare as they do without the new, last variable.
    if order.tiebreak == Tiebreak::Grlex {
        order.weights.push((0..arity).map(|x| (x, 1)).collect());
    }
    let mut f4 = F4::new(&order, arity + 1, budget);
    f4.series = Some(HilbertSeries::new(
        affine.leading_monomials()?,
        arity + 1,
        budget,
    )?);
    for element in basis {
        let degree = affine.table.degree(element.places[0]);
        let mut row = element.clone();
        for place in &mut row.places {
            let mut exponents = affine.table.exponents(*place);
            exponents.push(degree - affine.table.degree(*place));
            *place = f4.table.intern(&exponents)?;
        }
        f4.add_generator(row);
    }
    Ok(Run { f4, tape })
}

fn dehomogenized(homogeneous: &F4, ring: &Ring) -> Result<F4> {
    let mut f4 = F4::new(ring.order(), ring.arity(), ring.budget());
    let mut elements: Vec<&Row> = homogeneous.elements().collect();
    sort_by_key(&mut elements, |row| homogeneous.table.degree(row.places[0]));
    for element in elements {
        let mut row = element.clone();
        for place in &mut row.places {
            *place = f4
                .table
                .intern(&homogeneous.table.exponents(*place)[..ring.arity()])?;
        }
        f4.adopt(row);
    }
    Ok(f4)
}
