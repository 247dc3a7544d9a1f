//! The fast path: machine words.

use super::Int;
use num_bigint::BigUint;
use num_integer::Integer;
use num_modular::{ModularUnaryOps, PreMulInv2by1};

/// The reciprocal of a modulus.
#[derive(Debug, Clone, Copy)]
pub enum Reciprocal {
    /// `(2^64 - 1) / m`, rounded down, where products fit a word. A quotient by it is
    /// at most one short, and it is much cheaper to set up than the other kind.
    Half(u64),
    /// For any other modulus.
    Full(PreMulInv2by1<u64>),
}

impl Int for u64 {
    type Reducer = Reciprocal;
    type Signed = i128;

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self - other
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    #[inline]
    fn checked_times(&self, other: &Self) -> Option<Self> {
        self.checked_mul(*other)
    }
    #[inline]
    fn over(&self, other: &Self) -> Self {
        self / other
    }
    #[inline]
    fn modulo(&self, other: &Self) -> Self {
        self % other
    }
    #[inline]
    fn power(&self, exponent: u32) -> Self {
        match (*self, exponent) {
            (2, ..64) => 1 << exponent,
            _ => self.checked_pow(exponent).expect("the power fits"),
        }
    }
    #[inline]
    fn bits(&self) -> u64 {
        u64::from(u64::BITS - self.leading_zeros())
    }
    #[inline]
    fn bit(&self, index: u64) -> bool {
        self >> index & 1 == 1
    }
    #[inline]
    fn to_word(&self) -> Option<u64> {
        Some(*self)
    }
    fn to_big(&self) -> BigUint {
        BigUint::from(*self)
    }
    fn from_big(big: &BigUint) -> Option<Self> {
        big.to_word()
    }
    fn limbs(&self) -> impl ExactSizeIterator<Item = u64> {
        std::iter::once(*self)
    }
    fn to_signed(&self) -> i128 {
        i128::from(*self)
    }
    fn magnitude(signed: &i128) -> BigUint {
        BigUint::try_from(*signed).expect("a count is not negative")
    }
    fn signed_from_big(big: &BigUint) -> Option<i128> {
        i128::try_from(big).ok()
    }

    #[inline]
    fn reducer(&self) -> Self::Reducer {
        match self >> 32 {
            0 => Reciprocal::Half(u64::MAX / self),
            _ => Reciprocal::Full(PreMulInv2by1::<u64>::new(*self)),
        }
    }
    #[inline]
    fn mul_mod(&self, reducer: &Self::Reducer, x: &Self, y: &Self) -> Self {
        match reducer {
            Reciprocal::Half(reciprocal) => {
                let product = x.wrapping_mul(*y);
                let quotient = ((u128::from(product) * u128::from(*reciprocal)) >> 64) as u64;
                let rest = product.wrapping_sub(quotient.wrapping_mul(*self));
                rest.min(rest.wrapping_sub(*self))
            }
            Reciprocal::Full(divisor) => {
                let product = u128::from(*x) * u128::from(y << divisor.shift());
                divisor.divider().div_rem_2by1(product).1 >> divisor.shift()
            }
        }
    }
    #[inline]
    fn add_mod(&self, x: &Self, y: &Self) -> Self {
        let (difference, is_small) = x.overflowing_sub(self.wrapping_sub(*y));
        difference.wrapping_add(if is_small { *self } else { 0 })
    }
    fn inverse_mod(&self, x: &Self) -> Option<Self> {
        let (Ok(modulus), Ok(x)) = (i64::try_from(*self), i64::try_from(*x)) else {
            return x.invm(self);
        };
        let found = x.extended_gcd(&modulus);
        (found.gcd == 1).then(|| found.x.rem_euclid(modulus) as u64)
    }
    #[inline]
    fn cost(&self) -> u64 {
        1
    }

    #[inline]
    fn valuation(&self, p: &Self, cap: u32) -> u32 {
        match (*self, *p) {
            (0, _) => cap,
            (_, 2) => self.trailing_zeros().min(cap),
            _ => self.split(p, cap).0,
        }
    }
}
