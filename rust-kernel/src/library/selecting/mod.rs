//! Counting and listing the *matches*: the groups that meet some criteria.
//!
//! - `criteria` reads a criterion as a signed sum of sieves, its *terms*, where it
//!   can. In any case it finds a *hull*, one sieve that passes every match.
//! - `filter` joins the criteria. It counts the terms, and tests groups of the hull.
//! - `scope` lists the matches of a cell into the caller's *sink*.
//!
//! It offers [`Criterion`], [`Filter`] with the [`signed_sum`] of its terms' counts,
//! and [`Scope`] with what it lists by and into: [`Listers`], [`Matches`] and [`Sink`].

mod criteria;
mod filter;
mod scope;

pub use criteria::Criterion;
pub(super) use filter::signed_sum;
pub use filter::Filter;
pub(super) use scope::Listers;
pub use scope::{Matches, Scope, Sink};
