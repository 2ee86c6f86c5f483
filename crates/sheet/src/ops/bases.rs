//! Gröbner bases, and the questions that they settle.

use super::comparisons;
use super::explain::{show_cofactors, show_remainder};
use super::projects::modules;
use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Choice, Many, Object, Operation, Task, operation, takes};
use crate::show::{Answer, Show, brief, inline, latex, strings};
use crate::wire::Verdict;
use staircase_algebra::internal::{BudgetInternals, IdealInternals, ideal};
use staircase_algebra::textbook::{Buchberger, Outcome, Variant};
use staircase_algebra::{Fraction, Ideal, Polynomial};
use staircase_syntax::{Bracket, Form, Kind, Yields};

pub const OPERATIONS: &[Operation] = &[
    operation(
        "groebner",
        &[
            takes::ideal("I"),
            takes::choice("certify", &["false", "true"]),
        ],
        Yields::Ideal,
        |call| call.run(groebner),
    )
    .title("Gröbner basis")
    .aliases(&["groebner_basis", "gb", "gbasis", "std", "slimgb"])
    .section("2.7")
    .depends_on_order()
    .help(
        "The reduced Gröbner basis in the ring's order, by the fastest way. A large one \
         is only probable, unless certify = true.",
    )
    .question("Find the reduced Gröbner basis of the ideal {I}.")
    .example("ring QQ[x,y,z] lex\ngroebner(<y - x^2, z - x^3>)"),
    operation("is_groebner", &[takes::list("F")], Yields::Truth, |call| {
        call.run(is_groebner)
    })
    .title("Buchberger's criterion")
    .section("2.6")
    .depends_on_order()
    .help("Whether F is a Gröbner basis in the ring's order.")
    .question("Is {F} a Gröbner basis?")
    .example("ring QQ[x,y,z] lex\nis_groebner([y - x^2, z - x^3])"),
    operation(
        "reduce",
        &[takes::polynomial("f"), takes::ideal("I")],
        Yields::ItemByItem,
        |call| call.run(reduce),
    )
    .title("Normal form")
    .aliases(&["normal_form", "NF"])
    .section("2.6")
    .depends_on_order()
    .help("The remainder of f on division by a Gröbner basis of I. In a fraction, both parts are reduced. Also, the remainder of a vector by the rows of a matrix.")
    .question("Find the remainder of {f} on division by a Gröbner basis of {I}.")
    .example("ring QQ[x,y] lex\nreduce(x^2y + xy^2 + y^2, <xy - 1, y^2 - 1>)"),
    operation(
        "member",
        &[takes::polynomial("f"), takes::ideal("I")],
        Yields::Truth,
        |call| call.run(member),
    )
    .title("Membership")
    .aliases(&["is_member"])
    .section("2.8")
    .help("Whether f is in I: with cofactors if so, and with the remainder if not. Also, whether a point is on a variety, or a vector in the module of a matrix's rows.")
    .question("Is {f} in the ideal {I}?")
    .example("member(y^2 - xz, <y - x^2, z - x^3>)"),
    operation(
        "not_member",
        &[takes::polynomial("f"), takes::ideal("I")],
        Yields::Truth,
        |call| call.run(not_member),
    )
    .title("Membership, negated")
    .section("2.8")
    .help("Whether f lies outside I; also written f not in I, or f ∉ I.")
    .example("x not in <x^2, y>"),
    operation(
        "cofactors",
        &[takes::polynomial("f"), takes::ideal("I")],
        Yields::List,
        |call| call.run(cofactors),
    )
    .title("Cofactors")
    .section("2.8")
    .help("Polynomials h with f = h1 g1 + h2 g2 + ..., for the generators g of I.")
    .example("cofactors(y^2 - xz, <y - x^2, z - x^3>)"),
    operation(
        "subset",
        &[takes::ideal("I"), takes::ideal("J")],
        Yields::Truth,
        |call| call.run(subset),
    )
    .title("Inclusion")
    .aliases(&["is_subset"])
    .section("1.4")
    .help("Whether the ideal I is contained in J, or one variety in another.")
    .question("Is the ideal {I} contained in {J}?")
    .example("subset(<y^2 - xz>, <y - x^2, z - x^3>)"),
    operation(
        "equal",
        &[
            takes::of_kind("I", Kind::IdealOrPolynomial),
            takes::of_kind("J", Kind::IdealOrPolynomial),
        ],
        Yields::Truth,
        |call| call.run(equal),
    )
    .title("Equality")
    .section("2.7")
    .help("Whether two ideals, polynomials, matrices, points or varieties are equal; also written I == J.")
    .question("Is {I} equal to {J}?")
    .example("<x + y, x - y> == <x, y>"),
    operation(
        "leading_ideal",
        &[takes::ideal("I")],
        Yields::Ideal,
        |call| call.run(leading_ideal),
    )
    .title("Leading terms")
    .aliases(&["initial_ideal"])
    .section("2.5")
    .depends_on_order()
    .help("The ideal of the leading terms of all polynomials in I.")
    .question("Find the ideal of the leading terms of {I}.")
    .example("leading_ideal(<x^3 - 2xy, x^2y - 2y^2 + x>)"),
    operation(
        "ideal_of_points",
        &[takes::point("[a, b]").repeated(0)],
        Yields::Ideal,
        |call| call.run(ideal_of_points),
    )
    .title("Ideal of points")
    .section("1.4")
    .help("The ideal of all polynomials that vanish at the points.")
    .example("ring QQ[x,y] lex\nideal_of_points([1, 1], [2, 3], [0, 1])"),
    operation("syzygies", &[takes::list("F")], Yields::Matrix, |call| {
        call.run(syzygies)
    })
    .title("Syzygies")
    .aliases(&["syz"])
    .section("2.10")
    .help(
        "Rows h that generate all the relations h1 f1 + h2 f2 + ... = 0. For homogeneous \
         polynomials, no row can be left out. Of a matrix, it gives the relations among the rows.",
    )
    .example("syzygies([xy, yz, xz])"),
];

fn groebner(_: &mut Call, ideal: Ideal, Choice(certify): Choice) -> Result<Answer> {
    let task = Task::Basis(ideal.clone(), Variant::Plain);
    if certify != "true" {
        return Ok(Answer::from(ideal.reduced()?).asking(task));
    }
    let proved = ideal.certified()?;
    // Any other guess behind the argument still stands.
    if ideal.is_probable_basis() {
        ideal.ring().budget().settle_guess();
    }
    Ok(Answer::from(proved).asking(task))
}

fn is_groebner(call: &mut Call, list: Vec<Polynomial>) -> Result<Answer> {
    let mut run = Buchberger::new(&list, Variant::Criteria);
    run.basis().iter().try_for_each(|f| {
        f.leading()
            .map(|term| f.field().assume_nonzero(&term.coefficient))
    })?;
    while let Some(step) = run.step()? {
        let (Outcome::New(_), Some((s, remainder))) = (step.outcome, step.reduction) else {
            continue;
        };
        call.ring
            .field()
            .assume_nonzero(&remainder.leading()?.coefficient);
        call.illustrate("Witness", &|blocks| {
            let [f, g] = step.pair.map(|at| run.basis()[at].tex());
            blocks.math(format!("S({f},\\ {g}) = {}", s.value.tex()));
            blocks.prose(format!(
                "On division by the list it leaves {}, not zero.",
                inline(&remainder)
            ));
            Ok(())
        });
        return Ok(Answer::boolean(false));
    }
    Ok(Answer::boolean(true))
}

/// Several lists, as in `syzygies(F, G)`, are one list of generators and not the rows of a matrix.
fn is_matrix(argument: &Argument) -> bool {
    let form = argument.syntax.map(|expr| &expr.form);
    argument.object.is_matrix() && !matches!(form, Some(Form::List(Bracket::Gathered, _)))
}

/// Tells whether the arguments of `member` or `reduce` are vectors and a module. A matrix with no
/// rows, as `syzygies` may give, looks like the zero ideal.
fn is_about_module(subject: &Argument, set: &Argument) -> bool {
    let has_no_rows = set.object.is_row() && set.items().is_empty();
    let is_vector = subject.object.is_row() || subject.object.is_matrix();
    is_vector && (is_matrix(set) || (has_no_rows && subject.is_many()))
}

fn reduce(call: &mut Call, subject: Argument, set: Argument) -> Result<Answer> {
    if is_about_module(&subject, &set) {
        return modules::reduce(call, &subject, &set);
    }
    let ideal = set.ideal()?;
    let mut of_item = |item: &Argument| normal_form(&item.fraction()?, &ideal);
    let reduced = subject.item_by_item(&mut of_item)?;
    if !subject.is_many() {
        let f = subject.fraction()?;
        call.explain("How it was found", &|blocks| {
            show_remainder(blocks, f.numerator(), &ideal)?;
            match f.as_polynomial() {
                Some(_) => Ok(()),
                None => show_remainder(blocks, f.denominator(), &ideal),
            }
        });
    }
    if subject.object.has_fraction() {
        call.note(
            "The numerator and the denominator are each reduced. Equal functions on the variety \
             can still look different: to compare two, reduce their difference.",
        );
    }
    Ok(reduced.into())
}

fn normal_form(f: &Fraction, ideal: &Ideal) -> Result<Object> {
    let top = ideal.normal_form(f.numerator())?;
    if f.as_polynomial().is_some() {
        return Ok(Object::Polynomial(top));
    }
    let bottom = ideal.normal_form(f.denominator())?;
    if bottom.is_zero() {
        return Err(Error::math(format!(
            "The denominator {} is in the ideal, so it is 0 on the whole variety.",
            brief(f.denominator().text())
        )));
    }
    Ok(Fraction::new(top, bottom)?.into())
}

fn member(call: &mut Call, f: Argument, ideal: Argument) -> Result<Answer> {
    membership(call, &f, &ideal).map(Answer::verdict)
}

fn not_member(call: &mut Call, f: Argument, ideal: Argument) -> Result<Answer> {
    let verdict = membership(call, &f, &ideal)?;
    Ok(Answer::verdict(Verdict {
        value: !verdict.value,
        ..verdict
    }))
}

fn cofactors(_: &mut Call, f: Polynomial, ideal: Ideal) -> Result<Answer> {
    let outside = || Error::math("The polynomial is not in the ideal, so it has no cofactors.");
    Ok(Object::from(&ideal.cofactors(&f)?.ok_or_else(outside)?[..]).into())
}

fn leading_ideal(_: &mut Call, ideal: Ideal) -> Result<Answer> {
    Ok(ideal.leading_ideal()?.into())
}

/// Decides whether f is in the ideal, and shows the cofactors or the remainder.
fn membership(call: &mut Call, element: &Argument, set: &Argument) -> Result<Verdict> {
    if let Object::Variety(ideal) = &set.object {
        return comparisons::has_point(call, ideal, element);
    }
    if is_about_module(element, set) {
        return modules::membership(call, element, set);
    }
    let f = &element.polynomial()?;
    let ideal = &set.ideal()?;
    let Some(cofactors) = ideal.cofactors(f)? else {
        let remainder = ideal.normal_form(f)?;
        call.illustrate("Witness", &|blocks| show_remainder(blocks, f, ideal));
        return Ok(Verdict {
            remainder: Some(remainder.text()),
            ..Verdict::default()
        });
    };
    call.illustrate("Certificate", &|blocks| {
        blocks.math(format!(
            "{} = {}",
            f.tex(),
            latex::combination(&cofactors, ideal.generators())
        ));
        Ok(())
    });
    Ok(Verdict {
        value: true,
        cofactors: Some(strings(&cofactors)),
        ..Verdict::default()
    })
}

/// Tells whether `inner` lies in `outer`, which is the `which` ideal. Where it does not, a witness
/// is shown.
fn includes(call: &mut Call, inner: &Ideal, outer: &Ideal, which: &str) -> Result<bool> {
    let Some(f) = outer.first_outside(inner.generators())? else {
        return Ok(true);
    };
    call.illustrate("Witness", &|blocks| {
        blocks.prose(format!("{} is not in the {which} ideal.", inline(f)));
        show_remainder(blocks, f, outer)
    });
    Ok(false)
}

fn subset(call: &mut Call, inner: Argument, outer: Argument) -> Result<Answer> {
    if call.has_variety {
        let [inner, outer] = comparisons::varieties(call, [&inner, &outer])?;
        return comparisons::lies_in(call, &inner, &outer, "second").map(Answer::boolean);
    }
    let inner = inner.ideal()?;
    let outer = outer.ideal()?;
    let holds = includes(call, &inner, &outer, "second")?;
    if holds {
        call.explain("Certificate", &|blocks| {
            inner
                .generators()
                .iter()
                .try_for_each(|f| show_cofactors(blocks, f, &outer))
        });
    }
    Ok(Answer::boolean(holds))
}

fn equal(call: &mut Call, left: Argument, right: Argument) -> Result<Answer> {
    if let Some(are_equal) = comparisons::equal(call, &left, &right)? {
        return Ok(Answer::boolean(are_equal));
    }
    if !left.object.is_collection() && !right.object.is_collection() {
        let difference = left.fraction()?.add(&right.fraction()?.neg())?;
        return Ok(Answer::boolean(difference.numerator().is_zero()));
    }
    if [&left, &right]
        .iter()
        .any(|side| !matches!(side.object, Object::Ideal(_)))
    {
        call.note("The two sides were compared as ideals.");
    }
    let (i, j) = (left.ideal()?, right.ideal()?);
    let holds = includes(call, &i, &j, "second")? && includes(call, &j, &i, "first")?;
    if holds {
        call.explain("Certificate", &|blocks| {
            blocks.prose(format!(
                "Both have the reduced Gröbner basis {}.",
                inline(&i.basis()?.to_vec())
            ));
            Ok(())
        });
    }
    Ok(Answer::boolean(holds))
}

fn ideal_of_points(call: &mut Call, Many(mut points): Many<Argument>) -> Result<Answer> {
    if let [list] = &points[..]
        && list.items().iter().all(|item| item.object.is_collection())
    {
        points = list.items();
    }
    call.supply_variables(points.first().map_or(0, |first| first.items().len()));
    let points = points
        .into_iter()
        .map(|point| point.point_of(&call.ring))
        .collect::<Result<Vec<_>>>()?;
    Ok(Ideal::of_points(&call.ring, &points)?.into())
}

fn syzygies(call: &mut Call, list: Argument) -> Result<Answer> {
    if is_matrix(&list) {
        return modules::syzygies(call, &list.matrix()?);
    }
    let polynomials = list.polynomials()?;
    let rows = ideal::syzygies(&call.ring, &polynomials)?;
    if rows.is_empty() {
        call.note("There is no syzygy but zero.");
    }
    call.explain("The relations", &|blocks| {
        for row in rows.iter() {
            blocks.math(format!("{} = 0", latex::combination(row, &polynomials)));
        }
        Ok(())
    });
    Ok(Answer::matrix(&rows))
}
