//! What an expression stands for.

mod fact;
mod matrix;
mod rings;
mod shapes;
mod task;

pub use fact::Fact;
pub use matrix::VECTOR;
pub use rings::common_ring;
pub use shapes::{Inequality, Parametrization, Region};
pub use task::{Posed, Question, Reply, Task};

use crate::error::{Error, Result, brief};
use crate::limits::{MAX_LIST_DEPTH, MAX_LIST_ITEMS};
use staircase_algebra::internal::Weigh;
use staircase_algebra::{Fraction, Ideal, Polynomial, Rational, Ring};
use std::rc::Rc;

#[derive(Clone)]
pub enum Object {
    /// A number is kept out of the field until it meets a polynomial, so that over GF(7) an
    /// exponent 7 is still 7.
    Number(Rational),
    Polynomial(Polynomial),
    /// This fraction is never a polynomial.
    Fraction(Fraction),
    /// A list remembers its opening bracket.
    List(char, Rc<[Object]>),
    Ideal(Ideal),
    /// Only an index takes these ideals out. As a list they would be read as their sum.
    Family(Rc<[Object]>),
    /// These are the list of quotients and the remainder, which only an index takes out.
    Division(Rc<[Object]>),
    Fact(Rc<Fact>),
    /// This is the set of the zeros of an ideal. It stays in the ring that it was made in.
    Variety(Ideal),
    /// These are homogeneous coordinates. The last that is not zero is 1.
    ProjectivePoint(Rc<[Object]>),
    Parametrization(Rc<Parametrization>),
    /// These are the corners of a polygon, or the two ends of a segment.
    Polygon(Rc<[Object]>),
    Region(Rc<Region>),
    Text(String),
    Range(Rc<[Object; 2]>),
    /// This is the first argument of `check` or `exercise`.
    Question(Rc<Question>),
    /// This is a student's answer.
    Reply(Rc<Reply>),
    /// This result is only for looking at. It has a description such as "a picture".
    Opaque(&'static str),
}

impl From<Fraction> for Object {
    fn from(fraction: Fraction) -> Self {
        fraction
            .as_polynomial()
            .cloned()
            .map_or(Self::Fraction(fraction), Self::Polynomial)
    }
}

impl From<&[Polynomial]> for Object {
    fn from(polynomials: &[Polynomial]) -> Self {
        Self::List(
            '[',
            polynomials.iter().cloned().map(Self::Polynomial).collect(),
        )
    }
}

impl Object {
    pub fn matrix(rows: &[Vec<Polynomial>]) -> Self {
        Self::List('[', rows.iter().map(|row| row[..].into()).collect())
    }

    pub fn list(bracket: char, items: Vec<Self>) -> Result<Self> {
        let list = Self::List(bracket, items.into());
        let mut room = MAX_LIST_ITEMS;
        if list.fits(MAX_LIST_DEPTH, &mut room) {
            return Ok(list);
        }
        Err(Error::limit(format!(
            "A list has at most {MAX_LIST_ITEMS} items, at most {MAX_LIST_DEPTH} lists deep."
        )))
    }

    fn fits(&self, depth: usize, room: &mut usize) -> bool {
        let Self::List(_, items) = self else {
            return true;
        };
        let Some(left) = room.checked_sub(items.len()).filter(|_| depth > 0) else {
            return false;
        };
        *room = left;
        items.iter().all(|item| item.fits(depth - 1, room))
    }

    pub fn describe(&self) -> &'static str {
        match self {
            Self::Number(_) => "a number",
            Self::Polynomial(_) => "a polynomial",
            Self::Fraction(_) => "a quotient of polynomials",
            Self::List(..) if self.is_matrix() => "a matrix",
            Self::List(..) => "a list",
            Self::Ideal(_) => "an ideal",
            Self::Family(_) => "a list of components (take one with an index, as in C[1])",
            Self::Division(_) => "a division (take its remainder with an index, as in D[2])",
            Self::Fact(_) => "a statement of geometry",
            Self::Variety(_) => "a variety (for its ideal, write I(V))",
            Self::ProjectivePoint(_) => "a projective point",
            Self::Parametrization(_) => "a parametrization",
            Self::Polygon(corners) if corners.len() == 2 => "a segment",
            Self::Polygon(_) => "a polygon",
            Self::Region(_) => "a region",
            Self::Text(_) => "text",
            Self::Question(_) => "a question",
            Self::Reply(_) => "an answer",
            Self::Range(_) => "a range",
            Self::Opaque(description) => description,
        }
    }

    /// Gives what an index can take out of the object.
    pub fn items(&self) -> Result<Rc<[Self]>> {
        match self {
            Self::Ideal(ideal) => Self::from(ideal.generators()).items(),
            Self::List(_, items)
            | Self::Family(items)
            | Self::Division(items)
            | Self::Polygon(items)
            | Self::ProjectivePoint(items) => Ok(items.clone()),
            Self::Parametrization(own) => Ok(own
                .map
                .coordinates()
                .iter()
                .cloned()
                .map(Self::from)
                .collect()),
            _ => Err(self.mismatch("a list")),
        }
    }

    pub fn has_fraction(&self) -> bool {
        match self {
            Self::List(_, items) => items.iter().any(Self::has_fraction),
            Self::Region(region) => region
                .choices
                .iter()
                .flatten()
                .any(|own| own.difference.has_fraction()),
            // A question has had its own note, and an answer needs none.
            other => matches!(
                other,
                Self::Fraction(_) | Self::Question(_) | Self::Reply(_)
            ),
        }
    }

    pub fn is_collection(&self) -> bool {
        matches!(self, Self::List(..) | Self::Ideal(_) | Self::Fact(_))
    }

    pub fn mismatch(&self, wanted: &str) -> Error {
        Error::mismatch(format!(
            "This is {}, where {wanted} is needed.",
            self.describe()
        ))
    }

    pub fn fraction(&self, ring: &Ring) -> Result<Fraction> {
        match self {
            Self::Fraction(f) if f.numerator().ring() == ring => Ok(f.clone()),
            Self::Fraction(f) => Ok(Fraction::new(
                f.numerator().to_ring(ring)?,
                f.denominator().to_ring(ring)?,
            )?),
            _ => Ok(self.polynomial(ring)?.into()),
        }
    }

    pub fn polynomial(&self, ring: &Ring) -> Result<Polynomial> {
        match self {
            Self::Number(q) => Ok(ring.constant(ring.field().rational(q)?)),
            Self::Polynomial(f) => Ok(f.to_ring(ring)?),
            Self::Fraction(f) => Err(Error::math(format!(
                "This is not a polynomial: it divides by {}.",
                brief(f.denominator().to_string())
            ))),
            Self::List(_, items) if items.len() == 1 => items[0].polynomial(ring),
            Self::Ideal(ideal) if ideal.generators().len() == 1 => {
                Ok(ideal.generators()[0].to_ring(ring)?)
            }
            Self::Fact(fact) if fact.equations.len() == 1 => Ok(fact.equations[0].to_ring(ring)?),
            _ => Err(self.mismatch("a polynomial")),
        }
    }

    /// Gives the generators of an ideal, the items of a list and of any lists in it, or a
    /// polynomial alone.
    pub fn polynomials(&self, ring: &Ring) -> Result<Vec<Polynomial>> {
        match self {
            Self::Ideal(ideal) => Ok(ring.import_all(ideal.generators())?),
            Self::Fact(fact) => Ok(ring.import_all(&fact.equations)?),
            Self::List(_, items) => {
                let mut all = Vec::new();
                for item in items.iter() {
                    all.extend(item.polynomials(ring)?);
                    if all.len() > MAX_LIST_ITEMS {
                        return Err(Error::limit(format!(
                            "A list has at most {MAX_LIST_ITEMS} items."
                        )));
                    }
                }
                Ok(all)
            }
            _ => Ok(vec![self.polynomial(ring)?]),
        }
    }

    pub fn ideal(&self, ring: &Ring) -> Result<Ideal> {
        match self {
            Self::Ideal(ideal) => Ok(ideal.to_ring(ring)?),
            Self::List(_, items) if items.len() == 1 => items[0].ideal(ring),
            Self::Family(_)
            | Self::Division(_)
            | Self::Text(_)
            | Self::Range(_)
            | Self::Variety(_)
            | Self::ProjectivePoint(_)
            | Self::Parametrization(_)
            | Self::Polygon(_)
            | Self::Region(_)
            | Self::Opaque(_) => Err(self.mismatch("an ideal")),
            _ => Ok(Ideal::new(ring, self.polynomials(ring)?)),
        }
    }

    /// Gives a number as typed, or a constant polynomial's rational value or residue.
    pub fn number(&self) -> Option<Rational> {
        match self {
            Self::Number(q) => Some(q.clone()),
            Self::Polynomial(f) => {
                let constant = f.as_constant()?;
                constant
                    .as_rational()
                    .cloned()
                    .or_else(|| Some(Rational::from_integer(constant.as_residue()?.into())))
            }
            _ => None,
        }
    }

    /// Adds every ideal in this object to `ideals`.
    pub fn collect_ideals(&self, ideals: &mut Vec<Ideal>) {
        match self {
            Self::Ideal(ideal) | Self::Variety(ideal) => ideals.push(ideal.clone()),
            Self::List(_, items) | Self::Family(items) | Self::Division(items) => {
                items.iter().for_each(|item| item.collect_ideals(ideals))
            }
            Self::Range(ends) => ends.iter().for_each(|end| end.collect_ideals(ideals)),
            _ => {}
        }
    }

    /// Shows `visit` every polynomial in this object.
    pub fn visit(&self, visit: &mut dyn FnMut(&Polynomial)) {
        match self {
            Self::Polynomial(f) => visit(f),
            Self::Fraction(f) => [f.numerator(), f.denominator()].into_iter().for_each(visit),
            Self::List(_, items)
            | Self::Family(items)
            | Self::Division(items)
            | Self::Polygon(items)
            | Self::ProjectivePoint(items) => items.iter().for_each(|item| item.visit(visit)),
            Self::Region(region) => {
                let inequalities = region.choices.iter().flatten();
                inequalities.for_each(|own| own.difference.visit(visit));
            }
            Self::Fact(fact) => fact
                .points
                .iter()
                .flat_map(|(_, coordinates)| coordinates)
                .for_each(visit),
            Self::Ideal(ideal) => {
                visit(&ideal.ring().zero());
                ideal.generators().iter().for_each(visit);
            }
            _ => {}
        }
    }
}

impl Weigh for Object {
    fn bytes(&self) -> usize {
        let contents = match self {
            Self::Number(q) => q.bytes(),
            Self::Polynomial(f) => f.bytes(),
            Self::Fraction(f) => f.bytes(),
            Self::List(_, items)
            | Self::Family(items)
            | Self::Division(items)
            | Self::Polygon(items)
            | Self::ProjectivePoint(items) => items.bytes(),
            Self::Ideal(ideal) | Self::Variety(ideal) => ideal.bytes(),
            Self::Parametrization(own) => own.bytes(),
            Self::Fact(fact) => fact.bytes(),
            Self::Text(text) => text.len(),
            Self::Range(ends) => ends.bytes(),
            // No statement has a region, a question or an answer for its value, so none is kept.
            Self::Opaque(_) | Self::Region(_) | Self::Question(_) | Self::Reply(_) => 0,
        };
        size_of::<Self>() + contents
    }
}
