//! Generators of the automorphism group, with a proof that they are enough.
//!
//! The automorphisms that keep `<a>` are `a -> a^x`, `b -> b^y a^z` with `t^y = t`
//! and `sx = sy + z S(t|n)`. Generators of the three groups of `z`, `x` and `y`
//! generate them all. The others move `<a>`, one prime `p` of `r` at a time. Those
//! that keep `<a, b^(p^j)>` make a chain of subgroups, and an automorphism that
//! takes `a` to `b^(w p^j) a` shows how long an orbit is at *level* `j`. The product
//! of all these lengths is a lower bound, and must reach the number that
//! `structure` counts.

use super::{Extension, Frame};
use crate::arith::{factor, logarithm, order, unit_generators, Int, Modulus};
use crate::classify::Parameters;
use crate::context::Context;
use crate::refusal::Result;
use crate::structure::Structure;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The exponents `[i,j]` of `b^i a^j`, for the images of `a` and of `b`.
pub type Automorphism = [[BigUint; 2]; 2];

/// Consecutive levels at one prime, which the powers of one generator serve.
#[derive(Debug)]
pub struct Run {
    /// The prime.
    pub p: BigUint,
    /// The generator. It is trivial at the other primes.
    pub generator: Automorphism,
    /// The product of the lengths of its orbits. Its powers below this exponent
    /// lie one in each coset of the stabiliser at the next level.
    pub length: BigUint,
    /// Whether the orbit holds all lines of a plane. The powers then miss one.
    pub has_all_lines: bool,
}

/// Which units modulo an odd prime the exponents `x` and `y` run through.
#[derive(Clone, Copy)]
enum Units {
    /// All, which takes the factors of `p - 1`.
    All,
    /// Only 1 and -1.
    Signs,
}

/// Generators of the automorphism group.
#[derive(Debug)]
pub struct Automorphisms<'a> {
    /// The `a` and `b` in which they are written.
    pub frame: Frame<'a>,
    /// The generators.
    pub generators: Vec<Automorphism>,
    /// The order of their group.
    pub count: BigUint,
    /// The generators that move `<a>`, at each prime from the lowest level on.
    pub runs: Vec<Run>,
}

impl<'a> Automorphisms<'a> {
    /// Finds them for the group that `given` generates.
    pub fn new(given: Frame<'a>, cx: &Context) -> Result<Self> {
        Self::with_units(given, Units::All, cx)
    }

    /// Automorphisms that keep only the characteristic subgroups, and that need
    /// no primitive root. They may generate fewer than `count`.
    ///
    /// If `x` is free modulo an odd prime `p`, then `<a_p>` has a complement. A
    /// subgroup that `x = -1` keeps holds with each element its factor in `<a_p>`,
    /// so every `x` keeps it. If `y` is free, then `b_p` is central, and a power
    /// map of the abelian Sylow subgroup keeps such a subgroup too.
    pub fn with_signs(given: Frame<'a>, cx: &Context) -> Result<Self> {
        Self::with_units(given, Units::Signs, cx)
    }

    fn with_units(given: Frame<'a>, units: Units, cx: &Context) -> Result<Self> {
        let count = Structure::new(given.parameters(), cx)?.automorphism_count()?;
        let frame = given.minimize(cx)?;
        let x = frame.parameters().clone();
        let ring = Modulus::new(x.m().clone());
        let sum = ring.geometric_sum(x.t(), x.n());
        let primes = factor(&x.n().gcd(x.m()).gcd(&ring.less_one(x.t())), cx)?;
        // Where <a_p> has a complement, b_p is to generate one.
        let mut shift = BigUint::zero();
        for (p, _) in &primes {
            let own = Modulus::new(p.power(x.m().valuation(p, u32::MAX)));
            if let Some(z) = own.solve(&sum, &own.neg(&own.reduce(x.s()))) {
                shift += z * ring.idempotent(own.value());
            }
        }
        let frame = frame.shifted(&shift)?;
        let (mut generators, mut reached) = keeping(frame.parameters(), units, cx)?;
        let mut runs = Vec::new();
        let orders = acting_orders(frame.parameters(), cx)?;
        for (p, _) in &primes {
            let sylow = Sylow::new(frame.parameters(), p, &orders)?;
            let group = Extension::metacyclic(&sylow.parameters);
            let mover = Mover {
                frame: Frame::standard(&group, sylow.parameters.clone()),
                group: &group,
                p,
                cx,
            };
            let moves_b = generators
                .iter()
                .any(|[[v, _], [_, z]]| v.is_multiple_of(p) && !z.is_multiple_of(p));
            let (found, length) = mover.runs(moves_b)?;
            reached *= length;
            for mut run in found {
                run.generator = sylow.extend(&run.generator);
                generators.push(run.generator.clone());
                runs.push(run);
            }
        }
        assert_eq!(reached, count, "the automorphisms found generate them all");
        Ok(Self {
            frame,
            generators,
            count,
            runs,
        })
    }
}

impl Units {
    /// Generators of these units modulo `modulus` that are 1 modulo `level`, and
    /// the number of all units that are 1 modulo `level`.
    fn generators(
        self,
        modulus: &BigUint,
        level: &BigUint,
        cx: &Context,
    ) -> Result<(Vec<BigUint>, BigUint)> {
        if let Self::All = self {
            return unit_generators(modulus, level, cx);
        }
        let mut free = factor(modulus, cx)?;
        free.retain(|(p, _)| p.is_odd() && !level.is_multiple_of(p));
        let deeper = free.iter().fold(level.clone(), |level, (p, _)| level * p);
        let (mut generators, mut size) = unit_generators(modulus, &deeper, cx)?;
        let ring = Modulus::new(modulus.clone());
        for (p, e) in free {
            let idempotent = ring.idempotent(&p.power(e));
            generators.push(ring.sub(&ring.one(), &ring.add(&idempotent, &idempotent)));
            size *= p.less_one();
        }
        Ok((generators, size))
    }
}

/// Generators of the automorphisms that keep `<a>`, and their number.
fn keeping(
    x: &Parameters<BigUint>,
    units: Units,
    cx: &Context,
) -> Result<(Vec<Automorphism>, BigUint)> {
    let ring = Modulus::new(x.m().clone());
    let sum = ring.geometric_sum(x.t(), x.n());
    let shifts = sum.gcd(x.m());
    let (xs, of_x) = units.generators(x.m(), &shifts.over(&shifts.gcd(x.s())), cx)?;
    let (ys, of_y) = units.generators(x.n(), &order(&ring, x.t(), &factor(x.n(), cx)?), cx)?;
    let solved = |unit: BigUint, y: BigUint| {
        let gap = ring.mul(x.s(), &ring.sub(&unit, &ring.reduce(&y)));
        [
            [BigUint::zero(), unit],
            [y, ring.solve(&sum, &gap).expect("x = y modulo the level")],
        ]
    };
    // With y goes the x that is y at the primes of n, and 1 at the others.
    let shared = factor(&x.m().gcd(x.n()), cx)?
        .into_iter()
        .map(|(p, _)| p.power(x.m().valuation(&p, u32::MAX)));
    let idempotent = ring.idempotent(&shared.product());
    let matching = |y: &BigUint| {
        ring.add(
            &ring.mul(&ring.reduce(&y.less_one()), &idempotent),
            &ring.one(),
        )
    };
    let mut generators = Vec::new();
    if !shifts.is_one() {
        generators.push([
            [BigUint::zero(), BigUint::one()],
            [BigUint::one(), x.m().over(&shifts)],
        ]);
    }
    generators.extend(xs.into_iter().map(|unit| solved(unit, BigUint::one())));
    generators.extend(ys.into_iter().map(|y| solved(matching(&y), y)));
    Ok((generators, shifts * of_x * of_y))
}

/// The primes of `m` modulo which `t` is not 1, each as its power in `m` and with
/// the order of `t` modulo that.
fn acting_orders(x: &Parameters<BigUint>, cx: &Context) -> Result<Vec<[BigUint; 2]>> {
    let (mut parts, of_n) = (factor(x.m(), cx)?, factor(x.n(), cx)?);
    parts.retain(|(q, _)| !x.t().modulo(q).is_one());
    let with_order = |(q, e): &(BigUint, u32)| {
        let ring = Modulus::new(q.power(*e));
        let size = q.totient(*e);
        let mut shared = of_n.clone();
        shared.retain(|(p, _)| size.is_multiple_of(p));
        [q.power(*e), order(&ring, &ring.reduce(x.t()), &shared)]
    };
    Ok(parts.iter().map(with_order).collect())
}

/// The subgroup in which we search at a prime `p` of `r`. It is `<a_p, b_p>`, with
/// the Sylow subgroup of `<a>` on which `b_p` acts with the largest order. An
/// automorphism that is trivial on the latter keeps the action on all others.
struct Sylow<'a> {
    whole: &'a Parameters<BigUint>,
    parameters: Parameters<BigUint>,
    /// The exponents that take `a` to `a_p` and `b` to `b_p`.
    projections: [BigUint; 2],
}

impl<'a> Sylow<'a> {
    fn new(x: &'a Parameters<BigUint>, p: &BigUint, orders: &[[BigUint; 2]]) -> Result<Self> {
        let part = |k: &BigUint| p.power(k.valuation(p, u32::MAX));
        let (m, n) = (part(x.m()), part(x.n()));
        let of_a = Modulus::new(x.m().clone()).idempotent(&m);
        let of_b = Modulus::new(x.m() * x.n()).idempotent(&(&m * &n));
        let acted = orders.iter().max_by_key(|[_, o]| o.valuation(p, u32::MAX));
        let ring = Modulus::new(acted.map_or(m.clone(), |[power, _]| power * &m));
        let s = x.s() * of_b.times(&n).over(x.n());
        let t = ring.pow(&ring.reduce(x.t()), &of_b);
        Ok(Self {
            whole: x,
            parameters: Parameters::new(ring.value().clone(), n, s, t)?,
            projections: [of_a, of_b],
        })
    }

    /// The automorphism of the whole group that is trivial at the other primes.
    fn extend(&self, [[v, x], [y, z]]: &Automorphism) -> Automorphism {
        let (whole, [of_a, of_b]) = (self.whole, &self.projections);
        let size = whole.m() * whole.n();
        let at_p = |k: &BigUint, projection: &BigUint| (k + &size).less_one() * projection + 1u32;
        let pair = |i: BigUint, j: BigUint| {
            let (turns, i) = i.div_rem(whole.n());
            [i, (j + turns * whole.s()) % whole.m()]
        };
        [pair(v * of_b, at_p(x, of_a)), pair(at_p(y, of_b), z * of_a)]
    }
}

/// The search for automorphisms that move `<a>` at one prime.
struct Mover<'a> {
    group: &'a Extension,
    frame: Frame<'a>,
    p: &'a BigUint,
    cx: &'a Context,
}

impl Mover<'_> {
    /// An automorphism that takes `<a>` to `<b_p^v a>` and is trivial at the other
    /// primes, if one is found.
    fn moving(&self, v: &BigUint) -> Result<Option<Automorphism>> {
        let (x, p) = (self.frame.parameters(), self.p);
        let (ring, projection) = (Modulus::new(x.m().clone()), self.group.projection(p));
        let own = Modulus::new(p.power(x.m().valuation(p, u32::MAX)));
        let at_p = |k: &BigUint| (k + self.group.size()).less_one() * &projection + 1u32;
        for z in [0u32, 1] {
            let Ok(new) = self
                .frame
                .substitute(p, [v.clone(), BigUint::one(), z.into()])
            else {
                continue;
            };
            if new.parameters().m() != x.m() || new.pairs().is_err() {
                continue;
            }
            let [base, t] = [new.parameters().t(), x.t()].map(|t| ring.pow(t, &projection));
            let Some(y) = logarithm(&ring, &base, &t, p, ring.order_exponent(&base, p), self.cx)?
            else {
                continue;
            };
            let y = if base == ring.one() {
                BigUint::one()
            } else {
                y
            };
            let unit = own.solve(x.s(), &(new.parameters().s() * &y));
            let Some(unit) = unit.map(|unit| {
                if own.reduce(x.s()).is_zero() {
                    BigUint::one()
                } else {
                    unit
                }
            }) else {
                continue;
            };
            if let Some(new) = new
                .powered([at_p(&unit), at_p(&y)])
                .ok()
                .filter(|new| new.parameters() == x && new.pairs().is_ok())
            {
                return Ok(Some(new.words().map(|[i, _, j]| [i, j])));
            }
        }
        Ok(None)
    }

    /// The length of the orbit of an automorphism at its own level. There it acts
    /// as an affine map modulo `p`, with the ratio of its two diagonal exponents.
    fn orbit(&self, [[_, x], [y, _]]: &Automorphism) -> Result<BigUint> {
        let field = Modulus::new(self.p.clone());
        match field.solve(x, y).filter(|ratio| *ratio > BigUint::one()) {
            Some(ratio) => Ok(order(&field, &ratio, &factor(&self.p.less_one(), self.cx)?)),
            None => Ok(self.p.clone()),
        }
    }

    /// An automorphism at the level, with an orbit that is as long as can be.
    fn at_level(&self, level: u32) -> Result<Option<(Automorphism, BigUint)>> {
        for w in (1u32..).map(BigUint::from).take_while(|w| w < self.p) {
            match self.moving(&(self.p.power(level) * &w))? {
                Some(found) if self.orbit(&found)? >= self.p.less_one() => {
                    return self.orbit(&found).map(|length| Some((found, length)));
                }
                // Only one w can fail at a level that has automorphisms.
                None if w.to_word() == Some(2) && self.moving(&self.p.power(level))?.is_none() => {
                    break
                }
                _ => {}
            }
        }
        Ok(None)
    }

    /// The runs for all levels, and the product of the orbits. `moves_b` says
    /// whether an automorphism that keeps `<a>` moves the line of `b`.
    fn runs(&self, moves_b: bool) -> Result<(Vec<Run>, BigUint)> {
        let (p, depth) = (
            self.p,
            self.frame.parameters().n().valuation(self.p, u32::MAX),
        );
        let (mut low, mut high) = (0, depth);
        while low < high {
            let middle = (low + high) / 2;
            if self.at_level(middle)?.is_some() {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        let (ring, mut runs) = (Modulus::new(p.power(depth)), Vec::new());
        // The p-th power of one level's automorphism mostly serves the next.
        let (mut reached, mut power) = (BigUint::one(), None::<Automorphism>);
        for level in low..depth {
            let (found, length) = match power.filter(|[[v, _], _]| v.valuation(p, depth) == level) {
                Some(found) => (found, p.clone()),
                None => {
                    let Some((found, length)) = self.at_level(level)? else {
                        break;
                    };
                    runs.push(Run {
                        p: p.clone(),
                        generator: found.clone(),
                        length: BigUint::one(),
                        has_all_lines: false,
                    });
                    (found, length)
                }
            };
            power = (length == *p).then(|| abelian_power(&ring, &found, p));
            // At level 0 the orbit is one of lines in a plane, and may hold that of b.
            let has_all_lines = level == 0 && moves_b && length == *p;
            let run = runs.last_mut().expect("the lowest level has a generator");
            run.length *= &length;
            run.has_all_lines |= has_all_lines;
            reached *= length + u32::from(has_all_lines);
        }
        Ok((runs, reached))
    }
}

/// The power of an automorphism as a matrix, which has the right exponents of `b`.
fn abelian_power(ring: &Modulus<BigUint>, base: &Automorphism, exponent: &BigUint) -> Automorphism {
    let times = |g: &Automorphism, h: &Automorphism| {
        g.each_ref()
            .map(|[i, j]| [0, 1].map(|k| ring.reduce(&(i.times(&h[1][k]) + j.times(&h[0][k])))))
    };
    (0..exponent.bits() - 1)
        .rev()
        .fold(base.clone(), |power, index| {
            let square = times(&power, &power);
            if exponent.bit(index) {
                times(&square, base)
            } else {
                square
            }
        })
}
