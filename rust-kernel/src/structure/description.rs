//! A name in the notation of GAP's `StructureDescription`. It is made from the
//! invariants alone, so isomorphic groups have the same one.

use super::Structure;
use crate::arith::Int;
use crate::classify::{Epsilon, Local, Parameters};
use crate::refusal::Result;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

/// The `m` and `n` of a direct factor.
type Shape = [BigUint; 2];

impl Structure<'_> {
    /// The cyclic direct factors, then the others by increasing order.
    pub fn description(&self) -> Result<String> {
        if let Some(name) = self.family_name() {
            return Ok(name);
        }
        let (cyclic, shapes) = self.direct_factors();
        let mut names: Vec<String> = cyclic
            .iter()
            .filter(|c| !c.is_one())
            .map(|c| format!("C{c}"))
            .collect();
        for [m, n] in shapes {
            names.push(self.section(m, n)?.indecomposable_name()?);
        }
        Ok(match &names[..] {
            [] => "1".into(),
            [only] => only.clone(),
            _ => names
                .iter()
                .map(|name| bracket(name))
                .collect::<Vec<_>>()
                .join(" x "),
        })
    }

    /// The group that the parts `m` of `A` and `n` of `G/A` make up.
    fn section(&self, m: BigUint, n: BigUint) -> Result<Structure<'_>> {
        Structure::new(
            &Parameters::new(m, n, self.group.s().clone(), self.t.clone())?,
            self.cx,
        )
    }

    /// The name of a dihedral, generalised quaternion or semidihedral group.
    fn family_name(&self) -> Option<String> {
        let (m, size) = (self.group.m(), self.size());
        if self.group.n().to_word() != Some(2) || m.saturated() < 3 {
            return None;
        }
        let (is_two_group, above) = (m.count_ones() == 1, &self.t + 1u32);
        if above == *m && self.group.s() == m {
            Some(if m.to_word() == Some(3) {
                "S3".into()
            } else {
                format!("D{size}")
            })
        } else if is_two_group && above == *m {
            Some(format!("Q{size}"))
        } else {
            (is_two_group && self.group.epsilon() == Epsilon::Minus).then(|| format!("QD{size}"))
        }
    }

    /// The orders of two cyclic direct factors, the second dividing the first,
    /// and the shapes of the others, which have coprime orders.
    ///
    /// A Sylow subgroup of `B` that does not act splits off unless it is part of
    /// a non-abelian `A_p B_p`. From an abelian `A_p B_p`, also `A_p` splits off
    /// if it has a complement there. What remains falls apart where no prime of
    /// one set acts on a prime of the other.
    fn direct_factors(&self) -> (Shape, Vec<Shape>) {
        let (action, mut shapes) = (self.group.action(), Vec::<Shape>::new());
        let mut of_a = BigUint::one();
        for part in self.group.parts() {
            let (
                p,
                Local {
                    m,
                    n,
                    s,
                    r,
                    epsilon,
                    ..
                },
            ) = (&part.p, part.local);
            let is_abelian = r == m && epsilon == Epsilon::Plus;
            if is_abelian && (s == m || s == n) {
                of_a *= p.power(m);
            } else {
                shapes.push([p.power(m), p.power(if r > 0 { n } else { 0 })]);
            }
        }
        for sylow in &action.sylows {
            let own = sylow.p.power(self.group.n().valuation(&sylow.p, u32::MAX));
            let moved = action
                .nu
                .iter()
                .map(|(q, _)| q)
                .filter(|q| !sylow.generator.modulo(q).is_one());
            let linked: BigUint = moved.chain([&sylow.p]).product();
            let mut joined = [BigUint::one(), own];
            shapes.retain(|[m, n]| {
                let is_apart = m.gcd(&linked).is_one();
                if !is_apart {
                    joined = [joined[0].times(m), joined[1].lcm(n)];
                }
                is_apart
            });
            shapes.push(joined);
        }
        shapes.sort_by_cached_key(|[m, n]| m.times(n));
        let of_b = shapes
            .iter()
            .fold(self.group.n().clone(), |rest, [_, n]| rest.over(n));
        ([of_a.lcm(&of_b), of_a.gcd(&of_b)], shapes)
    }

    /// The name of a group that [`Self::direct_factors`] leaves whole.
    fn indecomposable_name(&self) -> Result<String> {
        let (m, n, nu) = (
            self.group.m(),
            self.group.n(),
            self.group.action().ring.value(),
        );
        Ok(if let Some(name) = self.family_name() {
            name
        } else if let Some([m, n, ..]) = self.split_parameters(&self.t) {
            format!("C{m} : C{n}")
        } else if nu.is_one() {
            format!("C{m} . C{n}")
        } else {
            let complement = self.section(m.over(nu), n.clone())?;
            format!("C{nu} : {}", bracket(&complement.description()?))
        })
    }
}

fn bracket(name: &str) -> String {
    if name.contains(' ') {
        format!("({name})")
    } else {
        name.into()
    }
}
