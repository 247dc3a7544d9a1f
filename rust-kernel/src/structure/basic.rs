//! The exponent, the derived subgroup, the centre and the classes of groups
//! that a few divisibilities decide.

use super::Structure;
use crate::arith::{factor, Int};
use crate::classify::Epsilon;
use crate::refusal::Result;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

impl Structure<'_> {
    /// `gcd(m, t-1)`: the index of `G' = <a^(t-1)>` in `A`, and the order of `A ∩ Z(G)`.
    fn fixed(&self) -> BigUint {
        self.group.m().gcd(&self.ring.less_one(&self.t))
    }

    /// `lcm(|a|, |b|)`. With `ε = 1` a Sylow subgroup is powerful, so its
    /// generators have the largest order. With `ε = -1` that holds for
    /// `<a_2, b_2^2>`, and step 6 of Algorithm 1 has made `b_2` as long as any
    /// element outside it.
    pub fn exponent(&self) -> BigUint {
        self.group.m().lcm(&self.size().over(self.group.s()))
    }

    /// The order of `G'`.
    pub fn derived_size(&self) -> BigUint {
        self.group.m().over(&self.fixed())
    }

    /// The invariants of `G/G'`, in which `a` has order `gcd(m, t-1)`.
    pub fn abelian_invariants(&self) -> Result<Vec<BigUint>> {
        self.invariants_of(&self.fixed(), self.group.n(), self.group.s())
    }

    /// The invariants of the centre. `b^i a^j` commutes with `a` when the order
    /// `k` of `t` divides `i`, and with `b` when `a^j` does. So the centre is
    /// `<a^|G'|, b^k>`.
    pub fn centre_invariants(&self) -> Result<Vec<BigUint>> {
        let own = self.group.product(|local| match local.epsilon {
            _ if local.r == 0 => 0,
            Epsilon::Plus => local.m - local.r,
            Epsilon::Minus => (local.m - local.r).max(1),
        });
        let k = own.lcm(&self.group.action().order());
        let s = self.group.s().over(&self.derived_size());
        self.invariants_of(&self.fixed(), &self.group.n().over(&k), &s)
    }

    /// The sorted prime power invariants of the abelian group with `x^m = 1`
    /// and `y^n = x^s`, by its Smith normal form.
    fn invariants_of(&self, m: &BigUint, n: &BigUint, s: &BigUint) -> Result<Vec<BigUint>> {
        let small = m.gcd(n).gcd(s);
        let mut invariants = Vec::new();
        for order in [m.times(n).over(&small), small] {
            invariants.extend(factor(&order, self.cx)?.iter().map(|(p, e)| p.power(*e)));
        }
        invariants.sort();
        Ok(invariants)
    }

    /// The least `c` with `γ_(c+1) = <a^((t-1)^c)>` trivial; none unless `ν` is
    /// empty. The trivial group has class 0.
    pub fn nilpotency_class(&self) -> Option<u32> {
        let mut class = u32::from(!self.size().is_one());
        for part in self.group.parts() {
            class = class.max(match part.local.epsilon {
                _ if part.local.is_in_nu() => return None,
                Epsilon::Plus => part.local.m.div_ceil(part.local.r),
                Epsilon::Minus => part.local.m,
            });
        }
        Some(class)
    }

    /// Whether every Sylow subgroup is cyclic. A minimal kernel has no prime at
    /// which `G/G'` is cyclic and `G'` trivial, so this is `gcd(m,n) = 1`.
    pub fn is_z_group(&self) -> bool {
        self.group.parts().iter().all(|part| part.local.n == 0)
    }

    /// Whether `G` is a Frobenius group. Its Frobenius kernel would lie in `G'`
    /// and have a cyclic complement, and so be `A`. Then `B` must act faithfully
    /// on the subgroup of order `q`, for each prime `q` of `m`.
    pub fn is_frobenius(&self) -> bool {
        let action = self.group.action();
        let is_faithful = |q: &BigUint| {
            action.image([(q.clone(), 1)].into_iter().collect()).order() == *self.group.n()
        };
        self.is_z_group() && !action.nu.is_empty() && action.nu.iter().all(|(q, _)| is_faithful(q))
    }
}
