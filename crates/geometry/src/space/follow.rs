//! The common zeros of some polynomials: step along the tangent, then come back to the curve by
//! Newton's method.

use super::{
    STEP, Terms, Vector, along, distance, dot, exit, is_inside, length, power_product, value,
};
use alloc::{vec, vec::Vec};
use staircase_algebra::{Budget, Result};

/// Steps shrink towards a singular point, and the path ends when they are this short.
const LEAST_STEP: f64 = 1e-5;
const MOST_STEPS: usize = 5000;
/// This is the cosine of the sharpest turn in one step.
const STRAIGHT: f64 = 0.99;
/// A seed this near a path is on it.
const ON_PATH: f64 = 1e-3;

/// Gives the paths through the seeds, and the seeds that lie on none. The equations must generate
/// the ideal of the curve, so that their gradients give its tangent wherever it is smooth.
pub fn follow(
    equations: &[Terms],
    seeds: &[Vector],
    budget: &Budget,
) -> Result<(Vec<Vec<Vector>>, Vec<Vector>)> {
    let mut paths: Vec<Vec<Vector>> = Vec::new();
    let mut stuck = Vec::new();
    for &seed in seeds.iter().filter(|&&seed| is_inside(seed)) {
        if is_on(&paths, seed, ON_PATH) {
            continue;
        }
        let mut path = vec![seed];
        if let Some(forwards) = tangent(equations, seed)
            && !extend(&mut path, equations, forwards, budget)?
        {
            path.reverse();
            extend(&mut path, equations, forwards.map(|c| -c), budget)?;
        }
        let only_touches_cube = seed.iter().any(|c| c.abs() > 1.0 - ON_PATH);
        if path.iter().any(|&p| distance(p, seed) > ON_PATH) {
            paths.push(path);
        } else if !only_touches_cube && stuck.iter().all(|&other| distance(other, seed) > ON_PATH) {
            stuck.push(seed);
        }
    }
    stuck.retain(|&seed| !is_on(&paths, seed, STEP));
    Ok((paths, stuck))
}

/// Goes on from the end of a path until it leaves the cube, sticks, or closes. Answers whether it
/// closed.
fn extend(
    path: &mut Vec<Vector>,
    equations: &[Terms],
    mut heading: Vector,
    budget: &Budget,
) -> Result<bool> {
    let start = path[path.len() - 1];
    let first_heading = heading;
    let mut here = start;
    let mut step = STEP / 16.0;
    for _ in 0..MOST_STEPS {
        budget.spend(100 * equations.iter().map(Vec::len).sum::<usize>())?;
        let guess = along(here, step, heading);
        let next =
            corrected(equations, guess, heading).filter(|&p| distance(p, guess) < step / 8.0);
        let turn = next
            .and_then(|p| tangent(equations, p))
            .filter(|&t| dot(t, heading).abs() > STRAIGHT);
        let (Some(next), Some(turn)) = (next, turn) else {
            step /= 2.0;
            if step < LEAST_STEP {
                break;
            }
            continue;
        };
        if !is_inside(next) {
            path.push(exit(here, next));
            break;
        }
        if here != start
            && dot(heading, first_heading) > STRAIGHT * STRAIGHT
            && off_segment(start, here, next) < step / 16.0
        {
            path.push(start);
            return Ok(true);
        }
        path.push(next);
        here = next;
        step = STEP.min(1.5 * step);
        heading = turn.map(|c| c * dot(turn, heading).signum());
    }
    Ok(false)
}

fn gradient(f: &Terms, p: Vector) -> Vector {
    let mut sum = [0.0; 3];
    for &(c, exponents) in f {
        for x in (0..3).filter(|&x| exponents[x] > 0) {
            let mut lowered = exponents;
            lowered[x] -= 1;
            sum[x] += c * f64::from(exponents[x]) * power_product(p, lowered);
        }
    }
    sum
}

fn cross(a: Vector, b: Vector) -> Vector {
    [
        a[1] * b[2] - a[2] * b[1],
        a[2] * b[0] - a[0] * b[2],
        a[0] * b[1] - a[1] * b[0],
    ]
}

/// Gives a unit vector across the two most independent gradients.
fn tangent(equations: &[Terms], p: Vector) -> Option<Vector> {
    let mut best = [0.0; 3];
    let gradients: Vec<Vector> = equations.iter().map(|f| gradient(f, p)).collect();
    for (i, &a) in gradients.iter().enumerate() {
        for across in gradients[..i].iter().map(|&b| cross(a, b)) {
            if length(across) > length(best) {
                best = across;
            }
        }
    }
    (length(best) > 1e-14).then(|| best.map(|c| c / length(best)))
}

/// Finds the point of the curve near `p` in the plane across `heading`. The method is Gauss-Newton,
/// solved by Cramer's rule.
fn corrected(equations: &[Terms], mut p: Vector, heading: Vector) -> Option<Vector> {
    for _ in 0..8 {
        let mut rows = [[0.0; 3]; 3];
        let mut right = [0.0; 3];
        for f in equations {
            let slope = gradient(f, p);
            rows = [0, 1, 2].map(|x| along(rows[x], slope[x], slope));
            right = along(right, -value(f, p), slope);
        }
        let weight = rows[0][0] + rows[1][1] + rows[2][2];
        let [a, b, c] = [0, 1, 2].map(|x| along(rows[x], weight * heading[x], heading));
        let shift = [cross(b, c), cross(c, a), cross(a, b)]
            .map(|minors| dot(right, minors) / dot(a, cross(b, c)));
        p = along(p, 1.0, shift);
        if length(shift) < LEAST_STEP / 1000.0 {
            return Some(p);
        }
    }
    None
}

fn is_on(paths: &[Vec<Vector>], p: Vector, within: f64) -> bool {
    paths.iter().any(|path| {
        path.windows(2)
            .any(|ends| off_segment(p, ends[0], ends[1]) < within)
    })
}

fn off_segment(p: Vector, a: Vector, b: Vector) -> f64 {
    let side = along(b, -1.0, a);
    let share = dot(along(p, -1.0, a), side) / dot(side, side).max(f64::MIN_POSITIVE);
    distance(p, along(a, share.clamp(0.0, 1.0), side))
}
