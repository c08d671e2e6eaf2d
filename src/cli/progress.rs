//! Long work: progress on a terminal, and Ctrl-C that stops it with what it has.

use crate::lab::Watch;
use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::SIGINT;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

const REDRAW: Duration = Duration::from_millis(150);
/// What shells report for a process that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

/// Runs `work`, showing how many `units` it has done. The first Ctrl-C stops its watch; a second ends the process.
pub fn watched<T>(units: &str, total: Option<u64>, work: impl FnOnce(&Watch) -> T) -> T {
    let watch = Watch::default();
    // Without the handlers, Ctrl-C merely keeps its usual meaning.
    let _ =
        signal_hook::flag::register_conditional_shutdown(SIGINT, INTERRUPTED, watch.stop_flag())
            .and_then(|_| signal_hook::flag::register(SIGINT, watch.stop_flag()));
    let (bar, template) = match total {
        Some(total) => {
            (ProgressBar::new(total), "{bar:30} {human_pos}/{human_len} {msg}, {eta} left")
        }
        None => (ProgressBar::no_length(), "{spinner} {human_pos} {msg}, {elapsed}"),
    };
    if bar.is_hidden() {
        return work(&watch);
    }
    if let Ok(style) = ProgressStyle::with_template(template) {
        bar.set_style(style);
    }
    let (alive, ended) = channel::<()>();
    std::thread::scope(|scope| {
        let watch = &watch;
        scope.spawn(move || {
            while ended.recv_timeout(REDRAW) == Err(RecvTimeoutError::Timeout) {
                bar.set_position(watch.done());
                bar.set_message(units.to_owned());
            }
            bar.finish_and_clear();
        });
        let _alive = alive;
        work(watch)
    })
}
