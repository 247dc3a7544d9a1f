//! What counting and listing share: an order, and the parts of its sorted list.
//!
//! - `order` factors the order, finds which primes can act on which, and holds
//!   the roots of unity by which they act.
//! - `sieve`: a *sieve* holds conditions that each prime meets or fails by itself.
//!   The other folders count or list only the groups that a given sieve passes.
//! - `divisors` gives the values of `m`, lazily and in increasing order.
//! - `cell`: a *cell* is what is listed at one time, a block or one run of a
//!   large block. A *cursor* is a place in the list, and a *span* lies between two.
//!
//! It offers [`Order`] with its primes and units, [`Sieve`], [`Divisors`], and
//! [`Cell`], [`Cursor`] and [`Span`].

mod cell;
mod divisors;
mod order;
mod sieve;

pub(super) use cell::Cell;
pub use cell::{Cursor, Span};
pub(super) use divisors::{Divisor, Divisors, DIVISOR_STEPS};
pub use order::Order;
pub(super) use order::{Exponents, Prime, Units};
pub(super) use sieve::Sieve;
