//! The syzygies of a list of polynomials, by the best of three methods.

use super::Ideal;
use crate::{Order, Polynomial, PolynomialMatrix, Result, Ring};
use crate::{module, sort::sort_by, turns::take_turns};
use alloc::{format, string::String, vec, vec::Vec};

/// Schreyer's method, which is nearly always the quicker, has a first turn of this much work.
const SCHREYER_WORK: u64 = 200_000_000;
/// The elimination gains where coefficients swell, since it works modulo primes.
const ELIMINATION_WORK: u64 = 100_000_000;

type Rows = Vec<Vec<Polynomial>>;

/// Returns rows that generate all h with Σ h_i f_i = 0, by ascending degree. If the polynomials are
/// homogeneous, no row can be left out.
pub fn syzygies(ring: &Ring, polynomials: &[Polynomial]) -> Result<Vec<Vec<Polynomial>>> {
    let graded = ring.with_order(Order::GREVLEX);
    let polynomials = graded.import_all(polynomials)?;
    let rows = if has_regular_generators(&Ideal::new(&graded, polynomials.clone()))? {
        koszul_rows(&graded, &polynomials)?
    } else {
        let schreyer = || module::syzygies(&graded, &polynomials);
        let eliminate = || {
            let rows = by_elimination(&graded, &polynomials)?;
            if polynomials.iter().all(Polynomial::is_homogeneous) {
                module::irredundant(&graded, &polynomials, &rows)
            } else {
                Ok(rows)
            }
        };
        take_turns(
            ring.field(),
            vec![(SCHREYER_WORK, &schreyer), (ELIMINATION_WORK, &eliminate)],
        )?
    };
    tidied(ring, rows)
}

impl PolynomialMatrix {
    /// Returns a matrix whose rows generate all the h with hM = 0: the syzygies of the rows of M.
    ///
    /// ```
    /// # use staircase_algebra::{PolynomialMatrix, Ring};
    /// let ring: Ring = "QQ[x,y]".parse()?;
    /// let row = |text| Ok(ring.parse_ideal(text)?.generators().to_vec());
    /// let matrix = PolynomialMatrix::new(&ring, vec![row("x^2, x*y")?, row("x*y, y^2")?])?;
    /// assert_eq!(matrix.syzygies()?.rows(), [row("y, -x")?]);
    /// # Ok::<(), staircase_algebra::Error>(())
    /// ```
    pub fn syzygies(&self) -> Result<Self> {
        let ring = self.ring();
        let [height, width] = self.shape();
        module::check_rank(height.max(width))?;
        let rows = if width == 1 {
            syzygies(ring, &self.rows().concat())?
        } else {
            let graded = ring.with_order(Order::GREVLEX);
            let rows = self.rows().iter().map(|row| graded.import_all(row));
            let rows = rows.collect::<Result<Rows>>()?;
            tidied(ring, module::row_syzygies(&graded, &rows)?)?
        };
        Self::new(ring, rows)
    }
}

/// Tells whether each generator lowers the dimension by one.
pub fn has_regular_generators(ideal: &Ideal) -> Result<bool> {
    let ring = ideal.ring();
    let Some(expected) = ring.arity().checked_sub(ideal.generators().len()) else {
        return Ok(false);
    };
    // If the answer is no, nothing rests on it.
    let (dimension, caveats) = ring.field().record(|| ideal.dimension());
    let is_regular = dimension? == Some(expected);
    if is_regular {
        ring.field().replay(&caveats);
    }
    Ok(is_regular)
}

/// Returns the rows f_j e_i - f_i e_j, which generate the syzygies of a regular sequence.
fn koszul_rows(ring: &Ring, polynomials: &[Polynomial]) -> Result<Rows> {
    let mut rows = Vec::new();
    for (j, g) in polynomials.iter().enumerate() {
        for (i, f) in polynomials[..j].iter().enumerate() {
            ring.budget().spend(polynomials.len() + f.len())?;
            let mut row = vec![ring.zero(); polynomials.len()];
            row[i] = g.clone();
            row[j] = f.neg();
            rows.push(row);
        }
    }
    Ok(rows)
}

/// Returns the place of the first entry of the highest degree in a row that is not zero.
fn leading_place(row: &[Polynomial]) -> usize {
    let places = (0..row.len()).rev().filter(|&at| !row[at].is_zero());
    places.max_by_key(|&at| row[at].degree()).unwrap_or(0)
}

/// Sorts the rows, makes them primitive, and brings them from grevlex to the ring.
fn tidied(ring: &Ring, rows: Rows) -> Result<Rows> {
    let field = ring.field();
    let mut led: Vec<_> = rows.iter().map(|row| (leading_place(row), row)).collect();
    sort_by(&mut led, |&(i, a), &(j, b)| {
        let by_degree = a[i].degree().cmp(&b[j].degree());
        let by_monomial = || Order::GREVLEX.compare(a[i].lm(), b[j].lm());
        by_degree.then(j.cmp(&i)).then_with(by_monomial)
    });
    let mut tidy = Vec::new();
    for (place, row) in led {
        let terms = row.iter().flat_map(Polynomial::terms);
        let mut coefficients = vec![row[place].lc()];
        coefficients.extend(terms.map(|term| &term.coefficient));
        let factor = field.inv(&field.content(&coefficients)?)?;
        let mut entries = Vec::new();
        for entry in row {
            entries.push(entry.scale(&factor)?.to_ring(ring)?);
        }
        tidy.push(entries);
    }
    Ok(tidy)
}

/// Returns a Gröbner basis of the syzygies, with a vector written as a polynomial that is linear in
/// new variables e_i.
///
/// Modulo the products of two e's, the combinations of f_i e_0 + e_i that lack e_0 are just the
/// syzygies.
fn by_elimination(ring: &Ring, polynomials: &[Polynomial]) -> Result<Rows> {
    let n = ring.arity();
    let names = (0..=polynomials.len())
        .map(|i| format!("e{i}"))
        .collect::<Vec<String>>();
    let module = ring
        .with_order(Order::GREVLEX.eliminating(&[n]))
        .extended(&names);
    let e = &module.variables()[n..];
    let mut generators = Vec::new();
    for (f, unit) in polynomials.iter().zip(&e[1..]) {
        generators.push(f.to_ring(&module)?.mul(&e[0])?.add(unit)?);
    }
    for (i, first) in e.iter().enumerate() {
        for second in &e[i..] {
            generators.push(first.mul(second)?);
        }
    }
    let is_syzygy =
        |g: &&Polynomial| !g.uses(n) && g.lm().exponents()[n..].iter().sum::<u32>() == 1;
    let row = |g: &Polynomial| {
        (n + 1..module.arity())
            .map(|i| g.coefficient_in(i, 1).to_ring(ring))
            .collect()
    };
    Ideal::new(&module, generators)
        .basis()?
        .iter()
        .rev()
        .filter(is_syzygy)
        .map(row)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;
    use crate::testing::{FIELDS, for_each_case, polynomial};

    /// Writes a module as an ideal in more variables, whose products it includes.
    fn as_ideal(ring: &Ring, rank: usize, rows: &[Vec<Polynomial>]) -> Result<Ideal> {
        let larger = ring.extended(&vec!["e"; rank]);
        let units = &larger.variables()[ring.arity()..];
        let mut generators = Vec::new();
        for row in rows {
            let row = larger.import_all(row)?;
            generators.push(Polynomial::combination(&larger, &row, units)?);
        }
        for first in units {
            for second in units {
                generators.push(first.mul(second)?);
            }
        }
        Ok(Ideal::new(&larger, generators))
    }

    fn draw(ring: &Ring, random: &mut Random) -> Result<Vec<Polynomial>> {
        let count = 2 + random.below(3);
        let mut polynomials = Vec::new();
        for _ in 0..count {
            polynomials.push(match random.below(12) {
                0 => ring.zero(),
                1 => ring.one(),
                _ => polynomial(ring, 2, 3, random)?,
            });
        }
        Ok(polynomials)
    }

    #[test]
    fn every_method_gives_the_same_module() {
        for_each_case(&FIELDS, "[x,y,z] grevlex", 10, |ring, random| {
            let polynomials = draw(ring, random)?;
            let span = |rows: Rows| as_ideal(ring, polynomials.len(), &rows);
            let plain = span(by_elimination(ring, &polynomials)?)?;
            assert!(span(module::syzygies(ring, &polynomials)?)?.equals(&plain)?);
            assert!(span(syzygies(ring, &polynomials)?)?.equals(&plain)?);
            Ok(())
        });
    }

    #[test]
    fn forms_have_no_needless_syzygy() {
        for_each_case(&FIELDS[..3], "[x,y,z] grevlex", 20, |ring, random| {
            let mut forms = Vec::new();
            for f in draw(ring, random)? {
                forms.push(f.specialize(2, &ring.field().one())?.homogenize(2)?);
            }
            let rows = syzygies(ring, &forms)?;
            let plain = by_elimination(ring, &forms)?;
            assert_eq!(module::irredundant(ring, &forms, &plain)?.len(), rows.len());
            let whole = as_ideal(ring, forms.len(), &plain)?;
            assert!(as_ideal(ring, forms.len(), &rows)?.equals(&whole)?);
            for at in 0..rows.len() {
                let mut others = rows.clone();
                others.remove(at);
                assert!(!as_ideal(ring, forms.len(), &others)?.includes(&whole)?);
            }
            Ok(())
        });
    }
}
