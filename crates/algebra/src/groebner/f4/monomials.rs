//! Monomials packed into words, and kept once each in a hash table.

use super::key::key;
use crate::order::Tiebreak;
use crate::{Monomial, Order, Result, sort::sort_by};
use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

/// This is a monomial's number in its table.
pub type Id = u32;
pub const NONE: u32 = u32::MAX;

/// A field starts with at least five bits, which hold an exponent up to 15.
const MOST_FIELDS_IN_A_WORD: usize = 12;
/// A new table has this many slots. Their number is always a power of two.
const FIRST_SLOTS: usize = 256;
/// Multiplying by 2^64 over the golden ratio spreads similar words over the slots (Fibonacci
/// hashing).
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

/// These are the monomials of one computation.
///
/// Each exponent has a field whose top bit, the guard, is clear. So words add without carries, and
/// subtraction compares all their fields at once. Fields start narrow, and are widened when an
/// exponent reaches its guard.
pub struct Table {
    order: Order,
    /// This gives the word and the shift of each variable, placed so that words compare as the
    /// order's tiebreak does.
    places: Vec<(usize, u32)>,
    bits: u32,
    words: usize,
    guards: u64,
    packed: Vec<u64>,
    facts: Vec<Facts>,
    /// The hash table uses open addressing, and is at most a quarter full.
    slots: Vec<Id>,
    scratch: Vec<u64>,
    /// This holds the exponents of a monomial that is being made.
    unpacked: Vec<u32>,
}

struct Facts {
    /// This has a bit for each of some powers of variables that divide the monomial.
    mask: u64,
    key: u64,
    degree: u32,
}

impl Table {
    pub fn new(order: &Order, arity: usize) -> Self {
        let mut table = Self {
            order: order.clone(),
            places: vec![(0, 0); arity],
            bits: 0,
            words: 0,
            guards: 0,
            packed: Vec::new(),
            facts: Vec::new(),
            slots: vec![NONE; FIRST_SLOTS],
            scratch: Vec::new(),
            unpacked: vec![0; arity],
        };
        table.repack(arity.div_ceil(MOST_FIELDS_IN_A_WORD).max(1));
        table
    }

    pub fn len(&self) -> usize {
        self.facts.len()
    }

    pub fn arity(&self) -> usize {
        self.places.len()
    }

    pub fn bytes(&self) -> usize {
        self.packed.capacity() * 8
            + self.facts.capacity() * size_of::<Facts>()
            + self.slots.len() * 4
    }

    pub fn degree(&self, id: Id) -> u32 {
        self.facts[id as usize].degree
    }

    pub fn mask(&self, id: Id) -> u64 {
        self.facts[id as usize].mask
    }

    /// Returns a number that compares as the monomial does, except that it may be equal.
    pub fn key(&self, id: Id) -> u64 {
        self.facts[id as usize].key
    }

    #[inline(always)]
    fn words(&self, id: Id) -> &[u64] {
        &self.packed[id as usize * self.words..][..self.words]
    }

    #[inline(always)]
    fn field(&self, words: &[u64], variable: usize) -> u32 {
        let (word, shift) = self.places[variable];
        (words[word] >> shift & ((1 << self.bits) - 1)) as u32
    }

    pub fn exponents(&self, id: Id) -> Vec<u32> {
        (0..self.arity())
            .map(|variable| self.field(self.words(id), variable))
            .collect()
    }

    pub fn monomial(&self, id: Id) -> Result<Monomial> {
        Monomial::new(&self.exponents(id))
    }

    fn pack(&mut self, exponents: &[u32]) {
        self.scratch.clear();
        self.scratch.resize(self.words, 0);
        for (&(word, shift), &exponent) in self.places.iter().zip(exponents) {
            self.scratch[word] |= u64::from(exponent) << shift;
        }
    }

    /// Spreads the exponents of every monomial over so many words.
    fn repack(&mut self, words: usize) {
        let arity = self.arity();
        let old_places = self.places.clone();
        let old_bits = self.bits;
        let old = core::mem::take(&mut self.packed);
        let old_words = self.words.max(1);
        let fields = arity.div_ceil(words).max(2);
        self.words = words;
        self.bits = 64 / fields as u32;
        self.guards =
            (1..=fields as u32).fold(0, |guards, field| guards | 1 << (field * self.bits - 1));
        for (variable, place) in self.places.iter_mut().enumerate() {
            let rank = if self.order.tiebreak == Tiebreak::Grevlex {
                arity - 1 - variable
            } else {
                variable
            };
            *place = (
                rank / fields,
                (fields - 1 - rank % fields) as u32 * self.bits,
            );
        }
        for words in old.chunks(old_words) {
            let field = |&(word, shift): &(usize, u32)| {
                (words[word] >> shift & ((1 << old_bits) - 1)) as u32
            };
            self.pack(&old_places.iter().map(field).collect::<Vec<_>>());
            self.packed.extend(&self.scratch);
        }
        self.rehash(self.slots.len());
    }

    fn rehash(&mut self, size: usize) {
        self.slots = vec![NONE; size];
        for id in 0..self.len() as Id {
            let slot = self.slot(self.words(id));
            self.slots[slot] = id;
        }
    }

    /// Returns the slot where these words are, or belong.
    #[inline(always)]
    fn slot(&self, words: &[u64]) -> usize {
        let hash = words.iter().fold(0, |hash: u64, word| {
            (hash.rotate_left(29) ^ word).wrapping_mul(SPREAD)
        });
        let mut slot = (hash >> (64 - self.slots.len().trailing_zeros())) as usize;
        loop {
            let id = self.slots[slot];
            if id == NONE || self.words(id).iter().zip(words).all(|(a, b)| a == b) {
                return slot;
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
    }

    /// Returns the number of a monomial, and adds it to the table if it is new.
    pub fn intern(&mut self, exponents: &[u32]) -> Result<Id> {
        let mut degree = 0;
        let mut all_bits = 0;
        for &exponent in exponents {
            degree += u64::from(exponent);
            all_bits |= exponent;
        }
        let degree = crate::monomial::checked_degree(degree)?;
        while all_bits >> (self.bits - 1) != 0 {
            self.repack(self.words + self.words.div_ceil(2));
        }
        self.pack(exponents);
        let slot = self.slot(&self.scratch);
        if self.slots[slot] != NONE {
            return Ok(self.slots[slot]);
        }
        let id = self.len() as Id;
        // Each variable has an equal share of the mask, and sets one bit of it for each power.
        let share = (64 / self.arity().max(1)).clamp(1, 32) as u32;
        let mut mask = 0;
        for (x, &exponent) in (0..).zip(exponents) {
            mask |= ((1u64 << exponent.min(share)) - 1) << (x * share % 64);
        }
        self.slots[slot] = id;
        self.packed.extend_from_slice(&self.scratch);
        self.facts.push(Facts {
            mask,
            key: key(&self.order, exponents, degree),
            degree,
        });
        if self.len() * 4 > self.slots.len() {
            self.rehash(self.slots.len() * 2);
        }
        Ok(id)
    }

    /// Returns the number of the monomial that has this exponent for each variable.
    fn intern_with(&mut self, exponent: impl Fn(&Self, usize) -> u32) -> Result<Id> {
        let mut exponents = core::mem::take(&mut self.unpacked);
        for (x, place) in exponents.iter_mut().enumerate() {
            *place = exponent(self, x);
        }
        let id = self.intern(&exponents);
        self.unpacked = exponents;
        id
    }

    /// Multiplies the terms by the monomial that takes the first of them to `leading`.
    pub fn shifted(&mut self, terms: &[Id], leading: Id) -> Result<Vec<Id>> {
        let mut products = terms.to_vec();
        let mut done = if terms[0] == leading { terms.len() } else { 0 };
        while done < terms.len() {
            done += self.shift_while_known(&mut products[done..], terms[0], leading);
            if done < terms.len() {
                products[done] = self.intern_with(|table, x| table.field(&table.scratch, x))?;
                done += 1;
            }
        }
        Ok(products)
    }

    /// Multiplies by `to / from` in place, and counts the terms before the first new product, which
    /// it leaves in `scratch`.
    #[inline(never)]
    fn shift_while_known(&mut self, terms: &mut [Id], from: Id, to: Id) -> usize {
        let mut product = core::mem::take(&mut self.scratch);
        let mut done = 0;
        if self.words == 1 {
            // Most of the time outside linear algebra is spent here, so one word has a loop of its
            // own.
            let packed = &self.packed[..];
            let slots = &self.slots[..];
            let factor = packed[to as usize] - packed[from as usize];
            let shift = 64 - slots.len().trailing_zeros();
            'terms: for term in terms {
                let word = packed[*term as usize] + factor;
                let mut slot = (word.wrapping_mul(SPREAD) >> shift) as usize;
                *term = loop {
                    match packed.get(slots[slot] as usize) {
                        Some(&known) if known == word => break slots[slot],
                        Some(_) => slot = (slot + 1) & (slots.len() - 1),
                        None => {
                            product[0] = word;
                            break 'terms;
                        }
                    }
                };
                done += 1;
            }
        } else {
            let from = self.words(from);
            let to = self.words(to);
            for term in terms {
                for (at, word) in self.words(*term).iter().enumerate() {
                    product[at] = word + (to[at] - from[at]);
                }
                match self.slots[self.slot(&product)] {
                    NONE => break,
                    known => *term = known,
                }
                done += 1;
            }
        }
        self.scratch = product;
        done
    }

    pub fn lcm(&mut self, a: Id, b: Id) -> Result<Id> {
        self.intern_with(|table, x| {
            let first = table.field(table.words(a), x);
            first.max(table.field(table.words(b), x))
        })
    }

    /// Tells whether `divisor` divides the least common multiple of a and b.
    #[inline(always)]
    pub fn divides_lcm(&self, divisor: Id, a: Id, b: Id) -> bool {
        self.mask(divisor) & !(self.mask(a) | self.mask(b)) == 0 && self.fits_under(divisor, a, b)
    }

    /// Tells what [`Table::divides_lcm`] does, without a first look at the masks.
    pub fn fits_under(&self, divisor: Id, a: Id, b: Id) -> bool {
        let guards = self.guards;
        let a = self.words(a);
        let b = self.words(b);
        // A field's guard survives the subtraction just if the divisor's exponent is not the
        // greater.
        let fits = |(at, word): (usize, &u64)| {
            (((a[at] | guards) - word) | ((b[at] | guards) - word)) & guards == guards
        };
        self.words(divisor).iter().enumerate().all(fits)
    }

    #[inline(always)]
    pub fn divides(&self, divisor: Id, multiple: Id) -> bool {
        self.divides_lcm(divisor, multiple, multiple)
    }

    pub fn are_coprime(&self, a: Id, b: Id) -> bool {
        // Subtracting 1 from each field leaves the guards of the exponents that are not zero.
        let used =
            |word: u64| ((word | self.guards) - (self.guards >> (self.bits - 1))) & self.guards;
        self.words(a)
            .iter()
            .zip(self.words(b))
            .all(|(&a, &b)| used(a) & used(b) == 0)
    }

    pub fn compare(&self, a: Id, b: Id) -> Ordering {
        let first = &self.facts[a as usize];
        let second = &self.facts[b as usize];
        if first.key != second.key {
            return first.key.cmp(&second.key);
        }
        let (a, b) = (self.words(a), self.words(b));
        for row in &self.order.weights {
            let gap = |x: usize| i64::from(self.field(a, x)) - i64::from(self.field(b, x));
            let difference: i64 = row
                .iter()
                .map(|&(x, weight)| i64::from(weight) * gap(x))
                .sum();
            if difference != 0 {
                return difference.cmp(&0);
            }
        }
        match self.order.tiebreak {
            Tiebreak::Lex => a.cmp(b),
            Tiebreak::Grlex => first.degree.cmp(&second.degree).then_with(|| a.cmp(b)),
            Tiebreak::Grevlex => first.degree.cmp(&second.degree).then_with(|| b.cmp(a)),
        }
    }

    /// Sorts distinct monomials, the greatest first.
    pub fn sort(&self, monomials: &mut [Id]) {
        let mut keyed: Vec<(u64, Id)> = monomials.iter().map(|&id| (!self.key(id), id)).collect();
        let mut spare = keyed.clone();
        // Each pass of this radix sort orders by one byte of the keys, from the lowest up.
        for shift in (0..u64::BITS).step_by(8) {
            let byte = |key: u64| usize::from((key >> shift) as u8);
            let mut places = [0; 256];
            for &(key, _) in &keyed {
                places[byte(key)] += 1;
            }
            if places.contains(&keyed.len()) {
                continue;
            }
            let mut total = 0;
            for place in &mut places {
                total += core::mem::replace(place, total);
            }
            for &(key, id) in &keyed {
                spare[places[byte(key)]] = (key, id);
                places[byte(key)] += 1;
            }
            core::mem::swap(&mut keyed, &mut spare);
        }
        for (monomial, (_, id)) in monomials.iter_mut().zip(keyed) {
            *monomial = id;
        }
        for ties in monomials.chunk_by_mut(|&a, &b| self.key(a) == self.key(b)) {
            if ties.len() > 1 {
                sort_by(ties, |&a, &b| self.compare(b, a));
            }
        }
    }
}
