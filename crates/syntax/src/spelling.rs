//! Judging a word by its letters: whether it looks like a monomial, and what it is near to.

use crate::lex::characters::{greek_letter, is_letter};
use crate::lex::token::is_among;

/// These are words, though the rules below would take them for monomials.
const WORDS: &str = "is if in ln lg \
                     abs adj aim all any ant apt art ask bet bit buy \
                     cut deg den det dim dir dist div \
                     exp fit fix get him his hint ist its map set sin try use via way yet \
                     add bad bed beg fed had edge face fade head each deaf cage \
                     put sup true just must trust \
                     first best diff chi sgn str sqr cmp dsc gcf hcf lhs rhs why";

/// People take the names of variables from these letters, and write them in any order.
const VARIABLE_LETTERS: &str = "uvwxyz";
/// A word drawn wholly from one of these stretches is a monomial, such as `dab` or `tus`.
const FAMILIES: [&str; 3] = ["abcdefgh", "ijkl", "pqrstuvwxyz"];

/// Two spellings are one word if they have the same key: `x_1` is `x1`, and `alpha` is `α`.
pub(crate) fn key(word: &str) -> String {
    greek_letter(word).map_or_else(|| word.replace('_', ""), String::from)
}

/// Tells whether two spellings name the same variable, as `x_1` and `x1` do.
pub fn is_same_word(a: &str, b: &str) -> bool {
    a == b || key(a) == key(b)
}

/// Gives a word without the digits at its end.
pub(crate) fn stem(word: &str) -> &str {
    word.trim_end_matches(|character: char| character.is_ascii_digit())
}

/// Tells whether a run of letters is more likely a product of variables than a word.
///
/// People write the letters of a monomial in alphabetical order or take them from one stretch of
/// the alphabet, and they do not call a variable o.
pub(crate) fn looks_like_monomial(run: &str) -> bool {
    let (before_index, index) = run.split_once('_').unwrap_or((run, ""));
    // One letter may have a word for its index, as in `x_max`. Several make a name, as in
    // `my_ideal`.
    let index_letters = index
        .chars()
        .take_while(|&character| is_letter(character))
        .count();
    if before_index.chars().count() > 1 && index_letters > 2 {
        return false;
    }
    before_index
        .split(|character| !is_letter(character))
        .all(letters_look_like_monomial)
}

fn letters_look_like_monomial(letters: &str) -> bool {
    let lower = letters.to_ascii_lowercase();
    let length = lower.chars().count();
    if length < 2 {
        return true;
    }
    // Capitals stand for quantities, as in `nRT` or `IR`, unless they start a sentence.
    let has_inner_capital = letters
        .chars()
        .skip(1)
        .any(|letter| letter.is_ascii_uppercase());
    if has_inner_capital && length <= 2 {
        return true;
    }
    if is_among(&lower, WORDS) || lower.contains('o') {
        return false;
    }
    if length == 2 || !lower.contains(['a', 'e', 'i', 'u']) {
        return true;
    }
    let coefficients: Vec<char> = lower
        .chars()
        .filter(|&letter| !VARIABLE_LETTERS.contains(letter))
        .collect();
    let is_one_family = FAMILIES
        .iter()
        .any(|family| lower.chars().all(|letter| family.contains(letter)));
    let repeats_a_letter = lower
        .char_indices()
        .any(|(at, letter)| lower[..at].contains(letter));
    lower.chars().is_sorted() || (is_one_family && !repeats_a_letter) || coefficients.len() <= 1
}

/// Counts the letters that are added, dropped, changed or exchanged with a neighbour.
///
/// Words whose lengths differ by more than `most` are not compared.
pub(crate) fn edit_distance(a: &str, b: &str, most: usize) -> Option<usize> {
    let a: Vec<char> = a.chars().collect();
    let b: Vec<char> = b.chars().collect();
    if a.len().abs_diff(b.len()) > most {
        return None;
    }
    // The entry [i][j] is the distance between the first i letters of a and the first j of b.
    let mut table: Vec<Vec<usize>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let changed = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = changed.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
    }
    Some(table[a.len()][b.len()]).filter(|&distance| distance <= most)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn monomials_are_told_from_words() {
        let monomials = "xy by at abc zyx uvw cda dab deab efab axy bxy ayx Axy tuv uts mgh nRT \
                         x1x2 a1b2 x_max a_ix_i acx aux αβγ";
        for run in monomials.split(' ') {
            assert!(looks_like_monomial(run), "{run}");
        }
        let words = "help guess area blorp codim rank det sum max min let and the Is of to Find \
                     step2 my_ideal plus times dim length trace where with true";
        for run in words.split(' ') {
            assert!(!looks_like_monomial(run), "{run}");
        }
    }

    #[test]
    fn an_exchange_of_neighbours_is_one_edit() {
        assert_eq!(edit_distance("fatcor", "factor", 2), Some(1));
        assert_eq!(edit_distance("facter", "factor", 2), Some(1));
        assert_eq!(edit_distance("guess", "factor", 2), None);
    }
}
