//! Listing the groups of one cell that a sieve passes.
//!
//! - `choices`: a *choice* is one prime's Sylow subgroup of `Δ`. At a prime of
//!   `r` it comes with *pieces*, each a value of `t` modulo `m_p` with the
//!   exponents in `s` that go with it.
//! - `sylows` makes a prime's choices, a *sheaf* of them at a time.
//! - `stream` shares one run among threads, and takes its groups as they come.
//! - `screen` passes over the groups of a run that lie well outside a *band* of `t`.
//! - `combine` takes one choice from each *level*, which holds a sheaf of
//!   one prime, and gives each group so made its canonical `t`.
//! - `pick` leaves it only those choices of the last level that a sample or a band needs.
//! - `runs` sorts those groups and deals them to their values of `s`.
//! - `frame` holds the primes of the cell, and `lister` drives the rest, once for
//!   each possible `ν`.
//!
//! It offers [`Lister`] with its [`Pass`], and the [`Ground`] that all the cells of one listing share.

mod choices;
mod combine;
mod frame;
mod lister;
mod pick;
mod runs;
mod screen;
mod stream;
mod sylows;

pub(super) use frame::Ground;
pub(super) use lister::Lister;
pub(super) use stream::Pass;
