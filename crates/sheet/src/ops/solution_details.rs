//! How the solutions of a system are found, and what they are exactly.

use crate::error::Result;
use crate::show::{Blocks, Show, algebraic};
use staircase_algebra::internal::solve::{Representation, in_variable};
use staircase_algebra::solve::{Coordinate, Point};
use staircase_algebra::{Ideal, Order, Polynomial, Ring};

/// The lex basis is shown for at most so many points.
const MOST_POINTS: usize = 40;
/// Its coefficients are about as long as a whole minimal polynomial, which may have so many bits.
const MOST_BITS: usize = 2000;

pub fn back_substitution(blocks: &mut Blocks, ideal: &Ideal, points: &[Point]) -> Result<()> {
    let ring = ideal.ring().with_order(Order::LEX);
    let mut numbers = points.iter().flat_map(|point| &point.coordinates);
    let is_long =
        |number: &Coordinate| number.minimal.degree() * number.minimal.height() > MOST_BITS;
    if points.len() > MOST_POINTS || numbers.any(is_long) {
        return Ok(());
    }
    let lex = ideal.to_ring(&ring)?;
    blocks.prose("The lex basis is triangular: its last element has only the last variable.");
    for f in lex.basis()?.iter() {
        blocks.math(format!("{} = 0", f.tex()));
    }
    let values = |numbers: &[Coordinate], from: usize| {
        let value = |(x, number): (usize, &Coordinate)| {
            let sign = if number.minimal.degree() > 2 {
                "\\approx"
            } else {
                "="
            };
            format!(
                "${} {sign} {}$",
                ring.variable(from + x).tex(),
                algebraic::number(number).tex
            )
        };
        numbers
            .iter()
            .enumerate()
            .map(value)
            .collect::<Vec<_>>()
            .join(", ")
    };
    let mut rows: Vec<Vec<String>> = Vec::new();
    for x in (0..ring.arity()).rev() {
        let equations: Vec<&Polynomial> = lex
            .basis()?
            .iter()
            .filter(|f| f.variables().first() == Some(&x))
            .collect();
        let first_row = rows.len();
        for Point { coordinates, .. } in points {
            let known = values(&coordinates[x + 1..], x + 1);
            let found = values(&coordinates[x..=x], x);
            if let Some(row) = rows[first_row..].iter_mut().find(|row| row[0] == known) {
                if !row[2].contains(&found) {
                    row[2] += &format!(" or {found}");
                }
                continue;
            }
            let mut left = Vec::new();
            for &f in &equations {
                let rationals =
                    (x + 1..ring.arity()).filter_map(|y| Some((y, coordinates[y].rational()?)));
                let f = rationals
                    .into_iter()
                    .try_fold(f.clone(), |f, (y, q)| f.specialize(y, &q.into()))?;
                if !f.is_zero() {
                    left.push(format!("${} = 0$", f.tex()));
                }
            }
            rows.push(vec![known, left.join(", "), found]);
        }
    }
    blocks.table(&["Given", "Solve", "Result"], rows, Vec::new());
    blocks.sheet(
        "Put the lex basis in the sheet",
        &ring,
        &format!("groebner({})", lex.text()),
    );
    Ok(())
}

pub fn exact_description(
    blocks: &mut Blocks,
    ring: &Ring,
    points: &[Point],
    representation: Option<&Representation>,
) -> Result<()> {
    if points
        .iter()
        .flat_map(|point| &point.coordinates)
        .all(|number| number.minimal.degree() <= 2)
    {
        return Ok(());
    }
    blocks.prose(
        "Each coordinate is a root of one of these irreducible polynomials. \
         Its digits are certified by a disc that holds no other root.",
    );
    for x in 0..ring.arity() {
        for (at, point) in points.iter().enumerate() {
            if points[..at]
                .iter()
                .all(|earlier| earlier.coordinates[x].minimal != point.coordinates[x].minimal)
            {
                blocks.math(algebraic::minimal_polynomial(&point.coordinates[x], ring, x)?.tex());
            }
        }
    }
    let Some(Representation {
        form,
        eliminant,
        denominator,
        numerators,
    }) = representation.filter(|_| ring.arity() > 1)
    else {
        return Ok(());
    };
    let larger = ring.extended(&["t"]);
    let t = larger.variable(ring.arity()).tex();
    let tex = |f| in_variable(f, &larger, ring.arity()).map(|f| f.tex());
    blocks.prose(format!(
        "The value of ${t} = {}$ tells the solutions apart, and gives \
         this rational univariate representation.",
        form.tex()
    ));
    blocks.math(format!("{} = 0", tex(eliminant)?));
    blocks.math(format!("q({t}) = {}", tex(denominator)?));
    for (x, numerator) in ring.variables().iter().zip(numerators) {
        blocks.math(format!("q({t})\\,{} = {}", x.tex(), tex(numerator)?));
    }
    Ok(())
}
