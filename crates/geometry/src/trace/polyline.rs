//! Joining pieces into paths, and dropping needless points.

use crate::Path;
use alloc::{vec, vec::Vec};

/// These are polylines whose ends may be linked. Piece i has the ends 2i and 2i + 1.
#[derive(Default)]
pub(crate) struct Pieces {
    pieces: Vec<Path>,
    links: Vec<Option<usize>>,
    /// These are the right ends of the last strip, ascending.
    open: Vec<usize>,
    /// Ends at one break are linked if their ordinates differ by no more.
    gap: f64,
}

impl Pieces {
    pub fn new(gap: f64) -> Self {
        Self {
            gap,
            ..Self::default()
        }
    }

    /// Adds a piece and gives its first end.
    pub fn add(&mut self, piece: Path) -> usize {
        self.pieces.push(piece);
        self.links.extend([None, None]);
        self.links.len() - 2
    }

    pub fn link(&mut self, a: usize, b: usize) {
        self.links[a] = Some(b);
        self.links[b] = Some(a);
    }

    /// Adds the next strip's arcs, ascending. Arcs go on across the break if they can, and else
    /// turn back in pairs.
    pub fn add_strip(&mut self, arcs: Vec<Path>) {
        let starts: Vec<usize> = arcs.into_iter().map(|arc| self.add(arc)).collect();
        let ends = core::mem::replace(
            &mut self.open,
            starts.iter().map(|start| start + 1).collect(),
        );
        for &end in &ends {
            for &start in starts.iter() {
                self.link_if_near(end, start);
            }
        }
        for side in [ends, starts] {
            let free: Vec<usize> = side
                .into_iter()
                .filter(|&end| self.links[end].is_none())
                .collect();
            for pair in free.windows(2) {
                self.link_if_near(pair[0], pair[1]);
            }
        }
    }

    fn link_if_near(&mut self, a: usize, b: usize) {
        let ordinate =
            |end: usize| self.pieces[end / 2][end % 2 * (self.pieces[end / 2].len() - 1)][1];
        if self.links[a].is_none()
            && self.links[b].is_none()
            && (ordinate(a) - ordinate(b)).abs() <= self.gap
        {
            self.link(a, b);
        }
    }

    /// Gives the open paths, then the closed ones, which end on their first point.
    pub fn join(mut self) -> Vec<Path> {
        let mut paths = Vec::new();
        for closed in [false, true] {
            for start in 0..self.links.len() {
                let mut path = Vec::new();
                let mut next = Some(start).filter(|_| closed || self.links[start].is_none());
                while let Some(end) = next.filter(|end| !self.pieces[end / 2].is_empty()) {
                    let mut piece = core::mem::take(&mut self.pieces[end / 2]);
                    if end % 2 == 1 {
                        piece.reverse();
                    }
                    path.append(&mut piece);
                    next = self.links[end ^ 1];
                }
                if let Some(&first) = path.first() {
                    if closed {
                        path.push(first);
                    }
                    paths.push(path);
                }
            }
        }
        paths
    }
}

/// Gives the indices that Douglas and Peucker's rule keeps, the two ends among them.
pub(super) fn simplify(path: &[[f64; 2]], tolerance: f64) -> Vec<usize> {
    let mut kept = vec![0];
    let mut pending = vec![path.len() - 1];
    let mut from = 0;
    while let Some(&to) = pending.last() {
        let mut farthest = (tolerance * tolerance, None);
        for i in from + 1..to {
            let distance = distance_squared(path[i], path[from], path[to]);
            if distance > farthest.0 {
                farthest = (distance, Some(i));
            }
        }
        if let Some(i) = farthest.1 {
            pending.push(i);
        } else {
            kept.extend(pending.pop());
            from = to;
        }
    }
    kept
}

/// Gives the square of the distance from a point to the segment between a and b.
pub(crate) fn distance_squared(point: [f64; 2], a: [f64; 2], b: [f64; 2]) -> f64 {
    let x = point[0] - a[0];
    let y = point[1] - a[1];
    let dx = b[0] - a[0];
    let dy = b[1] - a[1];
    let along = ((x * dx + y * dy) / (dx * dx + dy * dy + f64::MIN_POSITIVE)).clamp(0.0, 1.0);
    let (x, y) = (x - along * dx, y - along * dy);
    x * x + y * y
}
