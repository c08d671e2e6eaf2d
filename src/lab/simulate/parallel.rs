//! Work shared among threads.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Runs `work` on this thread and on up to `jobs - 1` others. It must take its tasks from a common
/// queue, so that if the system refuses a thread, the others take its share.
pub fn on_threads<R: Send>(jobs: usize, work: impl Fn() -> R + Sync) -> impl Iterator<Item = R> {
    std::thread::scope(|scope| {
        let spawn = |_| std::thread::Builder::new().spawn_scoped(scope, &work).ok();
        let helpers: Vec<_> = (1..jobs).map_while(spawn).collect();
        let mut results = vec![work()];
        for helper in helpers {
            results.push(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        results.into_iter()
    })
}

/// The results are in the order of the tasks.
pub fn in_parallel<T: Sync, R: Send>(
    tasks: &[T],
    jobs: usize,
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let take_tasks = || {
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
        Vec::from_iter(indices.map_while(|index| Some((index, work(tasks.get(index)?)))))
    };
    let mut results = Vec::from_iter(on_threads(jobs.min(tasks.len()), take_tasks).flatten());
    results.sort_by_key(|&(index, _)| index);
    results.into_iter().map(|(_, result)| result).collect()
}
