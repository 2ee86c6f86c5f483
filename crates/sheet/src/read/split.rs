//! Where one statement ends and the next begins.

use super::token::{DEFINE, Kind, Token, closer};

/// The tokens of each statement, without line ends.
pub fn statements(tokens: Vec<Token>) -> Vec<Vec<Token>> {
    let paired = paired_brackets(&tokens);
    let starts_ring: Vec<bool> = (0..tokens.len())
        .map(|at| starts_ring(&tokens[at..]))
        .collect();
    let starts_binding: Vec<bool> = (0..tokens.len())
        .map(|at| starts_binding(&tokens[at..]))
        .collect();
    let (mut all, mut current) = (Vec::new(), Vec::<Token>::new());
    let (mut depth, mut unclosed, mut has_equals, mut line_start) = (0, false, false, false);
    for (at, token) in tokens.into_iter().enumerate() {
        let last = current.last().and_then(Token::mark);
        let ends = match token.kind {
            Kind::Mark(';') => depth == 0,
            Kind::Newline => depth == 0 && !last.is_some_and(continues),
            // `f = x, g = y` is two statements, and so is a line left unfinished above a new definition.
            _ if depth == 0 && has_equals && starts_binding[at] && last == Some(',') => !unclosed,
            _ => {
                depth == 0 && line_start && (starts_ring[at] || (has_equals && starts_binding[at]))
            }
        };
        if ends {
            all.extend(finished(std::mem::take(&mut current)));
            (unclosed, has_equals) = (false, false);
        }
        line_start = token.kind == Kind::Newline;
        if line_start || (ends && token.mark() == Some(';')) {
            continue;
        }
        depth += if paired[at] { token.nesting() } else { 0 };
        unclosed |= !paired[at] && token.nesting() > 0;
        has_equals |= depth == 0 && matches!(token.mark(), Some('=' | DEFINE));
        current.push(token);
    }
    all.extend(finished(current));
    all
}

fn continues(mark: char) -> bool {
    "+-*/^,=≔≡([{<∩∈⊆".contains(mark)
}

/// Drops the punctuation of the sentence that the statement was copied from.
fn finished(mut tokens: Vec<Token>) -> Option<Vec<Token>> {
    while matches!(tokens.last()?.mark(), Some(',' | '.' | ':')) {
        tokens.pop();
    }
    Some(tokens)
}

fn starts_ring(tokens: &[Token]) -> bool {
    tokens[0]
        .word()
        .is_some_and(|word| word.eq_ignore_ascii_case("ring"))
}

fn starts_binding(tokens: &[Token]) -> bool {
    tokens[0].word().is_some() && matches!(tokens.get(1).and_then(Token::mark), Some('=' | DEFINE))
}

/// Which brackets have a partner. One without does not hold its statement open, so it spoils no other.
fn paired_brackets(tokens: &[Token]) -> Vec<bool> {
    let (mut paired, mut open) = (vec![false; tokens.len()], Vec::<usize>::new());
    let mut line_start = 0;
    for (at, token) in tokens.iter().enumerate() {
        match token.nesting() {
            1 => open.push(at),
            -1 => {
                let is_near =
                    |(inner, opener): &(usize, &usize)| *inner == 0 || **opener >= line_start;
                let mut near = open.iter().rev().enumerate().take(8).take_while(is_near);
                if let Some((inner, &opener)) =
                    near.find(|(_, i)| tokens[**i].mark().map(closer) == token.mark())
                {
                    (paired[opener], paired[at]) = (true, true);
                    open.truncate(open.len() - inner - 1);
                }
            }
            _ if token.kind == Kind::Newline => line_start = at,
            _ => {}
        }
    }
    paired
}
