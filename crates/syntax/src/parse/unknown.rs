//! A word that the sheet has not defined: it is a product of letters, a new variable, or an error.

use super::parser::Parser;
use crate::error::{Error, Result};
use crate::lex::characters::{greek_letter, is_letter};
use crate::lex::token::{Gap, Token, is_among};
use crate::library::normalized;
use crate::limits::MAX_VARIABLE_LENGTH;
use crate::place::Place;
use crate::scope::Piece;
use crate::spelling::{edit_distance, looks_like_monomial, stem};

const FUNCTIONS: [&str; 10] = [
    "sqrt", "sin", "cos", "tan", "exp", "log", "cot", "sec", "csc", "cbrt",
];

/// These stand between the arguments of a call that is written as a sentence.
const PREPOSITIONS: &str = "of for at from wrt";

/// People try these words for the operations beside them.
const LIKELY_MEANT: [(&str, &str); 8] = [
    ("rem", "reduce"),
    ("quo", "divide"),
    ("eval evaluate", "subs"),
    ("differentiate", "diff"),
    ("graph", "plot"),
    ("zeros root", "solve"),
    ("size count", "length"),
    ("mult", "degree"),
];

/// Suggestions are sought among this many of the sheet's own words.
const MOST_WORDS_COMPARED: usize = 2000;

pub fn not_polynomial(function: &str) -> Error {
    let hint = match function {
        "RootOf" => {
            "For a root, use a variable r with r^2 - 2 among the \
             equations, or ring QQ(r : r^2 - 2)[x,y]."
        }
        "sqrt" | "cbrt" => {
            "Only a constant has a root here, as in sqrt(2). For the root of f, use a variable r \
             with r^2 - f among the equations."
        }
        "sin" | "cos" | "tan" => {
            "Functions of an angle go straight into implicitize, envelope, polar or a parametric \
             plot. Elsewhere, use variables c and s with c^2 + s^2 - 1 among the equations."
        }
        _ => "Only sums, products and whole powers make polynomials.",
    };
    Error::name(format!("{function} is not a polynomial. {hint}"))
}

impl Parser<'_> {
    /// Splits the word just taken into variables and names, or says why it cannot be read.
    pub fn pieces_of_unknown(&mut self, typed: &str, place: Place) -> Result<Vec<Piece>> {
        let word = typed.trim_start_matches('\\');
        self.refuse_known_mistakes(word)?;
        let is_open = !self.scope.has_ring();
        let is_called = self.is_after_callee();
        let is_greek = greek_letter(stem(word).trim_end_matches('_')).is_some() && word.len() > 2;
        if is_open && is_greek && !(is_called && word.len() < 4) {
            return Ok(vec![Piece::whole(word)]);
        }
        let Some(pieces) = self.scope.split(word).filter(|_| !typed.starts_with('\\')) else {
            return Err(self.not_defined(typed, place));
        };
        if !is_open {
            return Ok(pieces);
        }
        let new_letters = pieces
            .iter()
            .filter(|piece| !self.scope.knows(&piece.word) && !self.scope.is_variable(&piece.word))
            .count();
        if self.conventions().words_are_variables {
            return self.pieces_where_words_are_variables(word, pieces, new_letters, place);
        }
        if self.is_meant_as_call() || (new_letters > 0 && !self.is_monomial(word, place)) {
            return Err(self.not_defined(typed, place));
        }
        if new_letters > 0 && !looks_like_monomial(word) {
            self.note(format!(
                "{word} was read as a product of variables, one for each letter."
            ));
        } else if is_called && is_among(word, "f g h") && self.gap(0) == Gap::None {
            self.note(format!(
                "{word} is not defined, so {word}(…) was read as a \
                 product with a new variable {word}."
            ));
        }
        Ok(pieces)
    }

    /// In Maple and Mathematica a word is one variable, unless it is plainly a product of others.
    fn pieces_where_words_are_variables(
        &mut self,
        word: &str,
        pieces: Vec<Piece>,
        new_letters: usize,
        place: Place,
    ) -> Result<Vec<Piece>> {
        let system = self.dialect.title;
        let is_called = if self.conventions().is_wolfram {
            self.mark(0) == Some('[')
        } else {
            self.is_after_callee()
        };
        if is_called && (new_letters > 0 || self.is_meant_as_call()) {
            return Err(self.not_defined(word, place));
        }
        if pieces.len() == 1 {
            return Ok(pieces);
        }
        if new_letters == 0 {
            self.note(format!(
                "{word} was read as a product. {system} itself would take it for one variable."
            ));
            return Ok(pieces);
        }
        // A word that stands alone or starts a sentence is no variable.
        let is_prose = self.tokens.len() == 1
            || (self.at == 1 && self.starts_factor() && !looks_like_monomial(word));
        if is_prose
            || word.len() > MAX_VARIABLE_LENGTH
            || self.nearest(word, false).is_some_and(|_| word.len() > 3)
        {
            return Err(self.not_defined(word, place));
        }
        self.note_dialect(&format!("{word} is one variable."));
        Ok(vec![Piece::whole(word)])
    }

    /// Tells whether a round bracket follows the word just taken.
    fn is_after_callee(&self) -> bool {
        self.mark(0) == Some('(')
    }

    /// Tells whether the brackets after the word hold what only an operation could take.
    fn is_meant_as_call(&self) -> bool {
        let holds_list = matches!(self.mark(1), Some('[' | '<' | ')'));
        self.is_after_callee() && (holds_list || self.item_has(1, ','))
    }

    /// Tells whether a run with new letters is meant as a product, from its spelling and its
    /// neighbours.
    fn is_monomial(&self, word: &str, place: Place) -> bool {
        let length = word.chars().count();
        if length == 1 {
            return true;
        }
        let next_is_ideal = |ahead: usize| {
            self.word(ahead)
                .and_then(|next| self.scope.bound(next))
                .is_some_and(|next| next.sort.has_items())
        };
        // `xy*I` is a multiple of an ideal, but `tr(A)` and `rk A` are calls.
        if (self.is_after_callee() && next_is_ideal(1))
            || (self.gap(0) > Gap::None && next_is_ideal(0))
        {
            return false;
        }
        // Nobody writes the product of `ab` and x as `ab(x)`.
        if self.is_after_callee()
            && self.word(1).is_some_and(|inner| inner.len() == 1)
            && self.mark(2) == Some(')')
            && !word.contains(['x', 'y', 'z'])
        {
            return false;
        }
        let is_near_a_name = length > 3
            && (self.is_after_callee() || length > 5)
            && self.nearest(word, self.is_after_callee()).is_some();
        if is_near_a_name {
            return false;
        }
        let has_coefficient = self
            .behind(2)
            .is_some_and(|before| before.number().is_some() && before.place.to == place.from);
        let is_in_a_term = has_coefficient || self.mark(0) == Some('^');
        let is_in_a_formula = [self.behind(2), self.peek(0)]
            .into_iter()
            .flatten()
            .filter_map(Token::mark)
            .any(|mark| "+-*,<>[]".contains(mark));
        let is_short_term = (is_in_a_term && length <= 4 && !word.contains('o'))
            || (length == 2 && (is_in_a_term || is_in_a_formula));
        looks_like_monomial(word)
            || (is_short_term && !self.is_after_callee() && !self.starts_factor())
    }

    /// Refuses words that people often type, each with the advice that fits.
    fn refuse_known_mistakes(&self, word: &str) -> Result<()> {
        if word.ends_with('\'') {
            return Err(Error::name(format!(
                "{word} is not defined. Define it above, as in {word} = (1, 2). \
                 For a derivative, write diff(f, x)."
            )));
        }
        let lower = word.to_ascii_lowercase();
        let is_called =
            self.is_after_callee() || (self.conventions().is_wolfram && self.mark(0) == Some('['));
        let is_function = |name: &&str| {
            let stands_before_bracket =
                is_called && lower.trim_end_matches(['h', '2']).ends_with(name);
            stands_before_bracket || (lower.contains(name) && word.len() <= name.len() + 2)
        };
        if let Some(function) = FUNCTIONS.into_iter().find(is_function) {
            return Err(not_polynomial(function));
        }
        let is_open = !self.scope.has_ring();
        let is_product = !is_open && self.scope.split(word).is_some();
        let is_constant = is_open && matches!(word, "pi" | "Pi" | "π");
        let is_logarithm = (is_called && lower.ends_with("ln"))
            || (lower == "ln" && self.starts_factor() && !is_product);
        if is_constant || is_logarithm || (is_called && (lower == "abs" || word == "RootOf")) {
            return Err(not_polynomial(word));
        }
        if is_product {
            return Ok(());
        }
        if is_open && self.conventions().words_are_variables && word == "I" {
            let system = self.dialect.title;
            return Err(Error::unsupported(format!(
                "In {system}, I is the imaginary unit. \
                 To compute with it, put ring QQ(I : I^2 + 1)[x,y] above."
            )));
        }
        if word == "E" && is_open && self.conventions().is_wolfram {
            return Err(not_polynomial("E"));
        }
        let advice = match lower.as_str() {
            "mod" => {
                "For a normal form write f % I; for coefficients \
                 modulo p, start with ring GF(p)[x,y]."
            }
            "dialect" => "A line such as dialect sage must be the first statement of the sheet.",
            "help" => {
                "Type a polynomial such as x^2 - 1, or a call such as factor(x^2 - 1). \
                 Help lists the operations."
            }
            "and" => "Separate equations with a comma.",
            "for" if self.word(1) == Some("in") => {
                "A list is built in brackets, as in [x^k for k in 1..3]."
            }
            "tag" if self.mark(0) == Some('{') => "Remove the label of the equation.",
            _ if lower.ends_with("lex") || is_among(&lower, "order tdeg") => {
                "The monomial order goes on a line of its own above, as in ring QQ[x,y] lex."
            }
            _ => return Ok(()),
        };
        let error = Error::name(format!("{word} is not defined. {advice}"));
        match (self.behind(2), self.behind(1)) {
            (Some(before), Some(and)) if lower == "and" => {
                let with_blank = Place {
                    from: before.place.to,
                    to: and.place.to,
                };
                Err(error.fixed_by("Use a comma", with_blank, ","))
            }
            _ => Err(error),
        }
    }

    /// Gives the error for an unknown word, with the likeliest way out.
    pub fn not_defined(&self, typed: &str, place: Place) -> Error {
        let word = typed.trim_start_matches('\\');
        let is_called = matches!(self.mark(0), Some('(' | '['))
            || (self.gap(0) > Gap::None && self.starts_factor() && word.len() > 2);
        let error = |advice: &str| Error::name(format!("{typed} is not defined. {advice}"));
        if is_among(word, PREPOSITIONS) {
            return error(
                "Give a call its arguments with commas, as in solve(x^2 - 4, x) or subs(f, x = 2).",
            );
        }
        let nearest = self.likely_operation(word).filter(|_| is_called);
        if let Some(known) = nearest.or_else(|| self.nearest(word, is_called)) {
            return error(&format!("Did you mean {known}?")).fixed_by(
                &format!("Use {known}"),
                place,
                &known,
            );
        }
        if is_called && word.len() > 1 {
            return error("Help lists the operations.");
        }
        let Some(ring) = &self.scope.ring else {
            let product = if word.len() > 1 {
                " For a product of variables, write * between them."
            } else {
                ""
            };
            return error(&format!("Define it above, as in {word} = x + y.{product}"));
        };
        let declared = [&ring.syntax.variables[..], &ring.syntax.field.generators].concat();
        let error = error(&format!("The variables here are {}.", declared.join(", ")));
        match (ring.syntax.end_of_variables, self.missing_variable(word)) {
            (Some(end), Some(variable)) => error.fixed_by(
                &format!("Add {variable} to the ring"),
                Place::point(end),
                &format!(",{variable}"),
            ),
            _ => error,
        }
    }

    /// Finds the one variable that the ring lacks for a word to be read, such as the w of `xw`.
    fn missing_variable(&self, word: &str) -> Option<String> {
        let letters = stem(word).trim_end_matches('_');
        // A capital is more likely the name of an ideal.
        if greek_letter(word).is_some()
            || (letters.chars().count() == 1 && !self.scope.knows(letters))
        {
            return Some(word.into())
                .filter(|_| !word.starts_with(|first: char| first.is_ascii_uppercase()));
        }
        let mut unknown = word
            .chars()
            .filter(|&letter| is_letter(letter) && !self.scope.knows(&letter.to_string()));
        let first = unknown.next()?;
        (unknown.all(|letter| letter == first) && looks_like_monomial(word)).then(|| first.into())
    }

    /// Gives the error for a method or a member of a module that is not known.
    pub fn not_an_operation(&self, word: &str, place: Place) -> Error {
        if let Err(known_mistake) = self.refuse_known_mistakes(word) {
            return known_mistake.at(place);
        }
        let error =
            |advice: &str| Error::name(format!("{word} is not an operation. {advice}")).at(place);
        match self.nearest(word, true) {
            Some(known) => error(&format!("Did you mean {known}?")).fixed_by(
                &format!("Use {known}"),
                place,
                &known,
            ),
            None => error("Help lists the operations."),
        }
    }

    /// Finds the operation that a word is another name for, or the start of.
    fn likely_operation(&self, word: &str) -> Option<String> {
        let wanted = normalized(word);
        if let Some((_, name)) = LIKELY_MEANT
            .iter()
            .find(|(words, _)| is_among(&wanted, words))
        {
            return Some(name.to_string());
        }
        let names = self.library.spellings().map(|(_, name)| name);
        names
            .filter(|name| wanted.len() > 2 && name.starts_with(&wanted))
            .min_by_key(|name| name.len())
            .map(String::from)
    }

    /// Finds the known word or operation that a word is most likely a mistake for.
    fn nearest(&self, word: &str, is_called: bool) -> Option<String> {
        let wanted = normalized(word);
        let most = (wanted.chars().count() / 3).min(3);
        let own = self
            .scope
            .spellings()
            .take(MOST_WORDS_COMPARED)
            .map(|spelling| (normalized(spelling), spelling));
        let foreign = self
            .dialect
            .call_names()
            .map(|name| (normalized(name), name));
        let operations = self
            .library
            .spellings()
            // A word that is far from an alias says little about the operation's own name.
            .filter(|(spelling, name)| {
                *spelling == normalized(name) || edit_distance(&wanted, spelling, 1).is_some()
            })
            .map(|(spelling, name)| (spelling.to_string(), name));
        let callable = foreign
            .chain(operations)
            .filter(|_| is_called || wanted.len() > 3);
        let distances = own
            .chain(callable)
            .filter_map(|(spelling, name)| Some((edit_distance(&wanted, &spelling, most)?, name)));
        distances
            .min_by_key(|(distance, _)| *distance)
            .map(|(_, name)| name.into())
    }
}
