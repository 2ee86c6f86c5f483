use crate::limits::MAX_NESTING;
use crate::testing::{FIELDS, for_each_case, polynomial};
use crate::{Error, Fraction, Order, Result, Ring};
use alloc::{format, string::ToString, vec};

fn position<T: core::fmt::Debug>(outcome: Result<T>) -> usize {
    match outcome {
        Err(Error::Parse { position, .. }) => position,
        other => panic!("expected an error of syntax, got {other:?}"),
    }
}

#[test]
fn rings_are_written_as_they_are_read() -> Result<()> {
    let orders = [
        "lex",
        "grlex",
        "grevlex",
        "elim(2)",
        "weights(2,0,3)",
        "weights(0,1,0) then grevlex",
        "matrix([1,1,1],[0,0,-1],[0,-1,0])",
        "matrix([1,0,1],[0,0,-1]) then lex",
    ];
    for field in FIELDS {
        for order in orders {
            let text = format!("{field}[x,y_1,θ'] {order}");
            assert_eq!(text.parse::<Ring>()?.to_string(), text);
        }
    }
    assert_eq!(
        " QQ [ x , y ] ".parse::<Ring>()?.to_string(),
        "QQ[x,y] grevlex"
    );
    Ok(())
}

#[test]
fn every_order_that_can_be_built_is_read_back() -> Result<()> {
    let ring: Ring = "QQ[x,y,z]".parse()?;
    let matrix = Order::matrix(
        &[vec![1, 2, 0], vec![0, -1, 0], vec![0, 0, 5]],
        ring.field(),
    )?;
    for base in [
        Order::LEX,
        Order::GRLEX,
        Order::GREVLEX,
        Order::weighted(&[0, 0, 0])?,
        matrix,
    ] {
        for order in [
            base.eliminating(&[2, 0]),
            base.eliminating(&[0]),
            base.after_block(&[1, 2]),
            base,
        ] {
            let ring = ring.with_order(order);
            for ring in [
                ring.restricted(&[1, 2]),
                ring.restricted(&[]),
                ring.extended(&["x"]),
                ring,
            ] {
                assert_eq!(ring.to_string().parse::<Ring>()?, ring, "{ring}");
            }
        }
    }
    Ok(())
}

#[test]
fn polynomials_and_ideals_are_read_back() {
    for_each_case(&FIELDS, "[x,y,z]", 40, |ring, random| {
        let f = polynomial(ring, 5, 4, random)?;
        let divisor = polynomial(ring, 3, 1, random)?;
        let g = f.scale(&ring.field().inv(divisor.lc())?)?;
        assert_eq!(ring.parse(&g.to_string())?, g);
        let constant = ring.constant(g.lc().clone());
        let ideal = crate::Ideal::new(ring, vec![f, g, constant, ring.zero()]);
        assert_eq!(
            ring.parse_ideal(&ideal.to_string())?.generators(),
            ideal.generators()
        );
        Ok(())
    });
}

#[test]
fn operators_bind_as_in_the_book() -> Result<()> {
    let ring: Ring = "QQ[x,y] lex".parse()?;
    for (text, expected) in [
        ("-x^2", "-x^2"),
        ("(-x)^2", "x^2"),
        ("x - y - 1", "x - y - 1"),
        ("1/2/3*x", "1/6*x"),
        ("2/4^2", "1/8"),
        ("x^0 - 1", "0"),
    ] {
        assert_eq!(ring.parse(text)?.to_string(), expected);
    }
    Ok(())
}

#[test]
fn fractions_have_the_brackets_that_they_need() -> Result<()> {
    let ring: Ring = "QQ(a)[x,y]".parse()?;
    for (top, bottom, expected) in [
        ("x + 1", "x*y", "(x + 1)/(x*y)"),
        ("y", "x^2", "y/x^2"),
        ("a + 1", "x", "(a + 1)/x"),
        ("1", "2*x", "1/(2*x)"),
        ("x^2", "x", "x"),
    ] {
        assert_eq!(
            Fraction::new(ring.parse(top)?, ring.parse(bottom)?)?.to_string(),
            expected
        );
    }
    Ok(())
}

#[test]
fn a_bad_polynomial_is_refused_at_its_place() -> Result<()> {
    let ring: Ring = "GF(7)[x,θ]".parse()?;
    for (text, at) in [
        ("", 0),
        ("x +", 3),
        ("2x", 1),
        ("x θ", 2),
        ("θ + z", 5),
        ("(x", 2),
        ("x)", 1),
        ("x^-1", 2),
        ("x^2^3", 3),
        ("x^99999999999", 2),
        ("1/x", 2),
        ("x/7", 2),
        ("1.5", 1),
        ("x**2", 2),
        ("x + -1", 4),
    ] {
        assert_eq!(position(ring.parse(text)), at, "{text}");
    }
    assert!(matches!(ring.parse("x^4000000000"), Err(Error::Limit(_))));
    assert!(matches!(
        ring.parse(&"9".repeat(800_000)),
        Err(Error::Limit(_))
    ));
    Ok(())
}

#[test]
fn a_bad_ring_is_refused_at_its_place() {
    for (text, at) in [
        ("", 0),
        ("ZZ[x]", 0),
        ("GF(6)[x]", 3),
        ("GF(4294967311)[x]", 3),
        ("QQ", 2),
        ("QQ[x,]", 5),
        ("QQ[x,x]", 5),
        ("QQ(a)[a]", 6),
        ("QQ(r : r^2 - 1)[x]", 7),
        ("QQ[x] revlex", 6),
        ("QQ[x] lex lex", 10),
        ("QQ[x] elim(2)", 11),
        ("QQ[x,y] weights(1)", 15),
        ("QQ[x] weights(-1)", 6),
        ("QQ[x] weights(-1) then lex", 6),
        ("QQ[x,y] matrix([1,1])", 8),
        ("QQ[x] matrix()", 6),
    ] {
        assert_eq!(position(text.parse::<Ring>()), at, "{text}");
    }
}

#[test]
fn nesting_is_bounded() -> Result<()> {
    let ring: Ring = "QQ[x]".parse()?;
    let nested = |depth: usize| format!("{}x{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(ring.parse(&nested(MAX_NESTING))?, ring.variable(0));
    assert_eq!(position(ring.parse(&nested(100_000))), MAX_NESTING);
    Ok(())
}
