//! Taking a student through an algorithm, one question at a time.

use super::log::{BACK, HINT, Log, RESTART, SHOW};
use super::reading;
use crate::error::{Error, Result};
use crate::eval::World;
use crate::limits::MAX_MOVES;
use crate::show::{Prose, Show, counted};
use crate::wire::{self, AttemptReply, AttemptRequest, Board, Feedback, FeedbackKind, Progress};
use staircase_algebra::{Polynomial, Ring};

/// This is an algorithm in progress, which goes on from whichever right move is made.
pub trait Run {
    fn ring(&self) -> &Ring;
    /// Gives the polynomials that the card calls f1, f2 and so on.
    fn list(&self) -> &[Polynomial];
    /// Counts the steps that were watched before the student took over.
    fn watched(&self) -> usize;
    /// There is no question once the run is finished.
    fn question(&self) -> Result<Option<Question>>;
    /// Judges a move that the question allows, and makes it unless it is wrong.
    fn play(&mut self, made: &Move) -> Result<Verdict>;
    fn board(&self) -> Result<Board>;
    fn conclusion(&self) -> Result<Prose>;
}

pub struct Question {
    pub prompt: Prose,
    /// These are the polynomials that it is about.
    pub about: Vec<Prose>,
    /// Each has its label and its move.
    pub choices: Vec<(Prose, String)>,
    pub hint: Prose,
    /// This move is right. A polynomial may be typed just where it is one.
    pub answer: Move,
}

pub enum Move {
    Chosen(String),
    Typed(Polynomial),
    /// This was typed and accepted before, perhaps by an earlier release.
    Stored(Polynomial),
}

pub enum Verdict {
    Right(Prose),
    /// The run goes on with a constant multiple of what was asked for.
    Multiple(Prose),
    Wrong(Prose),
}

type Start<'a> = &'a dyn Fn() -> Result<Box<dyn Run>>;

pub fn attempt(start: Start, world: World, request: &AttemptRequest) -> Result<AttemptReply> {
    let mut stored = request.moves.clone();
    let is_move = |play: &&str| ![HINT, BACK, RESTART].contains(play);
    let new_move = request.play.as_deref().filter(is_move);
    if new_move.is_none() {
        stored.extend(request.play.clone());
    }
    let mut run = start()?;
    if !replay(&mut *run, &Log::of(&stored), world)? {
        // The moves belong to another problem.
        stored.clear();
        run = start()?;
    }
    if let Some(typed) = &request.preview {
        let expr = reading::read(typed, run.ring(), &reading::names(run.list()), world)?;
        return Ok(AttemptReply::Preview {
            latex: reading::typeset(&expr),
        });
    }
    let mut feedback = None;
    if let Some(text) = new_move {
        let (entry, judged) = play(&mut *run, text, Move::Typed, world)?;
        stored.extend(Some(entry).filter(|_| judged.kind != FeedbackKind::Wrong));
        feedback = Some(judged);
    }
    if stored.len() > MAX_MOVES {
        return Err(Error::limit(format!(
            "An attempt has at most {MAX_MOVES} moves."
        )));
    }
    Ok(AttemptReply::Practice(Box::new(described(
        &*run, stored, feedback,
    )?)))
}

/// Makes stored moves again, and tells whether they are all right.
fn replay(run: &mut dyn Run, log: &Log, world: World) -> Result<bool> {
    for text in &log.moves {
        match play(run, text, Move::Stored, world) {
            Ok((_, judged)) if judged.kind != FeedbackKind::Wrong => {}
            Err(error) if error.out_of_time => return Err(error),
            _ => return Ok(false),
        }
    }
    Ok(true)
}

/// Judges a move, and gives it back as it is to be stored.
fn play(
    run: &mut dyn Run,
    text: &str,
    typed: fn(Polynomial) -> Move,
    world: World,
) -> Result<(String, Feedback)> {
    let not_offered = || Error::mismatch("That move is not on offer.");
    let question = run.question()?.ok_or_else(not_offered)?;
    let mut entry = text.to_string();
    let made = if text == SHOW {
        question.answer
    } else if question.choices.iter().any(|(_, reply)| reply == text) {
        Move::Chosen(entry.clone())
    } else if matches!(question.answer, Move::Typed(_)) {
        let f = reading::polynomial(text, run.ring(), run.list(), world)?;
        entry = f.text();
        typed(f)
    } else {
        return Err(not_offered());
    };
    let (kind, remark) = match run.play(&made)? {
        Verdict::Right(remark) if text == SHOW => (FeedbackKind::Told, remark),
        Verdict::Right(remark) => (FeedbackKind::Right, remark),
        Verdict::Multiple(remark) => (FeedbackKind::Multiple, remark),
        Verdict::Wrong(remark) => (FeedbackKind::Wrong, remark),
    };
    Ok((
        entry,
        Feedback {
            kind,
            text: remark.marked,
        },
    ))
}

fn described(
    run: &dyn Run,
    stored: Vec<String>,
    feedback: Option<Feedback>,
) -> Result<wire::Practice> {
    let log = Log::of(&stored);
    let question = run.question()?;
    let is_finished = question.is_none();
    Ok(wire::Practice {
        made: log.moves.len(),
        board: run.board()?,
        question: question.map(|question| prompt(question, log.has_hint)),
        conclusion: is_finished
            .then(|| run.conclusion())
            .transpose()?
            .map(|text| text.marked),
        summary: summary(&log, run.watched()),
        feedback,
        progress: Progress {
            is_solved: is_finished && log.shown == 0,
            moves: stored,
        },
    })
}

fn prompt(question: Question, has_hint: bool) -> wire::Prompt {
    let choice = |(label, reply): (Prose, String)| wire::Choice {
        label: label.marked,
        name: label.text,
        reply,
    };
    wire::Prompt {
        text: question.prompt.marked,
        about: question
            .about
            .into_iter()
            .map(|line| line.tex.source)
            .collect(),
        is_typed: matches!(question.answer, Move::Typed(_)),
        choices: question.choices.into_iter().map(choice).collect(),
        hint: has_hint.then_some(question.hint.marked),
    }
}

fn summary(log: &Log, watched: usize) -> String {
    let help = format!(
        "Help taken: {} and {}.",
        counted(log.hints, "hint"),
        counted(log.shown, "shown answer")
    );
    match watched {
        0 => help,
        _ => format!(
            "{help} The work was taken over after {}.",
            counted(watched, "step")
        ),
    }
}
