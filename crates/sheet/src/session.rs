//! A sheet being evaluated, and the results that outlive it.

use crate::cache::{Cache, Kept};
use crate::eval::{self, Outcome, Setting, build_ring};
use crate::fault::{Fault, Particulars, Result};
use crate::read::{self, Body, Document, Expr, Form, Place, RingSyntax, Statement};
use crate::wire::{
    ArgumentInfo, CallInfo, Cell, CellError, Outline, Passage, RingInfo, Span, Value,
};
use staircase_algebra::{Budget, Monitor, Weigh};
use std::rc::Rc;

/// Opens sheets, and reuses the results of statements whose inputs have not changed.
pub struct Session {
    budget: Budget,
    cache: Cache,
}

/// A sheet that has been read, and is evaluated one statement at a time.
pub struct Sheet {
    budget: Budget,
    cache: Cache,
    document: Document,
    next: usize,
    /// The ring in force, or the fault of every statement below a failed ring line. None until it is needed.
    setting: Option<Result<Rc<Kept<Setting>>>>,
    declared_at: Option<Span>,
    /// The latest last.
    bindings: Vec<(String, Bound)>,
}

/// What a name stands for, or the line on which its definition failed.
type Bound = std::result::Result<Rc<Kept<Outcome>>, usize>;

/// A failure that took time to reach.
struct Failure {
    fault: Fault,
    /// Where the statement then began.
    start: usize,
}

impl Failure {
    /// Returns the fault as it reads for a statement that now stands at this place and has so many seconds.
    fn fault_at(&self, statement: Place, seconds: f64) -> Fault {
        let moved = |at: usize| (at + statement.from).saturating_sub(self.start);
        let mut fault = self.fault.clone();
        fault.place = fault.place.map(|place| Place {
            from: moved(place.from),
            to: moved(place.to),
        });
        if fault.out_of_time {
            fault.message = format!("No answer within {} ms.", (seconds * 1000.0) as u64)
                .replace("000 ms", " s");
        }
        fault
    }
}

impl Session {
    pub fn new(monitor: impl Monitor + 'static) -> Self {
        Self {
            budget: Budget::new(monitor),
            cache: Cache::default(),
        }
    }

    pub fn open(&self, source: &str) -> Sheet {
        let (budget, cache, document) =
            (self.budget.clone(), self.cache.clone(), read::read(source));
        Sheet {
            budget,
            cache,
            document,
            next: 0,
            setting: None,
            declared_at: None,
            bindings: Vec::new(),
        }
    }
}

impl Sheet {
    pub fn outline(&self) -> Outline {
        let source = &self.document.source;
        let passage = |place, text| Passage {
            line: source.line(place),
            span: source.span(place),
            text: source.text(text),
        };
        Outline {
            statements: self
                .document
                .statements
                .iter()
                .map(|each| passage(each.place, each.place))
                .collect(),
            comments: self
                .document
                .comments
                .iter()
                .map(|&(place, text)| passage(place, text))
                .collect(),
        }
    }

    /// Evaluates the next statement, giving it so many seconds. None after the last.
    pub fn next_cell(&mut self, seconds: f64) -> Option<Cell> {
        self.advance(Ok(seconds))
    }

    /// Fails the next statement without evaluating it.
    pub fn skip_cell(&mut self, reason: &str) -> Option<Cell> {
        self.advance(Err(Fault::limit(reason)))
    }

    fn advance(&mut self, allowed: Result<f64>) -> Option<Cell> {
        let (source, statement) = (
            &self.document.source,
            self.document.statements.get(self.next)?,
        );
        let (line, span) = (source.line(statement.place), source.span(statement.place));
        self.next += 1;
        self.budget.start(*allowed.as_ref().unwrap_or(&1.0));
        let answer = match &statement.body {
            Body::Ring(syntax) => {
                let setting = allowed
                    .and(syntax.clone())
                    .and_then(|ring| build_ring(&ring, &self.budget, &self.cache));
                let spoiled = Fault::name(format!("The ring on line {line} has an error."));
                (self.setting, self.declared_at) =
                    (Some(setting.clone().map_err(|_| spoiled)), Some(span));
                setting.map(|setting| ring_cell(&setting))
            }
            Body::Expression(expr) => {
                let undeclared = || RingSyntax {
                    variables: self.document.undeclared.clone(),
                    ..RingSyntax::default()
                };
                let setting = self
                    .setting
                    .get_or_insert_with(|| build_ring(&undeclared(), &self.budget, &self.cache));
                let outcome = setting.clone().and_then(|setting| {
                    self.outcome(
                        statement,
                        expr.as_ref().map_err(Fault::clone)?,
                        &setting,
                        allowed?,
                    )
                });
                self.bindings.extend(
                    statement
                        .name
                        .clone()
                        .map(|name| (name, outcome.clone().map_err(|_| line))),
                );
                outcome.map(|outcome| outcome.cell.clone())
            }
        };
        let mut cell = answer.unwrap_or_else(|fault| Cell {
            error: Some(self.error(fault, statement.place)),
            ..Cell::default()
        });
        let setting = self
            .setting
            .as_ref()
            .and_then(|setting| setting.as_ref().ok());
        cell.ring = setting.map(|setting| RingInfo {
            declared_at: self.declared_at,
            ..setting.info.clone()
        });
        let notes = [statement.guesses.clone(), cell.notes.unwrap_or_default()].concat();
        cell.notes = Some(notes).filter(|notes| !notes.is_empty());
        if let Body::Expression(Ok(Expr {
            form: Form::Call(operation, arguments),
            ..
        })) = &statement.body
        {
            let argument = |argument: &read::ArgumentSyntax| ArgumentInfo {
                span: source.span(argument.place),
                name: argument.name.clone(),
                items: match &argument.value.form {
                    Form::List(_, items) => {
                        Some(items.iter().map(|item| source.span(item.place)).collect())
                    }
                    _ => None,
                },
            };
            cell.call = Some(CallInfo {
                operation: operation.name.into(),
                arguments: arguments.iter().map(argument).collect(),
            });
            cell.title = Some(operation.title.into());
            if let Some(name) = setting
                .and_then(|setting| setting.stands_for)
                .filter(|_| operation.depends_on_field)
            {
                cell.notes
                    .get_or_insert_default()
                    .push(format!("This is the answer over QQ. Over {name} there may be more factors and components."));
            }
        }
        Some(Cell {
            line,
            span,
            name: statement.name.clone(),
            name_latex: statement.name.as_deref().map(crate::show::latex::name),
            ..cell
        })
    }

    fn outcome(
        &self,
        statement: &Statement,
        expr: &Expr,
        setting: &Kept<Setting>,
        seconds: f64,
    ) -> Result<Rc<Kept<Outcome>>> {
        let (mut bindings, text) = (Vec::new(), self.document.source.text(statement.place));
        let mut key = format!(
            "{} {} {}",
            setting.serial,
            statement.name.is_some(),
            statement.guesses.len()
        );
        for name in &statement.uses {
            let bound = self.bindings.iter().rev().find(|(bound, _)| bound == name);
            let outcome = bound.map_or(Err(0), |(_, outcome)| outcome.clone());
            let outcome = outcome.map_err(|line| {
                Fault::name(format!("{name} has no value, because line {line} failed."))
            })?;
            key += &format!(" {name}={}", outcome.serial);
            bindings.push((name.as_str(), outcome));
        }
        key += &format!("\n{text}");
        if let Some(known) = self.cache.get(&key, seconds) {
            return Ok(known);
        }
        if let Some(known) = self.cache.get::<Failure>(&key, seconds) {
            return Err(known.fault_at(statement.place, seconds));
        }
        let (outcome, mut caveats) = eval::evaluate(
            &statement.parameters,
            expr,
            &setting.ring,
            &bindings,
            &self.cache,
        );
        let is_out_of_time = outcome.as_ref().is_err_and(|fault| fault.out_of_time);
        if is_out_of_time || caveats.cut_short.is_some() {
            caveats.cut_short = Some(seconds);
        }
        match outcome {
            Ok(outcome) => Ok(self.cache.keep(key, outcome, caveats)),
            Err(fault) => {
                let start = statement.place.from;
                let failure = self.cache.keep(key, Failure { fault, start }, caveats);
                Err(failure.fault_at(statement.place, seconds))
            }
        }
    }

    fn error(&self, fault: Fault, statement: Place) -> CellError {
        let source = &self.document.source;
        let place = fault
            .place
            .filter(|place| place.from >= statement.from && place.to <= statement.to)
            .unwrap_or(statement);
        let Particulars {
            code,
            message,
            out_of_time,
            offer,
            ..
        } = Particulars::clone(&fault);
        let (line, column, span) = (source.line(place), source.column(place), source.span(place));
        CellError {
            code,
            message,
            line,
            column,
            span,
            out_of_time: out_of_time.then_some(true),
            offer: offer.map(String::from),
        }
    }
}

fn ring_cell(setting: &Setting) -> Cell {
    let info = setting.info.clone();
    let exact = |name| {
        vec![format!(
            "Over {name}, coefficients are exact rationals: everything is computed over QQ, and primes and factors are those over QQ."
        )]
    };
    Cell {
        text: Some(info.declaration),
        latex: Some(info.latex),
        value: Some(Value::Ring),
        notes: setting.stands_for.map(exact),
        ..Cell::default()
    }
}

impl Weigh for Failure {
    fn bytes(&self) -> usize {
        size_of::<Particulars>() + self.fault.message.len()
    }
}
