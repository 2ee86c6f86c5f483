//! The list of named polynomials that stays in view beside the steps of an algorithm.

use super::{equation, symbol};
use crate::wire::{Listing, Typeset};
use staircase_algebra::Polynomial;

/// Of a longer list, a step shows only the latest polynomials and those in play.
const MOST_SHOWN: usize = 16;

/// Each polynomial is sent once, and each step says which of them it shows.
#[derive(Default)]
pub struct Listings {
    lines: Vec<String>,
    /// The list has these lines now.
    present: Vec<usize>,
    steps: Vec<Listing>,
}

impl Listings {
    /// Adds a polynomial to the list, and gives the place by which a step can mark it.
    pub fn add(&mut self, name: &str, f: &Polynomial) -> usize {
        self.present.push(self.lines.len());
        self.lines.push(equation(symbol(name), f).tex.source);
        self.lines.len() - 1
    }

    /// Adds polynomials from a place on, with names such as f1 and f2, and gives their places.
    pub fn add_all(&mut self, letter: char, list: &[Polynomial], from: usize) -> Vec<usize> {
        let numbered = list.iter().enumerate().skip(from);
        numbered
            .map(|(at, f)| self.add(&format!("{letter}{}", at + 1), f))
            .collect()
    }

    /// Empties the list for the steps that follow.
    pub fn clear(&mut self) {
        self.present.clear();
    }

    /// Shows the list beside the next step. If `is_all`, that step has nothing else to show.
    pub fn show(&mut self, marked: &[usize], is_all: bool) {
        let first_recent = self.present.len().saturating_sub(MOST_SHOWN);
        let (earlier, recent) = self.present.split_at(first_recent);
        let in_play = earlier
            .iter()
            .filter(|line| marked.contains(line))
            .take(MOST_SHOWN);
        let shown: Vec<usize> = in_play.chain(recent).copied().collect();
        self.steps.push(Listing {
            hidden: self.present.len() - shown.len(),
            marked: shown
                .iter()
                .copied()
                .filter(|line| marked.contains(line))
                .collect(),
            // A step that lists more than is shown here keeps its own list.
            is_all: is_all && first_recent == 0,
            shown,
        });
    }

    pub fn into_typeset(self) -> Typeset {
        Typeset::Trace {
            lines: self.lines,
            steps: self.steps,
        }
    }
}
