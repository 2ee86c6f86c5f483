//! Proving theorems of plane geometry.

mod figure;
mod words;
mod wu;
mod wu_story;

use crate::error::Result;
use crate::eval::{Argument, Call, Fact, Object, Operation, Variables, operation, takes};
use crate::show::{Answer, Show, declaration, inline, strings};
use crate::wire::{self, Value};
use staircase_algebra::internal::{
    IdealInternals,
    theorems::{self, Proof},
};
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "prove",
        &[
            takes::ideal("H"),
            takes::list("g"),
            takes::variables("[u1, u2]").optional(),
            takes::of_kind("at", Kind::Numbers).option("[4, 1]"),
        ],
        Yields::Display,
        |call| call.run(prove),
    )
    .title("Proof")
    .section("6.4")
    .help(
        "Whether the conclusion g follows from the hypotheses H, strictly or for generic \
         values of the free variables.",
    )
    .example(
        "A = (0, 0)\n\
         B = (u1, 0)\n\
         C = (u2, u3)\n\
         D = (x1, x2)\n\
         N = (x3, x4)\n\
         H = [parallel(A, B, C, D), parallel(A, C, B, D), collinear(A, N, D), \
         collinear(B, N, C)]\n\
         prove(H, midpoint(N, A, D), [u1, u2, u3])",
    ),
    operation(
        "wu",
        &[
            takes::list("H"),
            takes::list("g"),
            takes::variables("[x1, x2]"),
        ],
        Yields::Display,
        |call| call.run(wu::wu),
    )
    .title("Wu’s method")
    .section("6.5")
    .help(
        "Proves g from H by triangulation and pseudodivision, step by step. There may be several \
         conclusions g. The last list has the dependent variables, lowest first.",
    )
    .example("wu([x1^2 + x2^2 - u1^2, x1 - u2], (x1 - u1)(x1 + u1) + x2^2, [x1, x2])"),
    operation(
        "pseudo_remainder",
        &[
            takes::polynomial("f"),
            takes::polynomial("g"),
            takes::variable("x").optional(),
        ],
        Yields::Polynomial,
        |call| call.run(wu::pseudo_remainder),
    )
    .title("Pseudoremainder")
    .aliases(&["prem"])
    .section("6.5")
    .help("The remainder in x after f is multiplied by a power of g's leading coefficient.")
    .example("pseudo_remainder(x^2y^3 - y, x^3y - 2, y)"),
    operation(
        "point",
        &[takes::polynomial("a"), takes::polynomial("b")],
        Yields::List,
        |call| call.run(words::point),
    )
    .title("Point")
    .section("6.4")
    .help("A point of the plane, also written (a, b).")
    .example("A = point(u1, 0)"),
    operation(
        "collinear",
        &[takes::point("A"), takes::point("B"), takes::point("C")],
        Yields::List,
        |call| call.run(words::collinear),
    )
    .title("Collinear")
    .section("6.4")
    .help("The three points lie on a line.")
    .example("collinear((0, 0), (u1, u2), (x1, x2))"),
    operation(
        "parallel",
        &[
            takes::point("A"),
            takes::point("B"),
            takes::point("C"),
            takes::point("D"),
        ],
        Yields::List,
        |call| call.run(words::parallel),
    )
    .title("Parallel")
    .section("6.4")
    .help("AB is parallel to CD.")
    .example("parallel((0, 0), (u1, u2), (1, 0), (x1, x2))"),
    operation(
        "perpendicular",
        &[
            takes::point("A"),
            takes::point("B"),
            takes::point("C"),
            takes::point("D"),
        ],
        Yields::List,
        |call| call.run(words::perpendicular),
    )
    .title("Perpendicular")
    .section("6.4")
    .help("AB is perpendicular to CD.")
    .example("perpendicular((0, 0), (u1, u2), (1, 0), (x1, x2))"),
    operation(
        "equal_length",
        &[
            takes::point("A"),
            takes::point("B"),
            takes::point("C"),
            takes::point("D"),
        ],
        Yields::List,
        |call| call.run(words::equal_length),
    )
    .title("Equal lengths")
    .section("6.4")
    .help("AB is as long as CD.")
    .example("equal_length((0, 0), (u1, u2), (1, 0), (x1, x2))"),
    operation(
        "midpoint",
        &[
            takes::point("M"),
            takes::point("A"),
            takes::point("B").optional(),
        ],
        Yields::List,
        |call| call.run(words::midpoint),
    )
    .title("Midpoint")
    .section("6.4")
    .help("M is the midpoint of AB. With only A and B, that point itself.")
    .example("midpoint((x1, x2), (0, 0), (u1, u2))"),
    operation(
        "on_circle",
        &[takes::point("P"), takes::point("C"), takes::point("A")],
        Yields::List,
        |call| call.run(words::on_circle),
    )
    .title("On a circle")
    .section("6.4")
    .help("P lies on the circle with centre C through A.")
    .example("on_circle((x1, x2), (0, 0), (u1, 0))"),
    operation(
        "equal_angle",
        &[takes::point("A"), takes::point("B"), takes::point("C"), takes::point("D"), takes::point("E"), takes::point("F")],
        Yields::List,
        |call| call.run(words::equal_angle),
    )
    .title("Equal angles")
    .section("6.4")
    .help("The angles ABC and DEF are equal as directed angles modulo π, so they must turn the same way.")
    .example("equal_angle((u1, 0), (0, 0), (x1, x2), (x1, x2), (0, 0), (u2, u3))"),
    operation(
        "tangent",
        &[takes::point("A"), takes::point("B"), takes::point("O"), takes::point("P")],
        Yields::List,
        |call| call.run(words::tangent),
    )
    .title("Tangent to a circle")
    .section("6.4")
    .help("The line AB touches the circle with centre O through P.")
    .example("tangent((0, u2), (1, x1), (0, 0), (u1, 0))"),
];

fn collect_facts(object: &Object, is_conclusion: bool, facts: &mut Vec<(Fact, bool)>) {
    match object {
        Object::Fact(fact) => facts.push((Fact::clone(fact), is_conclusion)),
        Object::List(_, items) => items
            .iter()
            .for_each(|item| collect_facts(item, is_conclusion, facts)),
        _ => {}
    }
}

/// Takes the variables that start with u to be free, as the book does.
fn usual_parameters(call: &mut Call) -> Vec<usize> {
    let names = call.ring.names();
    let parameters: Vec<usize> = (0..names.len())
        .filter(|&x| names[x].starts_with('u'))
        .collect();
    if !parameters.is_empty() {
        call.note("The variables that start with u are taken to be free.");
    }
    parameters
}

fn prove(
    call: &mut Call,
    given: Argument,
    wanted: Argument,
    free: Option<Variables>,
    at: Option<Argument>,
) -> Result<Answer> {
    let ring = call.ring.clone();
    let hypotheses = given.ideal()?;
    let conclusions = wanted.polynomials()?;
    let parameters = free.map_or_else(|| usual_parameters(call), |Variables(free)| free);
    // Dragging the figure changes only `at`.
    let key = format!(
        "proof {} {} {} {parameters:?}",
        declaration(&ring),
        hypotheses.text(),
        conclusions.text()
    );
    let verdict = call.memo(key, || {
        Ok(theorems::judge(&hypotheses, &conclusions, &parameters)?)
    })?;
    if verdict.is_vacuous {
        call.note(
            "Careful: for generic values of the free variables the hypotheses have no \
             solution, so a generic proof says nothing. \
             They contradict each other, or those variables are not all free.",
        );
    }
    let (word, sentence, conditions) = match &verdict.proof {
        Proof::Strict => (
            "strict",
            "Proved: the conclusion follows strictly.",
            Vec::new(),
        ),
        Proof::Generic(conditions) => (
            "generic",
            "Proved: the conclusion follows generically,",
            conditions.clone(),
        ),
        Proof::Unproved => ("unproved", "Not proved.", Vec::new()),
    };
    if word == "unproved" {
        call.note(
            "This does not show the statement false. \
             The equations may also allow complex or unintended configurations in \
             which the conclusion fails.",
        );
    }
    let mut facts = Vec::new();
    collect_facts(&given.object, false, &mut facts);
    collect_facts(&wanted.object, true, &mut facts);
    call.illustrate("Translation", &|blocks| {
        let equations = |fact: &Fact| {
            fact.equations
                .iter()
                .map(|f| format!("${} = 0$", f.tex()))
                .collect::<Vec<_>>()
                .join(", ")
        };
        let row = |(fact, is_conclusion): &(Fact, bool)| {
            vec![
                if *is_conclusion { "Then" } else { "If" }.into(),
                fact.sentence.clone(),
                equations(fact),
            ]
        };
        if !facts.is_empty() {
            blocks.table(
                &["", "In words", "As equations"],
                facts.iter().map(row).collect(),
                (0..facts.len()).filter(|&at| facts[at].1).collect(),
            );
        }
        Ok(())
    });
    call.explain("How it was decided", &|blocks| {
        let Some(g) = conclusions.first() else {
            return Ok(());
        };
        let system = theorems::over_parameters(
            &hypotheses.inverting(g)?,
            if word == "strict" { &[] } else { &parameters },
        )?;
        let outcome = if word == "unproved" { "is not" } else { "is" };
        blocks.prose(format!(
            "A new variable says that the conclusion fails. \
             In {}, the resulting ideal {outcome} the unit ideal.",
            inline(system.ring())
        ));
        blocks.math(system.tex());
        blocks.sheet(
            "Put this computation in the sheet",
            system.ring(),
            &format!("groebner({})", system.text()),
        );
        Ok(())
    });
    let figure = figure::figure(call, &hypotheses, &facts, &parameters, at)?;
    let value = Value::Proof(wire::Proof {
        verdict: word,
        conditions: strings(&conditions),
        figure,
    });
    let lines: [(&str, &dyn Show); 2] = [
        ("", &sentence.to_string()),
        ("provided that none of these is zero", &conditions),
    ];
    Ok(Answer::report(
        Object::Opaque("a proof"),
        value,
        &lines[..1 + usize::from(!conditions.is_empty())],
    ))
}
