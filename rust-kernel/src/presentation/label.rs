//! The exponents that a coset table keeps beside its entries.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

/// An exponent of `h`. With `()` the table is a plain one, which is much faster
/// and takes the same course.
pub trait Label: Clone + Default {
    /// The exponent 1.
    fn one() -> Self;
    /// `self + other`.
    fn plus(&self, other: &Self) -> Self;
    /// `self - other`.
    fn minus(&self, other: &Self) -> Self;
    /// `self * factor`.
    fn times(&self, factor: &BigInt) -> Self;
    /// The greatest common divisor.
    fn common(&self, other: &Self) -> Self;
    /// The least residue, unless the modulus is zero.
    fn reduced(self, modulus: &Self) -> Self;
    /// The words past the first that it takes.
    fn excess(&self) -> u64;
    /// The value, unless it was lost.
    fn value(&self) -> Option<BigInt>;
}

impl Label for () {
    fn one() {}
    fn plus(&self, (): &Self) {}
    fn minus(&self, (): &Self) {}
    fn times(&self, _: &BigInt) {}
    fn common(&self, (): &Self) {}
    fn reduced(self, (): &Self) {}
    fn excess(&self) -> u64 {
        0
    }
    fn value(&self) -> Option<BigInt> {
        None
    }
}

impl Label for BigInt {
    fn one() -> Self {
        Self::from(1)
    }
    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    fn minus(&self, other: &Self) -> Self {
        self - other
    }
    fn times(&self, factor: &BigInt) -> Self {
        self * factor
    }
    fn common(&self, other: &Self) -> Self {
        if self.is_zero() {
            return other.gcd(self);
        }
        self.gcd(&(other % self))
    }
    fn reduced(self, modulus: &Self) -> Self {
        if modulus.is_zero() {
            return self;
        }
        self.mod_floor(modulus)
    }
    fn excess(&self) -> u64 {
        self.bits() / 64
    }
    fn value(&self) -> Option<BigInt> {
        Some(self.clone())
    }
}

/// A label of one word. An overflow gives [`LOST`], as does all that comes of that.
#[derive(Debug, Clone, Default)]
pub struct Short(i64);

const LOST: i64 = i64::MIN;

impl Short {
    #[inline]
    fn with(&self, other: i64, operation: impl Fn(i64, i64) -> Option<i64>) -> Self {
        let is_known = self.0 != LOST && other != LOST;
        Self(
            is_known
                .then(|| operation(self.0, other))
                .flatten()
                .unwrap_or(LOST),
        )
    }
}

impl Label for Short {
    fn one() -> Self {
        Self(1)
    }
    fn plus(&self, other: &Self) -> Self {
        self.with(other.0, i64::checked_add)
    }
    fn minus(&self, other: &Self) -> Self {
        self.with(other.0, i64::checked_sub)
    }
    fn times(&self, factor: &BigInt) -> Self {
        self.with(i64::try_from(factor).unwrap_or(LOST), i64::checked_mul)
    }
    fn common(&self, other: &Self) -> Self {
        self.with(other.0, |x, y| {
            Some(if x != 0 && y % x == 0 { x } else { x.gcd(&y) })
        })
    }
    fn reduced(self, modulus: &Self) -> Self {
        self.with(modulus.0, |x, m| Some(x.checked_rem_euclid(m).unwrap_or(x)))
    }
    fn excess(&self) -> u64 {
        0
    }
    fn value(&self) -> Option<BigInt> {
        (self.0 != LOST).then(|| self.0.into())
    }
}
