//! The moves of an attempt, as links and saved sheets store them. See `docs/formats.md`.

/// This asks for the hint.
pub const HINT: &str = "hint!";
/// This has the right move shown and made.
pub const SHOW: &str = "show!";
/// This takes the last move back.
pub const BACK: &str = "back!";
/// This takes all the moves back.
pub const RESTART: &str = "restart!";

/// This is what a list of moves comes to. Help that was taken stays counted after its move is taken
/// back, since the student has seen it.
#[derive(Default)]
pub struct Log<'a> {
    /// These moves stand.
    pub moves: Vec<&'a str>,
    pub hints: usize,
    pub shown: usize,
    /// The hint for the present question has been asked for.
    pub has_hint: bool,
}

impl<'a> Log<'a> {
    pub fn of(stored: &'a [String]) -> Self {
        let mut log = Self::default();
        for entry in stored {
            match entry.as_str() {
                HINT => log.hints += usize::from(!log.has_hint),
                BACK => drop(log.moves.pop()),
                RESTART => log.moves.clear(),
                made => log.moves.push(made),
            }
            log.shown += usize::from(entry == SHOW);
            log.has_hint = entry == HINT;
        }
        log
    }
}
