//! Points, polygons and parametric surfaces in space.

use crate::error::Result;
use crate::eval::{Argument, Call, Object};
use crate::ops::pictures::mapping::Mapping;
use crate::ops::pictures::numbers::{check_real, position};
use crate::ops::pictures::polygons;
use crate::show::{self, Written, latex};
use crate::wire::{self, Solid};
use staircase_algebra::Polynomial;
use staircase_geometry::internal::{Patch, polyline};
use staircase_geometry::space::{Cube, Vector};

/// These are some points, and perhaps the path through them and a patch that they control.
#[derive(Default)]
pub struct Outline {
    points: Vec<Vector>,
    path: Vec<Vector>,
    patch: Option<Patch>,
}

/// Gives the points of an argument that is a polygon in space, or a list of points in space.
pub fn points_of(argument: &Argument) -> Option<Vec<Object>> {
    let is_triple = |object: &Object| matches!(object, Object::List(_, parts) if parts.len() == 3);
    let is_point = |object: &Object| {
        let coordinates = object.polynomials(&argument.ring);
        is_triple(object)
            && coordinates
                .is_ok_and(|all| all.len() == 3 && all.iter().all(Polynomial::is_constant))
    };
    match &argument.object {
        Object::Polygon(corners) if corners.iter().all(is_triple) => Some(corners.to_vec()),
        Object::List(_, items) if !items.is_empty() && items.iter().all(is_point) => {
            Some(items.to_vec())
        }
        _ => None,
    }
}

fn positions(points: &[Vec<Polynomial>]) -> Result<Vec<Vector>> {
    check_real(&points.concat())?;
    points.iter().map(|point| position(point)).collect()
}

impl Outline {
    pub fn of_points(objects: &[Object], argument: &Argument) -> Result<(Self, Written)> {
        let corners = polygons::corners(objects, &argument.ring)?;
        let mut outline = Self {
            points: positions(&corners)?,
            ..Self::default()
        };
        if let Object::Polygon(_) = argument.object {
            outline.path = outline.points.clone();
            if corners.len() > 2 {
                outline.path.push(outline.points[0]);
            }
            return Ok((outline, polygons::written(&corners)));
        }
        let all: Vec<Written> = corners
            .iter()
            .map(|point| show::tuple(point, ", "))
            .collect();
        let written = Written {
            text: show::joined_text(&all),
            tex: latex::joined(&all),
        };
        Ok((outline, written))
    }

    pub fn of_mapping(mapping: &Mapping) -> Result<Self> {
        check_real(&mapping.polynomials())?;
        let controls = positions(&mapping.controls)?;
        Ok(Self {
            points: controls.clone(),
            path: controls,
            patch: Some(Patch::new(&mapping.coordinates, &mapping.parameters)?),
        })
    }

    pub fn landmarks(&self) -> Vec<Vector> {
        let mut landmarks = self.points.clone();
        landmarks.extend(self.patch.iter().flat_map(Patch::landmarks));
        landmarks
    }

    pub fn draw(&self, call: &mut Call, cube: &Cube) -> Result<Solid> {
        let mut solid = super::solid(polyline(&self.path, &self.points, cube));
        match &self.patch {
            None => {}
            Some(patch) if !patch.is_surface() => {
                let polygon = std::mem::replace(&mut solid.paths, patch.curve(cube).paths);
                solid.control_polygon = (!polygon.is_empty()).then_some(polygon);
            }
            Some(patch) => {
                let mesh = patch.mesh(cube, call.ring.budget())?;
                if mesh.as_ref().is_some_and(|mesh| mesh.is_torn) {
                    call.note(
                        "Parts of a parametric surface change too quickly to be drawn, and are left \
                         out. Narrower ranges for its parameters may help.",
                    );
                }
                solid.mesh = mesh.map(|mesh| wire::Mesh {
                    rows: mesh.rows,
                    gaps: mesh.gaps,
                });
            }
        }
        Ok(solid)
    }
}
