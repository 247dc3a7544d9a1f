//! The canonical `t`: the least integer that is `ε + r_p` at each prime of `r`
//! and an admissible generator of the action modulo `m_ν`.
//!
//! Write `t = residue + stride * z`. With few generators, walk through them
//! and keep the least `z`. With many, count `z` upward and test membership,
//! visiting only the classes that the easy primes of `ν` allow. No fast method
//! is known when generators are both many and sparse.

use super::{Action, Sylow};
use crate::arith::{Factors, Int, Modulus};
use crate::context::{Context, Meter};
use crate::refusal::Result;

/// Up to this many generators are walked with no estimate of cost.
const FEW: u64 = 256;
/// The most classes that an upward count holds.
const MOST_CLASSES: u64 = 1 << 20;
/// The steps granted to an upward count that is not expected to end in time,
/// in case `t` is unusually small.
const PROBE: u64 = 1 << 20;
const TASK: &str = "the search for the canonical t";

/// The search for one `t_G`.
#[derive(Debug)]
pub struct Search<'a, T: Int> {
    whole: &'a Action<T>,
    /// The action modulo the period, if that is smaller.
    shrunk: Option<Box<Action<T>>>,
    residue: T,
    stride: T,
}

impl<'a, T: Int> Search<'a, T> {
    /// The search among the integers that are `residue` modulo `stride`.
    ///
    /// Let the Sylow `q`-subgroup have order `q^i` modulo `m_q`, and `q^j`
    /// modulo the rest. If `i > max(j,1)` the generators are periodic, and
    /// `m_q` can be divided by `q^(i - max(j,1))`.
    #[inline]
    pub fn new(action: &'a Action<T>, residue: T, stride: T) -> Self {
        let mut shrunk: Option<Box<Action<T>>> = None;
        for sylow in action.sylows.iter().filter(|sylow| sylow.k > 1) {
            if let Some(index) = action.nu.iter().position(|(q, _)| *q == sylow.p) {
                let others = action.ring.value().over(&sylow.p.power(action.nu[index].1));
                let is_alone = sylow.generator.less_one().modulo(&others).is_zero();
                let j = if is_alone {
                    0
                } else {
                    sylow.image(&Modulus::new(others)).k
                };
                if j < sylow.k {
                    let current = shrunk.as_deref().unwrap_or(action);
                    let mut nu = current.nu.clone();
                    nu[index].1 -= sylow.k - j.max(1);
                    shrunk = Some(Box::new(current.image(nu)));
                }
            }
        }
        Self {
            whole: action,
            shrunk,
            residue,
            stride,
        }
    }

    #[inline]
    fn action(&self) -> &Action<T> {
        self.shrunk.as_deref().unwrap_or(self.whole)
    }

    /// Some `t` among those searched.
    pub fn any(&self) -> T {
        let progression = self.progression();
        let ring = &self.action().ring;
        let x = ring.sub(&self.action().generator(), &progression.residue);
        self.t_at(&ring.mul(&x, &ring.inverse(&progression.stride)))
    }

    /// `t_G`.
    #[inline]
    pub fn least(&self, cx: &Context) -> Result<T> {
        let progression = self.progression();
        let modulus = self.action().ring.value();
        let z = if modulus.cost() > 1 && modulus.bits() <= 64 {
            let words = Progression {
                action: &self.action().cast::<u64>(),
                residue: progression.residue.cast(),
                stride: progression.stride.cast(),
            };
            T::from(words.least(cx)?)
        } else {
            progression.least(cx)?
        };
        Ok(self.t_at(&z))
    }

    /// Whether the search is expected to end within the limit.
    pub fn is_in_reach(&self, cx: &Context) -> bool {
        self.progression().plan().1 <= cx.steps.log2()
    }

    #[inline]
    fn progression(&self) -> Progression<'_, T> {
        Progression {
            action: self.action(),
            residue: self.action().ring.reduce(&self.residue),
            stride: self.action().ring.reduce(&self.stride),
        }
    }

    #[inline]
    fn t_at(&self, z: &T) -> T {
        self.residue.plus(&self.stride.times(z))
    }
}

/// `residue + stride * z` modulo the modulus of the action.
struct Progression<'a, T: Int> {
    action: &'a Action<T>,
    residue: T,
    stride: T,
}

impl<T: Int> Progression<'_, T> {
    /// The least `z` at an admissible generator.
    #[inline]
    fn least(&self, cx: &Context) -> Result<T> {
        if self.action.count().saturated() <= FEW {
            return Ok(self.least_by_walk());
        }
        let mut meter = cx.meter(TASK);
        let (easy, cost) = self.plan();
        if cost > cx.steps.log2() {
            let probe = Context {
                steps: PROBE.min(cx.steps),
                ..cx.clone()
            };
            let found = self.count_up(
                &self.action.image(Factors::new()),
                &mut probe.meter(TASK),
                &probe,
            );
            return found.map_err(|_| meter.refusal(cost));
        }
        match easy.map(|easy| self.count_up(&easy, &mut meter, cx)) {
            Some(Err(refusal)) if self.walk_cost() > cx.steps.log2() => Err(refusal),
            Some(Ok(z)) => Ok(z),
            _ => Ok(self.least_by_walk()),
        }
    }

    /// The steps of one multiplication; a modulus that is a word is searched in words.
    fn unit_cost(&self) -> u64 {
        let modulus = self.action.ring.value();
        modulus.to_word().map_or(modulus.cost(), |_| 1)
    }

    fn test_cost(&self) -> u64 {
        (8 + 2 * self.action.order().bits()) * self.unit_cost()
    }

    fn walk_cost(&self) -> f64 {
        self.action.count().log2() + self.unit_cost().log2()
    }

    /// The cheapest method and the logarithm of its expected steps: an upward
    /// count through the classes of an image of the action, or else the walk.
    fn plan(&self) -> (Option<Action<T>>, f64) {
        let sparseness = |action: &Action<T>| action.ring.value().log2() - action.count().log2();
        let image = |nu: &[(T, u32)]| self.action.image(nu.iter().cloned().collect());
        let mut nu = self.action.nu.to_vec();
        nu.sort_by_cached_key(|factor| image(std::slice::from_ref(factor)).count());
        let mut best = (None, self.walk_cost());
        for length in 0..nu.len() {
            let easy = image(&nu[..length]);
            if easy.count().saturated() > MOST_CLASSES / self.unit_cost().isqrt() {
                break;
            }
            let tests = sparseness(self.action) - sparseness(&easy) + self.test_cost().log2();
            let sorting = easy.count().log2() + (8 * self.unit_cost()).log2();
            let cost = tests.max(sorting) + 1.0;
            if cost < best.1 {
                best = (Some(easy), cost);
            }
        }
        best
    }

    /// Visits `z` at every admissible generator of `action`, an image of ours.
    #[inline]
    fn walk(&self, action: &Action<T>, mut visit: impl FnMut(T)) {
        let ring = &action.ring;
        let scale = ring.inverse(&self.stride);
        let shift = ring.neg(&ring.mul(&ring.reduce(&self.residue), &scale));
        walk_all(ring, &action.sylows, &scale, &mut |y| {
            visit(ring.add(y, &shift))
        });
    }

    #[inline]
    fn least_by_walk(&self) -> T {
        let mut least = self.action.ring.value().clone();
        self.walk(self.action, |z| {
            if z < least {
                least = z;
            }
        });
        least
    }

    fn count_up(&self, easy: &Action<T>, meter: &mut Meter, cx: &Context) -> Result<T> {
        let mut classes = Vec::new();
        self.walk(easy, |z| classes.push(z));
        classes.sort_unstable();
        let (ring, order, cost) = (&self.action.ring, self.action.order(), self.test_cost());
        // x^c is admissible for the Sylow generator's c-th power exactly when
        // the p-part of x is for the generator itself.
        let scaled = |sylow: &Sylow<T>| {
            let c = order.over(&sylow.p.power(sylow.k));
            (
                Sylow {
                    generator: ring.pow(&sylow.generator, &c),
                    ..sylow.clone()
                },
                c,
            )
        };
        let sylows: Vec<(Sylow<T>, T)> = self.action.sylows.iter().map(scaled).collect();
        let mut base = T::zero();
        loop {
            'classes: for class in &classes {
                meter.spend(cost)?;
                let z = base.plus(class);
                let x = ring.add(&self.residue, &ring.mul(&self.stride, &z));
                if !ring.pow(&x, &order).is_one() {
                    continue;
                }
                for (sylow, c) in &sylows {
                    meter.spend(cost.saturating_mul(sylow.p.saturated().isqrt().min(16)))?;
                    if !self.action.admits(sylow, &ring.pow(&x, c), cx)? {
                        continue 'classes;
                    }
                }
                return Ok(z);
            }
            base = base.plus(easy.ring.value());
        }
    }
}

/// Visits `start` times every product of one admissible generator of each Sylow subgroup.
fn walk_all<T: Int>(ring: &Modulus<T>, sylows: &[Sylow<T>], start: &T, visit: &mut impl FnMut(&T)) {
    match sylows {
        [] => visit(start),
        [last] => last.walk(ring, start, visit),
        [first, rest @ ..] => first.walk(ring, start, |y| walk_all(ring, rest, y, visit)),
    }
}
