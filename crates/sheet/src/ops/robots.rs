//! Planar arms, and systems with parameters.

use super::dictionary::{conditions, piece};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, Operation, operation, takes};
use crate::show::{Answer, Show, Written, counted, inline, prose, strings, symbol};
use crate::wire::{self, Value};
use num_traits::{Signed, Zero};
use staircase_algebra::internal::OrderInternals;
use staircase_algebra::internal::{IdealInternals, ideal::Case};
use staircase_algebra::{Ideal, Order, Polynomial, Rational, Ring};
use staircase_geometry::internal::arm::{Arm, Pose};
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "arm",
        &[
            takes::polynomial("l1, l2").repeated(1),
            takes::of_kind("target", Kind::Numbers).option("[1, 1]"),
            takes::of_kind("direction", Kind::Numbers).option("[1, 0]"),
        ],
        Yields::Ideal,
        |call| call.run(arm),
    )
    .title("Robot arm")
    .section("6.3")
    .help(
        "The equations of a planar arm with revolute joints, and its real configurations \
         for a target and a direction of the hand.",
    )
    .example("arm(2, 1, target = [1.5, 1])"),
    operation(
        "groebner_system",
        &[takes::ideal("I"), takes::variables("[a, b]").optional()],
        Yields::Display,
        |call| call.run(groebner_system),
    )
    .title("Gröbner system")
    .section("6.3")
    .depends_on_order()
    .help("A Gröbner basis for every value of the parameters, case by case. Those of the field need not be listed.")
    .example("ring QQ[x,y,a] lex\ngroebner_system(<ax + y - 1, x + ay - 1>, [a])"),
];

const MAX_SEGMENTS: usize = 8;

/// Makes the parameters of the field variables of the ring, so that they can take special values.
fn with_parameters_as_variables(
    call: &mut Call,
    ideal: Ideal,
    listed: Option<Argument>,
) -> Result<(Ideal, Vec<usize>)> {
    let field = call.ring.field().clone();
    let is_of_field = |list: &Argument| {
        list.polynomials()
            .is_ok_and(|all| all.iter().any(Polynomial::is_constant))
    };
    if !field.has_parameters() || listed.as_ref().is_some_and(|list| !is_of_field(list)) {
        let listed = listed.ok_or_else(|| call.needs("[a, b]"))?;
        return Ok((ideal, listed.variables()?));
    }
    let names = [call.ring.names(), field.names()].concat();
    let own: Vec<usize> = (0..call.ring.arity()).collect();
    let order = Order::GREVLEX.after_order(call.ring.order(), &own);
    let mut ring = Ring::new(field.prime_field(), names, order);
    let mut parameters = ring.others(&own);
    if let Some(listed) = listed {
        // A parameter of the field that is not listed stays general.
        let chosen = Argument {
            ring: ring.clone(),
            ..listed.clone()
        }
        .variables()?;
        let (kept, general): (Vec<usize>, Vec<usize>) =
            (0..ring.arity()).partition(|x| own.contains(x) || chosen.contains(x));
        ring = ring.restricted(&kept);
        if !general.is_empty() {
            let general = general
                .iter()
                .map(|&x| field.names()[x - own.len()].clone());
            ring = ring.with_field(field.functions(general.collect()));
        }
        parameters = Argument {
            ring: ring.clone(),
            ..listed
        }
        .variables()?;
    }
    let mut generators = Vec::new();
    for f in ideal.generators() {
        generators.push(without_denominators(call, f)?.to_ring(&ring)?);
    }
    Ok((Ideal::new(&ring, generators), parameters))
}

/// Multiplies a polynomial by the denominators of its coefficients, which are assumed to be non-zero.
fn without_denominators(call: &Call, f: &Polynomial) -> Result<Polynomial> {
    let field = call.ring.field();
    let mut cleared = f.clone();
    for at in 0..f.len() {
        let coefficient = field.to_fraction(&cleared.terms()[at].coefficient)?;
        let denominator = coefficient.denominator().to_ring(&call.ring)?;
        field.assume_nonzero(&denominator.leading()?.coefficient);
        cleared = cleared.mul(&denominator)?;
    }
    Ok(cleared)
}

fn groebner_system(call: &mut Call, ideal: Ideal, listed: Option<Argument>) -> Result<Answer> {
    let (ideal, parameters) = with_parameters_as_variables(call, ideal, listed)?;
    let cases = ideal.groebner_system(&parameters)?;
    call.illustrate("Cases", &|blocks| {
        let basis =
            |case: &Case| inline(&case.basis) + if case.is_empty { ": no solution" } else { "" };
        let rows = cases
            .iter()
            .map(|case| vec![inline(&conditions(case)), basis(case)]);
        blocks.table(&["Where", "Gröbner basis"], rows.collect(), Vec::new());
        Ok(())
    });
    let text = cases
        .iter()
        .map(|case| format!("{}: {}", conditions(case).text, case.basis.text()))
        .collect::<Vec<_>>()
        .join("\n");
    let value = Value::System {
        cases: cases.iter().map(|case| piece(case, true)).collect(),
    };
    Ok(Answer::new(
        Object::Opaque("a Gröbner system"),
        value,
        &Written {
            text,
            tex: counted(cases.len(), "case").tex(),
        },
    ))
}

fn vector(argument: &Argument) -> Result<[Rational; 2]> {
    let [x, y] = &argument.items()[..] else {
        return Err(argument.mismatch("a pair of numbers, such as [1, 2],"));
    };
    Ok([x.number()?, y.number()?])
}

fn arm(
    call: &mut Call,
    Many(arguments): Many<Argument>,
    target: Option<Argument>,
    direction: Option<Argument>,
) -> Result<Answer> {
    if let Some(surplus) = arguments.get(MAX_SEGMENTS) {
        return Err(
            Error::limit(format!("An arm has at most {MAX_SEGMENTS} segments.")).at(surplus.place),
        );
    }
    let mut lengths = Vec::new();
    for argument in &arguments {
        let length = argument
            .scalar()
            .map_err(|_| argument.mismatch("a number, or a parameter as in ring QQ(l1,l2)[x],"))?;
        if length.as_rational().is_some_and(|q| !q.is_positive()) {
            return Err(Error::math("A segment's length must be positive.").at(argument.place));
        }
        lengths.push(length);
    }
    let target = target.as_ref().map(vector).transpose()?;
    let direction = direction.as_ref().map(vector).transpose()?;
    if direction
        .as_ref()
        .is_some_and(|direction| direction.iter().all(Zero::is_zero))
    {
        return Err(Error::math("The direction must not be the zero vector."));
    }
    let names: Vec<String> = (1..=lengths.len())
        .flat_map(|joint| [format!("c{joint}"), format!("s{joint}")])
        .collect();
    let joints = Ring::new(call.ring.field().clone(), Vec::new(), Order::GREVLEX).extended(&names);
    let is_numeric = joints.field().is_rationals();
    let arm = Arm::new(lengths, direction, joints.budget())?;
    let ideal = match &target {
        Some(target) => arm.reaching(&joints, target)?,
        None => {
            let ring = crate::eval::with_variables(&joints, &["a".into(), "b".into()]);
            let a = crate::eval::variable(&ring, "a")?;
            let b = crate::eval::variable(&ring, "b")?;
            arm.equations(&[a, b])?
        }
    };
    call.note(prose(
        "{} and {} are the cosine and sine of the angle at joint 1, and so on.",
        &[&symbol("c1"), &symbol("s1")],
    ));
    if target.is_none() {
        call.note(prose(
            "The equations put the hand at {}.",
            &[&Written {
                text: "(a, b)".into(),
                tex: "(a, b)".into(),
            }],
        ));
    }
    if arm.allows_opposite() {
        call.note(
            "The direction has an irrational length, so the equations also allow its \
             opposite. The picture leaves that out.",
        );
    }
    let mut pose = None;
    if call.is_shown && is_numeric {
        pose = arm.pose(&joints, target)?.map(wire_pose);
        if pose.is_none() {
            call.note("The numbers are too large for a picture.");
        }
    }
    let value = Value::Arm(wire::Arm {
        generators: strings(ideal.generators()),
        variables: ideal.ring().names().to_vec(),
        pose,
    });
    Ok(Answer::new(Object::Ideal(ideal.clone()), value, &ideal))
}

fn wire_pose(pose: Pose) -> wire::Pose {
    wire::Pose {
        nearest: pose.nearest(),
        lengths: pose.lengths,
        target: pose.target,
        direction: pose.direction,
        configurations: pose.configurations,
        centre: pose.centre,
        reach: pose.reach,
        singular_radii: pose.singular_radii,
    }
}
