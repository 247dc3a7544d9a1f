//! The subgroups and the elements of `G(m,n,s,t)`, for any parameters: how many
//! there are, and their classes.
//!
//! Each subgroup is `<a^d, b^e a^f>` for exactly one *triple* with `d | m`,
//! `e | n`, `0 ≤ f < d` and `s + f S(t^e | n/e) = 0` modulo `d`. Conjugation by
//! `a` adds `1 - t^e` to `f`, and by `b` multiplies `f` by `t`.
//!
//! - `prime` holds what one prime sees of these conditions.
//! - `counts` adds over all `e` without passing through the divisors of `n`.
//! - `orbits` finds the orbits of `<t>` on residues, with no logarithm.
//! - `lists` puts the primes together into normal subgroups and classes.

mod counts;
mod lists;
mod orbits;
mod prime;

pub use counts::SubgroupCounts;
pub use prime::Lattice;
pub(crate) use prime::{for_each_exponents, Prime};
