//! A queue of monomials that gives the greatest first.

use super::{Id, Table};
use alloc::vec::Vec;

/// This is a monomial with its [key](Table::key), which settles most comparisons.
#[derive(Clone, Copy)]
struct Entry {
    key: u64,
    monomial: Id,
}

impl Entry {
    #[inline(always)]
    fn exceeds(&self, other: &Self, table: &Table) -> bool {
        if self.key == other.key {
            table.compare(self.monomial, other.monomial).is_gt()
        } else {
            self.key > other.key
        }
    }
}

/// This is a binary heap of distinct monomials of one table.
#[derive(Default)]
pub struct Heap(Vec<Entry>);

impl Heap {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Yields the monomials in no particular order.
    pub fn monomials(&self) -> impl Iterator<Item = Id> {
        self.0.iter().map(|entry| entry.monomial)
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn push(&mut self, monomial: Id, table: &Table) {
        let entry = Entry {
            key: table.key(monomial),
            monomial,
        };
        self.0.push(entry);
        self.raise(self.0.len() - 1, entry, table);
    }

    pub fn pop(&mut self, table: &Table) -> Option<Id> {
        let last = self.0.pop()?;
        let Some(&greatest) = self.0.first() else {
            return Some(last.monomial);
        };
        // The last entry belongs near the bottom, so the gap goes all the way down first.
        let entries = &mut self.0[..];
        let mut gap = 0;
        while 2 * gap + 1 < entries.len() {
            let mut child = 2 * gap + 1;
            if child + 1 < entries.len() {
                child += usize::from(entries[child + 1].exceeds(&entries[child], table));
            }
            entries[gap] = entries[child];
            gap = child;
        }
        self.raise(gap, last, table);
        Some(greatest.monomial)
    }

    /// Puts an entry in the gap at this place, or as far above it as it belongs.
    fn raise(&mut self, mut gap: usize, entry: Entry, table: &Table) {
        let entries = &mut self.0[..];
        while gap > 0 && entry.exceeds(&entries[(gap - 1) / 2], table) {
            entries[gap] = entries[(gap - 1) / 2];
            gap = (gap - 1) / 2;
        }
        entries[gap] = entry;
    }
}
