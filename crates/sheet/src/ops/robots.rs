//! Planar arms, and systems with parameters.

use super::dictionary::{conditions, piece};
use super::solving::DOUBLE_ACCURACY;
use super::{Operation, operation};
use crate::eval::{Argument, Call, Object};
use crate::fault::{Fault, Result};
use crate::show::{Answer, Show, Written, algebraic, counted, inline, strings};
use crate::wire::{Arm, Pose, Value};
use num_traits::{Signed, Zero};
use staircase_algebra::ideal::Case;
use staircase_algebra::{
    Ideal, Order, Polynomial, Rational, Ring, Scalar, real::rational_to_f64, solve::solve,
    square_part,
};

pub const OPERATIONS: &[Operation] = &[
    operation("arm", "l1, l2, ..., target = [1, 1], direction = [1, 0]", "Robot arm", arm).options(&["target", "direction"]).help(
        "The equations of a planar arm with revolute joints, and its real configurations for a target and a direction of the hand.",
        "arm(2, 1, target = [1.5, 1])",
    ),
    operation("groebner_system", "I, [a, b]", "Gröbner system", groebner_system)
        .help("A Gröbner basis for every value of the parameters, case by case.", "ring QQ[x,y,a] lex\ngroebner_system(<ax + y - 1, x + ay - 1>, [a])"),
];

const MAX_SEGMENTS: usize = 8;

fn groebner_system(call: &mut Call) -> Result<Answer> {
    let (ideal, parameters) = (call.ideal()?, call.argument()?.variables()?);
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

/// The hand's position, then the cosine and sine of its direction. Each joint's angle is from the segment before it.
fn kinematics(ring: &Ring, lengths: &[Scalar]) -> Result<[Polynomial; 4]> {
    let [mut x, mut y, mut cos, mut sin] = [ring.zero(), ring.zero(), ring.one(), ring.zero()];
    for (joint, length) in lengths.iter().enumerate() {
        let (c, s) = (ring.variable(2 * joint), ring.variable(2 * joint + 1));
        (cos, sin) = (
            cos.mul(&c)?.sub(&sin.mul(&s)?)?,
            cos.mul(&s)?.add(&sin.mul(&c)?)?,
        );
        (x, y) = (x.add(&cos.scale(length)?)?, y.add(&sin.scale(length)?)?);
    }
    Ok([x, y, cos, sin])
}

fn equations(
    ring: &Ring,
    lengths: &[Scalar],
    target: [Polynomial; 2],
    direction: Option<&[Rational; 2]>,
) -> Result<Ideal> {
    let [x, y, cos, sin] = kinematics(ring, lengths)?;
    let mut generators = vec![x.sub(&target[0])?, y.sub(&target[1])?];
    for joint in 0..lengths.len() {
        generators.push(
            ring.power(2 * joint, 2)?
                .add(&ring.power(2 * joint + 1, 2)?)?
                .sub(&ring.one())?,
        );
    }
    if let Some([dx, dy]) = direction {
        let constant = |q: Rational| ring.field().rational(&q).map(|a| ring.constant(a));
        let norm = dx * dx + dy * dy;
        match square_part(&(norm.numer() * norm.denom())) {
            (root, rest) if rest.is_one() => {
                let length = Rational::new(root, norm.denom().clone());
                generators.extend([
                    cos.sub(&constant(dx / &length)?)?,
                    sin.sub(&constant(dy / &length)?)?,
                ]);
            }
            _ => generators.push(
                cos.mul(&constant(dy.clone())?)?
                    .sub(&sin.mul(&constant(dx.clone())?)?)?,
            ),
        }
    }
    Ok(Ideal::new(ring, generators))
}

fn arm(call: &mut Call) -> Result<Answer> {
    let arguments = [vec![call.argument()?], call.rest()].concat();
    if let Some(surplus) = arguments.get(MAX_SEGMENTS) {
        return Err(
            Fault::limit(format!("An arm has at most {MAX_SEGMENTS} segments.")).at(surplus.place),
        );
    }
    let mut lengths = Vec::new();
    for argument in &arguments {
        let length = argument
            .scalar()
            .map_err(|_| argument.mismatch("a number, or a parameter as in ring QQ(l1,l2)[x],"))?;
        if length.as_rational().is_some_and(|q| !q.is_positive()) {
            return Err(Fault::math("A segment's length must be positive.").at(argument.place));
        }
        lengths.push(length);
    }
    let (target, direction) = (
        call.option("target").map(vector).transpose()?,
        call.option("direction").map(vector).transpose()?,
    );
    if direction
        .as_ref()
        .is_some_and(|direction| direction.iter().all(Zero::is_zero))
    {
        return Err(Fault::math("The direction must not be the zero vector."));
    }
    let names: Vec<String> = (1..=lengths.len())
        .flat_map(|joint| [format!("c{joint}"), format!("s{joint}")])
        .collect();
    let joints = Ring::new(call.ring.field().clone(), Vec::new(), Order::GREVLEX).extended(&names);
    let reaching = |target: &[Rational; 2]| {
        let [a, b] = target
            .each_ref()
            .map(|q| joints.field().rational(q).map(|a| joints.constant(a)));
        equations(&joints, &lengths, [a?, b?], direction.as_ref())
    };
    let ideal = match &target {
        Some(target) => reaching(target)?,
        None => {
            let ring = crate::eval::with_variables(&joints, &["a".into(), "b".into()]);
            equations(
                &ring,
                &lengths,
                [
                    crate::eval::variable(&ring, "a")?,
                    crate::eval::variable(&ring, "b")?,
                ],
                direction.as_ref(),
            )?
        }
    };
    call.note("c1 and s1 are the cosine and sine of the angle at joint 1, and so on.");
    if target.is_none() {
        call.note("The equations put the hand at (a, b).");
    }
    if direction.is_some() && ideal.generators().len() == lengths.len() + 3 {
        call.note("The direction has an irrational length, so the equations also allow its opposite. The picture leaves that out.");
    }
    let numbers: Option<Vec<Rational>> = lengths
        .iter()
        .map(|length| length.as_rational().cloned())
        .collect();
    let mut pose = None;
    if let Some(numbers) = numbers.filter(|_| call.is_shown && joints.field().is_rationals()) {
        let total: Rational = numbers.iter().sum();
        let target = target.unwrap_or_else(|| {
            [5, 4].map(|tenths| &total * Rational::new(tenths.into(), 10.into()))
        });
        pose = Some(pose_at(
            &reaching(&target)?,
            &numbers,
            &target,
            direction.as_ref(),
        )?);
    }
    let value = Value::Arm(Arm {
        generators: strings(ideal.generators()),
        variables: ideal.ring().names().to_vec(),
        pose,
    });
    Ok(Answer::new(Object::Ideal(ideal.clone()), value, &ideal))
}

fn pose_at(
    system: &Ideal,
    lengths: &[Rational],
    target: &[Rational; 2],
    direction: Option<&[Rational; 2]>,
) -> Result<Pose> {
    let lengths: Vec<f64> = lengths.iter().map(rational_to_f64).collect();
    let direction = direction
        .map(|d| d.each_ref().map(rational_to_f64))
        .map(|[x, y]| [x, y].map(|part| part / (x * x + y * y).sqrt()));
    let is_determined = system.generators().len() >= system.ring().arity();
    let solutions = (is_determined && system.dimension()? <= Some(0))
        .then(|| solve(system, DOUBLE_ACCURACY))
        .transpose()?;
    let configuration = |solution: &staircase_algebra::solve::Point| {
        let (mut joints, mut heading) = (vec![[0.0, 0.0]], [1.0, 0.0]);
        for (pair, length) in solution.coordinates.chunks(2).zip(&lengths) {
            let ([c, _], [s, _], [x, y]) = (
                algebraic::approximate(&pair[0]),
                algebraic::approximate(&pair[1]),
                joints[joints.len() - 1],
            );
            heading = [
                heading[0] * c - heading[1] * s,
                heading[0] * s + heading[1] * c,
            ];
            joints.push([x + length * heading[0], y + length * heading[1]]);
        }
        let faces_right = direction.is_none_or(|[dx, dy]| dx * heading[0] + dy * heading[1] > 0.0);
        (faces_right && solution.coordinates.iter().all(|c| c.is_real)).then_some(joints)
    };
    let configurations =
        solutions.map(|solutions| solutions.points.iter().filter_map(configuration).collect());
    // With the hand's direction fixed, the last segment only shifts what the others reach.
    let free = &lengths[..lengths.len() - usize::from(direction.is_some())];
    let centre = direction.map_or([0.0, 0.0], |unit| {
        unit.map(|part| part * lengths[free.len()])
    });
    let (total, longest) = (
        free.iter().sum::<f64>(),
        free.iter()
            .fold(0.0, |longest: f64, &length| longest.max(length)),
    );
    let mut singular_radii = free.iter().fold(vec![0.0], |sums, length| {
        sums.iter()
            .flat_map(|sum| [(sum + length), f64::abs(sum - length)])
            .collect()
    });
    staircase_algebra::sort::sort_by(&mut singular_radii, f64::total_cmp);
    singular_radii.dedup();
    let reach = [(2.0 * longest - total).max(0.0), total];
    Ok(Pose {
        target: target.each_ref().map(rational_to_f64),
        direction,
        configurations,
        centre,
        reach,
        singular_radii,
        lengths,
    })
}
