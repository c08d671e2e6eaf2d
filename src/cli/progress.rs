//! Long work: progress on a terminal, and Ctrl-C that stops it with what it has.

use crate::search::CancellationToken;
use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::SIGINT;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

const REDRAW: Duration = Duration::from_millis(150);
/// What shells report for a process that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

/// Runs `work`, showing how many `units` it has done. The first Ctrl-C cancels its token; a second ends the process.
pub fn with_progress<T>(
    units: &str,
    total: Option<u64>,
    work: impl FnOnce(&CancellationToken) -> T,
) -> T {
    let token = CancellationToken::default();
    // Without the handlers, Ctrl-C merely keeps its usual meaning.
    let _ = signal_hook::flag::register_conditional_shutdown(SIGINT, INTERRUPTED, token.flag())
        .and_then(|_| signal_hook::flag::register(SIGINT, token.flag()));
    let (bar, template) = match total {
        Some(total) => {
            (ProgressBar::new(total), "{bar:30} {human_pos}/{human_len} {msg}, {eta} left")
        }
        None => (ProgressBar::no_length(), "{spinner} {human_pos} {msg}, {elapsed}"),
    };
    if bar.is_hidden() {
        return work(&token);
    }
    if let Ok(style) = ProgressStyle::with_template(template) {
        bar.set_style(style);
    }
    let (alive, ended) = channel::<()>();
    std::thread::scope(|scope| {
        let token = &token;
        scope.spawn(move || {
            while ended.recv_timeout(REDRAW) == Err(RecvTimeoutError::Timeout) {
                bar.set_position(token.done());
                bar.set_message(units.to_owned());
            }
            bar.finish_and_clear();
        });
        let _alive = alive;
        work(token)
    })
}
