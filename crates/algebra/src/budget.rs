//! Time limits, progress reports, and the count of steps that were only probable.

use crate::{Caveats, Error, Result};
use alloc::{boxed::Box, rc::Rc, string::String};
use core::cell::Cell;

/// The clock is read after this much work. A unit of work is about one operation on a word.
const WORK_BETWEEN_LOOKS: usize = 20_000;
/// Progress is reported at most this often.
const MS_BETWEEN_REPORTS: f64 = 100.0;
/// Work that starts with this share of the time allowed counts as having had all of it, since
/// clocks are unsteady.
const NEARLY_ALL: f64 = 0.9;

/// This is a clock for a [`Budget`] to read, which can also receive reports of progress.
pub trait Monitor {
    /// Returns the milliseconds since any fixed moment.
    fn now_ms(&self) -> f64;
    /// Hears what a long computation is doing, at most ten times a second.
    fn report(&self, _progress: &str) {}
}

/// The time a computation may take. Clones share one deadline.
#[derive(Clone)]
pub struct Budget(Rc<State>);

struct State {
    monitor: Box<dyn Monitor>,
    /// [`Budget::start`] allowed this many seconds.
    seconds: Cell<f64>,
    deadline_ms: Cell<f64>,
    reported_ms: Cell<f64>,
    /// This much work was done since the last look at the clock.
    work: Cell<usize>,
    /// This much work was done before that look.
    spent: Cell<u64>,
    /// Work stops when `spent` passes this.
    allowed: Cell<u64>,
    /// This many steps were probable and not proved.
    unproved: Cell<usize>,
    /// This is set while `unproved` counts for one piece of work, and not for everything done so
    /// far.
    is_scoped: Cell<bool>,
    /// This is set if some work has met a deadline that more time would have moved.
    cut_short: Cell<bool>,
}

struct StoppedClock;

impl Monitor for StoppedClock {
    fn now_ms(&self) -> f64 {
        0.0
    }
}

impl Budget {
    /// Makes a budget on the given clock. It has no deadline until [`Budget::start`].
    pub fn new(monitor: impl Monitor + 'static) -> Self {
        Self(Rc::new(State {
            monitor: Box::new(monitor),
            deadline_ms: Cell::new(f64::INFINITY),
            reported_ms: Cell::new(0.0),
            work: Cell::new(0),
            spent: Cell::new(0),
            allowed: Cell::new(u64::MAX),
            unproved: Cell::new(0),
            is_scoped: Cell::new(false),
            cut_short: Cell::new(false),
            seconds: Cell::new(f64::INFINITY),
        }))
    }

    /// Makes a budget that never runs out, and needs no clock.
    pub fn unlimited() -> Self {
        Self::new(StoppedClock)
    }

    /// Allows `seconds` from now.
    pub fn start(&self, seconds: f64) {
        let now = self.0.monitor.now_ms();
        self.0.deadline_ms.set(now + seconds * 1000.0);
        self.0.seconds.set(seconds);
        self.0.reported_ms.set(now);
        self.0.work.set(0);
    }

    /// Returns the seconds until the deadline.
    pub fn seconds_left(&self) -> f64 {
        (self.0.deadline_ms.get() - self.0.monitor.now_ms()) / 1000.0
    }

    /// Accounts for about `work` word operations, and fails once the deadline has passed.
    ///
    /// The numbers passed here throughout the crate are rough estimates of cost. They decide when
    /// the clock is read and which method gets a turn, and never whether an answer is right.
    #[inline]
    pub fn spend(&self, work: usize) -> Result<()> {
        let total = self.0.work.get().saturating_add(work);
        self.0.work.set(total);
        if total < WORK_BETWEEN_LOOKS {
            Ok(())
        } else {
            self.check()
        }
    }

    /// Fails if the deadline has passed.
    pub fn check(&self) -> Result<()> {
        self.0.spent.set(self.spent());
        self.0.work.set(0);
        if self.spent() > self.0.allowed.get() {
            return Err(Error::Time);
        }
        if self.0.monitor.now_ms() > self.0.deadline_ms.get() {
            self.mark_cut_short();
            return Err(Error::Time);
        }
        Ok(())
    }

    /// Returns all the work accounted for so far.
    pub fn spent(&self) -> u64 {
        self.0.spent.get().saturating_add(self.0.work.get() as u64)
    }

    /// Gives `work` about so many word operations, and returns `None` if that was not enough.
    /// Unlike a share of the time, this comes out the same on every machine.
    pub fn within<T>(
        &self,
        operations: u64,
        work: impl FnOnce() -> Result<T>,
    ) -> Result<Option<T>> {
        // Counting starts afresh here, so that where the work stops does not depend on earlier work.
        self.check()?;
        let allowed = self.0.allowed.get();
        let own_limit = self.spent().saturating_add(operations);
        self.0.allowed.set(allowed.min(own_limit));
        let outcome = work();
        self.0.allowed.set(allowed);
        match outcome {
            Err(Error::Time) => self.check().map(|()| None),
            other => other.map(Some),
        }
    }

    /// Tells the monitor what is going on, unless it has just been told.
    pub fn progress(&self, describe: impl FnOnce() -> String) {
        let now = self.0.monitor.now_ms();
        if now - self.0.reported_ms.get() >= MS_BETWEEN_REPORTS {
            self.0.reported_ms.set(now);
            self.0.monitor.report(&describe());
        }
    }

    /// Gives `work` at most `share` (0 to 1) of the time left, and returns `None` if that was not
    /// enough.
    pub fn attempt<T>(&self, share: f64, work: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        let now = self.0.monitor.now_ms();
        let deadline = self.0.deadline_ms.get();
        self.0.deadline_ms.set(now + (deadline - now) * share);
        let outcome = work();
        self.0.deadline_ms.set(deadline);
        match outcome {
            Err(Error::Time) => self.check().map(|()| None),
            other => other.map(Some),
        }
    }

    /// Gives `work` at most `seconds`, and tells whether it succeeded. It leaves no mark of being
    /// unproved.
    pub(crate) fn aside(&self, seconds: f64, work: &mut dyn FnMut() -> Result<()>) -> bool {
        let deadline = self.0.deadline_ms.get();
        let own_deadline = self.0.monitor.now_ms() + seconds * 1000.0;
        let was_cut_short = self.0.cut_short.get();
        self.0.deadline_ms.set(deadline.min(own_deadline));
        let succeeded = self.unmarked(work).is_ok();
        self.0.deadline_ms.set(deadline);
        // Work that had all of its own seconds would get no further with a later deadline.
        if own_deadline <= deadline {
            self.0.cut_short.set(was_cut_short);
        }
        succeeded
    }

    /// Does work, and hands back its guesses and whether it was cut short. The guesses leave no
    /// mark.
    pub(crate) fn record<T>(&self, work: impl FnOnce() -> T) -> (T, Caveats) {
        let allowed = self.0.seconds.get();
        let left = self.seconds_left();
        let seconds_had = if left >= NEARLY_ALL * allowed {
            allowed
        } else {
            left
        };
        let was_cut_short = self.0.cut_short.take();
        let (result, guesses) = self.unmarked(|| (work(), self.0.unproved.get()));
        let is_cut_short = self.0.cut_short.get();
        self.0.cut_short.set(was_cut_short || is_cut_short);
        let caveats = Caveats {
            guesses,
            cut_short: is_cut_short.then_some(seconds_had),
            ..Caveats::default()
        };
        (result, caveats)
    }

    pub(crate) fn mark_cut_short(&self) {
        self.0.cut_short.set(true);
    }

    /// Does work that neither sees nor leaves a mark of being unproved.
    pub(crate) fn unmarked<T>(&self, work: impl FnOnce() -> T) -> T {
        let unproved = self.0.unproved.take();
        let was_scoped = self.0.is_scoped.replace(true);
        let result = work();
        self.0.is_scoped.set(was_scoped);
        self.0.unproved.set(unproved);
        result
    }

    /// Does work, and tells whether it made a guess. Its marks stay.
    pub(crate) fn watch<T>(&self, work: impl FnOnce() -> T) -> (T, bool) {
        // Proofs are skipped after a guess, so a new piece of work must not see those of earlier
        // ones.
        let was_scoped = self.0.is_scoped.replace(true);
        let hidden = if was_scoped {
            0
        } else {
            self.0.unproved.take()
        };
        let before = self.0.unproved.get();
        let result = work();
        let after = self.0.unproved.get();
        self.0.is_scoped.set(was_scoped);
        self.0.unproved.set(after.saturating_add(hidden));
        (result, after > before || after == usize::MAX)
    }

    /// Does short work that must not fail, whether or not the deadline has passed.
    pub(crate) fn untimed<T>(&self, work: impl FnOnce() -> T) -> T {
        let deadline = self.0.deadline_ms.replace(f64::INFINITY);
        let allowed = self.0.allowed.replace(u64::MAX);
        let result = work();
        self.0.allowed.set(allowed);
        self.0.deadline_ms.set(deadline);
        result
    }

    /// Records that a step was accepted as overwhelmingly probable, without proof.
    pub(crate) fn mark_unproved(&self) {
        self.add_guesses(1);
    }

    /// Records that the work in progress rests on so many more probable steps.
    pub(crate) fn add_guesses(&self, count: usize) {
        self.0.unproved.update(|known| known.saturating_add(count));
    }

    /// Records that one of the probable steps on which the work rests has now been proved.
    pub(crate) fn settle_guess(&self) {
        self.0.unproved.set(self.0.unproved.get().saturating_sub(1));
    }

    pub(crate) fn has_guessed(&self) -> bool {
        self.0.unproved.get() > 0
    }

    /// Tells whether any step since the last call was probable and not proved.
    /// [`Ideal::is_proved`](crate::Ideal::is_proved) tells the same of one result.
    pub fn take_unproved(&self) -> bool {
        self.0.unproved.take() > 0
    }
}

impl core::fmt::Debug for Budget {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.write_str("Budget")
    }
}
