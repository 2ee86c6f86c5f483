//! The operations that move between rings: substitution, elimination, and images of maps.

use super::calls::Arguments;
use super::term::{Code, Home, Shape, Term};
use super::translator::Translator;
use staircase_algebra::internal::{ideal::numbered_ring, projective};
use staircase_algebra::{Fraction, Order, Polynomial, Ring};
use staircase_syntax::{Argument, Expr, Form};

/// The elementary symmetric polynomials are written out, and in n variables they have 2^n terms.
const MAX_SYMMETRIC_VARIABLES: usize = 10;

/// A graph is the ideal that sets new variables equal to some polynomials.
struct Graph {
    /// This ring has the old variables, and below them the new ones.
    ring: Ring,
    /// This ring has the new variables alone.
    target: Ring,
    ideal: Code,
    old_variables: Code,
}

impl Arguments<'_> {
    fn option(&self, name: &str) -> Option<&Expr> {
        let at = self.call.signature.option(name)?;
        Some(&self.call.arguments[at].first()?.value)
    }

    /// Tells which of two words an option has. The first is the default.
    fn has_second_choice(&self, name: &str, [first, second]: [&str; 2]) -> Option<bool> {
        match self.option(name).map(|value| &value.form) {
            None => Some(false),
            Some(Form::Text(word)) if word.eq_ignore_ascii_case(first) => Some(false),
            Some(Form::Text(word)) if word.eq_ignore_ascii_case(second) => Some(true),
            Some(_) => None,
        }
    }

    /// Gives the arguments that are written `x = g`.
    fn assignments(&self) -> Option<&[Argument]> {
        Some(&self.call.arguments[self.call.signature.per_variable()?])
    }
}

impl Translator<'_> {
    pub fn subs(&mut self, arguments: &Arguments) -> Option<Term> {
        let [target] = arguments.exactly()?;
        let assignments = arguments.assignments()?;
        let names = assignments.iter().map(|assignment| assignment.name.clone());
        let names: Vec<String> = names.collect::<Option<_>>()?;
        let values = self.translate_all(assignments.iter().map(|assignment| &assignment.value))?;
        self.substitution(target, &names, &values)
    }

    pub fn eliminate(&mut self, arguments: &Arguments) -> Option<Term> {
        let terms: Vec<&Term> = arguments.terms().collect();
        let own = &arguments.home.ring;
        let gone = match (&terms[..], arguments.option("keep")) {
            ([_, listed], None) => self.variables(listed, own)?,
            ([_], Some(kept)) => {
                let kept = self.translate(kept)?;
                own.others(&self.variables(&kept, own)?)
            }
            _ => return None,
        };
        let mut home = arguments.home.clone();
        if !arguments.has_second_choice("ring", ["remaining", "whole"])? {
            home.ring = own.restricted(&own.others(&gone));
        }
        let mut ideal = self.as_ideal(terms[0])?;
        if !gone.is_empty() {
            let gone = self.variable_list(own, &gone)?;
            ideal = self.say("eliminate", [ideal, gone])?;
        }
        self.basis(ideal, &self.ring_around(&arguments.home), home)
    }

    /// Reads the leading coefficients off a basis in the same order as the sheet uses.
    pub fn extension(&mut self, arguments: &Arguments) -> Option<Term> {
        let [ideal, variable] = arguments.exactly()?;
        let mut ring = arguments.certain_ring()?.clone();
        let [x] = self.variables(variable, &ring)?[..] else {
            return None;
        };
        if x != 0 || *ring.order() != Order::LEX {
            ring = ring.with_order(ring.order().eliminating(&[x]));
        }
        let ideal = self.as_ideal(ideal)?;
        let code = self.say("extension", [ideal, Code::Polynomial(ring.variable(x))])?;
        let shape = Shape::Report(&["elimination", "obstruction"]);
        Some(self.answer(code, shape, &ring, &arguments.home))
    }

    pub fn implicitize(&mut self, arguments: &Arguments) -> Option<Term> {
        let [] = arguments.exactly()?;
        let coordinates = self.coordinates(arguments)?;
        self.closure_of_image(&[], &coordinates)
    }

    /// Gives the ideal of the image of a rational map, whose parameters satisfy some equations.
    pub fn closure_of_image(
        &mut self,
        source: &[Polynomial],
        coordinates: &[(usize, Fraction)],
    ) -> Option<Term> {
        if has_coordinate_as_parameter(coordinates) {
            return None;
        }
        let mut ideal = self.coordinate_equations(coordinates)?;
        if !source.is_empty() {
            let source = self.written("ideal", source)?;
            ideal = self.say("sum", [ideal, source])?;
        }
        let mut denominators: Vec<&Polynomial> = Vec::new();
        for (_, value) in coordinates {
            if !value.denominator().is_constant() && !denominators.contains(&value.denominator()) {
                denominators.push(value.denominator());
            }
        }
        for denominator in denominators {
            let poles = self.written("ideal", std::slice::from_ref(denominator))?;
            ideal = self.say("saturate", [ideal, poles])?;
        }
        self.projected(ideal, coordinates)
    }

    pub fn image(&mut self, arguments: &Arguments) -> Option<Term> {
        let [source] = arguments.exactly()?;
        let coordinates = self.coordinates(arguments)?;
        let generators = self.known_polynomials(source)?;
        for (x, value) in &coordinates {
            if value.as_polynomial().is_none() || generators.iter().any(|f| f.uses(*x)) {
                return None;
            }
        }
        let pair = [
            self.as_ideal(source)?,
            self.coordinate_equations(&coordinates)?,
        ];
        let ideal = self.say("sum", pair)?;
        self.projected(ideal, &coordinates)
    }

    pub fn blowup(&mut self, arguments: &Arguments) -> Option<Term> {
        let [variety, listed] = arguments.exactly()?;
        let ring = arguments.certain_ring()?.clone();
        let directions = self.variables(listed, &ring)?;
        let generators = self.known_polynomials(variety)?;
        if generators
            .iter()
            .any(|f| directions.iter().any(|&u| f.uses(u)))
        {
            return None;
        }
        let on_lines = projective::incidence(&ring, &directions).ok()?;
        let coordinates = ring.others(&directions).into_iter();
        let origin: Vec<_> = coordinates.map(|x| ring.variable(x)).collect();
        let pair = [self.as_ideal(variety)?, self.written("ideal", &on_lines)?];
        let pair = [self.say("sum", pair)?, self.written("ideal", &origin)?];
        let closure = self.say("saturate", pair)?;
        self.basis(closure, &ring, arguments.home.clone())
    }

    /// Gives the coordinates of a map, provided that none of them is also one of its parameters.
    fn coordinates(&self, arguments: &Arguments) -> Option<Vec<(usize, Fraction)>> {
        let mut coordinates = Vec::new();
        for assignment in arguments.assignments()? {
            let x = self.ring.index_of(assignment.name.as_ref()?)?;
            let value = self.known(&assignment.value)?.fraction(&self.ring).ok()?;
            coordinates.push((x, value));
        }
        let is_map = !coordinates.is_empty() && !has_coordinate_as_parameter(&coordinates);
        is_map.then_some(coordinates)
    }

    fn coordinate_equations(&mut self, coordinates: &[(usize, Fraction)]) -> Option<Code> {
        let mut equations = Vec::new();
        for (x, value) in coordinates {
            let cleared = value.denominator().mul(&self.ring.variable(*x)).ok()?;
            equations.push(cleared.sub(value.numerator()).ok()?);
        }
        self.written("ideal", &equations)
    }

    /// Eliminates all the variables but the coordinates.
    fn projected(&mut self, mut ideal: Code, coordinates: &[(usize, Fraction)]) -> Option<Term> {
        let ring = self.ring.clone();
        let kept: Vec<usize> = coordinates.iter().map(|(x, _)| *x).collect();
        let gone = ring.others(&kept);
        if !gone.is_empty() {
            let listed = self.variable_list(&ring, &gone)?;
            ideal = self.say("eliminate", [ideal, listed])?;
        }
        let home = Home::certain(&ring.restricted(&ring.others(&gone)));
        self.basis(ideal, &ring, home)
    }

    pub fn relations(&mut self, arguments: &Arguments) -> Option<Term> {
        let [list] = arguments.exactly()?;
        let graph = self.graph(&self.known_polynomials(list)?, "y")?;
        let ideal = self.say("eliminate", [graph.ideal, graph.old_variables])?;
        self.basis(ideal, &graph.ring, Home::certain(&graph.target))
    }

    pub fn express(&mut self, arguments: &Arguments) -> Option<Term> {
        let [f, list] = arguments.exactly()?;
        let graph = self.graph(&self.known_polynomials(list)?, "y")?;
        self.rewritten(f, graph)
    }

    pub fn symmetric(&mut self, arguments: &Arguments) -> Option<Term> {
        let [f] = arguments.exactly()?;
        if *arguments.certain_ring()? != self.ring || self.ring.arity() > MAX_SYMMETRIC_VARIABLES {
            return None;
        }
        let graph = if !arguments.has_second_choice("basis", ["elementary", "power_sums"])? {
            self.graph(&elementary_polynomials(&self.ring).ok()?, "s")?
        } else if self.ring.field().characteristic() == 0 {
            self.graph(&power_sums(&self.ring).ok()?, "p")?
        } else {
            return None;
        };
        self.rewritten(f, graph)
    }

    fn rewritten(&mut self, f: &Term, graph: Graph) -> Option<Term> {
        let f = self.as_polynomial(f).filter(|_| f.home.ring == self.ring)?;
        let code = self.say("rewrite", [f, graph.ideal, graph.old_variables])?;
        let code = code.within(&graph.ring, Shape::Shown);
        Some(Term::new(code, Shape::Shown, Home::certain(&graph.target)))
    }

    /// Numbers a new variable for each polynomial. It fails if the ring has one of those names.
    fn graph(&mut self, polynomials: &[Polynomial], stem: &str) -> Option<Graph> {
        let old: Vec<usize> = (0..self.ring.arity()).collect();
        if old.is_empty() || polynomials.len() > staircase_algebra::limits::MAX_VARIABLES {
            return None;
        }
        let target = numbered_ring(&self.ring, stem, polynomials.len());
        let order = Order::GREVLEX.eliminating(&old);
        let ring = self.ring.with_order(order).extended(target.names());
        if ring.names()[old.len()..] != *target.names() {
            return None;
        }
        let mut equations = Vec::new();
        for (at, f) in polynomials.iter().enumerate() {
            let new_variable = ring.variable(old.len() + at);
            equations.push(f.to_ring(&ring).ok()?.sub(&new_variable).ok()?);
        }
        Some(Graph {
            ideal: self.written("ideal", &equations)?,
            old_variables: self.variable_list(&ring, &old)?,
            ring,
            target,
        })
    }
}

fn has_coordinate_as_parameter(coordinates: &[(usize, Fraction)]) -> bool {
    coordinates.iter().any(|(_, value)| {
        let is_used = |x: usize| value.numerator().uses(x) || value.denominator().uses(x);
        coordinates.iter().any(|(x, _)| is_used(*x))
    })
}

/// Lists the elementary symmetric polynomials, taking in one variable at a time.
fn elementary_polynomials(ring: &Ring) -> staircase_algebra::Result<Vec<Polynomial>> {
    let mut by_degree = vec![ring.one()];
    for x in ring.variables() {
        by_degree.push(ring.zero());
        for degree in (1..by_degree.len()).rev() {
            by_degree[degree] = by_degree[degree].add(&by_degree[degree - 1].mul(&x)?)?;
        }
    }
    Ok(by_degree.split_off(1))
}

fn power_sums(ring: &Ring) -> staircase_algebra::Result<Vec<Polynomial>> {
    let power_sum = |degree: usize| {
        let add_power = |sum: Polynomial, x| sum.add(&ring.power(x, degree as u32)?);
        (0..ring.arity()).try_fold(ring.zero(), add_power)
    };
    (1..=ring.arity()).map(power_sum).collect()
}
