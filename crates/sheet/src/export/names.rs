//! The names that a script gives to the variables and values of a sheet.

use staircase_syntax::GREEK;
use std::collections::{BTreeMap, BTreeSet};

/// No two things share a name in a script, so that a new ring or value cannot overwrite an old one.
pub struct Names {
    reserved: &'static str,
    variables: BTreeMap<String, String>,
    /// This counts how often each spelling has been asked for.
    requests: BTreeMap<String, usize>,
    taken: BTreeSet<String>,
}

impl Names {
    pub fn new(reserved: &'static str) -> Self {
        Self {
            reserved,
            variables: BTreeMap::new(),
            requests: BTreeMap::new(),
            taken: BTreeSet::new(),
        }
    }

    /// Names a variable or a generator of a field. It has the same name in every ring.
    pub fn variable(&mut self, name: &str) -> String {
        if let Some(known) = self.variables.get(name) {
            return known.clone();
        }
        let own = self.unused(self.spelling(name));
        self.variables.insert(name.into(), own.clone());
        own
    }

    /// Names a value. Singular cannot define a name twice, so each definition gets a new one.
    pub fn value(&mut self, name: &str) -> String {
        let spelling = self.spelling(name);
        // Should the definition of x2 fail, Singular would go on and read it as the square of x.
        let stem = spelling.trim_end_matches(|character: char| character.is_ascii_digit());
        if stem != spelling && self.variables.contains_key(stem) {
            return self.unused(format!("my{spelling}"));
        }
        self.unused(spelling)
    }

    fn unused(&mut self, spelling: String) -> String {
        loop {
            let count = self.requests.entry(spelling.clone()).or_default();
            let candidate = match *count {
                0 => spelling.clone(),
                earlier => format!("{spelling}Again{earlier}"),
            };
            *count += 1;
            if self.taken.insert(candidate.clone()) {
                return candidate;
            }
        }
    }

    /// Keeps a letter with digits. Any other name could be one of the system's own, and gets a
    /// prefix.
    fn spelling(&self, name: &str) -> String {
        let plain = name.replace('_', "");
        let stem = plain.trim_end_matches(|character: char| character.is_ascii_digit());
        if stem.len() == 1 && !self.reserved.contains(stem) {
            return plain;
        }
        let letters: String = plain.chars().map(in_ascii).collect();
        format!("my{letters}")
    }
}

fn in_ascii(character: char) -> String {
    match GREEK.iter().find(|(_, letter)| *letter == character) {
        Some((word, _)) => (*word).into(),
        None if character.is_ascii_alphanumeric() => character.to_string(),
        None => format!("U{:x}", u32::from(character)),
    }
}
