//! Results kept from one evaluation to the next, under keys that spell out all that they depend on.

use std::{any::Any, cell::RefCell, collections::VecDeque, rc::Rc};

const MAX_ENTRIES: usize = 2048;
const MAX_BYTES: usize = 32_000_000;

/// Clones share their entries.
#[derive(Clone, Default)]
pub struct Cache(Rc<RefCell<Entries>>);

#[derive(Default)]
struct Entries {
    /// The least recently used first.
    queue: VecDeque<Entry>,
    bytes: usize,
    serials: u64,
}

struct Entry {
    hash: u64,
    key: String,
    bytes: usize,
    value: Rc<dyn Any>,
}

/// FNV-1a.
fn hash(key: &str) -> u64 {
    key.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

impl Entries {
    fn take(&mut self, key: &str) -> Option<Entry> {
        let hash = hash(key);
        let entry = self.queue.remove(
            self.queue
                .iter()
                .rposition(|entry| entry.hash == hash && entry.key == key)?,
        )?;
        self.bytes -= entry.bytes;
        Some(entry)
    }

    fn put(&mut self, entry: Entry) {
        // One result larger than the cache still stays, beside the small ones that it came from.
        while self.queue.len() >= MAX_ENTRIES || self.bytes > MAX_BYTES {
            self.bytes -= self.queue.pop_front().map_or(0, |oldest| oldest.bytes);
        }
        self.bytes += entry.bytes;
        self.queue.push_back(entry);
    }
}

impl Cache {
    pub fn get<T: 'static>(&self, key: &str) -> Option<Rc<T>> {
        let mut entries = self.0.borrow_mut();
        let entry = entries.take(key)?;
        let value = entry.value.clone();
        entries.put(entry);
        value.downcast().ok()
    }

    /// `bytes` is a rough size of the value.
    pub fn insert(&self, key: String, bytes: usize, value: Rc<dyn Any>) {
        let mut entries = self.0.borrow_mut();
        entries.take(&key);
        entries.put(Entry {
            hash: hash(&key),
            bytes: (bytes + key.len()).min(MAX_BYTES / 2),
            key,
            value,
        });
    }

    /// A number never given before, by which a key can refer to a result.
    pub fn serial(&self) -> u64 {
        let mut entries = self.0.borrow_mut();
        entries.serials += 1;
        entries.serials
    }
}
