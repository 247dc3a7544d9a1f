//! Integers past a word. Products and quotients tick, so every loop over big
//! integers can be interrupted.

use super::Int;
use crate::interrupt::tick;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// The steps of a schoolbook product or quotient, allocation included.
#[inline]
fn cost_of(x: &BigUint, y: &BigUint) -> u64 {
    let length = |z: &BigUint| z.iter_u64_digits().len() as u64 + 2;
    length(x).saturating_mul(length(y))
}

/// What spares a product its long division in the commonest cases.
#[derive(Debug, Clone)]
pub struct Shortcuts {
    minus_one: BigUint,
    is_power_of_two: bool,
}

impl Int for BigUint {
    type Reducer = Shortcuts;
    type Signed = BigInt;

    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    fn minus(&self, other: &Self) -> Self {
        self - other
    }
    fn times(&self, other: &Self) -> Self {
        tick(cost_of(self, other));
        self * other
    }
    fn checked_times(&self, other: &Self) -> Option<Self> {
        Some(self.times(other))
    }
    fn over(&self, other: &Self) -> Self {
        tick(cost_of(self, other));
        self / other
    }
    fn modulo(&self, other: &Self) -> Self {
        if self < other {
            return self.clone();
        }
        tick(cost_of(self, other));
        self % other
    }
    fn power(&self, exponent: u32) -> Self {
        // Most powers are small, and the rest are quicker built from a word.
        let power = match self.to_u64() {
            Some(2) => Self::one() << exponent,
            Some(base @ 3..) => {
                let most = u64::BITS / (base.ilog2() + 1);
                let low = Self::from(base.pow(exponent % most));
                match exponent / most {
                    0 => low,
                    turns => Self::from(base.pow(most)).pow(turns) * low,
                }
            }
            _ => self.pow(exponent),
        };
        tick(power.cost());
        power
    }
    fn bits(&self) -> u64 {
        BigUint::bits(self)
    }
    fn bit(&self, index: u64) -> bool {
        BigUint::bit(self, index)
    }
    fn to_word(&self) -> Option<u64> {
        self.to_u64()
    }
    fn to_big(&self) -> BigUint {
        self.clone()
    }
    fn from_big(big: &BigUint) -> Option<Self> {
        Some(big.clone())
    }
    fn limbs(&self) -> impl ExactSizeIterator<Item = u64> {
        self.iter_u64_digits()
    }
    fn to_signed(&self) -> BigInt {
        BigInt::from(self.clone())
    }
    fn magnitude(signed: &BigInt) -> BigUint {
        signed.to_biguint().expect("a count is not negative")
    }
    fn signed_from_big(big: &BigUint) -> Option<BigInt> {
        Some(big.to_signed())
    }

    fn reducer(&self) -> Self::Reducer {
        Shortcuts {
            minus_one: self.less_one(),
            is_power_of_two: self.count_ones() == 1,
        }
    }
    fn mul_mod(&self, shortcuts: &Shortcuts, x: &Self, y: &Self) -> Self {
        tick(cost_of(x, y));
        for (special, other) in [(x, y), (y, x)] {
            if special.is_one() {
                return other.clone();
            } else if *special == shortcuts.minus_one && !other.is_zero() {
                return self - other;
            }
        }
        match x * y {
            product if product < *self => product,
            product if shortcuts.is_power_of_two => product & &shortcuts.minus_one,
            product => product % self,
        }
    }
    fn add_mod(&self, x: &Self, y: &Self) -> Self {
        let sum = x + y;
        if sum < *self {
            sum
        } else {
            sum - self
        }
    }
    fn inverse_mod(&self, x: &Self) -> Option<Self> {
        tick(64 * self.cost());
        x.modinv(self)
    }
    fn cost(&self) -> u64 {
        2 * cost_of(self, self)
    }

    /// Divides by `p, p^2, p^4, ...`, so that a high power costs few divisions.
    fn split(&self, p: &Self, cap: u32) -> (u32, Self) {
        tick(cost_of(self, p));
        if cap > 0 {
            let (quotient, remainder) = self.div_rem(p);
            if remainder.is_zero() {
                let (pairs, rest) = quotient.split(&p.times(p), (cap - 1) / 2);
                let v = 2 * pairs + 1;
                let (quotient, remainder) = rest.div_rem(p);
                return if v < cap && remainder.is_zero() {
                    (v + 1, quotient)
                } else {
                    (v, rest)
                };
            }
        }
        (0, self.clone())
    }
}
