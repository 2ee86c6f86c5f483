//! Handing the arguments of a call to a function, each as the type that the function asks for.

use super::argument::{Argument, Variable};
use super::call::Call;
use crate::error::{Error, Result};
use crate::object::{Question, Reply};
use crate::show::Answer;
use staircase_algebra::{Fraction, Ideal, Polynomial, PolynomialMatrix, Rational, Scalar};
use staircase_syntax::{Kind, Parameter, Role};
use std::rc::Rc;

/// These are distinct variables of the call's ring, by their indices.
pub struct Variables(pub Vec<usize>);

/// These are the arguments of a parameter that repeats.
pub struct Many<T>(pub Vec<T>);

/// This is the word that was chosen for an option, or else its default.
pub struct Choice(pub &'static str);

/// A type with this trait can be made from one argument.
pub trait FromArgument<'a>: Sized {
    /// Tells whether a parameter of this kind may be received as this type.
    fn suits(kind: Kind) -> bool;
    fn from_argument(argument: Argument<'a>, kind: Kind) -> Result<Self>;
}

/// A type with this trait can be made from all the arguments of one parameter.
pub trait Input<'a>: Sized {
    /// Tells whether the parameter may be received as this type.
    fn suits(parameter: &Parameter) -> bool;
    fn from_arguments(arguments: Vec<Argument<'a>>, kind: Kind) -> Result<Self>;
}

macro_rules! from_argument {
    ($($type:ty: $kinds:pat => $convert:expr;)*) => {$(
        impl<'a> FromArgument<'a> for $type {
            fn suits(kind: Kind) -> bool {
                matches!(kind, $kinds)
            }

            fn from_argument(argument: Argument<'a>, _: Kind) -> Result<Self> {
                ($convert)(&argument)
            }
        }
    )*};
}

from_argument! {
    Polynomial: Kind::Polynomial => Argument::polynomial;
    Fraction: Kind::Fraction => Argument::fraction;
    Vec<Polynomial>: Kind::List => Argument::polynomials;
    Ideal: Kind::Ideal => Argument::ideal;
    Vec<Scalar>: Kind::Point => Argument::point;
    PolynomialMatrix: Kind::Matrix => Argument::matrix;
    Rational: Kind::Number => Argument::number;
    Rc<Question>: Kind::Question => Argument::question;
    Rc<Reply>: Kind::Reply => Argument::reply;
    Variable: Kind::Variable => |argument: &Argument| argument.variable().map(Variable);
    Variables: Kind::Variables => |argument: &Argument| argument.variables().map(Variables);
}

impl<'a> FromArgument<'a> for Argument<'a> {
    fn suits(_: Kind) -> bool {
        true
    }

    fn from_argument(argument: Self, _: Kind) -> Result<Self> {
        Ok(argument)
    }
}

impl<'a> FromArgument<'a> for i64 {
    fn suits(kind: Kind) -> bool {
        matches!(kind, Kind::Whole(..))
    }

    fn from_argument(argument: Argument<'a>, kind: Kind) -> Result<Self> {
        match kind {
            Kind::Whole(least, most) => argument.whole(least, most),
            _ => argument.whole(Self::MIN, Self::MAX),
        }
    }
}

impl<'a, T: FromArgument<'a>> Input<'a> for T {
    fn suits(parameter: &Parameter) -> bool {
        parameter.role == Role::Required && T::suits(parameter.kind)
    }

    fn from_arguments(arguments: Vec<Argument<'a>>, kind: Kind) -> Result<Self> {
        Option::<T>::from_arguments(arguments, kind)?
            .ok_or_else(|| Error::mismatch("An argument is missing."))
    }
}

impl<'a, T: FromArgument<'a>> Input<'a> for Option<T> {
    fn suits(parameter: &Parameter) -> bool {
        matches!(parameter.role, Role::Optional | Role::Option(_)) && T::suits(parameter.kind)
    }

    fn from_arguments(mut arguments: Vec<Argument<'a>>, kind: Kind) -> Result<Self> {
        arguments
            .pop()
            .map(|argument| T::from_argument(argument, kind))
            .transpose()
    }
}

impl<'a, T: FromArgument<'a>> Input<'a> for Many<T> {
    fn suits(parameter: &Parameter) -> bool {
        matches!(parameter.role, Role::Repeated(_) | Role::PerVariable) && T::suits(parameter.kind)
    }

    fn from_arguments(arguments: Vec<Argument<'a>>, kind: Kind) -> Result<Self> {
        let converted = arguments
            .into_iter()
            .map(|argument| T::from_argument(argument, kind));
        converted.collect::<Result<_>>().map(Many)
    }
}

impl<'a> Input<'a> for Choice {
    fn suits(parameter: &Parameter) -> bool {
        matches!(parameter.kind, Kind::Choice(_))
    }

    fn from_arguments(arguments: Vec<Argument<'a>>, kind: Kind) -> Result<Self> {
        let words = if let Kind::Choice(words) = kind {
            words
        } else {
            &[""]
        };
        let chosen = arguments
            .first()
            .map_or(Ok(0), |argument| argument.choice(words))?;
        Ok(Self(words[chosen]))
    }
}

/// This is a function that takes a call, and then one input for each parameter of its signature.
pub trait Function<'a, Inputs> {
    fn invoke(self, call: &mut Call<'a>) -> Result<Answer>;
}

macro_rules! function {
    ($($input:ident: $Input:ident),+) => {
        impl<'a, Run, $($Input: Input<'a>),+> Function<'a, ($($Input,)+)> for Run
        where
            Run: FnOnce(&mut Call<'a>, $($Input),+) -> Result<Answer>,
        {
            fn invoke(self, call: &mut Call<'a>) -> Result<Answer> {
                $(let $input = call.next_input::<$Input>()?;)+
                debug_assert!(call.inputs.is_empty(), "the function takes too few inputs");
                self(call, $($input),+)
            }
        }
    };
}

function!(a: A);
function!(a: A, b: B);
function!(a: A, b: B, c: C);
function!(a: A, b: B, c: C, d: D);
function!(a: A, b: B, c: C, d: D, e: E, f: F);

impl<'a> Call<'a> {
    /// Runs an operation's function on the arguments.
    pub fn run<Inputs>(&mut self, function: impl Function<'a, Inputs>) -> Result<Answer> {
        function.invoke(self)
    }

    fn next_input<T: Input<'a>>(&mut self) -> Result<T> {
        let (parameter, arguments) = self
            .inputs
            .pop_front()
            .expect("the function takes too many inputs");
        debug_assert!(
            T::suits(parameter),
            "{} is received as the wrong type",
            parameter.name
        );
        T::from_arguments(arguments, parameter.kind)
    }
}
