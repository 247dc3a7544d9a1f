//! The components over an abelian number field `K`.
//!
//! A rational component with the centre `F` gives `[F ∩ K : Q]` components with the
//! centre `FK`. They are conjugate, and have the same local indices, since a component
//! of a group algebra has one index at all the primes above `p` (Benard). That index
//! is divided by its common part with the local degree of `FK` over `F`.
//!
//! The conjugate by `ζ_N → ζ_N^j` has the twist `ζ_w^j`, so its Brauer class is the
//! `j`-th power. If the Schur index over `K` is `i`, then `ζ_i` lies in `F` (Benard and
//! Schacher), and two conjugates are isomorphic over `K` just when their `j` act alike on
//! `K ∩ Q(ζ_i)`. So they fall into `[K ∩ Q(ζ_i) : Q]` classes of equal size.

use super::{Algebra, Component, Indices};
use crate::arith::{logarithm, Int, Modulus};
use crate::context::Context;
use crate::interrupt::tick;
use crate::refusal::{invalid, Refusal, Result};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;
use std::collections::{hash_map::Entry, HashMap, HashSet};

/// The Galois group of an abelian number field: the units modulo its conductor, over
/// those that fix it.
#[derive(Debug)]
pub struct Galois {
    ring: Modulus<u64>,
    /// Generators of the units that fix the field.
    fixing: Vec<u64>,
    /// For each unit, the least of its coset.
    least: Vec<u32>,
    degree: u64,
}

impl Galois {
    /// Takes the conductor, and units that generate the stabiliser of the field.
    pub fn new(conductor: u64, units: &[u64], cx: &Context) -> Result<Self> {
        if conductor >> 28 > 0 || !cx.has_room(16 * conductor) {
            let cause = "the conductor of the field is too large";
            return Err(Refusal::Limit("memory", cause.into()));
        } else if units.iter().any(|unit| unit.gcd(&conductor) > 1) {
            return invalid("the stabiliser of a field must consist of units");
        }
        cx.meter("a field of this conductor")
            .spend(16 * conductor)?;
        let ring = Modulus::new(conductor);
        let (group, fixing) = closure(&ring, units, |unit| unit);
        let (mut least, mut degree) = (vec![u32::MAX; conductor as usize], 0);
        for unit in 0..conductor {
            tick(8);
            if least[unit as usize] == u32::MAX && unit.gcd(&conductor) == 1 {
                degree += 1;
                for member in &group {
                    least[ring.mul(&unit, member) as usize] = unit as u32;
                }
            }
        }
        Ok(Self {
            ring,
            fixing,
            least,
            degree,
        })
    }

    /// The order of the subgroup that the `units` generate.
    fn order(&self, units: &[u64]) -> u64 {
        let class = |unit: u64| u64::from(self.least[unit as usize]);
        closure(&self.ring, units, class).0.len() as u64
    }

    /// The least unit of each coset.
    fn representatives(&self) -> impl Iterator<Item = u64> + '_ {
        (0..*self.ring.value()).filter(|unit| u64::from(self.least[*unit as usize]) == *unit)
    }

    fn residue(&self, x: &BigUint) -> u64 {
        (x % *self.ring.value()).saturated()
    }
}

/// One unit of each `class` in the group that the `units` generate, and those of them
/// that were needed.
fn closure(ring: &Modulus<u64>, units: &[u64], class: impl Fn(u64) -> u64) -> (Vec<u64>, Vec<u64>) {
    let (mut group, mut needed) = (vec![ring.one()], Vec::new());
    let mut seen = HashSet::from([class(ring.one())]);
    for unit in units.iter().map(|unit| ring.reduce(unit)) {
        let (size, mut power) = (group.len(), unit);
        while !seen.contains(&class(power)) {
            for k in 0..size {
                tick(16);
                let product = ring.mul(&group[k], &power);
                seen.insert(class(product));
                group.push(product);
            }
            power = ring.mul(&power, &unit);
        }
        if group.len() > size {
            needed.push(unit);
        }
    }
    (group, needed)
}

/// The intersections of one field with cyclotomic fields, each found once.
struct Meets<'a> {
    field: &'a Galois,
    known: HashMap<u64, Galois>,
}

impl Meets<'_> {
    /// `K ∩ Q(ζ_N)`, which lies in the cyclotomic field of the common conductor.
    fn with(&mut self, conductor: &BigUint, cx: &Context) -> Result<&Galois> {
        let common = self.field.residue(conductor).gcd(self.field.ring.value());
        Ok(match self.known.entry(common) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert(Galois::new(common, &self.field.fixing, cx)?),
        })
    }
}

impl Algebra<'_> {
    /// The components over the `field`, each with its local indices. Here `σ` is the
    /// least of its powers that fixes the field, and `totient` is the degree of `ζ_N`
    /// over the field. The copies of one entry are isomorphic over the field.
    pub fn over_number_field(&self, field: &Galois) -> Result<Vec<(Component, Indices)>> {
        let known = HashMap::new();
        let (mut meets, mut list) = (Meets { field, known }, Vec::new());
        for mut component in self.components()? {
            let indices = self.indices_over(&component, field)?;
            let meet = meets.with(&component.conductor, self.cx)?;
            let turns = meet.order(&[meet.residue(&component.sigma)]);
            let ring = Modulus::new(component.conductor.clone());
            if turns > 1 {
                component.sigma = ring.pow(&component.sigma, &turns.into());
            }
            component.k *= turns;
            component.multiplicity *= meet.degree / turns;
            component.totient /= meet.degree;

            let classes = meets.with(&indices.schur(), self.cx)?;
            if classes.degree == 1 {
                list.push((component, indices));
                continue;
            }
            self.check_length(&(list.len() as u64 + classes.degree).into(), " or more")?;
            component.multiplicity /= classes.degree;
            for unit in classes.representatives() {
                tick(component.conductor.cost());
                let mut conjugate = component.clone();
                conjugate.j = unit.into();
                while !conjugate.j.gcd(&conjugate.w).is_one() {
                    conjugate.j += *classes.ring.value();
                }
                list.push((conjugate, indices.clone()));
            }
        }
        self.check_length(&list.len().into(), "")?;
        Ok(list)
    }

    fn indices_over(&self, component: &Component, field: &Galois) -> Result<Indices> {
        let mut indices = self.indices(component)?;
        indices.is_real &= field.order(&[field.ring.value() - 1]) == 1;
        for [p, index] in &mut indices.finite {
            for l in self.group.primes().iter().map(|prime| &prime.p) {
                if index.is_multiple_of(l) && BigUint::from(field.degree).is_multiple_of(l) {
                    let degree = BigUint::from(self.local_degree(component, field, p, l)?);
                    *index /= l.power(degree.valuation(l, index.valuation(l, u32::MAX)));
                }
            }
        }
        indices.finite.retain(|[_, index]| !index.is_one());
        Ok(indices)
    }

    /// A number with the same power of `l` as the local degree of `FK` over `F` at `p`.
    ///
    /// That is the order, in the group of `K`, of the units that are a power of `p` away
    /// from `p`, and a power of `σ` modulo `N`. They are generated by those that are 1
    /// modulo `N` and away from `p`, and by one for each relation between `p` and `σ`
    /// modulo the `p'`-part of `N`.
    fn local_degree(
        &self,
        component: &Component,
        field: &Galois,
        p: &BigUint,
        l: &BigUint,
    ) -> Result<u64> {
        let (e, rest) = component.conductor.split(p, u32::MAX);
        let (ring, cofactor) = (Modulus::new(rest), component.totient.split(l, u32::MAX).1);
        let [x, mut y] = [p, &component.sigma].map(|z| ring.pow(&ring.reduce(z), &cofactor));
        let (exponent, mut turns) = (ring.order_exponent(&x, l), BigUint::one());
        let steps = loop {
            if let Some(steps) = logarithm(&ring, &x, &y, l, exponent, self.cx)? {
                break steps;
            }
            (y, turns) = (ring.pow(&y, l), turns * l);
        };
        let whole = Modulus::new(BigUint::from(*field.ring.value()));
        let (own, away) = whole.value().split(p, u32::MAX);
        let at_p = whole.idempotent(&p.power(own));
        let unit = |turns: &BigUint, steps: &BigUint| {
            let [here, there] = [(&component.sigma, turns), (p, steps)]
                .map(|(z, k)| whole.pow(&whole.reduce(z), &k.times(&cofactor)));
            let moved = whole.mul(&whole.sub(&here, &there), &at_p);
            field.residue(&whole.add(&there, &moved))
        };
        // The index at 2 needs 4 | N, so these units are cyclic at every prime.
        let inertia = field.residue(&(away * p.power(e.min(own)) + 1u32));
        let mut units = vec![
            unit(&BigUint::ZERO, &l.power(exponent)),
            unit(&turns, &steps),
        ];
        units.extend((own > 0).then_some(inertia));
        Ok(field.order(&units))
    }
}
