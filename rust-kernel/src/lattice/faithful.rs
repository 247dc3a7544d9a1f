//! Faithful permutation actions, each as the subgroups on whose cosets it is.
//!
//! The subgroups of such an action *separate* each minimal normal subgroup: one of them
//! does not hold it. These are `M_p = <a^(m/p)>` where `t` is not 1 modulo `p`, and the
//! lines in `V_p`, the central elements of order `p`. [`small_action`] keeps the cycles
//! of `a` whole, and [`least_action`] has the least degree.

use super::triple::{Coset, Progression, Triple};
use crate::arith::{factor, gcd, Int, Modulus};
use crate::classify::Parameters;
use crate::context::{Context, Meter};
use crate::refusal::Result;
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// What a refusal calls the work.
const TASK: &str = "a permutation action of this degree";

/// One subgroup `[m_p, e, f]` for each prime of `m`, with the least power `e` of `p`.
/// What acts trivially on their cosets is central, and `[1, n_p, 0]` takes care of its
/// `p`-part.
pub fn small_action(x: &Parameters<BigUint>, cx: &Context) -> Result<Vec<Triple>> {
    let mut triples = Vec::new();
    for (p, k) in factor(x.m(), cx)? {
        let (d, mut e, mut meter) = (p.power(k), BigUint::one(), cx.meter(TASK));
        let ring = Modulus::new(d.clone());
        let f = loop {
            meter.spend(4 * x.n().bits() * d.cost())?;
            if let Some(fs) = Coset::new(x, &ring, &e).solutions(&d) {
                break fs.start;
            }
            e *= &p;
        };
        triples.push(Triple { d, e, f });
    }
    let ring = Modulus::new(x.m().clone());
    for (p, k) in factor(x.n(), cx)? {
        let e = p.power(k);
        if is_central_at(x, &ring, &p) && triples.iter().all(|triple| triple.e != e) {
            triples.push(above_a(e));
        }
    }
    Ok(triples)
}

/// The subgroups of a faithful action of least degree. By increasing `p`, they are
///
/// - `[m_p, 1, 0]` for each `M_p`;
/// - for each `V_p`, a subgroup of least `p`-power index that does not hold it;
/// - and if that holds a line of `V_p`, another that does not hold the line.
///
/// Proof that nothing is less. Take one subgroup `H`, with index `x_p` at `p`. We replace
/// it by subgroups of prime-power index that separate as much, at a cost `c_p`. Where
/// there is no `M_p`, the group has a normal `p`-complement `O`, and `HO` meets `V_p` as
/// `H` does, so `c_p ≤ x_p`. Otherwise `p` is odd, `s_p = 0`, and `V_p` lies in `<b>`.
/// Then `[m_p, 1, 0]` and `[1, n_p, 0]` serve. A Sylow subgroup of `H` that misses `V_p`
/// is cyclic, and if it holds `M_p` its order divides `m_p`. So `c_p ≤ x_p` again, unless
/// it is cyclic and misses both. Call that `p` diagonal: `c_p ≤ 2 x_p`, and `H`
/// centralises `M_p`. With no diagonal prime, a sum of `x_p > 1` is at most their product.
/// Else let `p` be the least, and `q` a prime of the order of `t` modulo `p`. The
/// centraliser of `M_p` holds `H` and the socle, and `q` divides its index. So `c_q = 0`
/// or `x_q ≥ q^2`, and `c_p + c_q ≤ x_p x_q`. That is at least 6, and so the product stays
/// ahead at each further prime.
///
/// The primes are now apart. A subgroup that misses all of a plane `V_p` is the
/// intersection of two of smaller index, so each may be taken to hold a line. Two lines
/// are needed, and one of them differs from that of our first choice.
pub fn least_action(x: &Parameters<BigUint>, cx: &Context) -> Result<Vec<Triple>> {
    let (mut triples, mut meter) = (Vec::new(), cx.meter(TASK));
    let ring = Modulus::new(x.m().clone());
    let fixed = x.m().over(&gcd(x.m(), &ring.less_one(x.t())));
    for p in super::prime::primes_of(x, cx)? {
        let sylow = Sylow::new(x, &p);
        let has_a = sylow.m > 0;
        let is_moved = has_a && !x.t().modulo(&p).is_one();
        if is_moved {
            triples.push(Triple {
                d: sylow.ring.value().clone(),
                e: BigUint::one(),
                f: BigUint::zero(),
            });
        }
        let inner = (has_a && !is_moved).then(|| Central::Inner(x.m().over(&p)));
        // The element b^(n/p) a^j is central if a^j is, and its p-th power is a^(s + jp).
        let outer = (sylow.n > 0 && is_central_at(x, &ring, &p))
            .then(|| Progression::zeros(&sylow.ring, x.s(), &fixed.times(&p)))
            .flatten()
            .map(|ks| Central::Outer(ks.start.times(&fixed)));
        let basis: Vec<Central> = inner.into_iter().chain(outer).collect();
        if basis.is_empty() {
            continue;
        }
        let sums = sylow.sums(&mut meter)?;
        let first = sylow.least_without(&basis, &sums);
        let second = match &basis[..] {
            [Central::Inner(i), Central::Outer(j)] => {
                Some(sylow.least_without(&[sylow.line_in(&first, i, j, &sums)], &sums))
            }
            _ => None,
        };
        triples.extend([first].into_iter().chain(second));
    }
    Ok(triples)
}

/// The subgroup `<a, b^e>`.
fn above_a(e: BigUint) -> Triple {
    Triple {
        d: BigUint::one(),
        e,
        f: BigUint::zero(),
    }
}

/// Whether `b^(n/p)` is central, for a prime of `n` and the `ring` modulo `m`.
fn is_central_at(x: &Parameters<BigUint>, ring: &Modulus<BigUint>, p: &BigUint) -> bool {
    ring.pow(x.t(), &x.n().over(p)) == ring.one()
}

/// A central element of order `p`, by its exponent `j`, which matters modulo `m_p`.
enum Central {
    /// `a^j`.
    Inner(BigUint),
    /// `b^(n/p) a^j`.
    Outer(BigUint),
}

/// The group as its subgroups of `p`-power index see it.
struct Sylow<'a> {
    x: &'a Parameters<BigUint>,
    p: &'a BigUint,
    /// The exponent of `p` in `m`.
    m: u32,
    /// The exponent of `p` in `n`.
    n: u32,
    /// The integers modulo `m_p`.
    ring: Modulus<BigUint>,
}

/// Sums modulo `m_p`, at position `i` for `e = p^i`.
struct Sums {
    /// `S(t^e | n/e)`, for each `e` that divides `n`.
    whole: Vec<BigUint>,
    /// `S(t^e | n/pe)`, for each `e` that divides `n/p`.
    part: Vec<BigUint>,
}

impl<'a> Sylow<'a> {
    fn new(x: &'a Parameters<BigUint>, p: &'a BigUint) -> Self {
        let [m, n] = [x.m(), x.n()].map(|y| y.valuation(p, u32::MAX));
        let ring = Modulus::new(p.power(m));
        Self { x, p, m, n, ring }
    }

    /// Finds each sum from the next, by `S(u | pk) = S(u | p) S(u^p | k)`.
    fn sums(&self, meter: &mut Meter) -> Result<Sums> {
        let ring = &self.ring;
        meter.spend(u64::from(self.n) * ring.value().cost())?;
        let next = |u: &BigUint| Some(ring.pow(u, self.p));
        let twists: Vec<BigUint> = std::iter::successors(Some(ring.reduce(self.x.t())), next)
            .take(self.n as usize + 1)
            .collect();
        let rest = self.x.n().over(&self.p.power(self.n));
        let sums_below = |twists: &[BigUint]| {
            let Some((last, earlier)) = twists.split_last() else {
                return Vec::new();
            };
            let mut sums = vec![ring.geometric_sum(last, &rest)];
            for (k, u) in earlier.iter().rev().enumerate() {
                sums.push(ring.mul(&ring.geometric_sum(u, self.p), &sums[k]));
            }
            sums.reverse();
            sums
        };
        Ok(Sums {
            whole: sums_below(&twists),
            part: sums_below(&twists[..self.n as usize]),
        })
    }

    /// A subgroup of least `p`-power index that does not hold all the `elements`. Among
    /// those it has the least `e`, and then the least `f`.
    fn least_without(&self, elements: &[Central], sums: &Sums) -> Triple {
        let (ring, zero) = (&self.ring, BigUint::zero());
        let valuation = |y: &BigUint| y.valuation(self.p, self.m);
        let s = valuation(self.x.s());
        // The best subgroup so far, with the exponent of p in its index.
        let mut best: Option<(u32, Triple)> = None;
        for (i, whole) in (0..).zip(&sums.whole) {
            let bound = best.as_ref().map_or(u32::MAX, |(exponent, _)| *exponent);
            if i >= bound {
                break;
            }
            // The triple holds an element if j = f sum modulo d.
            let conditions = elements.iter().map(|element| match element {
                Central::Inner(j) => Some((ring.reduce(j), &zero)),
                Central::Outer(j) => Some((ring.reduce(j), sums.part.get(i as usize)?)),
            });
            let Some(conditions) = conditions.collect::<Option<Vec<_>>>() else {
                return above_a(self.p.power(i));
            };
            let gaps = |f: &BigUint| -> Vec<u32> {
                let gap = |(j, sum): &(BigUint, &BigUint)| ring.sub(j, &ring.mul(f, sum));
                conditions.iter().map(|y| valuation(&gap(y))).collect()
            };
            // There are triples for the d up to p^most, and one f serves for them all.
            let v = valuation(whole);
            let most = if v <= s { self.m } else { s };
            let solutions =
                |k| Progression::zeros(&Modulus::new(self.p.power(k)), self.x.s(), whole);
            let f = solutions(most).expect("the valuations allow it").start;
            // All triples with d = p^k hold the elements while that one does, and the
            // step between their f does not show in any sum.
            let shown = conditions.iter().map(|(_, sum)| valuation(sum));
            let held = gaps(&f).into_iter().chain(shown.filter(|w| *w < v)).min();
            let k = held.expect("there is an element") + 1;
            if k <= most && i + k < bound {
                let fs = solutions(k).expect("a smaller d has solutions too");
                let misses = gaps(&fs.start).iter().any(|w| *w < k);
                let triple = Triple {
                    d: self.p.power(k),
                    e: self.p.power(i),
                    f: fs.term(&BigUint::from(u8::from(!misses))),
                };
                best = Some((i + k, triple));
            }
        }
        best.expect("the action on a Sylow complement moves them").1
    }

    /// A generator of the line that `triple` holds in the plane `<a^i, b^(n/p) a^j>`.
    fn line_in(&self, triple: &Triple, i: &BigUint, j: &BigUint, sums: &Sums) -> Central {
        let ring = Modulus::new(triple.d.clone());
        if ring.reduce(i).is_zero() {
            return Central::Inner(i.clone());
        }
        let sum = &sums.part[triple.e.valuation(self.p, self.n) as usize];
        let gap = ring.sub(&ring.reduce(j), &ring.reduce(&triple.f.times(sum)));
        let ks = Progression::zeros(&ring, &gap, i).expect("a least subgroup holds a line");
        Central::Outer(j + ks.start.times(i))
    }
}
