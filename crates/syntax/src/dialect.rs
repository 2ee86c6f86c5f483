//! What the reader must know of a dialect.

use crate::conventions::Conventions;
use crate::draft::Draft;
use crate::error::Result;
use crate::lex::token::is_among;
use crate::split::Sentence;
use crate::tree::Expr;

/// A translation turns one of a system's calls into Staircase's.
pub type Translation = fn(&mut Draft) -> Result<Expr>;

/// A dialect is the way in which one system writes.
///
/// In every list of words here, spaces stand between the words.
pub struct Dialect {
    /// This is the word after `dialect`.
    pub name: &'static str,
    /// This is the name as a sentence has it.
    pub title: &'static str,
    pub(crate) conventions: Conventions,
    /// This tells whether only this system would write a sentence.
    pub(crate) evidence: fn(&Sentence) -> Evidence,
    /// These calls mean something else than Staircase's of the same name, or it has none.
    pub(crate) calls: &'static [(&'static str, Translation)],
    /// Each of these names is only another name for the operation beside it.
    pub(crate) synonyms: &'static [(&'static str, &'static str)],
    /// These calls only change how their argument is shown.
    pub(crate) wrappers: &'static str,
    /// These calls have no counterpart among the operations.
    pub(crate) missing: &'static str,
    /// These words before `=` or an arrow name an option of a call.
    pub(crate) options: &'static str,
    /// These options cannot change an answer.
    pub(crate) idle_options: &'static str,
    /// These words state a monomial order among the arguments of a call.
    pub(crate) orders: &'static str,
    /// These words may stand before the name of a call, as `sympy` does in `sympy.factor`.
    pub(crate) modules: &'static str,
    /// A statement that starts with one of these words only sets the system up.
    pub(crate) setup: &'static str,
}

/// This tells how surely a sentence is written in one dialect and in no other.
#[derive(Clone, Copy, PartialEq)]
pub enum Evidence {
    None,
    /// The sentence counts only where no other sentence is evidence.
    Faint,
    /// The sentence counts if it turns out to declare a ring.
    IfRing,
    Sure,
}

impl From<bool> for Evidence {
    fn from(is_sure: bool) -> Self {
        if is_sure { Self::Sure } else { Self::None }
    }
}

impl Dialect {
    /// Lists the names of the system's own calls that are read.
    pub fn call_names(&self) -> impl Iterator<Item = &'static str> {
        let translated = self.calls.iter().map(|(names, _)| names);
        let renamed = self.synonyms.iter().map(|(names, _)| names);
        translated.chain(renamed).flat_map(|names| names.split(' '))
    }

    /// This is what a dialect starts from.
    pub(crate) const PLAIN: Self = Self {
        name: "staircase",
        title: "Staircase",
        conventions: Conventions::OWN,
        evidence: |_| Evidence::None,
        calls: &[],
        synonyms: &[],
        wrappers: "",
        missing: "",
        options: "",
        idle_options: "",
        orders: "",
        modules: "",
        setup: "",
    };

    pub(crate) fn is_own(&self) -> bool {
        self.name == Self::PLAIN.name
    }

    pub(crate) fn translation(&self, word: &str) -> Option<Translation> {
        self.calls
            .iter()
            .find(|(names, _)| is_among(word, names))
            .map(|(_, translation)| *translation)
    }

    pub(crate) fn synonym(&self, word: &str) -> Option<&'static str> {
        self.synonyms
            .iter()
            .find(|(names, _)| is_among(word, names))
            .map(|(_, operation)| *operation)
    }

    /// Tells whether the system has a call of this name.
    pub(crate) fn has_call(&self, word: &str) -> bool {
        self.translation(word).is_some()
            || self.synonym(word).is_some()
            || is_among(word, self.wrappers)
            || is_among(word, self.missing)
    }
}
