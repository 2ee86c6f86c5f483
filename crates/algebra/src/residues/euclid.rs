//! Long division, and what Euclid's algorithm gives: gcds, resultants and recurrences.

use super::{Prime, trimmed};
use alloc::{vec, vec::Vec};

impl Prime {
    /// Returns the quotient and the remainder on division by g, which is not zero.
    pub fn div_rem(self, mut f: Vec<u32>, g: &[u32]) -> (Vec<u32>, Vec<u32>) {
        let degree = g.len() - 1;
        if f.len() <= degree {
            return (Vec::new(), trimmed(f));
        }
        let inverse = if g[degree] == 1 {
            1
        } else {
            self.inverse(g[degree])
        };
        // Each quotient coefficient takes the place of the one that it cancels.
        for top in (degree..f.len()).rev() {
            f[top] = self.mul(f[top], inverse);
            let factor = self.sub(0, f[top]);
            self.add_multiple(&mut f[top - degree..top], factor, g);
        }
        let quotient = f.split_off(degree);
        (trimmed(quotient), trimmed(f))
    }

    /// Returns the monic gcd.
    pub fn gcd(self, mut f: Vec<u32>, mut g: Vec<u32>) -> Vec<u32> {
        while !g.is_empty() {
            let remainder = self.div_rem(f, &g).1;
            f = g;
            g = remainder;
        }
        self.leading_with(&f, 1)
    }

    /// Returns the inverse of a modulo f, if there is one.
    pub fn inverse_modulo(self, a: &[u32], f: &[u32]) -> Option<Vec<u32>> {
        // Modulo f, r = t a and next_r = next_t a throughout.
        let mut r = f.to_vec();
        let mut next_r = self.div_rem(a.to_vec(), f).1;
        let mut t = Vec::new();
        let mut next_t = vec![1];
        while !next_r.is_empty() {
            let (quotient, remainder) = self.div_rem(r, &next_r);
            let cofactor = self.combination(&t, self.0 - 1, &self.product(&quotient, &next_t));
            r = core::mem::replace(&mut next_r, remainder);
            t = core::mem::replace(&mut next_t, cofactor);
        }
        (r.len() == 1).then(|| self.combination(&[], self.inverse(r[0]), &t))
    }

    /// Returns the determinant of the Sylvester matrix of two lists that are not empty. They may
    /// end in zeros.
    pub fn resultant(self, f: Vec<u32>, g: Vec<u32>) -> u32 {
        let [m, n] = [f.len() - 1, g.len() - 1];
        let [f_leading, g_leading] = [f[m], g[n]];
        if m == 0 || n == 0 {
            return self.mul(self.power(f_leading, n), self.power(g_leading, m));
        }
        let [f, g] = [f, g].map(trimmed);
        if f.is_empty() || g.is_empty() {
            return 0;
        }
        // For each degree that one has lost, expanding along the first column gives the other's
        // leading coefficient.
        let signed = if n % 2 == 1 {
            self.sub(0, g_leading)
        } else {
            g_leading
        };
        let factor = self.mul(
            self.power(signed, m + 1 - f.len()),
            self.power(f_leading, n + 1 - g.len()),
        );
        self.mul(factor, self.resultant_by_remainders(f, g))
    }

    /// Takes remainders without fractions, so that one inverse at the end serves for all.
    fn resultant_by_remainders(self, mut f: Vec<u32>, mut g: Vec<u32>) -> u32 {
        let mut numerator = 1;
        let mut denominator = 1;
        while let Some((&leading, lower)) = g.split_last() {
            let m = f.len() - 1;
            let n = lower.len();
            if n == 0 {
                let numerator = self.mul(numerator, self.power(leading, m));
                return self.mul(numerator, self.inverse(denominator));
            }
            let mut scalings = 0;
            while f.len() > n {
                let factor = self.sub(0, f.pop().unwrap_or(0));
                let start = f.len() - n;
                self.scale(&mut f, leading);
                self.add_multiple(&mut f[start..], factor, lower);
                scalings += 1;
            }
            f = trimmed(f);
            numerator = self.mul(numerator, self.power(leading, m + 1 - f.len()));
            denominator = self.mul(denominator, self.power(leading, scalings * n));
            if m & n & 1 == 1 {
                numerator = self.sub(0, numerator);
            }
            core::mem::swap(&mut f, &mut g);
        }
        0
    }

    /// Returns the monic polynomial of least degree whose recurrence a sequence obeys (Berlekamp
    /// and Massey). Twice that degree of terms are enough to find it.
    pub fn minimal_recurrence(self, sequence: &[u32]) -> Vec<u32> {
        let reversed: Vec<u32> = sequence.iter().rev().copied().collect();
        // The recurrences are kept backwards, with the 1 first.
        let mut present = vec![1];
        let mut earlier = vec![1];
        let mut earlier_inverse = 1;
        let mut shift = 1;
        let mut length = 0;
        for at in 0..sequence.len() {
            let miss = self.dot(&present, &reversed[sequence.len() - 1 - at..]);
            if miss != 0 {
                let before = (2 * length <= at).then(|| present.clone());
                present.resize(present.len().max(earlier.len() + shift), 0);
                let factor = self.sub(0, self.mul(miss, earlier_inverse));
                self.add_multiple(&mut present[shift..], factor, &earlier);
                if let Some(before) = before {
                    length = at + 1 - length;
                    earlier = before;
                    earlier_inverse = self.inverse(miss);
                    shift = 0;
                }
            }
            shift += 1;
        }
        present.resize(length + 1, 0);
        present.reverse();
        present
    }
}
