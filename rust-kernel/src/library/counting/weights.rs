//! What one prime contributes to a count.
//!
//! For `m_p = p^e`, and `U` the `p`-part of the units modulo the primes of `S`:
//!
//! - *inside* counts the choices with `p` in `ν`: the cyclic subgroups of
//!   `U × C(p^(e-1))` whose order divides `n_p`;
//! - *outside* counts those with `p` not in `ν`: a cyclic subgroup of `U`, a
//!   minimal factorization that goes with its order, and one of the `φ(p^pin)`
//!   ways to tie the two together.

use crate::arith::Int;
use crate::classify::Local;
use crate::context::Meter;
use crate::library::base::{Prime, Sieve};
use crate::refusal::Result;
use num_traits::{One, Zero};

/// The factors of a path through one prime.
#[derive(Debug, Clone)]
pub struct Weight<S> {
    /// *inside*, when the prime is in `S`.
    pub inside: S,
    /// *outside - inside*, when it is not.
    pub outside: S,
}

/// For each exponent `o`, the factorizations that pass the sieve, with `m_p = p^e`
/// and the given exponent in `s`, if any, each counted `φ(p^pin)` times.
pub fn factorizations<T: Int>(
    (index, prime): (usize, &Prime<T>),
    sieve: &Sieve,
    e: u32,
    s: Option<u32>,
    meter: &mut Meter,
) -> Result<Vec<T::Signed>> {
    let n = prime.e - e;
    let mut sums = Vec::new();
    for o in 0..=prime.depth().min(n) {
        let mut by_pin = vec![0u64; o as usize + 1];
        by_pin[0] = u64::from(e == 0 && sieve.passes_outside_r(index, prime, 0));
        let mut families = 1;
        let at = Local {
            o,
            ..Local::outside_r(prime.is_two, e, n)
        };
        sieve.families(index, &at, |family| {
            families += 1;
            by_pin[family.pin as usize] += match s {
                Some(s) => u64::from(family.s.contains(&s)),
                None => u64::from(family.s.end() - family.s.start() + 1),
            };
        });
        meter.spend(4 * (families + u64::from(e.min(n))))?;
        let terms = (0..).zip(by_pin).filter(|(_, count)| *count > 0);
        sums.push(terms.fold(T::Signed::zero(), |sum, (pin, count)| {
            sum + prime.p.totient(pin).to_signed() * T::Signed::from(count)
        }));
    }
    Ok(sums)
}

/// The weight of `m_p = p^e` when `U` has type `kind`. `can_be_in_nu` says
/// whether `p` in `ν` is among the cases counted.
pub fn weight<T: Int>(
    prime: &Prime<T>,
    kind: &[u32],
    e: u32,
    factorizations: &[T::Signed],
    can_be_in_nu: bool,
) -> Weight<T::Signed> {
    let (n, depth) = (prime.e - e, kind.last().copied().unwrap_or(0));
    let mut inside = T::Signed::zero();
    if can_be_in_nu {
        let most = n.min(depth.max(e - 1));
        let with_own = || kind.iter().copied().chain([e - 1]);
        for k in 0..=most.min(depth) {
            inside = inside + cyclic_subgroups(&prime.p, with_own(), k);
        }
        // Above the exponent of U, each order has equally many.
        if most > depth {
            let orders = T::Signed::from(u64::from(most - depth));
            inside = inside + cyclic_subgroups(&prime.p, with_own(), most) * orders;
        }
    }
    let mut outside = T::Signed::zero() - &inside;
    for (o, count) in (0..=depth).zip(factorizations) {
        outside = outside + cyclic_subgroups(&prime.p, kind.iter().copied(), o) * count;
    }
    Weight { inside, outside }
}

/// The number of cyclic subgroups of order `p^k` in the abelian `p`-group with
/// these exponents: its elements of that order, divided by `φ(p^k)`.
fn cyclic_subgroups<T: Int>(p: &T, exponents: impl Iterator<Item = u32>, k: u32) -> T::Signed {
    if k == 0 {
        return T::Signed::one();
    }
    let (mut below, mut lines) = (0, T::Signed::zero());
    for a in exponents {
        below += a.min(k - 1);
        if a >= k {
            lines = lines * p.to_signed() + T::Signed::one();
        }
    }
    lines * p.power(below - (k - 1)).to_signed()
}
