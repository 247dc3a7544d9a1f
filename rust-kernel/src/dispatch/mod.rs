//! The operations that GAP can ask for, by name: integers in, one value out.

mod arguments;
mod classify;
mod group;
mod library;
mod structure;

use crate::arith::Int;
use crate::classify::Minimal;
use crate::context::Context;
use crate::refusal::{invalid, Refusal, Result};
use crate::wire::{read_small, Writer};
use arguments::Arguments;

/// Writes the answer to one request. After a refusal, `out` holds nothing of use.
pub fn answer(operation: &str, words: &[u64], cx: &Context, out: &mut Writer) -> Result<()> {
    // The hot request skips the general decoding, unless it needs a message or
    // big integers.
    if let ("invariants", Some([m, n, s, t])) = (operation, read_small(words)) {
        if m > 0 && n > 0 && m.bits() + n.bits() <= cx.bits {
            match Minimal::invariants_of([&m, &n, &s, &if t == 0 { m } else { t }], cx) {
                Err(Refusal::Invalid(_) | Refusal::Overflow) => {}
                outcome => return outcome.map(|invariants| _ = out.ints(&invariants)),
            }
        }
    }
    let arguments = &mut Arguments::new(words, cx)?;
    match operation.split_once('.').unwrap_or(("", operation)) {
        ("", name) => classify::answer(name, arguments, cx, out),
        ("group", name) => group::answer(name, arguments, cx, out),
        ("library", name) => library::answer(name, arguments, cx, out),
        ("structure", name) => structure::answer(name, arguments, cx, out),
        _ => unknown(operation),
    }
}

fn unknown(name: &str) -> Result<()> {
    invalid(format!("the kernel has no operation \"{name}\""))
}
