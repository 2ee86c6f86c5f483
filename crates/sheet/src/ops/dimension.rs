//! Dimension and finiteness.

use super::explain::variable_names;
use crate::error::Result;
use crate::eval::{Call, Operation, Variables, Varieties, operation, takes};
use crate::show::{Answer, inline};
use staircase_algebra::{Ideal, Polynomial};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation("dim", &[takes::ideal("I")], Yields::Number, |call| {
        call.run(dimension)
    })
    .title("Dimension")
    .aliases(&["dimension"])
    .section("9.3")
    .takes_varieties(Varieties::ByEquations)
    .depends_on_space()
    .help("The dimension of V(I) over the algebraic closure; -1 if it is empty.")
    .question("Find the dimension of the variety of {I}.")
    .example("dim(<xz, yz>)"),
    operation("codim", &[takes::ideal("I")], Yields::Number, |call| {
        call.run(codimension)
    })
    .title("Codimension")
    .aliases(&["codimension"])
    .section("9.4")
    .takes_varieties(Varieties::ByEquations)
    .depends_on_space()
    .help("The number of variables, less the dimension of V(I).")
    .example("codim(<xz, yz>)"),
    operation("is_finite", &[takes::ideal("I"), takes::variables("over").option("[y]")], Yields::Truth, |call| {
        call.run(is_finite)
    })
    .title("Is it finite?")
    .section("5.3")
    .takes_varieties(Varieties::ByEquations)
    .help("Whether V(I) has finitely many points over the algebraic closure; with over, whether the quotient ring is finite over the polynomials in those variables.")
    .example("is_finite(<x^2 - y, y^2 - 1>)"),
];

fn dimension(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let free = ideal.independent_variables()?;
    call.explain("How it was found", &|blocks| {
        let Some(free) = &free else {
            return super::explain::show_cofactors(blocks, &ideal.ring().one(), &ideal);
        };
        blocks.prose(format!(
            "The dimension is that of the ideal of leading terms, under grevlex {}.",
            inline(&ideal.in_grevlex()?.leading_ideal()?)
        ));
        blocks.prose(match free.len() {
            0 => "It has a power of every variable, so the variety is finite.".into(),
            _ => format!(
                "No polynomial of the ideal has only {}, and no larger \
                 set of variables is free in this way.",
                variable_names(ideal.ring(), free)
            ),
        });
        Ok(())
    });
    Ok(Answer::integer(free.map_or(-1, |free| free.len() as i64)))
}

fn codimension(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let dimension = ideal.dimension()?.map_or(-1, |dimension| dimension as i64);
    if dimension < 0 {
        call.note("The variety is empty, and its dimension is taken to be -1.");
    }
    Ok(Answer::integer(call.ring.arity() as i64 - dimension))
}

fn is_finite(call: &mut Call, ideal: Ideal, over: Option<Variables>) -> Result<Answer> {
    let Some(Variables(over)) = over else {
        return Ok(Answer::boolean(ideal.dimension()? <= Some(0)));
    };
    let equations = ideal.integral_equations(&over)?;
    let is_finite = equations.iter().all(|(_, equation)| equation.is_some());
    call.illustrate(
        if is_finite { "Certificate" } else { "Witness" },
        &|blocks| {
            blocks.prose(
            "Take a Gröbner basis for an order that eliminates the other variables. The quotient \
             is finite just if a power of each of those is a leading monomial.",
        );
            let row = |(x, equation): &(usize, Option<Polynomial>)| {
                let found = equation.as_ref().map_or("none".into(), |f| inline(f));
                vec![variable_names(ideal.ring(), &[*x]), found]
            };
            let missing = (0..equations.len()).filter(|&at| equations[at].1.is_none());
            blocks.table(
                &["Variable", "Basis element"],
                equations.iter().map(row).collect(),
                missing.collect(),
            );
            Ok(())
        },
    );
    Ok(Answer::boolean(is_finite))
}
