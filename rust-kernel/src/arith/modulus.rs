//! The ring of integers modulo a fixed number.

use super::Int;

/// A positive modulus with its precomputed reduction. Residues that go in
/// are reduced, unless a method says otherwise, and so are those that come out.
#[derive(Debug, Clone)]
pub struct Modulus<T: Int> {
    value: T,
    reducer: T::Reducer,
}

impl<T: Int> Modulus<T> {
    /// The integers modulo `value`.
    #[inline]
    pub fn new(value: T) -> Self {
        assert!(!value.is_zero(), "a modulus is positive");
        let reducer = value.reducer();
        Self { value, reducer }
    }

    /// The modulus itself.
    #[inline]
    pub fn value(&self) -> &T {
        &self.value
    }

    /// The residue of any `x`.
    #[inline]
    pub fn reduce(&self, x: &T) -> T {
        if *x < self.value {
            x.clone()
        } else {
            x.modulo(&self.value)
        }
    }

    /// The residue of 1, which is 0 modulo 1.
    #[inline]
    pub fn one(&self) -> T {
        T::from(u64::from(!self.value.is_one()))
    }

    /// `x + y`.
    #[inline]
    pub fn add(&self, x: &T, y: &T) -> T {
        self.value.add_mod(x, y)
    }

    /// `-x`.
    #[inline]
    pub fn neg(&self, x: &T) -> T {
        if x.is_zero() {
            T::zero()
        } else {
            self.value.minus(x)
        }
    }

    /// `x - y`.
    #[inline]
    pub fn sub(&self, x: &T, y: &T) -> T {
        self.add(x, &self.neg(y))
    }

    /// `x - 1`.
    #[inline]
    pub fn less_one(&self, x: &T) -> T {
        if x.is_zero() { &self.value } else { x }.less_one()
    }

    /// `x * y`.
    #[inline]
    pub fn mul(&self, x: &T, y: &T) -> T {
        self.value.mul_mod(&self.reducer, x, y)
    }

    /// `x ^ exponent`, for any exponent.
    #[inline]
    pub fn pow(&self, x: &T, exponent: &T) -> T {
        if exponent.is_zero() {
            return self.one();
        }
        // From the least bit up, so that the two products of a round overlap.
        let (mut square, mut lowest) = (x.clone(), 0);
        while !exponent.bit(lowest) {
            square = self.mul(&square, &square);
            lowest += 1;
        }
        let mut result = square.clone();
        for index in lowest + 1..exponent.bits() {
            square = self.mul(&square, &square);
            if self.value.cost() == 1 {
                // A spare product of words costs less than a mispredicted branch.
                let product = self.mul(&result, &square);
                result = [result, product][usize::from(exponent.bit(index))].clone();
            } else if exponent.bit(index) {
                result = self.mul(&result, &square);
            }
        }
        result
    }

    /// `1 + x + ... + x^(terms-1)`, the paper's `S(x | terms)`.
    pub fn geometric_sum(&self, x: &T, terms: &T) -> T {
        if *x == self.one() {
            return self.reduce(terms);
        }
        let (mut sum, mut power) = (T::zero(), self.one());
        for index in (0..terms.bits()).rev() {
            sum = self.add(&sum, &self.mul(&sum, &power));
            power = self.mul(&power, &power);
            if terms.bit(index) {
                sum = self.add(&sum, &power);
                power = self.mul(&power, x);
            }
        }
        sum
    }

    /// `1 / x`, for any `x` prime to the modulus.
    pub fn inverse(&self, x: &T) -> T {
        let x = self.reduce(x);
        if x == self.one() {
            return x;
        }
        self.value.inverse_mod(&x).expect("a unit has an inverse")
    }

    /// The least `x` with `factor * x = product`, for any two integers.
    ///
    /// ```
    /// use metacyclic_kernel::arith::Modulus;
    /// assert_eq!(Modulus::new(12u64).solve(&8, &4), Some(2));
    /// assert_eq!(Modulus::new(12u64).solve(&8, &2), None);
    /// ```
    pub fn solve(&self, factor: &T, product: &T) -> Option<T> {
        let common = self.value.gcd(&self.reduce(factor));
        if !product.modulo(&common).is_zero() {
            return None;
        }
        let rest = Self::new(self.value.over(&common));
        let inverse = rest.inverse(&factor.over(&common));
        Some(rest.mul(&inverse, &rest.reduce(&product.over(&common))))
    }

    /// The residue that is 1 modulo `part` and 0 modulo the coprime rest.
    pub fn idempotent(&self, part: &T) -> T {
        let rest = self.value.over(part);
        rest.times(&Self::new(part.clone()).inverse(&rest))
    }

    /// The `k` with `p^k` the order of `x`, which must be a power of `p`.
    pub fn order_exponent(&self, x: &T, p: &T) -> u32 {
        let (mut k, mut power, one) = (0, x.clone(), self.one());
        while power != one {
            assert!(u64::from(k) < self.value.bits(), "not a p-element");
            power = self.pow(&power, p);
            k += 1;
        }
        k
    }
}
