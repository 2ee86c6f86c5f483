//! Calls whose arguments are matrices: modules, resolutions and toric ideals.

use super::calls::Arguments;
use super::term::{Code, Shape, Term};
use super::translator::{Translator, whole_number};
use crate::eval::Object;
use staircase_algebra::Polynomial;

impl Translator<'_> {
    /// Translates a call whose last argument is the matrix of a module, perhaps after a vector.
    pub fn of_module(&mut self, arguments: &Arguments) -> Option<Term> {
        let name = arguments.call.signature.name;
        let ring = self.ring_around(&arguments.home);
        let terms: Vec<&Term> = arguments.terms().collect();
        let (module, vectors) = terms.split_last()?;
        let matrix = module.known.as_ref()?.to_matrix(&ring).ok()?;
        let [_, width] = matrix.shape();
        let mut codes = Vec::new();
        for vector in vectors {
            let is_row = vector.known.as_ref()?.is_row();
            let entries = self.known_polynomials(vector)?;
            if !is_row || entries.len() != width {
                return None;
            }
            codes.push(self.written("list", &entries)?);
        }
        let rows = self.literal(&Object::matrix(matrix.rows()))?;
        codes.push((rows.shape == Shape::Nested).then_some(rows.code)?);
        let shape = match name {
            "member" | "not_member" => Shape::Truth,
            _ => Shape::Shown,
        };
        let code = Code::Phrase(self.template(&format!("{name} of module"))?, codes.into());
        Some(self.answer(code, shape, &ring, &arguments.home))
    }

    /// Only the ranks of a minimal resolution are the same in every system.
    pub fn resolution(&mut self, arguments: &Arguments) -> Option<Term> {
        let [ideal] = arguments.exactly()?;
        let is_form = |f: &Polynomial| f.is_homogeneous() && (f.is_zero() || !f.is_constant());
        if !self.known_polynomials(ideal)?.iter().all(is_form) {
            return None;
        }
        self.by_recipe("resolution", arguments)
    }

    pub fn toric_ideal(&mut self, arguments: &Arguments) -> Option<Term> {
        let [matrix] = arguments.exactly()?;
        let ring = arguments.certain_ring()?;
        let matrix = matrix.known.as_ref().filter(|known| known.is_matrix())?;
        let rows = matrix.items().ok()?;
        let mut entries = Vec::new();
        for row in rows.iter() {
            let row = row.items().ok().filter(|row| row.len() == ring.arity())?;
            for entry in row.iter() {
                let entry = i32::try_from(whole_number(entry)?).ok()?;
                entries.push(Code::text(entry));
            }
        }
        let given = [Code::with_commas(entries), Code::text(rows.len())];
        let code = self.say("toric_ideal", given)?;
        self.basis(code, ring, arguments.home.clone())
    }
}
