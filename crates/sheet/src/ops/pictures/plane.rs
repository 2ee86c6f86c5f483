//! The two variables that a picture is drawn in, and its window.

use crate::error::{Error, Result};
use crate::eval::{Argument, Call, Object};
use crate::show::{self, Show};
use crate::wire::Plot;
use staircase_algebra::internal::real::rational_to_f64;
use staircase_algebra::{Budget, Polynomial, Rational, Ring};
use staircase_geometry::internal::Shape;
use staircase_geometry::{Bivariate, Window};

pub struct Plane {
    /// This is the call's ring, with x or y added if it lacked an axis.
    pub ring: Ring,
    pub axes: [usize; 2],
}

impl Plane {
    /// Chooses the plane of the variables that the polynomials have, apart from the parameters.
    ///
    /// The call may give ranges for the axes, for the parameters, and for `own_parameter`, which is
    /// no variable of the ring.
    pub fn new(
        call: &Call,
        polynomials: &[Polynomial],
        parameters: &[usize],
        own_parameter: Option<&str>,
    ) -> Result<Self> {
        let mut axes = call.ring.others(parameters);
        axes.retain(|&x| polynomials.iter().any(|f| f.uses(x)));
        if axes.len() > 2 {
            return Err(too_many_axes(&call.ring, &axes));
        }
        let ranges: Vec<&Argument> = call
            .ranges
            .iter()
            .filter(|range| range.name != own_parameter)
            .collect();
        for candidate in spare_axes(&call.ring, &ranges) {
            if axes.len() < 2 && !parameters.contains(&candidate) && !axes.contains(&candidate) {
                axes.push(candidate);
            }
        }
        let plane = Self::completed(call.ring.clone(), axes);
        plane.check_ranges(&ranges, parameters)?;
        Ok(plane)
    }

    /// Adds x or y to a ring for each axis that is missing, and puts the horizontal axis first.
    fn completed(mut ring: Ring, mut axes: Vec<usize>) -> Self {
        while axes.len() < 2 {
            let lacks_x = axes.first().is_none_or(|&first| ring.names()[first] == "y");
            axes.push(ring.arity());
            ring = ring.extended(&[if lacks_x { "x" } else { "y" }]);
        }
        let mut axes = [axes[0], axes[1]];
        let rank = |x: usize| (axis_rank(&ring.names()[x]), x);
        if rank(axes[0]) > rank(axes[1]) {
            axes.reverse();
        }
        Self { ring, axes }
    }

    /// Refuses a range for a variable that is neither an axis nor a parameter.
    fn check_ranges(&self, ranges: &[&Argument], parameters: &[usize]) -> Result<()> {
        let is_known = |name: &str| {
            let mut known = self.axes.iter().chain(parameters);
            known.any(|&x| self.ring.names()[x] == name)
        };
        let Some(stray) = ranges
            .iter()
            .find(|range| !range.name.is_some_and(is_known))
        else {
            return Ok(());
        };
        let [x, y] = [self.name(0), self.name(1)];
        let message = format!("This picture's window is given by {x} and {y}.");
        Err(Error::name(message).at(stray.place))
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

    /// Gives the window of the call. A side that the call leaves out is chosen about the landmarks
    /// of the shapes.
    pub fn window(
        &self,
        call: &Call,
        shapes: &[&Shape],
        landmarks: &dyn Fn() -> Result<Vec<[f64; 2]>>,
    ) -> Result<Window> {
        let sides = [range(call, self.name(0))?, range(call, self.name(1))?];
        let budget = self.ring.budget();
        let mut places = if sides.iter().all(Option::is_some) {
            Vec::new()
        } else {
            landmarks()?
        };
        match &sides {
            [None, None] => make_room(&mut places, shapes, budget)?,
            [Some(ends), None] | [None, Some(ends)] => {
                let axis = usize::from(sides[0].is_none());
                let [from, to] = ends.each_ref().map(rational_to_f64);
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

/// Lists the variables that could be an axis though no polynomial has them, the likeliest first.
fn spare_axes(ring: &Ring, ranges: &[&Argument]) -> Vec<usize> {
    let named_in_window = ranges.iter().filter_map(|range| range.name);
    let mut candidates: Vec<usize> = named_in_window
        .chain(["x", "y"])
        .filter_map(|name| ring.index_of(name))
        .collect();
    // In a ring of two variables both are axes, but t is more likely a parameter.
    if ring.arity() == 2 {
        candidates.extend((0..2).filter(|&x| ring.names()[x] != "t"));
    }
    candidates
}

fn too_many_axes(ring: &Ring, axes: &[usize]) -> Error {
    let names: Vec<&str> = axes.iter().map(|&x| ring.names()[x].as_str()).collect();
    let extra = names.iter().find(|name| !matches!(**name, "x" | "y" | "z"));
    let cause = format!(
        "A picture in the plane has two variables, and this has {}.",
        names.join(", ")
    );
    too_many(cause, extra.unwrap_or(&"z"))
}

/// Orders two axes so that x runs across, and y or z runs up.
fn axis_rank(name: &str) -> u8 {
    match name {
        "x" => 0,
        "y" => 2,
        "z" => 3,
        _ => 1,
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

/// Gives the range that the call gives for a variable.
pub fn range(call: &Call, variable: &str) -> Result<Option<[Rational; 2]>> {
    let Some(option) = call
        .ranges
        .iter()
        .find(|range| range.name == Some(variable))
    else {
        return Ok(None);
    };
    let Object::Range(ends) = &option.object else {
        return Err(option.mismatch("a range"));
    };
    let (Some(from), Some(to)) = (ends[0].number(), ends[1].number()) else {
        return Err(Error::mismatch("The ends of a range must be numbers.").at(option.place));
    };
    ascending(from, to)
        .map(Some)
        .map_err(|error| error.at(option.place))
}

pub fn ascending(from: Rational, to: Rational) -> Result<[Rational; 2]> {
    if from < to {
        Ok([from, to])
    } else {
        Err(Error::math(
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
    let field = ring.field();
    if !field.has_parameters() {
        let text = show::brief(ring.constant(coefficient.clone()).text());
        return Err(Error::unsupported(format!(
            "This picture needs rational coefficients, and {text} is not rational. \
             If it is real, write a decimal close to it."
        )));
    }
    let value = field.to_fraction(coefficient)?;
    let mut parameters = value
        .numerator()
        .variables()
        .into_iter()
        .chain(value.denominator().variables());
    let name = &field.names()[parameters.next().unwrap_or(0)];
    Err(too_many(
        format!("A picture needs a value for the parameter {name}."),
        name,
    ))
}

pub fn too_many(cause: String, extra: &str) -> Error {
    let offer = format!("{extra} = slider(-2, 2)");
    let error = Error::unsupported(format!(
        "{cause} To see it as {extra} varies, put {offer} above its first use."
    ));
    error.offering(offer)
}
