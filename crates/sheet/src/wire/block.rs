//! Explanations, in a few shapes that one view can show for any operation.

use serde::Serialize;

/// A part of an answer under a heading: how it was found, a certificate, a table, a picture.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
pub struct Detail {
    pub title: String,
    /// Shown at once; otherwise it unfolds.
    pub open: bool,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Block {
    /// Sentences, with LaTeX between dollar signs.
    Prose { text: String },
    /// Formulas in LaTeX, one a line.
    Math { lines: Vec<String> },
    /// Entries are prose. `marked` lists the rows to highlight, from 0.
    Table {
        head: Vec<String>,
        rows: Vec<Vec<String>>,
        marked: Vec<usize>,
    },
    /// Lines to offer for the end of the sheet.
    Sheet { label: String, source: String },
    /// A whole sheet whose last cell is the picture to show.
    Figure { source: String, caption: String },
    /// The monomials of two variables: the ideal with these corners, those visited, and the one in play.
    Monomials {
        variables: Vec<String>,
        corners: Vec<Vec<u32>>,
        visited: Vec<Vec<u32>>,
        current: Option<Vec<u32>>,
    },
}
