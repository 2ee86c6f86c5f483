//! Matrices of polynomials. Their sums, products and powers are written A + B, A*B and A^n.

use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, Operation, operation, takes};
use crate::show::{Answer, Blocks, Show, inline, latex};
use staircase_algebra::{Polynomial, PolynomialMatrix};
use staircase_syntax::Yields;

/// An identity matrix, and a minor, has at most so many rows.
const LARGEST_SIZE: i64 = 400;
/// The work on a matrix is shown if it has at most so many rows.
const LARGEST_EXPLAINED: usize = 6;

pub const OPERATIONS: &[Operation] = &[
    operation("det", &[takes::matrix("A")], Yields::Polynomial, |call| call.run(determinant))
        .title("Determinant")
        .aliases(&["determinant"])
        .section("A.4")
        .help("The determinant of a square matrix. A matrix is the list of its rows, and A + B, A*B and A^n are as usual.")
        .question("Find the determinant of {A}.")
        .example("det([[1, x, x^2], [1, y, y^2], [1, z, z^2]])"),
    operation("trace", &[takes::matrix("A")], Yields::Polynomial, |call| call.run(trace))
        .title("Trace")
        .section("7.3")
        .help("The sum of the diagonal entries of a square matrix.")
        .question("Find the trace of {A}.")
        .example("trace([[a, b], [c, d]]^2)"),
    operation("transpose", &[takes::matrix("A")], Yields::Matrix, |call| call.run(transpose))
        .title("Transpose")
        .section("8.6")
        .help("The matrix with rows and columns exchanged; also written A^T.")
        .example("transpose([[1, x, y], [x^2, 0, -1]])"),
    operation("identity", &[takes::whole("n", 1, LARGEST_SIZE)], Yields::Matrix, |call| call.run(identity))
        .title("Identity matrix")
        .aliases(&["identity_matrix"])
        .section("7.2")
        .help("The identity matrix with n rows.")
        .example("[[0, -1], [1, -1]]^3 == identity(2)"),
    operation("charpoly", &[takes::matrix("A"), takes::variable("t")], Yields::Polynomial, |call| call.run(characteristic))
        .title("Characteristic polynomial")
        .aliases(&["characteristic_polynomial"])
        .section("7.3")
        .help("The determinant of tI - A, whose roots are the eigenvalues.")
        .question("Find the characteristic polynomial of {A} in {t}.")
        .example("charpoly([[2, 1], [1, 1]], t)"),
    operation("minors", &[takes::matrix("A"), takes::whole("k", 0, LARGEST_SIZE)], Yields::List, |call| call.run(minors))
        .title("Minors")
        .section("8.6")
        .help("All the k × k minors, by the rows that are chosen and then by the columns.")
        .example("minors([[x, y, z], [y, z, w]], 2)"),
    operation("rank", &[takes::matrix("A")], Yields::Number, |call| call.run(rank))
        .title("Rank")
        .section("9.6")
        .help("The rank of a matrix, over the field of fractions of its entries.")
        .question("Find the rank of {A}.")
        .example("rank([[x, y], [x^2, xy]])"),
    operation("rref", &[takes::matrix("A")], Yields::Matrix, |call| call.run(echelon_form))
        .title("Reduced row echelon form")
        .aliases(&["row_reduce"])
        .section("2.1")
        .help("The reduced row echelon form of a matrix of constants.")
        .example("rref([[2, 3, -1, 9], [1, -1, 0, 1], [3, 7, -2, 17]])"),
    operation("kernel", &[takes::matrix("A")], Yields::Matrix, |call| call.run(kernel))
        .title("Kernel")
        .aliases(&["nullspace", "right_kernel"])
        .section("2.1")
        .help("Rows that are a basis of the v with Av = 0, for a matrix of constants.")
        .example("kernel([[1, 1, -1, -1], [1, -1, 1, 0]])"),
];

fn is_small(matrix: &PolynomialMatrix) -> bool {
    let [height, width] = matrix.shape();
    (1..=LARGEST_EXPLAINED).contains(&height) && width <= 2 * LARGEST_EXPLAINED
}

/// Shows the expansion of a determinant along its first row.
fn show_expansion(blocks: &mut Blocks, matrix: &PolynomialMatrix) -> Result<()> {
    let [first, below @ ..] = matrix.rows() else {
        return Ok(());
    };
    if !is_small(matrix) || below.is_empty() {
        return Ok(());
    }
    // The minors come by the columns chosen, so the one without the first column is the last.
    let minors = PolynomialMatrix::new(matrix.ring(), below.to_vec())?.minors(below.len())?;
    let signed = minors.iter().rev().enumerate();
    let cofactors: Vec<Polynomial> = signed
        .map(|(at, minor)| {
            if at % 2 == 0 {
                minor.clone()
            } else {
                minor.neg()
            }
        })
        .collect();
    blocks.prose(
        "Each entry of the first row is multiplied by its cofactor, which is a minor with a sign.",
    );
    blocks.math(format!(
        "\\det {} = {}",
        latex::matrix(matrix.rows()),
        latex::combination(first, &cofactors)
    ));
    Ok(())
}

/// Shows the matrix after each column has got its pivot.
fn show_reduction(blocks: &mut Blocks, matrix: &PolynomialMatrix) -> Result<()> {
    if !is_small(matrix) {
        return Ok(());
    }
    blocks.prose("In each column a row is scaled to start with 1, and its multiples clear the rest of that column.");
    blocks.math(latex::matrix(matrix.rows()));
    matrix.reduce_rows(&mut |column, rows| {
        let rows: Vec<_> = rows
            .iter()
            .map(|row| matrix.ring().constants(row))
            .collect();
        blocks.math(format!(
            "\\xrightarrow{{\\text{{column {}}}}} {}",
            column + 1,
            latex::matrix(&rows)
        ));
    })?;
    Ok(())
}

fn determinant(call: &mut Call, matrix: PolynomialMatrix) -> Result<Answer> {
    let determinant = matrix.determinant()?;
    call.explain("How it was found", &|blocks| {
        show_expansion(blocks, &matrix)
    });
    Ok(determinant.into())
}

fn trace(_: &mut Call, matrix: PolynomialMatrix) -> Result<Answer> {
    Ok(matrix.trace()?.into())
}

fn transpose(_: &mut Call, matrix: PolynomialMatrix) -> Result<Answer> {
    Ok(Answer::matrix(matrix.transpose()?.rows()))
}

fn identity(call: &mut Call, size: i64) -> Result<Answer> {
    Ok(Answer::matrix(
        PolynomialMatrix::identity(&call.ring, size as usize)?.rows(),
    ))
}

fn characteristic(call: &mut Call, matrix: PolynomialMatrix, variable: Argument) -> Result<Answer> {
    let t = variable.variable()?;
    if matrix.rows().iter().flatten().any(|entry| entry.uses(t)) {
        let message = format!(
            "The matrix has {} in it. Take another variable.",
            call.ring.names()[t]
        );
        return Err(Error::math(message).at(variable.place));
    }
    determinant(call, matrix.characteristic_matrix(t)?)
}

fn minors(call: &mut Call, matrix: PolynomialMatrix, size: i64) -> Result<Answer> {
    let minors = matrix.minors(size as usize)?;
    if minors.is_empty() {
        call.note(format!(
            "The matrix has fewer than {size} rows or columns, so it has no such minor."
        ));
    }
    Ok(Object::from(&minors[..]).into())
}

fn rank(call: &mut Call, matrix: PolynomialMatrix) -> Result<Answer> {
    let rank = matrix.rank()?;
    if matrix.rows().iter().flatten().all(Polynomial::is_constant) {
        call.explain("How it was found", &|blocks| {
            show_reduction(blocks, &matrix)
        });
    } else if rank > 0 {
        call.note(format!(
            "This is the rank at a general point. It is lower where all the {rank} × {rank} minors vanish."
        ));
        call.explain("Where it is lower", &|blocks| {
            let lines = format!(
                "groebner(minors({}, {rank}))",
                matrix.rows().to_vec().text()
            );
            blocks.sheet("Put these minors in the sheet", matrix.ring(), &lines);
            Ok(())
        });
    }
    Ok(Answer::integer(rank))
}

fn echelon_form(call: &mut Call, matrix: PolynomialMatrix) -> Result<Answer> {
    let reduced = matrix.echelon_form()?;
    call.explain("How it was found", &|blocks| {
        show_reduction(blocks, &matrix)
    });
    Ok(Answer::matrix(reduced.rows()))
}

fn kernel(call: &mut Call, matrix: PolynomialMatrix) -> Result<Answer> {
    let basis = matrix.kernel()?;
    call.note(match basis.rows() {
        [] => "Only the zero vector has Av = 0.",
        _ => "The rows are a basis of the vectors v with Av = 0.",
    });
    call.explain("How it was found", &|blocks| {
        show_reduction(blocks, &matrix)?;
        blocks.prose(
            "Each column without a pivot is a free unknown, and gives one vector of a basis.",
        );
        Ok(())
    });
    Ok(Answer::matrix(basis.rows()))
}

pub fn inverse(call: &mut Call, matrix: &PolynomialMatrix) -> Result<Answer> {
    let inverse = matrix.inverse()?;
    call.explain("How it was found", &|blocks| {
        let identity = PolynomialMatrix::identity(matrix.ring(), matrix.rows().len())?;
        let beside = matrix.rows().iter().zip(identity.rows());
        let augmented = beside
            .map(|(own, unit)| [&own[..], unit].concat())
            .collect();
        blocks.prose(format!(
            "The determinant is {}. Row reduction turns $(A \\mid I)$ into $(I \\mid A^{{-1}})$.",
            inline(&matrix.determinant()?)
        ));
        show_reduction(blocks, &PolynomialMatrix::new(matrix.ring(), augmented)?)
    });
    Ok(Answer::matrix(inverse.rows()))
}
