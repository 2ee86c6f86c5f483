//! A growing basis and its pairs, pruned by Gebauer and Möller's criteria.

use super::{Id, Row, Table};
use crate::Result;
use alloc::vec::Vec;

#[derive(Clone, Copy)]
pub struct Pair {
    pub elements: [usize; 2],
    pub lcm: Id,
    /// This is the mask of the lcm.
    mask: u64,
    pub sugar: u64,
}

/// This is an element whose leading monomial is no multiple of a later one's.
#[derive(Clone, Copy)]
pub struct Corner {
    pub element: usize,
    pub leading: Id,
    mask: u64,
    /// The element's sugar exceeds the degree of its leading monomial by this much.
    excess: u64,
}

#[derive(Default)]
pub struct Basis {
    /// Each element is monic, with descending terms.
    pub elements: Vec<Row>,
    /// These ascend, since the least reducer that fits makes the smallest matrices.
    pub corners: Vec<Corner>,
    pub pairs: Vec<Pair>,
}

impl Basis {
    /// Takes in an element whose leading monomial no corner divides, with its pairs.
    pub fn insert(&mut self, table: &mut Table, element: Row, excess: u64) -> Result<()> {
        let leading = element.places[0];
        let elements = &self.elements;
        let mask = table.mask(leading);
        self.pairs.retain(|pair| {
            mask & !pair.mask != 0
                || !table.divides(leading, pair.lcm)
                || pair
                    .elements
                    .iter()
                    .any(|&old| table.divides_lcm(pair.lcm, leading, elements[old].places[0]))
        });
        // The partners with minimal lcms. Coprime ones come first, to rule out others before they
        // are dropped.
        let mut coprime = Vec::new();
        let mut partners = Vec::<Corner>::new();
        for &corner in &self.corners {
            if table.are_coprime(corner.leading, leading) {
                coprime.push(corner)
            } else {
                partners.push(corner)
            }
        }
        let mut kept: Vec<Corner> = Vec::new();
        let rules_out = |first: &Corner, second: &Corner| {
            first.mask & !(mask | second.mask) == 0
                && table.fits_under(first.leading, leading, second.leading)
        };
        for corner in partners {
            let is_ruled_out =
                |others: &[Corner]| others.iter().any(|other| rules_out(other, &corner));
            if !is_ruled_out(&kept) && !is_ruled_out(&coprime) {
                kept.retain(|other| !rules_out(&corner, other));
                kept.push(corner);
            }
        }
        for partner in kept {
            let lcm = table.lcm(partner.leading, leading)?;
            let sugar = u64::from(table.degree(lcm)) + excess.max(partner.excess);
            self.pairs.push(Pair {
                elements: [partner.element, self.elements.len()],
                lcm,
                mask: table.mask(lcm),
                sugar,
            });
        }
        self.adopt(table, element, excess);
        Ok(())
    }

    /// Takes in an element without pairs, as part of what is known to be a Gröbner basis.
    pub fn adopt(&mut self, table: &Table, element: Row, excess: u64) {
        let leading = element.places[0];
        let mask = table.mask(leading);
        self.corners
            .retain(|corner| mask & !corner.mask != 0 || !table.divides(leading, corner.leading));
        let place = self
            .corners
            .partition_point(|corner| table.compare(corner.leading, leading).is_lt());
        self.corners.insert(
            place,
            Corner {
                element: self.elements.len(),
                leading,
                mask,
                excess,
            },
        );
        self.elements.push(element);
    }

    /// Finds an element whose leading monomial divides this one.
    pub fn reducer(&self, table: &Table, monomial: Id) -> Option<&Row> {
        let absent = !table.mask(monomial);
        let fits =
            |corner: &&Corner| corner.mask & absent == 0 && table.divides(corner.leading, monomial);
        self.corners
            .iter()
            .find(fits)
            .map(|corner| &self.elements[corner.element])
    }
}
