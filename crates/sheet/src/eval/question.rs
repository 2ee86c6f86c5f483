//! Evaluating the arguments of `check` and `exercise`, whose form matters as well as their value.

use super::evaluator::Evaluator;
use super::names::with_variables;
use crate::error::{Error, Result};
use crate::object::{Object, Posed, Question, Reply, Task};
use crate::show::Answer;
use staircase_algebra::limits::MAX_VARIABLES;
use staircase_syntax::{Expr, Form};

impl Evaluator<'_> {
    pub(super) fn question(&mut self, expr: &Expr) -> Result<Question> {
        let was_secret = std::mem::replace(&mut self.is_secret, true);
        let question = self.secret_question(expr.ungrouped());
        self.is_secret = was_secret;
        question.map_err(|error| error.at(expr.place))
    }

    fn secret_question(&mut self, expr: &Expr) -> Result<Question> {
        let answer = match &expr.form {
            Form::Call(call) => self.call(call, false)?,
            _ => self.with_task_of_name(expr)?,
        };
        let task = answer.task.or_else(|| Task::of(&answer.object));
        let task = task.ok_or_else(|| {
            Error::mismatch(format!(
                "This is {}. A question must ask for a polynomial, an ideal, a number, a truth \
                 value, a factorization, a remainder, a parametrization or finitely many solutions.",
                answer.object.describe()
            ))
        })?;
        let states_ring = matches!(&expr.form, Form::Call(call) if call.ring.is_some());
        let ring = task
            .ring()
            .filter(|_| states_ring)
            .unwrap_or(&self.ring)
            .clone();
        let posed = self.posed(expr)?;
        Ok(Question { task, posed, ring })
    }

    /// Evaluates an expression. After `G = groebner(I)`, the name G asks what the call does.
    fn with_task_of_name(&mut self, expr: &Expr) -> Result<Answer> {
        let mut answer = Answer::from(self.object(expr)?);
        if let Form::Name(reference) = &expr.form
            && reference.item.is_none()
            && let Some(outcome) = self.world.outcomes.get(&reference.statement)
        {
            if outcome.task.is_some() && outcome.home != self.ring {
                return Err(Error::mismatch(format!(
                    "{} was computed in another ring. Write the call itself here.",
                    reference.name
                )));
            }
            answer.task.clone_from(&outcome.task);
        }
        Ok(answer)
    }

    /// Keeps the outermost step of an expression for the student to do, if it has one.
    fn posed(&mut self, expr: &Expr) -> Result<Option<Posed>> {
        Ok(Some(match &expr.ungrouped().form {
            Form::Call(call) if !call.signature.is_random => {
                let mut parameters = Vec::new();
                for given in &call.arguments {
                    let mut arguments = Vec::new();
                    for argument in given {
                        arguments.push((argument.name.clone(), self.operand(&argument.value)?));
                    }
                    parameters.push(arguments);
                }
                Posed::Call(call.signature, parameters)
            }
            Form::Sum(terms) => Posed::Sum(self.operands(terms)?),
            Form::Product(factors) => Posed::Product(self.operands(factors)?),
            Form::Power(pair) => {
                Posed::Power(Box::new([self.operand(&pair[0])?, self.operand(&pair[1])?]))
            }
            _ => return Ok(None),
        }))
    }

    fn operands(&mut self, parts: &[(bool, Expr)]) -> Result<Vec<(bool, Posed)>> {
        let part = |(is_inverse, part): &(bool, Expr)| Ok((*is_inverse, self.operand(part)?));
        parts.iter().map(part).collect()
    }

    /// Poses a part of a question. Without an operation in it, the student is shown its value.
    fn operand(&mut self, expr: &Expr) -> Result<Posed> {
        let mut has_operation = false;
        let mut states_ring = false;
        expr.walk(&mut |inner| {
            if let Form::Call(call) = &inner.form {
                has_operation |= !call.signature.is_random;
                states_ring |= call.ring.is_some();
            }
        });
        if has_operation
            && !states_ring
            && let Some(posed) = self.posed(expr)?
        {
            return Ok(posed);
        }
        self.object(expr).map(Posed::Value)
    }

    /// Evaluates an answer, which may have variables that the ring lacks.
    pub fn reply(&mut self, expr: &Expr) -> Result<Reply> {
        let mut names = Vec::new();
        expr.walk(&mut |inner| match &inner.form {
            Form::Variable(name) if !names.contains(name) => names.push(name.clone()),
            _ => {}
        });
        if names.len() > MAX_VARIABLES {
            return Err(staircase_syntax::Error::too_many_variables().into());
        }
        let extended = with_variables(&self.ring, &names);
        let sheet_ring = std::mem::replace(&mut self.ring, extended);
        let reply = self.object(expr).and_then(|object| {
            let factors = self.factors(expr)?;
            Ok(Reply { object, factors })
        });
        self.ring = sheet_ring;
        reply
    }

    fn factors(&mut self, expr: &Expr) -> Result<Vec<Object>> {
        let is_number = |expr: &Expr| matches!(expr.ungrouped().form, Form::Number(_));
        match &expr.ungrouped().form {
            Form::Sum(terms) if terms.len() == 1 => self.factors(&terms[0].1),
            Form::Power(pair) if is_number(&pair[1]) => self.factors(&pair[0]),
            Form::Product(parts) => {
                let mut factors = Vec::new();
                for (divides, part) in parts {
                    if !divides {
                        factors.extend(self.factors(part)?);
                    } else if !self
                        .object(part)?
                        .polynomial(&self.ring)
                        .is_ok_and(|f| f.is_constant())
                    {
                        return Ok(vec![self.object(expr)?]);
                    }
                }
                Ok(factors)
            }
            _ => Ok(vec![self.object(expr)?]),
        }
    }
}
