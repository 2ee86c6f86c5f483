//! Objects that describe a set of points in another way than by equations.

use super::Object;
use crate::error::Result;
use staircase_algebra::internal::Weigh;
use staircase_algebra::{Polynomial, RationalMap, Ring};
use staircase_syntax::Relation;

/// A parametrization is a map from its parameters, which have a ring of their own.
pub struct Parametrization {
    /// The parameters satisfy the equations of its source. Most have none.
    pub map: RationalMap,
    /// A Bézier curve has these control points, in the ring of its parameters.
    pub controls: Vec<Vec<Polynomial>>,
}

/// A region holds the points that pass all the inequalities of one of its lists.
pub struct Region {
    pub choices: Vec<Vec<Inequality>>,
}

/// An inequality compares the difference of its two sides with 0.
pub struct Inequality {
    pub difference: Object,
    pub relation: Relation,
}

impl Parametrization {
    pub(super) fn moved(&self, target: &dyn Fn(&Ring) -> Ring) -> Result<Self> {
        let source = self.map.source();
        let source = source.to_ring(&target(source.ring()))?;
        let controls = self
            .controls
            .iter()
            .map(|point| Ok(source.ring().import_all(point)?));
        let controls = controls.collect::<Result<_>>()?;
        let coordinates = self.map.coordinates().to_vec();
        let map = RationalMap::new(source, coordinates, &target(self.map.target()))?;
        Ok(Self { map, controls })
    }
}

impl From<RationalMap> for Object {
    fn from(map: RationalMap) -> Self {
        let controls = Vec::new();
        Self::Parametrization(Parametrization { map, controls }.into())
    }
}

impl Weigh for Parametrization {
    fn bytes(&self) -> usize {
        self.map.source().bytes() + self.map.coordinates().bytes() + self.controls.bytes()
    }
}
