//! Mentioning the polynomials of a list by their names. Places count from 0, and names from 1.

use super::{Part, Prose, Written, symbol, tex};
use staircase_algebra::Polynomial;
use staircase_algebra::internal::judge::leading_term;

/// Writes `g2 = x + y`.
pub fn named(letter: char, place: usize, f: &Polynomial) -> Prose {
    let name = symbol(&format!("{letter}{}", place + 1));
    equation(name, f)
}

/// Writes `LT(f2) = y^2`.
pub fn named_lead(letter: char, place: usize, list: &[Polynomial]) -> Prose {
    let number = place + 1;
    let name = Written {
        text: format!("LT({letter}{number})"),
        tex: format!("\\mathrm{{LT}}({letter}_{{{number}}})").into(),
    };
    equation(name, &leading_term(&list[place]))
}

/// Writes `S(f1, f2)`.
pub fn pair_name(letter: char, pair: [usize; 2]) -> Written {
    let [i, j] = pair.map(|place| place + 1);
    Written {
        text: format!("S({letter}{i}, {letter}{j})"),
        tex: format!("S({letter}_{{{i}}}, {letter}_{{{j}}})").into(),
    }
}

pub fn equation(left: Written, right: &Polynomial) -> Prose {
    let right = right.as_prose();
    Written {
        text: format!("{} = {}", left.text, right.text),
        tex: tex!("{} = {}", left.tex, right.tex),
    }
    .as_prose()
}
