//! Several variables over any field: factor the image at a point, lift to power series in the other
//! variables by Hensel's lemma, and recombine.

use super::{conjugates::over_prime_field, recombine::recombine, split_univariate};
use crate::{
    Accumulator, Dense, Error, Polynomial, Result, Scalar, gcd::content_in, groebner::remainder,
    random::Random,
};
use alloc::{format, vec, vec::Vec};

/// Of this many points, the one that gives the fewest factors is used.
const POINTS_COMPARED: usize = 3;
/// After this many attempts the best point so far is taken, or a prime field is judged too small.
const ATTEMPTS: u64 = 40;
/// Any other finite field cannot be extended, and is given up after this many attempts.
const HOPELESS_ATTEMPTS: u64 = 10_000;
/// The chance that a coordinate is zero falls evenly, to nothing after this many attempts.
const SPARSE_ATTEMPTS: u64 = 8;
/// An extension has about 2^4 times the square of the degree for its size, so that most points are
/// good.
const SPARE_FIELD_BITS: u32 = 4;

/// This is a power series in the variables other than x, as its parts of total degree 0, 1, 2, ...
/// in them.
type Series = Vec<Polynomial>;

/// Returns the irreducible factors of a polynomial that is primitive and separable in x.
pub(super) fn split(f: &Polynomial, x: usize, random: &mut Random) -> Result<Vec<Polynomial>> {
    let Some((point, images)) = choose_point(f, x, random)? else {
        return split_in_extension(f, x, random);
    };
    if images.len() == 1 {
        return Ok(vec![f.clone()]);
    }
    let ring = f.ring();
    let back = point.iter().map(|a| f.field().neg(a)).collect::<Vec<_>>();
    let mut rest = f.translate(&point)?;
    let lifted = lift(&rest, x, &images)?;
    let mut found = Vec::new();
    recombine(lifted.len(), &mut |subset| {
        // A true factor, times the leading coefficient of its cofactor, has no greater degree than
        // the whole.
        let precision = to_series(&rest, x).len();
        let mut product = to_series(&rest.leading_in(x), x);
        for &i in subset {
            product = (0..=precision)
                .map(|k| part_of_product(&product, &lifted[i], k))
                .collect::<Result<_>>()?;
        }
        if product.pop().is_some_and(|beyond| !beyond.is_zero()) {
            return Ok(false);
        }
        let multiple = product
            .iter()
            .try_fold(ring.zero(), |sum, part| sum.add(part))?;
        let candidate = multiple
            .divide_exactly(&content_in(&multiple, x)?)?
            .primitive()?;
        let Some(quotient) = rest.try_divide(&candidate)? else {
            return Ok(false);
        };
        rest = quotient;
        found.push(candidate);
        Ok(true)
    })?;
    found.push(rest);
    found.iter().map(|g| g.translate(&back)).collect()
}

/// Finds a point where f keeps its degree and stays square-free, with the factors there. Zeros are
/// tried first, since they keep f sparse. It returns `None` if the field seems too small to have
/// such a point.
fn choose_point(
    f: &Polynomial,
    x: usize,
    random: &mut Random,
) -> Result<Option<(Vec<Scalar>, Vec<Dense>)>> {
    let field = f.field();
    let variables = f.variables();
    let mut best: Option<(Vec<Scalar>, Vec<Dense>)> = None;
    let mut compared = 0;
    for attempt in 0u64.. {
        if attempt > ATTEMPTS
            && (best.is_some() || (field.characteristic() > 0 && field.is_prime_field()))
        {
            break;
        }
        if attempt > HOPELESS_ATTEMPTS && field.size().is_some() {
            return Err(Error::unsupported(
                "This field is too small: no point was found at which to factor the polynomial.",
            ));
        }
        let mut point = vec![field.zero(); f.ring().arity()];
        for &y in variables.iter().filter(|&&y| y != x) {
            if random.below(SPARSE_ATTEMPTS) < attempt {
                point[y] = field.random(random, 2 + attempt)?;
            }
        }
        let image = f.image_at(x, &point)?;
        if image.degree() < f.degree_in(x) as usize || !image.is_squarefree()? {
            continue;
        }
        let factors = split_univariate(&image, random)?;
        compared += usize::from(point.iter().any(|a| !a.is_zero()));
        let irreducible = factors.len() == 1;
        if best
            .as_ref()
            .is_none_or(|(_, fewest)| factors.len() < fewest.len())
        {
            best = Some((point, factors));
        }
        if irreducible || compared == POINTS_COMPARED {
            break;
        }
    }
    Ok(best)
}

/// Factors over a larger finite field, then multiplies conjugates together.
fn split_in_extension(f: &Polynomial, x: usize, random: &mut Random) -> Result<Vec<Polynomial>> {
    let p = f.field().characteristic();
    let bits = (2 * f.degree().ilog2() + SPARE_FIELD_BITS).max(p.ilog2() + 1);
    let field = f.field().enlarged(bits, random)?;
    let ring = f.ring().with_field(field);
    over_prime_field(&split(&f.to_ring(&ring)?, x, random)?, f.ring())
}

fn to_series(f: &Polynomial, x: usize) -> Series {
    let degree = |monomial: &crate::Monomial| monomial.degree() - monomial.exponents()[x];
    let top = f
        .terms()
        .iter()
        .map(|term| degree(&term.monomial))
        .max()
        .unwrap_or(0);
    (0..=top)
        .map(|k| f.filter(|monomial| degree(monomial) == k))
        .collect()
}

/// Returns the part of degree k of a product. Parts not yet known count as zero.
fn part_of_product(a: &Series, b: &Series, k: usize) -> Result<Polynomial> {
    let mut sum = Accumulator::new(a[0].ring());
    for (i, part) in a.iter().enumerate().take(k + 1) {
        if let Some(other) = b.get(k - i) {
            sum.add_product(part, other)?;
        }
    }
    sum.finish()
}

/// Lifts the images to series that are monic in x. Their product with f's leading coefficient is f,
/// to one degree past f's own.
fn lift(f: &Polynomial, x: usize, images: &[Dense]) -> Result<Vec<Series>> {
    let ring = f.ring();
    for y in 0..ring.arity() {
        f.dense_length(y)?;
    }
    let target = to_series(f, x);
    let leading = to_series(&f.leading_in(x), x);
    let whole = target[0].to_dense(x)?;
    let inverse = |g: &Dense| {
        whole
            .div_rem(g)?
            .0
            .inverse_modulo(g)?
            .to_polynomial(ring, x)
    };
    let inverses = images.iter().map(inverse).collect::<Result<Vec<_>>>()?;
    let mut factors = images
        .iter()
        .map(|g| Ok(vec![g.to_polynomial(ring, x)?]))
        .collect::<Result<Vec<Series>>>()?;
    // products[i] is the leading coefficient times the first i factors.
    let mut products = vec![Series::new(); factors.len() + 1];
    products[0] = leading;
    let extend = |products: &mut Vec<Series>, factors: &[Series], k: usize| {
        for (i, factor) in factors.iter().enumerate() {
            let part = part_of_product(&products[i], factor, k)?;
            products[i + 1].truncate(k);
            products[i + 1].push(part);
        }
        Ok(())
    };
    extend(&mut products, &factors, 0)?;
    for k in 1..=target.len() {
        ring.budget()
            .progress(|| format!("Factoring: lifting to degree {k} of {}", target.len()));
        extend(&mut products, &factors, k)?;
        let error = target
            .get(k)
            .unwrap_or(&ring.zero())
            .sub(&products[factors.len()][k])?;
        for (factor, inverse) in factors.iter_mut().zip(&inverses) {
            let image = &factor[..1];
            let correction = remainder(&remainder(&error, image)?.mul(inverse)?, image)?;
            factor.push(correction);
        }
        extend(&mut products, &factors, k)?;
    }
    Ok(factors)
}
