//! Handing over the groups of one run as they are found, on several threads.

use crate::refusal::{Refusal, Result};
use std::sync::atomic::{AtomicU64, Ordering};

/// The nodes that one ticket is good for.
const NODES_A_TICKET: u64 = 16;

/// Where the groups of one run go as they are found. Threads that share the run
/// all walk the upper levels, and each goes on below the nodes that it has a ticket for.
pub struct Stream<'a, H> {
    spill: &'a mut dyn FnMut(&mut H) -> Result<()>,
    tickets: &'a AtomicU64,
    ticket: Option<u64>,
    nodes: u64,
    /// What `spill` refused with, after which nothing more is found.
    pub refusal: Option<Refusal>,
}

impl<'a, H> Stream<'a, H> {
    /// A stream whose groups `spill` takes out of their holder.
    pub fn new(spill: &'a mut dyn FnMut(&mut H) -> Result<()>, tickets: &'a AtomicU64) -> Self {
        Self {
            spill,
            tickets,
            ticket: None,
            nodes: 0,
            refusal: None,
        }
    }

    /// Whether the next node is this thread's.
    pub fn claims(&mut self) -> bool {
        let wanted = Some(self.nodes / NODES_A_TICKET);
        self.nodes += 1;
        if self.ticket < wanted {
            self.ticket = Some(self.tickets.fetch_add(1, Ordering::Relaxed));
        }
        self.ticket == wanted
    }

    /// Hands over what the holder has.
    pub fn spill(&mut self, holder: &mut H) {
        if self.refusal.is_none() {
            self.refusal = (self.spill)(holder).err();
        }
    }
}
