//! How six other systems say things (CLO Appendix C).
//!
//! A phrase is a line `key = template`. A system exports an operation only if it has a phrase
//! whose key is the operation's name. In a template these marks are filled in:
//!
//! | Mark | Meaning |
//! | --- | --- |
//! | `#1`, `#2`, ... | The arguments, in the order of the operation's signature |
//! | `#R`, `#V`, `#N`, `#O` | The ring's name, its variables, their number and its order |
//! | `#P`, `#G`, `#M` | The field's characteristic, its generators and their minimal polynomial |
//! | `¶` | A line break |
//!
//! A key may end in `over GF`, `over GF extensions`, `over parameters` or `over algebraic`, and
//! then holds for such fields alone.
//! The template `none` says that the system lacks the case.

mod cocoa;
mod macaulay2;
mod maple;
mod mathematica;
mod sage;
mod shared;
mod singular;

use staircase_algebra::Field;

/// A system is a program that scripts are written for.
pub struct System {
    /// The command's `--export` takes this name.
    pub name: &'static str,
    /// The system keeps these single letters for itself.
    pub reserved: &'static str,
    /// The system multiplies out sums and products by itself, so they can stay as typed.
    pub expands: bool,
    /// This tells whether the system can be trusted to decompose ideals over a field.
    decomposes_over: fn(&Field) -> bool,
    /// A key is looked up in each of these tables in turn.
    phrases: &'static [&'static str],
    /// These are definitions in the system's language, parted by empty lines. Each starts with a
    /// comment, and uses only those above it.
    procedures: &'static str,
}

/// These phrases need prime or primary components.
const DECOMPOSITIONS: [&str; 10] = [
    "projective_solve",
    "associated_primes",
    "solve",
    "radical",
    "minimal_primes",
    "primary_decomposition",
    "is_radical",
    "is_prime",
    "is_primary",
    "is_maximal",
];

pub const SYSTEMS: [&System; 6] = [
    &singular::SINGULAR,
    &macaulay2::MACAULAY2,
    &sage::SAGE,
    &cocoa::COCOA,
    &maple::MAPLE,
    &mathematica::MATHEMATICA,
];

impl System {
    /// Finds a phrase that does not depend on the field.
    pub fn phrase(&self, key: &str) -> Option<&'static str> {
        self.phrases
            .iter()
            .flat_map(|table| table.lines())
            .find_map(|line| line.strip_prefix(key)?.strip_prefix(" = "))
    }

    /// Finds the phrase that holds over a field.
    pub fn phrase_over(&self, key: &str, field: &Field) -> Option<&'static str> {
        if DECOMPOSITIONS.contains(&key) && !(self.decomposes_over)(field) {
            return None;
        }
        let kinds = [
            (
                "GF extensions",
                field.characteristic() > 0 && !field.is_prime_field(),
            ),
            ("GF", field.characteristic() > 0),
            ("parameters", field.has_parameters()),
            ("algebraic", field.minimal_polynomial().is_some()),
        ];
        let mut found = self.phrase(key);
        for (kind, _) in kinds.iter().filter(|(_, holds)| *holds) {
            found = self.phrase(&format!("{key} over {kind}")).or(found);
            if found == Some("none") {
                return None;
            }
        }
        found
    }

    /// Lists the definitions of the procedures that some code calls, and of those that they call.
    pub fn procedures_for(&self, code: &str) -> Vec<&'static str> {
        let definitions: Vec<&str> = self.procedures.split_terminator("\n\n").collect();
        let mut needed: Vec<&str> = Vec::new();
        for definition in definitions.into_iter().rev() {
            let name = defined_name(definition);
            if code.contains(name) || needed.iter().any(|caller| caller.contains(name)) {
                needed.insert(0, definition.trim_end());
            }
        }
        needed
    }
}

/// Finds the name that a definition gives, on the first line after its comment.
fn defined_name(definition: &str) -> &str {
    let is_code = |line: &&str| line.starts_with(char::is_alphabetic);
    let heading = definition.lines().find(is_code).unwrap_or_default();
    heading
        .split([' ', '('])
        .find(|word| !matches!(*word, "proc" | "def"))
        .unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_procedure_calls_only_those_above_it() {
        for system in SYSTEMS {
            let definitions: Vec<&str> = system.procedures.split_terminator("\n\n").collect();
            for (at, definition) in definitions.iter().enumerate() {
                let name = defined_name(definition);
                let caller = definitions[..at].iter().find(|above| above.contains(name));
                assert_eq!(caller, None, "{name} in {}", system.name);
            }
        }
    }
}
