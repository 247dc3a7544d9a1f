//! Asking the system how much memory this process may use.

/// The least of the machine's memory, the process's limits and its control
/// group's, in bytes.
pub fn available() -> u64 {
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

/// The machine's memory in bytes, or less if this process is limited. Half of a
/// limit on address space counts, since GAP reserves more than it uses.
fn process_memory() -> u64 {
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
