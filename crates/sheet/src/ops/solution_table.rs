//! Finitely many solutions as a table, with a column for each variable.

use crate::show::{Blocks, Latex, inline};
use crate::wire::Typeset;
use staircase_algebra::Ring;

/// This is one solution.
pub struct Row {
    pub coordinates: Vec<Latex>,
    pub multiplicity: u64,
}

/// Lays the solutions out under a sentence that counts them. The multiplicities have a column only
/// where one is above 1.
pub fn table(count: &str, ring: &Ring, rows: Vec<Row>) -> Option<Typeset> {
    if rows.is_empty() || rows.len() > Blocks::MAX_TABLE_ROWS {
        return None;
    }
    let has_multiplicities = rows.iter().any(|row| row.multiplicity > 1);
    let mut head: Vec<String> = ring.variables().iter().map(|x| inline(x)).collect();
    head.extend(has_multiplicities.then(|| "Multiplicity".into()));
    let entries = |row: Row| {
        let coordinates = row.coordinates.iter().map(|latex| format!("${latex}$"));
        let multiplicity = has_multiplicities.then(|| row.multiplicity.to_string());
        coordinates.chain(multiplicity).collect()
    };
    let mut blocks = Blocks::new(ring);
    blocks.prose(count);
    let head: Vec<&str> = head.iter().map(String::as_str).collect();
    blocks.table(&head, rows.into_iter().map(entries).collect(), Vec::new());
    Some(Typeset::Solutions { blocks: blocks.all })
}
