//! Toric ideals, and the integer matrices that they and integer programs take.

use super::{APPENDIX, program::integer_program};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, Operation, operation, takes};
use crate::show::{Answer, Blocks, counted, inline};
use staircase_algebra::limits::MAX_TORIC_COLUMNS;
use staircase_algebra::{Ideal, toric_ideal};
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation("toric_ideal", &[takes::matrix("A")], Yields::Ideal, |call| {
        call.run(ideal_of_matrix)
    })
    .title("Toric ideal")
    .section(APPENDIX)
    .depends_on_order()
    .help(
        "The ideal of the binomials x^u - x^v with Au = Av. The matrix has whole entries, and a \
         column for each variable.",
    )
    .question("Find the toric ideal of the matrix {A}.")
    .example("ring QQ[x,y,z,w]\ntoric_ideal([[3, 2, 1, 0], [0, 1, 2, 3]])"),
    operation(
        "integer_program",
        &[
            takes::matrix("A"),
            takes::of_kind("b", Kind::Numbers),
            takes::of_kind("c", Kind::Numbers),
        ],
        Yields::List,
        |call| call.run(integer_program),
    )
    .title("Integer program")
    .section(APPENDIX)
    .help(
        "The natural numbers x with Ax = b whose cost c·x is least, found by division by the toric \
         ideal of A. A and c have no negative entry.",
    )
    .question("Find the least cost c·x of natural numbers x with Ax = b, where A = {A}, b = {b} and c = {c}.")
    .example("integer_program([[1, 5, 10, 25]], [117], [1, 1, 1, 1])"),
];

/// Entries of a matrix and costs are at most this, as exponents and weights are.
pub const LARGEST_ENTRY: i64 = i32::MAX as i64;

/// Reads a list of whole numbers between two bounds.
pub fn whole_numbers(list: &Argument, least: i64, most: i64) -> Result<Vec<i64>> {
    let read = |entry: &Argument| {
        let p = entry.ring.field().characteristic();
        if p > 0 && matches!(&entry.object, Object::Polynomial(f) if f.is_constant()) {
            let message = format!(
                "These numbers were computed modulo {p}, so they are not whole numbers any more. \
                 Type them out, or compute them over QQ."
            );
            return Err(Error::mismatch(message).at(entry.place));
        }
        entry.whole(least, most)
    };
    list.items().iter().map(read).collect()
}

/// Reads a matrix whose entries are whole numbers, from `least` on.
pub fn whole_matrix(matrix: &Argument, least: i64) -> Result<Vec<Vec<i64>>> {
    if !matrix.object.is_matrix() || matrix.matrix()?.shape()[1] == 0 {
        return Err(matrix.mismatch("a matrix of whole numbers, such as [[1, 2, 3]],"));
    }
    let read = |row| whole_numbers(row, least, LARGEST_ENTRY);
    let rows = matrix
        .items()
        .iter()
        .map(read)
        .collect::<Result<Vec<_>>>()?;
    if rows[0].len() > MAX_TORIC_COLUMNS {
        let message = format!("This matrix may have at most {MAX_TORIC_COLUMNS} columns.");
        return Err(Error::limit(message).at(matrix.place));
    }
    Ok(rows)
}

fn ideal_of_matrix(call: &mut Call, given: Argument) -> Result<Answer> {
    let matrix = whole_matrix(&given, -LARGEST_ENTRY)?;
    let columns = matrix[0].len();
    call.supply_variables(columns);
    if columns != call.ring.arity() {
        let message = format!(
            "The matrix has {}, but it needs one for each of the ring's variables {}.",
            counted(columns, "column"),
            call.ring.names().join(", ")
        );
        return Err(Error::mismatch(message).at(given.place));
    }
    let ideal = toric_ideal(&call.ring, &matrix)?;
    call.explain("How it was found", &|blocks| explain(blocks, &ideal));
    Ok(ideal.into())
}

fn explain(blocks: &mut Blocks, ideal: &Ideal) -> Result<()> {
    blocks.prose(
        "Each whole solution of $Au = 0$ gives a binomial, with the positive entries of $u$ as the \
         exponents of one term and the negative entries in the other. The binomials of a basis of \
         the solutions may generate too little. So at first some variables may have negative \
         powers, and Buchberger’s algorithm takes that freedom from one variable at a time.",
    );
    let mut rows = vec![Vec::new(); ideal.generators().len()];
    for (row, f) in rows
        .iter_mut()
        .zip(ideal.generators())
        .take(Blocks::MAX_TABLE_ROWS)
    {
        let [first, second] = [0, 1].map(|at| f.terms()[at].monomial.exponents());
        let entry = |(&a, &b): (&u32, &u32)| i64::from(a) - i64::from(b);
        let vector: Vec<i64> = first.iter().zip(second).map(entry).collect();
        *row = vec![inline(f), format!("${}$", super::chart::tuple(&vector))];
    }
    if !rows.is_empty() {
        blocks.table(&["Binomial", "Solution $u$"], rows, Vec::new());
    }
    Ok(())
}
