//! Turning every outcome of a request, a refusal or a panic too, into a reply.

use super::wire::{read_ints, Writer};
use crate::context::Context;
use crate::interrupt::Interrupted;
use crate::refusal::{invalid, Refusal, Result};
use std::any::Any;
use std::panic::{catch_unwind, AssertUnwindSafe};

/// Room for a reply is kept between calls up to this many words.
const KEPT_WORDS: usize = 1 << 19;

/// The room that replies are written in.
#[derive(Debug, Default)]
pub struct Reply(Writer);

impl Reply {
    /// Frees the room if it has grown large.
    pub fn release(&mut self) {
        if self.0.words.capacity() > KEPT_WORDS {
            *self = Self::default();
        }
    }
}

/// The answer to a request, or a record with the component `refusal`.
#[inline]
pub fn respond<'a>(
    operation: &[u8],
    arguments: &[u64],
    primes: &[u64],
    mut cx: Context,
    Reply(out): &'a mut Reply,
) -> &'a [u64] {
    out.words.clear();
    let work = || -> Result<()> {
        if !primes.is_empty() {
            cx.primes
                .extend(read_ints(primes)?.into_iter().map(|p| p.into_parts().1));
        }
        match std::str::from_utf8(operation) {
            Ok(operation) => super::answer(operation, arguments, &cx, out),
            Err(_) => invalid("the name of an operation must be text"),
        }
    };
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(Ok(())) => {}
        Ok(Err(refusal)) => write_refusal(&refusal, out),
        Err(payload) => write_panic(&*payload, out),
    }
    &out.words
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
