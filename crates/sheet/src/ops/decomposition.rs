//! Radicals, components, and the questions that they settle.

use super::explain::show_remainder;
use super::polynomials::note_generic;
use super::wording::{remarked, words};
use crate::error::Result;
use crate::eval::{Call, Choice, Object, Operation, Task, Varieties, operation, takes};
use crate::show::{Answer, Blocks, Show, Written, inline, latex, strings, tex};
use crate::wire::{Component, Value};
use staircase_algebra::internal::IdealInternals;
use staircase_algebra::{Ideal, Polynomial};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation("radical", &[takes::ideal("I")], Yields::Ideal, |call| {
        call.run(radical)
    })
    .title("Radical")
    .section("4.2")
    .help("The polynomials that have a power in I.")
    .question("Find the radical of {I}.")
    .example("radical(<xy^2 + 2y^2, x^4 - 2x^2 + 1>)"),
    operation(
        "minimal_primes",
        &[takes::ideal("I")],
        Yields::Components,
        |call| call.run(minimal_primes),
    )
    .title("Irreducible components")
    .aliases(&[
        "decompose",
        "components",
        "minAssGTZ",
        "minimal_associated_primes",
    ])
    .depends_on_field()
    .takes_varieties(Varieties::ByEquations)
    .section("4.6")
    .help("The prime ideals of the irreducible components of V(I), over the ring's field.")
    .example("minimal_primes(<xz - y^2, x^3 - yz>)"),
    operation(
        "primary_decomposition",
        &[takes::ideal("I")],
        Yields::Components,
        |call| call.run(primary_decomposition),
    )
    .title("Primary decomposition")
    .aliases(&["primdecGTZ"])
    .depends_on_field()
    .section("4.8")
    .help("I as an irredundant intersection of primary ideals.")
    .example("primary_decomposition(<x^2, xy>)"),
    operation("is_radical", &[takes::ideal("I")], Yields::Truth, |call| {
        call.run(is_radical)
    })
    .title("Is it radical?")
    .section("4.2")
    .help("Whether I is its own radical.")
    .question("Is the ideal {I} radical?")
    .example("is_radical(<x^2, y>)"),
    operation("is_prime", &[takes::ideal("I"), takes::choice("absolute", &["false", "true"])], Yields::Truth, |call| {
        call.run(is_prime_over)
    })
    .title("Is it prime?")
    .depends_on_field()
    .section("4.5")
    .help("Whether I is prime over the ring's field; with absolute = true, over its algebraic closure.")
    .question("Is the ideal {I} prime?")
    .example("is_prime(<y - x^2, z - x^3>)"),
    operation("associated_primes", &[takes::ideal("I")], Yields::Components, |call| call.run(associated_primes))
        .title("Associated primes")
        .depends_on_field()
        .section("4.8")
        .help("The radicals of the primary components of I, the embedded ones among them.")
        .example("associated_primes(<x^2, xy>)"),
    operation("is_primary", &[takes::ideal("I")], Yields::Truth, |call| {
        call.run(is_primary)
    })
    .title("Is it primary?")
    .depends_on_field()
    .section("4.8")
    .help("Whether I is primary over the ring's field.")
    .question("Is the ideal {I} primary?")
    .example("is_primary(<x, y^2>)"),
    operation("is_maximal", &[takes::ideal("I")], Yields::Truth, |call| {
        call.run(is_maximal)
    })
    .title("Is it maximal?")
    .depends_on_field()
    .section("4.5")
    .help("Whether the quotient by I is a field.")
    .question("Is the ideal {I} maximal?")
    .example("is_maximal(<x^2 + 1, y>)"),
];

const METHOD: &str = "The ideal is split along every element that factors. \
    A part that does not split is taken over the rational functions of as many \
    variables as are independent; it is prime there when some element has an \
    irreducible minimal polynomial of full degree, and saturation brings it back.";

/// f is outside the ideal, and in its radical.
fn show_nilpotent(blocks: &mut Blocks, ideal: &Ideal, f: &Polynomial) -> Result<()> {
    blocks.prose(format!(
        "{} is not in $I$, but ${}^{{{}}}$ is.",
        inline(f),
        latex::base(f),
        ideal.least_power_of(f)?
    ));
    Ok(())
}

/// Takes an f of `divisors`, an ideal of zero divisors, that is not in the prime `outside`, and
/// finds it a partner.
fn show_zero_divisors(
    blocks: &mut Blocks,
    ideal: &Ideal,
    divisors: &Ideal,
    outside: &Ideal,
) -> Result<()> {
    let Some(f) = outside.first_outside(divisors.generators())? else {
        return Ok(());
    };
    if let Some(g) = ideal.first_outside(ideal.quotient_by(f)?.generators())? {
        blocks.prose(format!(
            "The product of $f = {}$ and $g = {}$ is in $I$, but $g$ is \
             not, and neither is any power of $f$.",
            f.tex(),
            g.tex()
        ));
    }
    Ok(())
}

pub fn radical(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    note_generic(call);
    let radical = ideal.radical()?;
    call.explain("How it was found", &|blocks| {
        blocks.prose(match ideal.dimension()? {
            _ if ideal.in_grevlex()?.basis()?.len() <= 1 => {
                "The ideal is principal, so its radical is \
                 generated by the square-free part."
            }
            Some(0) => {
                "There are finitely many solutions, so the square-free part of the \
                 polynomial of $I$ in each variable alone is added."
            }
            _ => "The radical is the intersection of the minimal primes.",
        });
        let row = |f: &Polynomial| Ok(vec![inline(f), ideal.least_power_of(f)?.to_string()]);
        blocks.table(
            &["Generator", "Least power in $I$"],
            radical
                .generators()
                .iter()
                .map(row)
                .collect::<Result<_>>()?,
            Vec::new(),
        );
        blocks.sheet(
            "Show the minimal primes",
            ideal.ring(),
            &format!("minimal_primes({})", ideal.text()),
        );
        Ok(())
    });
    Ok(radical.into())
}

pub fn component(prime: &Ideal) -> Result<Component> {
    Ok(Component {
        prime: strings(prime.generators()),
        dimension: prime.dimension()?.unwrap_or(0),
        primary: None,
        embedded: None,
    })
}

pub fn draw_components(call: &mut Call, primes: &[Ideal]) {
    call.illustrate("Real points", &|blocks| {
        let arguments: Vec<String> = primes.iter().take(12).map(Show::text).collect();
        for prime in primes.iter().take(1) {
            blocks.plot(
                "Each component in its own colour.",
                prime.ring(),
                &arguments,
            )
        }
        Ok(())
    });
}

fn components_answer(
    ideals: Vec<Ideal>,
    components: Vec<Component>,
    mut lines: Vec<Written>,
) -> Result<Answer> {
    if ideals.is_empty() {
        lines.push(words("The unit ideal has no components."));
    }
    // As a list they would be read as one ideal, their sum; only an index takes them out.
    let object = Object::Family(ideals.into_iter().map(Object::Ideal).collect());
    Ok(Answer::lines(
        object,
        Value::Components { components },
        &lines,
    ))
}

fn minimal_primes(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    note_generic(call);
    let primes = ideal.minimal_primes()?;
    let components = primes.iter().map(component).collect::<Result<Vec<_>>>()?;
    let line = |(prime, own): (&Ideal, &Component)| {
        remarked(
            Written::from(prime),
            &format!("dimension {}", own.dimension),
        )
    };
    let lines = primes.iter().zip(&components).map(line).collect();
    draw_components(call, &primes);
    call.explain("How it was found", &|blocks| {
        blocks.prose(METHOD);
        offer_intersection(
            blocks,
            &ideal,
            &primes,
            &format!("radical({})", ideal.text()),
        );
        Ok(())
    });
    components_answer(primes, components, lines)
}

fn offer_intersection(blocks: &mut Blocks, ideal: &Ideal, parts: &[Ideal], whole: &str) {
    if !parts.is_empty() {
        blocks.sheet(
            "Check the intersection in the sheet",
            ideal.ring(),
            &format!("intersect({}) == {whole}", crate::show::joined_text(parts)),
        );
    }
}

fn primary_decomposition(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    note_generic(call);
    let mut primaries = Vec::new();
    let mut primes = Vec::new();
    let mut components = Vec::new();
    let mut lines = Vec::new();
    for staircase_algebra::Component {
        primary,
        prime,
        embedded,
    } in ideal.primary_decomposition()?
    {
        let own = Component {
            primary: Some(strings(primary.generators())),
            embedded: Some(embedded),
            ..component(&prime)?
        };
        let line = if primary.generators() == prime.generators() {
            remarked(Written::from(&prime), "prime")
        } else {
            Written {
                text: format!("{}, with radical {}", primary.text(), prime.text()),
                tex: tex!(
                    "{},\\quad \\text{{with radical }}{}",
                    primary.tex(),
                    prime.tex()
                ),
            }
        };
        lines.push(remarked(
            line,
            &format!(
                "dimension {}{}",
                own.dimension,
                if embedded { ", embedded" } else { "" }
            ),
        ));
        components.push(own);
        primaries.push(primary);
        primes.push(prime);
    }
    if components
        .iter()
        .any(|component| component.embedded == Some(true))
    {
        call.note(
            "The prime of an embedded component is determined by the ideal; its primary ideal \
             is one of many choices.",
        );
    }
    draw_components(call, &primes);
    call.explain("How it was found", &|blocks| {
        blocks.prose(METHOD);
        blocks.prose(
            "The component of a prime $P$ is the isolated part of $I + P^k$, for a large \
             enough $k$. If the intersection $A$ of the components so far is larger than $I$, \
             the minimal primes of $I : A$ are embedded, and get their components too.",
        );
        offer_intersection(blocks, &ideal, &primaries, &ideal.text());
        Ok(())
    });
    components_answer(primaries, components, lines)
}

fn associated_primes(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    note_generic(call);
    let mut primes = Vec::new();
    let mut components = Vec::new();
    let mut lines = Vec::new();
    for found in ideal.primary_decomposition()? {
        let own = Component {
            embedded: Some(found.embedded),
            ..component(&found.prime)?
        };
        let kind = if found.embedded {
            "embedded"
        } else {
            "minimal"
        };
        lines.push(remarked(
            Written::from(&found.prime),
            &format!("dimension {}, {kind}", own.dimension),
        ));
        components.push(own);
        primes.push(found.prime);
    }
    draw_components(call, &primes);
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "They are the radicals of the components of a minimal primary decomposition. By the \
             Lasker-Noether Theorem they do not depend on which one is taken.",
        );
        let lines = format!("primary_decomposition({})", ideal.text());
        blocks.sheet("Show a decomposition", ideal.ring(), &lines);
        Ok(())
    });
    components_answer(primes, components, lines)
}

fn is_radical(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    note_generic(call);
    let radical = ideal.radical()?;
    let witness = ideal.first_outside(radical.generators())?;
    match witness {
        Some(f) => call.illustrate("Witness", &|blocks| {
            show_nilpotent(blocks, &ideal, f).and_then(|()| show_remainder(blocks, f, &ideal))
        }),
        None => call.explain("Certificate", &|blocks| {
            blocks.prose(format!(
                "The ideal and its radical have the same reduced basis, {}.",
                inline(&radical.generators().to_vec())
            ));
            Ok(())
        }),
    }
    Ok(Answer::boolean(witness.is_none()))
}

/// Gives the minimal prime if there is just one. Otherwise a witness is shown.
fn only_prime(call: &mut Call, ideal: &Ideal) -> Result<Option<Ideal>> {
    let primes = ideal.minimal_primes()?;
    match &primes[..] {
        [prime] => return Ok(Some(prime.clone())),
        [] => call.note(
            "This is the unit ideal, which by definition is neither prime, primary nor maximal.",
        ),
        [first, second, ..] => call.illustrate("Witness", &|blocks| {
            blocks.prose(format!(
                "There are {} minimal primes, among them {} and {}.",
                primes.len(),
                inline(first),
                inline(second)
            ));
            show_zero_divisors(blocks, ideal, first, second)
        }),
    }
    Ok(None)
}

fn is_maximal(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    note_generic(call);
    if let Some(dimension @ 1..) = ideal.dimension()? {
        call.note(format!(
            "The variety has dimension {dimension}, and that of a maximal ideal is finite."
        ));
        return Ok(Answer::boolean(false));
    }
    is_prime(call, ideal)
}

fn is_prime_over(call: &mut Call, ideal: Ideal, Choice(absolute): Choice) -> Result<Answer> {
    let over_field = is_prime(call, ideal.clone())?;
    if absolute != "true" || matches!(over_field.task, Some(Task::Truth(false))) {
        return Ok(over_field);
    }
    let holds = ideal.is_absolutely_prime()?;
    call.note(match holds {
        true => "The ideal is prime over its field, and stays prime over the algebraic closure.",
        false => "The ideal is prime over its field, but over the algebraic closure it splits into conjugate components.",
    });
    Ok(Answer::boolean(holds))
}

fn is_prime(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    note_generic(call);
    let Some(prime) = only_prime(call, &ideal)? else {
        return Ok(Answer::boolean(false));
    };
    let witness = ideal.first_outside(prime.generators())?;
    match witness {
        Some(f) => call.illustrate("Witness", &|blocks| show_nilpotent(blocks, &ideal, f)),
        None => call.explain("How it was found", &|blocks| {
            blocks.prose(format!("The ideal is its own only minimal prime. {METHOD}"));
            Ok(())
        }),
    }
    Ok(Answer::boolean(witness.is_none()))
}

fn is_primary(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    note_generic(call);
    let Some(prime) = only_prime(call, &ideal)? else {
        return Ok(Answer::boolean(false));
    };
    let isolated = ideal.isolated_component(&prime, &[])?;
    let holds = ideal.includes(&isolated)?;
    call.illustrate(if holds { "Certificate" } else { "Witness" }, &|blocks| {
        let relation = if holds {
            "the ideal itself"
        } else {
            &format!(
                "{}, which is larger: there is an embedded component",
                inline(&isolated)
            )
        };
        blocks.prose(format!(
            "The radical {} is prime, and its component is {relation}.",
            inline(&prime)
        ));
        if holds {
            Ok(())
        } else {
            show_zero_divisors(blocks, &ideal, &ideal.quotient(&isolated)?, &prime)
        }
    });
    Ok(Answer::boolean(holds))
}
