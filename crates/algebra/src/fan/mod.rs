//! The Gröbner fan, the universal basis and the Gröbner walk (CLO Appendix D).

mod cone;
mod crossing;
#[cfg(test)]
mod tests;
mod walk;

pub use crossing::Crossing;
pub use walk::Walk;

use crate::groebner::sort_descending;
use crate::limits::{MAX_CONES, MAX_FAN_VARIABLES};
use crate::sort::sort_by;
use crate::{Error, Ideal, Monomial, Order, Polynomial, Result, Ring};
use alloc::{collections::BTreeMap, format, vec, vec::Vec};
use cone::{Normal, normals, opposite, weights_inside};
use crossing::reordered;

/// This is a cone of the Gröbner fan: the positive weights that give one reduced basis.
#[derive(Clone, Debug)]
pub struct Cone {
    /// These positive weights lie strictly inside the cone.
    pub weights: Vec<i32>,
    /// This is the reduced basis, in the ring that is ordered by those weights.
    pub basis: Vec<Polynomial>,
    /// Positive weights are inside the cone if their dot product with each of these is positive.
    /// Some may follow from the others.
    pub inequalities: Vec<Vec<i64>>,
}

impl Cone {
    /// Makes the cone of a basis that is reduced in some order on the ring's variables.
    fn new(ring: &Ring, basis: &[Polynomial]) -> Result<Self> {
        let inequalities = normals(basis, ring.arity(), ring.budget())?;
        let weights = weights_inside(&inequalities, None, ring.arity(), ring.budget())?
            .expect("on finitely many monomials, every order is given by positive weights");
        let weighted = ring.with_order(Order::weighted(&weights)?);
        let sorted = basis.iter().map(|f| reordered(f, &weighted));
        let mut basis = sorted.collect::<Result<Vec<_>>>()?;
        sort_descending(&mut basis);
        Ok(Self {
            weights,
            basis,
            inequalities,
        })
    }
}

fn check_arity(ring: &Ring) -> Result<()> {
    if ring.arity() > MAX_FAN_VARIABLES {
        return Err(Error::limit(format!(
            "Cones of weights are found in at most {MAX_FAN_VARIABLES} variables, and this ring has {}.",
            ring.arity()
        )));
    }
    Ok(())
}

/// Lists the leading monomials, which tell a cone from all others, in a way that ignores the order.
fn key_of(basis: &[Polynomial]) -> Vec<Monomial> {
    let mut leading: Vec<Monomial> = basis.iter().map(|f| f.lm().clone()).collect();
    sort_by(&mut leading, Ord::cmp);
    leading
}

/// This is a search of the fan from cone to cone.
struct Search<'a> {
    ring: &'a Ring,
    cones: Vec<Cone>,
    places: BTreeMap<Vec<Monomial>, usize>,
    /// Each cone has been entered through these walls, so they need not be crossed back.
    entrances: Vec<Vec<Normal>>,
}

impl Search<'_> {
    fn add(&mut self, basis: &[Polynomial]) -> Result<usize> {
        let place = self.cones.len();
        if place == MAX_CONES {
            return Err(Error::limit(format!(
                "This Gröbner fan has more than {MAX_CONES} cones."
            )));
        }
        self.cones.push(Cone::new(self.ring, basis)?);
        self.places.insert(key_of(basis), place);
        self.entrances.push(Vec::new());
        Ok(place)
    }

    /// Crosses every wall of a cone, and adds the neighbours that are new.
    fn explore(&mut self, place: usize) -> Result<()> {
        let ring = self.ring;
        let basis = self.cones[place].basis.clone();
        let mut walls = self.cones[place].inequalities.clone();
        for at in (0..walls.len()).rev() {
            if self.entrances[place].contains(&walls[at]) {
                continue;
            }
            let Some(weights) = weights_inside(&walls, Some(at), ring.arity(), ring.budget())?
            else {
                walls.remove(at);
                continue;
            };
            let outward = opposite(&walls[at]);
            // Entries of a normal are differences of exponents, so they fit.
            let push = outward.iter().map(|&entry| entry as i32).collect();
            let order = Order::LEX.after_rows(&[weights.clone(), push])?;
            let crossing = Crossing::new(&basis, weights, &ring.with_order(order))?;
            let neighbour = match self.places.get(&key_of(&crossing.converted)) {
                Some(&known) => known,
                None => self.add(&crossing.lift(&basis)?)?,
            };
            self.entrances[neighbour].push(outward);
        }
        self.cones[place].inequalities = walls;
        Ok(())
    }
}

impl Ideal {
    /// Returns a cone for each ideal of leading terms that some monomial order gives. The first is
    /// the cone of grevlex, whatever the ring's order.
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x,y,z]".parse()?;
    /// let fan = ring.parse_ideal("y - x^2, z - x^3")?.groebner_fan()?;
    /// assert_eq!(fan.len(), 6);
    /// assert_eq!(fan.iter().map(|cone| cone.basis.len()).max(), Some(4));
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn groebner_fan(&self) -> Result<Vec<Cone>> {
        let ring = self.ring();
        check_arity(ring)?;
        let mut search = Search {
            ring,
            cones: vec![],
            places: BTreeMap::new(),
            entrances: vec![],
        };
        search.add(self.in_grevlex()?.basis()?)?;
        let mut explored = 0;
        while explored < search.cones.len() {
            let found = search.cones.len();
            let budget = ring.budget();
            budget.progress(|| format!("{found} cones found, {explored} of them explored"));
            search.explore(explored)?;
            explored += 1;
        }
        Ok(search.cones)
    }

    /// Returns the union of all the reduced bases, which is a Gröbner basis in every order. Its
    /// elements are monic and descending in the ring's order.
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x,y,z]".parse()?;
    /// let basis = ring.parse_ideal("x - y, y - z")?.universal_basis()?;
    /// assert_eq!(basis, ring.parse_ideal("x - y, x - z, y - z")?.generators());
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn universal_basis(&self) -> Result<Vec<Polynomial>> {
        let ring = self.ring();
        let mut union = Vec::new();
        for cone in self.groebner_fan()? {
            for f in &cone.basis {
                union.push(reordered(f, ring)?.monic()?);
            }
        }
        // The monomials of an element of a reduced basis determine it, so equal ones come together.
        sort_by(&mut union, |f, g| {
            let pairs = g.terms().iter().zip(f.terms());
            let mut by_term = pairs.map(|(a, b)| ring.order().compare(&a.monomial, &b.monomial));
            let first_difference = by_term.find(|ordering| ordering.is_ne());
            first_difference.unwrap_or(g.len().cmp(&f.len()))
        });
        union.dedup();
        Ok(union)
    }
}
