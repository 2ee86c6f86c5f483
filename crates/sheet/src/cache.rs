//! Results kept from one evaluation to the next, under keys that spell out all that they depend on.
//!
//! Every result is kept with its [`Caveats`], so that using it again is the same as computing it
//! again.

use staircase_algebra::Field;
use staircase_algebra::internal::{Caveats, FieldInternals, Weigh};
use std::{any::Any, cell::RefCell, collections::VecDeque, ops::Deref, rc::Rc};

const MAX_ENTRIES: usize = 2048;
const MAX_BYTES: usize = 32_000_000;
/// The latest result that is larger than this counts as this much, so that the small ones it came
/// from can stay.
const LARGE_BYTES: usize = MAX_BYTES / 2;

/// This is a result, with what must be known to use it again.
pub struct Kept<T: ?Sized> {
    /// This number stands for the result in the keys of the results that use it.
    pub serial: u64,
    /// Whatever uses the result inherits these.
    pub caveats: Caveats,
    value: T,
}

impl<T: ?Sized> Deref for Kept<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

/// This is a [`Kept`] of any type.
trait Stored: Any {
    fn current_bytes(&self) -> usize;
}

impl<T: Weigh + 'static> Stored for Kept<T> {
    fn current_bytes(&self) -> usize {
        self.caveats.bytes + self.value.bytes_gained()
    }
}

/// A cache holds the results of a session. Clones share their entries.
#[derive(Clone, Default)]
pub struct Cache(Rc<RefCell<Entries>>);

#[derive(Default)]
struct Entries {
    /// The least recently used comes first.
    queue: VecDeque<Entry>,
    serials: u64,
    /// These are the fields with parameters that are still in use.
    fields: Vec<Field>,
}

struct Entry {
    hash: u64,
    key: String,
    value: Rc<dyn Stored>,
}

/// Computes the FNV-1a hash.
fn hash(key: &str) -> u64 {
    key.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

impl Entries {
    fn take(&mut self, key: &str) -> Option<Entry> {
        let hash = hash(key);
        let has_key = |entry: &Entry| entry.hash == hash && entry.key == key;
        let position = self.queue.iter().rposition(has_key)?;
        self.queue.remove(position)
    }

    /// Drops the least recently used entries until the rest fit. All are weighed anew, because any
    /// may have grown.
    fn trim(&mut self) {
        let mut total = 0;
        let mut fitting = 0;
        let mut has_large = false;
        for entry in self.queue.iter().rev().take(MAX_ENTRIES) {
            let mut bytes = size_of::<Entry>() + entry.key.capacity() + entry.value.current_bytes();
            if bytes > LARGE_BYTES && !has_large {
                has_large = true;
                bytes = LARGE_BYTES;
            }
            total += bytes;
            if total > MAX_BYTES {
                break;
            }
            fitting += 1;
        }
        self.queue.drain(..self.queue.len() - fitting);
    }
}

impl Cache {
    /// Finds the result under a key, unless it was cut short with less time than `seconds`.
    pub fn get<T: 'static>(&self, key: &str, seconds: f64) -> Option<Rc<Kept<T>>> {
        let mut entries = self.0.borrow_mut();
        let entry = entries.take(key)?;
        let value: Rc<dyn Any> = entry.value.clone();
        entries.queue.push_back(entry);
        let kept = value.downcast::<Kept<T>>().ok()?;
        kept.caveats.suffices_for(seconds).then_some(kept)
    }

    /// Weighs a result and keeps it, in place of any other under its key.
    pub fn keep<T: Weigh + 'static>(
        &self,
        key: String,
        value: T,
        mut caveats: Caveats,
    ) -> Rc<Kept<T>> {
        caveats.bytes = size_of::<Kept<T>>() + value.bytes() + caveats.assumed.bytes();
        let mut entries = self.0.borrow_mut();
        entries.serials += 1;
        let kept = Rc::new(Kept {
            serial: entries.serials,
            caveats,
            value,
        });
        entries.take(&key);
        entries.queue.push_back(Entry {
            hash: hash(&key),
            key,
            value: kept.clone(),
        });
        entries.trim();
        kept
    }

    /// Returns the one copy of a field that all results share, so that what any of them assumes is
    /// recorded there.
    pub fn shared_field(&self, field: Field) -> Field {
        let fields = &mut self.0.borrow_mut().fields;
        fields.retain(Field::is_shared);
        if let Some(known) = fields.iter().find(|&known| *known == field) {
            return known.clone();
        }
        fields.push(field.clone());
        field
    }
}
