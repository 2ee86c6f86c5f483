//! Planar arms, with revolute and prismatic joints (CLO 6.1 to 6.3).

use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Many, Object, variable, with_variables};
use crate::show::{self, Answer, Show, Written, latex, prose, strings, symbol, tex};
use crate::wire::{self, Value};
use num_traits::{Signed, Zero};
use staircase_algebra::{Ideal, Order, Polynomial, Rational, Ring};
use staircase_geometry::internal::arm::{Arm, Pose, Slide};

const MAX_SEGMENTS: usize = 8;

pub fn slide(_: &mut Call, from: Argument, to: Argument) -> Result<Answer> {
    let [least, most] = slide_ends(&from, &to)?;
    let written = Written {
        text: format!("slide({}, {})", least.text(), most.text()),
        tex: tex!(
            "{}{}{}{}",
            latex::words("a length from "),
            least.tex(),
            latex::words(" to "),
            most.tex()
        ),
    };
    let value = Value::List {
        items: vec![least.text(), most.text()],
        degrees: None,
    };
    let ends = [least, most].map(Object::Number);
    Ok(Answer::new(Object::Range(ends.into()), value, &written))
}

fn slide_ends(from: &Argument, to: &Argument) -> Result<[Rational; 2]> {
    let ends = [from.number()?, to.number()?];
    if ends[0].is_negative() {
        return Err(Error::math("A slide's length cannot be negative.").at(from.place));
    }
    if ends[0] >= ends[1] {
        return Err(
            Error::math("A slide must go from a smaller length to a larger one.").at(to.place),
        );
    }
    Ok(ends)
}

fn pair<T>(argument: &Argument, read: fn(&Argument) -> Result<T>) -> Result<[T; 2]> {
    let [x, y] = &argument.items()[..] else {
        return Err(argument.mismatch("a pair of numbers, such as [1, 2],"));
    };
    Ok([read(x)?, read(y)?])
}

/// These are the segments of an arm, and the ring of its joints.
struct Segments {
    /// This has a cosine and a sine for each segment, and then the length of each slide.
    joints: Ring,
    lengths: Vec<Polynomial>,
    slides: Vec<Slide>,
}

impl Segments {
    fn read(arguments: &[Argument], ring: &Ring) -> Result<Self> {
        if let Some(surplus) = arguments.get(MAX_SEGMENTS) {
            let message = format!("An arm has at most {MAX_SEGMENTS} segments.");
            return Err(Error::limit(message).at(surplus.place));
        }
        let names: Vec<String> = (1..=arguments.len())
            .flat_map(|joint| [format!("c{joint}"), format!("s{joint}")])
            .collect();
        let mut joints =
            Ring::new(ring.field().clone(), Vec::new(), Order::GREVLEX).extended(&names);
        let mut lengths = Vec::new();
        let mut slides = Vec::new();
        for (segment, argument) in arguments.iter().enumerate() {
            if let Object::Range(ends) = &argument.object {
                let [from, to] = [0, 1].map(|end| Argument {
                    object: ends[end].clone(),
                    ..argument.clone()
                });
                let variable = joints.arity();
                // The new length must not take the name of a letter that the arm uses.
                let taken = with_variables(&joints, &letters(arguments))
                    .extended(&[format!("l{}", segment + 1)]);
                joints = joints.extended(&taken.names()[taken.arity() - 1..]);
                lengths.push(joints.variable(variable));
                slides.push(Slide {
                    segment,
                    variable,
                    ends: slide_ends(&from, &to)?,
                });
                continue;
            }
            let length = argument
                .polynomial()
                .map_err(|_| argument.mismatch("a number, a letter or a slide"))?;
            if rational(&length).is_some_and(|q| !q.is_positive()) {
                return Err(Error::math("A segment's length must be positive.").at(argument.place));
            }
            lengths.push(length);
        }
        Ok(Self {
            joints,
            lengths,
            slides,
        })
    }
}

fn rational(f: &Polynomial) -> Option<Rational> {
    f.as_constant()?.as_rational().cloned()
}

/// Lists the variables that some arguments use, each once.
fn letters<'a>(arguments: impl IntoIterator<Item = &'a Argument<'a>>) -> Vec<String> {
    let mut names = Vec::new();
    for argument in arguments {
        argument.object.visit(&mut |f| {
            for name in f.variables().into_iter().map(|x| &f.ring().names()[x]) {
                if !names.contains(name) {
                    names.push(name.clone());
                }
            }
        });
    }
    names
}

pub fn arm(
    call: &mut Call,
    Many(arguments): Many<Argument>,
    target: Option<Argument>,
    direction: Option<Argument>,
) -> Result<Answer> {
    let Segments {
        joints,
        lengths,
        slides,
    } = Segments::read(&arguments, &call.ring)?;
    let letters = letters(arguments.iter().chain(&target));
    if let Some(name) = letters.iter().find(|name| joints.index_of(name).is_some()) {
        return Err(Error::name(format!(
            "{name} is a variable of a joint, so a length or the target cannot use it."
        )));
    }
    let target = target
        .map(|own| pair(&own, |item| item.polynomial()))
        .transpose()?;
    let direction = direction
        .map(|own| pair(&own, |item| item.number()))
        .transpose()?;
    if direction
        .as_ref()
        .is_some_and(|own| own.iter().all(Zero::is_zero))
    {
        return Err(Error::math("The direction must not be the zero vector."));
    }
    let mut ring = with_variables(&joints, &letters);
    call.note(prose(
        "{} and {} are the cosine and sine of the angle at joint 1, and so on.",
        &[&symbol("c1"), &symbol("s1")],
    ));
    for Slide {
        segment,
        variable,
        ends,
    } in &slides
    {
        call.note(prose(
            "{} is the length of segment {}. The equations do not say that it lies between {} and {}.",
            &[&joints.variable(*variable), &(segment + 1).to_string(), &ends[0].text(), &ends[1].text()],
        ));
    }
    let hand = match &target {
        Some([x, y]) => [x.to_ring(&ring)?, y.to_ring(&ring)?],
        None => {
            let is_taken = letters.iter().any(|name| name == "a" || name == "b");
            let names = ["a".to_string(), "b".to_string()];
            ring = if is_taken {
                ring.extended(&names)
            } else {
                with_variables(&ring, &names)
            };
            let hand = match is_taken {
                true => [2, 1].map(|back| ring.variable(ring.arity() - back)),
                false => [variable(&ring, "a")?, variable(&ring, "b")?],
            };
            call.note(prose(
                "The equations put the hand at {}.",
                &[&show::tuple(&hand, ", ")],
            ));
            hand
        }
    };
    let arm = Arm::new(lengths, slides, direction, ring.budget())?;
    let mut ideal = arm.equations(&hand)?;
    if arm.allows_opposite() {
        call.note(
            "The direction has an irrational length, so the equations also allow its \
             opposite. The picture leaves that out.",
        );
    }
    let numeric_target = target
        .as_ref()
        .and_then(|[x, y]| Some([rational(x)?, rational(y)?]));
    if target.is_some() && numeric_target.is_none() {
        ideal = in_declared_ring(ideal, &call.ring)?;
    }
    let mut pose = None;
    if call.is_shown && ring.field().is_rationals() && letters.is_empty() {
        pose = arm.pose(&joints, numeric_target)?.map(wire_pose);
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

/// Moves the equations to the sheet's ring if that has just their variables, so that its order holds.
fn in_declared_ring(ideal: Ideal, ring: &Ring) -> Result<Ideal> {
    let names = ideal.ring().names();
    if names.len() == ring.arity() && names.iter().all(|name| ring.index_of(name).is_some()) {
        return Ok(ideal.to_ring(ring)?);
    }
    Ok(ideal)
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
        travel: pose.travel.map(|travel| wire::Travel {
            extents: travel.extents,
            centres: travel.centres,
            is_sampled: travel.is_sampled,
            is_in_reach: travel.is_in_reach,
        }),
    }
}
