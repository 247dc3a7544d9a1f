//! Groups as multiplication rules, examined element by element with no theorem.

use metacyclic_kernel::arith::Int;
use metacyclic_kernel::lattice::Triple;
use num_integer::gcd;
use std::collections::{BTreeMap, BTreeSet};

/// Elements of a group of order at most 128, as bits.
pub type Set = u128;

pub fn members(set: Set) -> impl Iterator<Item = usize> {
    (0..128).filter(move |g| set >> g & 1 == 1)
}

/// Every presentation of the order in which `s` divides `m`.
pub fn presentations(order: u64) -> Vec<[u64; 4]> {
    let mut all = Vec::new();
    for m in divisors(order) {
        let n = order / m;
        for t in (0..m).filter(|t| (0..n).fold(1, |x, _| x * t % m) == 1 % m) {
            all.extend(
                divisors(m)
                    .filter(|s| s * t % m == s % m)
                    .map(|s| [m, n, s, t]),
            );
        }
    }
    all
}

pub fn divisors(n: u64) -> impl Iterator<Item = u64> {
    (1..=n).filter(move |d| n % d == 0)
}

/// The element `b^i a^k` has the number `i * m + k`.
pub struct Group {
    given: [usize; 4],
    actions: Vec<usize>,
    pub size: usize,
}

/// A cyclic normal subgroup, with the logarithm of each member.
struct Kernel {
    powers: Vec<usize>,
    logs: Vec<Option<usize>>,
}

impl Group {
    pub fn new(given: [u64; 4]) -> Self {
        let given @ [m, n, _, t] = given.map(|x| x as usize);
        let actions = std::iter::successors(Some(1 % m), |x| Some(x * t % m))
            .take(n)
            .collect();
        Self {
            given,
            actions,
            size: m * n,
        }
    }

    pub fn mul(&self, g: usize, h: usize) -> usize {
        let [m, n, s, _] = self.given;
        let i = g / m + h / m;
        i % n * m + (g % m * self.actions[h / m] + h % m + i / n * s) % m
    }

    pub fn powers(&self, g: usize) -> Vec<usize> {
        let next = |x: &usize| Some(self.mul(*x, g)).filter(|x| *x != 0);
        std::iter::successors(Some(0), next).collect()
    }

    fn generators(&self) -> [usize; 2] {
        [1 % self.size, self.given[0] % self.size]
    }

    pub fn inverse(&self, g: usize) -> usize {
        *self.powers(g).last().unwrap()
    }

    pub fn conjugate(&self, g: usize, by: usize) -> usize {
        self.mul(self.mul(self.inverse(by), g), by)
    }

    /// The subgroup that these elements generate.
    pub fn span(&self, generators: &[usize]) -> Set {
        let (mut set, mut pending) = (1, vec![0]);
        while let Some(g) = pending.pop() {
            for product in generators.iter().map(|h| self.mul(g, *h)) {
                if set >> product & 1 == 0 {
                    set |= 1 << product;
                    pending.push(product);
                }
            }
        }
        set
    }

    /// `<a^d, b^e a^f>`.
    pub fn subgroup(&self, triple: &Triple) -> Set {
        let [m, n, s, _] = self.given;
        let [d, e, f] = [&triple.d, &triple.e, &triple.f].map(|x| x.saturated() as usize);
        self.span(&[d % m, e % n * m + (f + e / n * s) % m])
    }

    /// All subgroups. Each is metacyclic, so two elements generate it.
    pub fn subgroups(&self) -> BTreeSet<Set> {
        let cyclic = self.cyclic_subgroups().1;
        let gs: Vec<_> = cyclic.iter().map(|list| list[1 % list.len()]).collect();
        let spans = |g: usize| gs.iter().map(move |h| self.span(&[g, *h]));
        gs.iter().flat_map(|g| spans(*g)).collect()
    }

    /// The conjugate of a set by each element in turn.
    pub fn conjugates(&self, set: Set) -> Vec<Set> {
        let image = |by| members(set).map(|g| 1 << self.conjugate(g, by)).sum();
        (0..self.size).map(image).collect()
    }

    /// The order of each element, and each cyclic subgroup once.
    fn cyclic_subgroups(&self) -> (Vec<usize>, Vec<Vec<usize>>) {
        let (mut orders, mut subgroups) = (vec![0; self.size], Vec::new());
        for g in 0..self.size {
            if orders[g] == 0 {
                let powers = self.powers(g);
                for e in (0..powers.len()).filter(|e| gcd(*e, powers.len()) == 1) {
                    orders[powers[e]] = powers.len();
                }
                subgroups.push(powers);
            }
        }
        (orders, subgroups)
    }

    /// The `t` with `a^b = a^t`, where `a` has these powers.
    fn action(&self, powers: &[usize], b: usize) -> Option<usize> {
        let moved = self.mul(powers[1 % powers.len()], b);
        powers.iter().position(|x| self.mul(b, *x) == moved)
    }

    /// Visits each pair of cyclic subgroups `A`, normal, and `B` with `G = AB`.
    fn factorizations(&self, mut visit: impl FnMut(&Kernel, &[usize], usize)) {
        let (_, mut subgroups) = self.cyclic_subgroups();
        subgroups.sort_by_key(Vec::len);
        for powers in &subgroups {
            if self
                .generators()
                .iter()
                .all(|g| self.action(powers, *g).is_some())
            {
                let mut logs = vec![None; self.size];
                (0..powers.len()).for_each(|e| logs[powers[e]] = Some(e));
                let (kernel, n) = (
                    Kernel {
                        powers: powers.clone(),
                        logs,
                    },
                    self.size / powers.len(),
                );
                for b in subgroups.iter().filter(|b| b.len() % n == 0) {
                    if b.iter().filter(|x| kernel.logs[**x].is_some()).count() * n == b.len() {
                        visit(&kernel, b, self.action(powers, b[1 % b.len()]).unwrap());
                    }
                }
            }
        }
    }

    /// The least `(|A|, r, [G:B])`, and then the least `t` of the form that the
    /// paper prescribes at the primes of `r`.
    pub fn invariants(&self) -> [u64; 4] {
        let mut best = [u64::MAX; 4];
        self.factorizations(|kernel, b, t| {
            let (m, s) = (kernel.powers.len() as u64, (self.size / b.len()) as u64);
            if m > best[0] {
                return;
            }
            let (r, modulus, residue) = prescribed(m, t as u64);
            let mut power = 1 % m;
            for e in 1..=b.len() {
                power = power * t as u64 % m;
                if gcd(e, b.len()) == 1 && power % modulus == residue {
                    best = best.min([m, r, s, power]);
                }
            }
        });
        [best[0], self.size as u64 / best[0], best[2], best[3]]
    }

    pub fn is_split(&self) -> bool {
        let mut is_split = false;
        self.factorizations(|kernel, b, _| is_split |= kernel.powers.len() * b.len() == self.size);
        is_split
    }

    /// The pairs that generate the group and satisfy its presentation.
    pub fn automorphisms(&self) -> u64 {
        let ([m, n, s, t], mut count) = (self.given, 0);
        self.factorizations(|kernel, b, action| {
            if kernel.powers.len() != m {
                return;
            }
            let mut tally = BTreeMap::new();
            for x in (0..m).filter(|x| gcd(*x, m) == 1) {
                *tally.entry(x * s % m).or_insert(0) += 1;
            }
            let mut power = 1 % m;
            for e in 1..=b.len() {
                power = power * action % m;
                if gcd(e, b.len()) == 1 && power == t {
                    count += tally
                        .get(&kernel.logs[b[e * n % b.len()]].unwrap())
                        .unwrap_or(&0);
                }
            }
        });
        count
    }

    pub fn exponent(&self) -> u64 {
        self.cyclic_subgroups()
            .0
            .into_iter()
            .fold(1, num_integer::lcm) as u64
    }

    /// The commuting pairs, divided by the order.
    pub fn class_count(&self) -> u64 {
        let partners = |g| {
            (0..self.size)
                .filter(|h| self.mul(g, *h) == self.mul(*h, g))
                .count()
        };
        ((0..self.size).map(partners).sum::<usize>() / self.size) as u64
    }
}

/// The paper's `r`, then `m_π(r)` and the residue that `t_G` has modulo it.
fn prescribed(m: u64, t: u64) -> (u64, u64, u64) {
    let (mut r, mut modulus, mut residue, mut rest) = (1, 1, 0, m);
    for p in 2..=m {
        let mut part = 1;
        while rest % p == 0 {
            (part, rest) = (part * p, rest / p);
        }
        let epsilon = if p == 2 && part >= 4 && t % 4 == 3 {
            part - 1
        } else {
            1
        };
        let own = gcd(part, t + part - epsilon);
        if own > 1 {
            while residue % part != (epsilon + own) % part {
                residue += modulus;
            }
            (r, modulus) = (r * own, modulus * part);
        }
    }
    (r, modulus, residue)
}
