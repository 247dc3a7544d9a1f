//! Breadth-first search in a Cayley graph of `G(m,n,s,t)`, where `b^i a^j` has
//! the number `im + j`.
//!
//! An element takes two bits: 0 until it is reached, and then 1 more than its
//! distance modulo 3. Neighbours differ by 1 at most, so that is enough to walk
//! back. A sphere is a list while it is thin, and otherwise one more bit each.

use crate::arith::Int;
use crate::classify::Parameters;
use crate::context::Context;
use crate::interrupt::tick;
use crate::refusal::{invalid, Refusal, Result};
use num_bigint::BigUint;

/// The marks in one word, which GAP then holds as a small integer.
pub const MARKS_PER_WORD: u64 = 30;
/// The steps charged for one product, which mostly misses the cache.
const PRODUCT_STEPS: u64 = 16;

/// Right multiplication by `b^i a^j`, which conjugates `a` to `a^twist`.
#[derive(Clone, Copy)]
struct Letter {
    i: u64,
    j: u64,
    twist: u64,
}

enum Sphere {
    Thin(Vec<u32>),
    Thick(Vec<u64>),
}

impl Sphere {
    fn insert(&mut self, element: u64, order: u64) {
        match self {
            Self::Thick(bits) => bits[(element / 64) as usize] |= 1 << (element % 64),
            Self::Thin(list) if (list.len() as u64) < order / 64 => list.push(element as u32),
            Self::Thin(list) => {
                let list = std::mem::take(list);
                *self = Self::Thick(vec![0; order.div_ceil(64) as usize]);
                for other in list.into_iter().map(u64::from).chain([element]) {
                    self.insert(other, order);
                }
            }
        }
    }

    fn for_each(&self, mut visit: impl FnMut(u64)) {
        match self {
            Self::Thin(list) => list.iter().map(|x| u64::from(*x)).for_each(visit),
            Self::Thick(bits) => {
                for (at, mut word) in (0..).zip(bits.iter().copied()) {
                    while word != 0 {
                        visit(64 * at + u64::from(word.trailing_zeros()));
                        word &= word - 1;
                    }
                }
            }
        }
    }
}

/// A search that has reached all elements up to some distance.
pub struct Ball {
    m: u64,
    n: u64,
    s: u64,
    letters: Vec<Letter>,
    marks: Vec<u64>,
    radius: u64,
    sphere: Sphere,
}

impl Ball {
    /// The identity alone. The `letters` are pairs `[i,j]`, closed under inverses.
    pub fn new(x: &Parameters<BigUint>, letters: &[[u64; 2]], cx: &Context) -> Result<Self> {
        let order = (x.m() * x.n()).saturated();
        // The marks, their copies in the reply and in GAP, and two spheres.
        if order >= 1 << 32 || !cx.has_room(order + order / 2) {
            let cause = format!("a search of {} elements does not fit", x.m() * x.n());
            return Err(Refusal::Limit("memory", cause));
        }
        let [m, n, s] = [x.m(), x.n(), x.s()].map(Int::saturated);
        if letters.iter().any(|[i, j]| *i >= n || *j >= m) {
            return invalid("a letter must be a normal form");
        }
        let twist = |i: u64| x.t().modpow(&i.into(), x.m()).saturated();
        let letters = letters.iter().map(|&[i, j]| Letter {
            i,
            j,
            twist: twist(i),
        });
        let mut marks = vec![0; order.div_ceil(MARKS_PER_WORD) as usize];
        marks[0] = 1;
        Ok(Self {
            m,
            n,
            s,
            letters: letters.collect(),
            marks,
            radius: 0,
            sphere: Sphere::Thin(vec![0]),
        })
    }

    /// Whether the element with this number has been reached.
    pub fn contains(&self, element: u64) -> bool {
        let word = self.marks.get((element / MARKS_PER_WORD) as usize);
        word.is_some_and(|word| word >> (2 * (element % MARKS_PER_WORD)) & 3 != 0)
    }

    /// The marks, from the low bits of the first word on.
    pub fn marks(&self) -> &[u64] {
        &self.marks
    }

    /// Adds the next sphere, and returns its size.
    pub fn grow(&mut self) -> u64 {
        self.radius += 1;
        let (m, n, mark, mut size) = (self.m, self.n, 1 + self.radius % 3, 0);
        let old = std::mem::replace(&mut self.sphere, Sphere::Thin(Vec::new()));
        old.for_each(|element| {
            tick(PRODUCT_STEPS * self.letters.len() as u64);
            let (i, j) = (element / m, element % m);
            for k in 0..self.letters.len() {
                let letter = self.letters[k];
                let (i, carry) = match (i + letter.i).checked_sub(n) {
                    Some(i) => (i, self.s),
                    None => (i + letter.i, 0),
                };
                let next = i * m + (j * letter.twist + letter.j + carry) % m;
                if !self.contains(next) {
                    self.marks[(next / MARKS_PER_WORD) as usize] |=
                        mark << (2 * (next % MARKS_PER_WORD));
                    self.sphere.insert(next, m * n);
                    size += 1;
                }
            }
        });
        size
    }
}
