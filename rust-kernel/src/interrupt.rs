//! Stopping long work.
//!
//! Loops report their cost to [`tick`], as big-integer arithmetic does by
//! itself. Now and then a tick asks whether to stop, and if so unwinds with
//! [`Interrupted`]. No partial result survives that.

use std::cell::{Cell, OnceCell};
use std::panic::resume_unwind;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::Arc;

/// The payload with which stopped work unwinds.
#[derive(Debug)]
pub struct Interrupted;

/// The steps between two checks: about a millisecond.
const PERIOD: u64 = 1 << 18;

thread_local! {
    static CREDIT: Cell<u64> = const { Cell::new(PERIOD) };
    static POLL: Cell<Option<extern "C" fn() -> bool>> = const { Cell::new(None) };
    static FLAG: OnceCell<Arc<AtomicBool>> = const { OnceCell::new() };
}

/// Makes this thread stop when `poll` answers `true`, which it need do only once.
pub fn watch_callback(poll: Option<extern "C" fn() -> bool>) {
    POLL.set(poll);
}

/// Makes this thread, a worker, stop when `flag` is raised.
pub fn watch_flag(flag: Arc<AtomicBool>) {
    FLAG.with(|cell| {
        cell.get_or_init(|| flag);
    });
}

/// Whether this thread should stop. The caller must act on a `true`.
pub fn is_requested() -> bool {
    POLL.get().is_some_and(|poll| poll())
        || FLAG.with(|cell| cell.get().is_some_and(|flag| flag.load(Ordering::Relaxed)))
}

/// Abandons the work of this thread.
pub fn stop() -> ! {
    resume_unwind(Box::new(Interrupted))
}

/// Reports work of about `steps` word multiplications.
#[inline]
pub fn tick(steps: u64) {
    let is_due = CREDIT.with(|credit| {
        let left = credit.get().checked_sub(steps);
        credit.set(left.unwrap_or(PERIOD));
        left.is_none()
    });
    if is_due && is_requested() {
        stop();
    }
}
