//! What the words of a sheet mean so far, and how a run of letters splits into them.

use crate::document::{FieldSyntax, RingSyntax};
use crate::lex::characters::is_letter;
use crate::limits::MAX_VARIABLE_LENGTH;
use crate::notation::Counter;
use crate::order::OrderSyntax;
use crate::spelling::{key, stem};
use crate::tree::{Draw, Reference};
use std::collections::BTreeMap;
use std::rc::Rc;

/// These are the things that a word can stand for.
#[derive(Clone)]
pub enum Meaning {
    Variable,
    /// This is a parameter of the field, or the generator of a number field.
    Generator,
    /// This was a variable of the ring that an earlier statement declares.
    Former(usize),
    Bound(Rc<Reference>),
    /// This is the k of `for k in ...`, inside its comprehension.
    Counter(Rc<Counter>),
    /// This is the i of a ring over CC.
    ImaginaryUnit,
    /// This is the R of `R = QQ[x,y]`.
    Ring(Rc<DeclaredRing>),
    /// This is the kk of `kk = ZZ/101`.
    Field(Rc<FieldSyntax>),
    /// This is the ord of Maple's `ord := plex(x, y)`.
    Order(Rc<StatedOrder>),
    /// This is the sp of `import sympy as sp`.
    Module,
    /// The definition on this line could not be read.
    Failed(usize),
}

pub struct DeclaredRing {
    /// This is the statement that first declared it.
    pub statement: usize,
    pub syntax: RingSyntax,
}

/// This is an order among the arguments of a call. In Maple it also lists the variables.
#[derive(Clone)]
pub struct StatedOrder {
    pub variables: Option<Vec<String>>,
    pub order: OrderSyntax,
}

#[derive(Clone)]
pub struct Entry {
    /// This is how the word was first spelt.
    pub spelling: String,
    pub meaning: Meaning,
}

#[derive(Default)]
pub struct Scope {
    /// The words are filed under their keys.
    words: BTreeMap<String, Entry>,
    /// Singular keeps the names of each ring apart, so each value is also filed under its ring.
    by_ring: BTreeMap<(usize, String), Rc<Reference>>,
    /// This is the ring in force. Without one, any letter may become a variable.
    pub ring: Option<Rc<DeclaredRing>>,
    /// This statement put that ring in force.
    pub ring_line: Option<usize>,
    /// These variables were used while no ring was in force.
    pub undeclared: Vec<String>,
    /// This is what the statement before gave.
    pub last_value: Option<Meaning>,
    /// The next random call gets this. There is none above the first seed line and random call.
    pub next_draw: Option<Draw>,
}

/// A piece is a word within a run of letters.
pub struct Piece {
    pub word: String,
    /// These digits after it must be an exponent that has lost its raised type.
    pub exponent: Option<String>,
    /// The piece takes this many characters of the run.
    length: usize,
}

impl Piece {
    pub fn whole(word: &str) -> Self {
        Self {
            word: word.into(),
            exponent: None,
            length: word.chars().count(),
        }
    }
}

impl Meaning {
    pub fn is_variable(&self) -> bool {
        matches!(self, Self::Variable | Self::Generator)
    }

    /// Tells whether the word can be a factor in a run of letters.
    fn is_factor(&self) -> bool {
        self.is_variable()
            || matches!(
                self,
                Self::Bound(_) | Self::Failed(_) | Self::Counter(_) | Self::ImaginaryUnit
            )
    }
}

impl Scope {
    pub fn has_ring(&self) -> bool {
        self.ring.is_some()
    }

    pub fn ring_variables(&self) -> &[String] {
        self.ring
            .as_ref()
            .map_or(&[], |ring| &ring.syntax.variables)
    }

    pub fn find(&self, word: &str) -> Option<&Entry> {
        self.words.get(&key(word))
    }

    pub fn meaning(&self, word: &str) -> Option<&Meaning> {
        self.find(word).map(|entry| &entry.meaning)
    }

    pub fn knows(&self, word: &str) -> bool {
        self.find(word).is_some()
    }

    /// Without a ring line, x, y and z are variables before their first use.
    pub fn is_variable(&self, word: &str) -> bool {
        match self.meaning(word) {
            Some(meaning) => meaning.is_variable(),
            None => !self.has_ring() && matches!(word, "x" | "y" | "z"),
        }
    }

    pub fn bound(&self, word: &str) -> Option<&Rc<Reference>> {
        match self.meaning(word)? {
            Meaning::Bound(reference) => Some(reference),
            _ => None,
        }
    }

    pub fn is_counter(&self, word: &str) -> bool {
        matches!(self.meaning(word), Some(Meaning::Counter(_)))
    }

    /// Lists the meanings of the words that are a stem with digits after it.
    pub fn numbered(&self, stem: &str) -> impl Iterator<Item = &Meaning> {
        let stem = key(stem);
        let with_digit = self.words.range(format!("{stem}0")..format!("{stem}:"));
        with_digit.map(|(_, entry)| &entry.meaning)
    }

    pub fn declared_ring(&self, word: &str) -> Option<&Rc<DeclaredRing>> {
        match self.meaning(word)? {
            Meaning::Ring(ring) => Some(ring),
            _ => None,
        }
    }

    /// Finds the value that a name had in an earlier ring.
    pub fn bound_in(&self, ring: &DeclaredRing, word: &str) -> Option<&Rc<Reference>> {
        self.by_ring.get(&(ring.statement, key(word)))
    }

    pub fn spellings(&self) -> impl Iterator<Item = &str> {
        self.words.values().map(|entry| entry.spelling.as_str())
    }

    /// Gives a word a meaning, and hands back what it had before.
    pub fn define(&mut self, word: &str, meaning: Meaning) -> Option<Entry> {
        if let Meaning::Bound(reference) = &meaning
            && let Some(ring) = reference.ring
        {
            self.by_ring.insert((ring, key(word)), reference.clone());
        }
        self.words.insert(
            key(word),
            Entry {
                spelling: word.into(),
                meaning,
            },
        )
    }

    /// Undoes [`Scope::define`].
    pub fn restore(&mut self, word: &str, earlier: Option<Entry>) {
        match earlier {
            Some(entry) => self.words.insert(key(word), entry),
            None => self.words.remove(&key(word)),
        };
    }

    /// Puts a ring in force from the statement `line` on.
    ///
    /// The variables of the ring before are forgotten, unless `remembers`.
    pub fn enter(&mut self, ring: Rc<DeclaredRing>, line: usize, remembers: bool) {
        match self.ring.as_ref().filter(|_| remembers) {
            Some(before) => {
                for entry in self
                    .words
                    .values_mut()
                    .filter(|entry| entry.meaning.is_variable())
                {
                    entry.meaning = Meaning::Former(before.statement);
                }
            }
            None => self.words.retain(|_, entry| !entry.meaning.is_variable()),
        }
        for variable in &ring.syntax.variables {
            self.define(variable, Meaning::Variable);
        }
        for generator in &ring.syntax.field.generators {
            self.define(generator, Meaning::Generator);
        }
        self.words
            .retain(|_, entry| !matches!(entry.meaning, Meaning::ImaginaryUnit));
        if ring.syntax.field.stands_for == Some("CC") && !self.knows("i") {
            self.define("i", Meaning::ImaginaryUnit);
        }
        self.ring = Some(ring);
        self.ring_line = Some(line);
    }

    /// Gives back to each name the value that it had in this ring.
    pub fn recall_names(&mut self, ring: &DeclaredRing) {
        let own = self
            .by_ring
            .range((ring.statement, String::new())..(ring.statement + 1, String::new()));
        for ((_, key), reference) in own {
            let entry = Entry {
                spelling: reference.name.clone(),
                meaning: Meaning::Bound(reference.clone()),
            };
            self.words.insert(key.clone(), entry);
        }
    }

    /// Splits a run into known words, the longest first.
    ///
    /// Without a ring line, a letter with its index is a word too.
    pub fn split(&self, run: &str) -> Option<Vec<Piece>> {
        let characters: Vec<char> = run.chars().collect();
        let end = characters.len();
        // `best[from]` is the first piece of a splitting of the characters from there on.
        let mut best: Vec<Option<Piece>> = (0..end).map(|_| None).collect();
        for from in (0..end).rev().filter(|&from| is_letter(characters[from])) {
            let rest = &characters[from..];
            let fits =
                |piece: &Piece| from + piece.length == end || best[from + piece.length].is_some();
            let lengths = (1..=rest.len().min(MAX_VARIABLE_LENGTH)).rev();
            let known = lengths
                .filter_map(|length| self.known_piece(rest, length))
                .find(fits);
            best[from] = known.or_else(|| self.new_piece(rest).filter(fits));
        }
        let mut pieces = Vec::new();
        let mut at = 0;
        while at < end {
            let piece = best[at].take()?;
            at += piece.length;
            pieces.push(piece);
        }
        Some(pieces)
    }

    /// Takes so many characters as a known word, with any digits after them as its exponent.
    fn known_piece(&self, run: &[char], length: usize) -> Option<Piece> {
        let entry = self.find(&run[..length].iter().collect::<String>())?;
        let digits: String = run[length..]
            .iter()
            .take_while(|c| c.is_ascii_digit())
            .collect();
        let can_be_exponent = self.has_ring()
            && entry.meaning.is_variable()
            && is_letter(run[length - 1])
            && !(digits.starts_with('0') || digits == "1");
        if !entry.meaning.is_factor() || !(digits.is_empty() || can_be_exponent) {
            return None;
        }
        Some(Piece {
            word: entry.spelling.clone(),
            length: length + digits.len(),
            exponent: Some(digits).filter(|digits| !digits.is_empty()),
        })
    }

    /// Takes the letter at the start, with its digits or its `_index`, as a new variable.
    fn new_piece(&self, run: &[char]) -> Option<Piece> {
        let has_underscore = run.get(1) == Some(&'_');
        let start = 1 + usize::from(has_underscore);
        let count =
            |test: fn(char) -> bool| run.iter().skip(start).take_while(|&&c| test(c)).count();
        let mut length = start + count(|character| character.is_ascii_digit());
        if has_underscore && length == start {
            length += count(is_letter);
            // In `a_ix_i`, the x belongs to what follows.
            if length < run.len() && length > 3 {
                length -= 1;
            }
        }
        let word: String = run[..length].iter().collect();
        let is_free = !self.has_ring() && self.meaning(&word).is_none_or(Meaning::is_factor);
        is_free.then(|| Piece::whole(&word))
    }
}

/// Puts variables in alphabetical order, with x2 before x10.
///
/// With `xyz_first`, the order is SymPy's: x to z, then p to w, then a to o.
pub fn sort_variables(variables: &mut [String], xyz_first: bool) {
    variables.sort_by_cached_key(|variable| {
        let key = key(variable);
        let stem = stem(&key);
        let stretch = match stem {
            _ if !xyz_first => 0,
            "x" | "y" | "z" => 0,
            "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" => 1,
            _ if stem.len() == 1 && stem >= "a" => 2,
            _ => 3,
        };
        (
            stretch,
            stem.to_ascii_lowercase(),
            stem.to_string(),
            key.len(),
            key.clone(),
        )
    });
}
