//! Minimal factorizations from parameters alone, and the isomorphism test.

use super::{Action, Epsilon, Local, Parameters, Search};
use crate::arith::{logarithm, visit_factors, Int, Modulus};
use crate::context::Context;
use crate::refusal::{invalid, Refusal, Result};
use smallvec::SmallVec;

/// The steps spent on the canonical `t` where another would serve.
const PASSING_STEPS: u64 = 1 << 20;

/// One prime of `m`, with its exponents.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Part<T> {
    /// The prime.
    pub p: T,
    /// Its exponents.
    pub local: Local,
}

/// The primes of `m`, in increasing order.
pub type Parts<T> = SmallVec<[Part<T>; 6]>;

impl<T: Int> Part<T> {
    /// The exponents of `p`, which has the exponent `m` in the `m` of `x`; `o`
    /// is left at 0.
    #[inline]
    fn new([_, n, s, t]: [&T; 4], p: T, m: u32) -> Self {
        let is_two = p.to_word() == Some(2);
        let (epsilon, r) = if is_two && m >= 2 && t.bit(0) && t.bit(1) {
            (
                Epsilon::Minus,
                t.less_one()
                    .split(&p, 1)
                    .1
                    .plus(&T::one())
                    .valuation(&p, m - 1)
                    + 1,
            )
        } else {
            (Epsilon::Plus, t.less_one().valuation(&p, m))
        };
        let n = n.valuation(&p, u32::MAX);
        let s = s.valuation(&p, m);
        Self {
            p,
            local: Local {
                is_two,
                m,
                n,
                s,
                r,
                o: 0,
                epsilon,
            },
        }
    }

    /// Fills the empty `parts` and `action` with the primes of `m` before
    /// Algorithm 1 and the action on `m_ν`, and returns what
    /// [`Action::generate`] does. Filling in place spares the hot path copies.
    /// The `primes` are none, or all those of the order.
    #[inline]
    pub fn read(
        x @ [m, n, _, t]: [&T; 4],
        primes: &[T],
        parts: &mut Parts<T>,
        action: &mut Action<T>,
        cx: &Context,
    ) -> Result<T> {
        let rest = visit_factors(m, primes, cx, |p, e| parts.push(Self::new(x, p, e)));
        if !rest.is_one() {
            return Err(Refusal::Unfactored(rest.to_big()));
        }
        if !parts.iter().all(|part| part.local.is_consistent()) {
            return invalid("the parameters present no group of order mn");
        }
        for part in parts.iter().filter(|part| part.local.r == 0) {
            action.nu.push((part.p.clone(), part.local.m));
        }
        let g = action.generate(t, n, primes, cx)?;
        for part in parts {
            part.local.o = action.exponent_of(&part.p);
        }
        Ok(g)
    }

    /// `ε + r_p` modulo `modulus`, which is `r_p` or a higher power of the prime.
    #[inline]
    fn fixed_t(&self, modulus: &T) -> T {
        let r = self.p.power(self.local.r);
        match self.local.epsilon {
            Epsilon::Plus if r == *modulus => T::one(),
            Epsilon::Plus => r.plus(&T::one()),
            Epsilon::Minus => r.less_one(),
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
    parts: Parts<T>,
    action: Action<T>,
}

impl<T: Int> Default for Minimal<T> {
    /// The trivial group.
    #[inline]
    fn default() -> Self {
        Self {
            m: T::one(),
            n: T::one(),
            s: T::one(),
            parts: Parts::new(),
            action: Action::default(),
        }
    }
}

impl<T: Int> Minimal<T> {
    /// Algorithm 2, with no group: each step changes one prime's exponents.
    pub fn new(x: &Parameters<T>, cx: &Context) -> Result<Self> {
        let mut minimal = Self::default();
        minimal.fill(x.integers(), &[], cx).map(|()| minimal)
    }

    /// The hot path: the invariants of `[m,n,s,t]`, where `n` and `t` are
    /// positive. The congruences are checked on exponents, as the work goes, so a
    /// refusal does not say which fails; [`Parameters::new`] does.
    #[inline]
    pub fn invariants_of(x: [&T; 4], cx: &Context) -> Result<[T; 4]> {
        let mut minimal = Self::default();
        minimal.fill(x, &[], cx)?;
        minimal.invariants(cx)
    }

    /// Turns the trivial group into that of `x`; see [`Part::read`].
    pub fn fill(&mut self, x @ [m, n, _, t]: [&T; 4], primes: &[T], cx: &Context) -> Result<()> {
        let g = Part::read(x, primes, &mut self.parts, &mut self.action, cx)?;
        let mut lost = T::one();
        for part in self.parts.iter_mut().filter(|part| part.local.r > 0) {
            let before = part.local.m;
            while let Some(step) = part.local.step() {
                part.local.take(step);
            }
            if part.local.m < before {
                lost = lost.times(&part.p.power(before - part.local.m));
            }
            self.s = self.s.times(&part.p.power(part.local.s));
            // A step that changes r leaves no pin, so t is still valid here.
            if part.local.o > 0 && part.local.pin() > 0 {
                Self::pin(&mut self.action, part, t, &g, cx)?;
            }
        }
        if !lost.is_one() {
            self.parts.retain(|part| part.local.m > 0);
        }
        self.m = m.over(&lost);
        self.n = n.checked_times(&lost).ok_or(Refusal::Overflow)?;
        self.s = self.s.times(self.action.ring.value());
        Ok(())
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
        let twist = logarithm(&own, &base, &signed(part.fixed_t(own.value())), p, pin, cx)?;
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
        let of_r = || self.parts.iter().filter(|part| part.local.r > 0);
        let stride = of_r().fold(T::one(), |stride, part| {
            stride.times(&part.p.power(part.local.m))
        });
        // From 1, each prime's step is a multiple of the rest of the stride. For
        // ε = 1 it is one of r_p too, so only m_p/r_p needs an inverse.
        let mut residue = T::from(u64::from(!stride.is_one()));
        for part @ Part { p, local } in of_r()
            .filter(|part| part.local.r < part.local.m || part.local.epsilon == Epsilon::Minus)
        {
            let (level, rest) = (
                if local.epsilon == Epsilon::Plus {
                    local.r
                } else {
                    1
                },
                stride.split(p, local.m).1,
            );
            let (unit, modulus) = (p.power(level), p.power(local.m - level));
            let mut steps = modulus
                .inverse_mod(&rest.modulo(&modulus))
                .expect("the rest is prime to p");
            if local.epsilon == Epsilon::Minus {
                let own = Modulus::new(modulus);
                steps = own.mul(&steps, &part.fixed_t(&p.power(local.m)).over(&unit));
            }
            residue = stride.add_mod(&residue, &rest.times(&unit).times(&steps));
        }
        Search::new(&self.action, residue, stride)
    }

    /// Algorithm 3: `[m_G, n_G, s_G, t_G]`.
    pub fn invariants(&self, cx: &Context) -> Result<[T; 4]> {
        let t = self.search().least(cx)?;
        Ok([self.m.clone(), self.n.clone(), self.s.clone(), t])
    }

    /// The canonical `t` if it comes cheaply, and otherwise another that goes with
    /// this factorization.
    pub fn some_t(&self, cx: &Context) -> T {
        let brief = Context {
            steps: PASSING_STEPS,
            ..cx.clone()
        };
        let search = self.search();
        search.least(&brief).unwrap_or_else(|_| search.any())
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
