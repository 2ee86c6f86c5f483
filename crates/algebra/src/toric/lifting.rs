//! Generators of a toric ideal, by the project-and-lift method of Hemmecke and Malkin.
//!
//! If only the pivots of the lattice's echelon basis must stay natural numbers, that basis connects
//! all points. The other coordinates are then made to stay natural one at a time.

use super::lattice::small_vector;
use super::moves::{Coordinates, Moves, members, positive_part, subtract};
use crate::inequalities::{Inequalities, make_primitive};
use crate::{Budget, Integer, Order, Result};
use alloc::{vec, vec::Vec};

pub struct Lifting<'a> {
    basis: Vec<Vec<i64>>,
    arity: usize,
    /// These moves connect all the points that are not negative in the active coordinates.
    moves: Vec<Vec<i64>>,
    active: Coordinates,
    /// This point is moved along, to keep it natural in the active coordinates. It is dropped when
    /// that proves impossible.
    pub point: Option<Vec<i64>>,
    budget: &'a Budget,
}

impl<'a> Lifting<'a> {
    /// Lifts every coordinate. `kernel` and `point` are as an echelon form gives them.
    pub fn run(
        kernel: Vec<(usize, Vec<i64>)>,
        arity: usize,
        point: Option<Vec<i64>>,
        budget: &'a Budget,
    ) -> Result<Self> {
        let active = kernel.iter().fold(0, |set, (pivot, _)| set | 1 << pivot);
        let basis: Vec<_> = kernel.into_iter().map(|(_, vector)| vector).collect();
        let mut lifting = Self {
            moves: basis.clone(),
            basis,
            arity,
            active,
            point,
            budget,
        };
        let mut bounded = Vec::new();
        for x in (0..arity).filter(|x| active >> x & 1 == 0) {
            match lifting.ray(1 << x)? {
                Some(ray) => lifting.lift_along(x, ray)?,
                None => bounded.push(x),
            }
        }
        // A coordinate that few moves change is likely to need few new ones.
        let changes = |moves: &[Vec<i64>], x: usize| moves.iter().filter(|u| u[x] != 0).count();
        while let Some(&x) = bounded.iter().min_by_key(|&&x| changes(&lifting.moves, x)) {
            lifting.lift_bounded(x)?;
            bounded.retain(|&other| other != x);
        }
        Ok(lifting)
    }

    /// Finds a move that lowers no active coordinate, and raises the sum of the given ones.
    fn ray(&self, raised: Coordinates) -> Result<Option<Vec<i64>>> {
        // The signs in the echelon basis make such a move a combination without negative factors.
        let mut system = Inequalities::new(self.basis.len());
        let sums = |set: Coordinates| -> Vec<i64> {
            let sum = |u: &Vec<i64>| members(set).map(|x| u[x]).sum();
            self.basis.iter().map(sum).collect()
        };
        system.require(&sums(raised), 1);
        for x in members(self.active) {
            system.require(&sums(1 << x), 0);
        }
        let Some(solution) = system.solve(self.budget)? else {
            return Ok(None);
        };
        let mut ray = vec![Integer::ZERO; self.arity];
        for (factor, vector) in solution.numerators.iter().zip(&self.basis) {
            for (sum, &entry) in ray.iter_mut().zip(vector) {
                *sum += factor * entry;
            }
        }
        make_primitive(&mut ray);
        small_vector(&ray).map(Some)
    }

    /// Any path can be shifted along the ray until it is natural in x.
    fn lift_along(&mut self, x: usize, ray: Vec<i64>) -> Result<()> {
        if let Some(point) = self.point.as_mut().filter(|point| point[x] < 0) {
            let times = point[x].div_euclid(ray[x]);
            subtract(point, times, &ray)?;
        }
        self.moves.push(ray);
        self.active |= 1 << x;
        Ok(())
    }

    /// Under an order that prefers a large x, reduction never lowers x. So two points that are
    /// natural in x stay so on the way to their common normal form.
    fn lift_bounded(&mut self, x: usize) -> Result<()> {
        let mut order = vec![vec![0; self.arity]];
        order[0][x] = -1;
        for mut row in Order::GREVLEX.rows(self.arity) {
            for (other, weight) in row.iter_mut().enumerate() {
                *weight *= (self.active >> other & 1) as i32;
            }
            order.push(row);
        }
        let moves = self.groebner_basis(&order)?;
        if let Some(point) = &mut self.point {
            while point[x] < 0 && moves.step(point)?.is_some() {}
        }
        self.point.take_if(|point| point[x] < 0);
        self.moves = moves.reduced()?;
        self.active |= 1 << x;
        Ok(())
    }

    /// Completes the moves under an order that is given by rows of weights.
    pub fn groebner_basis<'b>(&self, order: &'b [Vec<i32>]) -> Result<Moves<'b>>
    where
        'a: 'b,
    {
        let mut bounded = self.active;
        while let Some(ray) = self.ray(bounded)? {
            bounded &= !positive_part(&ray);
        }
        Moves::complete(self.moves.clone(), order, self.active, bounded, self.budget)
    }
}
