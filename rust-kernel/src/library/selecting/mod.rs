//! Counting and listing the *matches*: the groups that meet some criteria.
//!
//! - `criteria` reads a criterion as a signed sum of sieves, its *terms*, where it
//!   can. In any case it finds a *hull*, one sieve that passes every match.
//! - `filter` joins the criteria. It counts the terms, and tests groups of the hull.
//! - `verdicts` spares the tests of groups with the same character degrees.
//! - `scope` lists the matches of a cell into the caller's *sink*.
//!
//! It offers [`Criterion`], [`Filter`] with the [`signed_sum`] of its terms' counts and
//! its [`Tests`],
//! and [`Scope`] with what it lists by and into: [`Listers`], [`Matches`] and [`Sink`].

mod criteria;
mod filter;
mod scope;
mod verdicts;

pub use criteria::Criterion;
pub use filter::Filter;
pub(super) use filter::{signed_sum, Tests};
pub use scope::{Listers, Matches, Scope, Sink};
