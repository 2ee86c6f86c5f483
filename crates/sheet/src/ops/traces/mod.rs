//! The algorithms of CLO 10, told step by step.

mod compare;
mod conversion;
mod f4;
mod f5;
mod story;

use super::{Operation, operation};

pub const OPERATIONS: &[Operation] = &[
    operation("f4", "F, variant = plain", "F4", f4::trace).options(&["variant"]).help(
        "Reduces all the pairs of a degree at once, in a matrix. With variant = criteria, needless pairs are dropped first.",
        "f4([x^2 + xy - 1, x^2 - z^2, xy + 1])",
    ),
    operation("f5", "F", "F5", f5::trace).help("Uses signatures to foresee reductions to zero.", "f5([x^2 + xy, x^2 + y])"),
    operation("hilbert_driven", "F", "Hilbert driven Buchberger", conversion::hilbert_driven).help(
        "For homogeneous F, lets the Hilbert function say when a degree is done.",
        "ring QQ[x,y,z] lex\nhilbert_driven([x^2 + y^2 - z^2, xz + y^2 - 2z^2])",
    ),
    operation("fglm", "I", "FGLM", conversion::fglm).help(
        "Converts the grevlex basis of a finite system to the ring's order, by linear algebra.",
        "ring QQ[x,y] lex\nfglm(<x^2 + y^2 - 1, x + y^2 - 2>)",
    ),
    operation("compare", "F", "Comparison", compare::compare)
        .help("The work that each Gröbner basis algorithm does on F.", "compare([x + 2y + 2z - 1, x^2 + 2y^2 + 2z^2 - x, 2xy + 2yz - y])"),
];
