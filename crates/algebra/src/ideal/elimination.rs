//! Elimination, extension and implicitization (CLO 3).

use super::Ideal;
use crate::{Error, Fraction, Order, Polynomial, Result, Ring, groebner, lcm, squarefree};
use alloc::{format, vec::Vec};

/// This is an ideal found by eliminating variables from an auxiliary one, which is kept to show the
/// work.
#[derive(Clone)]
pub struct Elimination {
    /// This ideal has the extra variables.
    pub auxiliary: Ideal,
    /// These of its variables are eliminated.
    pub variables: Vec<usize>,
    /// This is what remains, in the target ring.
    pub result: Ideal,
}

impl Elimination {
    /// Eliminates the variables. `target` must have those that remain, by name.
    pub fn new(auxiliary: Ideal, variables: Vec<usize>, target: &Ring) -> Result<Self> {
        let kept = auxiliary.eliminate(&variables)?;
        let basis = target.import_all(kept.generators())?;
        let remaining = auxiliary
            .ring()
            .restricted(&auxiliary.ring().others(&variables));
        let places: Vec<usize> = remaining
            .names()
            .iter()
            .filter_map(|name| target.index_of(name))
            .collect();
        let same_order = places.is_sorted() && target.restricted(&places) == remaining;
        let result = if same_order {
            Ideal::from_basis(target, basis)
        } else {
            Ideal::new(target, basis).reduced()?
        };
        Ok(Self {
            auxiliary,
            variables,
            result,
        })
    }
}

/// This is what the Extension Theorem says: a zero of `elimination` extends, unless it is a zero of
/// `obstruction`.
pub struct Extension {
    /// This is the elimination ideal.
    pub elimination: Ideal,
    /// These are the leading coefficients, in the variable, of the basis elements that have it.
    pub leading_coefficients: Vec<Polynomial>,
    /// This is the elimination ideal with those coefficients added.
    pub obstruction: Ideal,
}

impl Ideal {
    /// Returns the polynomials of the ideal that lack these variables, as a reduced basis in the
    /// same ring. The ring may have any order.
    pub fn eliminate(&self, variables: &[usize]) -> Result<Self> {
        self.derive(&|| {
            let basis = groebner::eliminate(self.ring(), self.generators(), variables)?;
            Ok(Self::from_basis(self.ring(), basis))
        })
    }

    /// Applies the Extension Theorem to one variable (CLO 3.1, Theorem 3).
    pub(crate) fn extension(&self, x: usize) -> Result<Extension> {
        let ring = self.ring();
        let ordered = if x == 0 && *ring.order() == Order::LEX {
            self.clone()
        } else {
            self.to_ring(&ring.with_order(ring.order().eliminating(&[x])))?
        };
        let (with_x, without): (Vec<_>, Vec<_>) = ring
            .import_all(ordered.basis()?)?
            .into_iter()
            .partition(|g| g.uses(x));
        let leading_coefficients: Vec<_> = with_x.iter().map(|g| g.leading_in(x)).collect();
        let elimination = Self::from_basis(ring, without);
        let obstruction = elimination.with(&leading_coefficients).reduced()?;
        Ok(Extension {
            elimination,
            leading_coefficients,
            obstruction,
        })
    }
}

/// Finds the ideal of the closure of the image of a rational map (CLO 3.3, Theorem 2). Each
/// coordinate is a variable of the ring, with its value in the other variables.
pub fn implicitize(ring: &Ring, coordinates: &[(usize, Fraction)]) -> Result<Elimination> {
    let targets: Vec<usize> = coordinates.iter().map(|(x, _)| *x).collect();
    let mut poles = ring.one();
    for (_, value) in coordinates {
        if let Some(&x) = targets
            .iter()
            .find(|&&x| value.numerator().uses(x) || value.denominator().uses(x))
        {
            return Err(Error::math(format!(
                "{} is a coordinate, so it cannot also be a parameter.",
                ring.names()[x]
            )));
        }
        poles = lcm(&poles, value.denominator())?;
    }
    let larger = if poles.is_constant() {
        ring.clone()
    } else {
        ring.extended(&["w"])
    };
    let mut generators = Vec::new();
    for (x, value) in coordinates {
        let equation = (value.denominator() * &ring.variable(*x) - value.numerator()).result()?;
        generators.push(equation.to_ring(&larger)?);
    }
    if !poles.is_constant() {
        // The new variable is an inverse of the denominators, which keeps the poles out.
        let poles = squarefree(&poles)?.to_ring(&larger)?;
        generators.push((1 - &poles * &larger.variable(ring.arity())).result()?);
    }
    Elimination::new(
        Ideal::new(&larger, generators),
        larger.others(&targets),
        ring,
    )
}
