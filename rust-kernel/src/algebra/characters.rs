//! One linear character of `<a, b^o>` for each irreducible module over `GF(q)`.
//!
//! A character of a kind takes `a` to `ζ_d^c` and `b^o` to `ζ_w^e`, for units `c` and `e`.
//! Two give the same module just when they differ by a power of `t` in `c`, and by one
//! power of `q` in both.

use crate::arith::{Int, Modulus};
use crate::classify::Parameters;
use crate::context::{Context, Meter};
use crate::interrupt::tick;
use crate::refusal::{invalid, Refusal, Result};
use num_bigint::BigUint;
use num_integer::Integer;

/// The bytes that a character takes here and in the reply, whose room doubles as it grows.
const CHARACTER_BYTES: u64 = 96;
const TASK: &str = "a list of this many characters";

/// The linear character that takes `a` to `ζ_N^alpha` and `b^o` to `ζ_N^beta`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Character {
    /// `cN/d`.
    pub alpha: u64,
    /// `eN/w`.
    pub beta: u64,
}

/// The orbits of `<t,q>` on the units modulo `d`.
struct UnitOrbits {
    /// The least unit in each, in increasing order.
    least: Vec<u64>,
    /// The least `i > 0` for which `q^i` is a power of `t`.
    index: u64,
}

impl UnitOrbits {
    fn new(ring: &Modulus<u64>, t: u64, q: u64) -> Self {
        let d = *ring.value();
        let (mut is_seen, mut least, mut index) = (vec![false; d as usize], Vec::new(), 0);
        for c in 0..d {
            tick(1);
            if is_seen[c as usize] || c.gcd(&d) > 1 {
                continue;
            }
            least.push(c);
            // An orbit of <t,q> is a cycle of orbits of <t>, and all are equally long.
            let mut unit = c;
            index = 0;
            while !is_seen[unit as usize] {
                while !std::mem::replace(&mut is_seen[unit as usize], true) {
                    tick(1);
                    unit = ring.mul(&unit, &t);
                }
                (unit, index) = (ring.mul(&unit, &q), index + 1);
            }
        }
        Self { least, index }
    }
}

/// What fixes the characters of a [`Kind`](super::Kind). They need no primes of the order.
#[derive(Debug, Clone, Copy)]
pub struct Outline {
    /// The order of each at `a`.
    pub d: u64,
    /// Its order at `b^o`.
    pub w: u64,
    /// The order of `t` modulo `d`.
    pub o: u64,
    /// The number of modules.
    pub count: u64,
}

/// For each of the `kinds` over `GF(q)`, the least character of each of its modules, in
/// increasing order.
pub fn characters(
    x: &Parameters<BigUint>,
    q: &BigUint,
    kinds: &[Outline],
    cx: &Context,
) -> Result<Vec<Vec<Character>>> {
    // Beside the characters, one kind at a time has a mark for each residue.
    let marks = kinds.iter().map(|kind| kind.d.max(kind.w)).max();
    let bytes = kinds
        .iter()
        .map(|kind| kind.count.saturating_mul(CHARACTER_BYTES));
    if !cx.has_room(bytes.fold(marks.unwrap_or(0), u64::saturating_add)) {
        let cause = format!("{TASK} does not fit in memory");
        return Err(Refusal::Limit("memory", cause));
    }
    let mut meter = cx.meter(TASK);
    let of_kind = |kind: &Outline| kind.characters(x, q, &mut meter);
    kinds.iter().map(of_kind).collect()
}

fn residue(x: &BigUint, modulus: u64) -> u64 {
    (x % modulus).saturated()
}

impl Outline {
    /// `N`, if `<a, b^o>` has characters of these orders, and those are prime to `q`.
    fn conductor(&self, x: &Parameters<BigUint>, q: &BigUint) -> Option<u64> {
        let Self { d, w, o, .. } = *self;
        if [d, w, o].contains(&0) {
            return None;
        }
        let (ring, conductor) = (Modulus::new(d), d.checked_mul(w / w.gcd(&d))?);
        let is_valid = residue(x.m(), d) == 0
            && residue(x.n(), o) == 0
            && ring.pow(&residue(x.t(), d), &o) == ring.one()
            && residue(q, conductor).gcd(&conductor) == 1
            && d / residue(x.s(), d).gcd(&d) == w / residue(&(x.n() / o), w).gcd(&w);
        is_valid.then_some(conductor)
    }

    /// The characters of this one kind.
    ///
    /// As `b^n = a^s`, the pair must have `ζ_w^(en/o) = ζ_d^(cs)`. Both sides have the order
    /// `d' = d/gcd(d,s)`, so `c` fixes `e` modulo `d'`. The powers of `q` that keep the orbit
    /// of `c` under `<t>` are 1 modulo `d'`, as `t` is, and still act on those `e`.
    fn characters(
        &self,
        x: &Parameters<BigUint>,
        q: &BigUint,
        meter: &mut Meter,
    ) -> Result<Vec<Character>> {
        let Self { d, w, o, count } = *self;
        let Some(conductor) = self.conductor(x, q) else {
            return invalid("no kind of module has these orders");
        };
        meter.spend(d)?;
        let orbits = UnitOrbits::new(&Modulus::new(d), residue(x.t(), d), residue(q, d));
        let ring = Modulus::new(w);
        let stabiliser = ring.pow(&residue(q, w), &orbits.index);

        // The exponents of ζ_d' in ζ_d^s and in ζ_w^(n/o), and their quotient.
        let s = residue(x.s(), d);
        let reduced = d / s.gcd(&d);
        let [of_a, of_b] = [s / (d / reduced), residue(&(x.n() / o), w) / (w / reduced)];
        let classes = Modulus::new(reduced);
        let slope = classes.mul(&of_a, &classes.inverse(&of_b));

        let mut list = Vec::new();
        for c in orbits.least {
            meter.spend(w / reduced)?;
            let mut is_seen = vec![false; (w / reduced) as usize];
            let first = classes.mul(&classes.reduce(&c), &slope);
            for e in (first..w).step_by(reduced as usize) {
                tick(1);
                if is_seen[(e / reduced) as usize] || e.gcd(&w) > 1 {
                    continue;
                } else if list.len() as u64 == count {
                    return invalid("the kind has more modules than its count");
                }
                list.push(Character {
                    alpha: conductor / d * c,
                    beta: conductor / w * e,
                });
                let mut unit = e;
                while !std::mem::replace(&mut is_seen[(unit / reduced) as usize], true) {
                    tick(1);
                    unit = ring.mul(&unit, &stabiliser);
                }
            }
        }
        if (list.len() as u64) < count {
            return invalid("the kind has fewer modules than its count");
        }
        Ok(list)
    }
}
