//! The boundary with C, and all the `unsafe` code. No panic crosses it.

mod memory;

use crate::context::Context;
use crate::dispatch::{self, Reply};
use crate::interrupt;
use libc::{c_char, size_t};
use once_cell::sync::OnceCell;
use std::cell::RefCell;
use std::panic;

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

thread_local! {
    /// The kernel owns the reply, so a caller that jumps away leaks nothing.
    static REPLY: RefCell<Reply> = RefCell::default();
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
    static SILENCE: OnceCell<()> = OnceCell::new();
    SILENCE.get_or_init(|| panic::set_hook(Box::new(|_| {})));
    // SAFETY: the caller vouches for the pointers.
    let (operation, arguments, primes) = unsafe {
        (
            std::slice::from_raw_parts(request.operation.cast::<u8>(), request.operation_length),
            std::slice::from_raw_parts(request.arguments.words, request.arguments.length),
            std::slice::from_raw_parts(request.primes.words, request.primes.length),
        )
    };
    interrupt::watch_callback(request.is_interrupted);
    let [bits, steps, list_length, threads] = request.settings;
    let cx = Context {
        bits,
        steps,
        list_length,
        threads,
        memory: memory::available,
        ..Context::default()
    };
    REPLY.with_borrow_mut(|reply| {
        dispatch::respond(operation, arguments, primes, cx, reply).as_ptr()
    })
}

/// Frees the last reply if it was large.
#[no_mangle]
pub extern "C" fn metacyclic_release() {
    REPLY.with_borrow_mut(Reply::release);
}
