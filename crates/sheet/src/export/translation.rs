//! Expressions in another system's words. Plain arithmetic is done here; operations are left for it to do.

use super::dialect::Dialect;
use crate::cache::{Cache, Kept};
use crate::eval::{self, Object, Outcome, World};
use staircase_syntax::{Bracket, Expr, Form, Reference};
use std::rc::Rc;

/// Each operation that is exported, with what its arguments and its answer are: p a polynomial, I an ideal, v a
/// variable, V variables, - anything else.
const SHAPES: &str = "groebner:II reduce:pIp member:pI- subset:II- equal:II- leading_ideal:II eliminate:IVI intersect:III \
    quotient:III saturate:III radical:II minimal_primes:I- primary_decomposition:I- solve:I- syzygies:I- dim:I- lt:pp \
    factor:p- gcd:ppp resultant:ppvp";
const BASIS_OPERATIONS: [&str; 6] = [
    "groebner",
    "buchberger",
    "f4",
    "f5",
    "fglm",
    "hilbert_driven",
];
const CHEAP_OPERATIONS: [&str; 4] = ["slider", "diff", "subs", "spoly"];

#[derive(Clone)]
pub struct Code {
    pub text: String,
    /// As in `SHAPES`.
    pub kind: char,
}

pub struct Binding {
    pub name: String,
    pub statement: usize,
    /// Where it took only plain arithmetic.
    pub outcome: Option<Rc<Kept<Outcome>>>,
    /// Its name in the script, while the ring is the one that it was defined in.
    pub code: Option<Code>,
}

pub struct Translator<'a> {
    pub dialect: &'a Dialect,
    pub bindings: &'a [Binding],
}

impl Translator<'_> {
    fn binding(&self, name: &Reference) -> Option<&Binding> {
        self.bindings
            .iter()
            .rev()
            .find(|binding| binding.statement == name.statement)
    }

    /// Whether the expression needs no Gröbner basis. `scalar` also rules out lists, on which arithmetic would.
    fn is_plain(&self, expr: &Expr, scalar: bool) -> bool {
        let outcome = |name: &Reference| {
            self.binding(name)
                .and_then(|binding| binding.outcome.as_ref())
        };
        match &expr.form {
            Form::Number(_) | Form::Variable(_) | Form::Generator(_) | Form::Text(_) => true,
            Form::Name(name) => {
                outcome(name).is_some_and(|outcome| !(scalar && outcome.object.is_collection()))
            }
            Form::Apply(application) => {
                self.is_plain(&application.function, true)
                    && application
                        .arguments
                        .iter()
                        .all(|value| self.is_plain(value, true))
            }
            Form::Sum(parts) | Form::Product(parts) => {
                parts.iter().all(|(_, part)| self.is_plain(part, true))
            }
            Form::Power(pair) | Form::Equation(pair) | Form::Range(pair) => {
                pair.iter().all(|part| self.is_plain(part, true))
            }
            Form::Group(inner) => self.is_plain(inner, scalar),
            Form::Item(pair, _) => pair.iter().all(|part| self.is_plain(part, false)),
            Form::List(_, items) => !scalar && items.iter().all(|item| self.is_plain(item, false)),
            Form::Call(call) => {
                CHEAP_OPERATIONS.contains(&call.signature.name)
                    && call
                        .arguments
                        .iter()
                        .flatten()
                        .all(|argument| self.is_plain(&argument.value, true))
            }
        }
    }

    pub fn evaluate(&self, expr: &Expr, parameters: &[String]) -> Option<Rc<Kept<Outcome>>> {
        let known = self
            .bindings
            .iter()
            .rev()
            .filter_map(|binding| Some((binding.statement, binding.outcome.clone()?)));
        let evaluate = || {
            let cache = Cache::default();
            let world = World {
                table: crate::ops::table(),
                cache: &cache,
                outcomes: &known.collect(),
            };
            let (outcome, caveats) = eval::evaluate(parameters, expr, &self.dialect.ring, world);
            Some(cache.keep(String::new(), outcome.ok()?, caveats))
        };
        self.is_plain(expr, false).then(evaluate)?
    }

    fn literal(&self, object: &Object) -> Option<Code> {
        let write = |f: &staircase_algebra::Polynomial| match self.dialect.polynomial(f) {
            text if f.is_constant() => self.dialect.say("constant", &[text]),
            text => Some(text),
        };
        let mut polynomials = object.polynomials(&self.dialect.ring).ok()?;
        polynomials.extend(polynomials.is_empty().then(|| self.dialect.ring.zero()));
        let code = Code {
            text: polynomials
                .iter()
                .map(write)
                .collect::<Option<Vec<_>>>()?
                .join(", "),
            kind: 'p',
        };
        if object.is_collection() {
            self.as_ideal(code)
        } else {
            Some(code)
        }
    }

    fn as_ideal(&self, code: Code) -> Option<Code> {
        match code.kind {
            'I' => Some(code),
            'p' => Some(Code {
                text: self.dialect.say("ideal", &[code.text])?,
                kind: 'I',
            }),
            _ => None,
        }
    }

    /// None where the system is not asked to do some part of it.
    pub fn translate(&self, expr: &Expr) -> Option<Code> {
        if let Form::Name(name) = &expr.form
            && let Some(code) = &self.binding(name)?.code
        {
            return Some(code.clone());
        }
        if self.is_plain(expr, false) {
            return self.literal(&self.evaluate(expr, &[])?.object);
        }
        match &expr.form {
            Form::Group(inner) => self.translate(inner),
            Form::Sum(terms) => self.chain(terms, "sum", ["+", "-"]),
            Form::Product(factors) if factors.iter().all(|(divides, _)| !divides) => {
                self.chain(factors, "product", ["*", "/"])
            }
            Form::Power(pair) => {
                let exponent = self
                    .evaluate(&pair[1], &[])?
                    .object
                    .number()
                    .filter(|n| n.is_integer() && *n.numer() > 0.into())?;
                self.infix(
                    self.translate(&pair[0])?,
                    "power",
                    "^",
                    exponent.numer().to_string(),
                )
            }
            Form::List(_, items) => self.gathered(&items.iter().collect::<Vec<_>>()),
            Form::Call(call) if call.ring.is_none() && !call.is_mapped => {
                let mut values = Vec::new();
                for argument in call.arguments.iter().flatten() {
                    match &argument.value.form {
                        _ if argument.name.is_some() => return None,
                        Form::List(Bracket::Gathered, items) => values.extend(items),
                        _ => values.push(&argument.value),
                    }
                }
                self.call(call.signature.name, &values)
            }
            _ => None,
        }
    }

    fn infix(&self, left: Code, key: &str, sign: &str, right: String) -> Option<Code> {
        let phrase = self
            .dialect
            .say(key, &[left.text.clone(), right.clone()])
            .filter(|_| left.kind == 'I');
        (left.kind != '-').then(|| Code {
            text: phrase.unwrap_or_else(|| format!("({}) {sign} ({right})", left.text)),
            ..left
        })
    }

    fn chain(&self, parts: &[(bool, Expr)], key: &str, signs: [&str; 2]) -> Option<Code> {
        let first = self.translate(&parts[0].1).filter(|_| !parts[0].0)?;
        parts[1..].iter().try_fold(first, |left, (inverse, part)| {
            let right = self
                .translate(part)
                .filter(|right| right.kind == left.kind && !(*inverse && left.kind == 'I'))?;
            self.infix(left, key, signs[usize::from(*inverse)], right.text)
        })
    }

    /// The ideal that several polynomials and ideals generate.
    fn gathered(&self, items: &[&Expr]) -> Option<Code> {
        let codes = items
            .iter()
            .map(|item| self.translate(item))
            .collect::<Option<Vec<_>>>()?;
        if codes.iter().all(|code| code.kind == 'p') {
            return self.as_ideal(Code {
                text: codes
                    .iter()
                    .map(|code| code.text.as_str())
                    .collect::<Vec<_>>()
                    .join(", "),
                kind: 'p',
            });
        }
        let mut ideals = codes.into_iter().map(|code| self.as_ideal(code));
        let first = ideals.next()??;
        ideals.try_fold(first, |sum, ideal| self.infix(sum, "sum", "+", ideal?.text))
    }

    fn call(&self, name: &str, arguments: &[&Expr]) -> Option<Code> {
        let name = if BASIS_OPERATIONS.contains(&name) {
            "groebner"
        } else {
            name
        };
        let shape: Vec<char> = SHAPES
            .split(' ')
            .find_map(|entry| entry.strip_prefix(name)?.strip_prefix(':'))?
            .chars()
            .collect();
        let (&kind, wanted) = shape.split_last()?;
        if matches!(name, "intersect" | "gcd") && arguments.len() > 2 {
            let (first, rest) = (self.call(name, &arguments[..2])?, &arguments[2..]);
            let next = |so_far: Code, more: &&Expr| {
                Some(Code {
                    text: self
                        .dialect
                        .say(name, &[so_far.text, self.argument(kind, &[more])?])?,
                    kind,
                })
            };
            return rest.iter().try_fold(first, next);
        }
        let mut texts = Vec::new();
        for (at, &want) in wanted.iter().enumerate() {
            let takes_rest = at + 1 == wanted.len();
            texts.push(self.argument(
                want,
                if takes_rest {
                    arguments.get(at..)?
                } else {
                    arguments.get(at..=at)?
                },
            )?);
        }
        let text = if name == "groebner" {
            texts.remove(0)
        } else {
            self.dialect.say(name, &texts)?
        };
        Some(Code {
            text: if kind == 'I' {
                self.dialect.say("basis", &[text])?
            } else {
                text
            },
            kind,
        })
    }

    fn argument(&self, want: char, given: &[&Expr]) -> Option<String> {
        match (want, given) {
            ('I', [_, ..]) => self.gathered(given).map(|code| code.text),
            ('p' | 'v', [only]) => self
                .translate(only)
                .filter(|code| code.kind == 'p')
                .map(|code| code.text),
            ('V', [_, ..]) => {
                let (ring, mut names) = (&self.dialect.ring, Vec::new());
                for expr in given {
                    let polynomials = self.evaluate(expr, &[])?.object.polynomials(ring).ok()?;
                    names.extend(
                        polynomials
                            .iter()
                            .flat_map(|f| f.variables())
                            .map(|x| self.dialect.name(&ring.names()[x])),
                    );
                }
                Some(names.join(", "))
            }
            _ => None,
        }
    }
}
