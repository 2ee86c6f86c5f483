//! The branches of a curve at a point, by Newton's polygons.
//!
//! An edge of the polygon gives the next exponent of a series, and a root of the terms on that edge
//! gives its coefficient. As in Duval's method, a constant may go into x in place of a q-th root
//! into y. Then each branch is found once, and over the smallest field that it is defined over.

use super::germ::{Germ, Singularity};
use super::{X, Y, check_curve, exponents, newton_polygon};
use crate::field::RootField;
use crate::limits::MAX_SERIES_TERMS;
use crate::{Error, Monomial, Order, Polynomial, Result, Ring, Scalar, Term};
use crate::{factor, irreducible_factors, sort::sort_by_key, squarefree};
use alloc::{format, vec, vec::Vec};
use num_integer::gcd;

/// This is a curve near one of its points.
#[derive(Clone, Debug)]
pub struct Expansion {
    /// These are the branches, by ascending multiplicity. Each stands for its conjugates too.
    pub branches: Vec<Branch>,
    /// This has the delta invariant, and the number of all branches.
    pub singularity: Singularity,
    /// This is false if the polynomial had a repeated factor, which was then taken once.
    pub is_reduced: bool,
}

/// This is one branch at a point (a, b). It is the curve (a + x(t), b + y(t)), where x and y belong
/// to a ring with the one variable t over an extension of the field.
///
/// Over QQ, the real branches are those for the real values of that extension's generator.
#[derive(Clone, Debug)]
pub struct Branch {
    /// This is the point (a, b), over the field of the branch.
    pub centre: [Scalar; 2],
    /// This is one term, or zero for a vertical line.
    pub x: Polynomial,
    /// These are the first terms of a power series.
    pub y: Polynomial,
    /// The series has no further terms.
    pub is_exact: bool,
    /// There are this many conjugate branches, this one included.
    pub conjugates: usize,
}

impl Branch {
    /// Returns the multiplicity, which is the lowest power of t in x or y.
    pub fn multiplicity(&self) -> u32 {
        let terms = self.x.terms().iter().chain(self.y.terms());
        terms.map(|term| term.monomial.degree()).min().unwrap_or(0)
    }
}

/// Returns the branches of a curve at a point. Each series has `terms` terms that are not zero, or
/// more if it takes more to tell it from the others.
///
/// # Errors
///
/// It is an error if the point is not on the curve. In characteristic p a branch may have no such
/// series, and with parameters it may need a root of them. Both give [`Error::Unsupported`].
///
/// ```
/// use staircase_algebra::{Ring, curves::puiseux};
///
/// let ring: Ring = "QQ[x,y]".parse()?;
/// let origin = [ring.field().zero(), ring.field().zero()];
/// let cusp = puiseux(&ring.parse("y^2 - x^3")?, &origin, 4)?;
/// assert_eq!(cusp.branches[0].x.to_string(), "t^2");
/// assert_eq!(cusp.branches[0].y.to_string(), "t^3");
/// assert_eq!(cusp.singularity.delta(), 1);
/// # Ok::<(), staircase_algebra::Error>(())
/// ```
pub fn puiseux(f: &Polynomial, point: &[Scalar; 2], terms: usize) -> Result<Expansion> {
    check_curve(f)?;
    if terms > MAX_SERIES_TERMS {
        return Err(Error::limit(format!(
            "A series is taken to at most {MAX_SERIES_TERMS} terms."
        )));
    }
    if !f.evaluate(point)?.is_zero() {
        return Err(Error::math(
            "The point is not on the curve, so no branch passes through it.",
        ));
    }
    let ring = f.ring();
    let reduced = squarefree(f)?.primitive()?;
    let local = reduced.translate(point)?;
    let start = Partial {
        rest: local.clone(),
        centre: point.clone(),
        x: ring.variable(X),
        y: ring.variable(Y),
        conjugates: 1,
    };
    let mut branches = Vec::new();
    if local.coefficient_in(X, 0).is_zero() {
        // The vertical line is the one branch on which y is no series in x.
        branches.push(start.branch([&ring.zero(), &ring.variable(X)], true)?);
    }
    let mut waiting = vec![start];
    while let Some(partial) = waiting.pop() {
        let known = partial.y.coefficient_in(Y, 0);
        let budget = ring.budget();
        budget.progress(|| format!("Branch {}, term {}", branches.len() + 1, known.len() + 1));
        let vertices = newton_polygon(&partial.rest)?;
        let is_exact = partial.rest.coefficient_in(Y, 0).is_zero();
        let is_finished = vertices[0][Y] == 1 && known.len() >= terms.max(1);
        if is_exact || is_finished {
            branches.push(partial.branch([&partial.x, &known], is_exact)?);
        }
        if !is_finished {
            for ends in vertices.windows(2) {
                waiting.extend(partial.along(&Edge::new(ends[0], ends[1]))?);
            }
        }
    }
    sort_by_key(&mut branches, Branch::multiplicity);
    Ok(Expansion {
        branches,
        singularity: Germ::new(local, Vec::new()).resolve(&mut |_| {})?,
        is_reduced: reduced.degree() == f.degree(),
    })
}

/// This is an edge of a Newton polygon. Its branches begin with y = c x^(across/down).
struct Edge {
    /// This is its lower end.
    end: [u32; 2],
    /// These two are coprime, and lead from one lattice point of the edge to the next.
    across: u32,
    down: u32,
}

impl Edge {
    fn new(start: [u32; 2], end: [u32; 2]) -> Self {
        let width = end[X] - start[X];
        let height = start[Y] - end[Y];
        let steps = gcd(width, height);
        Self {
            end,
            across: width / steps,
            down: height / steps,
        }
    }

    /// Returns the order in t of a term, where x has the order `down` and y the order `across`.
    fn weight(&self, [i, j]: [u32; 2]) -> u64 {
        u64::from(i) * u64::from(self.down) + u64::from(j) * u64::from(self.across)
    }

    /// Returns the polynomial in y, from the terms on the edge, whose roots are the c^down.
    fn polynomial(&self, f: &Polynomial) -> Result<Polynomial> {
        let mut terms = Vec::new();
        for term in f.terms() {
            let point = exponents(term);
            if self.weight(point) == self.weight(self.end) {
                terms.push(Term {
                    coefficient: term.coefficient.clone(),
                    monomial: Monomial::new(&[0, (point[Y] - self.end[Y]) / self.down])?,
                });
            }
        }
        Polynomial::new(f.ring(), terms)
    }

    /// Returns a and b in the field for which (a t^down, b t^across) belongs to this root. That
    /// means b^down = root a^across. If it can be, a is 1, or else -1.
    fn coefficients(&self, root: &Scalar, ring: &Ring) -> Result<[Scalar; 2]> {
        let field = ring.field();
        if self.down == 1 {
            return Ok([field.one(), root.clone()]);
        }
        for a in [field.one(), field.integer(-1)] {
            let value = field.mul(root, &field.pow(&a, self.across)?)?;
            let pure = ring.power(Y, self.down)?.sub(&ring.constant(value))?;
            if let Some(linear) = irreducible_factors(&pure)?.iter().find(|g| g.degree() == 1) {
                return Ok([a, RootField::new(linear, Y)?.root]);
            }
        }
        // As the two steps are coprime, u down = 1 + v across has a solution with v below `down`.
        let one_more = |v: u32| 1 + u64::from(v) * u64::from(self.across);
        let down = u64::from(self.down);
        let v = (0..self.down)
            .find(|&v| one_more(v) % down == 0)
            .unwrap_or(0);
        let u = (one_more(v) / down) as u32;
        if 2 * u <= self.across {
            return Ok([field.pow(root, v)?, field.pow(root, u)?]);
        }
        // The next solution below has the smaller power in y.
        let inverse = field.inv(root)?;
        Ok([
            field.pow(&inverse, self.down - v)?,
            field.pow(&inverse, self.across - u)?,
        ])
    }
}

/// These are the branches that begin with the same terms. All three polynomials are in new
/// variables: the first is the parameter so far, and the second is the unknown tail of the series.
struct Partial {
    /// The tail is a root of this.
    rest: Polynomial,
    centre: [Scalar; 2],
    /// These are the original coordinates, less the centre.
    x: Polynomial,
    y: Polynomial,
    conjugates: usize,
}

impl Partial {
    /// Makes a branch from two polynomials in the first variable, which becomes t.
    fn branch(&self, [x, y]: [&Polynomial; 2], is_exact: bool) -> Result<Branch> {
        let line = Ring::new(x.field().clone(), Vec::new(), Order::LEX).extended(&["t"]);
        let images = [line.variable(0), line.zero()];
        Ok(Branch {
            centre: self.centre.clone(),
            x: x.compose(&line, &images)?,
            y: y.compose(&line, &images)?,
            is_exact,
            conjugates: self.conjugates,
        })
    }

    /// Takes one more term from an edge, in each way that its roots allow.
    fn along(&self, edge: &Edge) -> Result<Vec<Self>> {
        let p = self.rest.field().characteristic();
        if p > 0 && edge.down.is_multiple_of(p) {
            return Err(Error::unsupported(format!(
                "A branch here needs exponents whose denominator is divisible by the \
                 characteristic {p}. Puiseux series do not describe such branches."
            )));
        }
        let order = crate::monomial::checked_degree(edge.weight(edge.end))?;
        let mut longer = Vec::new();
        for (irreducible, _) in factor(&edge.polynomial(&self.rest)?)?.factors {
            let extension = RootField::new(&irreducible, Y)?;
            let ring = self.rest.ring().with_field(extension.field.clone());
            let [a, b] = edge.coefficients(&extension.root, &ring)?;
            let tail = ring.variable(Y).add(&ring.constant(b))?;
            let images = [
                ring.power(X, edge.down)?.scale(&a)?,
                ring.power(X, edge.across)?.mul(&tail)?,
            ];
            let substitute = |f: &Polynomial| extension.polynomial(f)?.compose(&ring, &images);
            longer.push(Self {
                rest: substitute(&self.rest)?.divide_exactly(&ring.power(X, order)?)?,
                centre: [
                    extension.scalar(&self.centre[X])?,
                    extension.scalar(&self.centre[Y])?,
                ],
                x: substitute(&self.x)?,
                y: substitute(&self.y)?,
                conjugates: self.conjugates * extension.degree,
            });
        }
        // The last of the list is taken up first.
        longer.reverse();
        Ok(longer)
    }
}
