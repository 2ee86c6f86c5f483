//! What is said about an envelope.

use crate::error::Result;
use crate::eval::Call;
use crate::ops::explain::{WORK_FOR_A_TABLE, show_elimination, variable_names};
use crate::show::{Blocks, declaration, inline};
use crate::wire::Extent;
use staircase_algebra::Ideal;
use staircase_algebra::internal::{FieldInternals, IdealInternals};
use staircase_geometry::Family;

/// Tells why an envelope is nothing, or everything, or has no real points.
pub fn degenerate_note(envelope: &Ideal, extent: Option<Extent>) -> Result<Option<&'static str>> {
    Ok(if envelope.is_unit()? {
        Some(
            "There is no envelope: even over the complex numbers, no \
             member of the family meets its neighbours.",
        )
    } else if envelope.is_zero() {
        Some(
            "The elimination leaves no equation, so the result is the whole plane. \
             That happens when the family's equation has a repeated factor, \
             or does not depend on the parameter.",
        )
    } else if extent == Some(Extent::Empty) {
        Some(
            "Neighbouring members of the family meet only at complex points, so there is \
             nothing real to draw.",
        )
    } else {
        None
    })
}

/// Adds the elimination, and what the Extension Theorem says of it. `key` spells out the family.
pub fn explain(call: &mut Call, key: &str, family: &Family) {
    let sheet_ring = call.sheet_ring.clone();
    let written = call.memo(
        format!("elimination under {} of {key}", declaration(&sheet_ring)),
        || {
            let mut blocks = Blocks::new(&sheet_ring);
            let field = sheet_ring.field();
            let budget = sheet_ring.budget();
            field.aside(0.3, &mut || {
                let shown = budget.within(2 * WORK_FOR_A_TABLE, || {
                    show_elimination(&mut blocks, "I", &family.critical, &family.parameters)?;
                    Ok(show_extension(&mut blocks, family)?)
                })?;
                if shown.is_none() {
                    blocks.prose("The rest of the elimination is too large to show.");
                }
                Ok(())
            });
            Ok(blocks.all)
        },
    );
    call.explain("Show the elimination", &|blocks| {
        blocks.all = written.clone()?.to_vec();
        Ok(())
    });
}

fn show_extension(blocks: &mut Blocks, family: &Family) -> Result<()> {
    let (first, others) = family.parameters.split_at(1);
    let ideal = if others.is_empty() {
        family.critical.clone()
    } else {
        family.critical.eliminate(others)?
    };
    let extension = ideal.extension(first[0])?;
    if extension.leading_coefficients.is_empty() {
        return Ok(());
    }
    let t = variable_names(ideal.ring(), first);
    let opening =
        format!("By the Extension Theorem, a point of the envelope has a complex value of {t}");
    blocks.prose(if extension.obstruction.is_unit()? {
        format!(
            "{opening}, since the leading coefficients \
             in {t} never all vanish there."
        )
    } else {
        format!(
            "{opening}, unless the leading coefficients in {t} all \
             vanish there: at the zeros of {}.",
            inline(&extension.obstruction)
        )
    });
    blocks.prose(
        "The theorem does not say that the value is real. \
         That is tested apart, and what fails the test is dashed.",
    );
    Ok(())
}
