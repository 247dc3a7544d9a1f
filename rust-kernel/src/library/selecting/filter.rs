//! All the criteria of a selection, at one order.

use super::criteria::{Criterion, Reading, Term};
use crate::arith::Int;
use crate::context::Context;
use crate::library::base::{Order, Sieve};
use crate::library::counting::Census;
use crate::refusal::Result;
use crate::structure::Structure;
use num_bigint::BigUint;
use num_traits::Zero;

/// Which groups of an order match. The default takes them all.
#[derive(Debug)]
pub struct Filter<'a, T> {
    /// Passes every match.
    pub hull: Sieve,
    /// Add up to a part of the hull that holds every match.
    pub terms: Vec<Term>,
    /// Whether that part holds nothing else.
    pub is_exact: bool,
    /// The criteria that a group in the hull may still fail.
    tests: Vec<&'a Criterion>,
    /// The primes of the order, if there are tests.
    primes: Vec<T>,
}

/// Some of a filter's tests.
#[derive(Debug, Clone, Copy)]
pub enum Tests {
    /// Every one.
    All,
    /// Those that the character degrees decide.
    OfDegrees,
    /// The others.
    Others,
}

impl<T> Default for Filter<'_, T> {
    fn default() -> Self {
        Self {
            hull: Sieve::default(),
            terms: vec![Term::default()],
            is_exact: true,
            tests: Vec::new(),
            primes: Vec::new(),
        }
    }
}

impl<'a, T: Int> Filter<'a, T> {
    /// Reads the criteria for this order.
    pub fn new(criteria: &'a [Criterion], order: &Order<T>) -> Self {
        // Each term takes a count, which is worth only so many tests of groups.
        let most = 1 << (order.value.bits() / 4).clamp(2, 12);
        let mut filter = Self::default();
        for criterion in criteria {
            let Reading { hull, terms } = match order.primes.is_empty() {
                true => Reading {
                    hull: Some(Sieve::default()),
                    terms: None,
                },
                false => criterion.read(order, most),
            };
            let Some(hull) = hull else {
                return Self {
                    terms: Vec::new(),
                    ..Self::default()
                };
            };
            if terms.as_ref().is_none_or(|terms| terms.len() > 1) {
                filter.tests.push(criterion);
            }
            match terms.filter(|terms| (terms.len() * filter.terms.len()) as u64 <= most) {
                Some(terms) => filter.terms = product(&filter.terms, &terms),
                None => filter.is_exact = false,
            }
            filter.hull = filter.hull.and(&hull);
        }
        for term in &mut filter.terms {
            term.sieve = std::mem::take(&mut term.sieve).and(&filter.hull);
        }
        if !filter.tests.is_empty() {
            filter
                .primes
                .extend(order.primes.iter().map(|prime| prime.p.clone()));
        }
        filter
    }

    /// The sum of the terms: the number of matches, if the filter is exact.
    pub fn total(&self, order: &Order<T>, cx: &Context) -> Result<BigUint> {
        let count = |term: &Term| Census::new(order, &term.sieve, cx)?.total();
        Ok(T::magnitude(&signed_sum::<T>(
            &self.terms,
            self.terms.iter().map(count),
        )?))
    }

    /// Whether a group in the hull may fail to match.
    #[inline]
    pub fn has_tests(&self) -> bool {
        !self.tests.is_empty()
    }

    /// Whether some of the `tests` are left to make.
    #[inline]
    pub fn has(&self, tests: Tests) -> bool {
        self.among(tests).next().is_some()
    }

    #[inline]
    fn among(&self, tests: Tests) -> impl Iterator<Item = &&Criterion> {
        self.tests.iter().filter(move |criterion| match tests {
            Tests::All => true,
            Tests::OfDegrees => criterion.property.is_of_degrees(),
            Tests::Others => !criterion.property.is_of_degrees(),
        })
    }

    /// Whether the group `[m,n,s,t]` of the hull passes the `tests`.
    pub fn accepts(&self, tests: Tests, x: [&T; 4], cx: &Context) -> Result<bool> {
        if self.has(tests) {
            let group = Structure::with_primes(x, &self.primes, cx)?;
            for criterion in self.among(tests) {
                if !criterion.accepts(&criterion.property.of(&group)?) {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

/// The sum of one count for each term, with its sign.
pub fn signed_sum<T: Int>(
    terms: &[Term],
    counts: impl Iterator<Item = Result<T::Signed>>,
) -> Result<T::Signed> {
    terms
        .iter()
        .zip(counts)
        .try_fold(T::Signed::zero(), |sum, (term, count)| {
            Ok(if term.is_negative {
                sum - count?
            } else {
                sum + count?
            })
        })
}

/// The terms of an intersection.
fn product(first: &[Term], second: &[Term]) -> Vec<Term> {
    let both = |x: &Term, y: &Term| Term {
        is_negative: x.is_negative != y.is_negative,
        sieve: x.sieve.clone().and(&y.sieve),
    };
    first
        .iter()
        .flat_map(|x| second.iter().map(move |y| both(x, y)))
        .collect()
}
