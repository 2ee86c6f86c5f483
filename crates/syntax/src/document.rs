//! A whole sheet as it was read.

use crate::error::Result;
use crate::order::OrderSyntax;
use crate::place::{Place, Source};
use crate::tree::Expr;

/// A document is a sheet that has been read in one dialect.
pub struct Document {
    /// This is the text.
    pub source: Source,
    /// This is the name of the dialect.
    pub dialect: &'static str,
    /// This is the place of the line `dialect NAME`, where the sheet has one.
    pub dialect_line: Option<Place>,
    /// Lines that only set another system up are not among the statements.
    pub statements: Vec<Statement>,
    /// These comments have a line to themselves.
    pub comments: Vec<Comment>,
    /// This is the ring of the statements above the first ring line.
    pub undeclared: RingSyntax,
    /// These are the tokens that an editor colours, in the order of the text.
    pub highlights: Vec<(Place, Highlight)>,
}

/// A comment is text that is not read.
#[derive(Clone, Copy)]
pub struct Comment {
    /// This is the place of the whole comment.
    pub place: Place,
    /// This is its place without the comment mark.
    pub text: Place,
}

/// These are the kinds of token that an editor colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Highlight {
    /// This is a comment.
    Comment,
    /// This is a number.
    Number,
    /// This is a word of the grammar, such as `ring`.
    Keyword,
    /// This is the name of an operation.
    Operation,
    /// This is the name of a field or an order.
    Setting,
    /// This is quoted text.
    Text,
}

/// A statement is a ring line, a field line or an expression.
pub struct Statement {
    /// This is where it was typed.
    pub place: Place,
    /// This is the name that it gives its value.
    pub name: Option<String>,
    /// These are the p and q of `p, q = f, g`.
    pub item_names: Vec<String>,
    /// These are the x and y of `f(x, y) = ...`.
    pub parameters: Vec<String>,
    /// This is what it says, or why it cannot be read.
    pub body: Body,
    /// An expression is computed in the ring of this earlier statement, or else in the undeclared.
    pub ring: Option<usize>,
    /// These sentences tell the reader of guesses, and of what the dialect has changed.
    pub notes: Vec<String>,
}

/// These are the things that a statement can say.
pub enum Body {
    /// The statement declares a ring.
    Ring(Result<RingSyntax>),
    /// The statement gives a name to a field.
    Field(Result<FieldSyntax>),
    /// The statement has a value.
    Expression(Result<Expr>),
}

/// This is a ring as its line declares it.
#[derive(Clone, Debug, Default)]
pub struct RingSyntax {
    /// This is the R of `R = QQ[x,y]`.
    pub name: Option<String>,
    /// This is the field of coefficients.
    pub field: FieldSyntax,
    /// The greatest variable comes first.
    pub variables: Vec<String>,
    /// This is the monomial order.
    pub order: OrderSyntax,
    /// This is where the order was typed.
    pub order_place: Place,
    /// One more variable can be typed here, after a comma.
    pub(crate) end_of_variables: Option<usize>,
}

/// This is a field as it was declared.
#[derive(Clone, Debug, Default)]
pub struct FieldSyntax {
    /// This is where it was typed.
    pub place: Place,
    /// This is the p of GF(p).
    pub modulus: Option<Expr>,
    /// The modulus is the order q of GF(q), a power of a prime. The field has one generator.
    pub is_galois: bool,
    /// This is `RR` or `CC`, where QQ stands in for one of them.
    pub stands_for: Option<&'static str>,
    /// These are the parameters, or the generator of a number field.
    pub generators: Vec<String>,
    /// A number field has the polynomial of its generator.
    pub minimal: Option<MinimalPolynomial>,
}

/// This is the polynomial that defines a number field.
#[derive(Clone, Debug)]
pub struct MinimalPolynomial {
    /// It is written in this variable, which need not have the name of the generator.
    pub variable: String,
    /// This is the polynomial.
    pub polynomial: Expr,
}

impl Body {
    /// Gives the reason why the statement cannot be read, if there is one.
    pub fn error(&self) -> Option<&crate::error::Error> {
        match self {
            Self::Ring(ring) => ring.as_ref().err(),
            Self::Field(field) => field.as_ref().err(),
            Self::Expression(expr) => expr.as_ref().err(),
        }
    }
}

impl Statement {
    pub(crate) fn unnamed(place: Place, body: Body) -> Self {
        Self {
            place,
            name: None,
            item_names: Vec::new(),
            parameters: Vec::new(),
            body,
            ring: None,
            notes: Vec::new(),
        }
    }
}

impl FieldSyntax {
    /// Lists the expressions that must be computed to make the field.
    pub fn expressions(&self) -> impl Iterator<Item = &Expr> {
        self.modulus
            .iter()
            .chain(self.minimal.iter().map(|minimal| &minimal.polynomial))
    }
}
