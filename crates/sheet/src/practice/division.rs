//! Division by hand: name the leading term, pick any divisor that will do, give the quotient term.

use super::run::{Move, Question, Run, Verdict};
use super::words::{mistake, order_rule};
use crate::error::Result;

use crate::show::runs::DivisionRecord;
use crate::show::{
    Part, Prose, Written, latex, named, named_lead, order_name, prose, shuffled, symbol,
};
use crate::wire::Board;
use staircase_algebra::internal::judge::moves::{self, Mistake};
use staircase_algebra::internal::judge::{divisible_term, leading_term, quotient_term};
use staircase_algebra::textbook::{Division, DivisionStep};
use staircase_algebra::{Polynomial, Ring, remainder};

/// This move puts all that is left in the remainder.
const STOP: &str = "stop!";
/// This choice takes no divisor. The others are their numbers.
const NO_DIVISOR: &str = "0";

pub struct DivisionRun {
    dividend: Polynomial,
    divisors: Vec<Polynomial>,
    steps: Vec<DivisionStep>,
    watched: usize,
    /// This is what is still to be divided.
    p: Polynomial,
    asked: Asked,
}

#[derive(Clone, Copy)]
enum Asked {
    LeadingTerm,
    Divisor,
    /// The divisor in this place has been chosen.
    QuotientTerm(usize),
}

impl DivisionRun {
    /// Starts after so many steps of the book's run or, if that would leave none, at its start.
    pub fn from_step(dividend: &Polynomial, divisors: &[Polynomial], step: usize) -> Result<Self> {
        let mut run = Self {
            dividend: dividend.clone(),
            divisors: divisors.to_vec(),
            steps: Vec::new(),
            watched: step,
            p: dividend.clone(),
            asked: Asked::LeadingTerm,
        };
        for step in Division::new(dividend, divisors)?.take(step) {
            run.take(step?)?;
        }
        if step > 0 && run.is_finished() {
            return Self::from_step(dividend, divisors, 0);
        }
        Ok(run)
    }

    pub fn is_finished(&self) -> bool {
        self.p.is_zero()
    }

    /// Adds up the terms of one quotient or, for no divisor, of the remainder.
    pub fn collected(&self, divisor: Option<usize>) -> Result<Polynomial> {
        let mut steps = self.steps.iter().filter(|step| step.divisor == divisor);
        Ok(steps.try_fold(self.ring().zero(), |sum, step| sum.add(&step.term))?)
    }

    fn take(&mut self, step: DivisionStep) -> Result<()> {
        self.p = self.p.sub(&step.subtracted)?;
        self.steps.push(step);
        self.asked = Asked::LeadingTerm;
        Ok(())
    }

    fn first_divisor(&self) -> Option<usize> {
        divisible_term(&leading_term(&self.p), &self.divisors).map(|found| found.by)
    }

    fn lead_of(&self, divisor: usize) -> Prose {
        named_lead('f', divisor, &self.divisors)
    }

    fn wrong(&self, made: Mistake, given: &Polynomial, wanted: &str) -> Verdict {
        Verdict::Wrong(mistake(made, given, &wanted.into(), &self.divisors))
    }

    fn ask_leading_term(&self) -> Question {
        let what = if self.steps.is_empty() {
            "the dividend"
        } else {
            "what is left"
        };
        Question {
            prompt: prose(
                "What is the leading term of {}, in {}?",
                &[&what, &order_name(self.ring())],
            ),
            about: vec![shuffled(&self.p).as_prose()],
            choices: vec![("Stop: the rest is remainder".into(), STOP.into())],
            hint: order_rule(self.ring()),
            answer: Move::Typed(leading_term(&self.p)),
        }
    }

    fn judge_leading_term(&mut self, given: &Polynomial) -> Result<Verdict> {
        if let Some(made) = moves::leading(given, &self.p)? {
            return Ok(self.wrong(made, given, "the leading term"));
        }
        self.asked = Asked::Divisor;
        Ok(Verdict::Right(prose("The leading term is {}.", &[given])))
    }

    fn stop(&mut self) -> Result<Verdict> {
        if let Some(divisible) = divisible_term(&self.p, &self.divisors) {
            return Ok(self.wrong(Mistake::StoppedEarly(divisible), &self.p, "the remainder"));
        }
        while !self.is_finished() {
            self.move_to_remainder()?;
        }
        Ok(Verdict::Right(
            "No leading term divides any of the rest.".into(),
        ))
    }

    fn move_to_remainder(&mut self) -> Result<()> {
        let term = leading_term(&self.p);
        self.take(DivisionStep {
            divisor: None,
            subtracted: term.clone(),
            term,
        })
    }

    fn ask_divisor(&self) -> Question {
        let lead = leading_term(&self.p);
        let numbers = 1..=self.divisors.len();
        let mut choices: Vec<_> = numbers
            .map(|n| (symbol(&format!("f{n}")).as_prose(), n.to_string()))
            .collect();
        choices.push(("None: move it to the remainder".into(), NO_DIVISOR.into()));
        let first = self.first_divisor().map(|place| (place + 1).to_string());
        Question {
            prompt: prose("Which divisor will you use on {}?", &[&lead]),
            about: Vec::new(),
            choices,
            hint: prose(
                "A divisor will do if its leading term has no higher power of any variable than {} has.",
                &[&lead],
            ),
            answer: Move::Chosen(first.unwrap_or(NO_DIVISOR.into())),
        }
    }

    fn judge_divisor(&mut self, chosen: Option<usize>) -> Result<Verdict> {
        let lead = leading_term(&self.p);
        Ok(match chosen {
            Some(place) if quotient_term(&lead, &self.divisors[place])?.is_some() => {
                self.asked = Asked::QuotientTerm(place);
                Verdict::Right(prose("{} divides {}.", &[&self.lead_of(place), &lead]))
            }
            Some(place) => Verdict::Wrong(prose(
                "{} does not divide {}.",
                &[&self.lead_of(place), &lead],
            )),
            None if self.first_divisor().is_some() => Verdict::Wrong(prose(
                "Too early: a term moves only when no leading term divides it, and one does divide {}.",
                &[&lead],
            )),
            None => {
                self.move_to_remainder()?;
                Verdict::Right(prose(
                    "No leading term divides {}, so it moves to the remainder.",
                    &[&lead],
                ))
            }
        })
    }

    fn ask_quotient_term(&self, place: usize) -> Result<Question> {
        let lead = leading_term(&self.p);
        let divisor_lead = leading_term(&self.divisors[place]);
        let fraction = Written {
            text: format!("({lead})/({divisor_lead})"),
            tex: latex::fraction(latex::polynomial(&lead), latex::polynomial(&divisor_lead)),
        };
        Ok(Question {
            prompt: prose(
                "What term joins {}?",
                &[&symbol(&format!("q{}", place + 1))],
            ),
            about: vec![
                prose("leading term {}", &[&lead]),
                named('f', place, &self.divisors[place]),
            ],
            choices: Vec::new(),
            hint: prose(
                "Work out {}: divide the coefficients and subtract the exponents.",
                &[&fraction],
            ),
            answer: Move::Typed(lead.divide_exactly(&divisor_lead)?),
        })
    }

    /// Judges `judged`, and then subtracts `term` times the divisor.
    fn judge_quotient_term(
        &mut self,
        place: usize,
        judged: &Polynomial,
        term: &Polynomial,
    ) -> Result<Verdict> {
        let divisor = &self.divisors[place];
        if let Some(made) = moves::quotient(judged, &self.p, divisor)? {
            return Ok(self.wrong(made, judged, "the term of the quotient"));
        }
        let subtracted = term.mul(divisor)?;
        let remark = prose(
            "The term is {}. Subtracting {} cancels the leading term.",
            &[term, &subtracted],
        );
        self.take(DivisionStep {
            divisor: Some(place),
            term: term.clone(),
            subtracted,
        })?;
        Ok(Verdict::Right(remark))
    }
}

impl Run for DivisionRun {
    fn ring(&self) -> &Ring {
        self.dividend.ring()
    }

    fn list(&self) -> &[Polynomial] {
        &self.divisors
    }

    fn watched(&self) -> usize {
        self.watched
    }

    fn question(&self) -> Result<Option<Question>> {
        Ok(Some(match self.asked {
            _ if self.is_finished() => return Ok(None),
            Asked::LeadingTerm => self.ask_leading_term(),
            Asked::Divisor => self.ask_divisor(),
            Asked::QuotientTerm(place) => self.ask_quotient_term(place)?,
        }))
    }

    fn play(&mut self, made: &Move) -> Result<Verdict> {
        match (self.asked, made) {
            (Asked::Divisor, Move::Chosen(number)) => {
                let place = number.parse::<usize>().ok().and_then(|n| n.checked_sub(1));
                self.judge_divisor(place)
            }
            (_, Move::Chosen(_)) => self.stop(),
            (Asked::QuotientTerm(place), Move::Typed(term)) => {
                self.judge_quotient_term(place, term, term)
            }
            // Released links may hold a quotient term with lower terms beside it. Subtracting such
            // a multiple is still sound, so they open as they were.
            (Asked::QuotientTerm(place), Move::Stored(sum)) => {
                self.judge_quotient_term(place, &leading_term(sum), sum)
            }
            (_, Move::Typed(term) | Move::Stored(term)) => self.judge_leading_term(term),
        }
    }

    fn board(&self) -> Result<Board> {
        let mut record = DivisionRecord::new(&self.dividend);
        let mut p = self.dividend.clone();
        for step in &self.steps {
            p = p.sub(&step.subtracted)?;
            record.push(step, &p)?;
        }
        let quotients = (0..self.divisors.len()).map(|place| self.collected(Some(place)));
        let quotients = quotients.collect::<Result<Vec<_>>>()?;
        let mut board = Board {
            division: Some(record.finish(&self.divisors, &quotients, &self.collected(None)?)),
            ..Board::default()
        };
        match self.asked {
            Asked::LeadingTerm if !self.is_finished() => {
                board.shuffled = Some(shuffled(&p).tex.source)
            }
            Asked::QuotientTerm(place) => board.divisor = Some(place + 1),
            _ => {}
        }
        Ok(board)
    }

    fn conclusion(&self) -> Result<Prose> {
        let own = self.collected(None)?;
        let usual = remainder(&self.dividend, &self.divisors)?;
        let mut conclusion = prose("Done: your remainder is {}.", &[&own]);
        if own != usual {
            conclusion.push(&prose(
                " Always taking the first divisor that will do gives {} instead. \
                 Both are right: this list is not a Gröbner basis.",
                &[&usual],
            ));
        }
        Ok(conclusion)
    }
}
