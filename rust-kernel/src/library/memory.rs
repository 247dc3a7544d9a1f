//! Refusing a list that would exhaust memory, which would end the process.

use super::order::Order;
use crate::arith::Int;
use crate::context::Context;
use crate::ffi::process_memory;
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;

/// The bytes that this process may use: the least of the machine's memory,
/// the process's limits and its control group's.
pub fn available_memory() -> u64 {
    let files = [
        "/sys/fs/cgroup/memory.max",
        "/sys/fs/cgroup/memory/memory.limit_in_bytes",
    ];
    let read = |file: &str| std::fs::read_to_string(file).ok()?.trim().parse().ok();
    files
        .into_iter()
        .filter_map(read)
        .fold(process_memory(), u64::min)
}

/// Checks that `count` groups of this order can be listed at one time.
pub fn check_cell<T: Int>(order: &Order<T>, count: &BigUint, cx: &Context) -> Result<()> {
    let cause =
        || format!("{count} groups of this order share their m and s, and would be held at once");
    // The lister numbers its entries in 32 bits.
    if count.saturated() > cx.list_length.min(u64::from(u32::MAX / 2)) {
        return Err(Refusal::Limit("listLength", cause()));
    }
    // Each group stands in the lister, in the reply and in GAP.
    let bytes = count.saturated() * (64 + 32 * (order.value.bits() / 64));
    if bytes > 1 << 24 && bytes > available_memory() / 2 {
        return Err(Refusal::Limit("memory", cause()));
    }
    Ok(())
}
