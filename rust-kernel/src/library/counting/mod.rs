//! Counting groups, with nothing listed.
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
//! It offers only [`Census`].

mod census;
mod types;
mod weights;

pub(super) use census::Census;
