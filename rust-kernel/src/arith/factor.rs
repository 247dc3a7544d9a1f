//! Factoring: every word, and of a big integer what small and known primes give.

use super::Int;
use crate::context::Context;
use crate::refusal::{Refusal, Result};
use num_modular::{DivExact, PreModInv};
use once_cell::sync::Lazy;
use smallvec::SmallVec;

/// Primes with their exponents, in increasing order.
pub type Factors<T> = SmallVec<[(T, u32); 8]>;

/// Trial division of a word stops here, where Pollard's rho gets cheaper.
const WORD_BOUND: u64 = 1 << 10;

/// The odd primes below `2^16`, ready for division by one multiplication.
static ODD_PRIMES: Lazy<Vec<(u64, PreModInv<u64>)>> = Lazy::new(|| {
    let sieve = primal::Sieve::new(1 << 16);
    let primes = sieve.primes_from(3).map(|p| p as u64);
    primes.map(|p| (p, PreModInv::from(p))).collect()
});

/// The factors of a positive `n`, or a request for the primes that are missing.
pub fn factor<T: Int>(n: &T, cx: &Context) -> Result<Factors<T>> {
    factor_among(n, &[], cx)
}

/// The same, with `primes` as in [`visit_factors`].
pub fn factor_among<T: Int>(n: &T, primes: &[T], cx: &Context) -> Result<Factors<T>> {
    let mut factors = Factors::new();
    let rest = visit_factors(n, primes, cx, |p, e| factors.push((p, e)));
    if rest.is_one() {
        Ok(factors)
    } else {
        Err(Refusal::Unfactored(rest.to_big()))
    }
}

/// Visits primes of a positive `n` with their exponents, in increasing order,
/// and returns the coprime rest: 1 or more than a word. Unless `primes` is empty,
/// it holds all those of `n`, in increasing order.
#[inline]
pub fn visit_factors<T: Int>(
    n: &T,
    primes: &[T],
    cx: &Context,
    mut visit: impl FnMut(T, u32),
) -> T {
    assert!(!n.is_zero(), "zero has no factorization");
    let is_easy = primes.last().is_none_or(|p| p.saturated() < WORD_BOUND);
    if let Some(word) = n.to_word().filter(|_| is_easy) {
        factor_word(word, |p, e| visit(T::from(p), e));
        return T::one();
    } else if !primes.is_empty() {
        return primes.iter().fold(n.clone(), |rest, p| {
            let (exponent, rest) = rest.split(p, u32::MAX);
            if exponent > 0 {
                visit(p.clone(), exponent);
            }
            rest
        });
    }
    // A known prime past a word is taken on trust.
    let known = cx.primes.iter();
    let known = known.filter(|p| p.to_word().is_none_or(primal::is_prime));
    let small = [2].into_iter().chain(ODD_PRIMES.iter().map(|(p, _)| *p));
    let (mut rest, mut factors) = (n.clone(), Vec::new());
    for p in known.filter_map(T::from_big).chain(small.map(T::from)) {
        if rest.modulo(&p).is_zero() {
            let (exponent, cofactor) = rest.split(&p, u32::MAX);
            factors.push((p, exponent));
            rest = cofactor;
        }
        if let Some(word) = rest.to_word() {
            factor_word(word, |p, e| factors.push((T::from(p), e)));
            rest = T::one();
            break;
        }
    }
    factors.sort();
    factors.into_iter().for_each(|(p, e)| visit(p, e));
    rest
}

#[inline]
fn factor_word(n: u64, mut visit: impl FnMut(u64, u32)) {
    let twos = n.trailing_zeros();
    if twos > 0 {
        visit(2, twos);
    }
    let mut rest = n >> twos;
    for (p, inverse) in ODD_PRIMES.iter() {
        if p * p > rest {
            break;
        }
        if *p > WORD_BOUND && !primal::is_prime(rest) {
            let found = num_prime::nt_funcs::factorize64(rest);
            return found.into_iter().for_each(|(p, e)| visit(p, e as u32));
        } else if *p > WORD_BOUND {
            break;
        }
        let mut exponent = 0;
        while let Some(quotient) = DivExact::div_exact(rest, *p, inverse) {
            rest = quotient;
            exponent += 1;
        }
        if exponent > 0 {
            visit(*p, exponent);
        }
    }
    if rest > 1 {
        visit(rest, 1);
    }
}
