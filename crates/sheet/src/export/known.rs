//! The values that the exporter works out itself: rings, and the plain arithmetic of the input.

use crate::cache::{Cache, Kept};
use crate::eval::{self, Evaluator, Object, Outcome, World};
use staircase_algebra::{Budget, Ring};
use staircase_syntax::{CallRing, Clause, Expr, Form, Others, RingSyntax, Statement};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// These operations are no harder than arithmetic, and may be needed to state an input.
pub const CHEAP_OPERATIONS: [&str; 7] = [
    "diff",
    "subs",
    "spoly",
    "sum",
    "product",
    "join",
    "coefficient",
];
/// These operations are only ways to write a number, a polynomial, a point or an equation.
const NOTATIONS: [&str; 16] = [
    "elementary",
    "power_sum",
    "complete",
    "identity",
    "random",
    "random_polynomial",
    "slider",
    "point",
    "collinear",
    "parallel",
    "perpendicular",
    "equal_length",
    "midpoint",
    "on_circle",
    "equal_angle",
    "tangent",
];

/// One statement may take so many word operations. Work is counted and not timed, so that a sheet
/// has the same script on every machine.
const WORK_FOR_A_STATEMENT: u64 = 10_000_000;
/// Once a sheet has taken so many, each further statement gets only a few.
const WORK_FOR_A_SHEET: u64 = 30_000_000;
const WORK_AT_LEAST: u64 = 20_000;

/// These are counters with their values.
type Counters = Vec<(String, Object)>;

pub struct Knowledge {
    /// All the rings of the sheet spend this budget.
    pub budget: Budget,
    cache: Cache,
    outcomes: BTreeMap<usize, Rc<Kept<Outcome>>>,
    /// These are in force while an item of a comprehension is translated.
    pub counters: RefCell<Counters>,
}

impl Knowledge {
    pub fn new() -> Self {
        Self {
            budget: Budget::unlimited(),
            cache: Cache::default(),
            outcomes: BTreeMap::new(),
            counters: RefCell::default(),
        }
    }

    fn world(&self) -> World<'_> {
        World {
            table: crate::ops::table(),
            cache: &self.cache,
            outcomes: &self.outcomes,
        }
    }

    /// Tells how much work the next statement may take.
    pub fn next_share(&self) -> u64 {
        let left = WORK_FOR_A_SHEET.saturating_sub(self.budget.spent());
        left.clamp(WORK_AT_LEAST, WORK_FOR_A_STATEMENT)
    }

    pub fn ring(&self, syntax: &RingSyntax) -> Result<Ring, String> {
        match eval::build_ring(syntax, &self.budget, self.world()) {
            Ok(setting) => Ok(setting.ring.clone()),
            Err(error) => Err(error.message.clone()),
        }
    }

    /// Builds the ring that a call states, unless it depends on arguments that are not known.
    pub fn ring_of_call(
        &self,
        stated: &CallRing,
        arguments: &[Option<Object>],
        home: &Ring,
    ) -> Option<Ring> {
        let known: Vec<Object> = arguments.iter().flatten().cloned().collect();
        let lists_all = |listed: &Vec<String>| home.names().iter().all(|x| listed.contains(x));
        let is_complete =
            stated.others == Others::None || stated.variables.as_ref().is_some_and(lists_all);
        if known.len() < arguments.len() && !is_complete {
            return None;
        }
        let mut evaluator = Evaluator::new(home, self.world());
        evaluator.stated_ring(stated, &known, home).ok()
    }

    /// Keeps the value of a definition if it is plain, and tells whether it did.
    pub fn learn(&mut self, at: usize, statement: &Statement, expr: &Expr, ring: &Ring) -> bool {
        let is_definition = statement.name.is_some() || !statement.item_names.is_empty();
        if !is_definition || !self.is_plain(expr) {
            return false;
        }
        let (outcome, caveats) = eval::evaluate(&statement.parameters, expr, ring, self.world());
        let Ok(outcome) = outcome else {
            return false;
        };
        let kept = self.cache.keep(String::new(), outcome, caveats);
        self.outcomes.insert(at, kept);
        true
    }

    pub fn evaluate(&self, expr: &Expr, ring: &Ring) -> Option<Object> {
        self.evaluator(ring).object(expr).ok()
    }

    pub fn evaluator(&self, ring: &Ring) -> Evaluator<'_> {
        let mut evaluator = Evaluator::new(ring, self.world());
        evaluator.counters = self.counters.borrow().clone();
        evaluator
    }

    /// Lists the counters for each item of a comprehension, if its clauses are plain.
    pub fn counters_of(&self, clauses: &[Clause], ring: &Ring) -> Option<Vec<Counters>> {
        let is_plain = |clause: &Clause| match clause {
            Clause::For(_, expr) | Clause::If(expr) => self.is_plain(expr),
        };
        if !clauses.iter().all(is_plain) {
            return None;
        }
        let mut all: Vec<Counters> = Vec::new();
        let mut visit = |evaluator: &mut Evaluator| {
            all.push(evaluator.counters.clone());
            Ok(())
        };
        self.evaluator(ring).run_clauses(clauses, &mut visit).ok()?;
        Some(all)
    }

    /// Tells whether a plain expression divides by something that can vanish.
    pub fn has_denominator(&self, expr: &Expr, ring: &Ring) -> bool {
        let mut has_one = false;
        let mut look_at = |expr: &Expr| {
            let mut evaluator = self.evaluator(ring);
            has_one |=
                evaluator.object(expr).is_ok() && !evaluator.denominators.into_all().is_empty();
        };
        match &expr.form {
            _ if self.is_plain(expr) => look_at(expr),
            Form::List(_, items) => items
                .iter()
                .filter(|item| self.is_plain(item))
                .for_each(look_at),
            _ => {}
        }
        has_one
    }

    /// Tells whether an expression needs no Gröbner basis and no other answer of an operation.
    pub fn is_plain(&self, expr: &Expr) -> bool {
        let mut is_plain = true;
        let mut size = 0;
        expr.walk(&mut |inner| {
            size += 1;
            is_plain &= match &inner.form {
                Form::Name(reference) => self.outcomes.contains_key(&reference.statement),
                Form::Sum(parts) | Form::Product(parts) => {
                    !parts.iter().any(|(_, part)| self.is_collection(part))
                }
                Form::Power(pair) => !self.is_collection(&pair[0]),
                Form::Call(call) => {
                    let name = &call.signature.name;
                    CHEAP_OPERATIONS.contains(name) || NOTATIONS.contains(name)
                }
                _ => true,
            };
        });
        is_plain && self.budget.spend(size).is_ok()
    }

    /// Tells whether a plain expression may be a list or an ideal, whose arithmetic needs bases.
    fn is_collection(&self, expr: &Expr) -> bool {
        let has_collections = |object: &Object| {
            let items = object.items();
            items.is_ok_and(|items| items.iter().any(Object::is_collection))
        };
        let counted = |name: &str| {
            let counters = self.counters.borrow();
            let found = counters.iter().rfind(|(own, _)| own == name);
            found.map(|(_, value)| value.clone())
        };
        match &expr.ungrouped().form {
            Form::List(..) | Form::Comprehension(_) => true,
            Form::Name(reference) => match self.outcomes.get(&reference.statement) {
                Some(outcome) if reference.item.is_some() => has_collections(&outcome.object),
                Some(outcome) => outcome.object.is_collection(),
                None => false,
            },
            Form::Counter(counter) => counted(&counter.name).is_some_and(|own| own.is_collection()),
            Form::Item(pair, _) => match &pair[0].form {
                Form::Name(list) => self
                    .outcomes
                    .get(&list.statement)
                    .is_some_and(|outcome| has_collections(&outcome.object)),
                Form::Counter(list) => counted(&list.name).is_none_or(|own| has_collections(&own)),
                _ => true,
            },
            Form::Apply(application) => self.is_collection(&application.function),
            Form::Call(call) if CHEAP_OPERATIONS.contains(&call.signature.name) => {
                let first = call.arguments.iter().flatten().next();
                first.is_some_and(|argument| self.is_collection(&argument.value))
            }
            Form::Call(call) => call.signature.name != "slider" && !call.signature.is_random,
            _ => false,
        }
    }
}
