//! The signatures that a sheet may call.

use crate::signature::Signature;
use std::collections::BTreeMap;

/// A library finds signatures by any of their names.
pub struct Library {
    by_name: BTreeMap<String, &'static Signature>,
}

impl Library {
    /// Indexes some signatures. Where two share a name, the first has it.
    pub fn new(signatures: impl Iterator<Item = &'static Signature>) -> Self {
        let mut by_name = BTreeMap::new();
        for signature in signatures {
            for name in signature.names() {
                by_name.entry(normalized(name)).or_insert(signature);
            }
        }
        Self { by_name }
    }

    /// Finds an operation. Letter case matters only in a name of one letter.
    pub fn find(&self, word: &str) -> Option<&'static Signature> {
        if word.len() == 1 && word.as_bytes()[0].is_ascii_lowercase() {
            return None;
        }
        self.by_name.get(&normalized(word)).copied()
    }

    /// Lists every name and alias, each with the operation's own name.
    pub(crate) fn spellings(&self) -> impl Iterator<Item = (&str, &str)> {
        self.by_name
            .iter()
            .map(|(spelling, signature)| (spelling.as_str(), signature.name))
    }
}

/// Drops the letter case and the underscores of a name, and spells Gröbner in one way.
pub(crate) fn normalized(name: &str) -> String {
    let plain = name.replace('_', "").to_ascii_lowercase();
    if plain.contains("bner") {
        plain
            .replace(['ö', 'Ö', 'ø', 'ő'], "o")
            .replace("grobner", "groebner")
    } else {
        plain
    }
}
