//! Families of plane curves and their envelopes (CLO 3.4).

use crate::{Bivariate, SpaceCurve};
use alloc::{vec, vec::Vec};
use core::cell::OnceCell;
use staircase_algebra::internal::{Weigh, determinant, ideal::Elimination};
use staircase_algebra::{
    Error, Ideal, Order, Polynomial, Rational, Result, Ring, gcd, resultant, squarefree,
};

type SpaceTerm = ([usize; 3], Rational);

/// A family has as many equations as parameters: that of the curve, and the constraints between the
/// parameters.
pub struct Family {
    equations: Vec<Polynomial>,
    /// This ideal has the equations, and what holds where a member touches the envelope.
    pub critical: Ideal,
    /// These are the variables to eliminate. The first is the one that picks out a member.
    pub parameters: Vec<usize>,
    /// A resultant has been found to give the envelope of these critical equations.
    resolved: OnceCell<Vec<Polynomial>>,
}

/// A construction makes one curve from another, as the envelope of a family that has a member for
/// each smooth point (a, b).
pub enum Construction {
    /// The members are the normals.
    Evolute,
    /// The members are the circles with this radius.
    Offset(Polynomial),
    /// The members are the lines ax + by + 1 = 0.
    Dual,
}

impl Family {
    /// Makes a family from its equations and the places of its parameters in their ring.
    pub fn new(equations: Vec<Polynomial>, parameters: Vec<usize>) -> Result<Self> {
        let Some(first) = equations
            .first()
            .filter(|_| equations.len() == parameters.len())
        else {
            return Err(Error::math(
                "A family needs as many equations as parameters: the curve, and a constraint \
                 for each further parameter.",
            ));
        };
        if parameters.iter().any(|&t| t >= first.ring().arity()) {
            return Err(Error::math(
                "A parameter of a family must be a variable of its ring.",
            ));
        }
        let row = |f: &Polynomial| {
            parameters
                .iter()
                .map(|&t| f.derivative(t))
                .collect::<Result<Vec<_>>>()
        };
        let jacobian = equations.iter().map(row).collect::<Result<Vec<_>>>()?;
        let critical = Ideal::new(first.ring(), equations.clone())
            .with(&[determinant(first.ring(), jacobian)?]);
        Ok(Self {
            equations,
            critical,
            parameters,
            resolved: OnceCell::new(),
        })
    }

    /// Leaves out the members where a denominator of the equations vanishes.
    pub fn away_from(mut self, denominator: &Polynomial) -> Result<Self> {
        if !denominator.is_constant() {
            self.critical = self.critical.saturation_by(denominator)?;
        }
        Ok(self)
    }

    /// Makes the family for the curve f = 0 in the plane of two variables. Its ring has three more
    /// variables, after those of f.
    pub fn constructed(
        f: &Polynomial,
        axes: [usize; 2],
        construction: &Construction,
    ) -> Result<Self> {
        let ring = f
            .ring()
            .with_order(Order::GREVLEX)
            .extended(&["a", "b", "w"]);
        let n = f.ring().arity();
        let [x, y, a, b, w] = [axes[0], axes[1], n, n + 1, n + 2].map(|i| ring.variable(i));
        let f = squarefree(f)?
            .to_ring(&ring)?
            .substitute(axes[0], &a)?
            .substitute(axes[1], &b)?;
        let f_a = f.derivative(n)?;
        let f_b = f.derivative(n + 1)?;
        let dot = |u: [&Polynomial; 2], v: [&Polynomial; 2]| u[0].mul(v[0])?.add(&u[1].mul(v[1])?);
        let along = |g: &Polynomial| {
            dot(
                [&f_b, &f_a.neg()],
                [&g.derivative(n)?, &g.derivative(n + 1)?],
            )
        };
        let (dx, dy) = (x.sub(&a)?, y.sub(&b)?);
        // The guard vanishes at singular points, whose members would touch everywhere, and at few
        // others.
        let (member, guard) = match construction {
            Construction::Evolute => (
                dot([&dx, &dy], [&f_b, &f_a.neg()])?,
                dot([&f_b, &f_a.neg()], [&along(&f_a)?, &along(&f_b)?])?,
            ),
            Construction::Offset(radius) => (
                dot([&dx, &dy], [&dx, &dy])?.sub(&radius.to_ring(&ring)?.pow(2)?)?,
                dot([&f_a, &f_b], [&f_a, &f_b])?,
            ),
            Construction::Dual => (
                dot([&a, &b], [&x, &y])?.add(&ring.one())?,
                dot([&a, &b], [&f_a, &f_b])?,
            ),
        };
        let mut family = Self::new(vec![member, f], vec![n, n + 1])?;
        let guarded = family.critical.with(&[ring.one().sub(&w.mul(&guard)?)?]);
        family.critical = guarded.eliminate(&[n + 2])?;
        Ok(family)
    }

    /// Gives the envelope's ideal, in a ring that has the coordinates.
    pub fn envelope(&self, target: &Ring) -> Result<Ideal> {
        if let Some(equation) = self.discriminant()? {
            return Ideal::new(target, vec![equation.to_ring(target)?]).reduced();
        }
        Ok(Elimination::new(self.critical.clone(), self.parameters.clone(), target)?.result)
    }

    /// Gives the envelope's equation by a resultant, where that is sure to be all of its ideal.
    ///
    /// With n the degree in t, the resultant R of F_t and n F - t F_t lies in the ideal. Its zeros
    /// extend wherever the leading coefficient of F does not vanish (CLO 3.6). So if R is
    /// square-free and coprime to that coefficient, it generates the ideal. Each member that
    /// touches is then a rational function of the point, since a second one would make a square.
    fn discriminant(&self) -> Result<Option<Polynomial>> {
        let ([f, f_t], &[t]) = (self.critical.generators(), &self.parameters[..]) else {
            return Ok(None);
        };
        let ring = f.ring();
        if !ring.field().is_rationals() || f.degree_in(t) < 2 || *f_t != f.derivative(t)? {
            return Ok(None);
        }
        let lower =
            (f * &ring.integer(f.degree_in(t).into()) - f_t * &ring.variable(t)).result()?;
        if lower.is_zero() {
            return Ok(None);
        }
        let equation = resultant(f_t, &lower, t)?;
        let is_whole = !equation.is_constant()
            && gcd(&equation, &f.leading_in(t))?.is_constant()
            && squarefree(&equation)?.degree() == equation.degree();
        if is_whole {
            self.resolved.get_or_init(|| vec![f.clone(), f_t.clone()]);
        }
        Ok(is_whole.then_some(equation))
    }

    /// Gives the members, as equations in the coordinates and the first parameter.
    pub fn members(&self, axes: [usize; 2]) -> Result<Sweep> {
        self.sweep(
            &Ideal::new(self.critical.ring(), self.equations.clone()),
            axes,
        )
    }

    /// Gives the points where members touch the envelope, as equations in the coordinates and the
    /// first parameter.
    pub fn contacts(&self, axes: [usize; 2]) -> Result<Sweep> {
        self.sweep(&self.critical, axes)
    }

    /// Gives the constraints, as equations in the other parameters, where there are one or two of
    /// those.
    pub fn constraints(&self, axes: [usize; 2]) -> Option<Sweep> {
        let equations = self
            .equations
            .iter()
            .filter(|f| !axes.iter().any(|&x| f.uses(x)))
            .cloned()
            .collect();
        let (parameter, axes) = match self.parameters[..] {
            [first, second] => (first, [second, axes[0]]),
            [first, second, third] => (first, [second, third]),
            _ => return None,
        };
        Some(Sweep {
            equations,
            parameter,
            axes,
        })
    }

    fn sweep(&self, ideal: &Ideal, axes: [usize; 2]) -> Result<Sweep> {
        let others = &self.parameters[1..];
        let ideal = if others.is_empty() {
            ideal.clone()
        } else {
            ideal.in_grevlex()?.eliminate(others)?
        };
        Ok(Sweep {
            equations: ideal.generators().to_vec(),
            parameter: self.parameters[0],
            axes,
        })
    }

    /// Gives the points of contact, lifted to a height that is real where the parameters are.
    pub fn space_curve(&self, [x, y]: [usize; 2]) -> Result<SpaceCurve> {
        let ring = self.critical.ring();
        let t = self.parameters[0];
        // With several parameters the height is a combination of them, too odd to be real by
        // accident.
        let mut height = ring.variable(t);
        for (&other, weight) in self.parameters[1..].iter().zip(1..) {
            height = height.sub(
                &ring
                    .variable(other)
                    .mul(&ring.integer(weight * weight * 4 + 3))?,
            )?;
        }
        let sheared = self
            .critical
            .generators()
            .iter()
            .map(|f| f.substitute(t, &height))
            .collect::<Result<_>>()?;
        let sheared = Ideal::new(ring, sheared).in_grevlex()?;
        let curve = self.sweep(&sheared, [x, y])?.equations;
        let projection = |kept, dropped| {
            let shadow = sheared.eliminate(&[&self.parameters[1..], &[dropped]].concat())?;
            Bivariate::from_all(shadow.generators(), [kept, t])
        };
        let equations = terms_of(&curve, [x, y, t])?;
        // An element a t + b gives t wherever a is not zero. The elements without t are the
        // equations of the shadow.
        let by_height =
            Ideal::new(ring, curve).to_ring(&ring.with_order(Order::GREVLEX.eliminating(&[t])))?;
        let mut low = by_height.basis()?.iter().filter(|f| f.degree_in(t) < 2);
        let is_graph = low
            .try_fold(by_height.ring().zero(), |common, f| {
                gcd(&common, &f.leading_in(t))
            })?
            .is_one();
        Ok(SpaceCurve {
            equations,
            projections: [projection(x, y)?, projection(y, x)?],
            is_graph,
        })
    }

    /// Gives the same curve, but sooner where it is a graph over its shadow. It then has no
    /// projections, which serve only to find where t is real.
    pub(crate) fn contact_curve(&self, [x, y]: [usize; 2]) -> Result<SpaceCurve> {
        let is_resolved =
            (self.resolved.get()).is_some_and(|known| known == self.critical.generators());
        if !is_resolved && self.discriminant()?.is_none() {
            return self.space_curve([x, y]);
        }
        Ok(SpaceCurve {
            equations: terms_of(self.critical.generators(), [x, y, self.parameters[0]])?,
            projections: [Vec::new(), Vec::new()],
            is_graph: true,
        })
    }
}

/// Lists the terms of each equation, as exponents of three variables and a coefficient.
fn terms_of(curve: &[Polynomial], variables: [usize; 3]) -> Result<Vec<Vec<SpaceTerm>>> {
    let mut equations = Vec::new();
    for f in curve {
        let mut terms = Vec::new();
        for term in f.terms() {
            let exponents = variables.map(|v| term.monomial.exponents()[v] as usize);
            let Some(coefficient) = term.coefficient.as_rational() else {
                return Err(Error::unsupported("A picture needs rational coefficients."));
            };
            terms.push((exponents, coefficient.clone()));
        }
        equations.push(terms);
    }
    Ok(equations)
}

/// A sweep has equations in the plane that depend on one parameter.
pub struct Sweep {
    equations: Vec<Polynomial>,
    parameter: usize,
    axes: [usize; 2],
}

impl Sweep {
    /// Gives the equations for one value of the parameter.
    pub fn at(&self, value: &Rational) -> Result<Vec<Bivariate>> {
        let fix = |f: &Polynomial| f.specialize(self.parameter, &value.clone().into());
        Bivariate::from_all(
            &self.equations.iter().map(fix).collect::<Result<Vec<_>>>()?,
            self.axes,
        )
    }
}

impl Weigh for Family {
    fn bytes(&self) -> usize {
        let resolved = self.resolved.get().map_or(0, Weigh::bytes);
        self.equations.bytes() + self.critical.bytes() + resolved
    }

    fn bytes_gained(&self) -> usize {
        self.critical.bytes_gained()
    }
}

impl Weigh for Sweep {
    fn bytes(&self) -> usize {
        self.equations.bytes()
    }
}
