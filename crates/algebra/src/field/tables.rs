//! Small extensions of GF(p) whose arithmetic is looked up in tables (Zech's logarithms).
//!
//! They stand in for GF(p) where it has too few points to evaluate at. An element is one word, whose
//! digits in base p are its coefficients. So an element of GF(p) is its own residue.

use crate::{Dense, Field, Result, random::Random};
use alloc::{vec, vec::Vec};

/// Tables are made for a field of at most this many elements.
pub const LARGEST_TABLE: u64 = 1 << 18;

#[derive(Debug, PartialEq)]
pub struct Tables {
    p: u32,
    /// These are the powers of a generator of the non-zero elements, twice over.
    powers: Vec<u32>,
    /// This is the exponent of each non-zero element.
    logarithms: Vec<u32>,
}

impl Tables {
    /// Finds a monic polynomial of this degree whose root generates all the non-zero elements.
    pub fn search(base: &Field, degree: usize, random: &mut Random) -> Result<(Dense, Self)> {
        loop {
            let modulus = base.random_irreducible(degree, random)?;
            if let Some(tables) = Self::of_root(&modulus)? {
                return Ok((modulus, tables));
            }
        }
    }

    /// Lists the powers of the root of an irreducible polynomial, unless they miss an element.
    fn of_root(modulus: &Dense) -> Result<Option<Self>> {
        let p = modulus.field().characteristic();
        let count = p.pow(modulus.degree() as u32) as usize - 1;
        let residues = modulus.residues();
        let lower = &residues[..modulus.degree()];
        modulus.field().budget().spend(count * lower.len())?;
        let mut digits = vec![0; lower.len()];
        let mut powers = Vec::with_capacity(2 * count);
        let mut logarithms = vec![0; count + 1];
        let mut power = 1;
        digits[0] = 1;
        while powers.is_empty() || power != 1 {
            logarithms[power as usize] = powers.len() as u32;
            powers.push(power);
            digits.rotate_right(1);
            let carried = core::mem::take(&mut digits[0]);
            crate::residues::Prime(p).add_multiple(&mut digits, (p - carried) % p, lower);
            power = digits.iter().rev().fold(0, |word, digit| word * p + digit);
        }
        let is_generator = powers.len() == count;
        powers.extend_from_within(..);
        Ok(is_generator.then_some(Self {
            p,
            powers,
            logarithms,
        }))
    }

    /// Returns the number of elements.
    pub fn size(&self) -> u32 {
        self.logarithms.len() as u32
    }

    #[inline]
    pub fn mul(&self, a: u32, b: u32) -> u32 {
        if a == 0 || b == 0 {
            return 0;
        }
        self.powers[(self.logarithms[a as usize] + self.logarithms[b as usize]) as usize]
    }

    /// Returns the inverse of an element that is not zero.
    pub fn inverse(&self, a: u32) -> u32 {
        self.powers[(self.size() - 1 - self.logarithms[a as usize]) as usize]
    }

    /// Uses a + b = a (1 + b / a). Adding 1 changes only the last digit.
    #[inline]
    pub fn add(&self, a: u32, b: u32) -> u32 {
        if self.p == 2 || a == 0 || b == 0 {
            return a ^ b;
        }
        let ratio = self.mul(b, self.inverse(a));
        let wraps = ratio % self.p == self.p - 1;
        self.mul(a, if wraps { ratio + 1 - self.p } else { ratio + 1 })
    }

    pub fn neg(&self, a: u32) -> u32 {
        self.mul(a, self.p - 1)
    }
}
