//! The multiplication of a quotient ring of finite dimension: its table, its trace form and its
//! border basis (CLO 5.3 and Appendix D).

use crate::limits::MAX_TABLE_SIZE;
use crate::{Error, Field, Ideal, Matrix, Monomial, Polynomial, Result, Scalar, sort::sort_by};
use alloc::{collections::BTreeMap, format, vec::Vec};

/// A border basis is found for at most this many standard monomials.
const MAX_BORDERED_MONOMIALS: usize = 5000;

/// This is Hermite's form on a quotient ring, which takes f and g to the trace of multiplication by
/// f g.
#[derive(Clone, Debug)]
pub struct TraceForm {
    /// This is its matrix on the standard monomials, ascending.
    pub rows: Vec<Vec<Scalar>>,
    /// This is the number of distinct solutions over the algebraic closure. In characteristic p it
    /// leaves out those whose multiplicity p divides.
    pub rank: usize,
    /// Over QQ, this is the diagonal of a congruent matrix, without its zeros.
    pub diagonal: Option<Vec<Scalar>>,
}

impl TraceForm {
    /// Returns the number of positive squares less that of negative ones, over QQ. That is the
    /// number of distinct real solutions.
    pub fn signature(&self) -> Option<usize> {
        let diagonal = self.diagonal.as_ref()?;
        Some(diagonal.len() - 2 * diagonal.iter().filter(|a| a.is_negative()).count())
    }
}

impl Ideal {
    /// Returns the normal forms of the products of the standard monomials, which ascend along the
    /// rows and columns. It is an error if they are infinitely many, or pass the
    /// [limit](MAX_TABLE_SIZE).
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x]".parse()?;
    /// let table = ring.parse_ideal("x^2 + 1")?.multiplication_table()?;
    /// assert_eq!(table[1][1], ring.integer(-1));
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn multiplication_table(&self) -> Result<Vec<Vec<Polynomial>>> {
        let products = Products::new(self)?;
        let row = |places: &Vec<usize>| {
            places
                .iter()
                .map(|&at| products.forms[at].clone())
                .collect()
        };
        Ok(products.places.iter().map(row).collect())
    }

    /// Returns the trace form of the quotient ring, with the same errors as its
    /// [table](Self::multiplication_table).
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x]".parse()?;
    /// let form = ring.parse_ideal("(x - 1)^2*(x^2 + 1)")?.trace_form()?;
    /// assert_eq!((form.rank, form.signature()), (3, Some(1)));
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn trace_form(&self) -> Result<TraceForm> {
        let field = self.ring().field();
        let Products {
            basis,
            forms,
            places,
        } = Products::new(self)?;
        let mut traces_of_basis = Vec::new();
        for row in &places {
            let mut trace = field.zero();
            for (&at, monomial) in row.iter().zip(&basis) {
                trace = field.add(&trace, &forms[at].coefficient(monomial))?;
            }
            traces_of_basis.push(trace);
        }
        // The trace is linear, so those of the basis give that of every product.
        let mut traces = Vec::new();
        for form in &forms {
            let coordinates: Vec<Scalar> = basis.iter().map(|m| form.coefficient(m)).collect();
            traces.push(field.dot(&coordinates, &traces_of_basis)?);
        }
        let row = |places: &Vec<usize>| places.iter().map(|&at| traces[at].clone()).collect();
        let rows: Vec<Vec<Scalar>> = places.iter().map(row).collect();
        let diagonal = field
            .is_rationals()
            .then(|| congruent_diagonal(field, rows.clone()));
        let diagonal = diagonal.transpose()?;
        let rank = match &diagonal {
            Some(diagonal) => diagonal.len(),
            None => Matrix::new(field, rows.clone())?.rank()?,
        };
        Ok(TraceForm {
            rows,
            rank,
            diagonal,
        })
    }

    /// Returns m less its normal form for each border monomial m, descending. The border consists of
    /// the products of a variable and a standard monomial that are not standard. The unit ideal has
    /// the border 1. It is an error if the standard monomials are infinitely many.
    ///
    /// ```
    /// # use staircase_algebra::Ring;
    /// let ring: Ring = "QQ[x,y]".parse()?;
    /// let basis = ring.parse_ideal("x^2 - 1, y - 2")?.border_basis()?;
    /// assert_eq!(basis[1].to_string(), "x*y - 2*x");
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn border_basis(&self) -> Result<Vec<Polynomial>> {
        let ring = self.ring();
        let compare = |a: &Monomial, b: &Monomial| ring.order().compare(a, b);
        let standard = basis_up_to(self, MAX_BORDERED_MONOMIALS)?;
        if standard.is_empty() {
            return Ok(alloc::vec![ring.one()]);
        }
        let mut border = Vec::new();
        for monomial in &standard {
            ring.budget().spend(ring.arity() * ring.arity())?;
            for x in 0..ring.arity() {
                let next = monomial.with(x, monomial.exponents()[x] + 1)?;
                if standard
                    .binary_search_by(|own| compare(own, &next))
                    .is_err()
                {
                    border.push(next);
                }
            }
        }
        sort_by(&mut border, |a, b| compare(b, a));
        border.dedup();
        let mut basis = Vec::new();
        for monomial in &border {
            let progress = || format!("Border monomial {} of {}", basis.len() + 1, border.len());
            ring.budget().progress(progress);
            let monomial = ring.monomial(monomial.clone());
            basis.push(monomial.sub(&self.normal_form(&monomial)?)?);
        }
        Ok(basis)
    }
}

fn basis_up_to(ideal: &Ideal, most: usize) -> Result<Vec<Monomial>> {
    let basis = ideal.standard_monomials()?;
    if basis.len() > most {
        return Err(Error::limit(format!(
            "The quotient ring has dimension {}; this takes up to {most}.",
            basis.len()
        )));
    }
    Ok(basis)
}

/// These are the products of the standard monomials. Many pairs have the same product.
struct Products {
    basis: Vec<Monomial>,
    /// These are the normal forms of the distinct products.
    forms: Vec<Polynomial>,
    /// The product of the i-th and the j-th monomial is at this place in `forms`.
    places: Vec<Vec<usize>>,
}

impl Products {
    fn new(ideal: &Ideal) -> Result<Self> {
        let ring = ideal.ring();
        let basis = basis_up_to(ideal, MAX_TABLE_SIZE)?;
        let mut known: BTreeMap<Vec<u32>, usize> = BTreeMap::new();
        let mut forms = Vec::new();
        let mut places = Vec::new();
        for left in &basis {
            let progress = || format!("Products: row {} of {}", places.len() + 1, basis.len());
            ring.budget().progress(progress);
            ring.budget().spend(basis.len() * ring.arity())?;
            let mut row = Vec::new();
            for right in &basis {
                let product = left.mul(right)?;
                let at = *known
                    .entry(product.exponents().to_vec())
                    .or_insert(forms.len());
                if at == forms.len() {
                    forms.push(ideal.normal_form(&ring.monomial(product))?);
                }
                row.push(at);
            }
            places.push(row);
        }
        Ok(Self {
            basis,
            forms,
            places,
        })
    }
}

/// Completes squares in a symmetric matrix, and returns the diagonal entries that are not zero.
fn congruent_diagonal(field: &Field, mut rows: Vec<Vec<Scalar>>) -> Result<Vec<Scalar>> {
    let mut diagonal = Vec::new();
    while let Some(at) = diagonal_pivot(field, &mut rows)? {
        field
            .budget()
            .progress(|| format!("Completing squares: {} are left", rows.len()));
        let mut pivot_row = rows.remove(at);
        let pivot = pivot_row.remove(at);
        for row in &mut rows {
            let factor = field.neg(&field.div(&row.remove(at), &pivot)?);
            field.add_multiple(row, &factor, &pivot_row)?;
        }
        diagonal.push(pivot);
    }
    Ok(diagonal)
}

/// Finds a diagonal entry that is not zero, or makes one. There is none only in a zero matrix.
fn diagonal_pivot(field: &Field, rows: &mut [Vec<Scalar>]) -> Result<Option<usize>> {
    if let Some(at) = (0..rows.len()).find(|&at| !rows[at][at].is_zero()) {
        return Ok(Some(at));
    }
    for i in 0..rows.len() {
        // Adding row and column j to row and column i puts twice this entry on the diagonal.
        if let Some(j) = rows[i].iter().position(|entry| !entry.is_zero()) {
            let other = rows[j].clone();
            field.add_multiple(&mut rows[i], &field.one(), &other)?;
            for row in rows {
                row[i] = field.add(&row[i], &row[j])?;
            }
            return Ok(Some(i));
        }
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{DOUBLE_ACCURACY, solve};
    use crate::testing::{for_each_case, polynomial};

    #[test]
    fn rank_and_signature_count_the_solutions() {
        for_each_case(&["QQ"], "[x,y]", 40, |ring, random| {
            let f = polynomial(ring, 3, 2, random)?.add(&ring.power(0, 3)?)?;
            let g = polynomial(ring, 2, 3, random)?.add(&ring.power(1, 4)?)?;
            let ideal = Ideal::new(ring, alloc::vec![f, g]);
            let form = ideal.trace_form()?;
            let points = solve(&ideal, DOUBLE_ACCURACY)?.points;
            let real = points.iter().filter(|point| point.is_real());
            assert_eq!(form.rank, points.len(), "{ideal}");
            assert_eq!(form.signature(), Some(real.count()), "{ideal}");
            assert!(Ideal::new(ring, ideal.border_basis()?).equals(&ideal)?);
            Ok(())
        });
    }
}
