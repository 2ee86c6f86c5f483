//! `genus`, as a sum over the singular points.

use super::plane::{adjoined, in_plane};
use crate::error::{Error, Result};
use crate::eval::{Argument, Call};
use crate::show::{Answer, Blocks, Prose, Show, latex, prose};
use staircase_algebra::curves::{self, Genus, SingularPoint};
use staircase_algebra::internal::Draws;
use staircase_algebra::solve::real_points;
use staircase_algebra::{self as algebra, Field, Fraction, Ideal, Polynomial};

pub fn genus(call: &mut Call, argument: Argument) -> Result<Answer> {
    let mut f = affine_curve(call, &argument).map_err(|error| error.at(argument.place))?;
    let found = match curves::genus(&f) {
        Err(algebra::Error::Unsupported(_))
            if f.field().characteristic() == 0 && f.field().has_parameters() =>
        {
            f = with_values_for_parameters(call, &f)?;
            curves::genus(&f)?
        }
        outcome => outcome?,
    };
    call.illustrate("The sum over the singular points", &|blocks| {
        show_sum(blocks, &f, &found)
    });
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "The singular points are the common zeros of the homogenized polynomial and its \
             partial derivatives, over the algebraic closure. Each is blown up, and so is every \
             singular point that then appears, until the curve is smooth. A point of multiplicity \
             $m$ on the way adds $m(m - 1)/2$ to $\\delta$.",
        );
        blocks.plot(
            "The real affine points of the curve.",
            f.ring(),
            &[f.text()],
        );
        Ok(())
    });
    Ok(Answer::integer(found.genus))
}

/// Reads the curve. A form in three variables is taken in the chart where the last is 1.
fn affine_curve(call: &mut Call, argument: &Argument) -> Result<Polynomial> {
    let f = argument.polynomial()?;
    if let [_, _, last] = f.variables()[..]
        && f.is_homogeneous()
    {
        let chart = f.specialize(last, &f.field().one())?;
        if chart.degree() < f.degree() {
            return Err(Error::math(format!(
                "The genus is defined for an irreducible curve. This one has the factor {}.",
                f.ring().names()[last]
            )));
        }
        call.note(prose(
            "The form is read as a projective curve. Its points at infinity are those with {} = 0.",
            &[&f.ring().variable(last)],
        ));
        return in_plane(&chart);
    }
    in_plane(&f)
}

/// Replaces the parameters by random numbers, and says so.
fn with_values_for_parameters(call: &mut Call, f: &Polynomial) -> Result<Polynomial> {
    let plane = f.ring().with_field(f.field().prime_field());
    let mut draws = Draws::new(1, 0);
    let mut values = Vec::new();
    let mut equations = Vec::new();
    for at in 0..f.field().names().len() {
        let value = plane.integer(draws.integer(1_000, 9_999));
        let parameter = f.ring().constant(f.field().generator(at)?);
        equations.push(prose("{} = {}", &[&parameter, &value]));
        values.push(Fraction::from(value));
    }
    call.note(prose(
        "Probable, not proved: this is the genus for {}, a random choice. Some singular points \
         need roots that a field with parameters lacks.",
        &[&Prose::list(&equations)],
    ));
    let variables: Vec<Fraction> = plane.variables().into_iter().map(Fraction::from).collect();
    let special = f.compose_fractions(&plane, &variables, &values)?;
    Ok(special.numerator().clone())
}

fn show_sum(blocks: &mut Blocks, f: &Polynomial, found: &Genus) -> Result<()> {
    let degree = f.degree();
    let mut sum = format!("g = \\frac{{({degree} - 1)({degree} - 2)}}{{2}}");
    let mut rows = Vec::new();
    for point in &found.points {
        let delta = point.singularity.delta();
        sum += &match point.conjugates {
            1 => format!(" - {delta}"),
            count => format!(" - {count} \\cdot {delta}"),
        };
        rows.push(vec![
            place(point, f.field()),
            delta.to_string(),
            how_many(point, f.field())?,
            multiplicities(&point.singularity.multiplicities),
            point.singularity.branches.to_string(),
        ]);
    }
    blocks.prose(if rows.is_empty() {
        format!("The curve has degree {degree}, and no singular point, even at infinity.")
    } else {
        format!(
            "A smooth curve of degree {degree} has genus {}. Each singular point lowers that by \
             its $\\delta$.",
            found.arithmetic
        )
    });
    blocks.math(format!("{sum} = {}", found.genus));
    if !rows.is_empty() {
        let head = [
            "Point",
            "$\\delta$",
            "How many",
            "Multiplicities",
            "Branches",
        ];
        blocks.table(&head, rows, Vec::new());
    }
    Ok(())
}

fn place(point: &SingularPoint, own: &Field) -> String {
    let [x, y, z] = &point.coordinates;
    let mut place = if z.is_zero() {
        format!("${{({} : {} : 0)}}$ at infinity", x.tex(), y.tex())
    } else {
        format!(
            "${}$",
            latex::bracketed(latex::joined(&point.coordinates[..2]))
        )
    };
    if let Some(minimal) = adjoined(z.field(), own) {
        place += &format!(", where ${}\\;{{=}}\\;0$", minimal.tex());
    }
    place
}

/// Counts the conjugate points, and over QQ the real ones among them.
fn how_many(point: &SingularPoint, own: &Field) -> Result<String> {
    let count = point.conjugates;
    let minimal = adjoined(point.coordinates[0].field(), own);
    let Some(minimal) = minimal.filter(|_| own.is_rationals()) else {
        return Ok(count.to_string());
    };
    let roots = real_points(&Ideal::new(minimal.ring(), vec![minimal.clone()]))?;
    Ok(match roots.len() {
        0 => format!("{count}, not real"),
        real if real == count => format!("{count}, real"),
        real => format!("{count}, {real} real"),
    })
}

/// Lists multiplicities, with a count for a long run of one value.
pub fn multiplicities(all: &[u32]) -> String {
    let run = |run: &[u32]| match run.len() {
        length @ 4.. => format!("{} ({length} times)", run[0]),
        length => vec![run[0].to_string(); length].join(", "),
    };
    let runs: Vec<String> = all.chunk_by(|a, b| a == b).map(run).collect();
    runs.join(", ")
}
