//! `walk`: a change of order, told wall by wall.

use super::{chart::tuple, fan_picture, fans::show_basis};
use crate::error::Result;
use crate::eval::{Call, Object, Task};
use crate::show::{Answer, Blocks, StepLog, inline, strings};
use crate::wire::{Block, Value};
use staircase_algebra::textbook::Variant;
use staircase_algebra::{Ideal, Ring, Walk};

/// Each step has its own picture, so a longer walk is told without them.
const MOST_CONES_DRAWN: usize = 100;

pub fn walk(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let ring = ideal.ring();
    let walk = ideal.walk()?;
    let mut log = StepLog::new("groebner");
    let mut steps = Vec::new();
    let opening = format!(
        "The walk starts from the grevlex basis at the weights ${}$, and heads straight for ${}$.",
        tuple(&vec![1; ring.arity()]),
        tuple(&walk.target)
    );
    steps.push(log.step(ring, opening, &|blocks| {
        beside_picture(blocks, ring, &walk, 0, &|blocks| {
            show_basis(blocks, &walk.cones[0].basis);
        })
    })?);
    for (at, crossing) in walk.crossings.iter().enumerate() {
        let summary = format!(
            "At the weights ${}$ the path meets a wall, where a leading term ties with a term \
             that the ring’s order prefers.",
            tuple(&crossing.weights)
        );
        steps.push(log.step(ring, summary, &|blocks| {
            beside_picture(blocks, ring, &walk, at + 1, &|blocks| {
                blocks.prose(format!(
                    "The terms of greatest weight are {}. Beyond the wall their reduced basis is \
                     {}. Subtracting from each its remainder by the old basis, and reducing, gives \
                     the new basis.",
                    inline(&crossing.initial_forms),
                    inline(&crossing.converted)
                ));
                show_basis(blocks, &walk.cones[at + 1].basis);
            })
        })?);
    }
    let closing = "No wall is left: the ring’s order picks the same leading terms. So this is its \
                   reduced basis.";
    steps.push(log.step(ring, closing.into(), &|blocks| {
        beside_picture(blocks, ring, &walk, walk.cones.len(), &|_| {})
    })?);
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "At weights on a wall, the terms of greatest weight of a Gröbner basis generate the \
             same ideal from either side. Buchberger’s algorithm runs only on those short \
             polynomials, and a division lifts its result to the whole ideal. Ties between weights \
             are broken by the ring’s order.",
        );
        Ok(())
    });
    let reduced = walk.basis(ring)?;
    let value = Value::Trace {
        reduced: strings(&reduced),
        steps,
    };
    let object = Object::Ideal(Ideal::new(ring, reduced.clone()));
    let task = Task::Basis(ideal.clone(), Variant::Plain);
    Ok(Answer::new(object, value, &reduced).asking(task))
}

/// Writes a step beside the path so far. Step 0 is the start, and each later one adds a crossing,
/// until the last adds the target.
fn beside_picture(
    blocks: &mut Blocks,
    ring: &Ring,
    walk: &Walk,
    step: usize,
    write: &dyn Fn(&mut Blocks),
) -> Result<()> {
    let entered = &walk.cones[..walk.cones.len().min(step + 1)];
    let is_short = walk.cones.len() <= MOST_CONES_DRAWN;
    let Some(mut chart) = is_short
        .then(|| fan_picture::chart(ring, entered))
        .flatten()
    else {
        write(blocks);
        return Ok(());
    };
    let start = vec![1; ring.arity()];
    let walls = walk.crossings.iter().map(|crossing| &crossing.weights);
    let stops = [&start].into_iter().chain(walls).chain([&walk.target]);
    let stops = stops.take(step + 1);
    chart.path = stops.map(|ray| fan_picture::place_of_ray(ray)).collect();
    chart.dots = vec![fan_picture::place_of_ray(&walk.target)];
    chart.current = Some(entered.len() - 1);
    let mut beside = Blocks::new(ring);
    write(&mut beside);
    if step == 0 {
        beside.prose(fan_picture::caption(ring));
    }
    chart.blocks = beside.all;
    blocks.all.push(Block::Chart(chart));
    Ok(())
}
