//! The tries at an exercise.

use super::log::SHOW;
use super::reading;
use crate::error::{Error, Result};
use crate::eval::{Task, World};
use crate::ops::exercises::verdict::{judge, point};
use crate::show::{Part, Prose, Written, factorization, prose, tuple};
use crate::wire::{AttemptReply, AttemptRequest, Exercise, Progress, Try};
use staircase_algebra::internal::judge::answers::points_in_field;
use staircase_algebra::{Polynomial, Ring, factor, remainder};

/// Only the latest tries are kept, so that a link stays short.
const MOST_TRIES: usize = 20;

/// The exercise stands under `sheet_ring`.
pub fn attempt(
    task: &Task,
    sheet_ring: &Ring,
    world: World,
    request: &AttemptRequest,
) -> Result<AttemptReply> {
    let ring = task.ring().unwrap_or(sheet_ring);
    let read = |typed: &str| reading::read(typed, ring, sheet_ring.names(), world);
    if let Some(typed) = &request.preview {
        return Ok(AttemptReply::Preview {
            latex: reading::typeset(&read(typed)?),
        });
    }
    let tried = |typed: &String| {
        let expr = read(typed)?;
        let verdict = judge(task, &reading::reply(&expr, ring, world)?, sheet_ring)?;
        Ok::<_, Error>(Try {
            typed: typed.clone(),
            latex: reading::typeset(&expr),
            right: verdict.reason.is_none(),
            sentence: verdict.sentence.marked,
        })
    };
    let mut moves: Vec<String> = request.moves.iter().chain(&request.play).cloned().collect();
    let is_shown = moves.iter().any(|entry| entry == SHOW);
    moves.retain(|entry| entry != SHOW);
    moves.drain(..moves.len().saturating_sub(MOST_TRIES));
    let mut tries = Vec::new();
    for typed in &moves {
        match tried(typed) {
            Ok(judged) => tries.push(judged),
            Err(error) if error.out_of_time || Some(typed) == request.play.as_ref() => {
                return Err(error);
            }
            // The question has been edited since, and this is no answer to it.
            Err(_) => {}
        }
    }
    let is_solved = !is_shown && tries.iter().any(|judged| judged.right);
    moves.extend(is_shown.then(|| SHOW.into()));
    Ok(AttemptReply::Exercise(Exercise {
        progress: Progress { moves, is_solved },
        tries,
        shown: is_shown
            .then(|| solution(task))
            .transpose()?
            .map(|shown| shown.marked),
    }))
}

/// Gives a right answer.
fn solution(task: &Task) -> Result<Prose> {
    let listed = |list: &[Polynomial]| {
        let written: Vec<Written> = list.iter().map(Written::from).collect();
        if list.is_empty() {
            "0".into()
        } else {
            Prose::list(&written)
        }
    };
    let answer = match task {
        Task::Number(number) => Written::from(number).as_prose(),
        Task::Truth(truth) => if *truth { "yes" } else { "no" }.into(),
        Task::Expression(f) => Written::from(f).as_prose(),
        Task::Generators(ideal) | Task::Basis(ideal, _) => listed(ideal.basis()?),
        Task::Remainder { dividend, divisors } => listed(&[remainder(dividend, divisors)?]),
        Task::Factors(f) => factorization(f.ring(), &factor(f)?).as_prose(),
        Task::Parametrization(map) => tuple(map.coordinates(), ", ").as_prose(),
        Task::Solutions(_, 0) => "none".into(),
        Task::Solutions(system, _) => {
            let points = points_in_field(system)?;
            let written: Vec<Written> =
                points.iter().map(|own| point(own, system.ring())).collect();
            Prose::list(&written)
        }
    };
    Ok(prose("A right answer is {}.", &[&answer]))
}
