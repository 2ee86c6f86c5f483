//! What the other Staircase crates need from this one. It changes with them, in any release.
//!
//! The modules here mirror private ones. The traits open private methods of public types.

use crate::{Budget, Field, Fraction, Ideal, Order, Polynomial, Result, Scalar};
use alloc::vec::Vec;
use ideal::{Case, Elimination, Extension};
use radicals::NamedNumber;

pub use crate::bivariate::Bivariate;
pub use crate::caveats::Caveats;
pub use crate::decomposition::generic::new_factors;
pub use crate::draws::Draws;
pub use crate::matrix::Matrix;
pub use crate::polynomial::Accumulator;
pub use crate::resultant::{PseudoDivision, determinant, pseudo_divide, sylvester};
pub use crate::squares::{rational_square_root, square_part};
pub use crate::trigonometry::{Angle, cosine_and_sine};
pub use crate::weigh::{BLOCK_OVERHEAD, Weigh};

/// The forms of one degree.
pub mod graded {
    pub use crate::graded::*;
}

/// Fields of complex numbers such as QQ(√2, i), and formulas for roots.
pub mod radicals {
    pub use crate::field::embedding::{Name, NamedNumber};
    pub use crate::radicals::*;
}

/// Counting the monomials under a staircase.
pub mod hilbert {
    pub use crate::hilbert::{WeightedSeries, count_below};
}

/// Constructions on ideals that keep their work, so that it can be shown.
pub mod ideal {
    pub use crate::ideal::{
        Case, Elimination, Extension, Graph, Quotient, implicitize, intersection_multiplicity,
        jacobian, numbered_ring, syzygies,
    };
}

/// Dense polynomials over the integers, their images modulo primes, and the loop that lifts those.
pub mod integer_poly {
    pub use crate::integer::{bit_length, sign};
    pub use crate::integer_poly::{IntegerPoly, lift, primes};
}

/// Invariants of finite groups.
pub mod invariants {
    pub use crate::invariants::*;
}

/// Judging a student's answers and moves.
pub mod judge {
    pub use crate::judge::*;
}

/// Projective closure and elimination, quadrics, and plane curves.
pub mod projective {
    pub use crate::projective::*;
}

/// Fast arithmetic in one variable modulo a prime.
pub mod residues {
    pub use crate::residues::{Modulus, Prime, product_cost, trimmed};
}

/// Real roots and real algebraic numbers.
pub mod real {
    pub use crate::real::*;
}

/// The parts of solving that serve the presentation of solutions.
pub mod solve {
    pub use crate::solve::approximate::sort_points;
    pub use crate::solve::finite::points_in_field;
    pub use crate::solve::generic::solution_count;
    pub use crate::solve::representation::Representation;
    pub use crate::solve::univariate::in_variable;
}

/// The one compiled sorting routine.
pub mod sort {
    pub use crate::sort::*;
}

/// The algorithms of CLO 10, step by step.
pub mod textbook {
    /// F4 (CLO 10.3).
    pub mod f4 {
        pub use crate::textbook::f4::*;
    }
    /// F5 (CLO 10.4).
    pub mod f5 {
        pub use crate::textbook::f5::*;
    }
    /// FGLM (CLO 10.1).
    pub mod fglm {
        pub use crate::textbook::fglm::*;
    }
    /// The Hilbert driven algorithm (CLO 10.2).
    pub mod hilbert_driven {
        pub use crate::textbook::hilbert_driven::*;
    }
}

/// Proving theorems of geometry.
pub mod theorems {
    pub use crate::theorems::*;
}

/// Defines a trait whose methods call the private methods of the same names, where they are
/// documented.
macro_rules! open_methods {
    ($name:ident for $owner:ty {
        $(fn $method:ident $(<$generic:ident>)? (&self $(, $argument:ident: $kind:ty)*) $(-> $output:ty)?;)*
    }) => {
        #[doc = concat!("Private methods of [`", stringify!($owner), "`].")]
        pub trait $name {
            $(fn $method $(<$generic>)? (&self $(, $argument: $kind)*) $(-> $output)?;)*
        }

        impl $name for $owner {
            $(fn $method $(<$generic>)? (&self $(, $argument: $kind)*) $(-> $output)? {
                <$owner>::$method(self $(, $argument)*)
            })*
        }
    };
}

open_methods!(BudgetInternals for Budget {
    fn untimed<T>(&self, work: impl FnOnce() -> T) -> T;
    fn add_guesses(&self, count: usize);
    fn settle_guess(&self);
});

open_methods!(FieldInternals for Field {
    fn is_shared(&self) -> bool;
    fn named_numbers(&self) -> &[NamedNumber];
    fn written(&self, a: &Scalar) -> Result<Fraction>;
    fn is_written_negative(&self, a: &Scalar) -> bool;
    fn aside(&self, seconds: f64, work: &mut dyn FnMut() -> Result<()>) -> bool;
    fn record<T>(&self, work: impl FnOnce() -> T) -> (T, Caveats);
    fn replay(&self, caveats: &Caveats);
});

open_methods!(OrderInternals for Order {
    fn after_order(&self, first: &Order, variables: &[usize]) -> Order;
    fn independent_rows(&self, arity: usize, like: &Field) -> Result<Vec<Vec<i32>>>;
});

open_methods!(IdealInternals for Ideal {
    fn is_probable_basis(&self) -> bool;
    fn restricted(&self, kept: &[usize]) -> Result<Ideal>;
    fn extension(&self, x: usize) -> Result<Extension>;
    fn groebner_system(&self, parameters: &[usize]) -> Result<Vec<Case>>;
    fn projection(&self, forgotten: &[usize]) -> Result<Vec<Case>>;
    fn intersection_work(&self, other: &Ideal) -> Result<Elimination>;
    fn inverting(&self, f: &Polynomial) -> Result<Ideal>;
    fn least_power_of(&self, f: &Polynomial) -> Result<u32>;
    fn isolated_component(&self, prime: &Ideal, minimal_primes: &[Ideal]) -> Result<Ideal>;
});
