//! `real_dim`: the dimension of what a picture shows.

use crate::error::{Error, Result};
use crate::eval::{Argument, Call};
use crate::show::{Answer, inline};
use staircase_geometry::internal::numbers::is_rational;
use staircase_geometry::internal::real_dimension::{Finding, examine};

pub fn real_dim(call: &mut Call, equations: Argument) -> Result<Answer> {
    let ideal = equations.ideal()?;
    let field = call.ring.field();
    if field.characteristic() > 0 || !ideal.generators().iter().all(is_rational) {
        let message = "The real dimension needs equations with rational coefficients.";
        return Err(Error::unsupported(message).at(equations.place));
    }
    let ideal = ideal.to_ring(&call.ring.with_field(field.prime_field()))?;
    let findings = examine(&ideal).map_err(|error| Error::from(error).at(equations.place))?;
    let real = findings.iter().filter(|own| own.has_smooth_real_point);
    let dimension = real.map(|own| own.dimension).max();
    let complex = findings.iter().map(|own| own.dimension).max();
    match (dimension, complex) {
        (None, Some(complex)) => call.note(format!(
            "There is no real point. Over the complex numbers the dimension is {complex}."
        )),
        (None, None) => call.note("There is no point, even over the complex numbers."),
        (Some(real), Some(complex)) if real < complex => {
            call.note(format!(
                "Over the complex numbers the dimension is {complex}."
            ));
        }
        _ => {}
    }
    call.explain("How it was found", &|blocks| {
        if findings.is_empty() {
            return Ok(());
        }
        blocks.prose(
            "An irreducible variety with a smooth real point has the same dimension over the real \
             numbers as over the complex ones. Without one, its real points are all singular, so its \
             singular points are examined in turn.",
        );
        let decides = |&at: &usize| findings[at].has_smooth_real_point && Some(findings[at].dimension) == dimension;
        blocks.table(
            &["", "Ideal", "Complex dimension", "Smooth real point"],
            findings.iter().map(row).collect(),
            (0..findings.len()).filter(decides).collect(),
        );
        Ok(())
    });
    Ok(Answer::integer(dimension.map_or(-1, |own| own as i64)))
}

fn row(finding: &Finding) -> Vec<String> {
    vec![
        if finding.is_singular_part {
            "Singular points"
        } else {
            "Component"
        }
        .into(),
        inline(&finding.prime),
        finding.dimension.to_string(),
        if finding.has_smooth_real_point {
            "yes"
        } else {
            "no"
        }
        .into(),
    ]
}
