//! The timer that the library may not start.

use crate::log::live::SYNC_INTERVAL;
use crate::play::Session;
use std::thread;

/// Until the session ends, puts each record on the disk within a second, though the front end be
/// waiting for a key, for a hint or for its output to be read.
pub fn keep_synced(session: &Session) {
    let Some(keeper) = session.keeper() else { return };
    // With no thread to be had, records bring their own syncs, as they do for any host.
    let _ = thread::Builder::new().spawn(move || {
        while keeper.sync_next() {
            thread::sleep(SYNC_INTERVAL);
        }
    });
}
