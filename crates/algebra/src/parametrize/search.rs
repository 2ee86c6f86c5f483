//! Looking for points whose coordinates lie in the field.

use crate::field::RootField;
use crate::{Field, Ideal, Polynomial, Result, Scalar, irreducible_factors};
use alloc::{format, vec, vec::Vec};
use num_integer::gcd;

/// A free coordinate is tried with numerators and denominators up to this size.
const MAX_HEIGHT: i64 = 16;
/// At most this many choices of the free coordinates are tried on one component.
const MAX_TRIES: usize = 600;

/// A test receives a point, and returns what it made of it if it can use it.
pub(super) type Test<'a, T> = &'a mut dyn FnMut(&[Scalar]) -> Result<Option<T>>;

/// Shows the test small points of a variety until it takes one. It sees all that are isolated.
pub(super) fn find_point<T>(ideal: &Ideal, test: Test<T>) -> Result<Option<T>> {
    let field = ideal.ring().field();
    // A point either passes the test or not, however it was guessed.
    for prime in field.without_assumptions(|| ideal.minimal_primes())? {
        let free = match prime.generators() {
            [f] => ideal.ring().others(&f.variables()[..1]),
            _ => prime.independent_variables()?.unwrap_or_default(),
        };
        let values = small_values(field);
        let mut choice = vec![0; free.len()];
        for tried in 0..MAX_TRIES {
            field
                .budget()
                .progress(|| format!("Looking for a point: {tried} tries"));
            let mut equations = prime.generators().to_vec();
            let mut point = vec![field.zero(); ideal.ring().arity()];
            for (&x, &at) in free.iter().zip(&choice) {
                equations = specialized(&equations, x, &values[at])?;
                point[x] = values[at].clone();
            }
            let unknowns = ideal.ring().others(&free);
            for point in field.without_assumptions(|| completions(&equations, &unknowns, point))? {
                if let Some(made) = test(&point)? {
                    return Ok(Some(made));
                }
            }
            if !advance(&mut choice, values.len()) {
                break;
            }
        }
    }
    Ok(None)
}

/// Lists 0, ±1, the generators of the field, and then fractions by ascending height.
fn small_values(field: &Field) -> Vec<Scalar> {
    let mut values = vec![field.zero()];
    let mut add = |value: Scalar| {
        for signed in [value.clone(), field.neg(&value)] {
            if !values.contains(&signed) {
                values.push(signed);
            }
        }
    };
    add(field.one());
    for generator in (0..field.names().len()).flat_map(|at| field.generator(at)) {
        add(generator);
    }
    for height in 2..=MAX_HEIGHT {
        for other in (1..height).filter(|&other| gcd(height, other) == 1) {
            let [large, small] = [height, other].map(|n| field.integer(n));
            // In characteristic p some of these quotients do not exist.
            for quotient in [field.div(&large, &small), field.div(&small, &large)] {
                quotient.into_iter().for_each(&mut add);
            }
        }
    }
    values
}

/// Moves to the next list of places below `count`, so that the largest place grows as late as it
/// can. It returns false after the last.
fn advance(choice: &mut [usize], count: usize) -> bool {
    let Some(&largest) = choice.iter().max() else {
        return false;
    };
    let Some(at) = choice.iter().position(|&place| place < largest) else {
        choice.fill(0);
        choice[0] = largest + 1;
        return largest + 1 < count;
    };
    choice[at] += 1;
    choice[..at].fill(0);
    if !choice.contains(&largest) {
        choice[0] = largest;
    }
    true
}

fn specialized(equations: &[Polynomial], x: usize, value: &Scalar) -> Result<Vec<Polynomial>> {
    equations.iter().map(|f| f.specialize(x, value)).collect()
}

/// Completes a point in every way that solves the equations, where those ways are finitely many.
fn completions(
    equations: &[Polynomial],
    unknowns: &[usize],
    point: Vec<Scalar>,
) -> Result<Vec<Vec<Scalar>>> {
    let Some((&x, later)) = unknowns.split_first() else {
        return Ok(vec![point]);
    };
    let eliminant = match equations {
        [f] if later.is_empty() => f.clone(),
        _ => Ideal::new(equations[0].ring(), equations.to_vec()).eliminant(x)?,
    };
    let mut points = Vec::new();
    if eliminant.is_zero() {
        return Ok(points);
    }
    // Negative roots come first, so that the circle gets the book's point (-1, 0).
    for linear in irreducible_factors(&eliminant)?.iter().rev() {
        if linear.degree() == 1 {
            let mut point = point.clone();
            point[x] = RootField::new(linear, x)?.root;
            let rest = specialized(equations, x, &point[x])?;
            points.extend(completions(&rest, later, point)?);
        }
    }
    Ok(points)
}
