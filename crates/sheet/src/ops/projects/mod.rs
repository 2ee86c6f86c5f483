//! The projects of CLO Appendix D.

mod branch_picture;
mod branches;
mod chart;
pub mod curves;
mod fan_picture;
pub mod fans;
pub mod finite_algebras;
mod genus;
mod local;
pub mod modules;
mod plane;
mod program;
mod region;
mod resolution;
pub mod resultants;
pub mod toric;
pub mod triangular;
mod walk;

/// Help names this place in the book.
const APPENDIX: &str = "Appendix D";
