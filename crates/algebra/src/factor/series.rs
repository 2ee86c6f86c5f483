//! Hensel's lemma in two variables: factors in x at one value of y are lifted to power series.

use crate::interpolation::{Rows, width_of};
use crate::{Dense, Result, Scalar};
use alloc::{vec, vec::Vec};

/// These are the lifts of the factors of a polynomial, as series in t = y - anchor.
pub struct Lifted {
    /// This is the polynomial's leading coefficient in x.
    leading: Rows,
    /// Each is monic in x. With the leading coefficient, their product is the polynomial, to one
    /// power of t past its own.
    factors: Vec<Rows>,
    anchor: Scalar,
}

/// Puts y + offset in the place of y.
fn shifted(rows: &[Dense], offset: &Scalar) -> Result<Rows> {
    let field = rows[0].field();
    let width = width_of(rows);
    let padded = |row: &Dense| (0..width).map(|power| row.coefficient(power)).collect();
    let mut table: Vec<Vec<Scalar>> = rows.iter().map(padded).collect();
    for done in 0..table.len() {
        for power in (done + 1..table.len()).rev() {
            let (lower, upper) = table.split_at_mut(power);
            field.add_multiple(&mut lower[power - 1], offset, &upper[0])?;
        }
    }
    Ok(table
        .into_iter()
        .map(|row| Dense::new(field, row))
        .collect())
}

/// Exchanges x and y.
fn transposed(rows: &[Dense]) -> Rows {
    let width = width_of(rows);
    let column = |power| {
        Dense::new(
            rows[0].field(),
            rows.iter().map(|row| row.coefficient(power)).collect(),
        )
    };
    (0..width).map(column).collect()
}

/// Returns the coefficient of t^k in a product. Coefficients not yet known count as zero.
fn part_of_product(a: &[Dense], b: &[Dense], k: usize) -> Result<Dense> {
    let field = a[0].field();
    let mut sum = vec![field.zero(); a[0].degree() + b[0].degree() + 1];
    for (i, part) in a.iter().enumerate().take(k + 1) {
        if let Some(other) = b.get(k - i) {
            for (power, c) in part.coefficients().iter().enumerate() {
                field.add_multiple(&mut sum[power..], c, other.coefficients())?;
            }
        }
    }
    Ok(Dense::new(field, sum))
}

impl Lifted {
    /// Lifts the factors that a polynomial has where y is the anchor. All but the last are given.
    /// There is no lift if the degree drops there, or if they are not coprime factors.
    pub fn new(rows: &[Dense], anchor: &Scalar, given: &[Dense]) -> Result<Option<Self>> {
        let target = shifted(rows, anchor)?;
        let whole = &target[0];
        let field = whole.field();
        let degree = whole.degree();
        let mut images = given.iter().map(Dense::monic).collect::<Result<Vec<_>>>()?;
        let mut last = whole.monic()?;
        for image in &images {
            if image.degree() == 0 || image.degree() >= last.degree() {
                return Ok(None);
            }
            let (quotient, remainder) = last.div_rem(image)?;
            if !remainder.is_zero() {
                return Ok(None);
            }
            last = quotient;
        }
        images.push(last);
        if target.iter().any(|row| row.degree() > degree) || !whole.is_squarefree()? {
            return Ok(None);
        }
        let inverse = |g: &Dense| whole.div_rem(g)?.0.inverse_modulo(g);
        let inverses = images.iter().map(inverse).collect::<Result<Vec<_>>>()?;
        let leading: Rows = target
            .iter()
            .map(|row| Dense::new(field, vec![row.coefficient(degree)]))
            .collect();
        let mut factors: Vec<Rows> = images.into_iter().map(|image| vec![image]).collect();
        // products[i] is the leading coefficient times the first i factors.
        let mut products = vec![leading.clone()];
        for (i, factor) in factors.iter().enumerate() {
            products.push(vec![part_of_product(&products[i], factor, 0)?]);
        }
        let zero = Dense::new(field, Vec::new());
        for k in 1..=target.len() {
            for (i, factor) in factors.iter().enumerate() {
                let part = part_of_product(&products[i], factor, k)?;
                products[i + 1].push(part);
            }
            let error = target
                .get(k)
                .unwrap_or(&zero)
                .sub(&products[factors.len()][k])?;
            // This is what the corrections so far add to the product so far.
            let mut gain = zero.clone();
            for (i, (factor, inverse)) in factors.iter_mut().zip(&inverses).enumerate() {
                let correction = error.rem(&factor[0])?.mul(inverse)?.rem(&factor[0])?;
                gain = gain
                    .mul(&factor[0])?
                    .add(&products[i][0].mul(&correction)?)?;
                products[i + 1][k] = products[i + 1][k].add(&gain)?;
                factor.push(correction);
            }
        }
        Ok(Some(Self {
            leading,
            factors,
            anchor: anchor.clone(),
        }))
    }

    /// Returns the primitive polynomial in x and y that some of the lifts make, unless they are
    /// seen to make none.
    pub fn factor(&self, subset: &[usize]) -> Result<Option<Rows>> {
        let mut product = self.leading.clone();
        for &i in subset {
            let parts =
                (0..=self.leading.len()).map(|k| part_of_product(&product, &self.factors[i], k));
            product = parts.collect::<Result<_>>()?;
        }
        // A true factor, times the leading coefficient of its cofactor, has no greater degree than
        // the whole.
        if product.pop().is_some_and(|beyond| !beyond.is_zero()) {
            return Ok(None);
        }
        let columns = transposed(&product);
        let mut content = columns[columns.len() - 1].clone();
        for column in &columns {
            if content.degree() > 0 {
                content = content.gcd(column)?;
            }
        }
        let divided = columns.iter().map(|column| Ok(column.div_rem(&content)?.0));
        let primitive = transposed(&divided.collect::<Result<Vec<_>>>()?);
        shifted(&primitive, &content.field().neg(&self.anchor)).map(Some)
    }
}
