//! Operations on ideals, and what they do to varieties.

use super::explain::{show_cofactors, show_elimination, show_work};
use crate::error::Result;
use crate::eval::{Call, Many, Object, Operation, Variables, Varieties, operation, takes};
use crate::show::{Answer, Blocks, Show, Written, inline, latex, strings, tex};
use crate::wire::{Piece, Value, Verdict};
use staircase_algebra::internal::{IdealInternals, ideal::Case};
use staircase_algebra::{Ideal, Polynomial};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "intersect",
        &[takes::ideal("I, J").repeated(1)],
        Yields::Ideal,
        |call| call.run(intersect),
    )
    .title("Intersection")
    .aliases(&["intersection"])
    .section("4.3")
    .help(
        "The intersection of ideals: the union of their varieties. Sums and products are \
         I + J, I*J and I^2.",
    )
    .question("Find the intersection of the ideals {*}.")
    .example("intersect(<x, y>, <x - 1, y - 1>)"),
    operation(
        "quotient",
        &[takes::ideal("I"), takes::ideal("J")],
        Yields::Ideal,
        |call| call.run(quotient),
    )
    .title("Ideal quotient")
    .aliases(&["colon"])
    .section("4.4")
    .help("I : J, the polynomials that multiply J into I.")
    .question("Find the ideal quotient of {I} by {J}.")
    .example("quotient(<xz, yz>, <z>)"),
    operation(
        "saturate",
        &[takes::ideal("I"), takes::ideal("J")],
        Yields::Ideal,
        |call| call.run(saturate),
    )
    .title("Saturation")
    .aliases(&["saturation", "sat"])
    .section("4.4")
    .help("I : J^∞, whose variety is the closure of V(I) without V(J).")
    .question("Find the saturation of {I} with respect to {J}.")
    .example("saturate(<x^2(y - 1)>, <x>)"),
    operation("consistent", &[takes::ideal("I")], Yields::Truth, |call| {
        call.run(consistent)
    })
    .title("Consistency")
    .aliases(&["is_consistent"])
    .section("4.1")
    .help("Whether the equations have a solution over the algebraic closure.")
    .question("Does the variety of {I} have a point over the algebraic closure?")
    .example("consistent(<xy - 1, x^2>)"),
    operation(
        "radical_member",
        &[takes::polynomial("f"), takes::ideal("I")],
        Yields::Truth,
        |call| call.run(radical_member),
    )
    .title("Radical membership")
    .section("4.2")
    .help("Whether a power of f is in I, and the least such power.")
    .question("Is {f} in the radical of {I}?")
    .example("radical_member(x + y, <x^2, y^3>)"),
    operation(
        "projection",
        &[takes::ideal("I"), takes::variables("[t]")],
        Yields::Display,
        |call| call.run(projection),
    )
    .title("Projection")
    .takes_varieties(Varieties::ByEquations)
    .section("4.7")
    .help("The exact image of V(I) when some variables are forgotten.")
    .example("projection(<xy - z>, [y])"),
    operation("noether", &[takes::ideal("I")], Yields::List, |call| {
        call.run(noether)
    })
    .title("Noether normalization")
    .takes_varieties(Varieties::ByEquations)
    .section("5.6")
    .help("Linear forms, as many as the dimension, over which the quotient ring is finite.")
    .example("noether(<xy - 1>)"),
];

fn intersect(call: &mut Call, Many(ideals): Many<Ideal>) -> Result<Answer> {
    let result = Ideal::intersection_of(&call.ring, &ideals)?;
    call.explain("How it was found", &|blocks| {
        let [first, second, more @ ..] = &ideals[..] else {
            return Ok(());
        };
        show_work(blocks, "tI + (1 - t)J", &first.intersection_work(second)?)?;
        if !more.is_empty() {
            blocks.prose("The result meets each further ideal in the same way.");
        }
        Ok(())
    });
    Ok(result.into())
}

/// Explains the work for the first generator of J, after saying how the others follow.
fn by_generators(
    call: &mut Call,
    formula: &str,
    by: &Ideal,
    first: &dyn Fn(&mut Blocks, &Polynomial) -> Result<()>,
) {
    call.explain("How it was found", &|blocks| {
        let Some(f) = by.generators().iter().find(|f| !f.is_zero()) else {
            return Ok(());
        };
        if by.generators().len() > 1 {
            blocks.prose(format!(
                "The result is the intersection of the ${formula}$ over the generators $f$ of \
                 $J$. Here is the first."
            ));
        }
        first(blocks, f)
    });
}

fn quotient(call: &mut Call, ideal: Ideal, by: Ideal) -> Result<Answer> {
    let result = ideal.quotient(&by)?;
    by_generators(call, "I : f", &by, &|blocks, f| {
        blocks.prose(format!(
            "For $f = {}$, find $I \\cap \\langle f \\rangle$, and \
             divide each of its generators by $f$.",
            f.tex()
        ));
        show_work(
            blocks,
            "tI + (1 - t)\\langle f \\rangle",
            &ideal.intersection_work(&Ideal::new(f.ring(), vec![f.clone()]))?,
        )?;
        blocks.math(format!("I : f = {}", ideal.quotient_by(f)?.tex()));
        Ok(())
    });
    Ok(result.into())
}

/// Gives I + ⟨1 - yf⟩, and its name in LaTeX.
fn inverting(ideal: &Ideal, f: &Polynomial) -> Result<(Ideal, String)> {
    let larger = ideal.inverting(f)?;
    let name = format!(
        "I + \\langle 1 - {}f \\rangle",
        larger.ring().variable(ideal.ring().arity()).tex()
    );
    Ok((larger, name))
}

fn saturate(call: &mut Call, ideal: Ideal, by: Ideal) -> Result<Answer> {
    let result = ideal.saturation(&by)?;
    by_generators(call, "I : f^\\infty", &by, &|blocks, f| {
        blocks.prose(format!(
            "A new variable makes $f = {}$ invertible, and is then eliminated.",
            f.tex()
        ));
        let (larger, name) = inverting(&ideal, f)?;
        show_elimination(blocks, &name, &larger, &[ideal.ring().arity()])
    });
    Ok(result.into())
}

fn consistent(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let is_unit = ideal.is_unit()?;
    call.illustrate("Certificate", &|blocks| {
        if ideal.generators().iter().any(Polynomial::is_one) {
            blocks.prose("This is the unit ideal $\\langle 1\\rangle$, and 1 vanishes nowhere.");
            return Ok(());
        }
        if is_unit {
            blocks.prose(
                "The constant 1 is a combination of the equations, \
                 so they have no common zero.",
            );
            return show_cofactors(blocks, &ideal.ring().one(), &ideal);
        }
        let basis = inline(&ideal.in_grevlex()?.basis()?.to_vec());
        blocks.prose(format!(
            "The reduced grevlex basis {basis} is not $[1]$, so by the Weak Nullstellensatz \
             there is a solution."
        ));
        Ok(())
    });
    Ok(Answer::boolean(!is_unit))
}

fn radical_member(call: &mut Call, f: Polynomial, ideal: Ideal) -> Result<Answer> {
    let power = ideal
        .radical_contains(&f)?
        .then(|| ideal.least_power_of(&f))
        .transpose()?;
    if let Some(power) = power {
        call.illustrate("Certificate", &|blocks| {
            blocks.prose(format!(
                "The least power in the ideal is ${}^{{{power}}}$.",
                latex::base(&f)
            ));
            let cofactors = ideal.cofactors(&f.pow(power)?)?.unwrap_or_default();
            blocks.math(format!(
                "{}^{{{power}}} = {}",
                latex::base(&f),
                latex::combination(&cofactors, ideal.generators())
            ));
            Ok(())
        });
    }
    call.explain(
        if power.is_some() {
            "How it was found"
        } else {
            "Witness"
        },
        &|blocks| {
            let (larger, name) = inverting(&ideal, &f)?;
            blocks.math(format!("{name} = {}", larger.tex()));
            let meaning = if power.is_some() {
                "so $f$ vanishes on all of"
            } else {
                "not $[1]$, so $f$ is non-zero at some point of"
            };
            blocks.prose(format!(
                "Its reduced basis is {}, {meaning} $\\mathbf{{V}}(I)$.",
                inline(&larger.basis()?.to_vec())
            ));
            blocks.sheet(
                "Put this computation in the sheet",
                larger.ring(),
                &format!("groebner({})", larger.text()),
            );
            Ok(())
        },
    );
    Ok(Answer::verdict(Verdict {
        value: power.is_some(),
        power,
        ..Verdict::default()
    }))
}

pub fn piece(case: &Case, with_basis: bool) -> Piece {
    Piece {
        zero: strings(&case.zero),
        nonzero: strings(&case.nonzero),
        basis: with_basis.then(|| strings(&case.basis)),
    }
}

/// Writes the equations and the inequation of a case.
pub fn conditions(case: &Case) -> Written {
    let relation = |f: &Polynomial, text: &str, tex: &str| Written {
        text: format!("{f} {text} 0"),
        tex: tex!("{} {} 0", f.tex(), tex),
    };
    let joined = |parts: &[Written], text: &str, tex: &str| Written {
        text: parts.iter().map(Show::text).collect::<Vec<_>>().join(text),
        tex: latex::join(parts.len(), tex, &|at| parts[at].tex()),
    };
    let mut parts: Vec<_> = case.zero.iter().map(|f| relation(f, "=", "=")).collect();
    if !case.nonzero.iter().any(Polynomial::is_constant) {
        let choices: Vec<_> = case
            .nonzero
            .iter()
            .map(|f| relation(f, "≠", "\\ne"))
            .collect();
        let mut nonzero = joined(&choices, " or ", "\\text{ or }");
        if choices.len() > 1 && !parts.is_empty() {
            nonzero.text = format!("({})", nonzero.text);
            nonzero.tex = tex!("({})", nonzero.tex);
        }
        parts.push(nonzero);
    }
    if parts.is_empty() {
        return Written::from(&"everywhere".to_string());
    }
    joined(&parts, ", ", ",\\ ")
}

fn projection(call: &mut Call, ideal: Ideal, Variables(forgotten): Variables) -> Result<Answer> {
    let pieces = ideal.projection(&forgotten)?;
    call.note("The image is over the algebraic closure; that of the real points may be smaller.");
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "The variables that remain are taken as parameters. \
             The image is the union of the cases in which \
             the Gröbner basis is not $[1]$.",
        );
        let kept: Vec<_> = ideal
            .ring()
            .others(&forgotten)
            .iter()
            .map(|&x| ideal.ring().variable(x))
            .collect();
        blocks.sheet(
            "Show all the cases",
            ideal.ring(),
            &format!("groebner_system({}, {})", ideal.text(), kept.text()),
        );
        blocks.prose("Its closure is the variety of the elimination ideal.");
        show_elimination(blocks, "I", &ideal, &forgotten)
    });
    let mut written: Vec<Written> = pieces.iter().map(conditions).collect();
    if pieces.is_empty() {
        written.push(super::wording::words("The empty set."));
    }
    let lines: Vec<(&str, &dyn Show)> = written
        .iter()
        .enumerate()
        .map(|(at, line)| (if at > 0 { "or" } else { "" }, line as &dyn Show))
        .collect();
    let value = Value::Constructible {
        pieces: pieces.iter().map(|case| piece(case, false)).collect(),
    };
    Ok(Answer::report(
        Object::Opaque("a constructible set"),
        value,
        &lines,
    ))
}

fn noether(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let forms = ideal.noether_forms()?;
    call.explain("Certificate", &|blocks| {
        let highest = ideal
            .in_grevlex()?
            .basis()?
            .iter()
            .map(Polynomial::highest_form)
            .collect::<Vec<_>>();
        blocks.prose(format!(
            "The highest forms of a graded basis are {}. \
             Together with the linear forms they vanish only at the origin, so every \
             variable satisfies a monic equation over the linear forms.",
            inline(&highest)
        ));
        blocks.sheet(
            "Check it in the sheet",
            ideal.ring(),
            &format!("dim({})", ideal_of(&highest, &forms, &ideal)?.text()),
        );
        Ok(())
    });
    let value = Value::Noether {
        dimension: forms.len(),
        forms: strings(&forms),
    };
    Ok(Answer::report(
        forms[..].into(),
        value,
        &[("dimension", &forms.len().to_string()), ("forms", &forms)],
    ))
}

fn ideal_of(highest: &[Polynomial], forms: &[Polynomial], like: &Ideal) -> Result<Ideal> {
    Ok(Ideal::new(
        like.ring(),
        like.ring().import_all(&[highest, forms].concat())?,
    ))
}
