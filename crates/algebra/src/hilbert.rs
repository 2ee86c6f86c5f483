//! Hilbert series of monomial ideals by pivoting, and the functions and polynomials that they hold (CLO 9.2, 10.2).

use crate::{Budget, Error, Integer, Monomial, Polynomial, Rational, Result, Ring, sort::sort_by_key};
use alloc::{collections::BTreeMap, vec, vec::Vec};

/// A numerator over (1 - t)^variables.
#[derive(Clone, PartialEq)]
pub struct HilbertSeries {
    /// Its non-zero coefficients, by degree.
    numerator: Sparse,
    variables: usize,
}

type Sparse = BTreeMap<u64, Integer>;

fn add_shifted(sum: &mut Sparse, part: &Sparse, shift: u64, factor: &Integer) {
    for (degree, coefficient) in part {
        let entry = sum.entry(degree + shift).or_default();
        *entry += coefficient * factor;
    }
    sum.retain(|_, coefficient| !coefficient.is_zero());
}

/// The generators that no other divides.
pub fn minimal_generators(mut monomials: Vec<Monomial>) -> Vec<Monomial> {
    sort_by_key(&mut monomials, Monomial::degree);
    let mut kept: Vec<(u64, Monomial)> = Vec::new();
    for monomial in monomials {
        let mask = mask(&monomial);
        if !kept.iter().any(|(other, divisor)| other & !mask == 0 && divisor.divides(&monomial)) {
            kept.push((mask, monomial));
        }
    }
    kept.into_iter().map(|(_, monomial)| monomial).collect()
}

fn mask(monomial: &Monomial) -> u64 {
    monomial.exponents().iter().enumerate().fold(0, |mask, (x, &e)| mask | u64::from(e > 0) << (x % 64))
}

/// Adds t^shift times the numerator for minimal generators. N(I) = N(I + p) + t^deg(p) N(I : p), for a power p of the
/// variable that most generators have.
fn add_numerator(sum: &mut Sparse, generators: Vec<Monomial>, budget: &Budget) -> Result<()> {
    let mut pending = vec![(generators, 0)];
    while let Some((generators, shift)) = pending.pop() {
        let variables = generators.first().map_or(0, |first| first.exponents().len());
        budget.spend(generators.len() * (variables + generators.len()))?;
        let mut counts = vec![0u32; variables];
        for generator in &generators {
            counts.iter_mut().zip(generator.exponents()).for_each(|(count, &e)| *count += u32::from(e > 0));
        }
        let Some(x) = (0..variables).max_by_key(|&x| counts[x]).filter(|&x| counts[x] > 1) else {
            add_coprime(sum, &generators, shift);
            continue;
        };
        let is_mixed = |m: &&Monomial| (1..m.degree()).contains(&m.exponents()[x]);
        let mut exponents: Vec<u32> = generators.iter().filter(is_mixed).map(|m| m.exponents()[x]).collect();
        sort_by_key(&mut exponents, |&exponent| exponent);
        let pivot = Monomial::one(variables).with(x, exponents[exponents.len() / 2])?;
        pending.push((quotient_by_power(&generators, &pivot, x), shift + u64::from(pivot.degree())));
        let mut with_pivot = generators;
        with_pivot.retain(|m| m.exponents()[x] < pivot.degree());
        with_pivot.push(pivot);
        pending.push((with_pivot, shift));
    }
    Ok(())
}

/// Minimal generators of I : x^e. Only a generator that loses x can come to divide another.
fn quotient_by_power(generators: &[Monomial], pivot: &Monomial, x: usize) -> Vec<Monomial> {
    let loses_x = |m: &&Monomial| (1..=pivot.degree()).contains(&m.exponents()[x]);
    let mut kept = minimal_generators(generators.iter().filter(loses_x).map(|m| m.without(x)).collect());
    let masks: Vec<u64> = kept.iter().map(mask).collect();
    for other in generators.iter().filter(|m| !loses_x(m)) {
        let (absent, lowered) = (!mask(other), other.quotient(pivot));
        if !masks.iter().zip(&kept).any(|(mask, divisor)| mask & absent == 0 && divisor.divides(&lowered)) {
            kept.push(lowered);
        }
    }
    kept
}

/// For pairwise coprime generators the numerator is the product of the 1 - t^degree.
fn add_coprime(sum: &mut Sparse, generators: &[Monomial], shift: u64) {
    let total: u64 = generators.iter().map(|m| u64::from(m.degree())).sum();
    if total < 512 && generators.len() < 60 {
        let mut product = vec![0i64; total as usize + 1];
        product[0] = 1;
        for degree in generators.iter().map(|m| m.degree() as usize) {
            (degree..product.len()).rev().for_each(|at| product[at] -= product[at - degree]);
        }
        for (degree, coefficient) in (shift..).zip(product).filter(|(_, coefficient)| *coefficient != 0) {
            *sum.entry(degree).or_default() += coefficient;
        }
        return;
    }
    let mut product = Sparse::from([(0, Integer::ONE)]);
    for generator in generators {
        let copy = product.clone();
        add_shifted(&mut product, &copy, generator.degree().into(), &Integer::NEG_ONE);
    }
    add_shifted(sum, &product, shift, &Integer::ONE);
}

/// n(n - 1)...(n - k + 1) / k!
fn binomial(n: u64, k: usize) -> Integer {
    (0..k as u64).fold(Integer::ONE, |product, i| product * (Integer::from(n) - i) / (i + 1))
}

impl HilbertSeries {
    /// The series of the quotient by these monomials.
    pub fn new(generators: Vec<Monomial>, variables: usize, budget: &Budget) -> Result<Self> {
        let mut numerator = Sparse::new();
        add_numerator(&mut numerator, minimal_generators(generators), budget)?;
        numerator.retain(|_, coefficient| !coefficient.is_zero());
        Ok(Self { numerator, variables })
    }

    /// The series whose values are this one's running totals: the affine Hilbert function.
    pub fn cumulative(&self) -> Self {
        Self { numerator: self.numerator.clone(), variables: self.variables + 1 }
    }

    /// The coefficient of t^s.
    pub fn value(&self, s: u64) -> Integer {
        let monomials = |degree: u64| match self.variables {
            0 => Integer::from(u8::from(degree == 0)),
            n => binomial(degree + n as u64 - 1, n - 1),
        };
        self.numerator.range(..=s).map(|(degree, coefficient)| coefficient * monomials(s - degree)).sum()
    }

    /// The order of the pole at 1, and what is left of the numerator there: the dimension and the degree.
    pub fn dimension_and_degree(&self) -> Option<(usize, Integer)> {
        (0..=self.variables).find_map(|k| {
            let taylor: Integer = self.numerator.iter().map(|(&degree, c)| c * binomial(degree, k)).sum();
            (!taylor.is_zero()).then(|| (self.variables - k, if k % 2 == 1 { -taylor } else { taylor }))
        })
    }

    /// The least s from which the function and the polynomial agree.
    pub fn regularity(&self) -> u64 {
        self.numerator.last_key_value().map_or(0, |(degree, _)| (degree + 1).saturating_sub(self.variables as u64))
    }

    /// The Hilbert polynomial, in the one variable of a ring over QQ.
    pub fn polynomial(&self, ring: &Ring) -> Result<Polynomial> {
        let dimension = self.dimension_and_degree().map_or(0, |(dimension, _)| dimension);
        let (start, constant) = (self.regularity(), |q: Rational| ring.constant(q.into()));
        let mut differences: Vec<Integer> = (0..dimension as u64).map(|i| self.value(start + i)).collect();
        // Newton's forward differences.
        let (mut sum, mut choose) = (ring.zero(), ring.one());
        for k in 0..dimension as u64 {
            sum = sum.add(&choose.mul(&constant(differences[0].clone().into()))?)?;
            differences = differences.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
            let factor = ring.variable(0).sub(&constant(Integer::from(start + k).into()))?;
            choose = choose.mul(&factor)?.scale(&Rational::new(Integer::ONE, (k + 1).into()).into())?;
        }
        Ok(sum)
    }

    /// In lowest terms, in the one variable of a ring over QQ: the numerator, and the power of 1 - t below it.
    pub fn lowest_terms(&self, ring: &Ring) -> Result<(Polynomial, u32)> {
        let dimension = self.dimension_and_degree().map_or(0, |(dimension, _)| dimension);
        let term = |(&degree, coefficient): (&u64, &Integer)| {
            let degree = u32::try_from(degree).map_err(|_| Error::limit("The degree of this series is too large."))?;
            Ok(crate::Term {
                coefficient: ring.field().integer(coefficient.clone()),
                monomial: Monomial::new(&[degree])?,
            })
        };
        let numerator = Polynomial::new(ring, self.numerator.iter().map(term).collect::<Result<_>>()?)?;
        let common = ring.one().sub(&ring.variable(0))?.pow((self.variables - dimension) as u32)?;
        Ok((numerator.divide_exactly(&common)?, dimension as u32))
    }
}
