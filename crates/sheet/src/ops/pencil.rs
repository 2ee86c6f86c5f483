//! How a parametrization was found, and the curves that sweep it out.

use crate::error::Result;
use crate::show::{Blocks, Show, inline, tuple};
use staircase_algebra::{
    Fraction, Parametrization, ParametrizationStep, Polynomial, Ring, irreducible_factors,
};

/// The members of a pencil for these values of the parameter are drawn.
const VALUES: [&str; 4] = ["-1.5", "-0.5", "0.25", "1.25"];

pub fn show_steps(blocks: &mut Blocks, found: &Parametrization, ring: &Ring) {
    let point = |coordinates| inline(&tuple(&ring.constants(coordinates), ", "));
    for step in &found.steps {
        blocks.prose(match step {
            ParametrizationStep::Solved { variable, value } => {
                format!("An equation is solved for one variable: ${} = {}$.", ring.variable(*variable).tex(), value.tex())
            }
            ParametrizationStep::Lines { equation, centre } => format!(
                "The equation ${} = 0$ has degree {}, and the point {} has multiplicity {}. So each \
                 line through that point meets the variety just once more, and the direction of \
                 the line fixes where.",
                equation.tex(),
                equation.degree(),
                point(centre),
                equation.degree() - 1
            ),
            ParametrizationStep::ParallelLines { equation, direction } => format!(
                "Each line with the direction {} meets ${} = 0$ in just one finite point.",
                point(direction),
                equation.tex()
            ),
            ParametrizationStep::Adjoints { equation, pencil } => format!(
                "The curve ${} = 0$ has genus 0. The adjoint curves ${} = t\\left({}\\right)$ pass \
                 through its singular points, and meet it in just one point that moves with $t$.",
                equation.tex(),
                pencil[0].tex(),
                pencil[1].tex()
            ),
            ParametrizationStep::Slices { equation, variable } => format!(
                "In ${} = 0$ the variable {} becomes a parameter, and each slice is treated alone.",
                equation.tex(),
                inline(&ring.variable(*variable))
            ),
        });
    }
    blocks.prose("The variables that are left free are the parameters. The result was checked by substitution.");
}

/// Gives the equation of the member that passes through the point for the parameter, which is the
/// third variable of `space`.
fn member(found: &Parametrization, space: &Ring) -> Result<Option<Polynomial>> {
    let constant = |a: &staircase_algebra::Scalar| Fraction::from(space.constant(a.clone()));
    let mut offsets = Vec::new();
    let mut point = Vec::new();
    for (x, value) in found.coordinates.iter().enumerate() {
        let value = Fraction::new(
            value.numerator().to_ring(space)?,
            value.denominator().to_ring(space)?,
        )?;
        offsets.push(Fraction::from(space.variable(x)).add(&value.neg())?);
        point.push(value);
    }
    let direction = match &found.steps[..] {
        [ParametrizationStep::Lines { centre, .. }] => [
            point[0].add(&constant(&centre[0]).neg())?,
            point[1].add(&constant(&centre[1]).neg())?,
        ],
        [ParametrizationStep::ParallelLines { direction, .. }] => {
            [constant(&direction[0]), constant(&direction[1])]
        }
        [ParametrizationStep::Adjoints { pencil, .. }] => {
            let moving = space.variable(2).mul(&pencil[1].to_ring(space)?)?;
            return Ok(Some(pencil[0].to_ring(space)?.sub(&moving)?));
        }
        _ => return Ok(None),
    };
    let line = offsets[0]
        .mul(&direction[1])?
        .add(&offsets[1].mul(&direction[0])?.neg())?;
    let mut factors = irreducible_factors(line.numerator())?.into_iter();
    Ok(factors.find(|factor| factor.uses(0) || factor.uses(1)))
}

/// Draws a plane curve with some members of its pencil, and offers a sheet in which one moves.
pub fn draw_pencil(blocks: &mut Blocks, found: &Parametrization, plane: &Ring) -> Result<()> {
    let ([t], true) = (
        found.parameters.names(),
        plane.arity() == 2 && plane.field().is_rationals(),
    ) else {
        return Ok(());
    };
    let space = plane.extended(&[t]);
    let equation = match found.steps.last() {
        Some(
            ParametrizationStep::Lines { equation, .. }
            | ParametrizationStep::ParallelLines { equation, .. }
            | ParametrizationStep::Adjoints { equation, .. },
        ) => equation,
        _ => return Ok(()),
    };
    let Some(member) = member(found, &space)? else {
        return Ok(());
    };
    let point = tuple(&found.coordinates, ", ").text;
    let mut drawn = vec![equation.text()];
    drawn.extend(VALUES.map(|value| format!("[{member} for {t} in [{value}]]")));
    drawn.push(format!("labels = [curve, {}]", VALUES.join(", ")));
    let caption = format!(
        "The members of the pencil ${} = 0$ are labelled with ${t}$. Each meets the curve in one point that moves.",
        member.tex()
    );
    blocks.labelled_plot(&caption, plane, &drawn);
    let lines = format!("{t} = slider(-3, 3, at = 1/4)\nplot({equation}, {member}, {point})");
    blocks.sheet("Sweep out the curve with a slider", plane, &lines);
    Ok(())
}
