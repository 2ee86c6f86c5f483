//! The reader of Staircase's sheets. It knows no algebra, and of the operations only their
//! signatures.
//!
//! A statement is read as its writer meant it, or refused with the cause and a way out. [`read`]
//! chooses the sheet's [`Dialect`], resolves every word, and binds every call to its [`Signature`].
//! All that comes after it sees one canonical [`Call`], however that was spelt.
//!
//! ```
//! use staircase_syntax::{Body, Kind, Library, Parameter, Signature, Yields, read};
//!
//! static GROEBNER: Signature =
//!     Signature::new("groebner", &[Parameter::new("I", Kind::Ideal)], Yields::Ideal);
//! let library = Library::new([&GROEBNER].into_iter());
//!
//! let meaning = |text: &str| match &read(text, &library).statements[0].body {
//!     Body::Expression(Ok(expr)) => expr.canonical(&|_| 0),
//!     _ => panic!("{text} is an expression"),
//! };
//! assert_eq!(meaning("groebner(x^2 - y, xy)"), meaning("Groebner x**2 − y, x·y"));
//! assert_eq!(read("ring r = 0,(x,y),dp;", &library).dialect, "singular");
//! ```
#![deny(missing_docs)]

mod bind;
mod canonical;
mod conventions;
mod detect;
mod dialect;
mod dialects;
mod document;
mod draft;
mod error;
mod lex;
mod library;
pub mod limits;
mod notation;
mod order;
mod parse;
mod place;
mod read;
mod scope;
mod signature;
mod sort;
mod spelling;
mod split;
mod tree;
mod whole;

pub use detect::read;
pub use dialect::Dialect;
pub use dialects::DIALECTS;
pub use document::{
    Body, Comment, Document, FieldSyntax, Highlight, MinimalPolynomial, RingSyntax, Statement,
};
pub use error::{Error, ErrorKind, Fix};
pub use lex::characters::GREEK;
pub use library::Library;
pub use notation::{
    Clause, Comparison, Comprehension, Counter, Indexed, PI_DIGITS, Relation, Trigonometric,
};
pub use order::OrderSyntax;
pub use parse::read_reply;
pub use place::{Place, Source};
pub use signature::{Kind, Parameter, Role, Signature, Yields};
pub use spelling::is_same_word;
pub use tree::{
    Application, Argument, Bracket, Call, CallRing, Counting, Draw, Expr, Form, Handover, Others,
    Reference, Seed, TypedArgument, TypedCall,
};
