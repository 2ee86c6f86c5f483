//! A univariate representation modulo a prime, from sequences (Wiedemann; Bostan, Salvy, Schost).
//!
//! Take a random linear map u from the quotient ring to the field, and a linear form t. The numbers
//! u(g t^k) are the coefficients of a series N_g(T) / m(T) in 1/T, where m is the minimal
//! polynomial of t. If t tells the solutions apart, then g = N_g / N_1 at each of them, multiple
//! ones included.

use super::border::NormalForms;
use crate::residues::{Modulus, Prime, trimmed};
use crate::{Budget, Result, random::Random};
use alloc::{vec, vec::Vec};

/// This is a row of a matrix, without the zeros at its ends. Many rows have only one entry.
struct Row {
    start: usize,
    entries: Vec<u32>,
}

impl Row {
    fn new(entries: Vec<u32>) -> Self {
        let mut entries = trimmed(entries);
        let start = entries.iter().take_while(|&&c| c == 0).count();
        entries.drain(..start);
        Self { start, entries }
    }

    fn times(&self, vector: &[u32], prime: Prime) -> u32 {
        match self.entries[..] {
            [1] => vector[self.start],
            _ => prime.dot(&self.entries, &vector[self.start..]),
        }
    }
}

/// This is multiplication by a linear form, in the quotient ring modulo a prime.
pub(super) struct Multiplication {
    prime: Prime,
    /// These are the form times each standard monomial, of which the first is 1.
    products: Vec<Row>,
    variables: Vec<Row>,
}

impl Multiplication {
    pub fn new(mut forms: NormalForms, weights: &[u32], size: usize, prime: Prime) -> Result<Self> {
        let mut products = Vec::new();
        for monomial in 0..size {
            products.push(Row::new(forms.product(weights, monomial)?));
        }
        let mut variables = Vec::new();
        for x in 0..weights.len() {
            let mut alone = vec![0; weights.len()];
            alone[x] = 1;
            variables.push(Row::new(forms.product(&alone, 0)?));
        }
        Ok(Self {
            prime,
            products,
            variables,
        })
    }

    /// Returns the monic square-free polynomial s of the form's values, and then each variable
    /// times s', modulo s. If the form does not tell the solutions apart, the latter depend on
    /// chance.
    pub fn representation(
        &self,
        random: &mut Random,
        budget: &Budget,
    ) -> Result<Option<Vec<Vec<u32>>>> {
        let prime = self.prime;
        let size = self.products.len();
        let work: usize = self.products.iter().map(|row| row.entries.len()).sum();
        let mut map: Vec<u32> = (0..size)
            .map(|_| random.below(prime.0.into()) as u32)
            .collect();
        let mut of_one = Vec::new();
        let mut of_variables = vec![Vec::new(); self.variables.len()];
        for _ in 0..2 * size {
            budget.spend(work / 2 + 8 * size)?;
            of_one.push(map[0]);
            for (sequence, row) in of_variables.iter_mut().zip(&self.variables) {
                sequence.push(row.times(&map, prime));
            }
            let rows = self.products.iter();
            map = rows.map(|row| row.times(&map, prime)).collect();
        }

        let minimal = prime.minimal_recurrence(&of_one);
        let degree = minimal.len() - 1;
        if degree == 0 {
            return Ok(None);
        }
        let values = prime.squarefree_part(&minimal);
        let numerator = |sequence: &[u32]| {
            let reversed: Vec<u32> = sequence[..degree].iter().rev().copied().collect();
            let whole_part = prime.product(&minimal, &reversed).split_off(degree);
            prime.div_rem(trimmed(whole_part), &values).1
        };
        let Some(inverse) = prime.inverse_modulo(&numerator(&of_one), &values) else {
            return Ok(None);
        };
        let modulus = Modulus::new(prime, &values);
        let scale = modulus.product(&inverse, &prime.derivative(&values));
        let mut parts = vec![values.clone()];
        for sequence in &of_variables {
            parts.push(modulus.product(&numerator(sequence), &scale));
        }
        Ok(Some(parts))
    }
}
