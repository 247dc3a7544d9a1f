//! Sums of roots of unity in Zumbroich's basis of their least cyclotomic field, which is
//! GAP's normal form. The work follows the number of terms, and not the conductor.
//!
//! Write `ζ_n^i` as the product of the `ζ_q^u` over the prime powers `q = p^k` of `n`. It
//! lies in the basis if each `u` modulo `q` is below `q/2` for `p = 2`, and at least
//! `q/2p` in absolute value for an odd `p`. Any other root is minus the sum of its
//! products with the `p`-th roots of unity other than 1.

use crate::arith::{factor, Modulus};
use crate::context::Context;
use crate::interrupt::tick;
use crate::refusal::{Refusal, Result};
use num_integer::Integer;

/// The bytes of a term here, in a reply and in GAP.
pub(super) const TERM_BYTES: u64 = 96;

/// A sum of multiples of powers of `ζ_n`, for an `n` below `2^32`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Cyclotomic {
    /// The least `n` that serves.
    pub conductor: u64,
    /// Increasing exponents of the basis, each with its coefficient, which is not 0.
    pub terms: Vec<(u64, i64)>,
}

/// Refuses so many terms unless they can be held.
pub(super) fn check_terms(count: u64, cx: &Context) -> Result<()> {
    if cx.has_room(count.saturating_mul(TERM_BYTES)) {
        return Ok(());
    }
    let cause = format!(
        "a list of {count} roots of unity or more needs more memory than this session can get"
    );
    Err(Refusal::Limit("memory", cause))
}

impl Cyclotomic {
    /// The sum of the `terms`, which may have any exponents below `n`.
    pub fn new(n: u64, terms: Vec<(u64, i64)>, cx: &Context) -> Result<Self> {
        let conductor = n;
        let mut sum = Self { conductor, terms };
        sum.collect();
        loop {
            sum.cancel();
            let factors = factor(&sum.conductor, cx)?;
            for (p, k) in &factors {
                sum.rewrite(*p, p.pow(*k), cx)?;
            }
            let mut simple = factors.iter().filter(|(p, k)| *p > 2 && *k == 1);
            if sum.common_divisor() == 1 && !simple.any(|(p, _)| sum.contract(*p)) {
                return Ok(sum);
            }
        }
    }

    /// Sorts the terms, and adds those with one exponent.
    fn collect(&mut self) {
        tick(8 * self.terms.len() as u64);
        self.terms.sort_unstable();
        self.terms.dedup_by(|(i, more), (kept, coefficient)| {
            if i == kept {
                *coefficient += *more;
            }
            i == kept
        });
        self.terms.retain(|(_, coefficient)| *coefficient != 0);
    }

    fn common_divisor(&self) -> u64 {
        let mut common = self.conductor;
        for (i, _) in &self.terms {
            if common > 1 {
                common = common.gcd(i);
            }
        }
        common
    }

    /// Divides the conductor and the exponents by their common divisor.
    fn cancel(&mut self) {
        let common = self.common_divisor();
        self.conductor /= common;
        self.terms.iter_mut().for_each(|(i, _)| *i /= common);
    }

    /// Replaces the roots that the power `q` of `p` keeps out of the basis.
    fn rewrite(&mut self, p: u64, q: u64, cx: &Context) -> Result<()> {
        let n = self.conductor;
        let inverse = Modulus::new(q).inverse(&(n / q));
        let is_outside = |(i, _): &(u64, i64)| match i * inverse % q {
            u if p == 2 => u >= q / 2,
            u => 2 * u.min(q - u) < q / p,
        };
        let outside = self.terms.iter().filter(|term| is_outside(term)).count();
        if outside == 0 {
            return Ok(());
        }
        check_terms(outside as u64 * p, cx)?;
        let (outside, mut terms): (Vec<_>, _) = self.terms.iter().copied().partition(is_outside);
        for (i, coefficient) in outside {
            terms.extend((1..p).map(|k| ((i + k * (n / p)) % n, -coefficient)));
        }
        self.terms = terms;
        self.collect();
        Ok(())
    }

    /// Whether the sum lies in the field without the odd prime `p`, which divides the
    /// conductor once. That is so if the terms come in runs of `p - 1` that differ by
    /// `p`-th roots of unity alone. Each run then becomes one term.
    fn contract(&mut self, p: u64) -> bool {
        let (rest, length) = (self.conductor / p, p as usize - 1);
        if !Integer::is_multiple_of(&self.terms.len(), &length) {
            return false;
        }
        let inverse = Modulus::new(rest).inverse(&p);
        let projected = |(i, coefficient): &(u64, i64)| (i * inverse % rest, -coefficient);
        let mut terms: Vec<_> = self.terms.iter().map(projected).collect();
        terms.sort_unstable();
        if terms.chunks(length).any(|run| run[0] != run[length - 1]) {
            return false;
        }
        terms.dedup();
        (self.conductor, self.terms) = (rest, terms);
        true
    }
}
