//! Telling `<` and `>` as comparisons from the brackets of an ideal.
//!
//! They compare only in the condition of a comprehension and among the arguments of a plot.

use super::token::{GREATER, Gap, Kind, LESS, Token, is_among};

const PLOTS: &str = "plot draw implicit_plot region_plot";
/// No operand starts or ends with one of these words.
const KEYWORDS: &str = "in not for if and or";
/// The partner of a `<` is sought among this many tokens.
const FARTHEST_PARTNER: usize = 500;

/// This is what is known of the text inside one pair of brackets.
#[derive(Clone, Copy, Default)]
struct Level {
    is_angle: bool,
    is_plot: bool,
    has_for: bool,
    is_condition: bool,
}

/// Replaces each `<`, `>`, `<=`, `>=` and `!=` that compares by one mark of its own.
pub fn mark(tokens: &mut Vec<Token>) {
    let is_trigger = |word: &str| word == "if" || is_plot(word);
    if !tokens.iter().filter_map(Token::word).any(is_trigger) {
        return;
    }
    let mut marked: Vec<Token> = Vec::with_capacity(tokens.len());
    let mut outer: Vec<Level> = Vec::new();
    let mut level = Level::default();
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        let before = marked.last();
        let mut token = token.clone();
        if before.is_some_and(ends_operand)
            && let Some((mark, length)) = comparison(&tokens[at..], level)
        {
            at += length - 1;
            token.kind = Kind::Mark(mark);
            token.place = token.place.through(tokens[at].place);
        }
        match (&token.kind, token.nesting()) {
            (Kind::Word(word), _) if word == "for" => level.has_for = true,
            (Kind::Word(word), _) if word == "if" => level.is_condition = level.has_for,
            (Kind::Word(word), _) if is_plot(word) && outer.is_empty() => level.is_plot = true,
            (Kind::Newline | Kind::Mark(';'), _) if outer.is_empty() => level = Level::default(),
            (_, 1) => {
                let is_angle = token.mark() == Some('<');
                let is_call = before.and_then(Token::word).is_some_and(is_plot);
                outer.push(level);
                level = Level {
                    is_angle,
                    is_plot: !is_angle && (level.is_plot || is_call),
                    ..Level::default()
                };
            }
            (_, -1) => level = outer.pop().unwrap_or_default(),
            _ => {}
        }
        marked.push(token);
        at += 1;
    }
    *tokens = marked;
}

fn is_plot(word: &str) -> bool {
    PLOTS.split(' ').any(|plot| plot.eq_ignore_ascii_case(word))
}

fn ends_operand(token: &Token) -> bool {
    let is_keyword = |word: &str| is_among(word, KEYWORDS) || is_plot(word) || word == "ideal";
    token.ends_operand() && !token.word().is_some_and(is_keyword)
}

/// Gives the mark and the number of tokens of a comparison that starts the tokens.
fn comparison(tokens: &[Token], level: Level) -> Option<(char, usize)> {
    if !level.is_condition && !level.is_plot {
        return None;
    }
    let has_equals_sign = tokens
        .get(1)
        .is_some_and(|next| next.mark() == Some('=') && next.gap == Gap::None);
    match tokens[0].mark()? {
        '<' if has_equals_sign => Some(('≤', 2)),
        '>' if has_equals_sign => Some(('≥', 2)),
        '!' if has_equals_sign => Some(('≠', 2)),
        '<' if level.is_condition || !opens_ideal(tokens) => Some((LESS, 1)),
        '>' if !level.is_angle || has_operand_after(tokens) => Some((GREATER, 1)),
        _ => None,
    }
}

/// Tells whether an operand follows the first token on its line.
fn has_operand_after(tokens: &[Token]) -> bool {
    tokens.get(1).is_some_and(|next| match &next.kind {
        Kind::Word(word) => !is_among(word, KEYWORDS),
        Kind::Number(_) => true,
        _ => matches!(
            next.mark(),
            Some('(' | '{' | '-' | '=' | '√' | super::token::FRACTION)
        ),
    })
}

/// Tells whether the first token has a partner, as in the product `x<y, z>`.
fn opens_ideal(tokens: &[Token]) -> bool {
    let mut depth = 0;
    for at in 1..tokens.len().min(FARTHEST_PARTNER) {
        match tokens[at].mark() {
            Some('>') if depth == 0 => return !has_operand_after(&tokens[at..]),
            Some('<') if depth == 0 => return false,
            _ => depth += tokens[at].nesting(),
        }
        if depth < 0 {
            break;
        }
    }
    false
}
