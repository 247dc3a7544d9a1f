//! Finding a metacyclic kernel of a group `G` whose derived subgroup `D` is
//! cyclic, with `G/D` of rank at most 2.
//!
//! A kernel is the product of one `p`-element `x` for each prime. If `(G/D)_p`
//! is cyclic, `x` generates `D_p`. Otherwise `x` centralizes `D`, lies outside
//! the Frattini subgroup of `G/D`, and has `D_p ≤ <x>`. Among the elements of
//! order at most `p^k` modulo `D`, each of the last two conditions excludes a
//! subgroup. No group is the union of two proper subgroups, so if any serves,
//! then one of two generators or their product does.

use super::{Element, Extension, Frame};
use crate::arith::{factor, logarithm, Int, Modulus};
use crate::context::Context;
use crate::refusal::Result;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The exponents of an element of `(G/D)_p` in the basis of that group.
type Vector = [BigUint; 2];

/// A metacyclic factorization of `group`, whose `<d>` is its derived subgroup;
/// none if it has none.
pub fn recognise<'a>(group: &'a Extension, cx: &Context) -> Result<Option<Frame<'a>>> {
    let relations = group.relations();
    let zero = BigUint::zero();
    let mut a = group.element(&zero, &zero, &zero);
    let (mut in_d, mut in_b) = (BigUint::one(), [BigUint::one(), BigUint::one()]);
    for (p, _) in factor(&relations.orders[0].gcd(&relations.orders[1]), cx)? {
        let Some((x, vector)) = Quotient::new(group, &p).kernel(cx)? else {
            return Ok(None);
        };
        a = group.mul(&a, &x);
        in_d *= p.power(relations.delta.valuation(&p, u32::MAX));
        // b keeps the basis element that is independent of x.
        in_b[usize::from(!vector[1].is_multiple_of(&p))] *= &p;
    }
    let a = group.mul(&a, &group.element(&zero, &zero, &in_d));
    Frame::new(group, a, group.element(&in_b[0], &in_b[1], &zero)).map(Some)
}

/// `(G/D)_p`, of rank 2.
struct Quotient<'a> {
    group: &'a Extension,
    p: &'a BigUint,
    /// The exponents of `p` in the orders of `u` and `v`.
    depths: [u32; 2],
    /// `u` and `v` to this power are its basis.
    cofactor: BigUint,
}

impl<'a> Quotient<'a> {
    fn new(group: &'a Extension, p: &'a BigUint) -> Self {
        let depths = [0, 1].map(|index| group.relations().orders[index].valuation(p, u32::MAX));
        Self {
            group,
            p,
            depths,
            cofactor: group.size().split(p, u32::MAX).1,
        }
    }

    /// `g + factor * h`.
    fn combine(&self, g: &Vector, factor: &BigUint, h: &Vector) -> Vector {
        [0, 1].map(|index| (&g[index] + factor.times(&h[index])) % self.p.power(self.depths[index]))
    }

    /// The exponent of `p` in the order of each coordinate.
    fn heights(&self, g: &Vector) -> [u32; 2] {
        [0, 1].map(|index| self.depths[index] - g[index].valuation(self.p, self.depths[index]))
    }

    fn height(&self, g: &Vector) -> u32 {
        let [first, second] = self.heights(g);
        first.max(second)
    }

    /// A basis of the `p`-part of `C_G(D)/D`; none if the quotient by it is not
    /// cyclic, as it is in a metacyclic group.
    fn centralizer(&self, cx: &Context) -> Result<Option<[Vector; 2]>> {
        let (p, relations) = (self.p, self.group.relations());
        let ring = Modulus::new(relations.delta.clone());
        let actions = [0, 1].map(|index| ring.pow(&relations.actions[index], &self.cofactor));
        let orders = [0, 1].map(|index| ring.order_exponent(&actions[index], p));
        let (large, small) = if orders[0] >= orders[1] {
            (0, 1)
        } else {
            (1, 0)
        };
        let Some(e) = logarithm(
            &ring,
            &actions[large],
            &actions[small],
            p,
            orders[large],
            cx,
        )?
        else {
            return Ok(None);
        };
        let (mut g, mut h) = (Vector::default(), Vector::default());
        g[large] = p.power(orders[large]);
        (h[large], h[small]) = (&g[large] - e, BigUint::one());
        if self.height(&g) < self.height(&h) {
            std::mem::swap(&mut g, &mut h);
        }
        // Clearing the coordinate where g has its order makes the two independent.
        let pivot = usize::from(self.heights(&g)[0] < self.height(&g));
        let own = Modulus::new(p.power(self.depths[pivot]));
        let factor = own.solve(&g[pivot], &own.neg(&own.reduce(&h[pivot])));
        let h = self.combine(&h, &factor.expect("g has the larger order"), &g);
        Ok(Some([g, h]))
    }

    /// The `p`-part of a kernel, with its image here.
    fn kernel(&self, cx: &Context) -> Result<Option<(Element, Vector)>> {
        let Some(basis) = self.centralizer(cx)? else {
            return Ok(None);
        };
        let (group, p) = (self.group, self.p);
        let heights = [0, 1].map(|index| self.height(&basis[index]));
        // Below the lesser height, every candidate is a p-th power.
        for k in heights[0].min(heights[1]).max(1)..=heights[0].max(heights[1]) {
            let [g, h] = [0, 1].map(|index| {
                let power = p.power(heights[index].saturating_sub(k));
                self.combine(&Vector::default(), &power, &basis[index])
            });
            let product = self.combine(&g, &BigUint::one(), &h);
            for vector in [g, h, product] {
                if vector.iter().all(|e| e.is_multiple_of(p)) {
                    continue;
                }
                let x = group.element(&vector[0], &vector[1], &BigUint::zero());
                let x = group.pow(&x, &self.cofactor);
                if !group.relations().delta.is_multiple_of(p)
                    || !group.descent(&x).1.is_multiple_of(p)
                {
                    return Ok(Some((x, vector)));
                }
            }
        }
        Ok(None)
    }
}
