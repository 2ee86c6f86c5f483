//! Evaluating what was read. The operations come in a [`Table`], so this module knows none of them.

mod angles;
mod argument;
pub mod arithmetic;
mod call;
mod call_ring;
mod calling;
mod comprehension;
mod denominators;
mod evaluator;
mod input;
mod matrices;
mod names;
mod numbers;
mod operation;
mod question;
mod ring;
mod solutions;
mod statement;
mod substitution;
pub mod takes;
mod world;

pub use crate::object::{Fact, Object, Posed, Question, Reply, Task};
pub use argument::{Argument, Variable};
pub use call::Call;
pub use evaluator::Evaluator;
pub use input::{Choice, Many, Variables};
pub use names::{variable, with_variables};
pub use numbers::COMPUTED_OVER;
pub use operation::{Operation, Table, Topic, Varieties, operation};
pub use ring::{Setting, build_field, build_ring};
pub use solutions::Points;
pub use statement::evaluate;
pub use substitution::substitute;
pub use world::{Outcome, World};
