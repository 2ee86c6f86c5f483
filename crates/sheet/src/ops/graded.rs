//! The forms of one degree in an ideal, and outside it.

use crate::error::Result;
use crate::eval::{Call, Object, Operation, operation, takes};
use crate::show::{Answer, Blocks, Show, Written, counted, inline, latex, strings};
use crate::wire::Value;
use staircase_algebra::internal::graded;
use staircase_algebra::{Ideal, Monomial, Polynomial, Ring, limits::MAX_DEGREE};
use staircase_syntax::{Parameter, Yields};

const DEGREE: Parameter = takes::whole("m", 0, MAX_DEGREE as i64);
/// A matrix is shown with the names of its rows and columns if it has at most so many columns.
const WIDEST_TABLE: usize = 28;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "graded_piece",
        &[takes::ideal("I"), DEGREE],
        Yields::List,
        |call| call.run(graded_piece),
    )
    .title("Graded piece")
    .section("9.3")
    .depends_on_order()
    .help("The reduced echelon basis of the forms of degree m in a homogeneous ideal.")
    .example("graded_piece(<xz - y^2, x^2 - yz>, 3)"),
    operation(
        "minimal_generators",
        &[takes::ideal("I")],
        Yields::List,
        |call| call.run(minimal_generators),
    )
    .title("Minimal generators")
    .section("9.3")
    .help("Forms that generate a homogeneous ideal, of which none can be left out.")
    .example("minimal_generators(<x^2 - yz, xy - z^2, y^2z - xz^2>)"),
    operation(
        "macaulay_matrix",
        &[takes::list("F"), DEGREE],
        Yields::Matrix,
        |call| call.run(macaulay_matrix),
    )
    .title("Macaulay matrix")
    .section("10.1")
    .depends_on_order()
    .help("The coefficients of all multiples of degree m of some forms by monomials.")
    .example("macaulay_matrix([x^2 - y^2, xy], 3)"),
];

fn as_polynomials(ring: &Ring, monomials: &[Monomial]) -> Vec<Polynomial> {
    monomials
        .iter()
        .map(|own| ring.monomial(own.clone()))
        .collect()
}

fn graded_piece(call: &mut Call, ideal: Ideal, degree: i64) -> Result<Answer> {
    let basis = ideal.graded_piece(degree as u32)?;
    call.note(format!(
        "The forms of degree {degree} in the ideal make a space of dimension {}.",
        basis.len()
    ));
    call.explain("How it was found", &|blocks| {
        blocks.prose(format!(
            "Each monomial of degree {degree} in the ideal of leading terms {} gives one element: \
             that monomial, less its normal form.",
            inline(&ideal.leading_ideal()?)
        ));
        Ok(())
    });
    Ok(Object::from(&basis[..]).into())
}

pub fn standard_monomials(call: &mut Call, ideal: &Ideal, degree: u32) -> Result<Answer> {
    let ring = ideal.ring();
    let corners = ideal.leading_monomials()?;
    let monomials = graded::monomials_outside(ring, &corners, degree)?;
    call.explain("How they were found", &|blocks| {
        blocks.prose(format!(
            "Outside the ideal of leading terms {}, degree {degree} has {}.",
            inline(&ideal.leading_ideal()?),
            counted(monomials.len(), "monomial")
        ));
        blocks.monomials(ring, &corners, &monomials, None);
        Ok(())
    });
    Ok(Object::from(&as_polynomials(ring, &monomials)[..]).into())
}

fn minimal_generators(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let generators = ideal.minimal_generators()?;
    call.note("Other choices are possible, but their number and their degrees are the same.");
    call.explain("How they were found", &|blocks| {
        blocks.prose(
            "The generators are taken by ascending degree, and each is kept if it is not in the \
             ideal of those kept before.",
        );
        let row = |f: &Polynomial| vec![f.degree().to_string(), inline(f)];
        blocks.table(
            &["Degree", "Generator"],
            generators.iter().map(row).collect(),
            Vec::new(),
        );
        Ok(())
    });
    let value = Value::List {
        items: strings(&generators),
        degrees: Some(generators.iter().map(Polynomial::degree).collect()),
    };
    Ok(Answer::new(
        generators[..].into(),
        value,
        &Written::from(&generators),
    ))
}

fn macaulay_matrix(call: &mut Call, forms: Vec<Polynomial>, degree: i64) -> Result<Answer> {
    let ring = call.ring.clone();
    let rows = graded::macaulay_rows(&ring, &forms, degree as u32)?;
    if rows.is_empty() {
        call.note(format!(
            "No form has degree at most {degree}, so the matrix has no rows."
        ));
    }
    call.explain("Its rows and columns", &|blocks| {
        show_labelled(blocks, &ring, &rows, degree as u32)
    });
    let entries: Vec<_> = rows.into_iter().map(|row| row.entries).collect();
    Ok(Answer::matrix(&entries))
}

fn show_labelled(
    blocks: &mut Blocks,
    ring: &Ring,
    rows: &[graded::MacaulayRow],
    degree: u32,
) -> Result<()> {
    let columns = as_polynomials(ring, &graded::monomials(ring, degree)?);
    if columns.len() > WIDEST_TABLE || rows.is_empty() {
        return Ok(());
    }
    let labelled = |label: String, entries: &[Polynomial]| -> Vec<String> {
        let entries = entries.iter().map(|entry| format!("${}$", entry.tex()));
        std::iter::once(label).chain(entries).collect()
    };
    let row = |own: &graded::MacaulayRow| {
        let multiplier = match own.multiplier.is_one() {
            true => String::new(),
            false => latex::monomial(ring, &own.multiplier),
        };
        labelled(
            format!("${multiplier}f_{{{}}}$", own.form + 1),
            &own.entries,
        )
    };
    let head = labelled("Multiple".into(), &columns);
    let head: Vec<&str> = head.iter().map(String::as_str).collect();
    blocks.table(&head, rows.iter().map(row).collect(), Vec::new());
    Ok(())
}
