//! Compares polynomial strings modulo a prime, sharing no code with the engine.

use std::collections::BTreeMap;

/// This prime, 2^127 - 1, stands in for characteristic zero. The sum of two residues fits in a
/// `u128`.
const LARGE_PRIME: u128 = (1 << 127) - 1;

/// The exponents, by the name of the variable.
type Monomial = BTreeMap<String, u64>;
/// The non-zero coefficients, by monomial.
type Polynomial = BTreeMap<Monomial, u128>;

/// A prime field. Parameters get fixed large values in it, so that quotients of them compare too.
pub struct Residues {
    prime: u128,
    parameters: Vec<String>,
}

impl Residues {
    /// Takes the field from the last ring line of a sheet.
    pub fn of_sheet(source: &str) -> Self {
        let ring = source
            .lines()
            .filter_map(|line| line.trim_start().strip_prefix("ring "))
            .next_back()
            .unwrap_or_default();
        let bracketed = |opening: &str| {
            let (inside, _) = ring.trim_start().strip_prefix(opening)?.split_once(')')?;
            Some(inside)
        };
        let prime = bracketed("GF(").and_then(|digits| digits.parse().ok());
        let is_in_list = |c: char| is_in_word(c) || c == ',' || c == ' ';
        let names = bracketed("QQ(").filter(|inside| inside.chars().all(is_in_list));
        let parameters = tokens(names.unwrap_or_default())
            .into_iter()
            .filter(|&token| token != ",")
            .map(String::from)
            .collect();
        Self {
            prime: prime.unwrap_or(LARGE_PRIME),
            parameters,
        }
    }

    /// Tells whether two strings are the same polynomial.
    pub fn same(&self, first: &str, second: &str) -> bool {
        let first = self.parse(first);
        first.is_some() && first == self.parse(second)
    }

    /// Tells whether two strings are polynomials that differ by a non-zero constant factor.
    pub fn proportional(&self, first: &str, second: &str) -> bool {
        let normalized = |text| {
            let f = self.parse(text)?;
            Some(self.divide(&f, f.values().next().copied().unwrap_or(1)))
        };
        let first = normalized(first);
        first.is_some() && first == normalized(second)
    }

    fn parse(&self, text: &str) -> Option<Polynomial> {
        let mut parser = Parser {
            field: self,
            rest: &tokens(text),
        };
        let f = parser.sum()?;
        parser.rest.is_empty().then_some(f)
    }

    /// Multiplies two residues by doubling and adding, which cannot overflow.
    fn times(&self, a: u128, b: u128) -> u128 {
        if let Some(product) = a.checked_mul(b) {
            return product % self.prime;
        }
        let doubled = 2 * self.times(a, b / 2) % self.prime;
        (doubled + a * (b % 2)) % self.prime
    }

    fn power(&self, base: u128, exponent: u128) -> u128 {
        if exponent == 0 {
            return 1;
        }
        let even = self.power(self.times(base, base), exponent / 2);
        if exponent % 2 == 1 {
            self.times(even, base)
        } else {
            even
        }
    }

    fn constant(&self, value: u128) -> Polynomial {
        let mut f = Polynomial::new();
        self.add_term(&mut f, Monomial::new(), value);
        f
    }

    fn add_term(&self, f: &mut Polynomial, monomial: Monomial, coefficient: u128) {
        let sum = (f.remove(&monomial).unwrap_or(0) + coefficient) % self.prime;
        if sum != 0 {
            f.insert(monomial, sum);
        }
    }

    fn multiply(&self, f: &Polynomial, g: &Polynomial) -> Polynomial {
        let mut product = Polynomial::new();
        for (left, &a) in f {
            for (right, &b) in g {
                let mut monomial = left.clone();
                for (name, exponent) in right {
                    *monomial.entry(name.clone()).or_default() += exponent;
                }
                self.add_term(&mut product, monomial, self.times(a, b));
            }
        }
        product
    }

    fn divide(&self, f: &Polynomial, divisor: u128) -> Polynomial {
        self.multiply(f, &self.constant(self.power(divisor, self.prime - 2)))
    }

    fn raise(&self, f: &Polynomial, exponent: u64) -> Polynomial {
        match exponent {
            0 => self.constant(1),
            _ if exponent % 2 == 1 => self.multiply(f, &self.raise(f, exponent - 1)),
            _ => self.raise(&self.multiply(f, f), exponent / 2),
        }
    }
}

fn is_in_word(c: char) -> bool {
    c.is_alphabetic() || c.is_ascii_digit() || c == '_'
}

/// Splits text into numbers, names and single characters.
fn tokens(text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let end = if first.is_ascii_digit() {
            rest.find(|c: char| !c.is_ascii_digit())
        } else if is_in_word(first) {
            rest.find(|c| !is_in_word(c))
        } else {
            Some(first.len_utf8())
        };
        let (token, after) = rest.split_at(end.unwrap_or(rest.len()));
        tokens.push(token);
        rest = after.trim_start();
    }
    tokens
}

/// A recursive descent over the tokens. Each method gives `None` for text that is no polynomial.
struct Parser<'a> {
    field: &'a Residues,
    rest: &'a [&'a str],
}

impl<'a> Parser<'a> {
    fn next(&mut self) -> Option<&'a str> {
        self.rest.split_off_first().copied()
    }

    fn is_at(&self, token: &str) -> bool {
        self.rest.first() == Some(&token)
    }

    fn take(&mut self, token: &str) -> bool {
        self.is_at(token) && self.next().is_some()
    }

    fn sum(&mut self) -> Option<Polynomial> {
        let mut sum = self.term()?;
        // A minus sign is left for the next term to read.
        while self.take("+") || self.is_at("-") {
            for (monomial, coefficient) in self.term()? {
                self.field.add_term(&mut sum, monomial, coefficient);
            }
        }
        Some(sum)
    }

    fn term(&mut self) -> Option<Polynomial> {
        let mut product = self.factor()?;
        loop {
            if self.take("*") {
                product = self.field.multiply(&product, &self.factor()?);
            } else if self.take("/") {
                let divisor = self.factor().filter(|f| f.len() == 1)?;
                product = self.field.divide(&product, *divisor.get(&Monomial::new())?);
            } else {
                return Some(product);
            }
        }
    }

    fn factor(&mut self) -> Option<Polynomial> {
        let field = self.field;
        if self.take("-") {
            return Some(field.multiply(&field.constant(field.prime - 1), &self.factor()?));
        }
        let base = self.atom()?;
        if !self.take("^") {
            return Some(base);
        }
        Some(field.raise(&base, self.next()?.parse().ok()?))
    }

    fn atom(&mut self) -> Option<Polynomial> {
        let field = self.field;
        let token = self.next()?;
        if let Some(index) = field.parameters.iter().position(|name| name == token) {
            // The values are 7 to the powers 1000003^2, 1000003^3 and so on, which satisfy no small
            // relation.
            let value = (0..index + 2).fold(7, |value, _| field.power(value, 1_000_003));
            return Some(field.constant(value));
        }
        if token.starts_with(|c: char| c.is_ascii_digit()) {
            let append = |value, digit: u8| {
                (field.times(value, 10) + u128::from(digit - b'0')) % field.prime
            };
            return Some(field.constant(token.bytes().fold(0, append)));
        }
        if token.starts_with(is_in_word) {
            let variable = Monomial::from([(token.into(), 1)]);
            return Some(Polynomial::from([(variable, 1)]));
        }
        if token != "(" {
            return None;
        }
        self.sum().filter(|_| self.take(")"))
    }
}
