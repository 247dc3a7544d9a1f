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
    let (factors, rest) = factor_partly(n, cx);
    if rest.is_one() {
        Ok(factors)
    } else {
        Err(Refusal::Unfactored(rest.to_big()))
    }
}

/// Factors of a positive `n`, and the coprime rest: 1 or more than a word.
#[inline]
pub fn factor_partly<T: Int>(n: &T, cx: &Context) -> (Factors<T>, T) {
    assert!(!n.is_zero(), "zero has no factorization");
    let mut factors = Factors::new();
    if let Some(word) = n.to_word() {
        factor_word(word, &mut factors);
        return (factors, T::one());
    }
    // A known prime past a word is taken on trust.
    let known = cx.primes.iter();
    let known = known.filter(|p| p.to_word().is_none_or(primal::is_prime));
    let small = [2].into_iter().chain(ODD_PRIMES.iter().map(|(p, _)| *p));
    let mut rest = n.clone();
    for p in known.filter_map(T::from_big).chain(small.map(T::from)) {
        if let Some(word) = rest.to_word() {
            factor_word(word, &mut factors);
            rest = T::one();
            break;
        }
        if rest.modulo(&p).is_zero() {
            let (exponent, cofactor) = rest.split(&p, u32::MAX);
            factors.push((p, exponent));
            rest = cofactor;
        }
    }
    factors.sort();
    (factors, rest)
}

fn factor_word<T: Int>(n: u64, factors: &mut Factors<T>) {
    let twos = n.trailing_zeros();
    if twos > 0 {
        factors.push((T::from(2), twos));
    }
    let mut rest = n >> twos;
    for (p, inverse) in ODD_PRIMES.iter() {
        if p * p > rest {
            break;
        }
        if *p > WORD_BOUND && !primal::is_prime(rest) {
            let found = num_prime::nt_funcs::factorize64(rest);
            factors.extend(found.into_iter().map(|(p, e)| (T::from(p), e as u32)));
            return;
        } else if *p > WORD_BOUND {
            break;
        }
        let mut exponent = 0;
        while let Some(quotient) = DivExact::div_exact(rest, *p, inverse) {
            rest = quotient;
            exponent += 1;
        }
        if exponent > 0 {
            factors.push((T::from(*p), exponent));
        }
    }
    if rest > 1 {
        factors.push((T::from(rest), 1));
    }
}
