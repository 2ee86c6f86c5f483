//! Chinese remaindering of many numbers by the same primes: x = Σ c_i M/p_i, with c_i = r_i /
//! (M/p_i) modulo p_i.

use crate::{
    Budget, Integer, Result, field::rational::too_large, limits::MAX_COEFFICIENT_BITS, modular,
};
use alloc::{boxed::Box, vec, vec::Vec};
use dashu_int::{UBig, ops::BitTest};
use staircase_lanes::dot;

/// With limbs of three bytes, a word holds the sum of this many products with residues.
const PRIMES_IN_A_LEAF: usize = 64;
/// A leaf cuts its numbers into limbs of this many bytes.
const LIMB_BYTES: usize = 3;
const LIMB_BITS: usize = 8 * LIMB_BYTES;
/// A prime gives at least 30 bits, which a numerator and a denominator share.
const BITS_FOR_A_PRIME: usize = 15;

/// This is a growing list of primes.
#[derive(Default)]
pub struct Moduli {
    primes: Vec<u32>,
    /// For each prime, this is the product of the others modulo it.
    cofactors: Vec<u32>,
}

impl Moduli {
    pub fn len(&self) -> usize {
        self.primes.len()
    }

    pub fn extend(&mut self, primes: &[u32], budget: &Budget) -> Result<()> {
        for &p in primes {
            let mut product = 1;
            for (&other, cofactor) in self.primes.iter().zip(&mut self.cofactors) {
                *cofactor = modular::multiply(*cofactor, p, other);
                product = modular::multiply(product, other, p);
            }
            self.primes.push(p);
            self.cofactors.push(product);
            budget.spend(4 * self.len())?;
        }
        if self.len() * BITS_FOR_A_PRIME > MAX_COEFFICIENT_BITS {
            Err(too_large())
        } else {
            Ok(())
        }
    }

    pub fn prepare(&self, budget: &Budget) -> Result<Remainders<'_>> {
        budget.spend(self.len() * (200 + self.len()))?;
        let inverses = self
            .primes
            .iter()
            .zip(&self.cofactors)
            .map(|(&p, &c)| modular::inverse(c, p))
            .collect();
        Ok(Remainders {
            primes: &self.primes,
            inverses,
            tree: Tree::new(&self.primes),
        })
    }
}

/// This is what is needed to combine residues modulo a fixed list of primes.
pub struct Remainders<'a> {
    pub primes: &'a [u32],
    inverses: Vec<u32>,
    tree: Tree,
}

impl Remainders<'_> {
    pub fn modulus(&self) -> &Integer {
        &self.tree.product
    }

    /// Returns what `combine` needs to give `factor` times a number.
    pub fn weights(&self, factor: &Integer) -> Vec<u32> {
        let weight = |(&p, &inverse): (&u32, &u32)| {
            modular::multiply(modular::residue(factor, p), inverse, p)
        };
        self.primes.iter().zip(&self.inverses).map(weight).collect()
    }

    /// Returns the number with these residues, times the factor of the weights. It is negative if
    /// that makes it much shorter.
    pub fn combine(&self, residues: &mut [u32], weights: &[u32]) -> Integer {
        for ((residue, &weight), &p) in residues.iter_mut().zip(weights).zip(self.primes) {
            *residue = modular::multiply(*residue, weight, p);
        }
        let value = self.tree.sum(residues) % self.modulus();
        if value.bit_len() + 1 >= self.modulus().bit_len() {
            value - self.modulus()
        } else {
            value
        }
    }
}

/// This is the product M of some primes, with the products of its halves.
struct Tree {
    product: Integer,
    parts: Parts,
}

enum Parts {
    /// These are the limbs of each M/p_i: all the lowest, then all the next.
    Leaf(Vec<u32>),
    Halves(Box<[Tree; 2]>),
}

impl Tree {
    fn new(primes: &[u32]) -> Self {
        if primes.len() > PRIMES_IN_A_LEAF {
            let (low, high) = primes.split_at(primes.len() / 2);
            let halves = Box::new([Self::new(low), Self::new(high)]);
            return Self {
                product: &halves[0].product * &halves[1].product,
                parts: Parts::Halves(halves),
            };
        }
        let product = primes
            .iter()
            .fold(Integer::ONE, |product, &p| product * Integer::from(p));
        let mut limbs = vec![0; primes.len() * product.bit_len().div_ceil(LIMB_BITS)];
        for (at, &p) in primes.iter().enumerate() {
            let bytes = (&product / Integer::from(p)).to_le_bytes();
            for (place, &byte) in bytes.iter().enumerate() {
                if byte != 0 {
                    let limb = &mut limbs[place / LIMB_BYTES * primes.len() + at];
                    *limb |= u32::from(byte) << (place % LIMB_BYTES * 8);
                }
            }
        }
        Self {
            product,
            parts: Parts::Leaf(limbs),
        }
    }

    /// Returns Σ c_i M/p_i, for the factors c.
    fn sum(&self, factors: &[u32]) -> Integer {
        match &self.parts {
            Parts::Halves(halves) => {
                let (low, high) = factors.split_at(factors.len() / 2);
                halves[0].sum(low) * &halves[1].product + halves[1].sum(high) * &halves[0].product
            }
            Parts::Leaf(limbs) => {
                let mut bytes = [0; 4 * PRIMES_IN_A_LEAF + 16];
                let mut carry = 0;
                let mut at = 0;
                for limbs in limbs.chunks(factors.len()) {
                    carry += dot(limbs, factors);
                    bytes[at..at + 8].copy_from_slice(&u64::to_le_bytes(carry));
                    carry >>= LIMB_BITS;
                    at += LIMB_BYTES;
                }
                // The last word written reaches past its limb by the bytes of the carry.
                UBig::from_le_bytes(&bytes[..at + 8 - LIMB_BYTES]).into()
            }
        }
    }
}
