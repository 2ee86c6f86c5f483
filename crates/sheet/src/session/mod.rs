//! A sheet being evaluated, and the results that outlive it.

mod attempt;
mod describe;
mod outcome;

use crate::cache::{Cache, Kept};
use crate::error::{Error, Result};
use crate::eval::{Outcome, Setting, World, build_field, build_ring};
use crate::ops;
use crate::wire::{Cell, Outline, RingInfo};
use staircase_algebra::{Budget, Monitor};
use staircase_syntax::{Body, Document, Expr, FieldSyntax, Form, RingSyntax, Statement};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// Work that no caller gives a time for, such as a ring for a skipped statement, gets this long.
const SECONDS_FOR_SETTING_UP: f64 = 1.0;

/// A session opens sheets, and reuses the results of statements whose meaning has not changed.
pub struct Session {
    budget: Budget,
    cache: Cache,
}

/// A sheet has been read, and is evaluated one statement at a time.
pub struct Sheet {
    budget: Budget,
    cache: Cache,
    document: Document,
    /// This is the index of the next statement.
    next: usize,
    /// These statements only give a name to a field that is known to be one, so they have no cell.
    silent: BTreeSet<usize>,
    /// These are the rings, each under the statement that declares it. The undeclared one has none.
    settings: BTreeMap<Option<usize>, Result<Rc<Kept<Setting>>>>,
    outcomes: BTreeMap<usize, Rc<Kept<Outcome>>>,
    /// Below a ring or field line that failed, every statement fails so, down to the next ring
    /// line.
    spoiled: Option<Error>,
}

impl Session {
    /// Starts a session that reads the time from a monitor, and tells it of progress.
    pub fn new(monitor: impl Monitor + 'static) -> Self {
        Self {
            budget: Budget::new(monitor),
            cache: Cache::default(),
        }
    }

    /// Reads a sheet. What cannot be read gives a cell with an error, so this never fails.
    pub fn open(&self, source: &str) -> Sheet {
        let mut sheet = Sheet {
            budget: self.budget.clone(),
            cache: self.cache.clone(),
            document: staircase_syntax::read(source, &ops::table().library),
            next: 0,
            silent: BTreeSet::new(),
            settings: BTreeMap::new(),
            outcomes: BTreeMap::new(),
            spoiled: None,
        };
        self.budget.start(SECONDS_FOR_SETTING_UP);
        let statements = sheet.document.statements.iter().enumerate();
        sheet.silent = statements
            .filter(|(_, statement)| sheet.is_silent(statement))
            .map(|(index, _)| index)
            .collect();
        sheet
    }
}

impl Sheet {
    /// Tells how the sheet was read: its dialect, its statements and its comments.
    pub fn outline(&self) -> Outline {
        describe::outline(&self.document, &self.silent)
    }

    /// Evaluates the next statement, giving it so many seconds. There is no cell after the last.
    pub fn next_cell(&mut self, seconds: f64) -> Option<Cell> {
        self.advance(Ok(seconds))
    }

    /// Fails the next statement without evaluating it.
    pub fn skip_cell(&mut self, reason: &str) -> Option<Cell> {
        self.advance(Err(Error::limit(reason)))
    }

    fn world(&self) -> World<'_> {
        World {
            table: ops::table(),
            cache: &self.cache,
            outcomes: &self.outcomes,
        }
    }

    fn is_silent(&self, statement: &Statement) -> bool {
        match &statement.body {
            Body::Field(Ok(field)) => build_field(field, &self.budget, self.world()).is_ok(),
            _ => false,
        }
    }

    /// Makes the next cell. `allowed` is the time for it, or the reason why it is skipped.
    fn advance(&mut self, allowed: Result<f64>) -> Option<Cell> {
        while self.silent.contains(&self.next) {
            self.next += 1;
        }
        let index = self.next;
        let is_expression = matches!(
            self.document.statements.get(index)?.body,
            Body::Expression(_)
        );
        self.next += 1;
        self.budget
            .start(*allowed.as_ref().unwrap_or(&SECONDS_FOR_SETTING_UP));
        let answer = if is_expression {
            self.expression(index, allowed)
        } else {
            self.declaration(index, allowed)
        };
        let statement = &self.document.statements[index];
        let mut cell = answer.unwrap_or_else(|error| Cell {
            error: Some(describe::cell_error(
                &self.document.source,
                &error,
                statement.place,
            )),
            ..Cell::default()
        });
        let ring_line = if is_expression {
            statement.ring
        } else {
            Some(index)
        };
        let setting = self
            .settings
            .get(&ring_line)
            .and_then(|setting| setting.as_ref().ok());
        let setting = setting.filter(|_| self.spoiled.is_none());
        // A call that states its own ring has put that in the cell already.
        cell.ring = cell
            .ring
            .or_else(|| setting.map(|setting| self.ring_info(setting, ring_line)));
        let stands_for = setting.and_then(|setting| setting.stands_for);
        Some(describe::completed(
            cell,
            statement,
            &self.document.source,
            stands_for,
        ))
    }

    fn ring_info(&self, setting: &Setting, ring_line: Option<usize>) -> RingInfo {
        let statement = ring_line.map(|index| &self.document.statements[index]);
        let name = match statement.map(|statement| &statement.body) {
            Some(Body::Ring(Ok(ring))) => ring.name.clone(),
            _ => None,
        };
        let declared_at =
            statement.map(|statement| describe::span(&self.document.source, statement.place));
        RingInfo {
            name,
            declared_at,
            ..setting.info.clone()
        }
    }

    /// Evaluates a ring line or a field line.
    fn declaration(&mut self, index: usize, allowed: Result<f64>) -> Result<Cell> {
        let statement = &self.document.statements[index];
        let line = self.document.source.line(statement.place);
        let spoiled = |what: &str| Error::name(format!("The {what} on line {line} has an error."));
        match &statement.body {
            Body::Ring(syntax) => {
                let setting =
                    allowed.and_then(|_| self.ring(syntax.as_ref().map_err(Clone::clone)?));
                self.spoiled = setting.is_err().then(|| spoiled("ring"));
                self.settings
                    .insert(Some(index), setting.clone().map_err(|_| spoiled("ring")));
                setting.map(|setting| describe::ring_cell(&setting))
            }
            Body::Field(syntax) => {
                let cell =
                    allowed.and_then(|_| self.field_cell(syntax.as_ref().map_err(Clone::clone)?));
                if cell.is_err() {
                    self.spoiled = Some(spoiled("field"));
                }
                cell
            }
            Body::Expression(_) => unreachable!("the statement is a declaration"),
        }
    }

    fn ring(&self, syntax: &RingSyntax) -> Result<Rc<Kept<Setting>>> {
        for expr in syntax.field.expressions() {
            self.check_references(expr)?;
        }
        build_ring(syntax, &self.budget, self.world())
    }

    fn field_cell(&self, syntax: &FieldSyntax) -> Result<Cell> {
        for expr in syntax.expressions() {
            self.check_references(expr)?;
        }
        let field = build_field(syntax, &self.budget, self.world())?;
        Ok(describe::field_cell(&field, syntax.stands_for))
    }

    fn expression(&mut self, index: usize, allowed: Result<f64>) -> Result<Cell> {
        if let Some(spoiled) = &self.spoiled {
            return Err(spoiled.clone());
        }
        let statement = &self.document.statements[index];
        if !self.settings.contains_key(&statement.ring) {
            let undeclared = self.ring(&self.document.undeclared);
            self.settings.insert(statement.ring, undeclared);
        }
        let setting = self.settings[&statement.ring].clone()?;
        let Body::Expression(expr) = &statement.body else {
            unreachable!("the statement is an expression")
        };
        let expr = expr.as_ref().map_err(Clone::clone)?;
        self.check_references(expr)?;
        let outcome = outcome::of(
            statement,
            expr,
            &self.document.source,
            &setting,
            self.world(),
            allowed?,
        )?;
        let cell = outcome.cell.clone();
        self.outcomes.insert(index, outcome);
        Ok(cell)
    }

    /// Fails if an expression uses the value of a statement that has none.
    fn check_references(&self, expr: &Expr) -> Result<()> {
        let mut missing = None;
        expr.walk(&mut |inner| {
            if let Form::Name(reference) = &inner.form
                && !self.outcomes.contains_key(&reference.statement)
            {
                missing.get_or_insert((reference, inner.place));
            }
        });
        let Some((reference, place)) = missing else {
            return Ok(());
        };
        let line = self
            .document
            .source
            .line(self.document.statements[reference.statement].place);
        Err(Error::name(format!(
            "{} has no value, because line {line} failed.",
            reference.name
        ))
        .at(place))
    }
}
