//! Writing a root of a polynomial by radicals, where nested square roots and pure roots suffice.
//!
//! All the roots get a formula by algebra. Their values in doubles then tell which is the wanted one.

use crate::real::rational_to_f64;
use crate::solve::Coordinate;
use crate::squares::square_part;
use crate::{Dense, Field, Integer, Order, Rational, Result, Ring, irreducible_factors};
use alloc::{boxed::Box, vec, vec::Vec};
use num_traits::{Float, One, Signed, Zero};

/// A formula is sought up to this degree, and up to so many bits in a coefficient.
const HIGHEST_DEGREE: usize = 16;
const MOST_BITS: usize = 64;
/// The right formula comes this near to the number, relative to its size. No other may come within
/// the square root of that.
const TOLERANCE: f64 = 1e-10;

/// This is an expression in rational numbers and principal roots.
#[derive(Clone, Debug)]
pub enum Formula {
    /// This is a rational number.
    Number(Rational),
    /// This is a sum of multiples.
    Sum(Vec<(Rational, Formula)>),
    /// This is a product of two formulas.
    Product(Box<[Formula; 2]>),
    /// This is the principal root of some degree.
    Root(Box<Formula>, u32),
}

/// Finds a formula for an algebraic number, if it has one of the simple kinds.
pub fn formula(number: &Coordinate, rationals: &Field) -> Result<Option<Formula>> {
    if number.minimal.degree() > HIGHEST_DEGREE || number.minimal.height() > MOST_BITS {
        return Ok(None);
    }
    let [re, im] = number.approximate();
    let error = |formula: &Formula| {
        let [own_re, own_im] = formula.value();
        Float::hypot(own_re - re, own_im - im) / Float::hypot(re, im)
    };
    let mut near = formulas(&Dense::from_integers(rationals, &number.minimal).monic()?)?;
    near.retain(|formula| error(formula) < Float::sqrt(TOLERANCE));
    let is_certain = matches!(&near[..], [only] if error(only) < TOLERANCE);
    Ok(near.pop().filter(|_| is_certain))
}

fn ratio(top: i64, bottom: i64) -> Rational {
    Rational::new(top.into(), bottom.into())
}

/// Lists formulas for roots of a monic irreducible polynomial. Some roots may have none.
fn formulas(f: &Dense) -> Result<Vec<Formula>> {
    let field = f.field();
    let degree = f.degree();
    let rational = |f: &Dense, power: usize| {
        f.coefficient(power)
            .as_rational()
            .cloned()
            .unwrap_or_default()
    };
    let centre = -rational(f, degree - 1) * ratio(1, degree as i64);
    if degree == 1 {
        return Ok(vec![Formula::Number(centre)]);
    }
    let line = Ring::new(field.clone(), vec!["x".into()], Order::LEX);
    let centred = f
        .to_polynomial(&line, 0)?
        .translate(&[centre.clone().into()])?;
    let exponents = centred.terms().iter().map(|term| term.monomial.degree());
    let step = exponents.fold(0, num_integer::gcd) as usize;
    let centred = centred.to_dense(0)?;
    let about_centre = if step > 1 {
        let inner = centred.coefficients().iter().step_by(step).cloned();
        let powers = formulas(&Dense::new(field, inner.collect()))?;
        powers
            .iter()
            .flat_map(|power| all_roots(power, step as u32))
            .collect()
    } else if degree == 4 {
        quartic([0, 1, 2].map(|power| rational(&centred, power)), &line)?
    } else {
        Vec::new()
    };
    let moved = |root| {
        Formula::sum(vec![
            (centre.clone(), Formula::one()),
            (Rational::one(), root),
        ])
    };
    Ok(about_centre.into_iter().map(moved).collect())
}

/// Solves x⁴ + px² + qx + r, if its resolvent cubic has a rational root z. The roots are then
/// (w ± √(-z - 2p - 2q/w))/2, where w² = z.
fn quartic([r, q, p]: [Rational; 3], line: &Ring) -> Result<Vec<Formula>> {
    let resolvent = [
        -&q * &q,
        &p * &p - &r * ratio(4, 1),
        &p * ratio(2, 1),
        Rational::one(),
    ];
    let resolvent = Dense::new(line.field(), resolvent.map(Into::into).into());
    let factors = irreducible_factors(&resolvent.to_polynomial(line, 0)?)?;
    let Some(linear) = factors.iter().find(|factor| factor.degree() == 1) else {
        return Ok(Vec::new());
    };
    let constant = linear.to_dense(0)?.monic()?.coefficient(0);
    let z = -constant.as_rational().cloned().unwrap_or_default();
    let mut roots = Vec::new();
    for w in all_roots(&Formula::Number(z.clone()), 2) {
        let rational_part = (-&z - &p * ratio(2, 1), Formula::one());
        let radicand = Formula::sum(vec![rational_part, (&q * ratio(-2, 1) / &z, w.clone())]);
        for root in all_roots(&radicand, 2) {
            roots.push(Formula::sum(vec![
                (ratio(1, 2), w.clone()),
                (ratio(1, 2), root),
            ]));
        }
    }
    Ok(roots)
}

/// Lists those roots of some degree that a small root of unity leads to.
fn all_roots(power: &Formula, degree: u32) -> Vec<Formula> {
    let [re, im] = power.value();
    let is_negative = im == 0.0 && re < 0.0;
    // A real root is easier to read, where there is one.
    let first = match is_negative && degree % 2 == 1 {
        true => power.times(ratio(-1, 1)).root(degree).times(ratio(-1, 1)),
        false => power.root(degree),
    };
    let root_of = |n: i64| Formula::Number(ratio(n, 1)).root(2);
    let mut roots = vec![first.clone()];
    let mut turn_by = |unit: Formula| roots.push(Formula::Product([first.clone(), unit].into()));
    if degree.is_multiple_of(3) {
        for sign in [1, -1] {
            turn_by(Formula::sum(vec![
                (ratio(-1, 2), Formula::one()),
                (ratio(sign, 2), root_of(-3)),
            ]));
        }
    }
    if degree.is_multiple_of(4) {
        turn_by(root_of(-1));
    }
    if degree.is_multiple_of(2) {
        let negatives: Vec<Formula> = roots.iter().map(|root| root.times(ratio(-1, 1))).collect();
        roots.extend(negatives);
    }
    roots
}

impl Formula {
    fn one() -> Self {
        Self::Number(Rational::one())
    }

    /// Makes a sum without zero terms and inner sums. Its rational part comes first.
    fn sum(parts: Vec<(Rational, Self)>) -> Self {
        let mut constant = Rational::zero();
        let mut terms = Vec::new();
        for (factor, part) in parts {
            let inner = match part {
                Self::Sum(inner) => inner,
                other => vec![(Rational::one(), other)],
            };
            for (own, term) in inner {
                match term {
                    Self::Number(q) => constant += &factor * own * q,
                    other => terms.push((&factor * own, other)),
                }
            }
        }
        if terms.is_empty() {
            return Self::Number(constant);
        }
        terms.insert(0, (constant, Self::one()));
        terms.retain(|(factor, _)| !factor.is_zero());
        Self::Sum(terms)
    }

    fn times(&self, factor: Rational) -> Self {
        Self::sum(vec![(factor, self.clone())])
    }

    /// Takes the principal root. Denominators and square factors move out of a square root.
    fn root(&self, degree: u32) -> Self {
        let factors = match self {
            Self::Number(q) if degree == 2 => vec![q.clone()],
            Self::Sum(terms) if degree == 2 => terms.iter().map(|(q, _)| q.clone()).collect(),
            _ => return Self::Root(self.clone().into(), degree),
        };
        let bottom = factors.iter().fold(Integer::ONE, |so_far, q| {
            num_integer::lcm(so_far, q.denom().clone())
        });
        let tops = factors
            .iter()
            .map(|q| (q * &bottom * &bottom).to_integer().abs());
        let (square_root, _) = square_part(&tops.fold(Integer::ZERO, num_integer::gcd));
        let outside = Rational::new(square_root, bottom);
        match self.times((&outside * &outside).recip()) {
            Self::Number(q) if q.is_one() => Self::Number(outside),
            inside => Self::Root(inside.into(), 2).times(outside),
        }
    }

    /// Returns the real and imaginary parts.
    fn value(&self) -> [f64; 2] {
        match self {
            Self::Number(q) => [rational_to_f64(q), 0.0],
            Self::Sum(terms) => terms.iter().fold([0.0; 2], |[re, im], (factor, term)| {
                let [own_re, own_im] = term.value().map(|part| part * rational_to_f64(factor));
                [re + own_re, im + own_im]
            }),
            Self::Product(pair) => {
                let [a, b] = pair[0].value();
                let [c, d] = pair[1].value();
                [a * c - b * d, a * d + b * c]
            }
            Self::Root(radicand, degree) => {
                let [re, im] = radicand.value();
                let size = Float::powf(Float::hypot(re, im), 1.0 / f64::from(*degree));
                // Adding 0 makes -0 positive, so that a negative number has the angle π.
                let angle = Float::atan2(im + 0.0, re) / f64::from(*degree);
                [size * Float::cos(angle), size * Float::sin(angle)]
            }
        }
    }
}
