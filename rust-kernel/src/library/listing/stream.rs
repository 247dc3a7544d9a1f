//! Handing over the groups of one run as they are found, on several threads.

use crate::refusal::{Refusal, Result};
use std::hash::{DefaultHasher, Hasher};
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering};

/// The nodes that one ticket is good for.
const NODES_A_TICKET: u64 = 16;

/// What the threads that go through one run share.
#[derive(Debug)]
pub struct Pass {
    /// If given, groups whose `t` lies outside it need not be handed over.
    pub band: Option<Range<u64>>,
    /// Only one choice of the last prime in so many is taken, for a sample.
    pub stride: u64,
    /// The groups below the band that were not handed over.
    pub below: AtomicU64,
    /// The tickets that were given out.
    pub tickets: AtomicU64,
}

/// Where the groups of one run go as they are found. Threads that share the run
/// all walk the upper levels, and each goes on below the nodes that it has a ticket for.
pub struct Stream<'a, H> {
    spill: &'a mut dyn FnMut(&mut H) -> Result<()>,
    /// What is wanted of the run.
    pub pass: &'a Pass,
    /// This thread's share of [`Pass::below`].
    pub below: u64,
    to_skip: usize,
    gaps: DefaultHasher,
    ticket: Option<u64>,
    nodes: u64,
    /// What `spill` refused with, after which nothing more is found.
    pub refusal: Option<Refusal>,
}

impl<'a, H> Stream<'a, H> {
    /// A stream whose groups `spill` takes out of their holder.
    pub fn new(spill: &'a mut dyn FnMut(&mut H) -> Result<()>, pass: &'a Pass) -> Self {
        Self {
            spill,
            pass,
            below: 0,
            to_skip: 0,
            gaps: DefaultHasher::new(),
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
            self.ticket = Some(self.pass.tickets.fetch_add(1, Ordering::Relaxed));
        }
        self.ticket == wanted
    }

    /// Those of the last prime's `choices` that are in the sample. Its gaps vary, since
    /// even ones would fall in step with the choices.
    pub fn sample(&mut self, choices: Range<usize>) -> Vec<usize> {
        let (mut picked, mut next) = (Vec::new(), choices.start + self.to_skip);
        while next < choices.end {
            picked.push(next);
            self.gaps.write_usize(next);
            next += 1 + (self.gaps.finish() % (2 * self.pass.stride - 1)) as usize;
        }
        self.to_skip = next - choices.end;
        picked
    }

    /// Hands over what the holder has.
    pub fn spill(&mut self, holder: &mut H) {
        if self.refusal.is_none() {
            self.refusal = (self.spill)(holder).err();
        }
    }
}
