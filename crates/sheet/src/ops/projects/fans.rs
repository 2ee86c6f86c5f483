//! All the monomial orders at once: the Gröbner fan and the universal basis.

use super::{APPENDIX, chart::tuple, fan_picture, walk::walk};
use crate::error::Result;
use crate::eval::{Call, Object, Operation, Task, operation, takes};
use crate::show::{Answer, Blocks, Show, Written, counted, inline, latex, strings};
use crate::wire::{Block, ChartCone, FanCone, Staircase, Value};
use staircase_algebra::internal::hilbert::count_below;
use staircase_algebra::{Cone, Ideal, Integer, Monomial, Polynomial, Ring};
use staircase_syntax::Yields;

/// A longer table of cones waits until the reader unfolds it.
const MOST_CONES_UNFOLDED: usize = 20;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "groebner_fan",
        &[takes::ideal("I")],
        Yields::Components,
        |call| call.run(groebner_fan),
    )
    .title("Gröbner fan")
    .section(APPENDIX)
    .help(
        "All the reduced Gröbner bases of I, each with its cone of weights. The fan is drawn in \
         two or three variables. An index takes out the ideal of leading terms of a cone.",
    )
    .question("How many different ideals of leading terms has {I}, over all monomial orders?")
    .example("groebner_fan(<y - x^2, z - x^3>)"),
    operation(
        "universal_basis",
        &[takes::ideal("I")],
        Yields::List,
        |call| call.run(universal_basis),
    )
    .title("Universal Gröbner basis")
    .section(APPENDIX)
    .help("The union of all the reduced bases of I. It is a Gröbner basis in every order.")
    .example("universal_basis(<y - x^2, z - x^3>)"),
    operation("walk", &[takes::ideal("I")], Yields::Ideal, |call| {
        call.run(walk)
    })
    .title("Gröbner walk")
    .aliases(&["groebner_walk"])
    .section(APPENDIX)
    .depends_on_order()
    .help("Converts the grevlex basis to the ring's order, crossing the Gröbner fan wall by wall.")
    .question("Find the reduced Gröbner basis of the ideal {I}.")
    .example("ring QQ[x,y,z] lex\nwalk(<x^2 - y, x^3 - z^2>)"),
];

fn groebner_fan(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let ring = ideal.ring();
    let fan = ideal.groebner_fan()?;
    let mut cones = Vec::new();
    let mut leading_ideals = Vec::new();
    let mut text = counted(fan.len(), "cone");
    for cone in &fan {
        ring.budget().check()?;
        let leading = leading_terms(ring, cone);
        let basis = strings(&cone.basis);
        text += &format!("\n{}: [{}]", order_of(cone), basis.join(", "));
        cones.push(FanCone {
            weights: cone.weights.clone(),
            leading: strings(&leading),
            basis,
        });
        leading_ideals.push(Object::Ideal(Ideal::new(ring, leading).reduced()?));
    }
    if (2..=3).contains(&ring.arity()) {
        let is_same_ring = *ring == call.sheet_ring;
        call.illustrate("The fan", &|blocks| draw(blocks, ring, &fan, is_same_ring));
        call.explain("All the cones", &|blocks| list(blocks, ring, &fan));
    } else if fan.len() <= MOST_CONES_UNFOLDED {
        call.illustrate("All the cones", &|blocks| list(blocks, ring, &fan));
    } else {
        call.explain("All the cones", &|blocks| list(blocks, ring, &fan));
    }
    call.explain("How it was found", &explain_search);
    let count = fan.len();
    let shown = Written {
        text,
        tex: latex::words(&counted(count, "cone")).into(),
    };
    let family = Object::Family(leading_ideals.into());
    let answer = Answer::new(family, Value::Fan { count, cones }, &shown);
    Ok(answer.asking(Task::Number(Integer::from(count).into())))
}

fn corners(cone: &Cone) -> impl Iterator<Item = &Monomial> {
    let leading = cone.basis.iter().filter_map(|f| f.terms().first());
    leading.map(|term| &term.monomial)
}

fn leading_terms(ring: &Ring, cone: &Cone) -> Vec<Polynomial> {
    corners(cone).map(|m| ring.monomial(m.clone())).collect()
}

fn order_of(cone: &Cone) -> String {
    format!("weights{}", tuple(&cone.weights).replace(' ', ""))
}

/// Tells whether the ring's order picks the same leading terms as the cone.
fn has_order_of(ring: &Ring, cone: &Cone) -> bool {
    cone.basis.iter().zip(corners(cone)).all(|(f, leading)| {
        let mut terms = f.terms().iter();
        terms.all(|term| ring.order().compare(leading, &term.monomial).is_ge())
    })
}

/// A click on a cone sets the sheet's order, so that is offered only if the fan is in its ring.
fn draw(blocks: &mut Blocks, ring: &Ring, fan: &[Cone], sets_order: bool) -> Result<()> {
    let Some(mut chart) = fan_picture::chart(ring, fan) else {
        return Ok(());
    };
    chart.current = fan.iter().position(|cone| has_order_of(ring, cone));
    for (at, cone) in fan.iter().enumerate() {
        let mut own = Blocks::new(ring);
        let remark = if chart.current == Some(at) {
            " The ring’s order lies in it."
        } else {
            ""
        };
        own.prose(format!(
            "Cone {} has the weights ${}$.{remark}",
            at + 1,
            tuple(&cone.weights)
        ));
        show_basis(&mut own, &cone.basis);
        let exponents: Vec<&[u32]> = corners(cone).map(Monomial::exponents).collect();
        let count = count_below(&exponents, ring.arity(), ring.budget())?;
        ring.budget().check()?;
        chart.cones.push(ChartCone {
            order: sets_order.then(|| order_of(cone)),
            blocks: own.all,
            staircase: Staircase {
                variables: ring.names().to_vec(),
                corners: exponents.iter().map(|corner| corner.to_vec()).collect(),
                axes: (0..ring.arity()).collect(),
                count: count.map(|count| count.to_string()),
            },
        });
    }
    blocks.prose(format!(
        "{} Point at a cone to see its reduced basis and its staircase.",
        fan_picture::caption(ring)
    ));
    blocks.all.push(Block::Chart(chart));
    Ok(())
}

/// Writes each polynomial with its leading monomial underlined. They must be monic.
pub fn show_basis(blocks: &mut Blocks, basis: &[Polynomial]) {
    for f in basis {
        let Some(first) = f.terms().first() else {
            continue;
        };
        let leading = f.ring().monomial(first.monomial.clone()).tex().source;
        let whole = f.tex().source;
        blocks.math(match whole.strip_prefix(&leading) {
            Some(rest) => format!("\\underline{{{leading}}}{rest}"),
            None => whole,
        });
    }
}

fn list(blocks: &mut Blocks, ring: &Ring, fan: &[Cone]) -> Result<()> {
    let mut rows = vec![Vec::new(); fan.len()];
    for (at, cone) in fan.iter().enumerate().take(Blocks::MAX_TABLE_ROWS) {
        ring.budget().check()?;
        rows[at] = vec![
            (at + 1).to_string(),
            format!("${}$", tuple(&cone.weights)),
            inline(&cone.basis),
        ];
    }
    let own = fan.iter().position(|cone| has_order_of(ring, cone));
    let head = ["Cone", "Weights", "Reduced basis, leading terms first"];
    blocks.table(&head, rows, own.into_iter().collect());
    Ok(())
}

fn explain_search(blocks: &mut Blocks) -> Result<()> {
    blocks.prose(
        "A reduced basis stays the same for all the weights under which each leading term \
         outweighs the other terms of its polynomial. These inequalities cut out a cone, and exact \
         linear programming tells which of them are its walls.",
    );
    blocks.prose(
        "The search starts from the grevlex basis. It crosses each wall by one step of the \
         Gröbner walk, until no new cone appears.",
    );
    Ok(())
}

fn universal_basis(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let basis = ideal.universal_basis()?;
    call.explain("How it was found", &|blocks| {
        blocks.prose("This is the union of the reduced bases of all the cones of the Gröbner fan.");
        explain_search(blocks)?;
        let line = format!("groebner_fan({})", ideal.text());
        blocks.sheet("Show the fan", ideal.ring(), &line);
        Ok(())
    });
    Ok(Object::from(&basis[..]).into())
}
