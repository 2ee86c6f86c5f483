//! Dense polynomials in one variable over the integers.
