//! Computing in the quotient of a ring by an ideal.

use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, Operation, operation, takes};
use crate::show::{Answer, Blocks, Show, inline, latex};
use staircase_algebra::internal::ideal::Quotient;
use staircase_algebra::limits::MAX_DEGREE;
use staircase_algebra::{Ideal, Polynomial};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "standard_monomials",
        &[takes::ideal("I"), takes::whole("m", 0, MAX_DEGREE as i64).optional()],
        Yields::List,
        |call| call.run(standard_monomials),
    )
    .title("Standard monomials")
    .aliases(&["kbase", "normal_basis"])
    .section("5.3")
    .depends_on_order()
    .help("The monomials that no leading term of I divides: a basis of the quotient ring. With m, those of degree m.")
    .example("standard_monomials(<x^2 - y, y^2 - 1>)"),
    operation(
        "multiplication_matrix",
        &[takes::polynomial("f"), takes::ideal("I")],
        Yields::Matrix,
        |call| call.run(multiplication_matrix),
    )
    .title("Multiplication matrix")
    .section("5.3")
    .depends_on_order()
    .help(
        "The matrix of multiplication by f in the quotient ring, on the standard \
         monomials.",
    )
    .example("multiplication_matrix(x, <x^2 - y, y^2 - 1>)"),
    operation(
        "multiplication_table",
        &[takes::ideal("I")],
        Yields::Matrix,
        |call| call.run(multiplication_table),
    )
    .title("Multiplication table")
    .section("5.3")
    .depends_on_order()
    .help("The products of the standard monomials in the quotient ring, in normal form.")
    .example("multiplication_table(<x^2 - y, y^2 - 1>)"),
    operation(
        "inverse",
        &[takes::polynomial("f"), takes::ideal("I").optional()],
        Yields::ItemByItem,
        |call| call.run(inverse),
    )
    .title("Inverse")
    .aliases(&["inverse_mod"])
    .section("5.3")
    .depends_on_order()
    .help("The inverse of f in the quotient ring, in normal form; without I, that of a matrix of constants.")
    .example("inverse(x + 1, <x^3 - 2>)"),
];

const LARGEST_TABLE: usize = 16;

fn basis_of(ideal: &Ideal) -> Result<Vec<Polynomial>> {
    Ok(ideal
        .standard_monomials()?
        .into_iter()
        .map(|monomial| ideal.ring().monomial(monomial))
        .collect())
}

fn standard_monomials(call: &mut Call, ideal: Ideal, degree: Option<i64>) -> Result<Answer> {
    if let Some(degree) = degree {
        return super::graded::standard_monomials(call, &ideal, degree as u32);
    }
    let basis = basis_of(&ideal)?;
    call.explain("How they were found", &|blocks| {
        blocks.prose(format!(
            "These {} monomials lie outside the ideal of leading terms {}.",
            basis.len(),
            inline(&ideal.leading_ideal()?)
        ));
        blocks.monomials(
            ideal.ring(),
            &ideal.leading_monomials()?,
            &ideal.standard_monomials()?,
            None,
        );
        Ok(())
    });
    if (1..=LARGEST_TABLE).contains(&basis.len()) {
        call.explain("Multiplication table", &|blocks| {
            show_table(blocks, &basis, &ideal.multiplication_table()?);
            Ok(())
        });
    }
    Ok(Object::from(&basis[..]).into())
}

/// Shows the products with the standard monomials along the top and the side.
fn show_table(blocks: &mut Blocks, basis: &[Polynomial], products: &[Vec<Polynomial>]) {
    let row = |first: String, entries: &[Polynomial]| -> Vec<String> {
        let entries = entries.iter().map(|entry| inline(entry));
        std::iter::once(first).chain(entries).collect()
    };
    let head = row("$\\cdot$".into(), basis);
    let head: Vec<&str> = head.iter().map(String::as_str).collect();
    let rows = basis
        .iter()
        .zip(products)
        .map(|(monomial, entries)| row(inline(monomial), entries));
    blocks.table(&head, rows.collect(), Vec::new());
}

fn multiplication_table(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let products = ideal.multiplication_table()?;
    call.note(match products.first() {
        Some(_) => "The first row and the first column list the standard monomials.",
        None => "The ideal is the whole ring, so the quotient is zero and its table is empty.",
    });
    call.explain("How it was found", &|blocks| {
        blocks.prose(format!(
            "Each entry is the remainder of a product of two standard monomials on division by \
             the reduced Gröbner basis {}.",
            inline(&ideal.basis()?.to_vec())
        ));
        if (1..=LARGEST_TABLE).contains(&products.len()) {
            show_table(blocks, &basis_of(&ideal)?, &products);
        }
        Ok(())
    });
    Ok(Answer::matrix(&products))
}

fn multiplication_matrix(call: &mut Call, f: Polynomial, ideal: Ideal) -> Result<Answer> {
    let columns = Quotient::new(&ideal)?.multiplication(&f)?;
    let row = |i: usize| {
        columns
            .iter()
            .map(|column| f.ring().constant(column[i].clone()))
            .collect()
    };
    let rows: Vec<Vec<Polynomial>> = (0..columns.len()).map(row).collect();
    call.explain("How it was found", &|blocks| {
        let basis = basis_of(&ideal)?;
        blocks.prose(format!(
            "Each column holds the coefficients of one of these products on {}. \
             The eigenvalues are the values of {} at the solutions.",
            inline(&basis),
            inline(&f)
        ));
        for monomial in basis.iter().take(40) {
            blocks.math(format!(
                "{}\\cdot {} \\equiv {}",
                latex::factor(&f),
                monomial.tex(),
                ideal.normal_form(&f.mul(monomial)?)?.tex()
            ));
        }
        Ok(())
    });
    Ok(Answer::matrix(&rows))
}

fn inverse(call: &mut Call, subject: Argument, ideal: Option<Ideal>) -> Result<Answer> {
    let Some(ideal) = ideal else {
        return match subject.object {
            Object::List(..) => super::matrices::inverse(call, &subject.matrix()?),
            _ => Err(call.needs("I")),
        };
    };
    let f = subject.polynomial()?;
    let none = || {
        Error::math("There is no inverse: the polynomial vanishes at some point of the variety.")
    };
    let inverse = ideal.inverse_of(&f)?.ok_or_else(none)?;
    call.explain("Certificate", &|blocks| {
        let cofactors = ideal
            .cofactors(&f.mul(&inverse)?.sub(&f.ring().one())?)?
            .unwrap_or_default();
        blocks.math(format!(
            "{}\\cdot {} - 1 = {}",
            latex::factor(&f),
            latex::factor(&inverse),
            latex::combination(&cofactors, ideal.generators())
        ));
        Ok(())
    });
    Ok(inverse.into())
}
