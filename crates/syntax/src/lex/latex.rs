//! LaTeX commands as tokens.

use super::characters::{greek_letter, is_letter};
use super::cursor::Lexer;
use super::token::{ARROW, DOTS, FRACTION, Gap, Kind, is_among};

const LAYOUT: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle \
                      textstyle allowbreak nonumber notag rm bf it";
const BREAKS: &str = "quad qquad newline cr hfill";
const FONTS: &str = "mathbb mathrm mathit mathbf mathsf mathcal mathfrak boldsymbol operatorname \
                     text textrm textbf textit textsc";

impl Lexer<'_> {
    pub fn latex_command(&mut self) {
        self.at += 1;
        if self.is_before_variety() {
            return self.push(Kind::Mark('∖'));
        }
        let name = self.take_while(|character| character.is_ascii_alphabetic());
        let mark = match name.as_str() {
            "" => return self.latex_symbol(),
            "cdot" | "times" | "ast" => '*',
            "div" => '/',
            "langle" => '<',
            // `\lt(f)` is a leading term.
            "lt" if self.peek(0) != '(' => '<',
            "rangle" | "gt" => '>',
            "le" | "leq" | "leqslant" => '≤',
            "ge" | "geq" | "geqslant" => '≥',
            "ne" | "neq" => '≠',
            "lbrace" => '{',
            "rbrace" => '}',
            "lbrack" => '[',
            "rbrack" => ']',
            "cap" => '∩',
            "cup" => '∪',
            "setminus" | "smallsetminus" => '∖',
            "sqrt" | "surd" => '√',
            "infty" => '∞',
            "in" => '∈',
            "notin" => '∉',
            "not" if self.eat("\\in") => '∉',
            "partial" => '∂',
            "to" | "mapsto" => ARROW,
            "subset" | "subseteq" => '⊆',
            "dots" | "ldots" | "cdots" => DOTS,
            "frac" | "dfrac" | "tfrac" => return self.latex_fraction(),
            "begin" | "end" => {
                self.take_while(|character| character != '}');
                self.eat("}");
                return;
            }
            _ if is_among(&name, LAYOUT) => return,
            _ if is_among(&name, BREAKS) => return self.widen_gap(Gap::Break),
            _ if is_among(&name, FONTS) => return self.latex_font(),
            _ => {
                let letter = greek_letter(name.strip_prefix("var").unwrap_or(&name));
                return self.word_with_index(letter.map_or(format!("\\{name}"), String::from));
            }
        };
        self.push(Kind::Mark(mark));
    }

    /// Tells whether the backslash just taken is that of `V \ W`, and no command or space.
    fn is_before_variety(&self) -> bool {
        let letter = usize::from(self.peek(0) == ' ');
        let follows_operand = self
            .lexed
            .tokens
            .last()
            .is_some_and(|last| last.word().is_some() || last.mark() == Some(')'));
        follows_operand
            && matches!(self.peek(letter), 'V' | 'W')
            && !self.peek(letter + 1).is_ascii_alphabetic()
    }

    fn latex_symbol(&mut self) {
        let symbol = self.peek(0);
        self.at += 1;
        match symbol {
            '{' | '}' => self.push(Kind::Mark(symbol)),
            '\\' => self.widen_gap(Gap::Break),
            ',' | ';' | ':' | '!' | ' ' | '\n' | '(' | ')' | '[' | ']' => {
                self.widen_gap(Gap::Space)
            }
            _ => {
                self.at -= 1;
                self.push(Kind::Mark('\\'));
            }
        }
    }

    /// In `\frac12` each digit is an argument.
    fn latex_fraction(&mut self) {
        self.push(Kind::Mark(FRACTION));
        for _ in 0..2 {
            self.take_while(|character| character == ' ');
            let digit = self.peek(0);
            if digit.is_ascii_digit() {
                self.at += 1;
                self.push(Kind::Number(digit.into()));
            }
        }
    }

    fn latex_font(&mut self) {
        let before = self.at;
        if self.eat("{") {
            let word =
                self.take_while(|c| is_letter(c) || c.is_ascii_digit() || c == '_' || c == '\\');
            if word.starts_with(is_letter) && self.eat("}") {
                return self.word_with_index(word.replace('\\', ""));
            }
        }
        self.at = before;
    }
}
