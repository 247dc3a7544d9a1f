//! The kinds of irreducible modules over `GF(q)`, in any characteristic, up to a dimension.
//!
//! They come from the rational components whose `d` and `w` are prime to `q`. A dimension
//! is a multiple of both `o` and `r`, and those only grow with `d` and `w`. So the search
//! passes over all multiples of a divisor that is too large, and its cost follows its answer.

use super::cyclic::COMPONENT_BYTES;
use super::finite::Orders;
use super::{Algebra, Kind};
use crate::arith::{Int, Modulus};
use crate::context::Meter;
use crate::refusal::Refusal;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;
use std::collections::HashMap;
use std::ops::RangeInclusive;

/// The steps charged for a divisor that is tried.
const DIVISOR_STEPS: u64 = 16;
/// The steps charged for a kind, beside one product modulo its conductor.
const KIND_STEPS: u64 = 512;
const TASK: &str = "a list of this many modules";

/// Which modules are wanted, and what the caller can hold.
#[derive(Debug, Clone)]
pub struct Wanted {
    /// The size of the field.
    pub q: BigUint,
    /// If given, modules of a larger dimension are left out.
    pub bound: Option<BigUint>,
    /// Whether only the absolutely irreducible ones are wanted, which have `f = 1`.
    pub is_absolute: bool,
    /// The caller can hold no module of a larger dimension.
    pub most_dimension: u64,
    /// The caller can hold no more kinds.
    pub most_kinds: u64,
}

impl Wanted {
    fn allows(&self, dimension: &BigUint) -> bool {
        self.bound.as_ref().is_none_or(|bound| dimension <= bound)
    }
}

/// Why there is no list of kinds.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Obstacle {
    /// A module that may be wanted has an `o` or `r` above [`Wanted::most_dimension`].
    Dimension,
    /// The search has met so many divisors, which is above [`Wanted::most_kinds`].
    Length(u64),
    /// A limit of the context.
    Refused(Refusal),
}

impl From<Refusal> for Obstacle {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

/// Which of a character's two orders is being chosen.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Choosing {
    D,
    W,
}

/// A `d` or a `w`, or the part of it at the first few primes.
#[derive(Debug, Clone)]
struct Divisor {
    /// One for each prime of the order.
    exponents: Vec<u32>,
    /// The order of `t` modulo `d`.
    o: BigUint,
    /// The order of `q` modulo all that is chosen of `d` and `w`.
    r: BigUint,
}

/// What stays the same throughout one search.
struct Search<'a> {
    algebra: &'a Algebra<'a>,
    wanted: &'a Wanted,
    /// The lesser of the bound and the largest dimension that can be held.
    limit: BigUint,
    /// Whether the bound is the greater, so that it does not excuse leaving a module out.
    is_bound_beyond: bool,
    /// For absolutely irreducible modules the order of `t` modulo `m`, which `r` must divide.
    multiple_of_r: Option<BigUint>,
    orders: Orders<'a>,
    /// The answers of [`Search::may_be_absolute`].
    verdicts: HashMap<(usize, u32), bool>,
    /// So many kinds are known to fit in the kernel's memory.
    room: u64,
    meter: Meter,
}

impl Algebra<'_> {
    /// The kinds that are `wanted`, sorted by dimension, then `d`, then `w`.
    pub fn kinds(&self, wanted: &Wanted) -> Result<Vec<Kind>, Obstacle> {
        let (mut search, mut kinds) = (Search::new(self, wanted), Vec::new());
        let one = BigUint::one();
        for d in search.divisors(Choosing::D, &self.exponents_of_d(), [&one, &one])? {
            let ranges = self.exponents_of_w(&d.exponents, &d.o);
            for w in search.divisors(Choosing::W, &ranges, [&d.o, &d.r])? {
                let component = self.component(&d.exponents, &w.exponents, &d.o);
                search
                    .meter
                    .spend(KIND_STEPS + component.conductor.cost())?;
                kinds.push(self.kind(component, &wanted.q, w.r)?);
            }
            search.check_length(kinds.len())?;
        }
        kinds.retain(|kind| {
            wanted.allows(&kind.dimension()) && (kind.f.is_one() || !wanted.is_absolute)
        });
        kinds.sort_by_cached_key(|kind| {
            let component = &kind.component;
            (kind.dimension(), component.d.clone(), component.w.clone())
        });
        Ok(kinds)
    }
}

impl<'a> Search<'a> {
    fn new(algebra: &'a Algebra<'a>, wanted: &'a Wanted) -> Self {
        let most = BigUint::from(wanted.most_dimension);
        let bound = wanted.bound.clone().filter(|bound| *bound <= most);
        let is_bound_beyond = bound.is_none();
        let limit = bound.unwrap_or(most);
        let exponents_of_m = algebra.group.primes().iter().map(|prime| prime.m);
        Self {
            algebra,
            wanted,
            is_bound_beyond,
            multiple_of_r: wanted.is_absolute.then(|| algebra.order(exponents_of_m)),
            orders: Orders::new(&wanted.q, Some(limit.saturated()), algebra.cx),
            verdicts: HashMap::new(),
            room: 0,
            meter: algebra.cx.meter(TASK),
            limit,
        }
    }

    /// The numbers prime to `q`, with their exponents in these `ranges`, that can lead to
    /// a wanted module. What was chosen before has the orders `o` and `r`.
    fn divisors(
        &mut self,
        choosing: Choosing,
        ranges: &[RangeInclusive<u32>],
        [o, r]: [&BigUint; 2],
    ) -> Result<Vec<Divisor>, Obstacle> {
        let mut list = vec![Divisor {
            exponents: vec![0; ranges.len()],
            o: o.clone(),
            r: r.clone(),
        }];
        for (index, prime) in self.algebra.group.primes().iter().enumerate() {
            if *ranges[index].end() == 0 || self.wanted.q.is_multiple_of(&prime.p) {
                continue;
            }
            let mut longer = Vec::new();
            for divisor in &list {
                for e in ranges[index].clone() {
                    match self.times(choosing, divisor, index, e)? {
                        Some(multiple) => longer.push(multiple),
                        None => break,
                    }
                }
            }
            list = longer;
            self.check_length(list.len())?;
        }
        Ok(list)
    }

    /// The `divisor` times the `e`-th power of the prime with this `index`; none if no
    /// multiple of that has a wanted module.
    fn times(
        &mut self,
        choosing: Choosing,
        divisor: &Divisor,
        index: usize,
        e: u32,
    ) -> Result<Option<Divisor>, Obstacle> {
        self.meter.spend(DIVISOR_STEPS)?;
        if e == 0 {
            return Ok(Some(divisor.clone()));
        }
        let prime = &self.algebra.group.primes()[index];
        let o = match choosing {
            Choosing::D => divisor.o.lcm(&prime.order_modulo(e)),
            Choosing::W => divisor.o.clone(),
        };
        if !self.wanted.allows(&o) || !self.may_be_absolute(index, e) {
            return Ok(None);
        }
        let r = self.orders.modulo(&prime.p, e)?.map(|r| r.lcm(&divisor.r));
        match r.filter(|r| r.max(&o) <= &self.limit) {
            Some(r) => {
                let mut exponents = divisor.exponents.clone();
                exponents[index] = e;
                Ok(Some(Divisor { exponents, o, r }))
            }
            None if self.is_bound_beyond => Err(Obstacle::Dimension),
            None => Ok(None),
        }
    }

    /// False only if `f = 1` is wanted, and the `e`-th power of the prime with this `index`
    /// divides the conductor of no such kind.
    fn may_be_absolute(&mut self, index: usize, e: u32) -> bool {
        let Some(multiple) = &self.multiple_of_r else {
            return true;
        };
        *self.verdicts.entry((index, e)).or_insert_with(|| {
            let ring = Modulus::new(self.algebra.group.primes()[index].p.power(e));
            ring.pow(&ring.reduce(&self.wanted.q), multiple).is_one()
        })
    }

    /// Whether the caller, and the kernel too, can hold so many kinds.
    fn check_length(&mut self, length: usize) -> Result<(), Obstacle> {
        let length = length as u64;
        if length > self.wanted.most_kinds {
            return Err(Obstacle::Length(length));
        } else if length > self.room {
            // Asking the system is slow, so the room is doubled each time.
            self.room = 2 * length;
            let x = self.algebra.group.parameters();
            let bytes = COMPONENT_BYTES + x.m().bits() + x.n().bits();
            if !self.algebra.cx.has_room(self.room.saturating_mul(bytes)) {
                let cause = format!("{TASK} does not fit in memory");
                return Err(Refusal::Limit("memory", cause).into());
            }
        }
        Ok(())
    }
}
