//! Solving by linear algebra: the trace form and the border basis of a quotient ring.

use super::{APPENDIX, plane::exponents};
use crate::error::Result;
use crate::eval::{Call, Object, Operation, operation, takes};
use crate::object::Task;
use crate::show::{Answer, Blocks, Show, Written, counted, inline, latex, strings};
use crate::wire::{Dots, Lattice, Value};
use staircase_algebra::internal::sort::sort_by_key;
use staircase_algebra::{Ideal, Polynomial, TraceForm};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation("trace_form", &[takes::ideal("I")], Yields::List, |call| {
        call.run(trace_form)
    })
    .title("Trace form")
    .aliases(&["hermite_matrix"])
    .section(APPENDIX)
    .depends_on_order()
    .help(
        "The traces of the products of the standard monomials. The rank of this matrix counts \
         the complex solutions, and its signature the real ones.",
    )
    .question("Use the trace form to count the distinct real solutions of {I}.")
    .example("trace_form(<x^2 + y^2 - 4, xy - 1>)"),
    operation("border_basis", &[takes::ideal("I")], Yields::List, |call| {
        call.run(border_basis)
    })
    .title("Border basis")
    .section(APPENDIX)
    .depends_on_order()
    .help(
        "For each monomial just outside the standard monomials, the element of I that rewrites \
         it by them.",
    )
    .example("border_basis(<x^2 + y^2 - 4, xy - 1>)"),
];

fn trace_form(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let ring = ideal.ring();
    let form = ideal.trace_form()?;
    let rows: Vec<Vec<Polynomial>> = form.rows.iter().map(|row| ring.constants(row)).collect();
    let rank = form.rank;
    let signature = form.signature();
    let p = ring.field().characteristic();
    if p > 0 {
        call.note(format!(
            "The rank leaves out the solutions whose multiplicity is divisible by {p}."
        ));
    }
    if signature.is_none() {
        call.note("The signature, which counts real solutions, is found only over QQ.");
    }
    call.explain("How it was found", &|blocks| {
        explain_traces(blocks, &ideal, &form)
    });

    let matrix = Written {
        text: rows.text(),
        tex: latex::matrix(&rows),
    };
    let kind = if p == 0 {
        "distinct complex solution"
    } else {
        "distinct solution"
    };
    let all = format!("rank {rank}: {}", counted(rank, kind));
    let mut lines = vec![matrix, Written::from(&all)];
    if let Some(real) = signature {
        let line = format!(
            "signature {real}: {}",
            counted(real, "distinct real solution")
        );
        lines.push(Written::from(&line));
    }
    let value = Value::TraceForm {
        rows: rows.iter().map(|row| strings(row)).collect(),
        rank,
        signature,
    };
    let answer = Answer::lines(Object::matrix(&rows), value, &lines);
    Ok(match signature {
        Some(real) => answer.asking(Task::Number(staircase_algebra::Integer::from(real).into())),
        None => answer,
    })
}

fn explain_traces(blocks: &mut Blocks, ideal: &Ideal, form: &TraceForm) -> Result<()> {
    let ring = ideal.ring();
    let monomials = ideal.standard_monomials()?.into_iter();
    let basis: Vec<Polynomial> = monomials.map(|m| ring.monomial(m)).collect();
    if basis.is_empty() {
        blocks.prose("The ideal is the whole ring, so the quotient is zero.");
        return Ok(());
    }
    blocks.prose(format!(
        "The rows and columns belong to the standard monomials {}. The entry for $m$ and $n$ is \
         the trace of multiplication by $mn$ in the quotient ring. That is the sum of the values \
         of $mn$ at the solutions, each as often as its multiplicity.",
        inline(&basis)
    ));
    if let Some(diagonal) = &form.diagonal {
        let negative = diagonal.iter().filter(|a| a.is_negative()).count();
        blocks.prose(format!(
            "A real solution adds a positive square to the form. A pair of complex solutions adds \
             a positive and a negative one. Completing squares gives these coefficients, {} \
             positive and {negative} negative.",
            diagonal.len() - negative
        ));
        blocks.math(latex::joined(&ring.constants(diagonal)));
    }
    Ok(())
}

fn border_basis(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let basis = ideal.border_basis()?;
    if ideal.ring().arity() == 2 {
        call.illustrate("The border on the staircase", &|blocks| {
            draw_border(blocks, &ideal, &basis)
        });
    }
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "A border monomial is a variable times a standard monomial that is not standard \
             itself. Each gives one polynomial: the monomial less its normal form. Those at the \
             corners of the staircase make the reduced Gröbner basis.",
        );
        let corners = ideal.leading_monomials()?;
        let mut rows = Vec::new();
        let mut marked = Vec::new();
        for f in &basis {
            let leading = &f.leading()?.monomial;
            let is_corner = corners.contains(leading);
            if is_corner {
                marked.push(rows.len());
            }
            let monomial = ideal.ring().monomial(leading.clone());
            let corner = if is_corner { "corner" } else { "" };
            rows.push(vec![
                inline(&monomial),
                inline(&monomial.sub(f)?),
                corner.into(),
            ]);
        }
        blocks.table(&["Border monomial", "Normal form", "Corner?"], rows, marked);
        Ok(())
    });
    Ok(Object::from(&basis[..]).into())
}

fn draw_border(blocks: &mut Blocks, ideal: &Ideal, basis: &[Polynomial]) -> Result<()> {
    let mut corners: Vec<[u32; 2]> = ideal.leading_monomials()?.iter().map(exponents).collect();
    sort_by_key(&mut corners, |&corner| corner);
    let mut boundary: Vec<[u32; 2]> = Vec::new();
    for corner in corners {
        if let Some(&[_, height]) = boundary.last() {
            boundary.push([corner[0], height]);
        }
        boundary.push(corner);
    }
    let leading = basis.iter().filter_map(|f| f.terms().first());
    blocks.lattice(Lattice {
        variables: ideal.ring().names().to_vec(),
        boundary,
        marked: Dots {
            label: "A border monomial",
            points: leading.map(|term| exponents(&term.monomial)).collect(),
        },
        others: Dots {
            label: "A standard monomial",
            points: ideal.standard_monomials()?.iter().map(exponents).collect(),
        },
    });
    Ok(())
}
