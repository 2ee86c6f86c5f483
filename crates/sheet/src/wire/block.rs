//! Explanations, in a few shapes that one view can show for any operation.

use super::{Chart, Lattice};
use serde::Serialize;

/// A detail is a part of an answer under a heading, such as a certificate, a table or a picture.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Detail {
    pub title: String,
    /// The detail is shown at once. Otherwise the reader unfolds it.
    pub open: bool,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Block {
    /// These are sentences, with LaTeX between dollar signs.
    Prose { text: String },
    /// These are formulas in LaTeX, one a line.
    Math { lines: Vec<String> },
    /// Entries are prose. `marked` lists the rows to highlight, from 0.
    Table {
        head: Vec<String>,
        rows: Vec<Vec<String>>,
        marked: Vec<usize>,
    },
    /// These lines are offered for the end of the sheet.
    Sheet { label: String, source: String },
    /// This is a whole sheet whose last cell is the picture to show.
    Figure {
        source: String,
        caption: String,
        /// The curves are rounded. Their labels are shown, but not their formulas or their crossings.
        labels_only: bool,
    },
    /// This shows the monomials in two variables: the ideal with these corners, those visited, and
    /// the one in play.
    Monomials {
        variables: Vec<String>,
        corners: Vec<Vec<u32>>,
        visited: Vec<Vec<u32>>,
        current: Option<Vec<u32>>,
    },
    /// This shows two sets of monomials, and a line among them.
    Lattice(Lattice),
    /// This shows cones of weights, or the region of an integer program.
    Chart(Chart),
}
