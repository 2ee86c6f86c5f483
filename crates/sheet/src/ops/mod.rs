//! The one table of operations. It feeds the evaluator, completion, help and the reference page.

mod bases;
mod decomposition;
mod dictionary;
mod dimension;
mod elimination;
mod explain;
mod invariants;
mod pictures;
mod polynomials;
mod projective;
mod quotient_ring;
mod robots;
mod solution_details;
mod solution_sets;
mod solving;
mod textbook;
mod theorems;
mod traces;
mod wording;

use crate::{eval::Call, fault::Result, show::Answer, wire::OperationHelp};

const TOPICS: &[(&str, &[Operation])] = &[
    ("Polynomials", polynomials::OPERATIONS),
    ("Step by step", textbook::OPERATIONS),
    ("Gröbner bases", bases::OPERATIONS),
    ("Elimination", elimination::OPERATIONS),
    ("Solving", solving::OPERATIONS),
    ("Pictures", pictures::OPERATIONS),
    ("Ideals and varieties", dictionary::OPERATIONS),
    ("Decomposition", decomposition::OPERATIONS),
    ("Quotient rings", quotient_ring::OPERATIONS),
    ("Robots and parameters", robots::OPERATIONS),
    ("Theorems", theorems::OPERATIONS),
    ("Invariants", invariants::OPERATIONS),
    ("Projective geometry", projective::OPERATIONS),
    ("Dimension", dimension::OPERATIONS),
    ("Modern algorithms", traces::OPERATIONS),
];

pub struct Operation {
    pub name: &'static str,
    /// The heading of its card.
    pub title: &'static str,
    /// The words that it takes before `=`.
    pub options: &'static [&'static str],
    /// Whether `x = g` in its arguments gives x a value, and is not the polynomial x - g.
    pub substitutes: bool,
    /// Whether a larger field could change the answer.
    pub depends_on_field: bool,
    pub run: fn(&mut Call) -> Result<Answer>,
    /// As the signature shows them. Those that start with F to J or `[` are lists, and `...` is any number more.
    parameters: &'static str,
    /// With spaces between.
    aliases: &'static str,
    help: &'static str,
    example: &'static str,
}

const fn operation(
    name: &'static str,
    parameters: &'static str,
    title: &'static str,
    run: fn(&mut Call) -> Result<Answer>,
) -> Operation {
    Operation {
        name,
        title,
        options: &[],
        substitutes: false,
        depends_on_field: false,
        run,
        parameters,
        aliases: "",
        help: "",
        example: "",
    }
}

impl Operation {
    /// A sentence, and a whole sheet that runs.
    const fn help(self, help: &'static str, example: &'static str) -> Self {
        Self {
            help,
            example,
            ..self
        }
    }

    const fn aliases(self, aliases: &'static str) -> Self {
        Self { aliases, ..self }
    }

    const fn options(self, options: &'static [&'static str]) -> Self {
        Self { options, ..self }
    }

    const fn substitutes(self) -> Self {
        Self {
            substitutes: true,
            ..self
        }
    }

    const fn depends_on_field(self) -> Self {
        Self {
            depends_on_field: true,
            ..self
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> + use<> {
        [self.name]
            .into_iter()
            .chain(self.aliases.split(' ').filter(|alias| !alias.is_empty()))
    }

    pub fn signature(&self) -> String {
        format!("{}({})", self.name, self.parameters)
    }

    /// Whether it takes an argument of this name. One whose signature shows a range takes one for any variable.
    pub fn accepts(&self, name: &str) -> bool {
        self.substitutes
            || self.options.contains(&name)
            || self.parameters.replace("...", "").contains("..")
    }

    /// The parameters before the first that has a name.
    pub fn positional(&self) -> Vec<&'static str> {
        let mut depth = 0;
        let is_separator = |character: char| {
            depth += i32::from(matches!(character, '[' | '('))
                - i32::from(matches!(character, ']' | ')'));
            character == ',' && depth == 0
        };
        let parameters = self.parameters.split(is_separator).map(str::trim);
        parameters
            .take_while(|parameter| !parameter.is_empty() && !parameter.contains('='))
            .collect()
    }
}

pub fn all() -> impl Iterator<Item = &'static Operation> {
    TOPICS.iter().flat_map(|(_, operations)| operations.iter())
}

/// A name without its letter case and underscores, and with one spelling of Gröbner.
pub fn normalized(name: &str) -> String {
    let plain: String = name
        .chars()
        .filter(|&character| character != '_')
        .map(|c| c.to_ascii_lowercase())
        .collect();
    if plain.contains("bner") {
        plain
            .replace(['ö', 'Ö', 'ø', 'ő'], "o")
            .replace("grobner", "groebner")
    } else {
        plain
    }
}

/// Letter case matters only in a name of one letter.
pub fn find(word: &str) -> Option<&'static Operation> {
    if word.len() == 1 && word.as_bytes()[0].is_ascii_lowercase() {
        return None;
    }
    let wanted = normalized(word);
    let is_wanted = |name: &str| {
        name.bytes()
            .filter(|&byte| byte != b'_')
            .map(|b| b.to_ascii_lowercase())
            .eq(wanted.bytes())
    };
    all().find(|operation| operation.names().any(is_wanted))
}

/// Every operation, with its help.
pub fn operations() -> Vec<OperationHelp> {
    let entry = |topic, operation: &Operation| OperationHelp {
        name: operation.name,
        aliases: operation.names().skip(1).collect(),
        signature: operation.signature(),
        topic,
        help: operation.help,
        example: operation.example,
    };
    TOPICS
        .iter()
        .flat_map(|(topic, operations)| operations.iter().map(|operation| entry(*topic, operation)))
        .collect()
}
