//! `integer_program`: the reduction of a feasible point to the optimum, move by move.

use super::chart::tuple;
use super::region::Region;
use super::toric::{LARGEST_ENTRY, whole_matrix, whole_numbers};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object, Task};
use crate::limits::MAX_WHOLE;
use crate::show::{Answer, Blocks, StepLog, Written, counted, latex};
use crate::wire::{self, Block, TraceStep, Value};
use staircase_algebra::{Integer, Optimum, Ring};

pub fn integer_program(call: &mut Call, a: Argument, b: Argument, c: Argument) -> Result<Answer> {
    let matrix = whole_matrix(&a, 0)?;
    let right_side = whole_numbers(&b, 1 - MAX_WHOLE, MAX_WHOLE - 1)?;
    let costs = whole_numbers(&c, 0, LARGEST_ENTRY)?;
    check_length(&b, matrix.len(), "row")?;
    check_length(&c, matrix[0].len(), "column")?;
    let weights: Vec<i32> = costs.iter().map(|&cost| cost as i32).collect();
    let budget = call.ring.budget();
    let found = staircase_algebra::integer_program(&matrix, &right_side, &weights, budget)?;
    let Some(optimum) = found else {
        return Ok(infeasible(call));
    };
    let region = Region::new(&matrix, &right_side, &optimum);
    let steps = tell(&call.ring, &optimum, &costs, region.as_ref())?;
    call.explain("How it was found", &|blocks| {
        explain(blocks, &optimum, &costs);
        Ok(())
    });
    let point = tuple(&optimum.point);
    let cost = &optimum.cost;
    let shown = Written {
        text: format!("x = {point}, cost {cost}"),
        tex: format!("x = {point}{}{cost}", latex::words(", with cost ")).into(),
    };
    let coordinates = || optimum.point.iter().map(|&x| Integer::from(x));
    let value = Value::Optimum(wire::Optimum {
        feasible: true,
        cost: Some(cost.clone().into()),
        point: Some(coordinates().map(Into::into).collect()),
        steps: Some(steps),
    });
    let object = Object::List(
        '[',
        coordinates().map(|x| Object::Number(x.into())).collect(),
    );
    Ok(Answer::new(object, value, &shown).asking(Task::Number(cost.clone().into())))
}

fn check_length(list: &Argument, needed: usize, line: &str) -> Result<()> {
    let given = list.items().len();
    if given == needed {
        return Ok(());
    }
    let message = format!(
        "This list needs a number for each {line} of A. It has {given}, and A has {}.",
        counted(needed, line)
    );
    Err(Error::mismatch(message).at(list.place))
}

fn infeasible(call: &mut Call) -> Answer {
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "Hermite’s normal form gives a whole solution of $Ax = b$, if there is one. Its \
             coordinates are then made natural one at a time, each by a Gröbner basis that makes it \
             as large as the earlier ones allow. Here one of these stages fails.",
        );
        Ok(())
    });
    let words = "No natural numbers solve Ax = b.".to_string();
    let object = Object::Opaque("a program with no solution");
    Answer::new(object, Value::Optimum(wire::Optimum::default()), &words)
}

fn cost_of(point: &[i64], costs: &[i64]) -> Integer {
    let terms = point.iter().zip(costs);
    terms.map(|(&x, &cost)| Integer::from(x) * cost).sum()
}

/// Sets the monomial in x_1, x_2, ... with the positive entries of `sign` times a vector.
fn monomial(vector: &[i64], sign: i64) -> String {
    let mut tex = String::new();
    for (at, entry) in vector.iter().enumerate() {
        match sign * entry {
            ..=0 => {}
            1 => tex += &format!("x_{{{}}}", at + 1),
            power => tex += &format!("x_{{{}}}^{{{power}}}", at + 1),
        }
    }
    if tex.is_empty() { "1".into() } else { tex }
}

fn binomial(step: &[i64]) -> String {
    format!("{} - {}", monomial(step, 1), monomial(step, -1))
}

fn tell(
    ring: &Ring,
    optimum: &Optimum,
    costs: &[i64],
    region: Option<&Region>,
) -> Result<Vec<TraceStep>> {
    let mut point = optimum.start.clone();
    let opening = format!(
        "The point ${}$ is feasible. It stands for the monomial ${}$.",
        tuple(&point),
        monomial(&point, 1)
    );
    let mut stops = vec![(opening, point.clone())];
    for (step, times) in &optimum.steps {
        point
            .iter_mut()
            .zip(step)
            .for_each(|(x, u)| *x -= times * u);
        let how_often = match times {
            1 => "once".into(),
            2 => "twice".into(),
            _ => format!("{times} times"),
        };
        let summary = format!(
            "Division by ${}$ trades ${}$ for ${}$, {how_often}.",
            binomial(step),
            monomial(step, 1),
            monomial(step, -1)
        );
        stops.push((summary, point.clone()));
    }
    if point != optimum.point {
        let summary = "Further moves, too many to show, lead to this point.";
        stops.push((summary.into(), optimum.point.clone()));
    }
    let path: Vec<Vec<i64>> = stops.iter().map(|(_, point)| point.clone()).collect();
    let closing = "No leading term divides the monomial, so no feasible point is cheaper.";
    stops.push((closing.into(), optimum.point.clone()));

    let mut log = StepLog::new("toric_ideal");
    let mut steps = Vec::new();
    for (at, (summary, _)) in stops.into_iter().enumerate() {
        let so_far = &path[..path.len().min(at + 1)];
        steps.push(log.step(ring, summary, &|blocks| {
            show_path(blocks, so_far, costs);
            if let Some(region) = region {
                let mut chart = region.chart(so_far);
                chart.blocks = std::mem::take(&mut blocks.all);
                blocks.all.push(Block::Chart(chart));
            }
            Ok(())
        })?);
    }
    Ok(steps)
}

/// Lists the last few points with their costs.
fn show_path(blocks: &mut Blocks, path: &[Vec<i64>], costs: &[i64]) {
    const MOST_POINTS_LISTED: usize = 8;
    let last = &path[path.len().saturating_sub(MOST_POINTS_LISTED)..];
    let row = |x: &Vec<i64>| {
        vec![
            format!("${}$", tuple(x)),
            format!("${}$", cost_of(x, costs)),
        ]
    };
    let rows = last.iter().map(row).collect();
    blocks.table(&["Point", "Cost"], rows, vec![last.len() - 1]);
}

fn explain(blocks: &mut Blocks, optimum: &Optimum, costs: &[i64]) {
    blocks.prose(
        "Two points solve the same equations just when the difference of their monomials is in the \
         toric ideal of $A$. Order the monomials by cost, and then by grevlex. The remainder of any \
         feasible monomial by the Gröbner basis is then the cheapest one.",
    );
    let mut rows = vec![Vec::new(); optimum.moves.len()];
    for (row, step) in rows
        .iter_mut()
        .zip(&optimum.moves)
        .take(Blocks::MAX_TABLE_ROWS)
    {
        *row = vec![
            format!("${}$", binomial(step)),
            format!("${}$", cost_of(step, costs)),
        ];
    }
    if !rows.is_empty() {
        blocks.table(&["Gröbner basis", "Cost saved"], rows, Vec::new());
    }
}
