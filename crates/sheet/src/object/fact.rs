//! A statement of plane geometry, which keeps its points for the figure.

use crate::error::Result;
use staircase_algebra::internal::Weigh;
use staircase_algebra::{Polynomial, Ring};

#[derive(Clone)]
pub struct Fact {
    /// This states the fact in words.
    pub sentence: String,
    pub equations: Vec<Polynomial>,
    /// Each with its name, if it has one, and two coordinates.
    pub points: Vec<(String, Vec<Polynomial>)>,
    /// Each of these segments passes through some of the points.
    pub segments: Vec<Vec<usize>>,
    /// The fact says that its two segments are perpendicular.
    pub is_right_angle: bool,
    /// These are a centre and a point on the circle.
    pub circle: Option<[usize; 2]>,
    /// The fact says that its segment touches its circle.
    pub is_tangent: bool,
    /// The fact says that these two angles are equal. Each has its vertex in the middle.
    pub equal_angles: Option<[[usize; 3]; 2]>,
}

impl Fact {
    pub fn to_ring(&self, ring: &Ring) -> Result<Self> {
        let points = self
            .points
            .iter()
            .map(|(name, coordinates)| Ok((name.clone(), ring.import_all(coordinates)?)));
        Ok(Self {
            equations: ring.import_all(&self.equations)?,
            points: points.collect::<Result<_>>()?,
            ..self.clone()
        })
    }
}

impl Weigh for Fact {
    fn bytes(&self) -> usize {
        let points = self
            .points
            .iter()
            .map(|(name, coordinates)| name.len() + coordinates.bytes());
        size_of::<Self>() + self.sentence.len() + self.equations.bytes() + points.sum::<usize>()
    }
}
