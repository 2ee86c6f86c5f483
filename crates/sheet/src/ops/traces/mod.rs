//! The algorithms of CLO 10, told step by step.

mod compare;
mod conversion;
mod f4;
mod f5;

use crate::eval::{Operation, operation, takes};
use staircase_syntax::Yields;

pub const OPERATIONS: &[Operation] = &[
    operation(
        "f4",
        &[
            takes::list("F"),
            takes::choice("variant", &["plain", "criteria"]),
        ],
        Yields::Ideal,
        |call| call.run(f4::trace),
    )
    .title("F4")
    .section("10.3")
    .depends_on_order()
    .help(
        "Reduces all the pairs of a degree at once, in a matrix. With variant = criteria, \
         needless pairs are dropped first.",
    )
    .example("f4([x^2 + xy - 1, x^2 - z^2, xy + 1])"),
    operation("f5", &[takes::list("F")], Yields::Ideal, |call| {
        call.run(f5::trace)
    })
    .title("F5")
    .section("10.4")
    .depends_on_order()
    .help("Uses signatures to foresee reductions to zero.")
    .example("f5([x^2 + xy, x^2 + y])"),
    operation(
        "hilbert_driven",
        &[takes::ideal("F")],
        Yields::Ideal,
        |call| call.run(conversion::hilbert_driven),
    )
    .title("Hilbert driven Buchberger")
    .section("10.2")
    .depends_on_order()
    .help("For homogeneous F, lets the Hilbert function say when a degree is done.")
    .example("ring QQ[x,y,z] lex\nhilbert_driven([x^2 + y^2 - z^2, xz + y^2 - 2z^2])"),
    operation("fglm", &[takes::ideal("I")], Yields::Ideal, |call| {
        call.run(conversion::fglm)
    })
    .title("FGLM")
    .section("D.2")
    .depends_on_order()
    .help(
        "Converts the grevlex basis of a finite system to the ring's order, by linear \
         algebra.",
    )
    .example("ring QQ[x,y] lex\nfglm(<x^2 + y^2 - 1, x + y^2 - 2>)"),
    operation("compare", &[takes::ideal("F")], Yields::Display, |call| {
        call.run(compare::compare)
    })
    .title("Comparison")
    .section("2.10")
    .depends_on_order()
    .help("The work that each Gröbner basis algorithm does on F.")
    .example("compare([x + 2y + 2z - 1, x^2 + 2y^2 + 2z^2 - x, 2xy + 2yz - y])"),
];
