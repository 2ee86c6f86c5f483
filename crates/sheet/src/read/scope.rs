//! What the words of a sheet mean so far, and how a run of letters splits into them.

use super::characters::{greek_letter, is_letter};
use super::syntax::FieldSyntax;
use crate::ops;
use staircase_algebra::sort::sort_by_key;
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Variable,
    Bound,
    /// The R of `R = QQ[x,y]`.
    Ring,
}

#[derive(Default)]
pub struct Scope {
    /// By key, each word with its first spelling.
    words: BTreeMap<String, (String, Meaning)>,
    /// The kk of `kk = ZZ/101`.
    pub fields: Vec<(String, FieldSyntax)>,
    /// Without a ring line, any letter may become a variable.
    pub has_ring: bool,
    /// As in Sage.
    pub indexes_from_zero: bool,
}

/// A word within a run of letters, and the digits after it that must be an exponent.
pub struct Piece {
    pub word: String,
    pub meaning: Meaning,
    pub exponent: Option<String>,
    /// In characters of the run.
    pub length: usize,
}

/// `x_1` is `x1`, and `alpha` is `α`.
fn key(word: &str) -> String {
    greek_letter(word).map_or_else(|| word.replace('_', ""), String::from)
}

pub fn is_same_word(a: &str, b: &str) -> bool {
    a == b || key(a) == key(b)
}

impl Scope {
    pub fn find(&self, word: &str) -> Option<(&str, Meaning)> {
        self.words
            .get(&key(word))
            .map(|(spelling, meaning)| (spelling.as_str(), *meaning))
    }

    pub fn meaning(&self, word: &str) -> Option<Meaning> {
        self.find(word).map(|(_, meaning)| meaning)
    }

    pub fn is_variable(&self, word: &str) -> bool {
        self.meaning(word).map_or(
            !self.has_ring && matches!(word, "x" | "y" | "z"),
            |meaning| meaning == Meaning::Variable,
        )
    }

    pub fn define(&mut self, word: &str, meaning: Meaning) {
        self.words.insert(key(word), (word.into(), meaning));
    }

    pub fn forget(&mut self, word: &str) {
        self.words.remove(&key(word));
    }

    pub fn enter_ring(&mut self, variables: &[String]) {
        self.words
            .retain(|_, (_, meaning)| *meaning != Meaning::Variable);
        variables
            .iter()
            .for_each(|variable| self.define(variable, Meaning::Variable));
        self.has_ring = true;
    }

    /// In alphabetical order, with x2 before x10.
    pub fn variables(&self) -> Vec<String> {
        let mut found: Vec<_> = self
            .words
            .iter()
            .filter(|(_, (_, meaning))| *meaning == Meaning::Variable)
            .collect();
        sort_by_key(&mut found, |(key, _)| {
            let stem = key.trim_end_matches(|c: char| c.is_ascii_digit());
            (stem.to_ascii_lowercase(), stem.to_string(), key.len())
        });
        found
            .into_iter()
            .map(|(_, (spelling, _))| spelling.clone())
            .collect()
    }

    /// The run as known words, the longest first. Without a ring line, a letter with its index is a word too.
    pub fn split(&self, run: &str) -> Option<Vec<Piece>> {
        let characters: Vec<char> = run.chars().collect();
        let end = characters.len();
        let mut best: Vec<Option<Piece>> = (0..end).map(|_| None).collect();
        for from in (0..end).rev().filter(|&from| is_letter(characters[from])) {
            let continues = |to: usize| to == end || best[to].is_some();
            let known = (from + 1..=end.min(from + 40)).rev().find_map(|to| {
                let (word, meaning) =
                    self.find(&characters[from..to].iter().collect::<String>())?;
                let digits: String = characters[to..]
                    .iter()
                    .take_while(|c| c.is_ascii_digit())
                    .collect();
                let is_exponent = self.has_ring
                    && meaning == Meaning::Variable
                    && is_letter(characters[to - 1])
                    && !(digits.starts_with('0') || digits == "1");
                let length = to - from + digits.len();
                let fits = meaning != Meaning::Ring
                    && (digits.is_empty() || is_exponent)
                    && continues(from + length);
                fits.then(|| Piece {
                    word: word.into(),
                    meaning,
                    exponent: Some(digits).filter(|d| !d.is_empty()),
                    length,
                })
            });
            let length = indexed_letter(&characters[from..]);
            best[from] = known.or_else(|| {
                let word = characters[from..from + length].iter().collect();
                let is_new = !self.has_ring && continues(from + length);
                is_new.then_some(Piece {
                    word,
                    meaning: Meaning::Variable,
                    exponent: None,
                    length,
                })
            });
        }
        let (mut pieces, mut at) = (Vec::new(), 0);
        while at < end {
            let piece = best[at].take()?;
            at += piece.length;
            pieces.push(piece);
        }
        Some(pieces)
    }

    /// The known word or operation that `word` is most likely a slip for.
    pub fn nearest(&self, word: &str, called: bool) -> Option<String> {
        let wanted = ops::normalized(word);
        let operations = ops::all().flat_map(|op| op.names().map(|alias| (alias, op.name)));
        let words = self
            .words
            .values()
            .map(|(spelling, _)| (spelling.as_str(), spelling.as_str()));
        let candidates = words
            .take(2000)
            .chain(operations.filter(|_| called || wanted.len() > 3));
        let (distance, name) = candidates
            .map(|(alias, name)| (edit_distance(&wanted, &ops::normalized(alias)), name))
            .min_by_key(|c| c.0)?;
        (distance <= (wanted.chars().count() / 3).min(3)).then(|| name.into())
    }
}

/// The length of the letter at the start, with its digits or `_index`.
fn indexed_letter(run: &[char]) -> usize {
    let start = 1 + usize::from(run.get(1) == Some(&'_'));
    let count = |test: fn(&char) -> bool| run.iter().skip(start).take_while(|c| test(c)).count();
    match count(char::is_ascii_digit) {
        0 if start == 2 => {
            let end = start + count(|c| is_letter(*c));
            // In `a_ix_i`, the x belongs to what follows.
            if end < run.len() && end > 3 {
                end - 1
            } else {
                end
            }
        }
        digits => start + digits,
    }
}

/// Letters added, dropped, changed or exchanged with a neighbour.
fn edit_distance(a: &str, b: &str) -> usize {
    let (a, b): (Vec<char>, Vec<char>) = (a.chars().collect(), b.chars().collect());
    if a.len().abs_diff(b.len()) > 3 {
        return usize::MAX;
    }
    let mut table: Vec<Vec<usize>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let changed = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = changed.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
    }
    table[a.len()][b.len()]
}
