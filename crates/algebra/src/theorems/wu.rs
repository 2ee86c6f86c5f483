//! Wu's method (CLO 6.5).

use crate::decomposition::generic::add_factors;
use crate::{Error, Polynomial, PseudoDivision, Result, pseudo_divide};
use alloc::vec::Vec;

/// This is one pseudo-division of Wu's method.
pub struct WuStep {
    /// The division is in this variable.
    pub variable: usize,
    /// This polynomial is divided.
    pub dividend: Polynomial,
    /// It is divided by this one.
    pub divisor: Polynomial,
    /// This is the outcome.
    pub division: PseudoDivision,
}

/// This is the course of a proof by Wu's method.
pub struct Wu {
    /// These are the hypotheses in triangular form, lowest first, each with its highest dependent
    /// variable.
    pub triangular: Vec<(usize, Polynomial)>,
    /// The hypotheses say this of the parameters alone.
    pub leftover: Vec<Polynomial>,
    /// These divisions led to the triangular form.
    pub triangulation: Vec<WuStep>,
    /// These divide the conclusion by each of `triangular`, from the highest down.
    pub descent: Vec<WuStep>,
    /// These are the factors of the leading coefficients, which must not vanish.
    pub conditions: Vec<Polynomial>,
    /// The last remainder is zero.
    pub proved: bool,
}

/// Runs Wu's method (CLO 6.5). The dependent variables are listed lowest first.
pub fn wu(hypotheses: &[Polynomial], conclusion: &Polynomial, dependent: &[usize]) -> Result<Wu> {
    let step = |variable: usize, dividend: &Polynomial, divisor: &Polynomial| {
        let division = pseudo_divide(dividend, divisor, variable)?;
        Ok::<_, Error>(WuStep {
            variable,
            dividend: dividend.clone(),
            divisor: divisor.clone(),
            division,
        })
    };
    let mut leftover = hypotheses.to_vec();
    let mut triangular = Vec::new();
    let mut triangulation = Vec::new();
    for &x in dependent.iter().rev() {
        loop {
            let mut with_x: Vec<Polynomial> = leftover.extract_if(.., |f| f.uses(x)).collect();
            let Some(lowest) = (0..with_x.len()).min_by_key(|&at| with_x[at].degree_in(x)) else {
                break;
            };
            let divisor = with_x.remove(lowest);
            if with_x.is_empty() {
                triangular.insert(0, (x, divisor));
                break;
            }
            for dividend in &with_x {
                let divided = step(x, dividend, &divisor)?;
                leftover.push(divided.division.remainder.clone());
                triangulation.push(divided);
            }
            leftover.push(divisor);
        }
    }
    leftover.retain(|f| !f.is_zero());
    let mut remainder = conclusion.clone();
    let mut descent = Vec::new();
    let mut conditions = Vec::new();
    for (x, f) in triangular.iter().rev() {
        let divided = step(*x, &remainder, f)?;
        remainder = divided.division.remainder.clone();
        add_factors(&mut conditions, &f.leading_in(*x))?;
        descent.push(divided);
    }
    Ok(Wu {
        triangular,
        leftover,
        triangulation,
        descent,
        conditions,
        proved: remainder.is_zero(),
    })
}
