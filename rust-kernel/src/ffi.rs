//! The boundary with C, and all the `unsafe` code. No panic crosses it.

use crate::context::Context;
use crate::interrupt::{self, Interrupted};
use crate::refusal::{invalid, Refusal, Result};
use crate::wire::{read_ints, Writer};
use libc::{c_char, size_t};
use std::any::Any;
use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

/// Integers in the wire format.
#[repr(C)]
#[derive(Debug)]
pub struct MetacyclicWords {
    /// The first word; not null.
    pub words: *const u64,
    /// The number of words.
    pub length: size_t,
}

/// One request.
#[repr(C)]
#[derive(Debug)]
pub struct MetacyclicRequest {
    /// The name of the operation; not null.
    pub operation: *const c_char,
    /// The number of bytes in that name.
    pub operation_length: size_t,
    /// Its arguments.
    pub arguments: MetacyclicWords,
    /// Primes to try before any factoring.
    pub primes: MetacyclicWords,
    /// The limits on bits, steps and list length, then the number of threads.
    pub settings: [u64; 4],
    /// Asked now and then, on the calling thread, whether to stop. It must return.
    pub is_interrupted: Option<extern "C" fn() -> bool>,
}

/// Room for a reply is kept between calls up to this many words.
const KEPT_WORDS: usize = 1 << 19;

thread_local! {
    /// The kernel owns the reply, so a caller that jumps away leaks nothing.
    static REPLY: RefCell<Writer> = RefCell::default();
}

/// Answers a request with one value in the wire format: a record with the
/// component `refusal` if there is no answer. The value lasts until the next
/// call of this function or of `metacyclic_release` on this thread.
///
/// # Safety
///
/// The pointers in `request` must be valid for their lengths during the call.
#[no_mangle]
pub unsafe extern "C" fn metacyclic_answer(request: &MetacyclicRequest) -> *const u64 {
    static SILENCE: Once = Once::new();
    SILENCE.call_once(|| panic::set_hook(Box::new(|_| {})));
    // SAFETY: the caller vouches for the pointers.
    let (operation, arguments, primes) = unsafe {
        (
            std::slice::from_raw_parts(request.operation.cast::<u8>(), request.operation_length),
            std::slice::from_raw_parts(request.arguments.words, request.arguments.length),
            std::slice::from_raw_parts(request.primes.words, request.primes.length),
        )
    };
    interrupt::watch_callback(request.is_interrupted);
    REPLY.with_borrow_mut(|out| {
        out.words.clear();
        let work = || answer(operation, arguments, primes, request.settings, out);
        match panic::catch_unwind(AssertUnwindSafe(work)) {
            Ok(Ok(())) => {}
            Ok(Err(refusal)) => write_refusal(&refusal, out),
            Err(payload) => write_panic(&*payload, out),
        }
        out.words.as_ptr()
    })
}

/// Frees the last reply if it was large.
#[no_mangle]
pub extern "C" fn metacyclic_release() {
    REPLY.with_borrow_mut(|out| {
        if out.words.capacity() > KEPT_WORDS {
            *out = Writer::default();
        }
    });
}

#[inline]
fn answer(
    operation: &[u8],
    arguments: &[u64],
    primes: &[u64],
    settings: [u64; 4],
    out: &mut Writer,
) -> Result<()> {
    let [bits, steps, list_length, threads] = settings;
    let mut cx = Context {
        bits,
        steps,
        list_length,
        threads,
        primes: Vec::new(),
    };
    if !primes.is_empty() {
        cx.primes
            .extend(read_ints(primes)?.into_iter().map(|p| p.into_parts().1));
    }
    match std::str::from_utf8(operation) {
        Ok(operation) => crate::dispatch::answer(operation, arguments, &cx, out),
        Err(_) => invalid("the name of an operation must be text"),
    }
}

fn start_refusal<'a>(kind: &str, out: &'a mut Writer) -> &'a mut Writer {
    out.words.clear();
    out.record(2).string("refusal").string(kind).string("cause")
}

fn write_refusal(refusal: &Refusal, out: &mut Writer) {
    match refusal {
        Refusal::Invalid(cause) => start_refusal("invalid", out).string(cause),
        Refusal::Unfactored(number) => start_refusal("unfactored", out).int(number),
        Refusal::Limit(name, cause) => start_refusal(name, out).string(cause),
        Refusal::Overflow => start_refusal("internal", out).string("a word overflowed"),
    };
}

fn write_panic(payload: &(dyn Any + Send), out: &mut Writer) {
    let kind = if payload.is::<Interrupted>() {
        "interrupted"
    } else {
        "internal"
    };
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let text = text.or_else(|| payload.downcast_ref::<&str>().copied());
    start_refusal(kind, out).string(text.unwrap_or_default());
}

/// The machine's memory in bytes, or less if this process is limited. Half of a
/// limit on address space counts, since GAP reserves more than it uses.
pub(crate) fn process_memory() -> u64 {
    // SAFETY: sysconf takes no pointer.
    let system = |name| u64::try_from(unsafe { libc::sysconf(name) }).unwrap_or(u64::MAX);
    let mut bytes = system(libc::_SC_PHYS_PAGES).saturating_mul(system(libc::_SC_PAGESIZE));
    for resource in [libc::RLIMIT_AS, libc::RLIMIT_DATA] {
        let mut limit = libc::rlimit {
            rlim_cur: 0,
            rlim_max: 0,
        };
        // SAFETY: `limit` is valid for writing.
        if unsafe { libc::getrlimit(resource, &mut limit) } == 0 {
            bytes = bytes.min(limit.rlim_cur / 2);
        }
    }
    bytes
}
