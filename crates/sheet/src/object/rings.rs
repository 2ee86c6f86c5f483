//! Moving objects between rings and fields.

use super::{Object, Parametrization};
use crate::error::{Error, Result};
use staircase_algebra::internal::FieldInternals;
use staircase_algebra::{Field, Ring};
use std::rc::Rc;

impl Object {
    /// Gives the first variable that it uses and that the ring has neither as a variable nor as a
    /// parameter.
    pub fn foreign_variable(&self, ring: &Ring) -> Option<String> {
        let mut found = None;
        self.visit(&mut |f| {
            let names = f.ring().names();
            let is_known = |x: usize| {
                ring.names().contains(&names[x]) || ring.field().names().contains(&names[x])
            };
            if found.is_none() && f.ring() != ring {
                found = (0..names.len())
                    .find(|&x| !is_known(x) && f.uses(x))
                    .map(|x| names[x].clone());
            }
        });
        found
    }

    /// Gives the object of another ring that is written the same.
    pub fn to_ring(&self, ring: &Ring) -> Result<Self> {
        self.moved(&|_| ring.clone())
    }

    /// Gives the same object with another field of numbers. Each part keeps its variables.
    pub fn over_field(&self, field: &Field) -> Result<Self> {
        let target = |ring: &Ring| match ring.field() {
            own if own.is_rationals() || has_numbers(own) => ring.with_field(field.clone()),
            _ => ring.clone(),
        };
        match self {
            Self::Parametrization(own) => {
                let moved: Parametrization = own.moved(&target)?;
                Ok(Self::Parametrization(moved.into()))
            }
            _ => self.moved(&target),
        }
    }

    /// Moves each part to the ring that `target` gives for its own.
    fn moved(&self, target: &dyn Fn(&Ring) -> Ring) -> Result<Self> {
        let each = |items: &[Self]| -> Result<Rc<[Self]>> {
            items.iter().map(|item| item.moved(target)).collect()
        };
        Ok(match self {
            Self::Polynomial(f) => Self::Polynomial(f.to_ring(&target(f.ring()))?),
            Self::Fraction(f) => self.fraction(&target(f.numerator().ring()))?.into(),
            Self::Ideal(ideal) => Self::Ideal(ideal.to_ring(&target(ideal.ring()))?),
            Self::List(bracket, items) => Self::List(*bracket, each(items)?),
            Self::Family(items) => Self::Family(each(items)?),
            Self::Polygon(items) => Self::Polygon(each(items)?),
            Self::Division(items) => Self::Division(each(items)?),
            Self::ProjectivePoint(items) => Self::ProjectivePoint(each(items)?),
            Self::Fact(fact) => match fact.points.first().and_then(|(_, point)| point.first()) {
                Some(coordinate) => Self::Fact(fact.to_ring(&target(coordinate.ring()))?.into()),
                None => self.clone(),
            },
            _ => self.clone(),
        })
    }

    /// Gives the field that the object is over, if that is made of numbers such as √2.
    pub fn field_of_numbers(&self) -> Option<Field> {
        let mut found = None;
        let mut look_at = |field: &Field| {
            if found.is_none() && has_numbers(field) {
                found = Some(field.clone());
            }
        };
        match self {
            Self::Variety(ideal) => look_at(ideal.ring().field()),
            Self::Parametrization(own) => look_at(own.map.target().field()),
            _ => self.visit(&mut |f| look_at(f.field())),
        }
        found
    }

    /// Gives the object over QQ if its coefficients turn out to be rational, and else as it is.
    pub fn lowered(self) -> Self {
        let Some(field) = self.field_of_numbers() else {
            return self;
        };
        let rationals = field.prime_field();
        let lowered = match &self {
            Self::Variety(ideal) => {
                let lowered = ideal.to_ring(&ideal.ring().with_field(rationals));
                lowered.ok().map(Self::Variety)
            }
            _ => self.over_field(&rationals).ok(),
        };
        lowered.unwrap_or(self)
    }
}

fn has_numbers(field: &Field) -> bool {
    !field.named_numbers().is_empty()
}

/// Finds the ring in which objects meet. That is the ring of one of them, such as what elimination
/// leaves, if it holds them all. Otherwise it is `current`.
pub fn common_ring<'a>(
    current: &Ring,
    objects: impl Iterator<Item = &'a Object> + Clone,
) -> Result<Ring> {
    let mut own: Vec<Ring> = Vec::new();
    let mut has_whole_ideal = false;
    for object in objects.clone() {
        has_whole_ideal |= matches!(object, Object::Ideal(ideal) if ideal.ring() == current);
        object.visit(&mut |f| {
            if f.ring() != current && !own.contains(f.ring()) {
                own.push(f.ring().clone());
            }
        });
    }
    let stranger = |ring: &Ring| {
        objects
            .clone()
            .find_map(|object| object.foreign_variable(ring))
    };
    if let Some(ring) = own
        .into_iter()
        .find(|ring| !has_whole_ideal && stranger(ring).is_none())
    {
        return Ok(ring);
    }
    match stranger(current) {
        Some(name) => Err(Error::name(format!(
            "{name} lives in an earlier result, and is not a variable of this ring."
        ))),
        None => Ok(current.clone()),
    }
}
