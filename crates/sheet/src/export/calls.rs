//! Calls as terms. The signature says what each argument is, and a recipe what the answer is.

use super::expressions::MAX_CHAIN;
use super::recipes::{self, Setting};
use super::term::{Code, Generators, Home, Shape, Term, holds_variables};
use super::translator::{Translator, whole_number};
use crate::eval::Object;
use staircase_algebra::{Order, Polynomial, PolynomialMatrix, Ring};
use staircase_syntax::{Bracket, Call, Form, Handover, Kind, Role};

/// These are the arguments of a call, as terms.
pub struct Arguments<'a> {
    pub call: &'a Call,
    /// Each argument that is known by its position comes with its parameter's kind.
    pub positional: Vec<(Kind, Term)>,
    /// The arguments meet in this ring.
    pub home: Home,
}

impl Arguments<'_> {
    /// Gives the positional arguments, if there are exactly so many.
    pub fn exactly<const N: usize>(&self) -> Option<[&Term; N]> {
        self.terms().collect::<Vec<_>>().try_into().ok()
    }

    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.positional.iter().map(|(_, term)| term)
    }

    /// Tells whether the last argument is a matrix, and not several lists of generators.
    fn has_matrix(&self) -> bool {
        let is_matrix = |term: &Term| term.known.as_ref().is_some_and(Object::is_matrix);
        let last = self.call.arguments.iter().flatten().last();
        let is_gathered =
            last.is_some_and(|own| matches!(own.value.form, Form::List(Bracket::Gathered, _)));
        !is_gathered && self.terms().last().is_some_and(is_matrix)
    }

    /// Gives the ring that the arguments live in, if there is no doubt about it.
    pub fn certain_ring(&self) -> Option<&Ring> {
        self.home.is_certain.then_some(&self.home.ring)
    }
}

impl Translator<'_> {
    pub fn call(&mut self, call: &Call) -> Option<Term> {
        if super::angles::has_angles(call) && call.signature.takes_angles {
            return self.call_with_angles(call);
        }
        if let Some(comparison) = self.equal_points(call) {
            return Some(comparison);
        }
        if call.is_mapped || self.clears_denominators(call) {
            return None;
        }
        let mut positional = Vec::new();
        for (parameter, given) in call.signature.parameters.iter().zip(&call.arguments) {
            let is_understood = match parameter.role {
                Role::Option(_) => recipes::options(call.signature.name).contains(&parameter.name),
                Role::PerVariable => parameter.kind != Kind::Range,
                _ => {
                    for argument in given {
                        positional.push((parameter.kind, self.translate(&argument.value)?));
                    }
                    true
                }
            };
            if !is_understood && !given.is_empty() {
                return None;
            }
        }
        let terms: Vec<&Term> = positional.iter().map(|(_, term)| term).collect();
        let home = Home::common(&self.ring, &terms)?;
        let arguments = Arguments {
            call,
            positional,
            home,
        };
        match call.ring {
            Some(_) => self.in_ring_of_call(arguments),
            None => self.operation(&arguments),
        }
    }

    /// Two projective points are equal if their coordinates make a matrix of rank 1.
    fn equal_points(&mut self, call: &Call) -> Option<Term> {
        if call.signature.name != "equal" {
            return None;
        }
        let mut rows = Vec::new();
        for side in call.arguments.iter().flatten() {
            let Form::Call(point) = &side.value.form else {
                return None;
            };
            if point.signature.name != "projective_point" {
                return None;
            }
            let coordinates = point.arguments.iter().flatten();
            let row = coordinates.map(|own| self.known(&own.value)?.polynomial(&self.ring).ok());
            let row: Vec<Polynomial> = row.collect::<Option<_>>()?;
            if row.iter().all(Polynomial::is_zero) {
                return None;
            }
            rows.push(row);
        }
        let matrix = PolynomialMatrix::new(&self.ring, rows).ok()?;
        let matrix = self.literal(&Object::matrix(matrix.rows()))?;
        let rank = self.say("rank", [matrix.code])?;
        let code = Code::Phrase("(#1) == 1", [rank].into());
        Some(self.answer(code, Shape::Truth, &self.ring, &self.sheet_home()))
    }

    /// Tells whether a call takes a denominator to be non-zero. A script would cancel it instead.
    fn clears_denominators(&self, call: &Call) -> bool {
        let mut arguments = call.arguments.iter().flatten();
        crate::ops::table()
            .operation(call.signature)
            .clears_denominators
            && arguments.any(|own| self.knowledge.has_denominator(&own.value, &self.ring))
    }

    /// Tells whether a phrase would miss what these arguments mean to the operation.
    fn needs_other_meaning(&self, arguments: &Arguments) -> bool {
        let mut known = arguments.terms().map(|term| term.known.as_ref());
        match arguments.call.signature.name {
            // Matrices and points are compared entry by entry.
            "equal" => known.any(|own| own.is_some_and(|own| own.is_matrix() || own.is_vector())),
            // Weights grade an ideal that is not homogeneous in the usual sense.
            "hilbert_function" | "hilbert_series" | "hilbert_polynomial" => {
                let order = self.ring.order();
                let first_row = order
                    .rows(self.ring.arity())
                    .into_iter()
                    .next()
                    .unwrap_or_default();
                let are_forms = |term: &Term| {
                    let generators = self.known_polynomials(term);
                    generators.is_some_and(|all| all.iter().all(Polynomial::is_homogeneous))
                };
                Order::weighted(&first_row).is_ok_and(|weighted| weighted == *order)
                    && !arguments.terms().all(are_forms)
            }
            _ => false,
        }
    }

    /// Runs an operation in the ring that its call states.
    fn in_ring_of_call(&mut self, mut arguments: Arguments) -> Option<Term> {
        let stated = arguments.call.ring.as_ref()?;
        let objects: Vec<Option<Object>> =
            arguments.terms().map(|term| term.known.clone()).collect();
        let ring = self
            .knowledge
            .ring_of_call(stated, &objects, arguments.certain_ring()?)?;
        if ring == arguments.home.ring && stated.handover == Handover::Unchanged {
            return self.operation(&arguments);
        }
        arguments.home = Home::certain(&ring);
        for (_, term) in &mut arguments.positional {
            term.home = arguments.home.clone();
        }
        let sheet = std::mem::replace(&mut self.ring, ring);
        let answer = self.operation(&arguments);
        let own = std::mem::replace(&mut self.ring, sheet);
        let mut answer = answer?;
        let comes_back = own.field() == self.ring.field() && holds_variables(&self.ring, &own);
        if !comes_back || stated.handover == Handover::Unchanged {
            // A script has no way to hand such a value over as the sheet does.
            answer.is_final = true;
            return Some(answer);
        }
        answer.home = self.sheet_home();
        // The sheet clears the denominators of the generators, and may turn them round.
        if matches!(answer.shape, Shape::Ideal(_)) {
            answer.shape = Shape::Ideal(Generators::Unlike);
        }
        Some(answer)
    }

    fn operation(&mut self, arguments: &Arguments) -> Option<Term> {
        if self.needs_other_meaning(arguments) {
            return None;
        }
        match arguments.call.signature.name {
            "groebner" | "buchberger" | "f4" | "f5" | "fglm" | "hilbert_driven" | "walk" => {
                let [generators] = arguments.exactly()?;
                let ideal = self.as_ideal(generators)?;
                let ring = self.ring_around(&arguments.home);
                self.basis(ideal, &ring, arguments.home.clone())
            }
            "member" | "not_member" | "reduce" | "syzygies" if arguments.has_matrix() => {
                self.of_module(arguments)
            }
            "module_basis" => self.of_module(arguments),
            "toric_ideal" => self.toric_ideal(arguments),
            "resolution" => self.resolution(arguments),
            "intersect" => self.intersection(arguments),
            name @ ("gcd" | "lcm") => self.divisor_or_multiple(name, arguments),
            "diff" => self.derivative(arguments),
            "length" => self.length(arguments),
            "solve" => self.solutions(arguments),
            "prove" => self.proof(arguments),
            "subs" => self.subs(arguments),
            "eliminate" => self.eliminate(arguments),
            "extension" => self.extension(arguments),
            "implicitize" => self.implicitize(arguments),
            "blowup" => self.blowup(arguments),
            "image" => self.image(arguments),
            "relations" => self.relations(arguments),
            "express" => self.express(arguments),
            "symmetric" => self.symmetric(arguments),
            name @ ("milnor" | "tjurina") if arguments.positional.len() == 1 => {
                self.by_recipe(&format!("{name} at origin"), arguments)
            }
            "degree" if arguments.positional.len() == 2 => {
                self.by_recipe("degree in a variable", arguments)
            }
            "projective_solve" if arguments.home.ring.field().characteristic() > 0 => None,
            "minors" if !has_minors(arguments) => None,
            "macaulay_resultant" if arguments.positional.len() == 1 => None,
            // The procedures take the two variables of the ring for the plane.
            "genus" | "newton_polygon" if arguments.home.ring.arity() != 2 => None,
            name => self.by_recipe(name, arguments),
        }
    }

    pub fn by_recipe(&mut self, name: &str, arguments: &Arguments) -> Option<Term> {
        let takes_either = |kind: Kind| {
            matches!(
                kind,
                Kind::PolynomialOrIdeal | Kind::IdealOrPolynomial | Kind::Any
            )
        };
        let mut key = name.to_string();
        let mut either = Kind::Polynomial;
        for (kind, term) in &arguments.positional {
            if takes_either(*kind) && !term.is_polynomial() {
                // The leading term of a list is not that of its ideal.
                if name == "lt" && !matches!(term.shape, Shape::Ideal(_)) {
                    return None;
                }
                key = format!("{name} of ideal");
                either = Kind::Ideal;
            }
        }
        let (shape, setting) = recipes::recipe(&key)?;
        let ring = match setting {
            Setting::Anywhere => self.ring_around(&arguments.home),
            Setting::Home => arguments.certain_ring()?.clone(),
            Setting::GradedHome => graded(arguments.certain_ring()?),
        };
        let template = self.template(&key)?;
        let mut codes = Vec::new();
        for (kind, term) in &arguments.positional {
            // An argument that the phrase leaves out could change the answer.
            if !template.contains(&format!("#{}", codes.len() + 1)) {
                return None;
            }
            // These phrases take polynomials, though their operations take more.
            let is_narrower = name == "euclid" || (name == "multiplicity" && codes.is_empty());
            let kind = if takes_either(*kind) || is_narrower {
                either
            } else {
                *kind
            };
            codes.push(self.argument(kind, term, &ring)?);
        }
        if template.contains(&format!("#{}", codes.len() + 1)) {
            codes.push(self.only_variable(arguments)?);
        }
        let code = Code::Phrase(template, codes.into());
        match shape {
            Shape::Ideal(_) => self.basis(code, &ring, arguments.home.clone()),
            _ => Some(self.answer(code, shape, &ring, &arguments.home)),
        }
    }

    /// Makes the term of an answer. A polynomial returns to the sheet's ring if it can.
    pub fn answer(&self, code: Code, shape: Shape, ring: &Ring, home: &Home) -> Term {
        let home = match shape {
            Shape::Polynomial => Home::certain(&self.ring_around(home)),
            _ => home.clone(),
        };
        Term::new(code.within(ring, shape), shape, home)
    }

    fn argument(&mut self, kind: Kind, term: &Term, ring: &Ring) -> Option<Code> {
        match kind {
            Kind::Polynomial | Kind::Fraction => self.as_polynomial(term),
            Kind::Ideal => self.as_ideal(term),
            Kind::List => self.as_list(term),
            Kind::Variable => match self.variables(term, ring)?[..] {
                [x] => Some(Code::Polynomial(ring.variable(x))),
                _ => None,
            },
            Kind::Variables => self.variable_list(ring, &self.variables(term, ring)?),
            Kind::Point if is_array(term.known.as_ref()?, 1, ring) => self.as_list(term),
            Kind::Matrix => term.is_matrix().then(|| term.code.clone()),
            Kind::Matrices => self.matrices(term, ring),
            Kind::Whole(least, most) => {
                let number = whole_number(term.known.as_ref()?)?;
                (least..=most).contains(&number).then(|| Code::text(number))
            }
            _ => None,
        }
    }

    /// Gives a list of square matrices that act on the ring. One matrix stands for such a list.
    fn matrices(&mut self, term: &Term, ring: &Ring) -> Option<Code> {
        match term.known.as_ref()? {
            matrix if is_array(matrix, 2, ring) => self.say("nested list", [term.code.clone()]),
            Object::List(_, items) if items.iter().all(|item| is_array(item, 2, ring)) => {
                Some(term.code.clone())
            }
            _ => None,
        }
    }

    /// Finds the variable that a call may leave out, since its polynomials use no other.
    fn only_variable(&self, arguments: &Arguments) -> Option<Code> {
        let mut used = Vec::new();
        for term in arguments.terms() {
            for f in self.known_polynomials(term)? {
                used.extend(f.variables());
            }
        }
        let x = *used.first()?;
        let is_alone = used.iter().all(|&other| other == x);
        is_alone.then(|| Code::Polynomial(self.ring.variable(x)))
    }

    /// Applies a phrase to the first two of some values, then to its answer and the third, and so
    /// on.
    pub fn chain(&mut self, key: &str, values: Vec<Code>) -> Option<Code> {
        if values.len() > MAX_CHAIN {
            return None;
        }
        let mut values = values.into_iter();
        let first = values.next()?;
        values.try_fold(first, |so_far, next| self.say(key, [so_far, next]))
    }

    fn intersection(&mut self, arguments: &Arguments) -> Option<Term> {
        let ideals = arguments.terms().map(|term| self.as_ideal(term));
        let ideals = ideals.collect::<Option<_>>()?;
        let code = self.chain("intersect", ideals)?;
        self.basis(
            code,
            &self.ring_around(&arguments.home),
            arguments.home.clone(),
        )
    }

    fn divisor_or_multiple(&mut self, key: &str, arguments: &Arguments) -> Option<Term> {
        let mut polynomials = Vec::new();
        for term in arguments.terms() {
            if term.is_polynomial() {
                polynomials.push(term.code.clone());
            } else {
                let items = self.known_polynomials(term)?;
                polynomials.extend(items.into_iter().map(Code::Polynomial));
            }
        }
        if let [only] = &polynomials[..] {
            polynomials.push(only.clone());
        }
        let code = self.chain(key, polynomials)?;
        let ring = self.ring_around(&arguments.home);
        Some(self.answer(code, Shape::Polynomial, &ring, &arguments.home))
    }

    fn derivative(&mut self, arguments: &Arguments) -> Option<Term> {
        let ring = self.ring_around(&arguments.home);
        let mut terms = arguments.terms();
        let function = terms.next().filter(|term| term.is_polynomial())?;
        let mut codes = vec![function.code.clone()];
        for variable in terms {
            codes.push(self.argument(Kind::Variable, variable, &ring)?);
        }
        if codes.len() == 1 {
            codes.push(self.only_variable(arguments)?);
        }
        let code = self.chain("diff", codes)?;
        Some(self.answer(code, Shape::Polynomial, &ring, &arguments.home))
    }

    /// Counts a list that has no zeros, so that it does not matter whether zeros are counted.
    fn length(&mut self, arguments: &Arguments) -> Option<Term> {
        let [list] = arguments.exactly()?;
        let has_no_zero = match self.known_polynomials(list) {
            Some(items) => list.shape != Shape::Nested && !items.iter().any(|f| f.is_zero()),
            None => list.shape == Shape::Ideal(Generators::Basis),
        };
        let items = self
            .as_list(list)
            .filter(|_| has_no_zero && !list.is_polynomial())?;
        let code = self.say("length", [items])?;
        let ring = self.ring_around(&arguments.home);
        Some(self.answer(code, Shape::Shown, &ring, &arguments.home))
    }

    /// Solves over the algebraic closure, except over GF(p), where the points are those of the
    /// field.
    fn solutions(&mut self, arguments: &Arguments) -> Option<Term> {
        let field = arguments.home.ring.field();
        match (field.characteristic(), field.is_prime_field()) {
            (0, _) => self.by_recipe("solve", arguments),
            (_, true) => self.by_recipe("points", arguments),
            (_, false) => None,
        }
    }

    fn proof(&mut self, arguments: &Arguments) -> Option<Term> {
        let ring = self.ring_around(&arguments.home);
        let terms: Vec<&Term> = arguments.terms().collect();
        let free = match terms[..] {
            [_, _, listed] => self.variables(listed, &ring)?,
            [_, _] => (0..ring.arity())
                .filter(|&x| ring.names()[x].starts_with('u'))
                .collect(),
            _ => return None,
        };
        let dependent = ring.others(&free);
        if dependent.is_empty() {
            return None;
        }
        let hypotheses = self.as_ideal(terms[0])?;
        let conclusions = self.as_list(terms[1])?;
        let dependent = self.variable_list(&ring, &dependent)?;
        let code = self.say("prove", [hypotheses, conclusions, dependent])?;
        Some(self.answer(code, Shape::Shown, &ring, &arguments.home))
    }
}

/// Tells whether the size of some minors is positive, and fits their matrix as far as that is known.
fn has_minors(arguments: &Arguments) -> bool {
    let Some([matrix, size]) = arguments.exactly() else {
        return false;
    };
    let known = matrix.known.as_ref();
    let matrix = known.and_then(|own| own.to_matrix(&arguments.home.ring).ok());
    let largest = matrix.map_or(i64::MAX, |own| own.shape()[0].min(own.shape()[1]) as i64);
    let size = size.known.as_ref().and_then(whole_number);
    size.is_some_and(|size| (1..=largest).contains(&size))
}

/// Gives the ring with an order that compares total degrees first.
fn graded(ring: &Ring) -> Ring {
    if *ring.order() == Order::GRLEX {
        return ring.clone();
    }
    ring.with_order(Order::GREVLEX)
}

/// Tells whether an object is a point (of depth 1) or a matrix (of depth 2) that suits the ring.
fn is_array(object: &Object, depth: usize, ring: &Ring) -> bool {
    match object {
        Object::List(_, items) => {
            let has_size = depth > 0 && items.len() == ring.arity();
            has_size && items.iter().all(|item| is_array(item, depth - 1, ring))
        }
        _ => depth == 0 && object.polynomial(ring).is_ok_and(|f| f.is_constant()),
    }
}
