//! The resultant of several polynomials, and the explanation of the resultant of two by Euclid's
//! algorithm.

use super::APPENDIX;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Operation, Variables, operation, takes};
use crate::show::{Answer, Blocks, Show, counted, inline, latex, prose};
use staircase_algebra::textbook::resultant_by_euclid;
use staircase_algebra::{self as algebra, MacaulayMatrix, Polynomial, Term};
use staircase_syntax::Yields;

/// Macaulay's matrix is written out with at most this many rows.
const LARGEST_SHOWN: usize = 36;
/// Up to this size it is shown at once.
const LARGEST_UNFOLDED: usize = 15;

pub const MACAULAY: Operation = operation(
    "macaulay_resultant",
    &[takes::list("F"), takes::variables("[x, y, z]").optional()],
    Yields::Polynomial,
    |call| call.run(macaulay),
)
.title("Macaulay’s resultant")
.section(APPENDIX)
.help(
    "The resultant of n forms in n variables, which vanishes where they have a common zero \
     besides the origin. With one variable fewer, the polynomials are homogenized first. \
     It is also written resultant(F, [x, y, z]).",
)
.question("Find the resultant of {F} with respect to {[x, y, z]}.")
.example("resultant([x^2 + y^2 - 5z^2, xy - 2z^2, ax + by + cz], [x, y, z])");

pub const OPERATIONS: &[Operation] = &[MACAULAY];

fn macaulay(call: &mut Call, list: Argument, named: Option<Variables>) -> Result<Answer> {
    let mut forms = list.polynomials()?;
    let mut variables = match named {
        Some(Variables(variables)) => variables,
        None => (0..call.ring.arity())
            .filter(|&x| forms.iter().any(|f| f.uses(x)))
            .collect(),
    };
    let is_affine = forms.len() == variables.len() + 1;
    if forms.is_empty() || (!is_affine && forms.len() != variables.len()) {
        return Err(Error::math(format!(
            "A resultant takes n forms in n variables, or n polynomials in n - 1. This has {} in {}.",
            counted(forms.len(), "polynomial"),
            counted(variables.len(), "variable")
        )));
    }
    if forms.iter().any(Polynomial::is_zero) {
        call.note("One of the polynomials is zero, so the others always have a common zero.");
        return Ok(call.ring.zero().into());
    }
    if is_affine {
        let h = call.ring.arity();
        let larger = call.ring.extended(&["h"]);
        let with_h = |f: &Polynomial| homogenized(&f.to_ring(&larger)?, &variables, h);
        forms = forms.iter().map(with_h).collect::<Result<_>>()?;
        variables.push(h);
        call.note(prose(
            "The polynomials were homogenized with {}, so common zeros at infinity count too.",
            &[&larger.variable(h)],
        ));
    }
    let resultant = algebra::macaulay_resultant(&forms, &variables)
        .map_err(|error| Error::from(error).at(list.place))?;
    if is_affine && resultant.is_zero() && call.ring.arity() >= forms.len() {
        call.note(
            "A common zero at infinity makes the resultant 0 for all values of the other \
             variables. To leave such zeros out, use eliminate.",
        );
    }
    let show = |blocks: &mut Blocks| show_matrix(blocks, &forms, &variables, &resultant);
    if MacaulayMatrix::new(&forms, &variables)?.rows.len() <= LARGEST_UNFOLDED {
        call.illustrate("Macaulay’s matrix", &show);
    } else {
        call.explain("Macaulay’s matrix", &show);
    }
    Ok(resultant.to_ring(&call.ring)?.into())
}

/// Pads each term with h to the degree of f in some of the variables.
fn homogenized(f: &Polynomial, variables: &[usize], h: usize) -> Result<Polynomial> {
    let degree = |term: &Term| {
        variables
            .iter()
            .map(|&x| term.monomial.exponents()[x])
            .sum::<u32>()
    };
    let highest = f.terms().iter().map(degree).max().unwrap_or(0);
    let mut terms = f.terms().to_vec();
    for term in &mut terms {
        term.monomial = term.monomial.with(h, highest - degree(term))?;
    }
    Ok(Polynomial::new(f.ring(), terms)?)
}

fn show_matrix(
    blocks: &mut Blocks,
    forms: &[Polynomial],
    variables: &[usize],
    resultant: &Polynomial,
) -> Result<()> {
    let ring = resultant.ring();
    let matrix = MacaulayMatrix::new(forms, variables)?;
    let size = matrix.rows.len();
    let first_extraneous = size - matrix.extraneous;
    blocks.named('f', forms, 0);
    blocks.prose(format!(
        "The matrix $M$ has a column for each of the {size} monomials of degree {}. Each row \
         holds the coefficients of a multiple of one form, so a common zero makes $M$ singular.",
        matrix.columns[0].degree()
    ));
    if size <= LARGEST_SHOWN {
        let mut head = vec![String::new()];
        head.extend(
            matrix
                .columns
                .iter()
                .map(|m| inline(&ring.monomial(m.clone()))),
        );
        let mut rows = Vec::new();
        for (i, (multiplier, form)) in matrix.multiples.iter().enumerate() {
            let factor = if multiplier.is_one() {
                String::new()
            } else {
                latex::monomial(ring, multiplier)
            };
            let mut row = vec![format!("${factor}\\,f_{{{}}}$", form + 1)];
            for (j, entry) in matrix.rows[i].iter().enumerate() {
                row.push(match entry {
                    _ if i.min(j) >= first_extraneous => format!("$\\boxed{{{}}}$", entry.tex()),
                    _ if entry.is_zero() => "·".into(),
                    _ => inline(entry),
                });
            }
            rows.push(row);
        }
        let head: Vec<&str> = head.iter().map(String::as_str).collect();
        blocks.table(&head, rows, (first_extraneous..size).collect());
    }
    if matrix.extraneous == 0 {
        blocks.prose("There is no extraneous minor, so the resultant is $\\det M$.");
        return Ok(());
    }
    blocks.prose(format!(
        "The extraneous minor $M'$ has the rows and columns of the monomials that more than one \
         $x_i^{{d_i}}$ divides, where $x_i$ is the $i$-th variable and $d_i$ the degree of $f_i$. {}",
        if size <= LARGEST_SHOWN { "Its entries are boxed." } else { "The matrix is too large to show." }
    ));
    let minor = matrix.extraneous_minor()?;
    if minor.is_zero() {
        blocks.prose(
            "Here $\\det M' = 0$, so the formula $\\det M / \\det M'$ says nothing. It was used \
             after a change of coordinates with determinant 1, which keeps the resultant, or else \
             for the forms $f_i + s\\,x_i^{d_i}$, with $s = 0$ put in afterwards.",
        );
    } else {
        blocks.math(format!("\\det M' = {}", minor.tex()));
        blocks.math(format!(
            "\\operatorname{{Res}} = \\frac{{\\det M}}{{\\det M'}} = {}",
            resultant.tex()
        ));
    }
    Ok(())
}

/// Shows the divisions that give the resultant of two polynomials, and its cofactors (CLO 3.6).
pub fn show_euclid(
    blocks: &mut Blocks,
    [f, g]: [&Polynomial; 2],
    x: usize,
    resultant: &Polynomial,
) -> Result<()> {
    let work = resultant_by_euclid(f, g, x)?;
    blocks.prose(
        "If dividing $h$ by $s$ leaves $r$, then \
         $\\operatorname{Res}(h, s) = c \\cdot \\operatorname{Res}(s, r)$, where \
         $c = (-1)^{\\deg h \\deg s} \\operatorname{LC}(s)^{\\deg h - \\deg r}$.",
    );
    let rows = work.divisions.iter().map(|(step, factor)| {
        let factor = if step.remainder.is_zero() {
            String::new()
        } else {
            inline(factor)
        };
        vec![
            inline(&step.dividend),
            inline(&step.divisor),
            inline(&step.remainder),
            factor,
        ]
    });
    blocks.table(&["$h$", "$s$", "$r$", "$c$"], rows.collect(), Vec::new());
    blocks.prose(if work.last.is_zero() {
        "The last remainder is 0, so the polynomials have a common factor and the resultant is 0. \
         Their quotients by that factor give this relation."
            .into()
    } else {
        format!(
            "The last remainder is constant, so the last resultant is $r^{{\\deg s}} = {}$. \
             Multiply that by every $c$. Working back through the divisions writes the result as \
             $Af + Bg$.",
            work.last.tex()
        )
    });
    let combination = latex::combination(&work.cofactors, &[f.clone(), g.clone()]);
    blocks.math(format!("{combination} = {}", resultant.tex()));
    Ok(())
}
