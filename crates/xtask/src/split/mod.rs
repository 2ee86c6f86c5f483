//! Cutting the engine in two, so that a first result need not wait for all of it.
//!
//! The *core* has the data, the memory and the table of functions. The *rest* has only code. Until
//! it is linked, its places in the table hold functions that set the global `lacks_rest` and trap.
//! The worker is then started again with both parts. So the choice of what to leave out changes
//! only what is downloaded when, and never an answer.

mod choice;
mod parts;

pub use choice::LATER;

use anyhow::Result;
use walrus::Module;

/// Gives the core and the rest of a module whose functions still have their names.
pub fn split(whole: &[u8]) -> Result<[Vec<u8>; 2]> {
    let mut core = Module::from_buffer(whole)?;
    let mut rest = Module::from_buffer(whole)?;
    let plan = choice::plan(&core)?;
    parts::make_rest(&mut rest, &plan)?;
    parts::make_core(&mut core, &plan, &rest)?;
    Ok([core.emit_wasm(), rest.emit_wasm()])
}
