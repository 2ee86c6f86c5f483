//! Buchberger's algorithm by hand: pick any pair, form its S-polynomial, give any of its
//! remainders.

use super::division::DivisionRun;
use super::run::{Move, Question, Run, Verdict};
use super::words::mistake;
use crate::error::Result;

use crate::show::runs::PairRecord;
use crate::show::{
    Part, Prose, Show, Written, equation, latex, named, named_lead, pair_name, prose, symbol, tex,
};
use crate::wire::Board;
use staircase_algebra::internal::FieldInternals;
use staircase_algebra::internal::judge::answers::failing_pair;
use staircase_algebra::internal::judge::moves::{self, Mistake};
use staircase_algebra::internal::judge::{divisible_term, leads_into, ratio};
use staircase_algebra::textbook::{
    Buchberger, Outcome, PairStep, SPolynomial, Variant, minimize, s_polynomial,
};
use staircase_algebra::{Ideal, Monomial, Polynomial, Ring, remainder};

/// This move claims that the list is a Gröbner basis. The other choices are places among the
/// pairs that wait, from 0.
const STOP: &str = "stop!";
/// This move skips a pair by a criterion.
const SKIP: &str = "skip!";
/// This move starts to work a remainder as a long division.
const DIVIDE: &str = "divide!";
const MOST_PAIRS_OFFERED: usize = 45;

type Pair = [usize; 2];

pub struct BuchbergerRun {
    ring: Ring,
    given: usize,
    basis: Vec<Polynomial>,
    steps: Vec<PairStep>,
    watched: usize,
    asked: Asked,
}

/// A dividend is the S-polynomial of its pair, or the student's multiple of it.
enum Asked {
    Pair,
    SPolynomial(Pair),
    Remainder {
        pair: Pair,
        dividend: Polynomial,
    },
    Division {
        pair: Pair,
        dividend: Polynomial,
        run: DivisionRun,
    },
    /// The student has rightly claimed that the list is a Gröbner basis.
    Nothing,
}

impl BuchbergerRun {
    /// Starts after so many steps of the book's run or, if that would leave none, at its start.
    pub fn from_step(ideal: &Ideal, variant: Variant, step: usize) -> Result<Self> {
        let mut textbook = Buchberger::new(ideal.generators(), variant);
        let given = textbook.basis().len();
        let steps = textbook
            .by_ref()
            .take(step)
            .collect::<staircase_algebra::Result<_>>()?;
        let basis = textbook.basis().to_vec();
        if step > 0 && textbook.step()?.is_none() {
            return Self::from_step(ideal, variant, 0);
        }
        Ok(Self {
            ring: ideal.ring().clone(),
            given,
            basis,
            steps,
            watched: step,
            asked: Asked::Pair,
        })
    }

    fn is_done(&self, i: usize, j: usize) -> bool {
        self.steps
            .iter()
            .any(|step| step.pair == [i.min(j), i.max(j)])
    }

    /// Lists the first of the pairs that wait, in the book's order.
    fn waiting(&self) -> Vec<Pair> {
        let all = (0..self.basis.len()).flat_map(|j| (0..j).map(move |i| [i, j]));
        all.filter(|&[i, j]| !self.is_done(i, j))
            .take(MOST_PAIRS_OFFERED)
            .collect()
    }

    fn is_finished(&self) -> bool {
        matches!(self.asked, Asked::Nothing) || self.waiting().is_empty()
    }

    fn s_polynomial(&self, [i, j]: Pair) -> Result<SPolynomial> {
        Ok(s_polynomial(&self.basis[i], &self.basis[j])?)
    }

    fn leading_monomial(&self, place: usize) -> Result<&Monomial> {
        Ok(&self.basis[place].leading()?.monomial)
    }

    fn lcm(&self, [i, j]: Pair) -> Result<Monomial> {
        Ok(self.leading_monomial(i)?.lcm(self.leading_monomial(j)?)?)
    }

    /// Writes `S(f1, f2) = y f1 - x f2`.
    fn formula(&self, pair: Pair) -> Result<Written> {
        let mut formula = pair_name('f', pair);
        formula.tex += " = ";
        let [a, b] = self.s_polynomial(pair)?.multipliers;
        for (at, multiplier) in [a, b.neg()].into_iter().enumerate() {
            let is_negative = multiplier
                .field()
                .is_written_negative(&multiplier.leading()?.coefficient);
            let size = if is_negative {
                multiplier.neg()
            } else {
                multiplier
            };
            formula.tex += latex::sign(at, is_negative);
            if !size.is_one() {
                formula.tex += tex!("{}\\,", latex::factor(&size));
            }
            formula.tex += format!("f_{{{}}}", pair[at] + 1);
        }
        Ok(formula)
    }

    fn close(
        &mut self,
        pair: Pair,
        outcome: Outcome,
        reduction: Option<(SPolynomial, Polynomial)>,
    ) -> Result<()> {
        let lcm = self.lcm(pair)?;
        self.steps.push(PairStep {
            pair,
            lcm,
            outcome,
            reduction,
            divisors: self.basis.len(),
            pass: 1,
        });
        self.asked = Asked::Pair;
        Ok(())
    }

    fn ask_pair(&self) -> Question {
        let choice = |(at, pair): (usize, Pair)| {
            let [i, j] = pair.map(|place| place + 1);
            let label = Written {
                text: format!("f{i}, f{j}"),
                tex: format!("f_{{{i}}}, f_{{{j}}}").into(),
            };
            (label.as_prose(), at.to_string())
        };
        let mut choices: Vec<_> = self.waiting().into_iter().enumerate().map(choice).collect();
        choices.push(("None: this is a Gröbner basis".into(), STOP.into()));
        Question {
            prompt: "Which pair will you take next?".into(),
            about: Vec::new(),
            choices,
            hint: "Any of them will do. A pair whose leading monomials have a small lcm is usually the least work.".into(),
            answer: Move::Chosen("0".into()),
        }
    }

    fn stop(&mut self) -> Result<Verdict> {
        if failing_pair(&self.basis)?.is_some() {
            return Ok(Verdict::Wrong(
                "That is stopping early: some S-polynomial still has a remainder other than 0."
                    .into(),
            ));
        }
        self.asked = Asked::Nothing;
        Ok(Verdict::Right(
            "The pairs that are left all reduce to zero.".into(),
        ))
    }

    fn ask_s_polynomial(&self, pair: Pair) -> Result<Question> {
        Ok(Question {
            prompt: prose("What is {}?", &[&pair_name('f', pair)]),
            about: pair
                .map(|place| named('f', place, &self.basis[place]))
                .into(),
            choices: vec![("Skip it, by a criterion".into(), SKIP.into())],
            hint: prose(
                "The lcm of the leading monomials is {}. Multiply each polynomial so that it leads with that, and subtract: {}.",
                &[&self.ring.monomial(self.lcm(pair)?), &self.formula(pair)?],
            ),
            answer: Move::Typed(self.s_polynomial(pair)?.value),
        })
    }

    fn judge_s_polynomial(&mut self, pair: Pair, given: &Polynomial) -> Result<Verdict> {
        let name = pair_name('f', pair);
        let right = self.s_polynomial(pair)?.value;
        let verdict = match moves::s_pair(given, &self.basis[pair[0]], &self.basis[pair[1]])? {
            None if given.is_zero() => {
                return self.record(pair, given, given, given).map(Verdict::Right);
            }
            None => Verdict::Right(prose("{}.", &[&equation(self.formula(pair)?, &right)])),
            Some(Mistake::Multiple(c)) => Verdict::Multiple(prose(
                "Yours is {} times {}. A constant multiple serves as well, so carry on with yours.",
                &[&self.ring.constant(c), &equation(name, &right)],
            )),
            Some(made) => {
                return Ok(Verdict::Wrong(mistake(
                    made,
                    given,
                    &name.as_prose(),
                    &self.basis,
                )));
            }
        };
        self.asked = Asked::Remainder {
            pair,
            dividend: given.clone(),
        };
        Ok(verdict)
    }

    fn skip(&mut self, pair @ [i, j]: Pair) -> Result<Verdict> {
        if self
            .leading_monomial(i)?
            .is_coprime(self.leading_monomial(j)?)
        {
            self.close(pair, Outcome::Coprime, None)?;
            return Ok(Verdict::Right(
                "The leading monomials are coprime, so the pair reduces to zero.".into(),
            ));
        }
        let lcm = self.lcm(pair)?;
        let links = |&k: &usize| {
            leads_into(&self.basis[k], &lcm) && self.is_done(i, k) && self.is_done(j, k)
        };
        let third = (0..self.basis.len()).find(links);
        let lcm = self.ring.monomial(lcm);
        let Some(third) = third else {
            return Ok(Verdict::Wrong(prose(
                "No criterion applies. The leading monomials share a variable, and no third one that divides {} has been paired with both.",
                &[&lcm],
            )));
        };
        self.close(pair, Outcome::Chain(third), None)?;
        let lead = named_lead('f', third, &self.basis);
        Ok(Verdict::Right(prose(
            "{} divides {}, and its pairs with both are done.",
            &[&lead, &lcm],
        )))
    }

    fn ask_remainder(&self, dividend: &Polynomial) -> Result<Question> {
        let hint = match divisible_term(dividend, &self.basis) {
            Some(found) => prose(
                "Start with {}, which {} divides.",
                &[&found.term, &named_lead('f', found.by, &self.basis)],
            ),
            None => "Look for a term that one of the leading terms divides. What if there is none?"
                .into(),
        };
        let listed = self.basis.iter().enumerate();
        Ok(Question {
            prompt: prose(
                "What is the remainder of {} on division by the list?",
                &[dividend],
            ),
            about: listed.map(|(place, f)| named('f', place, f)).collect(),
            choices: vec![("Work it as a long division".into(), DIVIDE.into())],
            hint,
            answer: Move::Typed(remainder(dividend, &self.basis)?),
        })
    }

    fn judge_remainder(
        &mut self,
        pair: Pair,
        dividend: &Polynomial,
        given: &Polynomial,
    ) -> Result<Verdict> {
        Ok(match moves::any_remainder(given, dividend, &self.basis)? {
            None => Verdict::Right(self.record(pair, dividend, given, given)?),
            Some(Mistake::Multiple(c)) => {
                let right = remainder(dividend, &self.basis)?;
                let sequel = self.record(pair, dividend, &right, given)?;
                Verdict::Multiple(prose(
                    "Yours is {} times the remainder, which is {}. A constant multiple serves as well, so {}",
                    &[&self.ring.constant(c), &right, &sequel],
                ))
            }
            Some(made) => {
                Verdict::Wrong(mistake(made, given, &"the remainder".into(), &self.basis))
            }
        })
    }

    /// Closes a pair whose dividend has this remainder. `added` is that or a multiple of it.
    fn record(
        &mut self,
        pair: Pair,
        dividend: &Polynomial,
        left: &Polynomial,
        added: &Polynomial,
    ) -> Result<Prose> {
        let s = self.s_polynomial(pair)?;
        // The run states the remainder of the S-polynomial itself, whatever multiple was divided.
        let scale = ratio(&s.value, dividend)?.unwrap_or(self.ring.field().one());
        let reduction = Some((s, left.scale(&scale)?));
        if added.is_zero() {
            self.close(pair, Outcome::Zero, reduction)?;
            return Ok(prose(
                "{} leaves {}: nothing to add.",
                &[&pair_name('f', pair), added],
            ));
        }
        self.close(pair, Outcome::New(self.basis.len()), reduction)?;
        self.basis.push(added.clone());
        Ok(prose(
            "{} joins the list as {}.",
            &[added, &symbol(&format!("f{}", self.basis.len()))],
        ))
    }

    /// Passes a move to the long division, and closes the pair if that ends.
    fn divide(&mut self, made: &Move) -> Result<Verdict> {
        let Asked::Division {
            pair,
            dividend,
            run,
        } = &mut self.asked
        else {
            unreachable!("a division is in progress")
        };
        let verdict = run.play(made)?;
        let (Verdict::Right(remark), true) = (&verdict, run.is_finished()) else {
            return Ok(verdict);
        };
        let left = run.collected(None)?;
        let pair = *pair;
        let dividend = dividend.clone();
        let sequel = self.record(pair, &dividend, &left, &left)?;
        Ok(Verdict::Right(prose(
            "{} The division is done, and {}",
            &[remark, &sequel],
        )))
    }
}

impl Run for BuchbergerRun {
    fn ring(&self) -> &Ring {
        &self.ring
    }

    fn list(&self) -> &[Polynomial] {
        &self.basis
    }

    fn watched(&self) -> usize {
        self.watched
    }

    fn question(&self) -> Result<Option<Question>> {
        match &self.asked {
            Asked::SPolynomial(pair) => self.ask_s_polynomial(*pair).map(Some),
            Asked::Remainder { dividend, .. } => self.ask_remainder(dividend).map(Some),
            Asked::Division { run, .. } => run.question(),
            Asked::Pair | Asked::Nothing => Ok((!self.is_finished()).then(|| self.ask_pair())),
        }
    }

    fn play(&mut self, made: &Move) -> Result<Verdict> {
        match (&self.asked, made) {
            (Asked::Division { .. }, _) => self.divide(made),
            (&Asked::SPolynomial(pair), Move::Chosen(_)) => self.skip(pair),
            (&Asked::SPolynomial(pair), Move::Typed(f) | Move::Stored(f)) => {
                self.judge_s_polynomial(pair, f)
            }
            (Asked::Remainder { pair, dividend }, Move::Typed(f) | Move::Stored(f)) => {
                self.judge_remainder(*pair, &dividend.clone(), f)
            }
            (Asked::Remainder { pair, dividend }, Move::Chosen(_)) => {
                let run = DivisionRun::from_step(dividend, &self.basis, 0)?;
                self.asked = Asked::Division {
                    pair: *pair,
                    dividend: dividend.clone(),
                    run,
                };
                Ok(Verdict::Right(Prose::default()))
            }
            (_, Move::Chosen(choice)) if choice != STOP => {
                let at = choice.parse::<usize>().unwrap_or_default();
                self.asked = Asked::SPolynomial(self.waiting()[at]);
                Ok(Verdict::Right(Prose::default()))
            }
            _ => self.stop(),
        }
    }

    fn board(&self) -> Result<Board> {
        let mut record = PairRecord::new(&self.ring, Variant::Plain);
        self.steps.iter().try_for_each(|step| record.push(step))?;
        // The reduced basis is kept back until the end.
        let minimal = minimize(if self.is_finished() { &self.basis } else { &[] })?;
        let (pair, board) = match &self.asked {
            Asked::Division { pair, run, .. } => (Some(pair), run.board()?),
            Asked::SPolynomial(pair) | Asked::Remainder { pair, .. } => {
                (Some(pair), Board::default())
            }
            Asked::Pair | Asked::Nothing => (None, Board::default()),
        };
        Ok(Board {
            buchberger: Some(record.finish(self.given, &self.basis, &minimal)?),
            pair: pair.map(|pair| pair.map(|place| place + 1)),
            ..board
        })
    }

    fn conclusion(&self) -> Result<Prose> {
        let reduced = minimize(&self.basis)?.reduced;
        let set = Written {
            text: reduced.text(),
            tex: tex!("\\{{{}\\}}", latex::joined(&reduced)),
        };
        Ok(prose(
            "Done: your list is a Gröbner basis. Every route leads to the same reduced basis, {}.",
            &[&set],
        ))
    }
}
