//! Macaulay's resultant of n forms in n variables (CLO Appendix D).

use super::determinant;
use crate::limits::MAX_MACAULAY_SIZE;
use crate::{Error, Monomial, Order, Polynomial, Result, Ring};
use crate::{ideal::next_standard_monomials, random::Random, sort};
use alloc::{collections::BTreeMap, format, vec, vec::Vec};

/// Where the extraneous minor vanishes, this many changes of coordinates are tried.
const CHANGES_OF_COORDINATES: usize = 3;

/// This is Macaulay's matrix for forms f_1, ..., f_n of degrees d_i in variables x_1, ..., x_n.
///
/// It has a column for each monomial m of degree 1 + Σ (d_i - 1). The row of the same number holds
/// the coefficients of f_i m / x_i^d_i, for the first i that makes this a polynomial. Its determinant
/// is the resultant times an extraneous minor.
#[derive(Clone, Debug)]
pub struct MacaulayMatrix {
    /// These monomials head the columns.
    pub columns: Vec<Monomial>,
    /// Each row is a monomial times the form at a place in the list.
    pub multiples: Vec<(Monomial, usize)>,
    /// The entries are polynomials in the ring's other variables.
    pub rows: Vec<Vec<Polynomial>>,
    /// The last so many rows and columns make the extraneous minor. They belong to the monomials
    /// that more than one x_i^d_i divides.
    pub extraneous: usize,
}

impl MacaulayMatrix {
    /// Builds the matrix. There must be a form of positive degree for each of the variables.
    pub fn new(forms: &[Polynomial], variables: &[usize]) -> Result<Self> {
        let degrees = checked_degrees(forms, variables)?;
        let ring = forms[0].ring();
        let fitting = |monomial: &Monomial| -> Vec<usize> {
            let fits = |&i: &usize| monomial.exponents()[variables[i]] >= degrees[i];
            (0..forms.len()).filter(fits).collect()
        };
        let total = 1 + degrees.iter().map(|&d| u64::from(d) - 1).sum::<u64>();
        let mut columns = monomials_of_degree(ring, variables, total)?;
        sort::sort_by(&mut columns, |a, b| Order::LEX.compare(b, a));
        sort::sort_by_key(&mut columns, |monomial| fitting(monomial).len() > 1);
        let places: BTreeMap<&[u32], usize> =
            columns.iter().map(Monomial::exponents).zip(0..).collect();

        let mut multiples = Vec::new();
        let mut rows = Vec::new();
        for monomial in &columns {
            let i = fitting(monomial)[0];
            let x = variables[i];
            let multiplier = monomial.with(x, monomial.exponents()[x] - degrees[i])?;
            let mut row = vec![ring.zero(); columns.len()];
            for term in forms[i].terms() {
                let product = term.monomial.mul(&multiplier)?;
                let outside = variables.iter().fold(product.clone(), |m, &x| m.without(x));
                let entry = &mut row[places[product.quotient(&outside).exponents()]];
                *entry = entry.add(&ring.term(term.coefficient.clone(), outside))?;
            }
            multiples.push((multiplier, i));
            rows.push(row);
        }
        Ok(Self {
            extraneous: columns.iter().filter(|m| fitting(m).len() > 1).count(),
            columns,
            multiples,
            rows,
        })
    }

    /// Returns the extraneous minor.
    pub fn extraneous_minor(&self) -> Result<Polynomial> {
        let first = self.rows.len() - self.extraneous;
        let corner = self.rows[first..].iter().map(|row| row[first..].to_vec());
        determinant(self.rows[0][0].ring(), corner.collect())
    }

    /// Divides the determinant by the extraneous minor, unless that is zero.
    fn quotient(self) -> Result<Option<Polynomial>> {
        let minor = self.extraneous_minor()?;
        if minor.is_zero() {
            return Ok(None);
        }
        let whole = determinant(minor.ring(), self.rows)?;
        whole.divide_exactly(&minor).map(Some)
    }
}

/// Returns the resultant of n forms in n variables, whose coefficients may use the other variables.
/// It vanishes just where the forms have a common zero besides the origin, and is 1 for the powers
/// of the variables in their order.
///
/// # Errors
///
/// It is an error if a polynomial is not a form of positive degree in the variables, or if the
/// [matrix](MacaulayMatrix) passes [its limit](MAX_MACAULAY_SIZE).
///
/// ```
/// use staircase_algebra::{Ring, macaulay_resultant};
///
/// let ring: Ring = "QQ[x,y,z,a]".parse()?;
/// let forms = ring.parse_ideal("x^2 + y^2 - z^2, x - a*z, y")?;
/// let resultant = macaulay_resultant(forms.generators(), &[0, 1, 2])?;
/// assert_eq!(resultant.to_string(), "a^2 - 1");
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn macaulay_resultant(forms: &[Polynomial], variables: &[usize]) -> Result<Polynomial> {
    let matrix = MacaulayMatrix::new(forms, variables)?;
    // The resultant is a polynomial in the coefficients, whatever was divided by on the way.
    forms[0].field().without_assumptions(|| {
        if let Some(resultant) = matrix.quotient()? {
            return Ok(resultant);
        }
        let mut random = Random::new(5);
        for _ in 0..CHANGES_OF_COORDINATES {
            let moved = sheared(forms, variables, &mut random)?;
            if let Some(resultant) = MacaulayMatrix::new(&moved, variables)?.quotient()? {
                return Ok(resultant);
            }
        }
        by_perturbation(forms, variables)
    })
}

/// Changes the coordinates by a matrix of determinant 1, which keeps the resultant.
fn sheared(
    forms: &[Polynomial],
    variables: &[usize],
    random: &mut Random,
) -> Result<Vec<Polynomial>> {
    let ring = forms[0].ring();
    let mut images = ring.variables();
    for &x in variables {
        for &y in variables.iter().filter(|&&y| y != x) {
            let multiple = images[y].scale(&ring.field().random(random, 2)?)?;
            images[x] = images[x].add(&multiple)?;
        }
    }
    forms.iter().map(|f| f.compose(ring, &images)).collect()
}

/// Adds s x_i^d_i to each form, as Canny does. That adds s along the diagonal, so the minor cannot
/// vanish. Then s is set to 0.
fn by_perturbation(forms: &[Polynomial], variables: &[usize]) -> Result<Polynomial> {
    let ring = forms[0].ring();
    let s = ring.arity();
    let larger = ring.extended(&["s"]);
    let mut matrix = MacaulayMatrix::new(&larger.import_all(forms)?, variables)?;
    for (at, row) in matrix.rows.iter_mut().enumerate() {
        row[at] = row[at].add(&larger.variable(s))?;
    }
    let perturbed = matrix.quotient()?.expect("the minor is monic in s");
    perturbed.coefficient_in(s, 0).to_ring(ring)
}

fn checked_degrees(forms: &[Polynomial], variables: &[usize]) -> Result<Vec<u32>> {
    let is_repeated = |at: usize| variables[..at].contains(&variables[at]);
    if forms.is_empty() || forms.len() != variables.len() || (0..forms.len()).any(is_repeated) {
        return Err(Error::math(
            "A resultant needs as many forms as distinct variables, and at least one.",
        ));
    }
    forms[0].ring().check_members(forms)?;
    let mut degrees = Vec::new();
    for (at, f) in forms.iter().enumerate() {
        let mut of_terms = f.terms().iter().map(|term| {
            let exponents = term.monomial.exponents();
            variables.iter().map(|&x| exponents[x]).sum::<u32>()
        });
        let degree = of_terms.next().unwrap_or(0);
        let fault = if of_terms.any(|other| other != degree) {
            "is not homogeneous"
        } else if degree == 0 {
            "has no positive degree"
        } else {
            degrees.push(degree);
            continue;
        };
        return Err(Error::math(format!(
            "Polynomial {} {fault} in the variables of the resultant.",
            at + 1
        )));
    }
    Ok(degrees)
}

/// Lists the monomials of a degree in some of the variables.
fn monomials_of_degree(ring: &Ring, variables: &[usize], degree: u64) -> Result<Vec<Monomial>> {
    let one = Monomial::one(ring.arity());
    if let &[x] = variables {
        return Ok(vec![one.with(x, degree as u32)?]);
    }
    let others = ring.others(variables);
    let excluded = others
        .iter()
        .map(|&x| one.with(x, 1))
        .collect::<Result<Vec<_>>>()?;
    let mut level = vec![one];
    for _ in 0..degree {
        ring.budget().spend(level.len() * ring.arity())?;
        level = next_standard_monomials(&level, &excluded)?;
        if level.len() > MAX_MACAULAY_SIZE {
            return Err(Error::limit(format!(
                "Macaulay's matrix would have more than {MAX_MACAULAY_SIZE} rows. \
                 To eliminate the variables from larger input, use eliminate."
            )));
        }
    }
    Ok(level)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{FIELDS, for_each_case, polynomial};

    const XYZ: [usize; 3] = [0, 1, 2];

    fn form(ring: &Ring, degree: u32, random: &mut Random) -> Result<Polynomial> {
        Ok(polynomial(ring, 6, degree, random)?.highest_form())
    }

    #[test]
    fn the_resultant_is_multiplicative_and_agrees_with_the_perturbed_one() {
        for_each_case(&FIELDS, "[x,y,z]", 10, |ring, random| {
            let [f, g] = [form(ring, 2, random)?, form(ring, 2, random)?];
            let [h, k] = [form(ring, 1, random)?, form(ring, 1, random)?];
            let with = |last: &Polynomial| [f.clone(), g.clone(), last.clone()];
            let whole = with(&h.mul(&k)?);
            let product =
                macaulay_resultant(&with(&h), &XYZ)?.mul(&macaulay_resultant(&with(&k), &XYZ)?)?;
            assert_eq!(macaulay_resultant(&whole, &XYZ)?, product);
            assert_eq!(by_perturbation(&whole, &XYZ)?, product);
            Ok(())
        });
    }

    #[test]
    fn a_vanishing_minor_does_not_hide_the_resultant() -> Result<()> {
        let ring: Ring = "QQ[x,y,z]".parse()?;
        let forms = ring.parse_ideal("2*y^2, z^2, x^2")?;
        let matrix = MacaulayMatrix::new(forms.generators(), &XYZ)?;
        assert!(matrix.extraneous_minor()?.is_zero());
        assert_eq!(
            macaulay_resultant(forms.generators(), &XYZ)?,
            ring.integer(16)
        );
        Ok(())
    }
}
