//! Matrices whose entries are polynomials.

mod echelon;

use crate::limits::MAX_LISTED;
use crate::{Error, Polynomial, Result, Ring, determinant, subsets};
use alloc::{format, string::String, vec::Vec};

/// This is a matrix of polynomials of one ring.
///
/// ```
/// use staircase_algebra::{PolynomialMatrix, Ring};
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// let rows = vec![vec![ring.parse("x")?, ring.parse("y")?], vec![ring.one(), ring.parse("x")?]];
/// let matrix = PolynomialMatrix::new(&ring, rows)?;
/// assert_eq!(matrix.determinant()?.to_string(), "x^2 - y");
/// assert_eq!(matrix.pow(2)?.trace()?.to_string(), "2*x^2 + 2*y");
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct PolynomialMatrix {
    ring: Ring,
    rows: Vec<Vec<Polynomial>>,
}

impl PolynomialMatrix {
    /// Makes a matrix from its rows, which must have one length.
    pub fn new(ring: &Ring, rows: Vec<Vec<Polynomial>>) -> Result<Self> {
        for (at, row) in rows.iter().enumerate() {
            ring.check_members(row)?;
            if row.len() != rows[0].len() {
                return Err(wrong_shape(format!(
                    "The rows of a matrix have one length, but row 1 has {} entries and row {} has {}.",
                    rows[0].len(),
                    at + 1,
                    row.len()
                )));
            }
        }
        let ring = ring.clone();
        Ok(Self { ring, rows })
    }

    fn from_entries(
        ring: &Ring,
        [height, width]: [usize; 2],
        entry: &dyn Fn(usize, usize) -> Result<Polynomial>,
    ) -> Result<Self> {
        if height.saturating_mul(width) > MAX_LISTED {
            return Err(Error::limit(format!(
                "A matrix has at most {MAX_LISTED} entries."
            )));
        }
        let mut rows = Vec::new();
        for i in 0..height {
            ring.budget().spend(width)?;
            rows.push((0..width).map(|j| entry(i, j)).collect::<Result<_>>()?);
        }
        Self::new(ring, rows)
    }

    /// Returns the identity matrix of a size.
    pub fn identity(ring: &Ring, size: usize) -> Result<Self> {
        Self::from_entries(ring, [size; 2], &|i, j| Ok(ring.integer((i == j).into())))
    }

    /// Returns the ring of the entries.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// Returns the entries, row by row.
    pub fn rows(&self) -> &[Vec<Polynomial>] {
        &self.rows
    }

    /// Returns the numbers of rows and of columns.
    pub fn shape(&self) -> [usize; 2] {
        [self.rows.len(), self.rows.first().map_or(0, Vec::len)]
    }

    fn shape_in_words(&self) -> String {
        let [height, width] = self.shape();
        format!("{height} × {width}")
    }

    /// Returns the size, or else an error that says what `needs` a square matrix.
    fn size(&self, needs: &str) -> Result<usize> {
        match self.shape() {
            [height, width] if height == width => Ok(height),
            _ => Err(wrong_shape(format!(
                "{needs} needs a square matrix, and this one is {}.",
                self.shape_in_words()
            ))),
        }
    }

    /// Returns the sum with a matrix of the same shape.
    pub fn add(&self, other: &Self) -> Result<Self> {
        if self.shape() != other.shape() {
            return Err(wrong_shape(format!(
                "Matrices are added only if they have one shape, and these are {} and {}.",
                self.shape_in_words(),
                other.shape_in_words()
            )));
        }
        Self::from_entries(&self.ring, self.shape(), &|i, j| {
            self.rows[i][j].add(&other.rows[i][j])
        })
    }

    /// Multiplies each entry by a polynomial.
    pub fn scale(&self, factor: &Polynomial) -> Result<Self> {
        Self::from_entries(&self.ring, self.shape(), &|i, j| {
            self.rows[i][j].mul(factor)
        })
    }

    /// Returns the product. This matrix must have a column for each row of the other.
    pub fn mul(&self, other: &Self) -> Result<Self> {
        let [height, inner] = self.shape();
        let [other_height, width] = other.shape();
        if inner != other_height {
            return Err(wrong_shape(format!(
                "A {} matrix cannot be multiplied by a {} one: the first needs a column for each \
                 row of the second.",
                self.shape_in_words(),
                other.shape_in_words()
            )));
        }
        let columns = other.transpose()?;
        Self::from_entries(&self.ring, [height, width], &|i, j| {
            Polynomial::combination(&self.ring, &self.rows[i], &columns.rows[j])
        })
    }

    /// Returns a power of a square matrix.
    pub fn pow(&self, exponent: u32) -> Result<Self> {
        let mut power = Self::identity(&self.ring, self.size("A power")?)?;
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = power.mul(&power)?;
            if exponent >> bit & 1 == 1 {
                power = power.mul(self)?;
            }
        }
        Ok(power)
    }

    /// Exchanges rows and columns.
    pub fn transpose(&self) -> Result<Self> {
        let [height, width] = self.shape();
        Self::from_entries(&self.ring, [width, height], &|i, j| {
            Ok(self.rows[j][i].clone())
        })
    }

    /// Returns the sum of the diagonal of a square matrix.
    pub fn trace(&self) -> Result<Polynomial> {
        (0..self.size("The trace")?).try_fold(self.ring.zero(), |sum, i| sum.add(&self.rows[i][i]))
    }

    /// Returns the determinant of a square matrix.
    pub fn determinant(&self) -> Result<Polynomial> {
        self.size("A determinant")?;
        determinant(&self.ring, self.rows.clone())
    }

    /// Returns tI - A for a variable t. Its determinant is the characteristic polynomial.
    pub fn characteristic_matrix(&self, t: usize) -> Result<Self> {
        let identity = Self::identity(&self.ring, self.size("A characteristic polynomial")?)?;
        identity
            .scale(&self.ring.variable(t))?
            .add(&self.scale(&self.ring.integer(-1))?)
    }

    /// Lists all minors of a size, by the rows chosen and then by the columns, in dictionary order.
    pub fn minors(&self, size: usize) -> Result<Vec<Polynomial>> {
        let [height, width] = self.shape();
        if size > height.min(width) {
            return Ok(Vec::new());
        }
        if subsets::count(height, size) * subsets::count(width, size) > MAX_LISTED as f64 {
            return Err(Error::limit(format!(
                "At most {MAX_LISTED} minors are listed, and this matrix has more of size {size}."
            )));
        }
        let mut minors = Vec::new();
        let mut rows: Vec<usize> = (0..size).collect();
        let mut columns = rows.clone();
        loop {
            let entry = |i: usize, j: usize| Ok(self.rows[rows[i]][columns[j]].clone());
            minors.push(Self::from_entries(&self.ring, [size; 2], &entry)?.determinant()?);
            if !subsets::advance(&mut columns, width) {
                if !subsets::advance(&mut rows, height) {
                    return Ok(minors);
                }
                columns = (0..size).collect();
            }
        }
    }
}

fn wrong_shape(message: String) -> Error {
    Error::Mismatch(message.into())
}
