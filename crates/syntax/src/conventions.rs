//! The points of grammar on which the dialects differ.

/// Conventions tell the lexer and the parser how one system writes.
#[derive(Clone, Copy)]
pub struct Conventions {
    /// This is what `--` means after an operand.
    pub dashes: Dashes,
    /// This is what `//` means after an operand.
    pub slashes: Slashes,
    /// This is what `#` means besides a comment.
    pub hash: Hash,
    /// This says how a statement ends.
    pub ending: Ending,
    /// This says how a loop or a procedure ends.
    pub blocks: Blocks,
    /// This is how the value of the statement before is written.
    pub last_value: Option<&'static str>,
    /// The first item of a list has this index.
    pub first_index: i64,
    /// A basis in a declared ring starts with its least leading monomial.
    pub bases_ascend: bool,
    /// The order is lex where none is stated.
    pub prefers_lex: bool,
    /// Without a list of variables, x, y and z come first, then p to w, and then the rest.
    pub ranks_xyz_first: bool,
    /// A value stays in the ring that it was made in, when another ring is declared.
    pub values_keep_rings: bool,
    /// Any unknown word is a variable, and `I` is the imaginary unit.
    pub words_are_variables: bool,
    /// `x = 2` gives the name x a value, even where x was a variable.
    pub assigns_to_variables: bool,
    /// The grammar is Mathematica's: calls in square brackets, `G[[1]]`, `/.` and `&&`.
    pub is_wolfram: bool,
    /// `{x}` is a list of one item.
    pub braces_are_lists: bool,
    /// The grammar is Python's: imports, dictionaries such as `{x: 1}`, and `*gens`.
    pub is_python: bool,
    /// Names are declared with a type, as in `poly f;`, and each ring has its own.
    pub has_typed_names: bool,
    /// `%` binds as tightly as a product.
    pub percent_is_tight: bool,
    /// `f / g` drops the remainder.
    pub slash_drops_remainder: bool,
    /// `x$2` stands for `x, x`.
    pub dollar_repeats: bool,
    /// `G_1` is an item of the list G.
    pub underscore_indexes: bool,
    /// Each of these words stands between two operands, for the mark beside it.
    pub infix_words: &'static [(&'static str, char)],
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dashes {
    /// They start a comment if they stand apart, with a note.
    Guessed,
    Comment,
    /// They are two minus signs.
    Signs,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Slashes {
    /// They start a comment, with a note.
    Guessed,
    Comment,
    /// `f // g` is the quotient of a division with remainder.
    Quotient,
    /// `f // Factor` is `Factor[f]`.
    Application,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Hash {
    Nothing,
    /// `G#0` is an item, and `#G` within an expression is a length.
    IndexOrLength,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    /// A line break ends it.
    Line,
    /// A semicolon ends it, so a line that starts with an operator goes on from the line above.
    Semicolon,
    /// A colon ends it too.
    SemicolonOrColon,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Blocks {
    /// The dialect has none that span several statements.
    None,
    Indented,
    Braces,
    /// A word such as `end` or `od` closes it.
    Keywords,
}

impl Conventions {
    /// These are Staircase's own conventions. Each dialect states how it departs from them.
    pub const OWN: Self = Self {
        dashes: Dashes::Guessed,
        slashes: Slashes::Guessed,
        hash: Hash::Nothing,
        ending: Ending::Line,
        blocks: Blocks::None,
        last_value: None,
        first_index: 1,
        bases_ascend: false,
        prefers_lex: false,
        ranks_xyz_first: false,
        values_keep_rings: false,
        words_are_variables: false,
        assigns_to_variables: false,
        is_wolfram: false,
        braces_are_lists: false,
        is_python: false,
        has_typed_names: false,
        percent_is_tight: false,
        slash_drops_remainder: false,
        dollar_repeats: false,
        underscore_indexes: false,
        infix_words: &[],
    };

    /// Sage and SymPy share these.
    pub const PYTHON: Self = Self {
        dashes: Dashes::Signs,
        slashes: Slashes::Quotient,
        blocks: Blocks::Indented,
        first_index: 0,
        assigns_to_variables: true,
        is_python: true,
        percent_is_tight: true,
        ..Self::OWN
    };
}
