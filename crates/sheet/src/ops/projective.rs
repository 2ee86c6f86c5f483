//! Projective varieties, quadrics and blow-ups.

use super::wording::note_if_unlike_book;
use crate::error::{Error, Result};
use crate::eval::{
    Argument, Call, Object, Operation, Variable, Variables, Varieties, operation, takes,
};
use crate::show::{Answer, Blocks, Show, Written, declaration, inline, latex, strings};
use crate::wire::Value;
use staircase_algebra::internal::{IdealInternals, determinant, ideal, projective};
use staircase_algebra::{Ideal, Order, Polynomial, Ring};
use staircase_syntax::{Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "homogenize",
        &[
            takes::of_kind("I", Kind::IdealOrPolynomial),
            takes::variable("w"),
        ],
        Yields::LikeFirst,
        |call| call.run(homogenize),
    )
    .title("Homogenization")
    .aliases(&["homogenise", "homog"])
    .section("8.4")
    .takes_varieties(Varieties::ByRadical)
    .help(
        "A polynomial made homogeneous with the variable w; for an ideal, its projective \
         closure.",
    )
    .example("ring QQ[x,y,z,w]\nhomogenize(<y - x^2, z - x^3>, w)"),
    operation(
        "dehomogenize",
        &[
            takes::of_kind("I", Kind::IdealOrPolynomial),
            takes::variable("w"),
        ],
        Yields::LikeFirst,
        |call| call.run(dehomogenize),
    )
    .title("Affine chart")
    .takes_varieties(Varieties::ByEquations)
    .aliases(&["dehomogenise"])
    .section("8.2")
    .help("A polynomial or an ideal with w set to 1.")
    .example("dehomogenize(y^2z - x^3 + xz^2, y)"),
    operation(
        "projective_eliminate",
        &[takes::ideal("I"), takes::variables("[u, v]")],
        Yields::Ideal,
        |call| call.run(eliminate),
    )
    .title("Projective elimination")
    .section("8.5")
    .help(
        "Eliminates homogeneous coordinates: the variety of the result is exactly the \
         projection.",
    )
    .example("projective_eliminate(<u + vy, u + uy>, [u, v])"),
    operation(
        "quadric",
        &[takes::polynomial("f")],
        Yields::Polynomial,
        |call| call.run(quadric),
    )
    .title("Quadric")
    .section("8.6")
    .help("The rank of a quadratic form, and coordinates in which it is diagonal.")
    .example("quadric(xy + yz + xz)"),
    operation("at_infinity", &[takes::ideal("I")], Yields::Ideal, |call| call.run(at_infinity))
        .title("Points at infinity")
        .section("8.4")
        .takes_varieties(Varieties::ByRadical)
        .help("The ideal of the highest forms of all polynomials of I. Its projective zeros are the points at infinity of V(I).")
        .question("Find the ideal of the highest forms of {I}.")
        .example("at_infinity(<y - x^2, z - x^3>)"),
    operation("blowup", &[takes::ideal("I"), takes::variables("[u, v]")], Yields::Ideal, |call| call.run(blowup))
        .title("Blow-up")
        .section("9.7")
        .takes_varieties(Varieties::ByRadical)
        .help("The blow-up of V(I) at the origin. The listed variables are the homogeneous coordinates of a direction, paired in order with the others.")
        .example("ring QQ[x,y,u,v]\nblowup(<y^2 - x^2(x + 1)>, [u, v])"),
    operation(
        "hessian",
        &[takes::polynomial("f")],
        Yields::Polynomial,
        |call| call.run(hessian),
    )
    .title("Hessian")
    .section("8.7")
    .help("The determinant of the second derivatives of f.")
    .example("hessian(x^3 + y^3 - 2xyz)"),
];

/// Draws forms in three variables in each of the three affine charts.
pub fn show_charts(call: &mut Call, forms: &[Polynomial]) {
    let Some(ring) = forms
        .first()
        .map(Polynomial::ring)
        .filter(|ring| ring.arity() == 3)
    else {
        return;
    };
    for w in (0..3)
        .rev()
        .filter(|_| forms.iter().all(Polynomial::is_homogeneous))
    {
        let name = &ring.names()[w];
        call.explain(&format!("In the chart {name} = 1"), &|blocks| {
            let curves = projective::chart(&Ideal::new(ring, forms.to_vec()), w)?;
            let caption = format!("The line ${} = 0$ is at infinity here.", latex::name(name));
            blocks.plot(
                &caption,
                &ring.restricted(&ring.others(&[w])),
                &strings(curves.generators()),
            );
            Ok(())
        });
    }
}

fn homogenize(call: &mut Call, subject: Argument, variable: Argument) -> Result<Answer> {
    let ideal = subject.ideal()?;
    let w = variable.variable()?;
    if ideal.generators().iter().any(|f| f.uses(w)) {
        return Err(Error::math(format!(
            "{} is already used. Homogenize with a new variable of the ring.",
            call.ring.names()[w]
        ))
        .at(variable.place));
    }
    if !subject.object.is_collection() {
        let form = subject.polynomial()?.homogenize(w)?;
        show_charts(call, std::slice::from_ref(&form));
        return Ok(form.into());
    }
    let closure = projective::closure(&ideal, w)?;
    if matches!(subject.object, Object::List(..)) {
        let difference = format!(
            "This is the projective closure of the variety of the list. To homogenize each item \
             alone, write [homogenize(f, {}) for f in F].",
            call.ring.names()[w]
        );
        note_if_unlike_book(call, &difference, &|| {
            let forms = ideal.generators().iter().map(|f| f.homogenize(w));
            Ok(Ideal::new(
                ideal.ring(),
                forms.collect::<staircase_algebra::Result<_>>()?,
            )
            .includes(&closure)?)
        });
    }
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "Homogenizing the given generators may add components at infinity. \
             Homogenizing a Gröbner basis for a graded order does not.",
        );
        let graded = ideal.in_grevlex()?;
        let row = |f: &Polynomial| Ok(vec![inline(f), inline(&f.homogenize(w)?)]);
        blocks.table(
            &["Grevlex basis", "Homogenized"],
            graded.basis()?.iter().map(row).collect::<Result<_>>()?,
            Vec::new(),
        );
        blocks.sheet(
            "Put this basis in the sheet",
            graded.ring(),
            &format!("groebner({})", graded.text()),
        );
        Ok(())
    });
    if closure.generators().len() == 1 {
        show_charts(call, closure.generators());
    }
    Ok(closure.into())
}

fn dehomogenize(call: &mut Call, subject: Argument, Variable(w): Variable) -> Result<Answer> {
    if subject.object.is_collection() {
        return Ok(projective::chart(&subject.ideal()?, w)?.reduced()?.into());
    }
    let form = subject.polynomial()?;
    show_charts(call, std::slice::from_ref(&form));
    Ok(form.specialize(w, &form.field().one())?.into())
}

fn eliminate(call: &mut Call, ideal: Ideal, Variables(variables): Variables) -> Result<Answer> {
    let result =
        projective::eliminate(&ideal, &variables)?.restricted(&call.ring.others(&variables))?;
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "The variables are eliminated in each affine chart, and the results are intersected.",
        );
        let mut rows = Vec::new();
        for &x in &variables {
            let chart = projective::chart(&ideal, x)?;
            rows.push(vec![
                format!("${} = 1$", ideal.ring().variable(x).tex()),
                inline(&chart),
                inline(&chart.eliminate(&variables)?),
            ]);
        }
        blocks.table(&["Chart", "Ideal", "After elimination"], rows, Vec::new());
        let names: Vec<_> = variables
            .iter()
            .map(|&x| ideal.ring().variable(x))
            .collect();
        blocks.sheet(
            "The same by saturation, in the sheet",
            ideal.ring(),
            &format!(
                "eliminate(saturate({}, {1}), {1})",
                ideal.text(),
                names.text()
            ),
        );
        Ok(())
    });
    Ok(result.into())
}

fn quadric(call: &mut Call, f: Polynomial) -> Result<Answer> {
    let ring = f.ring();
    let (diagonal, change) = projective::diagonalize(&f)?;
    for term in diagonal.terms().iter() {
        ring.field().assume_nonzero(&term.coefficient);
    }
    let rows: Vec<Vec<Polynomial>> = change
        .rows()
        .iter()
        .map(|row| ring.constants(row))
        .collect();
    call.explain("The change of coordinates", &|blocks| {
        blocks.prose(
            "Squares are completed one variable at a time. \
             In all, these substitutions are made at once.",
        );
        for (x, row) in ring.variables().iter().zip(&rows) {
            blocks.math(format!(
                "{} \\mapsto {}",
                x.tex(),
                Polynomial::combination(ring, row, &ring.variables())?.tex()
            ));
        }
        Ok(())
    });
    show_charts(call, std::slice::from_ref(&f));
    let value = Value::Quadric {
        rank: diagonal.len(),
        diagonal: diagonal.text(),
        change: rows.iter().map(|row| strings(row)).collect(),
    };
    let change = Written {
        text: rows.text(),
        tex: latex::matrix(&rows),
    };
    let lines: [(&str, &dyn Show); 3] = [
        ("rank", &diagonal.len().to_string()),
        ("diagonal", &diagonal),
        ("change", &change),
    ];
    Ok(Answer::report(
        Object::Polynomial(diagonal.clone()),
        value,
        &lines,
    ))
}

fn at_infinity(call: &mut Call, ideal: Ideal) -> Result<Answer> {
    let forms = projective::at_infinity(&ideal)?;
    call.explain("How it was found", &|blocks| {
        blocks.prose(
            "The highest forms of the given generators may have too many zeros. Those of a Gröbner \
             basis for a graded order generate all the highest forms.",
        );
        let row = |f: &Polynomial| vec![inline(f), inline(&f.highest_form())];
        let rows = ideal.in_grevlex()?.basis()?.iter().map(row).collect();
        blocks.table(&["Grevlex basis", "Highest form"], rows, Vec::new());
        blocks.sheet(
            "Find the points",
            ideal.ring(),
            &format!("projective_solve({})", forms.text()),
        );
        Ok(())
    });
    Ok(forms.into())
}

fn blowup(call: &mut Call, ideal: Ideal, listed: Argument) -> Result<Answer> {
    let ring = ideal.ring();
    let directions = listed.variables()?;
    let is_new = |&x: &usize| !ideal.generators().iter().any(|f| f.uses(x));
    if 2 * directions.len() != ring.arity() || !directions.iter().all(is_new) {
        let message = "A direction needs one new variable for each coordinate, and the ring must have \
                       no others, as in ring QQ[x,y,u,v] with [u, v].";
        return Err(Error::math(message).at(listed.place));
    }
    let blown_up = projective::blowup(&ideal, &directions)?;
    call.illustrate("Picture", &|blocks| {
        draw_blowup(blocks, &ideal, &blown_up, &directions)
    });
    call.explain("How it was found", &|blocks| {
        let origin: Vec<_> = ring
            .others(&directions)
            .iter()
            .map(|&x| ring.variable(x))
            .collect();
        blocks.prose(format!(
            "The equations {} say that a point lies on the line with the given direction. They \
             join the ideal. Saturation by {} then removes the directions that the variety does \
             not approach.",
            inline(&projective::incidence(ring, &directions)?),
            inline(&origin)
        ));
        let fibre = blown_up
            .with(&origin)
            .eliminate(&ring.others(&directions))?;
        blocks.prose(format!(
            "The directions over the origin are the zeros of {}, which is the tangent cone.",
            inline(&fibre)
        ));
        Ok(())
    });
    Ok(blown_up.into())
}

/// Draws the blow-up of a plane curve above the curve. The height is the slope of the direction.
fn draw_blowup(
    blocks: &mut Blocks,
    curve: &Ideal,
    blown_up: &Ideal,
    directions: &[usize],
) -> Result<()> {
    let ring = curve.ring();
    let ([u, v], false) = (directions, curve.is_zero() || !ring.field().is_rationals()) else {
        return Ok(());
    };
    let space = Ring::new(
        ring.field().clone(),
        ["x", "y", "z"].map(String::from).into(),
        Order::GREVLEX,
    );
    let mut images = vec![space.one(); ring.arity()];
    for (axis, x) in ring.others(directions).into_iter().chain([*v]).enumerate() {
        images[x] = space.variable(axis);
    }
    let in_space = |ideal: &Ideal| -> Result<Ideal> {
        let generators = ideal
            .generators()
            .iter()
            .map(|f| f.compose(&space, &images));
        Ok(Ideal::new(
            &space,
            generators.collect::<staircase_algebra::Result<_>>()?,
        ))
    };
    let floor = space.variable(2).add(&space.integer(2))?;
    let arguments = [
        in_space(blown_up)?.reduced()?.text(),
        in_space(curve)?.with(&[floor]).text(),
    ];
    let window = "x = -2..2, y = -2..2, z = -2.1..2";
    let slope = format!("{}/{}", ring.variable(*v).tex(), ring.variable(*u).tex());
    blocks.figure(
        &format!("The blow-up lies above the curve. Its height is the slope ${slope}$."),
        format!(
            "{}\nplot({}, {window})",
            declaration(&space),
            arguments.join(", ")
        ),
    );
    Ok(())
}

fn hessian(call: &mut Call, f: Polynomial) -> Result<Answer> {
    let matrix = ideal::jacobian(&f.gradient()?)?;
    let hessian = determinant(f.ring(), matrix.clone())?;
    call.explain("The matrix", &|blocks| {
        blocks.math(format!("\\det {}", latex::matrix(&matrix)));
        Ok(())
    });
    show_charts(call, &[f, hessian.clone()]);
    Ok(hessian.into())
}
