//! The parser reads the tokens of one statement, and resolves each word as it comes to it.
//!
//! Each file here adds the methods for one part of the grammar to [`parser::Parser`].

mod atom;
mod book;
mod call;
mod comprehension;
mod condition;
mod declaration;
mod derivative;
mod expression;
mod functions;
mod ideals;
mod indexed;
mod parser;
mod postfix;
mod reply;
mod seed;
mod setup;
mod statement;
mod unknown;
mod varieties;
mod word;

pub use declaration::is_setting_word;
pub use parser::Context;
pub use reply::read_reply;
pub use statement::read_statement;
pub use word::is_callable;
