//! The many ways in which word processors, PDFs and web pages write the same character.

/// These are the Greek letters, each with its name in LaTeX.
pub const GREEK: [(&str, char); 33] = [
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'), ("eta", 'η'),
    ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'), ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'),
    ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'), ("upsilon", 'υ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'),
    ("omega", 'ω'), ("Gamma", 'Γ'), ("Delta", 'Δ'), ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Pi", 'Π'),
    ("Sigma", 'Σ'), ("Phi", 'Φ'), ("Psi", 'Ψ'), ("Omega", 'Ω'),
];

/// Finds the Greek letter that has this name.
pub fn greek_letter(name: &str) -> Option<char> {
    GREEK.iter().find(|(known, _)| *known == name).map(|(_, letter)| *letter)
}

/// Each plain character stands beside the characters that look like it.
const LOOKALIKES: [(char, &str); 34] = [
    ('-', "‐‑‒–—―−﹘﹣➖˗⁃⸺"),
    ('+', "﹢➕˖"),
    ('*', "·⋅∙•×∗⁎✱✕✖⨯⋆﹡・･⸱·‧★"),
    ('/', "÷∕⁄⧸➗"),
    ('^', "ˆ˄‸⌃∧\u{302}"),
    ('<', "⟨\u{2329}\u{3008}‹❬❮❰˂﹤⧼《"),
    ('>', "⟩\u{232a}\u{3009}›❭❯❱˃﹥⧽》"),
    ('(', "❨❪⟮﹙⦅"),
    (')', "❩❫⟯﹚⦆"),
    ('[', "⟦【〔⁅"),
    (']', "⟧】〕⁆"),
    ('{', "❴﹛"),
    ('}', "❵﹜"),
    (',', "‚、﹐"),
    (';', "\u{37e}﹔"),
    (':', "∶꞉﹕"),
    ('=', "﹦꞊"),
    ('\'', "‘’‛′`´ʼ"),
    ('"', "“”„‟″"),
    ('…', "⋯‥"),
    ('⊆', "⊂"),
    ('\n', "\r\u{2028}\u{2029}\u{85}\u{b}\u{c}"),
    ('h', "ℎ"),
    ('l', "ℓ"),
    ('i', "ⅈℹ"),
    ('I', "ℐℑ"),
    ('F', "ℱ"),
    ('Q', "ℚ"),
    ('R', "ℝℛ"),
    ('C', "ℂ"),
    ('Z', "ℤ"),
    ('μ', "µ"),
    ('ε', "ϵ"),
    ('φ', "ϕ"),
];

/// Gives the plain character that this one stands for.
pub fn plain(character: char) -> char {
    let code = u32::from(character);
    let offset = |first: char, by: u32| char::from_u32(u32::from(first) + by).unwrap_or(character);
    match code {
        0x9 | 0xa | 0x20..=0x5f | 0x61..=0x7e => character,
        0xff01..=0xff5e => plain(offset('!', code - 0xff01)),
        // The mathematical alphabets repeat A to Z and a to z, then the Greek letters, then the
        // digits.
        0x1d400..=0x1d6a3 => match (code - 0x1d400) % 52 {
            upper @ 0..26 => offset('A', upper),
            lower => offset('a', lower - 26),
        },
        0x1d6a8..=0x1d7c9 => match (code - 0x1d6a8) % 58 {
            upper @ 0..=24 => offset('Α', upper),
            lower @ 26..=50 => offset('α', lower - 26),
            51 => '∂',
            variant @ 52.. => ['ε', 'θ', 'κ', 'φ', 'ρ', 'π'][variant as usize - 52],
            _ => character,
        },
        0x1d7ce..=0x1d7ff => offset('0', (code - 0x1d7ce) % 10),
        _ => match LOOKALIKES.iter().find(|(_, others)| others.contains(character)) {
            Some((plain, _)) => *plain,
            None if character.is_whitespace() => ' ',
            None => character,
        },
    }
}

/// The reader passes over marks of direction and joining, soft hyphens, byte order marks, and the
/// dots of an ö that came apart.
pub fn is_invisible(character: char) -> bool {
    matches!(u32::from(character),
        0xad | 0xa8 | 0x308 | 0x200b..=0x200f | 0x202a..=0x202e | 0x2060..=0x2062 | 0x2066..=0x2069 | 0xfe00..=0xfe0f | 0xfeff)
}

/// Names are made of Latin, Greek and Cyrillic letters.
pub fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic()
        || matches!(u32::from(character), 0xc0..=0xd6 | 0xd8..=0xf6 | 0xf8..=0x24f | 0x391..=0x3a9 | 0x3b1..=0x3c9 | 0x400..=0x45f)
}

fn lookup(character: char, small: &str, full: &str) -> Option<char> {
    if character.is_ascii() {
        return None;
    }
    full.chars().nth(small.chars().position(|known| known == character)?)
}

/// Gives the ordinary form of a small raised character.
pub fn superscript(character: char) -> Option<char> {
    lookup(character, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈⁱʲᵏᵐⁿᵖʳˢᵗˣʸ", "0123456789+-()abcdijkmnprstxy")
}

/// Gives the ordinary form of a small lowered character.
pub fn subscript(character: char) -> Option<char> {
    lookup(character, "₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ", "0123456789aeoxhklmnpstijruv")
}

/// Gives the numerator and the denominator of a fraction in one character, such as ½.
pub fn vulgar_fraction(character: char) -> Option<(usize, usize)> {
    const PARTS: [(usize, usize); 18] = [
        (1, 2), (1, 3), (2, 3), (1, 4), (3, 4), (1, 5), (2, 5), (3, 5), (4, 5),
        (1, 6), (5, 6), (1, 7), (1, 8), (3, 8), (5, 8), (7, 8), (1, 9), (1, 10),
    ];
    if character.is_ascii() {
        return None;
    }
    "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒".chars().position(|known| known == character).map(|at| PARTS[at])
}
