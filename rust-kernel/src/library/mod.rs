//! All the groups of one order: Algorithm 4 of the paper, counting and ranking.
//!
//! The sorted list falls into *blocks* of equal `m`, and a block into *runs* of
//! equal `s`. Either can be counted without being listed, and listed by itself.
//! Both rest on one fact: `Δ` is the product of its Sylow subgroups, and the
//! conditions of Lemma 5.1 are local at each prime, but for "every prime of `ν`
//! is acted on". Each file below uses only those before it.
//!
//! # The ground
//!
//! - `order` factors the order, finds which primes can act on which, and holds
//!   the roots of unity by which they act.
//! - `divisors` gives the values of `m`, lazily and in increasing order.
//! - `cell`: a *cell* is what is listed at one time, a block or one run of a
//!   large block. A *cursor* is a place between two runs.
//!
//! # Counting
//!
//! Inclusion and exclusion over the set `S` of primes that may be acted on
//! removes the one condition that ties the primes together.
//!
//! - `types`: all that a prime `p` sees of `S` is its *type*, the abelian
//!   `p`-group of units from which it can take its action. The sets `S` become
//!   the paths of a graph with a *layer* for each prime.
//! - `weights`: the *weight* of a prime is the number of its contributions,
//!   given its type and its exponent in `m`.
//! - `census` adds the products of the weights over all paths, for an order, a
//!   block or a run.
//!
//! # Listing a cell
//!
//! - `choices`: a *choice* is one prime's Sylow subgroup of `Δ`. At a prime of
//!   `r` it comes with *pieces*, each a value of `t` modulo `m_p` with the
//!   exponents in `s` that go with it.
//! - `combine` takes one choice from each *level*, which holds the choices of
//!   one prime, and gives each group so made its canonical `t`.
//! - `runs` sorts those groups and deals them to their values of `s`.
//! - `lister` drives these three, once for each possible `ν`.
//!
//! # What callers use
//!
//! - `threads` shares cells among the cores.
//! - `batch` lists a *batch*, the cells from a cursor on, into the caller's sinks.
//! - `positions` goes between a group and its position: it counts up to the
//!   group's run, and lists only that.

mod batch;
mod cell;
mod census;
mod choices;
mod combine;
mod divisors;
mod lister;
mod order;
mod positions;
mod runs;
mod threads;
mod types;
mod weights;

pub use batch::{list_batch, list_small, Batch, Sink};
pub use cell::Cursor;
pub use census::Census;
pub use order::Order;
pub use positions::{locate, rank};
