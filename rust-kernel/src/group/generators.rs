//! Changing generators: Algorithm 1 on elements, and the constructive halves
//! of Lemma 3.5 and Theorem 3.6.

use super::{Element, Extension};
use crate::arith::{logarithm, Int, Modulus};
use crate::classify::{Action, Epsilon, Parameters, Part, Parts, Step};
use crate::context::Context;
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Generators `a` and `b` of a group, with the parameters that they satisfy.
#[derive(Debug)]
pub struct Frame<'a> {
    group: &'a Extension,
    a: Element,
    b: Element,
    parameters: Parameters<BigUint>,
}

impl<'a> Frame<'a> {
    /// Reads off the parameters of a metacyclic factorization `<a><b>`.
    pub fn new(group: &'a Extension, a: Element, b: Element) -> Result<Self> {
        let m = group.order(&a);
        let n = group.size().over(&m);
        let s = group.logarithm(&a, &group.pow(&b, &n));
        let (Some(s), Some(t)) = (s, group.logarithm(&a, &group.conjugate(&a, &b))) else {
            return invalid("the elements found give no metacyclic factorization");
        };
        Ok(Self {
            group,
            a,
            b,
            parameters: Parameters::new(m, n, s, t)?,
        })
    }

    /// The `a` and `b` of a group that [`Extension::metacyclic`] made from `parameters`.
    pub fn standard(group: &'a Extension, parameters: Parameters<BigUint>) -> Self {
        let (zero, one) = (BigUint::zero(), BigUint::one());
        let (a, b) = (
            group.element(&zero, &zero, &one),
            group.element(&one, &zero, &zero),
        );
        Self {
            group,
            a,
            b,
            parameters,
        }
    }

    /// The parameters.
    pub fn parameters(&self) -> &Parameters<BigUint> {
        &self.parameters
    }

    /// The normal forms of `a` and `b`.
    pub fn words(&self) -> [[BigUint; 3]; 2] {
        [&self.a, &self.b].map(|g| self.group.normal_form(g))
    }

    /// The way back: for `u`, `v` and `d`, the `[i,j]` that make it `b^i a^j`.
    pub fn pairs(&self) -> Result<Vec<[BigUint; 2]>> {
        let group = self.group;
        let pair = |position: usize| {
            let [i, j, k] = [0, 1, 2].map(|index| BigUint::from(u8::from(index == position)));
            let g = group.element(&i, &j, &k);
            let i = group.top_logarithm(&self.a, &self.b, &g)? % self.parameters.n();
            let j = group.logarithm(&self.a, &group.mul(&group.inverse_pow(&self.b, &i), &g))?;
            Some([i, j % self.parameters.m()])
        };
        let pairs: Option<Vec<_>> = (0..3).map(pair).collect();
        pairs.map_or_else(|| invalid("the elements do not generate the group"), Ok)
    }

    /// `x_p ^ exponent`, for a generator `x`.
    fn part(&self, x: &Element, p: &BigUint, exponent: &BigUint) -> Element {
        self.group.pow(x, &self.group.projection(p).times(exponent))
    }

    /// The frame with `b_p^v a_p^x` in place of `a_p`, and `b a_p^z` in place of `b`.
    pub(super) fn substitute(&self, p: &BigUint, [v, x, z]: [BigUint; 3]) -> Result<Self> {
        let group = self.group;
        let a = group.mul(
            &self.a,
            &self.part(&self.a, p, &(x + group.size()).less_one()),
        );
        let a = group.mul(&self.part(&self.b, p, &v), &a);
        Self::new(group, a, group.mul(&self.b, &self.part(&self.a, p, &z)))
    }

    /// The frame with `b a^z` in place of `b`.
    pub(super) fn shifted(self, z: &BigUint) -> Result<Self> {
        if z.is_zero() {
            return Ok(self);
        }
        let b = self.group.mul(&self.b, &self.group.pow(&self.a, z));
        Self::new(self.group, self.a, b)
    }

    /// The frame with these powers of `a` and of `b`.
    pub(super) fn powered(&self, [x, y]: [BigUint; 2]) -> Result<Self> {
        Self::new(
            self.group,
            self.group.pow(&self.a, &x),
            self.group.pow(&self.b, &y),
        )
    }

    /// Algorithm 1. In the result, `s` divides `m`.
    pub fn minimize(mut self, cx: &Context) -> Result<Self> {
        // Steps that lengthen b commute, so consecutive ones are taken at once.
        let mut shift = BigUint::zero();
        for Part { p, mut local } in parts_of(&self.parameters, cx)?.0 {
            while let Some(step) = local.step() {
                if !matches!(step, Step::LengthenB) {
                    self = self.shifted(&std::mem::take(&mut shift))?;
                }
                let (x, zero, one) = (&self.parameters, BigUint::zero(), BigUint::one());
                let exponents = match step {
                    Step::LengthenB => {
                        shift += self.group.projection(&p);
                        local.take(step);
                        continue;
                    }
                    Step::LowerR => [x.n() >> 1, one, zero],
                    Step::ShrinkKernel => {
                        // The new a_p has a_p^r as its s_p-th power.
                        let (own, s) = (Modulus::new(p.power(local.m)), p.power(local.s));
                        let v = x.n().over(&s);
                        let sum = own.geometric_sum(&own.pow(&own.reduce(x.t()), &v), &s);
                        let gap = own.sub(&own.reduce(&p.power(local.r)), &own.reduce(x.s()));
                        [v, own.solve(&sum, &gap).expect("s_p divides r - s"), zero]
                    }
                };
                self = self.substitute(&p, exponents)?;
                local.take(step);
            }
        }
        self = self.shifted(&shift)?;
        let s = self.parameters.s().gcd(self.parameters.m());
        self.with_s(&s)
    }

    /// The frame with a generator of `<a>` for which `b^n = a^s`, where `s` has
    /// the same gcd with `m` as ours.
    fn with_s(self, s: &BigUint) -> Result<Self> {
        let m = self.parameters.m();
        let period = m.over(&m.gcd(s));
        let least = Modulus::new(m.clone()).solve(s, self.parameters.s());
        let mut unit = least.expect("the two s generate the same group");
        while !unit.gcd(m).is_one() {
            unit += &period;
        }
        Self::new(self.group, self.group.pow(&self.a, &unit), self.b)
    }

    /// From a minimal frame to one with exactly the parameters `target`, which
    /// are minimal too and present the same group.
    pub fn transport(mut self, target: &Parameters<BigUint>, cx: &Context) -> Result<Self> {
        let (parts, action) = parts_of(&self.parameters, cx)?;
        if parts != parts_of(target, cx)?.0 {
            return invalid("the target is not a minimal factorization");
        }
        let (ring, size) = (
            Modulus::new(target.m().clone()),
            Modulus::new(self.group.size().clone()),
        );
        let mut primes: Vec<&BigUint> = action.sylows.iter().map(|sylow| &sylow.p).collect();
        primes.extend(
            parts
                .iter()
                .filter(|part| part.local.r > 0 && part.local.o == 0)
                .map(|part| &part.p),
        );
        // First a power of b that acts as it should: at each prime on all of
        // <a> if it can, and otherwise on the part in ν.
        let (mut exponent, mut unmatched) = (size.one(), Vec::new());
        for p in primes {
            let projection = self.group.projection(p);
            let log = |ring: &Modulus<BigUint>| {
                let [base, x] = [self.parameters.t(), target.t()]
                    .map(|t| ring.pow(&ring.reduce(t), &projection));
                logarithm(ring, &base, &x, p, ring.order_exponent(&base, p), cx)
            };
            let k = match log(&ring)? {
                Some(k) => k,
                None => {
                    unmatched.push(p);
                    log(&action.ring)?.expect("the actions on the part in ν agree")
                }
            };
            if !k.is_zero() {
                exponent = size.add(
                    &exponent,
                    &size.mul(&size.reduce(&k.less_one()), &projection),
                );
            }
        }
        self = Self::new(self.group, self.a, self.group.pow(&self.b, &exponent))?;
        for part in parts.iter().filter(|part| unmatched.contains(&&part.p)) {
            self = self.substitute(&part.p, self.retwist(part, target.t()))?;
        }
        let frame = self.with_s(target.s())?;
        assert_eq!(frame.parameters, *target, "the new generators fit");
        Ok(frame)
    }

    /// Lemma 3.5: a substitution that changes `t` to `wanted`
    /// modulo `m_p`, given that they agree modulo `m'_p`, and leaves the action
    /// on the other primes.
    ///
    /// For `c = b^v a` and `d = b a^z`, the relation `c^d = c^w` says
    /// `t - 1 + z(1 - t^v) = s v (w-1)/n + S(t^v | w-1)` modulo `m`. Choose `v` to
    /// make the first term on the right `t - w`; what is left is a multiple of
    /// `t^v - 1`.
    fn retwist(&self, Part { p, local }: &Part<BigUint>, wanted: &BigUint) -> [BigUint; 3] {
        let x = &self.parameters;
        if local.epsilon == Epsilon::Minus {
            return [x.n() >> 1, BigUint::one(), BigUint::zero()];
        }
        let (own, s) = (Modulus::new(p.power(local.m)), p.power(local.s));
        let (t, w) = (own.reduce(x.t()), own.reduce(wanted));
        let gap = own.sub(&t, &w);
        let factor = own.solve(&x.s().over(&s).times(&w.less_one()), &gap);
        let v = x.n().over(&s).times(&factor.expect("r divides t - w"));
        let action = own.pow(&t, &v);
        let left = own.sub(&w.less_one(), &own.geometric_sum(&action, &w.less_one()));
        let z = own.solve(&own.less_one(&action), &left);
        [
            v,
            BigUint::one(),
            z.expect("t^v - 1 divides each t^(vi) - 1"),
        ]
    }
}

fn parts_of(x: &Parameters<BigUint>, cx: &Context) -> Result<(Parts<BigUint>, Action<BigUint>)> {
    let (mut parts, mut action) = Default::default();
    Part::read(x.integers(), &[], &mut parts, &mut action, cx)?;
    Ok((parts, action))
}
