//! The projects of CLO Appendix D.

mod branch_picture;
mod branches;
pub mod curves;
pub mod finite_algebras;
mod genus;
mod local;
mod plane;
pub mod resultants;
pub mod triangular;

/// Help names this place in the book.
const APPENDIX: &str = "Appendix D";
