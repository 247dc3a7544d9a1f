//! The values of one irreducible character, with each distinct value found once.
//!
//! The character is induced from `<a, b^o>`, where it takes `a` to `ζ_d^c` and `b^o` to
//! `ζ_W^e`. It vanishes at `b^i a^j` unless `o` divides `i`. Otherwise it is `ζ_W^(ei/o)`
//! times a *period*, the sum of the `ζ_d^(cj t^r)` for `r < o`.

use super::cyclotomic::{check_terms, Cyclotomic};
use crate::arith::{factor, gcd, lcm, order, Int, Modulus};
use crate::context::Context;
use crate::interrupt::tick;
use crate::refusal::{invalid, Refusal};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};
use std::collections::HashMap;

/// The integers that fix a character, as named above.
#[derive(Debug, Clone)]
pub struct Label {
    /// Its order at `a`.
    pub d: BigUint,
    /// Its degree, a multiple of the order of `t` modulo `d`.
    pub o: BigUint,
    /// `W`, a multiple of its order at `b^o`.
    pub w: BigUint,
    /// The unit by which `b` acts.
    pub t: BigUint,
    /// The exponent of `ζ_d`.
    pub c: BigUint,
    /// The exponent of `ζ_W`.
    pub e: BigUint,
}

/// A sum of roots of unity, taken so many `times`.
#[derive(Debug, Clone)]
pub struct Value {
    /// Positive.
    pub times: BigUint,
    /// In its normal form.
    pub sum: Cyclotomic,
}

/// Why there is no value.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Failure {
    /// It needs roots of unity of this order, which is past the caller's limit.
    Conductor(BigUint),
    /// A limit of the context, or wrong input.
    Refused(Refusal),
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::Refused(refusal)
    }
}

type Result<T> = std::result::Result<T, Failure>;

/// The periods whose roots have one order, as positions in [`Values::list`].
#[derive(Debug)]
enum Periods {
    /// They are one rational number.
    Rational(usize),
    /// Each has so many distinct `roots`. Those that were met are known by their exponents.
    Sums {
        roots: u64,
        known: HashMap<u64, usize>,
    },
}

/// The values that were asked for so far.
#[derive(Debug)]
pub struct Values<'a> {
    label: Label,
    /// The greatest order of a root of unity that the caller can hold.
    limit: u64,
    /// A multiple of the orders of the roots by which periods are multiplied.
    turn: BigUint,
    /// The distinct values and periods. The first is 0, and the second 1.
    pub list: Vec<Value>,
    periods: HashMap<BigUint, Periods>,
    /// The position of a product, by that of its period and the exponent of its root.
    products: HashMap<(usize, BigUint), usize>,
    /// The terms in the list, and the number of them that are known to fit.
    terms: u64,
    room: u64,
    cx: &'a Context,
}

const ZERO: usize = 0;
const ONE: usize = 1;

impl<'a> Values<'a> {
    /// No value will have a conductor above the `limit`.
    pub fn new(label: Label, limit: u64, cx: &'a Context) -> Result<Self> {
        let Label { d, o, w, t, .. } = &label;
        let is_unit = |ring: Modulus<BigUint>| ring.pow(&ring.reduce(t), o) == ring.one();
        if [d, o, w].iter().any(|y| y.is_zero()) || !is_unit(Modulus::new(d.clone())) {
            return invalid("no character has these orders").map_err(Failure::from);
        }
        let mut values = Self {
            turn: lcm(d, w),
            label,
            limit: limit.min(u32::MAX.into()),
            list: Vec::new(),
            periods: HashMap::new(),
            products: HashMap::new(),
            terms: 0,
            room: 0,
            cx,
        };
        values.push(BigUint::one(), 1, Vec::new())?;
        values.push(BigUint::one(), 1, vec![(0, 1)])?;
        Ok(values)
    }

    /// The position in the list of the value at `b^i a^j`.
    pub fn at(&mut self, i: &BigUint, j: &BigUint) -> Result<usize> {
        let Label { d, o, w, c, e, .. } = &self.label;
        let (i, rest) = i.div_rem(o);
        if !rest.is_zero() {
            return Ok(ZERO);
        }
        let (mut angle, j) = (e.times(&i).times(&self.turn.over(w)), c.times(j).modulo(d));
        let period = if o.is_one() {
            angle += j.times(&self.turn.over(d));
            ONE
        } else {
            self.period(&j)?
        };
        let key = (period, angle.modulo(&self.turn));
        if self.list[period].sum.terms.is_empty() || key.1.is_zero() {
            return Ok(period);
        } else if let Some(position) = self.products.get(&key) {
            return Ok(*position);
        }
        let position = self.product(period, &key.1)?;
        self.products.insert(key, position);
        Ok(position)
    }

    /// Adds the product of a `period` with the root that has this `angle` in a turn.
    fn product(&mut self, period: usize, angle: &BigUint) -> Result<usize> {
        let Value { times, sum } = &self.list[period];
        let common = gcd(&self.turn, angle);
        let order = self.turn.over(&common);
        let n = self.allowed(&lcm(&order, &sum.conductor.into()))?;
        let shift = angle.over(&common).saturated() * (n / order.saturated());
        let turned = |(i, k): &(u64, i64)| ((i * (n / sum.conductor) + shift) % n, *k);
        self.push(times.clone(), n, sum.terms.iter().map(turned).collect())
    }

    /// The position of the sum of the `ζ_d^(j t^r)` for `r < o`.
    fn period(&mut self, j: &BigUint) -> Result<usize> {
        let common = gcd(&self.label.d, j);
        let d = self.label.d.over(&common);
        if !self.periods.contains_key(&d) {
            let periods = self.periods_of_order(&d)?;
            self.periods.insert(d.clone(), periods);
        }
        let (j, next) = (j.over(&common).saturated(), self.list.len());
        let (roots, known) = match self.periods.get_mut(&d).expect("it was just added") {
            Periods::Rational(position) => return Ok(*position),
            Periods::Sums { roots, known } => (*roots, known),
        };
        if let Some(position) = known.get(&j) {
            return Ok(*position);
        }
        check_terms(roots, self.cx)?;
        let (t, d) = (self.label.t.modulo(&d).saturated(), d.saturated());
        let orbit = std::iter::successors(Some(j), |j| Some(j * t % d)).take(roots as usize);
        let terms: Vec<_> = orbit.map(|j| (j, 1)).collect();
        known.extend(terms.iter().map(|(j, _)| (*j, next)));
        self.push(self.label.o.over(&roots.into()), d, terms)
    }

    /// The periods of roots of order `d`. They are 0 if the powers of `t` hold all the
    /// units that are 1 modulo `d/p`, where `p^2` divides `d`. They are `μ(d)` if those
    /// powers are all the units.
    fn periods_of_order(&mut self, d: &BigUint) -> Result<Periods> {
        let order_modulo = |d: BigUint| -> Result<BigUint> {
            let (ring, factors) = (Modulus::new(d), factor(&self.label.o, self.cx)?);
            Ok(order(&ring, &ring.reduce(&self.label.t), &factors))
        };
        let (roots, factors) = (order_modulo(d.clone())?, factor(d, self.cx)?);
        for (p, k) in &factors {
            if *k > 1 && roots.is_multiple_of(p) && order_modulo(d.over(p))? < roots {
                return Ok(Periods::Rational(ZERO));
            }
        }
        if roots == factors.iter().map(|(p, k)| p.totient(*k)).product() {
            let sign = if factors.len().is_even() { 1 } else { -1 };
            let position = self.push(self.label.o.over(&roots), 1, vec![(0, sign)])?;
            return Ok(Periods::Rational(position));
        }
        self.allowed(d)?;
        let (roots, known) = (roots.saturated(), HashMap::new());
        Ok(Periods::Sums { roots, known })
    }

    /// The order `n` of a root of unity as a word, if it is within the limit.
    fn allowed(&self, n: &BigUint) -> Result<u64> {
        let word = n.to_word().filter(|n| *n <= self.limit);
        word.ok_or_else(|| Failure::Conductor(n.clone()))
    }

    /// Adds a value, made of `terms` in `ζ_n`, and returns its position.
    fn push(&mut self, times: BigUint, n: u64, terms: Vec<(u64, i64)>) -> Result<usize> {
        tick(self.turn.cost());
        let sum = Cyclotomic::new(n, terms, self.cx)?;
        self.terms += 2 + sum.terms.len() as u64;
        if self.terms > self.room {
            // Asking the system is slow, so a quarter more is asked for each time.
            self.room = self.terms + self.terms / 4;
            check_terms(self.room, self.cx)?;
        }
        self.list.push(Value { times, sum });
        Ok(self.list.len() - 1)
    }
}
