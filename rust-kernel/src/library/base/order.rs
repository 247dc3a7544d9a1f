//! An order, its primes, and the units that act.

use crate::arith::{factor, Int, Modulus};
use crate::context::Context;
use crate::refusal::{invalid, Result};
use smallvec::SmallVec;

/// One exponent for each prime of an order.
pub type Exponents = SmallVec<[u32; 8]>;

/// A prime `q` on which a prime `p` can act, because `p | q - 1`.
#[derive(Debug, Clone, Copy)]
pub struct Target {
    /// The position of `q` among the primes.
    pub index: usize,
    /// The exponent of `p` in the gcd of `q - 1` and the order.
    pub depth: u32,
}

/// A prime of the order.
#[derive(Debug)]
pub struct Prime<T> {
    /// The prime.
    pub p: T,
    /// Its exponent in the order.
    pub e: u32,
    /// Whether it is 2.
    pub is_two: bool,
    /// Whether some prime has it as a target, so that it can be in `ν`.
    pub is_target: bool,
    /// The primes on which it can act.
    pub targets: SmallVec<[Target; 4]>,
}

impl<T> Prime<T> {
    /// The greatest exponent of this prime in the order of an action on other primes.
    pub fn depth(&self) -> u32 {
        self.targets
            .iter()
            .map(|target| target.depth)
            .max()
            .unwrap_or(0)
    }
}

/// A factored order.
#[derive(Debug)]
pub struct Order<T> {
    /// The order itself.
    pub value: T,
    /// Its primes, in increasing order.
    pub primes: Vec<Prime<T>>,
}

impl<T: Int> Order<T> {
    /// Factors a positive `value`.
    pub fn new(value: T, cx: &Context) -> Result<Self> {
        let mut primes: Vec<Prime<T>> = Vec::new();
        for (index, (q, e)) in factor(&value, cx)?.into_iter().enumerate() {
            let (below, mut is_target) = (q.less_one(), false);
            for prime in &mut primes {
                let depth = below.valuation(&prime.p, prime.e);
                if depth > 0 {
                    prime.targets.push(Target { index, depth });
                    is_target = true;
                }
            }
            let (is_two, targets) = (below.is_one(), SmallVec::new());
            primes.push(Prime {
                p: q,
                e,
                is_two,
                is_target,
                targets,
            });
        }
        Ok(Self { value, primes })
    }

    /// The exponents of a divisor.
    pub fn exponents(&self, divisor: &T) -> Exponents {
        let valuation = |prime: &Prime<T>| divisor.valuation(&prime.p, prime.e);
        self.primes.iter().map(valuation).collect()
    }

    /// The divisor with these exponents.
    pub fn divisor(&self, exponents: &[u32]) -> T {
        let powers = self
            .primes
            .iter()
            .zip(exponents)
            .map(|(prime, e)| prime.p.power(*e));
        powers.fold(T::one(), |product, power| product.times(&power))
    }
}

/// What listing needs of the units modulo an order. Reduced modulo a divisor
/// `m`, each entry serves for `m`.
#[derive(Debug)]
pub struct Units<T> {
    /// For each prime: 1 modulo its part of the order, and 0 modulo the rest.
    pub idempotents: SmallVec<[T; 8]>,
    /// For each prime `p`, and each of its targets `q`: units of order
    /// `p^depth, ..., p^2, p` modulo `q`'s part, and 1 modulo the rest.
    roots: Vec<T>,
    /// Where the roots of each prime start.
    starts: SmallVec<[usize; 8]>,
}

impl<T: Int> Units<T> {
    /// Finds the roots of unity, with no factoring of `q - 1`.
    pub fn new(order: &Order<T>) -> Result<Self> {
        let ring = Modulus::new(order.value.clone());
        let parts: SmallVec<[T; 8]> = order
            .primes
            .iter()
            .map(|prime| prime.p.power(prime.e))
            .collect();
        let idempotents: SmallVec<[T; 8]> =
            parts.iter().map(|part| ring.idempotent(part)).collect();
        let (mut roots, mut starts) = (Vec::new(), SmallVec::new());
        for prime in &order.primes {
            starts.push(roots.len());
            for &Target { index, depth } in &prime.targets {
                let own = Modulus::new(parts[index].clone());
                let mut root = root_of_unity(&own, &order.primes[index], &prime.p, depth)?;
                for _ in 0..depth {
                    let moved = ring.mul(&root.less_one(), &idempotents[index]);
                    roots.push(ring.add(&moved, &ring.one()));
                    root = own.pow(&root, &prime.p);
                }
            }
        }
        Ok(Self {
            idempotents,
            roots,
            starts,
        })
    }

    /// Each target of the prime at `index`, with its roots: that of order
    /// `p^k` is the `k`-th from the end.
    pub fn roots<'a>(
        &'a self,
        order: &'a Order<T>,
        index: usize,
    ) -> impl Iterator<Item = (Target, &'a [T])> {
        let mut rest = &self.roots[self.starts[index]..];
        order.primes[index].targets.iter().map(move |target| {
            let (roots, after) = rest.split_at(target.depth as usize);
            rest = after;
            (*target, roots)
        })
    }
}

/// A unit of order `p^depth` modulo the power of `q` that is `own`.
fn root_of_unity<T: Int>(own: &Modulus<T>, q: &Prime<T>, p: &T, depth: u32) -> Result<T> {
    if depth == 1 && p.to_word() == Some(2) {
        return Ok(own.value().less_one());
    }
    let (cofactor, below) = (q.p.totient(q.e).over(&p.power(depth)), p.power(depth - 1));
    // Under the generalised Riemann hypothesis a non-residue lies below 2 ln(q)^2.
    for candidate in 2..16 + q.p.bits().pow(2) {
        let root = own.pow(&own.reduce(&T::from(candidate)), &cofactor);
        let top = own.pow(&root, &below);
        if !top.is_one() && own.pow(&top, p).is_one() {
            return Ok(root);
        }
    }
    invalid(format!("{} is not a prime", q.p))
}
