//! Submodules, given by the rows of a matrix: their bases, members and syzygies.

use super::{APPENDIX, resolution::resolution};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Choice, Object, Operation, operation, takes};
use crate::object::VECTOR;
use crate::show::{Answer, Blocks, Show, counted, inline, latex};
use crate::wire::Verdict;
use staircase_algebra::{ModuleOrder, Polynomial, PolynomialMatrix, Submodule};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "module_basis",
        &[takes::matrix("M"), takes::choice("order", &["top", "pot"])],
        Yields::Matrix,
        |call| call.run(module_basis),
    )
    .title("Gröbner basis of a module")
    .section(APPENDIX)
    .depends_on_order()
    .help(
        "The reduced basis of the module that the rows of M generate. With top, terms are compared \
         before positions, and with pot, positions come first. An earlier position is greater.",
    )
    .example("module_basis([[x, y^2], [y, x], [xy, 2y]], order = pot)"),
    operation(
        "resolution",
        &[takes::ideal("I")],
        Yields::Components,
        |call| call.run(resolution),
    )
    .title("Free resolution")
    .aliases(&["free_resolution"])
    .section(APPENDIX)
    .help(
        "The generators of I, their syzygies, the syzygies of those, and so on. For a homogeneous \
         ideal it is minimal, and has a Betti table. An index takes out a map.",
    )
    .question("Find the length of the minimal free resolution of the quotient ring by {I}.")
    .example("resolution(<xz - y^2, yw - z^2, xw - yz>)"),
];

fn module_basis(
    call: &mut Call,
    matrix: PolynomialMatrix,
    Choice(order): Choice,
) -> Result<Answer> {
    let (order, rule) = match order {
        "pot" => (ModuleOrder::PositionOverTerm, POSITION_FIRST),
        _ => (ModuleOrder::TermOverPosition, TERM_FIRST),
    };
    if matrix.rows().iter().flatten().all(Polynomial::is_zero) {
        call.note("The module is zero, so its basis has no rows.");
        return Ok(Answer::matrix(&[]));
    }
    let module = Submodule::new(&matrix, order)?;
    let basis = module.basis()?;
    call.explain("How it was found", &|blocks| {
        blocks.prose(format!(
            "A row is a sum of terms $m e_i$, where $e_i$ marks position $i$. {rule} Buchberger’s \
             algorithm then works as for ideals, except that two rows make a pair only if they \
             lead in the same position."
        ));
        let mut rows = Vec::new();
        for (row, position) in basis.iter().zip(module.leading_positions()) {
            let leading = &row[position].leading()?.monomial;
            let monomial = latex::monomial(matrix.ring(), leading);
            let monomial = if leading.is_one() { "" } else { &monomial };
            let term = format!("${monomial}\\,e_{{{}}}$", position + 1);
            rows.push(vec![inline(row), term]);
        }
        blocks.table(&["Row", "Leading term"], rows, Vec::new());
        Ok(())
    });
    Ok(Answer::matrix(&basis))
}

const TERM_FIRST: &str =
    "The greater monomial leads, and among equal monomials the earlier position.";
const POSITION_FIRST: &str =
    "The earlier position leads, and within a position the greater monomial.";

/// Divides a vector, or each row of a matrix, by the basis of a module.
fn remainders(subject: &Argument, set: &Argument) -> Result<Vec<Vec<Polynomial>>> {
    let vectors = if subject.object.is_matrix() {
        subject.matrix()?.rows().to_vec()
    } else {
        vec![subject.polynomials()?]
    };
    let matrix = set.matrix()?;
    let [height, width] = matrix.shape();
    if height == 0 {
        return Ok(vectors);
    }
    if vectors[0].len() != width {
        let message = format!(
            "This has length {}, but the rows that generate the module have length {width}.",
            vectors[0].len()
        );
        return Err(Error::mismatch(message).at(subject.place));
    }
    let module = Submodule::new(&matrix, ModuleOrder::TermOverPosition)?;
    let remainder = |vector: &Vec<Polynomial>| Ok(module.normal_form(vector)?);
    vectors.iter().map(remainder).collect()
}

fn show_division(blocks: &mut Blocks, set: &Argument) -> Result<()> {
    let matrix = set.matrix()?;
    if !matrix.rows().iter().flatten().all(Polynomial::is_zero) {
        let basis = Submodule::new(&matrix, ModuleOrder::TermOverPosition)?.basis()?;
        blocks.prose(format!(
            "The division is by the rows of this Gröbner basis of the module. {TERM_FIRST}"
        ));
        blocks.math(latex::matrix(&basis));
    }
    Ok(())
}

pub fn reduce(call: &mut Call, subject: &Argument, set: &Argument) -> Result<Answer> {
    let remainders = remainders(subject, set)?;
    call.explain("How it was found", &|blocks| show_division(blocks, set));
    if subject.object.is_matrix() {
        return Ok(Answer::matrix(&remainders));
    }
    let entries = remainders[0].iter().cloned().map(Object::Polynomial);
    Ok(Object::List(VECTOR, entries.collect()).into())
}

/// Decides whether a vector, or every row of a matrix, lies in a module.
pub fn membership(call: &mut Call, subject: &Argument, set: &Argument) -> Result<Verdict> {
    let remainders = remainders(subject, set)?;
    let is_zero = |row: &Vec<Polynomial>| row.iter().all(Polynomial::is_zero);
    let witness = remainders.iter().find(|row| !is_zero(row));
    if let Some(entry) = witness.into_iter().flatten().find(|f| !f.is_zero()) {
        entry.field().assume_nonzero(&entry.leading()?.coefficient);
    }
    match witness {
        Some(remainder) => call.illustrate("Witness", &|blocks| {
            blocks.prose(format!("The remainder {} is not zero.", inline(remainder)));
            show_division(blocks, set)
        }),
        None if subject.object.is_row() => call.illustrate("Certificate", &|blocks| {
            show_combination(blocks, &subject.polynomials()?, &set.matrix()?)
        }),
        None => {}
    }
    Ok(Verdict {
        value: witness.is_none(),
        remainder: witness.map(Show::text),
        ..Verdict::default()
    })
}

/// Shows a member as a combination of the rows. Each row is extended by minus a unit vector, so
/// that a division which clears the member's own positions leaves the cofactors in the others.
fn show_combination(
    blocks: &mut Blocks,
    member: &[Polynomial],
    matrix: &PolynomialMatrix,
) -> Result<()> {
    let ring = matrix.ring();
    let [height, width] = matrix.shape();
    if height == 0 {
        return Ok(());
    }
    let padded = |row: &[Polynomial]| [row, &vec![ring.zero(); height]].concat();
    let mut rows = Vec::new();
    for (at, row) in matrix.rows().iter().enumerate() {
        ring.budget().spend(height + width)?;
        rows.push(padded(row));
        rows[at][width + at] = ring.integer(-1);
    }
    let extended = PolynomialMatrix::new(ring, rows)?;
    let module = Submodule::new(&extended, ModuleOrder::PositionOverTerm)?;
    let cofactors = module.normal_form(&padded(member))?.split_off(width);
    let sum = combination(&cofactors, matrix);
    blocks.math(format!("{} = {sum}", member.to_vec().tex()));
    Ok(())
}

/// Sets a combination of the rows of a matrix, without its zero terms.
fn combination(cofactors: &[Polynomial], matrix: &PolynomialMatrix) -> String {
    let used = cofactors
        .iter()
        .zip(matrix.rows())
        .filter(|(h, _)| !h.is_zero());
    let term =
        |(h, row): (_, &Vec<Polynomial>)| format!("{} \\cdot {}", latex::factor(h), row.tex());
    let terms: Vec<String> = used.map(term).collect();
    if terms.is_empty() {
        "0".into()
    } else {
        terms.join(" + ")
    }
}

pub fn syzygies(call: &mut Call, matrix: &PolynomialMatrix) -> Result<Answer> {
    let found = matrix.syzygies()?;
    if found.rows().is_empty() {
        call.note(format!(
            "There is no syzygy but zero, so the module is free on its {}.",
            counted(matrix.rows().len(), "row")
        ));
    }
    call.explain("The relations", &|blocks| {
        for row in found.rows() {
            matrix.ring().budget().check()?;
            blocks.math(format!("{} = 0", combination(row, matrix)));
        }
        Ok(())
    });
    Ok(Answer::matrix(found.rows()))
}
