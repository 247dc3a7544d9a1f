//! Work on several cores, with no thread left when it returns.

use crate::context::Context;
use crate::interrupt;
use rayon::prelude::*;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{mpsc, Arc};
use std::time::Duration;

/// The results of `work` on each item, in order. With `is_large`, and more
/// than one thread allowed, they come from a pool of its own, while this thread
/// watches for an interrupt. `start` makes the scratch space of a worker.
pub fn map<I: Sync, S, R: Send>(
    items: &[I],
    is_large: bool,
    cx: &Context,
    start: impl Fn() -> S + Sync + Send,
    work: impl Fn(&mut S, &I) -> R + Sync + Send,
) -> Vec<R> {
    let threads = match cx.threads {
        _ if !is_large => 1,
        0 => std::thread::available_parallelism().map_or(1, usize::from),
        given => given as usize,
    };
    let threads = threads.min(items.len());
    let job = || {
        items
            .par_iter()
            .panic_fuse()
            .map_init(&start, &work)
            .collect()
    };
    // Where the system grants no threads, this one does the work.
    (threads > 1)
        .then(|| in_pool(threads, job))
        .flatten()
        .unwrap_or_else(|| {
            let mut scratch = start();
            items.iter().map(|item| work(&mut scratch, item)).collect()
        })
}

fn in_pool<R: Send>(threads: usize, job: impl FnOnce() -> R + Send) -> Option<R> {
    let flag = Arc::new(AtomicBool::new(false));
    let worker = |thread: rayon::ThreadBuilder| {
        interrupt::watch_flag(Arc::clone(&flag));
        thread.run();
    };
    let supervise = |pool: &rayon::ThreadPool| {
        let (sender, receiver) = mpsc::channel();
        // The scope passes on a worker's panic once all have stopped.
        pool.in_place_scope(|scope| {
            scope.spawn(move |_| drop(sender.send(job())));
            loop {
                match receiver.recv_timeout(Duration::from_millis(20)) {
                    Err(mpsc::RecvTimeoutError::Timeout) if interrupt::is_requested() => {
                        flag.store(true, Ordering::Relaxed);
                        interrupt::stop();
                    }
                    Err(mpsc::RecvTimeoutError::Timeout) => {}
                    outcome => return outcome.ok(),
                }
            }
        })
    };
    let builder = rayon::ThreadPoolBuilder::new().num_threads(threads);
    builder.build_scoped(worker, supervise).ok().flatten()
}
