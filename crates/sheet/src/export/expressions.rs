//! Expressions as terms: names, arithmetic, lists and their items.

use super::term::{Code, Generators, Home, Shape, Term, holds_variables};
use super::translator::{Translator, whole_number};
use crate::eval::Object;
use staircase_syntax::{Application, Bracket, Comprehension, Counting, Expr, Form, Reference};

/// A longer chain of operations on ideals would nest too deeply.
pub const MAX_CHAIN: usize = 50;
const WORKED_OUT: &str = "Staircase has worked out a part of this line.";

impl Translator<'_> {
    /// Translates a part of an expression.
    pub fn translate(&mut self, expr: &Expr) -> Option<Term> {
        self.translate_whole(expr).filter(|term| !term.is_final)
    }

    /// Translates the whole expression of a statement.
    pub fn translate_whole(&mut self, expr: &Expr) -> Option<Term> {
        self.ring.budget().spend(16).ok()?;
        if !self.knowledge.is_plain(expr) {
            return self.computed(expr);
        }
        let object = self.knowledge.evaluate(expr, &self.ring)?;
        let is_name = matches!(expr.form, Form::Name(_));
        let is_number = matches!(object, Object::Number(_));
        let is_left_to_script = is_name || (self.system.expands && !is_written_out(expr));
        if is_left_to_script
            && !is_number
            && let Some(term) = self.computed(expr)
        {
            let known = Some(object);
            return Some(Term { known, ..term });
        }
        if has_operation(expr) {
            self.remark(WORKED_OUT);
        }
        self.literal(&object)
    }

    /// Gives the value of an expression that the exporter itself needs, such as an exponent.
    pub fn known(&self, expr: &Expr) -> Option<Object> {
        if !self.knowledge.is_plain(expr) {
            return None;
        }
        self.knowledge.evaluate(expr, &self.ring)
    }

    pub fn translate_all<'e>(
        &mut self,
        exprs: impl IntoIterator<Item = &'e Expr>,
    ) -> Option<Vec<Term>> {
        exprs.into_iter().map(|expr| self.translate(expr)).collect()
    }

    pub fn common_home(&self, terms: &[Term]) -> Option<Home> {
        Home::common(&self.ring, &terms.iter().collect::<Vec<_>>())
    }

    /// Leaves the outermost step of an expression to the script.
    fn computed(&mut self, expr: &Expr) -> Option<Term> {
        match &expr.form {
            Form::Name(reference) => self.name(reference),
            Form::Group(inner) => self.translate(inner),
            Form::Sum(parts) => {
                let signed: Vec<_> = parts.iter().map(|(minus, part)| (*minus, part)).collect();
                self.sum(&signed)
            }
            Form::Equation(sides) => self.sum(&[(false, &sides[0]), (true, &sides[1])]),
            Form::Product(factors) => self.product(factors),
            Form::Power(pair) => self.power(&pair[0], &pair[1]),
            Form::List(bracket, items) => self.list(*bracket, items),
            Form::Item(pair, counting) => {
                let list = self.translate(&pair[0])?;
                let index = whole_number(&self.known(&pair[1])?)?;
                self.item(&list, from_one(index, *counting)?)
            }
            Form::Apply(application) => self.application(application),
            Form::Comprehension(comprehension) => self.comprehension(comprehension),
            Form::Call(call) => self.call(call),
            _ => None,
        }
    }

    fn name(&mut self, reference: &Reference) -> Option<Term> {
        let binding = self.bindings.get(&reference.statement)?;
        let mut term = binding.term.clone();
        if binding.ring != self.ring {
            // The evaluator moves a value to a later ring as a whole, however small its own was.
            if term.known.is_none() && !holds_variables(&self.ring, &term.home.ring) {
                return None;
            }
            term.home = self.sheet_home();
        }
        match reference.item {
            Some(at) if term.known.is_none() => self.item(&term, at as i64 + 1),
            Some(_) => None,
            None => Some(term),
        }
    }

    fn sum(&mut self, parts: &[(bool, &Expr)]) -> Option<Term> {
        let terms = self.translate_all(parts.iter().map(|(_, part)| *part))?;
        if !terms.iter().all(Term::is_polynomial) {
            let has_minus = parts.iter().any(|(minus, _)| *minus);
            if !has_minus && terms.iter().all(Term::is_matrix) {
                return self.combine_matrices("matrix sum", terms);
            }
            if has_minus || terms.iter().any(Term::is_polynomial) {
                return None;
            }
            return self.combine_ideals("sum", &terms);
        }
        let mut pieces = Vec::new();
        for ((minus, part), code) in parts.iter().zip(operands(&terms)) {
            let sign = match (pieces.is_empty(), minus) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            let is_one_term = match &code {
                Code::Operand(f) => f.len() == 1 && !f.terms()[0].coefficient.is_negative(),
                _ => {
                    matches!(part.form, Form::Product(_) | Form::Power(_) | Form::Call(_))
                        && !matches!(code, Code::Polynomial(_))
                }
            };
            pieces.push((sign, if is_one_term { code } else { code.bracketed() }));
        }
        let code = Code::Joined(pieces.into());
        Some(Term::new(
            code,
            Shape::Polynomial,
            self.common_home(&terms)?,
        ))
    }

    fn product(&mut self, factors: &[(bool, Expr)]) -> Option<Term> {
        let mut terms = self.translate_all(factors.iter().map(|(_, factor)| factor))?;
        if !terms.iter().all(Term::is_polynomial) {
            if factors.iter().any(|(divides, _)| *divides) {
                return None;
            }
            if terms.iter().all(Term::is_matrix) {
                return self.combine_matrices("matrix product", terms);
            }
            if let [matrix, column] = &terms[..]
                && matrix.is_matrix()
                && column.shape == Shape::List
            {
                let code = self.say(
                    "matrix times list",
                    [matrix.code.clone(), column.code.clone()],
                )?;
                return Some(Term::new(code, Shape::List, self.common_home(&terms)?));
            }
            return self.combine_ideals("product", &terms);
        }
        // The systems differ on what a slash means, so a script multiplies by the inverse.
        for ((divides, _), term) in factors.iter().zip(&mut terms) {
            if *divides {
                let divisor = term.known.as_ref()?.polynomial(&self.ring).ok()?;
                let inverse = self.ring.field().inv(&divisor.as_constant()?).ok()?;
                term.code = Code::Polynomial(self.ring.constant(inverse));
            }
        }
        let mut pieces = Vec::new();
        for code in operands(&terms) {
            pieces.push((if pieces.is_empty() { "" } else { "*" }, code.bracketed()));
        }
        let code = Code::Joined(pieces.into());
        Some(Term::new(
            code,
            Shape::Polynomial,
            self.common_home(&terms)?,
        ))
    }

    fn power(&mut self, base: &Expr, exponent: &Expr) -> Option<Term> {
        let base = self
            .translate(base)
            .filter(|_| !is_product_in_disguise(base))?;
        let exponent = whole_number(&self.known(exponent)?)?;
        if !(1..=i64::from(staircase_algebra::limits::MAX_DEGREE)).contains(&exponent) {
            return None;
        }
        if base.is_polynomial() {
            let arguments = [base.code.bracketed(), Code::text(exponent)];
            let code = Code::Phrase("#1^#2", arguments.into());
            return Some(Term::new(code, Shape::Polynomial, base.home));
        }
        if base.is_matrix() {
            let power = self.say("matrix power", [base.code, Code::text(exponent)])?;
            return Some(Term::new(power, Shape::Nested, base.home));
        }
        let ideal = self.ideal_operand(&base)?;
        let power = self.say("power", [ideal, Code::text(exponent)])?;
        self.basis(power, &self.ring_around(&base.home), base.home)
    }

    fn combine_matrices(&mut self, key: &str, terms: Vec<Term>) -> Option<Term> {
        let home = self.common_home(&terms)?;
        let code = self.chain(key, terms.into_iter().map(|term| term.code).collect())?;
        Some(Term::new(code, Shape::Nested, home))
    }

    /// Adds or multiplies ideals, two at a time, as the evaluator does.
    fn combine_ideals(&mut self, key: &str, terms: &[Term]) -> Option<Term> {
        if terms.len() > MAX_CHAIN {
            return None;
        }
        let mut total = terms.first()?.clone();
        for term in &terms[1..] {
            let home = Home::common(&self.ring, &[&total, term])?;
            let pair = [self.ideal_operand(&total)?, self.ideal_operand(term)?];
            total = Term::new(self.say(key, pair)?, Shape::Ideal(Generators::Unlike), home);
        }
        let code = self.ideal_operand(&total)?;
        self.basis(code, &self.ring_around(&total.home), total.home)
    }

    /// Takes a value as an ideal, unless it is a point or a matrix, which have no such arithmetic.
    fn ideal_operand(&mut self, term: &Term) -> Option<Code> {
        if let Some(Object::List(_, items)) = &term.known
            && items
                .iter()
                .all(|item| item.number().is_some() || item.is_collection())
        {
            return None;
        }
        self.as_ideal(term)
    }

    fn list(&mut self, bracket: Bracket, items: &[Expr]) -> Option<Term> {
        let terms = self.translate_all(items)?;
        let mut home = self.common_home(&terms)?;
        let is_ideal = bracket == Bracket::Angle;
        if !terms.is_empty() && terms.iter().all(Term::is_polynomial) {
            let items = [Code::with_commas(terms.into_iter().map(|term| term.code))];
            return Some(if is_ideal {
                Term::new(
                    self.say("ideal", items)?,
                    Shape::Ideal(Generators::Typed),
                    home,
                )
            } else {
                Term::new(self.say("list", items)?, Shape::List, home)
            });
        }
        // A list of lists or of ideals may be meant as more than the ideal that they generate.
        let is_gathered = bracket == Bracket::Gathered;
        let is_known = terms.iter().all(|term| term.known.is_some());
        if !is_ideal && (is_known || !is_gathered) || terms.len() > MAX_CHAIN {
            return None;
        }
        if is_gathered && terms.iter().any(|term| term.home.ring != home.ring) {
            home.is_certain = false;
        }
        let mut code = self.as_ideal(terms.first()?)?;
        for term in &terms[1..] {
            let more = self.as_ideal(term)?;
            code = self.say("sum", [code, more])?;
        }
        Some(Term::new(code, Shape::Ideal(Generators::Unlike), home))
    }

    /// Writes out a list of polynomials, item by item.
    fn comprehension(&mut self, comprehension: &Comprehension) -> Option<Term> {
        let mut terms = Vec::new();
        for counters in self
            .knowledge
            .counters_of(&comprehension.clauses, &self.ring)?
        {
            let outer = self.knowledge.counters.replace(counters);
            let term = self.translate(&comprehension.item);
            self.knowledge.counters.replace(outer);
            terms.push(term.filter(Term::is_polynomial)?);
        }
        let home = self.common_home(&terms).filter(|_| !terms.is_empty())?;
        let items = Code::with_commas(terms.into_iter().map(|term| term.code));
        Some(Term::new(self.say("list", [items])?, Shape::List, home))
    }

    /// Takes an item, counted from 1, or from the end if the index is negative.
    fn item(&mut self, list: &Term, index: i64) -> Option<Term> {
        let home = list.home.clone();
        if list.shape == Shape::Division {
            let (part, shape) = match index {
                1 | -2 => (1, Shape::List),
                2 | -1 => (2, Shape::Polynomial),
                _ => return None,
            };
            let code = self.say("part", [list.code.clone(), Code::text(part)])?;
            return Some(Term::new(code, shape, home));
        }
        let has_inner_lists = matches!(&list.known, Some(Object::List(_, items))
            if items.iter().any(Object::is_collection));
        if list.is_polynomial() || has_inner_lists {
            return None;
        }
        let items = self.as_list(list)?;
        let code = self.say("item", [items, Code::text(index)])?;
        Some(Term::new(code, Shape::Polynomial, home))
    }

    /// Gives the value of a polynomial at a point. The other readings of brackets are not exported.
    fn application(&mut self, application: &Application) -> Option<Term> {
        let function = self.translate(&application.function)?;
        let names = match &application.parameters[..] {
            // One argument after a constant is a factor, and a computed polynomial may be constant.
            [] if self.ring.arity() == 1 && function.known.as_ref()?.number().is_some() => {
                return None;
            }
            [] => self.ring.names().to_vec(),
            declared => declared.to_vec(),
        };
        let is_in_sheet_ring = function.home.ring == self.ring && function.home.is_certain;
        if !function.is_polynomial() || !is_in_sheet_ring {
            return None;
        }
        if names.len() != application.arguments.len() {
            return None;
        }
        let values = self.translate_all(&application.arguments)?;
        self.substitution(&function, &names, &values)
    }

    /// Puts values in place of variables, all at once.
    pub fn substitution(
        &mut self,
        target: &Term,
        names: &[String],
        values: &[Term],
    ) -> Option<Term> {
        let is_in_ring = |term: &Term| holds_variables(&self.ring, &term.home.ring);
        if values.is_empty() || !is_in_ring(target) || !values.iter().all(is_in_ring) {
            return None;
        }
        let ring = self.ring.clone();
        let places = names.iter().map(|name| ring.index_of(name));
        let variables = self.variable_list(&ring, &places.collect::<Option<Vec<_>>>()?)?;
        let images = values.iter().map(|value| self.as_polynomial(value));
        let images = Code::with_commas(images.collect::<Option<Vec<_>>>()?);
        let images = self.say("list", [images])?;
        let (key, shape) = match target.shape {
            Shape::Polynomial => ("value at", Shape::Polynomial),
            Shape::Ideal(Generators::Basis | Generators::Typed) => {
                ("value at of ideal", Shape::Ideal(Generators::Typed))
            }
            Shape::Ideal(_) => ("value at of ideal", target.shape),
            _ => return None,
        };
        let code = self.say(key, [target.code.clone(), variables, images])?;
        Some(Term::new(
            code.within(&ring, shape),
            shape,
            self.sheet_home(),
        ))
    }
}

/// Lets constants stand bare, once one of the first two operands is certain to be in the ring.
///
/// Two bare constants would meet as machine integers in Singular, and could overflow.
fn operands(terms: &[Term]) -> Vec<Code> {
    let is_constant = |term: &Term| matches!(&term.code, Code::Polynomial(f) if f.is_constant());
    let anchor = match terms {
        [first, second, ..] if is_constant(first) && !is_constant(second) => 1,
        _ => 0,
    };
    let operand = |(at, term): (usize, &Term)| match &term.code {
        Code::Polynomial(f) if at != anchor => Code::Operand(f.clone()),
        code => code.clone(),
    };
    terms.iter().enumerate().map(operand).collect()
}

/// Restates an index as one that counts from 1, or from -1 at the end.
fn from_one(index: i64, counting: Counting) -> Option<i64> {
    let mut signed = index;
    if index >= 0 {
        signed = index.checked_add(1 - counting.first)?;
    }
    if counting.is_reversed {
        signed = signed.checked_neg()?;
    }
    (signed != 0).then_some(signed)
}

/// Tells whether `f(g)` could be a product, in which case an exponent after it is that of g alone.
fn is_product_in_disguise(base: &Expr) -> bool {
    matches!(&base.form, Form::Apply(application) if application.arguments.len() == 1)
}

/// Tells whether an expression has only numbers and variables, and no brackets to multiply out.
fn is_written_out(expr: &Expr) -> bool {
    let mut is_flat = true;
    expr.walk(&mut |inner| {
        is_flat &= !matches!(
            inner.form,
            Form::Name(_) | Form::Group(_) | Form::Item(..) | Form::Apply(_) | Form::Call(_)
        );
    });
    is_flat
}

/// Tells whether an expression takes a value, or calls a cheap operation.
fn has_operation(expr: &Expr) -> bool {
    let mut found = false;
    expr.walk(&mut |inner| match &inner.form {
        Form::Apply(_) => found = true,
        Form::Call(call) => found |= super::known::CHEAP_OPERATIONS.contains(&call.signature.name),
        _ => {}
    });
    found
}
