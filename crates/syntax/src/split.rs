//! Where one statement ends and the next begins.

use crate::conventions::{Blocks, Conventions, Ending};
use crate::lex::token::{AND, ARROW, DEFINE, EQUALS, Gap, Kind, REPLACE, Token, closer, is_among};

use crate::place::{Place, Source};
use crate::spelling::looks_like_monomial;

/// These words start a loop, a condition or a procedure. Letter case does not matter.
const BLOCK_OPENERS: &str = "for foreach while if def proc function procedure define";
const BLOCK_CLOSERS: &str = "end od fi endfor endforeach endwhile endif enddefine";
/// These words may stand before a definition.
pub const DEFINERS: &str = "poly int number def list let intvec bigint ideal";
/// After `R =`, these words start a ring or a field.
const RING_STARTERS: &str = "QQ RR CC ZZ GF FiniteField PolynomialRing";
/// A stray closing bracket looks past this many open ones for its partner.
const FARTHEST_PARTNER: usize = 8;

/// A sentence holds the tokens of one statement.
#[derive(Clone, Default)]
pub struct Sentence {
    /// There is at least one token, and no line break.
    pub tokens: Vec<Token>,
    /// This is the prompt before it.
    pub prompt: Option<&'static str>,
    /// This is the punctuation after it.
    pub terminator: Option<char>,
    /// The sentence is a whole loop, condition or procedure.
    pub is_block: bool,
}

impl Sentence {
    pub fn place(&self) -> Place {
        self.tokens[0]
            .place
            .through(self.tokens[self.tokens.len() - 1].place)
    }

    pub fn word(&self, at: usize) -> Option<&str> {
        self.tokens.get(at)?.word()
    }

    pub fn mark(&self, at: usize) -> Option<char> {
        self.tokens.get(at)?.mark()
    }

    pub fn has_mark(&self, mark: char) -> bool {
        self.tokens.iter().any(|token| token.mark() == Some(mark))
    }

    /// Tells whether the token at a position is one of some words, which have spaces between.
    pub fn has_word_at(&self, at: usize, words: &str) -> bool {
        self.word(at).is_some_and(|word| is_among(word, words))
    }

    /// Tells whether the sentence starts as `plot y = x^2` does, so that its commas part arguments.
    fn starts_with_command(&self) -> bool {
        let is_term = |word: &str| word.contains(['x', 'y', 'z']) && looks_like_monomial(word);
        let is_command = self
            .word(0)
            .is_some_and(|word| word.len() > 2 && !is_term(word) && !is_among(word, DEFINERS));
        is_command
            && self.tokens.get(1).is_some_and(|next| {
                next.gap > Gap::None && !matches!(next.mark(), Some('=' | DEFINE | '+' | '*' | ','))
            })
    }

    /// Lists the words that have this bracket straight after them.
    pub fn words_before(&self, bracket: char) -> impl Iterator<Item = &str> {
        let pairs = self.tokens.windows(2);
        pairs
            .filter(move |pair| pair[1].mark() == Some(bracket))
            .filter_map(|pair| pair[0].word())
    }

    /// Tells whether one of some words is called with round brackets.
    pub fn calls(&self, words: &str) -> bool {
        self.words_before('(').any(|word| is_among(word, words))
    }
}

/// The splitter gathers tokens into sentences.
#[derive(Default)]
struct Splitter {
    finished: Vec<Sentence>,
    current: Sentence,
    /// This many brackets that have a partner are open.
    depth: isize,
    has_unclosed_bracket: bool,
    has_equals_sign: bool,
}

/// Divides the tokens of a sheet into sentences.
pub fn sentences(tokens: &[Token], conventions: &Conventions, source: &Source) -> Vec<Sentence> {
    let paired = paired_brackets(tokens);
    let mut splitter = Splitter::default();
    for (at, token) in tokens.iter().enumerate() {
        let ahead = &tokens[at..];
        if splitter.depth == 0 && splitter.ends_before(ahead, conventions) {
            let is_terminator = matches!(token.mark(), Some(';' | ':'));
            splitter.finish(token.mark().filter(|_| is_terminator));
            if is_terminator {
                continue;
            }
        }
        match token.kind {
            Kind::Newline => {}
            Kind::Prompt(prompt) => {
                splitter.current.prompt = splitter.current.prompt.or(Some(prompt))
            }
            _ => splitter.push(token, paired[at]),
        }
    }
    splitter.finish(None);
    join_blocks(splitter.finished, conventions.blocks, source)
}

impl Splitter {
    fn ends_before(&self, ahead: &[Token], conventions: &Conventions) -> bool {
        let last = self.current.tokens.last().and_then(Token::mark);
        let next = ahead.get(1).and_then(Token::mark);
        let starts_binding = ahead[0].word().is_some() && matches!(next, Some('=' | DEFINE));
        match &ahead[0].kind {
            Kind::Mark(';') => true,
            // Maple's `Groebner:-Basis` has a colon that ends nothing.
            Kind::Mark(':') => conventions.ending == Ending::SemicolonOrColon && next != Some('-'),
            // The stars of `from sympy import *` and Macaulay2's `I_*` multiply nothing.
            Kind::Newline if self.current.has_word_at(0, "from import") => true,
            Kind::Newline
                if matches!(self.current.tokens[..], [.., ref mark, _] if mark.mark() == Some('_'))
                    && last == Some('*') =>
            {
                true
            }
            Kind::Newline => {
                let next_line_goes_on = conventions.ending != Ending::Line
                    && next.is_some_and(|mark| "+-*/^,".contains(mark));
                !last.is_some_and(leaves_line_open) && !next_line_goes_on
            }
            // `f = x, g = y` is two statements.
            _ if self.has_equals_sign && starts_binding && last == Some(',') => {
                !self.has_unclosed_bracket && !self.current.starts_with_command()
            }
            // A line that was left unfinished does not spoil the definition below it.
            Kind::Word(word) if ahead[0].gap == Gap::Break && !self.current.tokens.is_empty() => {
                let third = ahead.get(2);
                let names_generators =
                    next == Some('.') && third.and_then(Token::mark) == Some('<');
                let binds_ring = starts_binding
                    && third
                        .and_then(Token::word)
                        .is_some_and(|word| is_among(word, RING_STARTERS));
                word.eq_ignore_ascii_case("ring")
                    || names_generators
                    || binds_ring
                    || (self.has_equals_sign && starts_binding)
            }
            _ => false,
        }
    }

    fn push(&mut self, token: &Token, has_partner: bool) {
        if has_partner {
            self.depth += token.nesting();
        } else {
            self.has_unclosed_bracket |= token.nesting() > 0;
        }
        self.has_equals_sign |= self.depth == 0 && matches!(token.mark(), Some('=' | DEFINE));
        self.current.tokens.push(token.clone());
    }

    /// Ends the sentence, and drops the punctuation of the prose that it was copied from.
    fn finish(&mut self, terminator: Option<char>) {
        let mut sentence = std::mem::take(&mut self.current);
        sentence.terminator = terminator;
        while let Some(mark @ (',' | '.' | ':')) = sentence.tokens.last().and_then(Token::mark) {
            sentence.tokens.pop();
            sentence.terminator.get_or_insert(mark);
        }
        if !sentence.tokens.is_empty() {
            self.finished.push(sentence);
        }
        self.has_unclosed_bracket = false;
        self.has_equals_sign = false;
    }
}

fn leaves_line_open(mark: char) -> bool {
    "+-*/^,=([{<∩∪∖∈∉⊆".contains(mark) || [DEFINE, EQUALS, ARROW, REPLACE, AND].contains(&mark)
}

/// Tells which brackets have a partner. One without holds no statement open, so it spoils no other.
fn paired_brackets(tokens: &[Token]) -> Vec<bool> {
    let mut paired = vec![false; tokens.len()];
    let mut open: Vec<usize> = Vec::new();
    let mut line_start = 0;
    for (at, token) in tokens.iter().enumerate() {
        if token.kind == Kind::Newline {
            line_start = at;
        } else if token.nesting() > 0 {
            open.push(at);
        } else if token.nesting() < 0 {
            let innermost_first = open.iter().rev().enumerate().take(FARTHEST_PARTNER);
            let mut near = innermost_first
                .take_while(|&(passed, &opener)| passed == 0 || opener >= line_start);
            let partner =
                near.find(|&(_, &opener)| tokens[opener].mark().map(closer) == token.mark());
            if let Some((passed, &opener)) = partner {
                paired[opener] = true;
                paired[at] = true;
                open.truncate(open.len() - passed - 1);
            }
        }
    }
    paired
}

fn is_keyword(token: &Token, words: &str) -> bool {
    token
        .word()
        .is_some_and(|word| is_among(&word.to_ascii_lowercase(), words))
}

/// Makes one sentence of each loop or procedure, so that its body is not run as if it stood alone.
fn join_blocks(sentences: Vec<Sentence>, blocks: Blocks, source: &Source) -> Vec<Sentence> {
    if blocks == Blocks::None {
        return sentences;
    }
    let mut joined = Vec::new();
    let mut at = 0;
    while at < sentences.len().min(crate::limits::MAX_STATEMENTS * 2) {
        let mut sentence = sentences[at].clone();
        at += 1;
        if opens_block(&sentence, blocks) {
            sentence.is_block = true;
            let length = body_length(&sentence, &sentences[at..], blocks, source);
            for part in &sentences[at..at + length] {
                sentence.tokens.extend_from_slice(&part.tokens);
            }
            at += length;
        }
        joined.push(sentence);
    }
    joined.extend_from_slice(&sentences[at..]);
    joined
}

fn opens_block(sentence: &Sentence, blocks: Blocks) -> bool {
    // In Singular, `def f = x` is an assignment.
    let is_assignment = matches!(sentence.mark(1), Some('=' | DEFINE))
        || (blocks == Blocks::Braces && sentence.has_word_at(0, "def"));
    if is_assignment {
        return blocks == Blocks::Keywords && sentence.has_word_at(2, "proc function procedure");
    }
    is_keyword(&sentence.tokens[0], BLOCK_OPENERS)
}

/// Counts the sentences that belong to a block after its first one.
fn body_length(head: &Sentence, below: &[Sentence], blocks: Blocks, source: &Source) -> usize {
    const LONGEST_BODY: usize = 500;
    let below = &below[..below.len().min(LONGEST_BODY)];
    let column = |sentence: &Sentence| source.column(sentence.place());
    match blocks {
        Blocks::None => 0,
        Blocks::Indented => {
            let is_inside =
                |next: &&Sentence| column(next) > column(head) || next.has_word_at(0, "else elif");
            below.iter().take_while(is_inside).count()
        }
        Blocks::Braces => below
            .iter()
            .take_while(|next| next.mark(0) == Some('{') || next.has_word_at(0, "else"))
            .count(),
        Blocks::Keywords => {
            let mut depth = 0;
            for (count, sentence) in [head].into_iter().chain(below).enumerate() {
                depth += block_nesting(sentence);
                if depth <= 0 {
                    return count;
                }
            }
            // A block that is never closed holds only its own line.
            0
        }
    }
}

/// Counts the blocks that a sentence opens, less those that it closes.
fn block_nesting(sentence: &Sentence) -> isize {
    let mut nesting = 0;
    let mut follows_end = false;
    for token in &sentence.tokens {
        if is_keyword(token, BLOCK_CLOSERS) {
            nesting -= 1;
        } else if is_keyword(token, BLOCK_OPENERS) && !follows_end {
            nesting += 1;
        }
        follows_end = is_keyword(token, "end");
    }
    nesting
}
