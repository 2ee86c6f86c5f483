//! The book's notation for varieties: V ∪ W, V ∖ W and I(V).

use super::solving::variety_of;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, Operation, Varieties, operation, takes};
use crate::show::{Answer, field_written, prose};
use staircase_algebra::Ideal;
use staircase_syntax::{Expr, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation("union", &[takes::ideal("V, W").repeated(2)], Yields::Variety, |call| call.run(union))
        .title("Union")
        .section("1.2")
        .takes_varieties(Varieties::ByEquations)
        .depends_on_space()
        .help("The union of varieties; also written V(I) ∪ V(J). Their intersection is V(I) ∩ V(J).")
        .example("V(x^2 + y^2 - 1) ∪ V(x - y)"),
    operation("difference", &[takes::ideal("V"), takes::ideal("W")], Yields::Variety, |call| call.run(difference))
        .title("Closure of a difference")
        .section("4.4")
        .takes_varieties(Varieties::ByEquations)
        .depends_on_space()
        .help("The smallest variety that has the points of V outside W; also written V(I) \\ V(J).")
        .example("V(xz, yz) \\ V(z)"),
    operation("vanishing_ideal", &[takes::ideal("V")], Yields::Ideal, |call| call.run(vanishing_ideal))
        .title("Ideal of a variety")
        .section("4.2")
        .takes_varieties(Varieties::ByEquations)
        .help("All polynomials that vanish on a variety over the algebraic closure; also written I(V(J)).")
        .question("Find the ideal of {V}.")
        .example("I(V(x^2, xy^3))"),
];

fn union(call: &mut Call, Many(varieties): Many<Argument>) -> Result<Answer> {
    if let Some(other) = varieties
        .iter()
        .find(|own| !own.syntax.is_some_and(Expr::is_variety))
    {
        let message =
            "A union of ideals is no ideal. Write V(I) ∪ V(J) for varieties, or I + J for ideals.";
        return Err(Error::mismatch(message).at(other.place));
    }
    let ideals = varieties
        .iter()
        .map(Argument::ideal)
        .collect::<Result<Vec<_>>>()?;
    let union = Ideal::intersection_of(&call.ring, &ideals)?;
    call.note("The equations of the union generate the intersection of the ideals.");
    variety_in_place_of(call, &varieties[0], union)
}

fn difference(call: &mut Call, whole: Argument, removed: Ideal) -> Result<Answer> {
    let saturation = whole.ideal()?.saturation(&removed)?;
    call.note("A difference need not be a variety. This is its Zariski closure, the variety of the saturation.");
    variety_in_place_of(call, &whole, saturation)
}

fn variety_in_place_of(call: &mut Call, argument: &Argument, ideal: Ideal) -> Result<Answer> {
    let equations = Argument {
        object: Object::Ideal(ideal),
        syntax: None,
        ..argument.clone()
    };
    variety_of(call, equations)
}

fn vanishing_ideal(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    call.note(prose(
        "By the Nullstellensatz this is the radical, where the points are over the algebraic \
         closure of {}. Over a smaller field there are fewer points, and the ideal may be larger.",
        &[&field_written(call.ring.field(), None)],
    ));
    super::decomposition::radical(call, ideal)
}
