//! Minimal factorizations from parameters alone, and the isomorphism test.

use super::{Action, Epsilon, Local, Parameters, Search};
use crate::arith::{factor, logarithm, Factors, Int, Modulus};
use crate::context::Context;
use crate::refusal::{Refusal, Result};
use smallvec::SmallVec;

/// One prime of `m`, with its exponents.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Part<T> {
    /// The prime.
    pub p: T,
    /// Its exponents.
    pub local: Local,
}

impl<T: Int> Part<T> {
    /// The primes of `m` before Algorithm 1, with the action on `m_ν` and the
    /// exponent that [`Action::new`] gives with it.
    #[inline]
    pub fn all_of(x: &Parameters<T>, cx: &Context) -> Result<(SmallVec<[Self; 8]>, Action<T>, T)> {
        let (mut parts, mut nu) = (SmallVec::<[Self; 8]>::new(), Factors::new());
        for (p, m) in factor(x.m(), cx)? {
            let is_two = p.to_word() == Some(2);
            let (epsilon, r) = if is_two && m >= 2 && x.t().bit(1) {
                (Epsilon::Minus, x.t().plus(&T::one()).valuation(&p, m))
            } else {
                (Epsilon::Plus, x.t().less_one().valuation(&p, m))
            };
            let n = x.n().valuation(&p, u32::MAX);
            let s = if r == 0 { m } else { x.s().valuation(&p, m) };
            if r == 0 {
                nu.push((p.clone(), m));
            }
            let local = Local {
                is_two,
                m,
                n,
                s,
                r,
                o: 0,
                epsilon,
            };
            parts.push(Self { p, local });
        }
        let (action, g) = Action::new(nu, x.t(), x.n(), cx)?;
        for part in &mut parts {
            part.local.o = action.exponent_of(&part.p);
        }
        Ok((parts, action, g))
    }

    /// `ε + r_p` in `ring`, whose modulus is a power of the prime.
    #[inline]
    fn fixed_t(&self, ring: &Modulus<T>) -> T {
        let r = ring.reduce(&self.p.power(self.local.r));
        match self.local.epsilon {
            Epsilon::Plus => ring.add(&r, &ring.one()),
            Epsilon::Minus => ring.less_one(&r),
        }
    }
}

/// A minimal factorization, whose `t` is `ε + r_p` at each prime of `r` and an
/// admissible generator of the action modulo `m_ν`. It holds `MCINV(G)`.
#[derive(Debug, Clone)]
pub struct Minimal<T: Int> {
    m: T,
    n: T,
    s: T,
    parts: SmallVec<[Part<T>; 8]>,
    action: Action<T>,
}

impl<T: Int> Minimal<T> {
    /// Algorithm 2, with no group: each step changes one prime's exponents.
    pub fn new(x: &Parameters<T>, cx: &Context) -> Result<Self> {
        let (mut parts, mut action, g) = Part::all_of(x, cx)?;
        let (mut m, mut s) = (T::one(), T::one());
        for part in &mut parts {
            while let Some(step) = part.local.step() {
                part.local.take(step);
            }
            m = m.times(&part.p.power(part.local.m));
            s = s.times(&part.p.power(part.local.s));
            // A step that changes r leaves no pin, so x.t() is still valid here.
            if part.local.pin() > 0 {
                Self::pin(&mut action, part, x.t(), &g, cx)?;
            }
        }
        parts.retain(|part| part.local.m > 0);
        let n = x
            .n()
            .checked_times(&x.m().over(&m))
            .ok_or(Refusal::Overflow)?;
        Ok(Self {
            m,
            n,
            s,
            parts,
            action,
        })
    }

    /// Replaces the Sylow generator `t^(g/g_p)` by a power that goes with
    /// `ε + r_p`, and records how far that fixes it.
    fn pin(action: &mut Action<T>, part: &Part<T>, t: &T, g: &T, cx: &Context) -> Result<()> {
        let (p, pin) = (&part.p, part.local.pin());
        let sylow = action.sylows.iter_mut().find(|sylow| sylow.p == *p);
        let sylow = sylow.expect("a pinned prime acts");
        sylow.pin = pin;
        if part.local.is_two && pin == 1 {
            return Ok(());
        }
        let own = Modulus::new(p.power(part.local.r + pin));
        let signed = |y: T| match part.local.epsilon {
            Epsilon::Plus => y,
            Epsilon::Minus => own.neg(&y),
        };
        let base = signed(own.pow(&own.reduce(t), &g.split(p, u32::MAX).1));
        let twist = logarithm(&own, &base, &signed(part.fixed_t(&own)), p, pin, cx)?;
        let twist = twist.expect("t and ε + r generate the same group");
        sylow.generator = action.ring.pow(&sylow.generator, &twist);
        Ok(())
    }

    /// `m_G`.
    pub fn m(&self) -> &T {
        &self.m
    }

    /// `n_G`.
    pub fn n(&self) -> &T {
        &self.n
    }

    /// `s_G`.
    pub fn s(&self) -> &T {
        &self.s
    }

    /// The primes of `m_G`, in increasing order.
    pub fn parts(&self) -> &[Part<T>] {
        &self.parts
    }

    /// The action on `m_ν`.
    pub fn action(&self) -> &Action<T> {
        &self.action
    }

    /// The product over the primes of `m_G`, each to the given exponent.
    pub fn product(&self, exponent: impl Fn(&Local) -> u32) -> T {
        let powers = self
            .parts
            .iter()
            .map(|part| part.p.power(exponent(&part.local)));
        powers.fold(T::one(), |product, power| product.times(&power))
    }

    /// The paper's `ε`.
    pub fn epsilon(&self) -> Epsilon {
        self.parts
            .first()
            .map_or(Epsilon::Plus, |part| part.local.epsilon)
    }

    /// The paper's `o`: the order of the action without its `ν`-part.
    pub fn o(&self) -> T {
        let nu_part = self.product(|local| if local.is_in_nu() { local.o } else { 0 });
        self.action.order().over(&nu_part)
    }

    /// The search for `t_G`.
    #[inline]
    pub fn search(&self) -> Search<'_, T> {
        let (mut residue, mut stride) = (T::zero(), T::one());
        for part in self.parts.iter().filter(|part| part.local.r > 0) {
            let own = Modulus::new(part.p.power(part.local.m));
            let gap = own.sub(&part.fixed_t(&own), &own.reduce(&residue));
            if !gap.is_zero() {
                residue = residue.plus(&stride.times(&own.mul(&gap, &own.inverse(&stride))));
            }
            stride = stride.times(own.value());
        }
        Search::new(&self.action, residue, stride)
    }

    /// Algorithm 3: `[m_G, n_G, s_G, t_G]`.
    pub fn invariants(&self, cx: &Context) -> Result<[T; 4]> {
        let t = self.search().least(cx)?;
        Ok([self.m.clone(), self.n.clone(), self.s.clone(), t])
    }

    /// Theorem A, one Sylow subgroup of `Δ` at a time and without `t_G`.
    pub fn is_isomorphic(&self, other: &Self, cx: &Context) -> Result<bool> {
        if self.n != other.n
            || self.parts != other.parts
            || self.action.order() != other.action.order()
        {
            return Ok(false);
        }
        // One prime that differs settles it, even if another is out of reach.
        let mut verdict = Ok(true);
        for (sylow, theirs) in self.action.sylows.iter().zip(&other.action.sylows) {
            match self.action.admits(sylow, &theirs.generator, cx) {
                Ok(true) => {}
                Ok(false) => return Ok(false),
                Err(refusal) => verdict = Err(refusal),
            }
        }
        verdict
    }
}
