//! The public interface, as another crate sees it.

use staircase_algebra::solve::{DOUBLE_ACCURACY, solve};
use staircase_algebra::textbook::{Buchberger, Division, Euclid, Variant, minimize, s_polynomial};
use staircase_algebra::{
    Error, Fraction, Ideal, Polynomial, Result, Ring, gcd, lcm, remainder, resultant,
};

#[test]
fn operators_agree_with_the_parser() -> Result<()> {
    let ring: Ring = "QQ[x,y]".parse()?;
    let (x, y) = (&ring.parse("x")?, &ring.parse("y")?);
    let formula = -x * (3 - y) + (x - 1).pow(2) * y.pow(3) - (-(2 * y));
    assert_eq!(
        formula.result(),
        ring.parse("-x*(3 - y) + (x - 1)^2*y^3 + 2*y")
    );
    let too_high = (x * y).pow(u32::MAX) + 1;
    assert!(matches!(too_high.result(), Err(Error::Limit(_))));
    Ok(())
}

#[test]
fn mixing_rings_is_an_error() -> Result<()> {
    let ring: Ring = "QQ[x,y] lex".parse()?;
    for other in [
        "QQ[x,y] grlex",
        "QQ[y,x] lex",
        "GF(7)[x,y] lex",
        "QQ[x] lex",
        "QQ(y)[x] lex",
    ] {
        let other: Ring = other.parse()?;
        for text in ["0", "1", "x", "x^2 + 1"] {
            let f = ring.parse("x + 1")?;
            let g = other.parse(text)?;
            let both = [f.clone(), g.clone()];
            let ideal = ring.parse_ideal("x + 1")?;
            let foreign = other.parse_ideal(text)?;
            let mixed = Ideal::new(&ring, both.to_vec());
            let errors = [
                f.add(&g).err(),
                g.sub(&f).err(),
                f.mul(&g).err(),
                (&f * 2 + &g).result().err(),
                f.try_divide(&g).err(),
                f.substitute(0, &g).err(),
                gcd(&f, &g).err(),
                lcm(&f, &g).err(),
                resultant(&f, &g, 0).err(),
                remainder(&f, &both).err(),
                Fraction::from(f.clone()).add(&g.clone().into()).err(),
                Division::new(&f, &both).err(),
                Euclid::new(&f, &g).err(),
                s_polynomial(&f, &g).err(),
                ideal.normal_form(&g).err(),
                ideal.product(&foreign).err(),
                mixed.basis().err(),
                mixed.certified().err(),
            ];
            let free_of_order = [
                ideal.contains(&g).err(),
                ideal.equals(&foreign).err(),
                ideal.saturation_by(&g).err(),
                ideal.intersection(&foreign).err(),
                mixed.dimension().err(),
                mixed.eliminate(&[0]).err(),
            ];
            let mut errors = errors.to_vec();
            if other.with_order(ring.order().clone()) == ring {
                assert!(
                    free_of_order.iter().all(Option::is_none),
                    "{free_of_order:?}"
                );
            } else {
                errors.extend(free_of_order);
            }
            for (place, error) in errors.iter().enumerate() {
                assert!(
                    matches!(error, Some(Error::Mismatch(_))),
                    "operation {place} with {text} of {other}: {error:?}"
                );
            }
        }
    }
    Ok(())
}

#[test]
fn equal_rings_mix_freely() -> Result<()> {
    let x = || "QQ[x]".parse::<Ring>()?.parse("x");
    assert_eq!(x()?.add(&x()?)?.to_string(), "2*x");
    Ok(())
}

#[test]
fn the_steps_of_a_division_add_up_to_the_dividend() -> Result<()> {
    let ring: Ring = "QQ[x,y] lex".parse()?;
    let f = ring.parse("x^2*y + x*y^2 + y^2")?;
    let divisors = [ring.parse("x*y - 1")?, ring.parse("y^2 - 1")?];
    let mut division = Division::new(&f, &divisors)?;
    let steps = division.by_ref().collect::<Result<Vec<_>>>()?;
    let taken = steps
        .iter()
        .try_fold(ring.zero(), |sum, step| sum.add(&step.subtracted))?;
    assert_eq!(taken, f);
    assert_eq!(division.remainder, ring.parse("x + y + 1")?);
    let multiple = Polynomial::combination(&ring, &division.quotients, &divisors)?;
    assert_eq!(multiple.add(&division.remainder)?, f);
    Ok(())
}

#[test]
fn the_steps_of_buchberger_lead_to_the_basis() -> Result<()> {
    let ring: Ring = "QQ[x,y,z] grlex".parse()?;
    let ideal = ring.parse_ideal("x^2 - y, x^3 - z")?;
    for variant in [Variant::Plain, Variant::Criteria, Variant::Passes] {
        let mut run = Buchberger::new(ideal.generators(), variant);
        for step in &mut run {
            step?;
        }
        assert_eq!(minimize(run.basis())?.reduced, ideal.basis()?);
    }
    Ok(())
}

#[test]
fn an_error_ends_the_steps() -> Result<()> {
    let x = |ring: &str| ring.parse::<Ring>()?.parse("x");
    let generators = [x("QQ[x]")?, x("GF(2)[x]")?, x("GF(3)[x]")?];
    let steps: Vec<_> = Buchberger::new(&generators, Variant::Criteria).collect();
    assert!(matches!(steps[..], [Err(Error::Mismatch(_))]));
    Ok(())
}

/// Dense quadrics modulo a prime, so many that their matrices are reduced by chance.
fn large_ideal() -> Result<Ideal> {
    let ring: Ring = "GF(32003)[a,b,c,d,e,f,g,h]".parse()?;
    let mut factors = ring.variables();
    factors.push(ring.one());
    let mut state = 1;
    let mut generators = vec![ring.zero(); ring.arity()];
    for quadric in &mut generators {
        for x in &factors {
            for y in &factors {
                state = state * 48_271 % i64::from(i32::MAX);
                *quadric = (state * x * y + &*quadric).result()?;
            }
        }
    }
    Ok(Ideal::new(&ring, generators))
}

#[test]
fn a_result_says_whether_it_is_proved() -> Result<()> {
    let large = large_ideal()?;
    let ring = large.ring();
    let probable = large.reduced()?;
    assert!(!large.is_proved()?);
    assert!(!probable.is_proved()?);
    assert!(!large.answer(Ideal::dimension)?.is_proved);

    // The doubt passes to what is made from the result, and to nothing else.
    let small = ring.parse_ideal("a^2 - b, a*b - 1")?;
    assert!(small.eliminate(&[0])?.is_proved()?);
    assert!(!large.leading_ideal()?.is_proved()?);
    assert!(!Ideal::unit(ring).intersection(&probable)?.is_proved()?);
    assert!(!probable.with(&[ring.one()]).radical()?.is_proved()?);
    assert!(!probable.with(&ring.variables()).certified()?.is_proved()?);

    let proved = probable.certified()?;
    assert_eq!(proved.generators(), probable.generators());
    assert!(proved.is_proved()?);
    assert!(proved.leading_ideal()?.is_proved()?);
    Ok(())
}

#[test]
fn solutions_say_whether_they_are_proved() -> Result<()> {
    let ring: Ring = "QQ[x,y]".parse()?;
    assert!(solve(&ring.parse_ideal("x^2 - 2, x*y - 1")?, DOUBLE_ACCURACY)?.is_proved);
    // Putting the points into an equation of this degree would take too long.
    let ideal = ring.parse_ideal("x^4 - y - 1, y^3 - x - 2, (x^4 - y - 1)*x^400")?;
    assert!(!solve(&ideal, DOUBLE_ACCURACY)?.is_proved);
    Ok(())
}
