//! Writing algebraic numbers: exactly where they are rational or quadratic, and as decimals.

use super::{Show, Written, latex};
use crate::fault::Result;
use crate::wire::{Exact, Solution};
use num_traits::{Signed, Zero};
use staircase_algebra::integer_poly::bit_length;
use staircase_algebra::solve::{Coordinate, in_variable};
use staircase_algebra::{Integer, Polynomial, Rational, Ring, square_part};

const SHOWN_DIGITS: usize = 7;

fn power_of_ten(exponent: isize) -> Rational {
    let power = Rational::from_integer(Integer::from(10).pow(exponent.unsigned_abs()));
    if exponent < 0 { power.recip() } else { power }
}

/// Both parts, rounded at the place that gives the larger so many significant digits.
fn decimals(number: &Coordinate, digits: usize) -> [String; 2] {
    let parts = number.parts();
    let size = parts[0].abs().max(parts[1].abs());
    let mut exponent = ((bit_length(size.numer()) as f64 - bit_length(size.denom()) as f64)
        * std::f64::consts::LOG10_2) as isize
        + 1;
    while !size.is_zero() && power_of_ten(exponent) > size {
        exponent -= 1;
    }
    let point = if (-5..digits as isize).contains(&exponent) {
        exponent
    } else {
        0
    };
    parts.map(|part| {
        let rounded = (part.abs() * power_of_ten(digits as isize - 1 - exponent))
            .round()
            .to_integer();
        let places = (digits as isize - 1 - point) as usize;
        let all = rounded.to_string();
        let all = "0".repeat((places + 1).saturating_sub(all.len())) + &all;
        let (whole, fraction) = all.split_at(all.len() - places);
        let (sign, dot) = (
            if part.is_negative() { "-" } else { "" },
            if places > 0 { "." } else { "" },
        );
        let scale = if point == exponent {
            String::new()
        } else {
            format!("e{exponent}")
        };
        if rounded.is_zero() {
            "0".into()
        } else {
            format!("{sign}{whole}{dot}{fraction}{scale}")
        }
    })
}

/// a + b, given b with its sign; either may be empty.
fn sum(a: &str, b: &str) -> String {
    match b.strip_prefix('-') {
        _ if a.is_empty() || b.is_empty() => format!("{a}{b}"),
        Some(size) => format!("{a} - {size}"),
        None => format!("{a} + {b}"),
    }
}

pub fn decimal(number: &Coordinate, digits: Option<usize>) -> Written {
    let [re, im] = decimals(number, digits.unwrap_or(SHOWN_DIGITS));
    let write = |part: &dyn Fn(&str) -> String, unit: &str| match (re.as_str(), im.as_str()) {
        (_, "0") => part(&re),
        ("0", _) => part(&im) + unit,
        _ => sum(&part(&re), &(part(&im) + unit)),
    };
    let typeset = |part: &str| {
        let (mantissa, scale) = part
            .split_once('e')
            .map_or((part, String::new()), |(m, e)| {
                (m, format!("\\cdot 10^{{{e}}}"))
            });
        let groups: Vec<_> = mantissa
            .as_bytes()
            .chunks(20)
            .map(String::from_utf8_lossy)
            .collect();
        (if mantissa.len() > 1000 {
            latex::digits(mantissa)
        } else {
            groups.join("\\allowbreak ")
        }) + &scale
    };
    Written {
        text: write(&|part| part.into(), "*i"),
        tex: write(&typeset, "\\,i"),
    }
}

/// None unless the number is rational or quadratic.
pub fn closed_form(number: &Coordinate) -> Option<Written> {
    if let Some(q) = number.rational() {
        return Some(Written {
            text: q.text(),
            tex: q.tex(),
        });
    }
    let [c, b, a] = number.minimal.coefficients() else {
        return None;
    };
    let (root, radicand) = square_part(&(b * b - Integer::from(4) * a * c).abs());
    let (middle, size) = (Rational::new(-b, a * 2), Rational::new(root, a * 2).abs());
    let [re, im] = number.ball.centre();
    let is_below = if number.is_real {
        re < middle
    } else {
        im.is_negative()
    };
    let write = |number_as: &dyn Fn(&Rational) -> String, root: String, times: &str| {
        let factors = [
            (size != Rational::from_integer(Integer::ONE)).then(|| number_as(&size)),
            (radicand != Integer::ONE).then_some(root),
            (!number.is_real).then(|| "i".into()),
        ];
        let product = factors
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(times);
        sum(
            &if middle.is_zero() {
                String::new()
            } else {
                number_as(&middle)
            },
            &format!("{}{product}", if is_below { "-" } else { "" }),
        )
    };
    let typeset_root = format!("\\sqrt{{{}}}", latex::digits(&radicand.to_string()));
    Some(Written {
        text: write(&Show::text, format!("sqrt({radicand})"), "*"),
        tex: write(&Show::tex, typeset_root, "\\,"),
    })
}

/// Exactly where that is possible, else as a decimal.
pub fn number(number: &Coordinate) -> Written {
    closed_form(number).unwrap_or_else(|| decimal(number, None))
}

pub fn minimal_polynomial(number: &Coordinate, ring: &Ring, x: usize) -> Result<Polynomial> {
    Ok(in_variable(&number.minimal, ring, x)?)
}

/// `(a, b)` and, where it is not all rational, its decimals. `separator` stands between coordinates.
pub fn point(coordinates: &[Coordinate], digits: Option<usize>, separator: &str) -> Written {
    let tuple = |parts: Vec<Written>| Written {
        text: format!(
            "({})",
            parts
                .iter()
                .map(Show::text)
                .collect::<Vec<_>>()
                .join(separator)
        ),
        tex: format!(
            "\\left({}\\right)",
            latex::join(
                parts.len(),
                &format!("{separator}\\ ").replace(" \\", "\\"),
                &|at| parts[at].tex()
            )
        ),
    };
    let rounded = |c: &Coordinate| {
        if c.minimal.degree() == 1 && digits.is_none() {
            number(c)
        } else {
            decimal(c, digits)
        }
    };
    let near = tuple(coordinates.iter().map(rounded).collect());
    let has_no_root = |exact: &Written| !exact.text.contains("sqrt") && digits.is_none();
    match coordinates
        .iter()
        .map(closed_form)
        .collect::<Option<Vec<_>>>()
        .map(tuple)
    {
        Some(exact) if has_no_root(&exact) => exact,
        Some(exact) => Written {
            text: format!("{} ≈ {}", exact.text, near.text),
            tex: format!("{} \\approx {}", exact.tex, near.tex),
        },
        None => Written {
            text: format!("≈ {}", near.text),
            tex: format!("{{\\approx}}\\, {}", near.tex),
        },
    }
}

pub fn solution(
    coordinates: &[Coordinate],
    ring: &Ring,
    digits: Option<usize>,
) -> Result<Solution> {
    let exact = |(x, number): (usize, &Coordinate)| {
        if let Some(written) = closed_form(number) {
            return Ok(Exact::Written(written.text));
        }
        let (radius, [re, im]) = (number.ball.radius(), number.ball.centre());
        let around = |centre: Rational| [(&centre - &radius).text(), (&centre + &radius).text()];
        let bounds = [
            around(re),
            if number.is_real {
                ["0".into(), "0".into()]
            } else {
                around(im)
            },
        ];
        Ok(Exact::Root {
            minimal_polynomial: minimal_polynomial(number, ring, x)?.text(),
            bounds,
        })
    };
    ring.budget().check()?;
    Ok(Solution {
        exact: coordinates
            .iter()
            .enumerate()
            .map(exact)
            .collect::<Result<_>>()?,
        approx: Some(coordinates.iter().map(Coordinate::approximate).collect()),
        decimals: digits.map(|digits| {
            coordinates
                .iter()
                .map(|number| decimals(number, digits))
                .collect()
        }),
        real: Some(coordinates.iter().all(|number| number.is_real)),
        ..Solution::default()
    })
}
