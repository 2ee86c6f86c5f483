//! The two variables that a picture is drawn in, and its window.

use crate::eval::{Argument, Call, Object};
use crate::fault::{Fault, Result};
use crate::show::{self, Show};
use crate::wire::Plot;
use staircase_algebra::{Budget, Polynomial, Rational, Ring, real::rational_to_f64};
use staircase_geometry::{Bivariate, Shape, Window};

pub struct Plane {
    /// The call's ring, with x or y added if it lacked an axis.
    pub ring: Ring,
    pub axes: [usize; 2],
}

impl Plane {
    /// The plane of the variables that the polynomials use, apart from the parameters. The call may give ranges
    /// for all of these, and any of the `options`.
    pub fn new(
        call: &Call,
        polynomials: &[Polynomial],
        parameters: &[usize],
        options: &[&str],
    ) -> Result<Self> {
        let mut ring = call.ring.clone();
        let free = ring.others(parameters);
        let mut axes: Vec<usize> = free
            .iter()
            .copied()
            .filter(|&x| polynomials.iter().any(|f| f.uses(x)))
            .collect();
        if axes.len() > 2 {
            let names: Vec<&str> = axes.iter().map(|&x| ring.names()[x].as_str()).collect();
            let extra = names
                .iter()
                .find(|name| !matches!(**name, "x" | "y" | "z"))
                .unwrap_or(&"z");
            return Err(too_many(
                format!(
                    "A picture in the plane has two variables, and this has {}.",
                    names.join(", ")
                ),
                extra,
            ));
        }
        let given = call.named.iter().filter_map(|option| {
            ring.index_of(option.name.filter(|name| !options.contains(name))?)
        });
        let usual = ["x", "y"]
            .into_iter()
            .filter_map(|name| ring.index_of(name));
        let own = (0..ring.arity()).filter(|&x| ring.arity() == 2 && ring.names()[x] != "t");
        for x in given.chain(usual).chain(own) {
            axes.extend((axes.len() < 2 && free.contains(&x) && !axes.contains(&x)).then_some(x));
        }
        while axes.len() < 2 {
            let lacks_x = axes.first().is_none_or(|&first| ring.names()[first] == "y");
            axes.push(ring.arity());
            ring = ring.extended(&[if lacks_x { "x" } else { "y" }]);
        }
        let rank = |x: usize| {
            (
                ring.names()[x] != "x",
                ring.names()[x] == "z",
                ring.names()[x] == "y",
                x,
            )
        };
        let axes = if rank(axes[0]) < rank(axes[1]) {
            [axes[0], axes[1]]
        } else {
            [axes[1], axes[0]]
        };
        let is_known = |name: &str| {
            axes.iter()
                .chain(parameters)
                .any(|&x| ring.names()[x] == name)
        };
        let is_stray = |option: &&Argument| {
            option
                .name
                .is_some_and(|name| !is_known(name) && !options.contains(&name))
        };
        if let Some(stray) = call.named.iter().find(is_stray) {
            let [x, y] = axes.map(|x| &ring.names()[x]);
            return Err(
                Fault::name(format!("This picture's window is given by {x} and {y}."))
                    .at(stray.place),
            );
        }
        Ok(Self { ring, axes })
    }

    pub fn name(&self, axis: usize) -> &str {
        &self.ring.names()[self.axes[axis]]
    }

    /// Spells out some equations in this plane, for the cache.
    pub fn key(&self, equations: &[Polynomial]) -> String {
        format!(
            "{} {} {}",
            self.name(0),
            self.name(1),
            equations.to_vec().text()
        )
    }

    pub fn equations(&self, polynomials: &[Polynomial]) -> Result<Vec<Bivariate>> {
        Ok(Bivariate::from_all(
            &self.ring.import_all(polynomials)?,
            self.axes,
        )?)
    }

    /// The window that the call gives, with any side that it leaves out chosen about the landmarks of the shapes.
    pub fn window(
        &self,
        call: &Call,
        shapes: &[&Shape],
        landmarks: &dyn Fn() -> Result<Vec<[f64; 2]>>,
    ) -> Result<Window> {
        let (sides, budget) = (
            [range(call, self.name(0))?, range(call, self.name(1))?],
            self.ring.budget(),
        );
        let mut places = if sides.iter().all(Option::is_some) {
            Vec::new()
        } else {
            landmarks()?
        };
        match &sides {
            [None, None] => make_room(&mut places, shapes, budget)?,
            [Some(ends), None] | [None, Some(ends)] => {
                let (axis, [from, to]) = (
                    usize::from(sides[0].is_none()),
                    ends.each_ref().map(rational_to_f64),
                );
                places.retain(|place| (from..=to).contains(&place[axis]));
                if places.is_empty() {
                    for variety in shapes.iter().filter_map(|shape| shape.variety()) {
                        for end in ends {
                            places.extend(variety.crossings(axis, end, budget)?);
                        }
                    }
                }
            }
            _ => {}
        }
        Ok(Window::around(&places, sides)?)
    }

    pub fn empty_plot(&self, window: [f64; 4]) -> Plot {
        Plot {
            variables: self.axes.map(|x| self.ring.names()[x].clone()),
            window,
            ..Plot::default()
        }
    }
}

/// Leaves room about the landmarks if any of the shapes goes on beyond them.
pub fn make_room(landmarks: &mut Vec<[f64; 2]>, shapes: &[&Shape], budget: &Budget) -> Result<()> {
    for shape in shapes {
        if shape.is_unbounded(budget)? {
            Window::make_room(landmarks);
            break;
        }
    }
    Ok(())
}

/// The range that the call gives for a variable.
pub fn range(call: &Call, variable: &str) -> Result<Option<[Rational; 2]>> {
    let Some(option) = call.option(variable) else {
        return Ok(None);
    };
    let Object::Range(ends) = &option.object else {
        return Err(option.mismatch("a range"));
    };
    let (Some(from), Some(to)) = (ends[0].number(), ends[1].number()) else {
        return Err(Fault::mismatch("The ends of a range must be numbers.").at(option.place));
    };
    ascending(from, to)
        .map(Some)
        .map_err(|fault| fault.at(option.place))
}

pub fn ascending(from: Rational, to: Rational) -> Result<[Rational; 2]> {
    if from < to {
        Ok([from, to])
    } else {
        Err(Fault::math(
            "A range must go from a smaller number to a larger one.",
        ))
    }
}

/// Refuses coefficients that are not plain numbers.
pub fn check_coefficients(polynomials: &[Polynomial]) -> Result<()> {
    let mut terms = polynomials.iter().flat_map(|f| {
        f.terms()
            .iter()
            .map(move |term| (f.ring(), &term.coefficient))
    });
    let Some((ring, coefficient)) =
        terms.find(|(_, c)| c.as_rational().is_none() && c.as_residue().is_none())
    else {
        return Ok(());
    };
    let text = ring.constant(coefficient.clone()).text();
    if !ring.field().has_parameters() {
        let text = show::brief(text);
        return Err(Fault::unsupported(format!(
            "A picture needs rational coefficients, and {text} is not rational. If it is real, write a decimal close to it."
        )));
    }
    let name = text
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .find(|word| ring.field().names().iter().any(|name| name == word));
    let name = name.unwrap_or_default();
    Err(too_many(
        format!("A picture needs a value for the parameter {name}."),
        name,
    ))
}

pub fn too_many(cause: String, extra: &str) -> Fault {
    let offer = format!("{extra} = slider(-2, 2)");
    let fault = Fault::unsupported(format!(
        "{cause} To see it as {extra} varies, put {offer} above its first use."
    ));
    fault.offering(offer)
}
