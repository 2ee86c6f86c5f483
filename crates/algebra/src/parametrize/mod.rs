//! Rational parametrizations of varieties (CLO 1.3).
//!
//! While the work goes on, a parametrization is a list of fractions in the variety's own ring, and
//! the variables that they use serve as the parameters. These get fresh names at the end.

mod adjoints;
mod lines;
mod search;
mod slices;
#[cfg(test)]
mod tests;

use crate::{Error, Fraction, Ideal, Order, Polynomial, Result, Ring, Scalar};
use crate::{curves, ideal::numbered_ring, is_absolutely_irreducible};
use alloc::{format, vec, vec::Vec};

/// This is a rational map onto a dense part of a variety, which is one-to-one almost everywhere.
#[derive(Clone, Debug)]
pub struct Parametrization {
    /// The variables of this ring are the parameters. The variety's ring has none of their names.
    pub parameters: Ring,
    /// There is a fraction in the parameters for each variable of the variety's ring.
    pub coordinates: Vec<Fraction>,
    /// These steps led to it. There are none for the whole space.
    pub steps: Vec<ParametrizationStep>,
}

/// This is one step towards a [`Parametrization`]. Its data belong to the variety's ring.
#[derive(Clone, Debug)]
pub enum ParametrizationStep {
    /// An equation was solved for a variable. The later steps treat the projection that forgets it.
    Solved {
        /// This is the variable.
        variable: usize,
        /// It equals this fraction in the other variables.
        value: Fraction,
    },
    /// The lines through a point of multiplicity d - 1 meet a hypersurface of degree d once more.
    Lines {
        /// This is the hypersurface.
        equation: Polynomial,
        /// This is the point. It has 0 for a variable that the equation lacks.
        centre: Vec<Scalar>,
    },
    /// The same holds for a point at infinity, where the lines are parallel.
    ParallelLines {
        /// This is the hypersurface.
        equation: Polynomial,
        /// The lines have this direction.
        direction: Vec<Scalar>,
    },
    /// A pencil of adjoint curves meets a plane curve of genus 0 in just one point that moves.
    Adjoints {
        /// This is the plane curve.
        equation: Polynomial,
        /// The member for the parameter t is `pencil[0]` = t `pencil[1]`.
        pencil: [Polynomial; 2],
    },
    /// A variable was taken for a constant, and the slice at each of its values was parametrized.
    Slices {
        /// This is the hypersurface.
        equation: Polynomial,
        /// This variable is one of the parameters.
        variable: usize,
    },
}

/// Finds a rational parametrization of the variety of an ideal, over the field of its ring.
///
/// Variables are solved for, and projected away, until a hypersurface is left. That is parametrized
/// if it has degree d and a point of multiplicity d - 1, as a quadric with a point does; if it is a
/// plane curve of genus 0 with a rational branch; or if its slices along a variable are such.
/// Singular points and points with small coordinates are found. The point `through` is tried first,
/// as the centre of the lines or the fixed point of the adjoint curves. The result is checked by
/// substitution.
///
/// # Errors
///
/// [`Error::Math`] says that there is no parametrization: the variety is empty or reducible, or a
/// curve of positive genus. [`Error::Unsupported`] says that none was found.
///
/// ```
/// use staircase_algebra::{Ring, parametrize};
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// let circle = parametrize(&ring.parse_ideal("x^2 + y^2 - 1")?, None)?;
/// assert_eq!(circle.coordinates[1].numerator().to_string(), "2*t");
/// assert_eq!(circle.coordinates[1].denominator().to_string(), "t^2 + 1");
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn parametrize(ideal: &Ideal, through: Option<&[Scalar]>) -> Result<Parametrization> {
    let ring = ideal.ring();
    ring.check_members(ideal.generators())?;
    if let Some(point) = through {
        check_on_variety(ideal, point)?;
    }
    let prime = match &ideal.minimal_primes()?[..] {
        [prime] => prime.clone(),
        [] => return Err(Error::math("The variety is empty.")),
        primes => {
            return Err(Error::math(format!(
                "A parametrized variety is irreducible, and this one has {} components. \
                 Take one of its minimal primes.",
                primes.len()
            )));
        }
    };
    let Found { coordinates, steps } = of_prime(&prime, ideal.generators(), through)?;

    let is_used = |&x: &usize| {
        let uses = |q: &Fraction| q.numerator().uses(x) || q.denominator().uses(x);
        coordinates.iter().any(uses)
    };
    let used: Vec<usize> = (0..ring.arity()).filter(is_used).collect();
    let parameters = parameter_ring(ring, used.len());
    let mut renaming = vec![Fraction::from(parameters.zero()); ring.arity()];
    for (place, &x) in used.iter().enumerate() {
        renaming[x] = parameters.variable(place).into();
    }
    let renamed = coordinates
        .iter()
        .map(|q| compose(q, &parameters, &renaming, &[]));
    let coordinates = renamed.collect::<Result<Vec<_>>>()?;
    for f in ideal.generators() {
        if !vanishes_on(f, &parameters, &coordinates)? {
            return Err(not_found());
        }
    }
    Ok(Parametrization {
        parameters,
        coordinates,
        steps,
    })
}

/// This is a parametrization whose parameters are still variables of the variety's ring.
struct Found {
    coordinates: Vec<Fraction>,
    steps: Vec<ParametrizationStep>,
}

fn identity(ring: &Ring) -> Vec<Fraction> {
    ring.variables().into_iter().map(Fraction::from).collect()
}

fn not_found() -> Error {
    Error::unsupported(
        "No parametrization was found, though there may be one. The methods cover graphs, \
         quadrics, hypersurfaces of degree d with a point of multiplicity d - 1, and curves of \
         genus 0.",
    )
}

fn no_point_found() -> Error {
    Error::unsupported(
        "A parametrization needs a smooth point with coordinates in the field, and none with \
         small coordinates was found. Name one with through = [a, b], or take a larger field.",
    )
}

fn check_on_variety(ideal: &Ideal, point: &[Scalar]) -> Result<()> {
    if point.len() != ideal.ring().arity() {
        return Err(Error::math(
            "The point needs a coordinate for each variable.",
        ));
    }
    for f in ideal.generators() {
        if !f.evaluate(point)?.is_zero() {
            return Err(Error::math("The point is not on the variety."));
        }
    }
    Ok(())
}

/// Tells whether f becomes zero. Denominators are cleared first, which spares a gcd for each term.
fn vanishes_on(f: &Polynomial, parameters: &Ring, coordinates: &[Fraction]) -> Result<bool> {
    let mut common = parameters.one();
    for q in coordinates {
        common = crate::lcm(&common, q.denominator())?;
    }
    let mut images = Vec::new();
    for q in coordinates {
        images.push(
            q.numerator()
                .mul(&common.divide_exactly(q.denominator())?)?,
        );
    }
    images.push(common);
    let form = f
        .to_ring(&f.ring().extended(&["h"]))?
        .homogenize(coordinates.len())?;
    Ok(form.compose(parameters, &images)?.is_zero())
}

/// Names so many parameters as the book does, unless the ring has taken those names.
fn parameter_ring(ring: &Ring, count: usize) -> Ring {
    const USUAL: [&[&str]; 8] = [
        &["t"],
        &["s"],
        &["u"],
        &["u", "v"],
        &["s", "t"],
        &["t", "u", "v"],
        &["r", "s", "t"],
        &["s", "t", "u", "v"],
    ];
    let is_free = |name: &&str| {
        let mut taken = ring.names().iter().chain(ring.field().names());
        taken.all(|other| other != name)
    };
    let suits = |names: &&&[&str]| names.len() == count && names.iter().all(is_free);
    let extended = match USUAL.iter().find(suits) {
        Some(names) => ring.extended(names),
        None => ring.extended(numbered_ring(ring, "t", count).names()),
    };
    let names = extended.names()[ring.arity()..].to_vec();
    Ring::new(ring.field().clone(), names, Order::GREVLEX)
}

/// Substitutes fractions for the variables of a fraction, and for the parameters of its field.
fn compose(
    q: &Fraction,
    ring: &Ring,
    images: &[Fraction],
    parameters: &[Fraction],
) -> Result<Fraction> {
    let numerator = q.numerator().compose_fractions(ring, images, parameters)?;
    let denominator = q
        .denominator()
        .compose_fractions(ring, images, parameters)?;
    numerator.mul(&denominator.inv()?)
}

/// Parametrizes a prime ideal that is given by its reduced basis. `typed` are some of its elements,
/// which are solved for a variable in preference to others.
fn of_prime(prime: &Ideal, typed: &[Polynomial], through: Option<&[Scalar]>) -> Result<Found> {
    let ring = prime.ring();
    let mut prime = prime.clone();
    let mut typed = typed.to_vec();
    let mut solved: Vec<(usize, Fraction)> = Vec::new();
    let mut found = loop {
        match prime.generators() {
            [] => {
                break Found {
                    coordinates: identity(ring),
                    steps: Vec::new(),
                };
            }
            [f] => break of_hypersurface(&f.primitive()?, through)?,
            _ => {}
        }
        let Some((x, value)) = solved_variable(&prime, &typed)? else {
            if !prime.is_absolutely_prime()? {
                return Err(conjugate_components());
            }
            let model = prime.hypersurface_model()?;
            if model.variables().len() == 2 {
                check_genus(&model)?;
            }
            return Err(not_found());
        };
        ring.budget()
            .progress(|| format!("Projecting along {}", ring.names()[x]));
        prime = prime.eliminate(&[x])?;
        typed.retain(|f| !f.uses(x));
        solved.push((x, value));
    };
    for (variable, value) in solved.into_iter().rev() {
        found.coordinates[variable] = compose(&value, ring, &found.coordinates, &[])?;
        found
            .steps
            .insert(0, ParametrizationStep::Solved { variable, value });
    }
    Ok(found)
}

fn conjugate_components() -> Error {
    Error::math(
        "A parametrized variety is irreducible, and this one splits into conjugate components \
         over a larger field.",
    )
}

/// Finds a variable that is a fraction in the others on the variety.
fn solved_variable(prime: &Ideal, typed: &[Polynomial]) -> Result<Option<(usize, Fraction)>> {
    let ring = prime.ring();
    let plain = simplest_solution(prime, &[typed, prime.generators()].concat())?;
    if plain.is_some() {
        return Ok(plain);
    }
    // If x is such a fraction, a basis that eliminates x shows it.
    for x in 0..ring.arity() {
        let ordered = prime.to_ring(&ring.with_order(Order::GREVLEX.eliminating(&[x])))?;
        let hidden = simplest_solution(prime, &ring.import_all(ordered.basis()?)?)?;
        if hidden.is_some() {
            return Ok(hidden);
        }
    }
    Ok(None)
}

/// Solves one of the equations for a variable of degree 1, with the simplest denominator.
fn simplest_solution(prime: &Ideal, equations: &[Polynomial]) -> Result<Option<(usize, Fraction)>> {
    let mut best: Option<(usize, &Polynomial)> = None;
    let cost = |x: usize, f: &Polynomial| (f.leading_in(x).degree(), f.degree());
    for f in equations {
        for x in f.variables().into_iter().filter(|&x| f.degree_in(x) == 1) {
            let is_simpler = best.is_none_or(|(y, g)| cost(x, f) < cost(y, g));
            if is_simpler && !prime.contains(&f.leading_in(x))? {
                best = Some((x, f));
            }
        }
    }
    let Some((x, f)) = best else {
        return Ok(None);
    };
    Ok(Some((x, root_of_linear(f, x)?)))
}

/// Solves an equation that has degree 1 in x.
fn root_of_linear(f: &Polynomial, x: usize) -> Result<Fraction> {
    Fraction::new(f.coefficient_in(x, 0).neg(), f.leading_in(x))
}

/// Parametrizes the zeros of an irreducible polynomial.
fn of_hypersurface(f: &Polynomial, through: Option<&[Scalar]>) -> Result<Found> {
    let ring = f.ring();
    if let Some(centre) = through.filter(|_| f.degree() > 1)
        && let Some(found) = lines::through(f, centre)?
    {
        return Ok(found);
    }
    let hypersurface = Ideal::new(ring, vec![f.clone()]);
    if let Some((variable, value)) = simplest_solution(&hypersurface, hypersurface.generators())? {
        let mut coordinates = identity(ring);
        coordinates[variable] = value.clone();
        return Ok(Found {
            coordinates,
            steps: vec![ParametrizationStep::Solved { variable, value }],
        });
    }
    if !is_absolutely_irreducible(f)? {
        return Err(conjugate_components());
    }
    if let Some(found) = lines::through_any_point(f)? {
        return Ok(found);
    }
    if f.degree() == 2 {
        return Err(no_point_found());
    }
    if f.variables().len() > 2 {
        return slices::parametrize(f)?.ok_or_else(not_found);
    }
    check_genus(f)?;
    adjoints::parametrize(f, through)
}

/// Refuses a curve in two of the variables if its genus is positive.
fn check_genus(f: &Polynomial) -> Result<()> {
    let curve = f.to_ring(&f.ring().restricted(&f.variables()))?;
    match curves::genus(&curve).map(|found| found.genus) {
        // With parameters the genus can be out of reach where the adjoints are not.
        Ok(0) | Err(Error::Unsupported(_)) => Ok(()),
        Ok(genus) => Err(Error::math(format!(
            "The curve has genus {genus}. Only a curve of genus 0 has a rational parametrization."
        ))),
        Err(error) => Err(error),
    }
}
