//! FGLM modulo primes: monomials are visited in the new order, until their normal forms become
//! dependent (CLO 10.1).

mod space;

use super::Problem;
use super::f4::{F4, Id, Row, Table, Trace, check_memory};
use crate::{Budget, Result, sort::sort_by};
use alloc::{format, vec, vec::Vec};
use space::Space;
use staircase_lanes::{LANES, Residues};

/// The square of the quotient's dimension, times the lanes of a replay, is at most this.
const MAX_ENTRIES: usize = 30_000_000;

/// These are the standard monomials of a quotient of finite dimension, ascending.
pub struct Staircase(Vec<Id>);

impl Staircase {
    /// Lists the standard monomials in the given variables, unless there are none or too many.
    pub fn new(
        f4: &mut F4,
        variables: &[usize],
        lanes: usize,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let corners = f4.leading_monomials()?;
        let is_bounded = |&x: &usize| {
            corners
                .iter()
                .any(|corner| corner.exponents()[x] == corner.degree())
        };
        let one = f4.table.intern(&vec![0; f4.table.arity()])?;
        if !variables.iter().all(is_bounded) || !f4.is_standard(one) {
            return Ok(None);
        }
        let mut monomials = vec![one];
        let mut next = 0;
        while let Some(&monomial) = monomials.get(next) {
            if monomials.len().pow(2) > MAX_ENTRIES / lanes {
                return Ok(None);
            }
            budget.spend(variables.len() * (50 + corners.len()))?;
            let last = f4
                .table
                .exponents(monomial)
                .iter()
                .rposition(|&exponent| exponent > 0)
                .unwrap_or(0);
            for &x in variables.iter().filter(|&&x| x >= last) {
                let multiple = times(&mut f4.table, monomial, x)?;
                if f4.is_standard(multiple) {
                    monomials.push(multiple);
                }
            }
            next += 1;
        }
        sort_by(&mut monomials, |&a, &b| f4.table.compare(a, b));
        Ok(Some(Self(monomials)))
    }

    /// Returns about what a walk costs.
    pub fn work(&self) -> u64 {
        (self.0.len() as u64).pow(3) / LANES as u64
    }

    fn index(&self, table: &Table, monomial: Id) -> Option<usize> {
        self.0
            .binary_search_by(|&other| table.compare(other, monomial))
            .ok()
    }
}

fn times(table: &mut Table, monomial: Id, x: usize) -> Result<Id> {
    let mut exponents = table.exponents(monomial);
    exponents[x] += 1;
    table.intern(&exponents)
}

/// This is the course of FGLM modulo one prime, which others can follow.
pub struct Walk {
    size: usize,
    /// For each variable, its products with the first standard monomials: below `size` a standard
    /// monomial, and from there on one of `borders`.
    products: Vec<Vec<usize>>,
    /// Monomials less their normal forms. The places after the first are standard monomials.
    borders: Vec<Row>,
    visits: Vec<Visit>,
}

/// This is a monomial that is a variable times one found independent before.
#[derive(Clone, Copy)]
struct Visit {
    parent: usize,
    variable: usize,
    is_dependent: bool,
}

impl Walk {
    /// Walks modulo the trace's prime. It also returns the basis, with its monomials in a new table
    /// and its coefficients on the trace.
    pub fn new(
        problem: &Problem,
        staircase: &Staircase,
        f4: &mut F4,
        trace: &mut Trace,
    ) -> Result<(Self, Table, Vec<Row>)> {
        let ring = problem.ring;
        let size = staircase.0.len();
        let mut variables = problem.variables();
        variables.retain(|x| !problem.dropped.contains(x));
        let mut walk = Self {
            size,
            products: vec![Vec::new(); ring.arity()],
            borders: Vec::new(),
            visits: Vec::new(),
        };
        let mut space = Space::new(size, [trace.prime; LANES], ring.budget())?;
        let mut table = Table::new(ring.order(), ring.arity());
        let mut standard = vec![table.intern(&vec![0; ring.arity()])?];
        let mut next = Vec::<(Id, Visit)>::new();
        let mut expanded = 0;
        let mut relations: Vec<(Vec<Id>, Vec<u32>)> = Vec::new();
        loop {
            if expanded < standard.len() {
                for &variable in &variables {
                    let multiple = times(&mut table, standard[expanded], variable)?;
                    let visit = Visit {
                        parent: expanded,
                        variable,
                        is_dependent: false,
                    };
                    // The latest parent goes with the least variable, so few variables need all
                    // their products.
                    match next.binary_search_by(|(other, _)| table.compare(multiple, *other)) {
                        Ok(at) => next[at].1 = visit,
                        Err(at) => next.insert(at, (multiple, visit)),
                    }
                }
                expanded += 1;
            }
            let Some((monomial, visit)) = next.pop() else {
                break;
            };
            if relations
                .iter()
                .any(|(terms, _)| table.divides(terms[0], monomial))
            {
                continue;
            }
            ring.budget().progress(|| {
                format!(
                    "Changing the order: monomial {} of at most {size}",
                    standard.len()
                )
            });
            // A multiple of 1 needs one product, and any other may need them all.
            let needed = if visit.parent == 0 { 1 } else { size };
            walk.learn_products(visit.variable, needed, staircase, f4, trace)?;
            check_memory(trace.bytes + space.bytes() + relations.len() * size * 8)?;
            let relation = space.visit(&walk, visit, &trace.coefficients)?;
            walk.visits.push(Visit {
                is_dependent: relation.is_some(),
                ..visit
            });
            match relation {
                Some(values) => {
                    let mut terms = vec![monomial];
                    terms.extend(standard.iter().rev());
                    relations.push((terms, values));
                }
                None => standard.push(monomial),
            }
        }
        let mut basis = Vec::new();
        for (places, values) in relations {
            basis.push(Row {
                places,
                source: trace.coefficients.len(),
            });
            trace.coefficients.push(values);
        }
        basis.reverse();
        Ok((walk, table, basis))
    }

    /// Sees to it that the products of x with the first `count` standard monomials are known.
    fn learn_products(
        &mut self,
        x: usize,
        count: usize,
        staircase: &Staircase,
        f4: &mut F4,
        trace: &mut Trace,
    ) -> Result<()> {
        let Some(factors) = staircase.0.get(self.products[x].len()..count) else {
            return Ok(());
        };
        let mut border = Vec::new();
        for &factor in factors {
            let product = times(&mut f4.table, factor, x)?;
            let index = staircase.index(&f4.table, product);
            self.products[x].push(index.unwrap_or(self.size + self.borders.len() + border.len()));
            if index.is_none() {
                border.push(product);
            }
        }
        if !border.is_empty() {
            for mut row in f4.rewrite(&border, trace)?.into_iter().rev() {
                for place in &mut row.places {
                    *place = staircase.index(&f4.table, *place).unwrap_or(0) as u32
                }
                trace.bytes += self.size * if trace.is_recorded() { 4 * LANES } else { 4 };
                self.borders.push(row);
            }
        }
        Ok(())
    }

    /// Extends the coefficients of a replayed trace by those of the basis. It returns false if the
    /// walk takes another course.
    pub fn replay(
        &self,
        coefficients: &mut Vec<Vec<u32>>,
        primes: Residues,
        budget: &Budget,
    ) -> Result<bool> {
        let mut space = Space::new(self.size, primes, budget)?;
        for &visit in &self.visits {
            let relation = space.visit(self, visit, coefficients)?;
            if relation.is_some() != visit.is_dependent || !space.lanes_agree {
                return Ok(false);
            }
            coefficients.extend(relation);
        }
        Ok(true)
    }
}
