//! The sheet language.

pub mod wire;
