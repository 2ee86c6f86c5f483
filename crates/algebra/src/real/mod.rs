//! Real roots and real algebraic numbers.
