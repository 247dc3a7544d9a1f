//! Groups with a cyclic normal subgroup `<d>` and quotient `<u> × <v>`.

use crate::arith::{Int, Modulus};
use crate::classify::Parameters;
use crate::refusal::{invalid, Result};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The integers that present such a group.
#[derive(Debug, Clone)]
pub struct Relations {
    /// The order of `d`.
    pub delta: BigUint,
    /// The orders of `u` and `v` modulo `<d>`.
    pub orders: [BigUint; 2],
    /// The logarithms to base `d` of `d^u` and `d^v`.
    pub actions: [BigUint; 2],
    /// Those of the powers of `u` and `v` to their `orders`.
    pub powers: [BigUint; 2],
    /// That of `[v,u]`.
    pub commutator: BigUint,
}

/// `u^i` or `v^j`, with what a product needs to know of it.
#[derive(Debug, Clone)]
struct Power {
    /// Modulo the order of the group.
    exponent: BigUint,
    /// `x^exponent`, where the generator takes `d` to `d^x`.
    action: BigUint,
    /// `S(x | exponent)`.
    sum: BigUint,
}

/// `u^i v^j d^k`, not always in normal form. A product of two costs a fixed
/// number of multiplications.
#[derive(Debug, Clone)]
pub struct Element {
    top: [Power; 2],
    k: BigUint,
}

/// The group that [`Relations`] present.
#[derive(Debug)]
pub struct Extension {
    relations: Relations,
    ring: Modulus<BigUint>,
    size: Modulus<BigUint>,
}

impl Extension {
    /// Checks that the relations are consistent.
    pub fn new(mut relations: Relations) -> Result<Self> {
        let size = relations
            .delta
            .times(&relations.orders[0])
            .times(&relations.orders[1]);
        if size.is_zero() {
            return invalid("an order must be positive");
        }
        let ring = Modulus::new(relations.delta.clone());
        let Relations {
            orders,
            actions,
            powers,
            commutator,
            ..
        } = &mut relations;
        for x in actions
            .iter_mut()
            .chain(&mut *powers)
            .chain([&mut *commutator])
        {
            *x = ring.reduce(x);
        }
        for (own, other, sign) in [(0, 1, ring.neg(commutator)), (1, 0, commutator.clone())] {
            let sum = ring.geometric_sum(&actions[own], &orders[own]);
            let moved = |by: usize| ring.mul(&powers[own], &ring.less_one(&actions[by]));
            let is_periodic = ring.mul(&sum, &ring.less_one(&actions[own])).is_zero();
            if !is_periodic || !moved(own).is_zero() || moved(other) != ring.mul(&sign, &sum) {
                return invalid("the relations read off the group are inconsistent");
            }
        }
        Ok(Self {
            relations,
            ring,
            size: Modulus::new(size),
        })
    }

    /// `G(m,n,s,t)`, with `d = a`, `u = b` and `v = 1`.
    pub fn metacyclic(x: &Parameters<BigUint>) -> Self {
        let ring = Modulus::new(x.m().clone());
        let relations = Relations {
            delta: x.m().clone(),
            orders: [x.n().clone(), BigUint::one()],
            actions: [x.t().clone(), ring.one()],
            powers: [x.s().clone(), BigUint::zero()],
            commutator: BigUint::zero(),
        };
        Self {
            relations,
            ring,
            size: Modulus::new(x.m().times(x.n())),
        }
    }

    /// The relations, reduced.
    pub fn relations(&self) -> &Relations {
        &self.relations
    }

    /// The order of the group.
    pub fn size(&self) -> &BigUint {
        self.size.value()
    }

    /// `u^i v^j d^k`.
    pub fn element(&self, i: &BigUint, j: &BigUint, k: &BigUint) -> Element {
        let power = |exponent: &BigUint, x: &BigUint| Power {
            exponent: self.size.reduce(exponent),
            action: self.ring.pow(x, exponent),
            sum: self.ring.geometric_sum(x, exponent),
        };
        let [x, y] = &self.relations.actions;
        Element {
            top: [power(i, x), power(j, y)],
            k: self.ring.reduce(k),
        }
    }

    /// `gh`, from `(v^j)^(u^i) = v^j d^(c S(x|i) S(y|j))`, where `[v,u] = d^c`.
    pub fn mul(&self, g: &Element, h: &Element) -> Element {
        let ring = &self.ring;
        let joined = |first: &Power, second: &Power| Power {
            exponent: self.size.add(&first.exponent, &second.exponent),
            action: ring.mul(&first.action, &second.action),
            sum: ring.add(&first.sum, &ring.mul(&first.action, &second.sum)),
        };
        let swapped = ring.mul(
            &ring.mul(&self.relations.commutator, &h.top[0].sum),
            &g.top[1].sum,
        );
        let past_u = ring.add(&swapped, &ring.mul(&g.k, &h.top[0].action));
        Element {
            top: [joined(&g.top[0], &h.top[0]), joined(&g.top[1], &h.top[1])],
            k: ring.add(&ring.mul(&past_u, &h.top[1].action), &h.k),
        }
    }

    /// `g ^ exponent`.
    pub fn pow(&self, g: &Element, exponent: &BigUint) -> Element {
        let exponent = self.size.reduce(exponent);
        let Some(top) = exponent.bits().checked_sub(1) else {
            return self.element(&exponent, &exponent, &exponent);
        };
        (0..top).rev().fold(g.clone(), |power, index| {
            let square = self.mul(&power, &power);
            if exponent.bit(index) {
                self.mul(&square, g)
            } else {
                square
            }
        })
    }

    /// `g ^ -exponent`.
    pub fn inverse_pow(&self, g: &Element, exponent: &BigUint) -> Element {
        self.pow(g, &self.size.neg(&self.size.reduce(exponent)))
    }

    /// `g ^ h`.
    pub fn conjugate(&self, g: &Element, h: &Element) -> Element {
        self.mul(&self.mul(&self.inverse_pow(h, &BigUint::one()), g), h)
    }

    /// The exponent that takes an element to its `p`-part.
    pub fn projection(&self, p: &BigUint) -> BigUint {
        self.size
            .idempotent(&self.size().over(&self.size().split(p, u32::MAX).1))
    }

    /// The exponents `[i,j,k]` of `g`, each below its generator's relative order.
    pub fn normal_form(&self, g: &Element) -> [BigUint; 3] {
        let (ring, Relations { orders, powers, .. }) = (&self.ring, &self.relations);
        let [(i, from_u), (j, from_v)] = [0, 1].map(|index| {
            let (turns, rest) = g.top[index].exponent.div_rem(&orders[index]);
            (rest, ring.mul(&ring.reduce(&turns), &powers[index]))
        });
        let carried = ring.add(&ring.mul(&from_u, &g.top[1].action), &from_v);
        [i, j, ring.add(&carried, &g.k)]
    }

    /// The order `e` of `g` modulo `<d>`, and the logarithm of `g^e`.
    pub fn descent(&self, g: &Element) -> (BigUint, BigUint) {
        let [first, second] = [0, 1].map(|index| {
            let order = &self.relations.orders[index];
            order.over(&order.gcd(&g.top[index].exponent))
        });
        let order = first.lcm(&second);
        let [_, _, k] = self.normal_form(&self.pow(g, &order));
        (order, k)
    }

    /// The order of `g`.
    pub fn order(&self, g: &Element) -> BigUint {
        let (order, k) = self.descent(g);
        order.times(&self.ring.value().over(&self.ring.value().gcd(&k)))
    }

    /// An `i` with `g` in `b^i <a>`, for a metacyclic factorization `<a><b>`.
    ///
    /// This is decided modulo the derived subgroup, which is `<d>` unless `v` is
    /// idle. The exponents of `u` are matched modulo what `a` reaches of them, and
    /// the rest is one more congruence, for `v` or else for `d`.
    pub fn top_logarithm(&self, a: &Element, b: &Element, g: &Element) -> Option<BigUint> {
        let Relations {
            orders, actions, ..
        } = &self.relations;
        let (place, modulus) = if orders[1].is_one() {
            (2, self.ring.value().gcd(&self.ring.less_one(&actions[0])))
        } else {
            (1, orders[1].clone())
        };
        let (first, own) = (Modulus::new(orders[0].clone()), &a.top[0].exponent);
        let reach = first.value().gcd(own);
        let turn = self.normal_form(&self.pow(a, &first.value().over(&reach)));
        let cleared = |x: &Element| {
            let k = first.solve(own, &x.top[0].exponent)?;
            Some(self.normal_form(&self.mul(&self.inverse_pow(a, &k), x))[place].clone())
        };
        let low = Modulus::new(reach.clone()).solve(&b.top[0].exponent, &g.top[0].exponent)?;
        let left = cleared(&self.mul(&self.inverse_pow(b, &low), g))?;
        let high = Modulus::new(modulus.gcd(&turn[place]))
            .solve(&cleared(&self.pow(b, &reach))?, &left)?;
        Some(low + reach.times(&high))
    }

    /// An `e` with `base^e = g`, if there is one: three linear congruences.
    pub fn logarithm(&self, base: &Element, g: &Element) -> Option<BigUint> {
        let (mut e, mut period) = (BigUint::zero(), BigUint::one());
        for (index, order) in self.relations.orders.iter().enumerate() {
            let (ring, own) = (Modulus::new(order.clone()), &base.top[index].exponent);
            let missing = ring.sub(
                &ring.reduce(&g.top[index].exponent),
                &ring.reduce(&e.times(own)),
            );
            let step = period.times(own);
            e += ring.solve(&step, &missing)?.times(&period);
            period = period.times(&order.over(&order.gcd(&step)));
        }
        let [_, _, missing] = self.normal_form(&self.mul(g, &self.inverse_pow(base, &e)));
        Some(
            e + self
                .ring
                .solve(&self.descent(base).1, &missing)?
                .times(&period),
        )
    }
}
