//! Interned strings, and the vocabularies that own them.

use foldhash::HashMap;
use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;
use std::cell::Cell;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError, RwLock};

/// A string that copies and compares as a pointer. It is good for as long as the [`Vocabulary`]
/// that it was made in, or for ever if it was made in none.
#[derive(Clone, Copy)]
pub struct Sym(&'static Slot);

/// Never freed, but given to another string once no vocabulary has it. Counting references to each
/// name would free it sooner, and cost an atomic operation wherever a turn copies a value.
#[derive(Default)]
struct Slot {
    text: RwLock<SmolStr>,
    digest: AtomicU64,
}

#[derive(Default)]
struct Table {
    /// With how many vocabularies have each.
    known: HashMap<SmolStr, (Sym, usize)>,
    by_vocabulary: FxHashMap<u64, FxHashSet<Sym>>,
    vacant: Vec<Sym>,
}

fn table() -> MutexGuard<'static, Table> {
    static TABLE: LazyLock<Mutex<Table>> = LazyLock::new(Mutex::default);
    TABLE.lock().unwrap_or_else(PoisonError::into_inner)
}

const PERMANENT: u64 = 0;

thread_local! {
    static CURRENT: Cell<u64> = const { Cell::new(PERMANENT) };
}

/// Owns the symbols made within it, so that a host which loads game after game does not grow.
/// Clones share them. The default one is permanent.
#[derive(Clone, Debug, Default)]
pub struct Vocabulary(Option<Arc<Owner>>);

#[derive(Debug)]
struct Owner(u64);

impl Vocabulary {
    pub fn temporary() -> Vocabulary {
        static NEXT: AtomicU64 = AtomicU64::new(PERMANENT + 1);
        Vocabulary(Some(Arc::new(Owner(NEXT.fetch_add(1, Relaxed)))))
    }

    /// What `work` interns on this thread must not outlive the vocabulary.
    pub fn within<T>(&self, work: impl FnOnce() -> T) -> T {
        interning_in(self.0.as_ref().map_or(PERMANENT, |owner| owner.0), work)
    }

    /// For building a `static`, which outlives whichever game first asks for it.
    pub fn permanent<T>(work: impl FnOnce() -> T) -> T {
        interning_in(PERMANENT, work)
    }
}

fn interning_in<T>(vocabulary: u64, work: impl FnOnce() -> T) -> T {
    struct Restore(u64);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0);
        }
    }
    let _outer = Restore(CURRENT.replace(vocabulary));
    work()
}

impl Drop for Owner {
    fn drop(&mut self) {
        let table = &mut *table();
        for symbol in table.by_vocabulary.remove(&self.0).into_iter().flatten() {
            let text = symbol.text();
            let Some((_, owners)) = table.known.get_mut(&text) else { continue };
            *owners -= 1;
            if *owners == 0 {
                table.known.remove(&text);
                table.vacant.push(symbol.holding(SmolStr::default()));
            }
        }
    }
}

impl Sym {
    pub fn new(text: &str) -> Self {
        let Table { known, by_vocabulary, vacant } = &mut *table();
        let own = by_vocabulary.entry(CURRENT.get()).or_default();
        if let Some((symbol, owners)) = known.get_mut(text) {
            *owners += usize::from(own.insert(*symbol));
            return *symbol;
        }
        let text = SmolStr::new(text);
        let symbol = vacant.pop().unwrap_or_else(|| Sym(Box::leak(Box::default())));
        known.insert(text.clone(), (symbol.holding(text), 1));
        own.insert(symbol);
        symbol
    }

    fn holding(self, text: SmolStr) -> Sym {
        self.0.digest.store(mix(fnv1a(&text)), Relaxed);
        *self.0.text.write().unwrap_or_else(PoisonError::into_inner) = text;
        self
    }

    pub fn text(self) -> SmolStr {
        self.0.text.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    /// A hash of the text that is the same on every platform. Log checksums are built on it.
    pub fn digest(self) -> u64 {
        self.0.digest.load(Relaxed)
    }
}

pub fn fnv1a(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

/// One step of SplitMix64. Written out because the log format depends on every bit of it.
pub fn mix(value: u64) -> u64 {
    let value = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let value = (value ^ (value >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let value = (value ^ (value >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ (value >> 31)
}

impl PartialEq for Sym {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Sym {}

impl PartialEq<&str> for Sym {
    #[inline]
    fn eq(&self, other: &&str) -> bool {
        // The digest of a literal is worked out when compiling, and spares the lock.
        self.digest() == mix(fnv1a(other)) && self.text() == *other
    }
}

impl Ord for Sym {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.text().cmp(&other.text())
    }
}

impl PartialOrd for Sym {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Sym {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.digest());
    }
}

impl fmt::Display for Sym {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().as_str().fmt(out)
    }
}

impl fmt::Debug for Sym {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().as_str().fmt(out)
    }
}

impl serde::Serialize for Sym {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.text())
    }
}

impl<'de> serde::Deserialize<'de> for Sym {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Sym, D::Error> {
        SmolStr::deserialize(deserializer).map(|text| Sym::new(&text))
    }
}
