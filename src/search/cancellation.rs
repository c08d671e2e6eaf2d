//! How long work is followed, and stopped, from another thread.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

/// Clones share one flag and one counter.
#[derive(Clone, Debug, Default)]
pub struct CancellationToken {
    cancelled: Arc<AtomicBool>,
    done: Arc<AtomicU64>,
}

impl CancellationToken {
    /// With the same flag, and a counter of its own.
    pub fn child(&self) -> CancellationToken {
        CancellationToken { cancelled: self.flag(), done: Arc::default() }
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Relaxed)
    }

    /// For a signal handler to set.
    pub fn flag(&self) -> Arc<AtomicBool> {
        Arc::clone(&self.cancelled)
    }

    pub fn advance(&self, units: u64) {
        self.done.fetch_add(units, Relaxed);
    }

    pub fn restart(&self) {
        self.done.store(0, Relaxed);
    }

    /// Games played, or states reached.
    pub fn done(&self) -> u64 {
        self.done.load(Relaxed)
    }
}
