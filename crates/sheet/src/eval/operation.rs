//! An operation is a signature, the function that computes it, and the words that describe it.

use super::call::Call;
use crate::error::Result;
use crate::show::Answer;
use staircase_syntax::{Library, Parameter, Signature, Yields};

pub struct Operation {
    pub signature: Signature,
    /// This is the heading of its card.
    pub title: &'static str,
    /// This is a sentence that says what it gives.
    pub help: &'static str,
    /// This is a whole sheet that runs.
    pub example: &'static str,
    /// This section of CLO explains it, such as `2.6`.
    pub section: Option<&'static str>,
    /// An exercise puts the call in these words. A parameter's name in braces stands for its
    /// arguments, and `{*}` for all the arguments.
    pub question: Option<&'static str>,
    /// Another monomial order could change the answer, so the card names the order.
    pub depends_on_order: bool,
    /// A further variable in the ring would change the answer, so the card names the space.
    pub depends_on_space: bool,
    /// A larger field could change the answer.
    pub depends_on_field: bool,
    /// The first argument may have fractions, whose denominators are taken to be non-zero.
    pub clears_denominators: bool,
    /// The operation takes a variety in place of an ideal, and reads it so.
    pub varieties: Option<Varieties>,
    /// The operation takes no window itself, but this one draws the same picture and does.
    pub drawn_by: Option<&'static str>,
    /// This hands the arguments to a typed function, as in `|call| call.run(reduce)`.
    pub run: fn(&mut Call) -> Result<Answer>,
}

/// This says which ideal an operation receives for a variety.
#[derive(Clone, Copy)]
pub enum Varieties {
    /// It receives the equations as they were given.
    ByEquations,
    /// It receives the ideal of all polynomials that vanish on the variety.
    ByRadical,
}

/// Starts an entry of the table of operations.
pub const fn operation(
    name: &'static str,
    parameters: &'static [Parameter],
    yields: Yields,
    run: fn(&mut Call) -> Result<Answer>,
) -> Operation {
    Operation {
        signature: Signature::new(name, parameters, yields),
        title: name,
        help: "",
        example: "",
        section: None,
        question: None,
        depends_on_order: false,
        depends_on_space: false,
        depends_on_field: false,
        clears_denominators: false,
        varieties: None,
        drawn_by: None,
        run,
    }
}

impl Operation {
    pub const fn title(self, title: &'static str) -> Self {
        Self { title, ..self }
    }

    pub const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub const fn example(self, example: &'static str) -> Self {
        Self { example, ..self }
    }

    pub const fn aliases(mut self, aliases: &'static [&'static str]) -> Self {
        self.signature.aliases = aliases;
        self
    }

    /// A call that ends in a list is one of this other operation.
    pub const fn for_lists(mut self, other: &'static Signature) -> Self {
        self.signature.for_lists = Some(other);
        self
    }

    /// Books write the operation without brackets, as in `deg f + 1`.
    pub const fn notation(mut self) -> Self {
        self.signature.is_notation = true;
        self
    }

    /// Bare variables after the equations name the unknowns.
    pub const fn takes_unknowns(mut self) -> Self {
        self.signature.takes_unknowns = true;
        self
    }

    /// Its arguments may have functions of angles. The function finds them in `Call::angles`.
    pub const fn takes_angles(mut self) -> Self {
        self.signature.takes_angles = true;
        self
    }

    pub const fn takes_varieties(self, reading: Varieties) -> Self {
        Self {
            varieties: Some(reading),
            ..self
        }
    }

    pub const fn clears_denominators(self) -> Self {
        Self {
            clears_denominators: true,
            ..self
        }
    }

    pub const fn section(self, section: &'static str) -> Self {
        Self {
            section: Some(section),
            ..self
        }
    }

    pub const fn question(self, question: &'static str) -> Self {
        Self {
            question: Some(question),
            ..self
        }
    }

    /// Each call draws its value from the seed in force.
    pub const fn random(mut self) -> Self {
        self.signature.is_random = true;
        self
    }

    pub const fn depends_on_order(self) -> Self {
        Self {
            depends_on_order: true,
            ..self
        }
    }

    pub const fn depends_on_space(self) -> Self {
        Self {
            depends_on_space: true,
            ..self
        }
    }

    pub const fn depends_on_field(self) -> Self {
        Self {
            depends_on_field: true,
            ..self
        }
    }

    pub const fn drawn_by(self, operation: &'static str) -> Self {
        Self {
            drawn_by: Some(operation),
            ..self
        }
    }
}

/// A topic is a heading of the help, with its operations.
pub type Topic = (&'static str, &'static [Operation]);

/// The table holds all the operations, and shows the reader their signatures.
pub struct Table {
    pub topics: &'static [Topic],
    pub library: Library,
}

impl Table {
    pub fn new(topics: &'static [Topic]) -> Self {
        let operations = topics.iter().flat_map(|(_, operations)| operations.iter());
        let library = Library::new(operations.map(|operation| &operation.signature));
        Self { topics, library }
    }

    /// Finds the operation that a signature of this table belongs to.
    pub fn operation(&self, signature: &Signature) -> &'static Operation {
        let mut operations = self
            .topics
            .iter()
            .flat_map(|(_, operations)| operations.iter());
        operations
            .find(|operation| operation.signature.name == signature.name)
            .expect("the reader got its signatures from this table")
    }
}
