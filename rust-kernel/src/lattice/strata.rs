//! The quotients and the subgroups with given `d` and `e`, sorted by their types.
//!
//! The triples of either kind have their `f` in one progression. Their parameters differ
//! only in `s`, which is affine in `f`, and their type depends only on a greatest common
//! divisor of `s`. A *stratum* is the set of the triples with one such divisor.

use super::triple::{check_divisors, Coset, Progression, Triple};
use crate::arith::{coprime_part, factor, gcd, order, Factors, Int, Modulus};
use crate::classify::Parameters;
use crate::context::{Context, Meter};
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// The divisors of a number below this come in increasing order, and those of any other
/// by their exponents. GAP's lists of maps keep that order.
const SORTED_BELOW: u64 = 1 << 12;

/// The bytes of a stratum, with its part of a reply, apart from the digits of its numbers.
const STRATUM_BYTES: u64 = 1024;

/// Triples with one `d` and `e` whose subgroups, or whose quotients, are isomorphic.
#[derive(Debug)]
pub struct Stratum {
    /// The one with the least `f`.
    pub first: Triple,
    /// The parameters of its subgroup, or of its quotient.
    pub parameters: [BigUint; 4],
    /// Holds the `f` of them all.
    pub within: Progression,
    /// The `f < d` of `within` that lie in none of these are those of the stratum.
    pub excluded: Vec<Progression>,
    /// The number of triples.
    pub count: BigUint,
}

/// The triples with one `d` and `e`, and the `f` of a progression. Up to sign, the term
/// with number `k` has `s = offset + k slope`, and `gcd(s, modulus)` decides its type.
struct Family<'a> {
    d: &'a BigUint,
    e: &'a BigUint,
    fs: Progression,
    offset: BigUint,
    slope: BigUint,
    modulus: BigUint,
}

/// The strata of one group, under one allowance of steps.
#[derive(Debug)]
pub struct Strata<'a> {
    x: &'a Parameters<BigUint>,
    /// Those that were found so far.
    pub list: Vec<Stratum>,
    /// If given, only groups whose abelian quotient has this lesser invariant are wanted.
    pub lesser_invariant: Option<BigUint>,
    meter: Meter,
    cx: &'a Context,
}

impl<'a> Strata<'a> {
    /// An empty list.
    pub fn new(x: &'a Parameters<BigUint>, cx: &'a Context) -> Self {
        Self {
            x,
            list: Vec::new(),
            lesser_invariant: None,
            meter: cx.meter("a list of this many types"),
            cx,
        }
    }

    /// Adds the strata of the normal subgroups with `d` and `e`, by their quotients
    /// `G(d, e, -f, t)`.
    pub fn add_quotients(&mut self, d: &BigUint, e: &BigUint) -> Result<()> {
        check_divisors(self.x, d, e)?;
        let ring = Modulus::new(d.clone());
        let t = ring.reduce(self.x.t());
        // Conjugation by a fixes the triple if t^e = 1, and that by b if f(t - 1) = 0.
        if ring.pow(&t, e) != ring.one() {
            return Ok(());
        }
        let Some(all) = Coset::new(self.x, &ring, e).solutions(d) else {
            return Ok(());
        };
        let fixed = Modulus::new(d.over(&gcd(d, &ring.less_one(&t))));
        let Some(normal) = Progression::zeros(&fixed, &all.start, &all.step) else {
            return Ok(());
        };
        let fs = all.terms(&normal);
        let family = Family {
            d,
            e,
            offset: fs.start.clone(),
            slope: fs.step.clone(),
            modulus: d.clone(),
            fs,
        };
        self.add(&family, |f| [d.clone(), e.clone(), ring.neg(f), t.clone()])
    }

    /// Adds the strata of all subgroups with `d` and `e`. They are
    /// `G(m/d, n/e, (s + f S)/d, t^e)` with `S = S(t^e | n/e)`. Adding `d` to `f` keeps
    /// the subgroup and adds `S` to its `s`, which so counts modulo `gcd(m/d, S)`.
    pub fn add_subgroups(&mut self, d: &BigUint, e: &BigUint) -> Result<()> {
        check_divisors(self.x, d, e)?;
        let x = self.x;
        let coset = Coset::new(x, &Modulus::new(x.m().clone()), e);
        let Some(fs) = coset.solutions(d) else {
            return Ok(());
        };
        let (m, n) = (x.m().over(d), x.n().over(e));
        let s = |f: &BigUint| (x.s() + f.times(&coset.sum)).over(d);
        let family = Family {
            d,
            e,
            offset: s(&fs.start),
            slope: fs.step.times(&coset.sum).over(d),
            modulus: gcd(&m, &coset.sum),
            fs,
        };
        self.add(&family, |f| {
            [
                m.clone(),
                n.clone(),
                s(f).modulo(&m),
                coset.twist.modulo(&m),
            ]
        })
    }

    /// Adds the strata of a `family`, in which `parameters` takes `f` to its group.
    fn add(
        &mut self,
        family: &Family,
        parameters: impl Fn(&BigUint) -> [BigUint; 4],
    ) -> Result<()> {
        // Every s is a multiple of `least`. Its greatest common divisor with the modulus
        // has a further factor only at the primes that the rest of the slope lacks.
        let least = gcd(&gcd(&family.slope, &family.offset), &family.modulus);
        let [offset, slope] = [&family.offset, &family.slope].map(|y| y.over(&least));
        let free = coprime_part(&family.modulus.over(&least), &slope);
        let primes = factor(&free, self.cx)?;
        let multiples_of = |c: BigUint| {
            let numbers = Progression::zeros(&Modulus::new(c), &offset, &slope);
            family.fs.terms(&numbers.expect("the slope is a unit"))
        };
        let [m, n, _, t] = parameters(&family.fs.start);
        let bound = gcd(&gcd(&m, &n), &(t + &m - 1u32));
        let Some(exponents) = self.wanted_exponents(&bound, &least, &free, &primes) else {
            return Ok(());
        };
        for c in self.divisors(&free, &primes, &exponents)? {
            self.meter.spend(1 + primes.len() as u64)?;
            let (within, rest) = (multiples_of(c.clone()), free.over(&c));
            let (mut count, mut excluded) = (family.d.over(&within.step), Vec::new());
            for (p, _) in primes.iter().filter(|(p, _)| rest.modulo(p).is_zero()) {
                count = count.over(p).times(&p.less_one());
                excluded.push(multiples_of(c.times(p)));
            }
            let mut f = within.start.clone();
            while excluded.iter().any(|fs| f.modulo(&fs.step) == fs.start) {
                f += &within.step;
            }
            self.list.push(Stratum {
                parameters: parameters(&f),
                first: Triple {
                    d: family.d.clone(),
                    e: family.e.clone(),
                    f,
                },
                within,
                excluded,
                count,
            });
        }
        Ok(())
    }

    /// For each of the `primes` of `free`, its exponents in the divisors `c` that give the
    /// wanted invariant; or none if no divisor does. That invariant is the greatest common
    /// divisor of `s` and the `bound`, `gcd(m, n, t - 1)`, and `s` counts as `c least`.
    fn wanted_exponents(
        &self,
        bound: &BigUint,
        least: &BigUint,
        free: &BigUint,
        primes: &Factors<BigUint>,
    ) -> Option<Vec<Vec<u32>>> {
        let Some(wanted) = &self.lesser_invariant else {
            return Some(primes.iter().map(|(_, e)| (0..=*e).collect()).collect());
        };
        if coprime_part(&gcd(bound, least), free) != coprime_part(wanted, free) {
            return None;
        }
        let at_prime = |(p, e): &(BigUint, u32)| {
            let [bound, least, wanted] = [bound, least, wanted].map(|y| y.valuation(p, u32::MAX));
            let fitting = (0..=*e).filter(|k| bound.min(least + k) == wanted);
            Some(fitting.collect::<Vec<_>>()).filter(|exponents| !exponents.is_empty())
        };
        primes.iter().map(at_prime).collect()
    }

    /// The divisors of `k` in which its `factors` have these `exponents`, if a stratum for
    /// each can be held.
    fn divisors(
        &self,
        k: &BigUint,
        factors: &Factors<BigUint>,
        exponents: &[Vec<u32>],
    ) -> Result<Vec<BigUint>> {
        let is_small = k.saturated() < SORTED_BELOW;
        let digits = (self.x.m().bits() + self.x.n().bits()) / 8;
        let bytes = STRATUM_BYTES + (8 + 2 * factors.len() as u64) * (digits + 32);
        let count: BigUint = exponents
            .iter()
            .map(|own| BigUint::from(own.len()))
            .product();
        let refuse = |limit, why| {
            let cause = format!("a list of {count} indices or more {why}");
            Err(Refusal::Limit(limit, cause))
        };
        let held = (&count + self.list.len()) * bytes;
        if !held.to_word().is_some_and(|held| self.cx.has_room(held)) {
            return refuse("memory", "needs more memory than this session can get");
        } else if !is_small && count.saturated() > self.cx.list_length {
            return refuse("listLength", "is too long");
        }
        let mut list = vec![BigUint::one()];
        for ((p, _), own) in factors.iter().zip(exponents) {
            let powers: Vec<_> = own.iter().map(|e| p.power(*e)).collect();
            let multiples = |c: BigUint| powers.iter().map(move |power| c.times(power));
            list = list.into_iter().flat_map(multiples).collect();
        }
        if is_small {
            list.sort_unstable();
        }
        Ok(list)
    }
}

/// A positive lower bound for the number of classes that hold `count` subgroups with `d`
/// and `e`. With `h = gcd(d, t^e - 1)`, no class is longer than `d/h` times the order of
/// `t` modulo `h`.
pub fn fewest_classes(
    x: &Parameters<BigUint>,
    d: &BigUint,
    e: &BigUint,
    count: &BigUint,
    cx: &Context,
) -> Result<BigUint> {
    check_divisors(x, d, e)?;
    let ring = Modulus::new(d.clone());
    let h = Modulus::new(gcd(d, &ring.less_one(&ring.pow(&ring.reduce(x.t()), e))));
    let o = order(&h, &h.reduce(x.t()), &factor(x.n(), cx)?);
    let longest = d.over(h.value()).times(&o);
    Ok(count.over(&longest).max(BigUint::one()))
}
