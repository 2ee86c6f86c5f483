//! A script as it is written: its lines, its rings, and the values that pass between them.
//!
//! One ring is in force at a time. Code that must run in another ring is first computed there and
//! given a name, and its value is then carried over by the names of its variables.

use super::names::Names;
use super::polynomials;
use super::systems::System;
use super::term::{Code, Shape, Stored};
use staircase_algebra::internal::OrderInternals;
use staircase_algebra::{Order, Polynomial, Ring};
use std::rc::Rc;

/// Code that would make a script longer than this is not exported.
const MAX_SCRIPT_BYTES: usize = 4_000_000;

pub struct Script {
    system: &'static System,
    pub names: Names,
    lines: Vec<Line>,
    bytes: usize,
    /// These rings have been declared, and the last is in force.
    rings: Vec<Ring>,
    steps: usize,
}

enum Line {
    Code(String),
    Comment(String),
}

impl Script {
    pub fn new(system: &'static System) -> Self {
        Self {
            system,
            names: Names::new(system.reserved),
            lines: Vec::new(),
            bytes: 0,
            rings: Vec::new(),
            steps: 0,
        }
    }

    /// Puts the whole text together, with the procedures that it uses at the top.
    pub fn finish(self) -> String {
        let mut code = String::new();
        let mut body = String::new();
        for line in &self.lines {
            let (Line::Code(text) | Line::Comment(text)) = line;
            if matches!(line, Line::Code(_)) {
                code += text;
            }
            body += text;
            body.push('\n');
        }
        let mut parts = Vec::new();
        if let Some(opening) = self.system.phrase("opening") {
            parts.push(opening.replace('¶', "\n"));
        }
        let procedures = self.system.procedures_for(&code);
        parts.extend(procedures.into_iter().map(String::from));
        parts.push(body);
        parts.join("\n\n")
    }

    /// Does some writing, and takes all of it back if it fails.
    pub fn attempt<T>(&mut self, write: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let line_count = self.lines.len();
        let ring_count = self.rings.len();
        let bytes = self.bytes;
        let outcome = write(self);
        if outcome.is_none() {
            self.lines.truncate(line_count);
            self.rings.truncate(ring_count);
            self.bytes = bytes;
        }
        outcome
    }

    /// Adds a comment on one line, with nothing in it that could end it or join the next line to
    /// it.
    pub fn comment(&mut self, text: &str) {
        let is_unsafe = |character: char| {
            character.is_control() || matches!(character, '\\' | '\u{2028}' | '\u{2029}')
        };
        let safe = crate::show::brief(text.into())
            .replace(is_unsafe, " ")
            .replace("*)", "* )")
            .replace("(*", "( *");
        let template = self.system.phrase("comment").unwrap_or_default();
        self.lines
            .push(Line::Comment(template.replace("#1", &safe)));
    }

    /// Makes a ring the one in force, and declares it unless it is that already.
    pub fn enter(&mut self, ring: &Ring) -> Option<()> {
        if self.rings.last() == Some(ring) {
            return Some(());
        }
        if ring.arity() == 0 {
            return None;
        }
        self.rings.push(ring.clone());
        let mut field = self.say("field", &[])?;
        if !ring.field().is_prime_field() {
            field = self.say("extended field", &[field])?;
        }
        self.add("ring", &[field])?;
        if self.system.phrase("generator").is_some() {
            for generator in ring.field().names() {
                let name = self.names.variable(generator);
                self.add("generator", &[name])?;
            }
        }
        Some(())
    }

    /// Computes a value and gives it a name. Code that needs no ring of its own runs in `ring`.
    pub fn store(
        &mut self,
        name: String,
        code: &Code,
        shape: Shape,
        ring: &Ring,
    ) -> Option<Stored> {
        let text = self.compute(code, ring)?;
        self.add("assign", &[name.clone(), text])?;
        Some(Stored {
            name,
            shape,
            declaration: self.rings.len(),
            literal: None,
        })
    }

    /// Computes a value and prints it.
    pub fn show(&mut self, code: &Code, shape: Shape, ring: &Ring) -> Option<()> {
        let text = match code {
            Code::Name(stored) if stored.declaration == self.rings.len() => stored.name.clone(),
            _ => self.compute(code, ring)?,
        };
        let (key, labels): (&str, &[&str]) = match shape {
            Shape::Ideal(_) => ("show ideal", &[]),
            Shape::Truth => ("show truth", &[]),
            Shape::Division => ("show parts", &["quotients", "remainder"]),
            Shape::Report(labels) => ("show parts", labels),
            _ => ("show", &[]),
        };
        if self.system.phrase(key).is_none() {
            return self.add("show", &[text]);
        }
        if labels.is_empty() {
            return self.add(key, &[text]);
        }
        let quoted: Vec<String> = labels.iter().map(|label| format!("\"{label}\"")).collect();
        self.add(key, &[quoted.join(", "), text])
    }

    /// Runs the parts of some code that need other rings, enters its own, and writes the rest.
    fn compute(&mut self, code: &Code, usual: &Ring) -> Option<String> {
        let ring = match code {
            Code::Within(own, ..) => own,
            _ => usual,
        };
        let prepared = self.store_foreign_parts(code, ring)?;
        self.enter(ring)?;
        self.write(&prepared)
    }

    fn store_foreign_parts(&mut self, code: &Code, ring: &Ring) -> Option<Code> {
        ring.budget().spend(16).ok()?;
        Some(match code {
            Code::Within(own, _, inner) if own == ring => self.store_foreign_parts(inner, ring)?,
            Code::Within(own, shape, _) => {
                self.steps += 1;
                let name = format!("Step{}", self.steps);
                Code::Name(Rc::new(self.store(name, code, *shape, own)?))
            }
            Code::Joined(parts) => {
                let mut prepared = Vec::new();
                for (separator, part) in parts.iter() {
                    prepared.push((*separator, self.store_foreign_parts(part, ring)?));
                }
                Code::Joined(prepared.into())
            }
            Code::Phrase(template, arguments) => {
                let prepared = arguments
                    .iter()
                    .map(|part| self.store_foreign_parts(part, ring));
                Code::Phrase(template, prepared.collect::<Option<_>>()?)
            }
            _ => code.clone(),
        })
    }

    /// Writes code in the ring that is in force.
    fn write(&mut self, code: &Code) -> Option<String> {
        match code {
            Code::Text(text) => Some(text.clone()),
            Code::Operand(f) => self.polynomial(f),
            Code::Polynomial(f) => {
                let text = self.polynomial(f)?;
                if f.to_ring(self.rings.last()?).ok()?.is_constant() {
                    self.say("constant", &[text])
                } else {
                    Some(text)
                }
            }
            Code::Name(stored) if stored.declaration == self.rings.len() => {
                Some(stored.name.clone())
            }
            Code::Name(stored) => self.carried(stored).or_else(|| {
                let literal = stored.literal.clone()?;
                self.write(&literal.bracketed())
            }),
            Code::Joined(parts) => {
                let mut text = String::new();
                for (separator, part) in parts.iter() {
                    text += separator;
                    text += &self.write(part)?;
                    self.check_room(&text)?;
                }
                Some(text)
            }
            Code::Phrase(template, arguments) => {
                let texts = arguments.iter().map(|argument| self.write(argument));
                let texts = texts.collect::<Option<Vec<_>>>()?;
                self.fill(template, &texts)
            }
            Code::Within(..) => None,
        }
    }

    fn polynomial(&mut self, f: &Polynomial) -> Option<String> {
        let here = f.to_ring(self.rings.last()?).ok()?;
        polynomials::write(&here, &mut self.names)
    }

    /// Brings a value from an earlier ring, if the field in force holds its coefficients.
    fn carried(&mut self, stored: &Stored) -> Option<String> {
        let from = self.rings[stored.declaration - 1].field();
        let to = self.rings.last()?.field();
        if from != to && *from != to.prime_field() {
            return None;
        }
        let key = match stored.shape {
            Shape::Polynomial => "carried polynomial",
            Shape::List => "carried list",
            Shape::Ideal(_) => "carried ideal",
            _ => return None,
        };
        self.say(key, &[stored.name.clone(), ring_name(stored.declaration)])
    }

    fn add(&mut self, key: &str, arguments: &[String]) -> Option<()> {
        let line = self.say(key, arguments)?;
        self.bytes += line.len();
        self.lines.push(Line::Code(line));
        Some(())
    }

    fn say(&mut self, key: &str, arguments: &[String]) -> Option<String> {
        let template = self.system.phrase_over(key, self.rings.last()?.field())?;
        self.fill(template, arguments)
    }

    /// Fills in the marks of a template in one pass, so that no argument is read as a template.
    fn fill(&mut self, template: &str, arguments: &[String]) -> Option<String> {
        let ring = self.rings.last()?.clone();
        let mut text = String::new();
        let mut characters = template.chars().peekable();
        while let Some(character) = characters.next() {
            let mark = characters.next_if(|next| character == '#' && next.is_alphanumeric());
            match mark {
                None if character == '¶' => text.push('\n'),
                None => text.push(character),
                Some('R') => text += &ring_name(self.rings.len()),
                Some('V') => text += &self.listed(ring.names()),
                Some('N') => text += &ring.arity().to_string(),
                Some('O') => text += &self.order(&ring)?,
                Some('P') => text += &ring.field().characteristic().to_string(),
                Some('G') => text += &self.listed(ring.field().names()),
                Some('M') => {
                    let minimal = ring.field().minimal_polynomial()?;
                    text += &polynomials::write(&minimal, &mut self.names)?;
                }
                Some(digit) => text += arguments.get(digit.to_digit(10)? as usize - 1)?,
            }
        }
        ring.budget().spend(text.len()).ok()?;
        self.check_room(&text)?;
        Some(text)
    }

    fn check_room(&self, text: &str) -> Option<()> {
        (self.bytes + text.len() <= MAX_SCRIPT_BYTES).then_some(())
    }

    fn listed(&mut self, names: &[String]) -> String {
        let own: Vec<String> = names.iter().map(|name| self.names.variable(name)).collect();
        own.join(",")
    }

    fn order(&mut self, ring: &Ring) -> Option<String> {
        let named = [
            (Order::LEX, "lex"),
            (Order::GRLEX, "grlex"),
            (Order::GREVLEX, "grevlex"),
        ];
        if let Some((_, key)) = named.iter().find(|(order, _)| order == ring.order()) {
            return self.say(key, &[]);
        }
        let mut rows = Vec::new();
        for row in ring
            .order()
            .independent_rows(ring.arity(), ring.field())
            .ok()?
        {
            let weights: Vec<String> = row.iter().map(i32::to_string).collect();
            rows.push(self.say("row", &[weights.join(",")])?);
        }
        self.say("matrix", &[rows.join(", ")])
    }
}

fn ring_name(declaration: usize) -> String {
    format!("Ring{declaration}")
}
