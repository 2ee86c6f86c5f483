//! Writes the wire types as TypeScript, one file a type, into the folder given.

use staircase_sheet::wire::{
    AttemptReply, AttemptRequest, Cell, ExportReply, ExportRequest, NextRequest, OpenRequest,
    OperationHelp, Outline,
};
use ts_rs::{ExportError, TS};

fn main() -> Result<(), ExportError> {
    let folder = std::env::args().nth(1).expect("usage: typescript FOLDER");
    OpenRequest::export_all_to(&folder)?;
    NextRequest::export_all_to(&folder)?;
    ExportRequest::export_all_to(&folder)?;
    ExportReply::export_all_to(&folder)?;
    AttemptRequest::export_all_to(&folder)?;
    AttemptReply::export_all_to(&folder)?;
    Cell::export_all_to(&folder)?;
    Outline::export_all_to(&folder)?;
    OperationHelp::export_all_to(&folder)
}
