//! Writing algebraic numbers: exactly where they are rational or quadratic, and as decimals.

use super::{Latex, Show, Written, latex, tex};
use crate::error::Result;
use crate::wire::{Exact, Solution};
use num_traits::{One, Signed, Zero};
use staircase_algebra::internal::integer_poly::bit_length;
use staircase_algebra::internal::solve::in_variable;
use staircase_algebra::internal::{rational_square_root, square_part};
use staircase_algebra::solve::Coordinate;
use staircase_algebra::{Budget, Integer, Polynomial, Rational, Ring};

const SHOWN_DIGITS: usize = 7;

fn power_of_ten(exponent: isize) -> Rational {
    let power = Rational::from_integer(Integer::from(10).pow(exponent.unsigned_abs()));
    if exponent < 0 { power.recip() } else { power }
}

/// Gives both parts, rounded at the place that leaves the larger one so many significant digits.
fn decimals(number: &Coordinate, digits: usize) -> [String; 2] {
    let parts = number.parts();
    let size = parts[0].abs().max(parts[1].abs());
    let mut exponent = ((bit_length(size.numer()) as f64 - bit_length(size.denom()) as f64)
        * std::f64::consts::LOG10_2) as isize
        + 1;
    while !size.is_zero() && power_of_ten(exponent) > size {
        exponent -= 1;
    }
    // Rounding carries 0.99999999 into one more place.
    if (&size * power_of_ten(digits as isize - 1 - exponent)).round()
        >= power_of_ten(digits as isize)
    {
        exponent += 1;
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
        let sign = if part.is_negative() { "-" } else { "" };
        let dot = if places > 0 { "." } else { "" };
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

/// Writes a + b or a - b. Without a, it writes b or -b.
fn sum(a: Option<Written>, subtracts: bool, b: Written) -> Written {
    let sign = latex::sign(usize::from(a.is_some()), subtracts);
    let a = a.unwrap_or_default();
    Written {
        text: format!("{}{sign}{}", a.text, b.text),
        tex: tex!("{}{}{}", a.tex, sign, b.tex),
    }
}

/// Writes one of the parts that `decimals` gives.
fn real_decimal(part: &str) -> Written {
    let (mantissa, scale) = match part.split_once('e') {
        Some((mantissa, exponent)) => (mantissa, format!("\\cdot 10^{{{exponent}}}")),
        None => (part, String::new()),
    };
    let digits = if mantissa.len() > 1000 {
        latex::digits(mantissa)
    } else {
        let groups = mantissa.as_bytes().chunks(20);
        let groups: Vec<_> = groups.map(String::from_utf8_lossy).collect();
        groups.join("\\allowbreak ").into()
    };
    Written {
        text: part.into(),
        tex: tex!("{}{}", digits, scale),
    }
}

pub fn decimal(number: &Coordinate, digits: Option<usize>) -> Written {
    let [re, im] = decimals(number, digits.unwrap_or(SHOWN_DIGITS));
    if im == "0" {
        return real_decimal(&re);
    }
    let size = real_decimal(im.trim_start_matches('-'));
    let imaginary = Written {
        text: format!("{}*i", size.text),
        tex: tex!("{}\\,i", size.tex),
    };
    let real = (re != "0").then(|| real_decimal(&re));
    sum(real, im.starts_with('-'), imaginary)
}

/// None unless the number is rational or quadratic.
pub fn closed_form(number: &Coordinate) -> Option<Written> {
    if let Some(q) = number.rational() {
        return Some(Written {
            text: q.text(),
            tex: q.tex(),
        });
    }
    let quadratic = Quadratic::of(number)?;
    let mut factors = Vec::new();
    if !quadratic.size.is_one() {
        factors.push(Written::from(&quadratic.size));
    }
    if quadratic.has_root() {
        let radicand = quadratic.radicand.to_string();
        factors.push(Written {
            text: format!("sqrt({radicand})"),
            tex: tex!("\\sqrt{{{}}}", latex::digits(&radicand)),
        });
    }
    if !number.is_real {
        factors.push(Written {
            text: "i".into(),
            tex: "i".into(),
        });
    }
    let texts: Vec<String> = factors.iter().map(Show::text).collect();
    let product = Written {
        text: texts.join("*"),
        tex: latex::join(factors.len(), "\\,", &|at| factors[at].tex()),
    };
    let [re, im] = number.ball.centre();
    let is_below = if number.is_real {
        re < quadratic.middle
    } else {
        im.is_negative()
    };
    let middle = (!quadratic.middle.is_zero()).then(|| Written::from(&quadratic.middle));
    Some(sum(middle, is_below, product))
}

/// These are the numbers `middle ± size·√radicand`. For complex ones the second part is imaginary.
struct Quadratic {
    middle: Rational,
    size: Rational,
    radicand: Integer,
}

impl Quadratic {
    fn of(number: &Coordinate) -> Option<Self> {
        let [_, b, a] = number.minimal.coefficients() else {
            return None;
        };
        let (root, radicand) = square_part(&discriminant_size(number)?);
        Some(Self {
            middle: Rational::new(-b, a * 2),
            size: Rational::new(root, a * 2).abs(),
            radicand,
        })
    }

    fn has_root(&self) -> bool {
        self.radicand != Integer::ONE
    }
}

/// Gives the absolute value of the discriminant, if the number is quadratic.
fn discriminant_size(number: &Coordinate) -> Option<Integer> {
    let [c, b, a] = number.minimal.coefficients() else {
        return None;
    };
    Some((b * b - Integer::from(4) * a * c).abs())
}

/// Tells whether the number has a closed form with a square root in it. This needs no search for
/// square factors.
fn has_root(number: &Coordinate) -> bool {
    let root = |size: Integer| rational_square_root(&size.into(), &Budget::unlimited());
    matches!(discriminant_size(number).map(root), Some(Ok(None)))
}

/// Writes a number exactly where that is possible, and otherwise as a decimal.
pub fn number(number: &Coordinate) -> Written {
    closed_form(number).unwrap_or_else(|| decimal(number, None))
}

pub fn minimal_polynomial(number: &Coordinate, ring: &Ring, x: usize) -> Result<Polynomial> {
    Ok(in_variable(&number.minimal, ring, x)?)
}

/// Writes `(a, b)`, with its decimals where it is not all rational. `separator` stands between
/// coordinates.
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
        tex: tex!(
            "\\left({}\\right)",
            latex::join(
                parts.len(),
                &format!("{}\\ ", separator.trim_end()),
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
    // A square root takes long to simplify, so none is written in vain.
    let is_closed = coordinates.iter().all(|c| c.minimal.degree() <= 2);
    let exact = is_closed.then(|| tuple(coordinates.iter().filter_map(closed_form).collect()));
    match exact {
        Some(exact) if digits.is_none() && !coordinates.iter().any(has_root) => exact,
        Some(exact) => Written {
            text: format!("{} ≈ {}", exact.text, near.text),
            tex: tex!("{} \\approx {}", exact.tex, near.tex),
        },
        None => Written {
            text: format!("≈ {}", near.text),
            tex: tex!("{{\\approx}}\\, {}", near.tex),
        },
    }
}

/// Sets a coordinate for a table: exactly where that is possible, and as a decimal unless it is rational.
pub fn entry(coordinate: &Coordinate) -> Latex {
    match closed_form(coordinate) {
        Some(exact) if !has_root(coordinate) => exact.tex,
        Some(exact) => tex!("{} \\approx {}", exact.tex, decimal(coordinate, None).tex),
        None => tex!("{{\\approx}}\\, {{{}}}", decimal(coordinate, None).tex),
    }
}

/// These are the minimal polynomials that have been written. Conjugate points share theirs, which
/// can be very long.
#[derive(Default)]
pub struct MinimalTexts(Vec<(usize, Coordinate, String)>);

impl MinimalTexts {
    fn of(&mut self, number: &Coordinate, ring: &Ring, x: usize) -> Result<String> {
        let mut known = self.0.iter();
        if let Some((.., text)) =
            known.find(|(y, other, _)| *y == x && other.minimal == number.minimal)
        {
            return Ok(text.clone());
        }
        let text = minimal_polynomial(number, ring, x)?.text();
        self.0.push((x, number.clone(), text.clone()));
        Ok(text)
    }
}

pub fn solution(
    coordinates: &[Coordinate],
    ring: &Ring,
    digits: Option<usize>,
    texts: &mut MinimalTexts,
) -> Result<Solution> {
    let exact = |(x, number): (usize, &Coordinate)| {
        if let Some(written) = closed_form(number) {
            return Ok(Exact::Written(written.text));
        }
        let radius = number.ball.radius();
        let [re, im] = number.ball.centre();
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
            minimal_polynomial: texts.of(number, ring, x)?,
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
