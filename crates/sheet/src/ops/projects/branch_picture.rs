//! Drawing the real branches over their curve. The curve is exact, and the branches are numerical.

use crate::error::Result;
use crate::show::{Blocks, Show};
use staircase_algebra::curves::Branch;
use staircase_algebra::internal::real::rational_to_f64;
use staircase_algebra::solve::real_points;
use staircase_algebra::{Ideal, Polynomial, Scalar};

/// The window reaches at most this far from the point.
const WIDEST_REACH: f64 = 1.5;
/// It reaches this much further than the series are likely to converge.
const MARGIN: f64 = 1.5;

/// These are the terms of a polynomial in t, ascending: each exponent with its coefficient.
type Terms = Vec<(i32, f64)>;

pub fn draw(
    blocks: &mut Blocks,
    f: &Polynomial,
    point: &[Scalar; 2],
    branches: &[Branch],
) -> Result<()> {
    let mut paths: Vec<[Terms; 2]> = Vec::new();
    let mut labels = vec!["\"the curve\"".to_string()];
    for (at, branch) in branches.iter().enumerate() {
        for root in real_generators(branch)? {
            paths.push([real_terms(&branch.x, root)?, real_terms(&branch.y, root)?]);
            labels.push(match branch.conjugates {
                1 => format!("\"series {}\"", at + 1),
                _ => format!("\"series {} ({root:.2})\"", at + 1),
            });
        }
    }
    let reaches = paths.iter().map(|path| MARGIN * trusted_distance(path));
    let reach = reaches
        .reduce(f64::max)
        .map_or(WIDEST_REACH, |far| far.min(WIDEST_REACH));

    let ring = f.ring();
    let larger = ring.extended(&["t"]);
    let t = &larger.names()[2];
    let centre = ring.constants(point);
    let mut arguments = vec![f.text()];
    for path in &paths {
        // Each path is rescaled so that it leaves the window as t runs from -1 to 1.
        let scale = parameter_at(path, MARGIN * reach);
        let coordinate = |axis: usize| {
            let term =
                |&(k, c): &(i32, f64)| format!(" + ({}) {t}^{k}", (c * scale.powi(k)) as f32);
            centre[axis].text() + &path[axis].iter().map(term).collect::<String>()
        };
        if path
            .iter()
            .flatten()
            .any(|(k, c)| !((c * scale.powi(*k)) as f32).is_finite())
        {
            return Ok(());
        }
        arguments.push(format!("({}, {})", coordinate(0), coordinate(1)));
    }
    for (name, middle) in ring.names().iter().zip(&centre) {
        let reach = reach as f32;
        arguments.push(format!(
            "{name} = ({middle} - {reach})..({middle} + {reach})"
        ));
    }
    let caption = if paths.is_empty() {
        "No branch is real, so the point is isolated among the real points of the curve."
    } else {
        arguments.push(format!("{t} = -1..1"));
        arguments.push(format!("labels = [{}]", labels.join(", ")));
        "Each real branch follows the curve near the point. Further out, the terms that were cut \
         off begin to matter."
    };
    let has_roots = labels.iter().any(|label| label.contains('('));
    let roots = " A number in brackets is the root at which a series is taken.";
    let caption = [caption, if has_roots { roots } else { "" }].concat();
    blocks.labelled_plot(&caption, &larger, &arguments);
    Ok(())
}

/// Returns the real values of the generator of a branch's field. Over QQ any one number will do.
fn real_generators(branch: &Branch) -> Result<Vec<f64>> {
    let Some(minimal) = branch.x.field().minimal_polynomial() else {
        return Ok(vec![0.0]);
    };
    Ok(real_points(&Ideal::new(minimal.ring(), vec![minimal.clone()]))?.concat())
}

fn real_terms(series: &Polynomial, generator: f64) -> Result<Terms> {
    let value = |a: &Scalar| a.as_rational().map(rational_to_f64);
    let mut terms = Terms::new();
    for term in series.terms().iter().rev() {
        let mut coefficient = value(&term.coefficient).unwrap_or(0.0);
        if term.coefficient.as_rational().is_none() {
            for part in series
                .field()
                .to_fraction(&term.coefficient)?
                .numerator()
                .terms()
            {
                let power = generator.powi(part.monomial.degree() as i32);
                coefficient += value(&part.coefficient).unwrap_or(0.0) * power;
            }
        }
        terms.push((term.monomial.degree() as i32, coefficient));
    }
    Ok(terms)
}

/// Estimates how far from the point the series holds: until its last term is as large as its first.
fn trusted_distance(path: &[Terms; 2]) -> f64 {
    let [(low, first), .., (high, last)] = path[1][..] else {
        return f64::INFINITY;
    };
    let t = (first / last).abs().powf(1.0 / f64::from(high - low));
    let leading = path.iter().filter_map(|terms| terms.first());
    leading
        .map(|&(k, c)| (c * t.powi(k)).abs())
        .fold(0.0, f64::max)
}

/// Returns the least parameter at which the first term of a coordinate reaches a distance.
fn parameter_at(path: &[Terms; 2], distance: f64) -> f64 {
    let leading = path.iter().filter_map(|terms| terms.first());
    let solved = leading.map(|&(k, c)| (distance / c.abs()).powf(1.0 / f64::from(k)));
    solved.fold(f64::INFINITY, f64::min)
}
