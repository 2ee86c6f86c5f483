//! Which functions wait for the second download.

use anyhow::{Context, Result, bail};
use std::collections::BTreeSet;
use walrus::ir::{Value, Visitor, dfs_in_order};
use walrus::{ConstExpr, ElementItems, ElementKind, ExportItem, FunctionId, FunctionKind, Module};

/// The functions of these modules wait, and so does all that only they call.
pub const LATER: &str = include_str!("later.txt");
/// A function with fewer instructions stays, whatever its name. The optimizer merges small
/// functions that are alike, so their names say little.
const SMALLEST_WAITING: u64 = 40;

/// Functions are known by their indices, which are the same in each copy of the module.
pub struct Plan {
    pub waiting: BTreeSet<usize>,
    /// The table's functions start at this place.
    pub offset: usize,
    /// These are the functions of the table, and then each waiting one that the core calls.
    pub table: Vec<usize>,
    /// The core calls these waiting functions directly.
    pub called: BTreeSet<usize>,
}

struct Callees(Vec<FunctionId>);

impl Visitor<'_> for Callees {
    fn visit_function_id(&mut self, function: &FunctionId) {
        self.0.push(*function);
    }
}

pub fn plan(module: &Module) -> Result<Plan> {
    let (offset, in_table) = table(module)?;
    let waits = |id: FunctionId| {
        let function = module.funcs.get(id);
        let name = without_hashes(function.name.as_deref().unwrap_or_default());
        let mut modules = LATER
            .lines()
            .filter(|line| !line.is_empty() && !line.starts_with('#'));
        matches!(&function.kind, FunctionKind::Local(body) if body.size() >= SMALLEST_WAITING)
            && modules.any(|path| name.trim_start_matches('<').starts_with(path))
    };
    let mut unvisited: Vec<FunctionId> =
        in_table.iter().copied().filter(|&id| !waits(id)).collect();
    unvisited.extend(module.start);
    let mut kept = BTreeSet::new();
    let mut called = BTreeSet::new();
    for export in module.exports.iter() {
        match export.item {
            ExportItem::Function(id) if waits(id) => called.extend([id.index()]),
            ExportItem::Function(id) => unvisited.push(id),
            _ => {}
        }
    }
    while let Some(id) = unvisited.pop() {
        let (true, FunctionKind::Local(body)) =
            (kept.insert(id.index()), &module.funcs.get(id).kind)
        else {
            continue;
        };
        let mut callees = Callees(Vec::new());
        dfs_in_order(&mut callees, body, body.entry_block());
        let (later, now): (Vec<_>, Vec<_>) =
            callees.0.into_iter().partition(|&callee| waits(callee));
        called.extend(later.iter().map(FunctionId::index));
        unvisited.extend(now);
    }
    called.retain(|index| !kept.contains(index));
    let local = module.funcs.iter_local().map(|(id, _)| id.index());
    Ok(Plan {
        waiting: local.filter(|index| !kept.contains(index)).collect(),
        offset,
        table: in_table
            .iter()
            .map(FunctionId::index)
            .chain(called.iter().copied())
            .collect(),
        called,
    })
}

/// Drops the digest after the name of each crate, as in `core[5f3a]::mem::swap`.
fn without_hashes(name: &str) -> String {
    let parts = name.split('[').map(|part| {
        part.split_once("]::")
            .map_or(part.into(), |(_, path)| format!("::{path}"))
    });
    parts.collect()
}

/// Gives the functions of the table, and the place of the first.
fn table(module: &Module) -> Result<(usize, &[FunctionId])> {
    let mut segments = module.elements.iter();
    let segment = segments.next().context("the module has no table")?;
    match (&segment.kind, &segment.items, segments.next()) {
        (
            ElementKind::Active {
                offset: ConstExpr::Value(Value::I32(offset)),
                ..
            },
            ElementItems::Functions(functions),
            None,
        ) => Ok((usize::try_from(*offset)?, functions)),
        _ => bail!("the table is not filled by one segment"),
    }
}
