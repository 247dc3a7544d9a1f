//! Defining properties of the arithmetic, up to the ends of the word range.

use crate::support::seeded;
use metacyclic_kernel::arith::{factor, logarithm, Int, Modulus, Wide};
use metacyclic_kernel::context::Context;
use metacyclic_kernel::refusal::Refusal;
use num_bigint::BigUint;
use proptest::prelude::*;

fn word() -> impl Strategy<Value = u64> {
    prop_oneof![
        1..100u64,
        1..1u64 << 33,
        1..=u64::MAX,
        u64::MAX - 1000..=u64::MAX
    ]
}

/// A positive integer of up to four words, often near an end of their range.
fn wide() -> impl Strategy<Value = BigUint> {
    let half = prop_oneof![Just(0), Just(u32::MAX), any::<u32>()];
    prop::collection::vec(half, 1..=8).prop_map(|halves| BigUint::new(halves).max(1u32.into()))
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn factors_are_primes_with_the_right_product(n in word()) {
        let factors = factor(&n, &Context::default()).unwrap();
        prop_assert!(factors.iter().all(|(p, _)| primal::is_prime(*p)) && factors.is_sorted());
        prop_assert_eq!(factors.iter().map(|(p, e)| p.pow(*e)).product::<u64>(), n);
    }

    #[test]
    fn words_compute_as_big_integers_do(m in word(), x in word(), y in word()) {
        let (ring, [big_m, big_x, big_y]) = (Modulus::new(m), [m, x % m, y % m].map(BigUint::from));
        let (x, y) = (x % m, y % m);
        prop_assert_eq!(ring.add(&x, &y).to_big(), (&big_x + &big_y) % m);
        prop_assert_eq!(ring.mul(&x, &y).to_big(), &big_x * &big_y % m);
        prop_assert_eq!(ring.pow(&x, &y).to_big(), big_x.modpow(&big_y, &big_m));
        let sum = ring.geometric_sum(&x, &y);
        prop_assert_eq!(ring.mul(&sum, &ring.less_one(&x)), ring.less_one(&ring.pow(&x, &y)));
        let product = ring.mul(&x, &y);
        prop_assert_eq!(ring.mul(&x, &ring.solve(&x, &product).unwrap()), product);
    }

    #[test]
    fn four_words_compute_as_big_integers_do(m in wide(), x in wide(), y in wide()) {
        let (x, y) = (x % &m, y % &m);
        let (ring, [u, v]) = (Modulus::new(m.cast::<Wide>()), [&x, &y].map(Int::cast::<Wide>));
        prop_assert!(u.limbs().eq(x.limbs()));
        prop_assert_eq!(ring.add(&u, &v).to_big(), (&x + &y) % &m);
        prop_assert_eq!(ring.mul(&u, &v).to_big(), &x * &y % &m);
        prop_assert_eq!(ring.pow(&u, &v).to_big(), x.modpow(&y, &m));
        prop_assert_eq!(ring.solve(&u, &v).map(|z| z.to_big()), Modulus::new(m).solve(&x, &y));
        prop_assert_eq!(u.checked_times(&v), Wide::from_big(&(x * y)));
    }

    #[test]
    fn valuations_in_four_words_are_exact(which in 0..5usize, v in 0..256u32, cap in 0..300u32, rest in 0..1000u32) {
        let p = BigUint::from([2u128, 3, 65_537, (1 << 61) - 1, (1 << 89) - 1][which]);
        let (v, rest) = (v / p.bits() as u32, &p * rest + 1u32);
        if let Some(x) = Wide::from_big(&(p.pow(v) * &rest)) {
            prop_assert_eq!(p.cast::<Wide>().power(v).to_big(), p.pow(v));
            let expected = (v.min(cap), (p.pow(v - v.min(cap)) * rest).cast());
            prop_assert_eq!(x.split(&p.cast(), cap), expected);
        }
    }

    #[test]
    fn valuations_are_exact(v in 0..300u32, cap in 0..400u32, rest in 0..1000u64) {
        let (p, rest) = (BigUint::from(3u32), BigUint::from(3 * rest + 1));
        prop_assert_eq!((p.pow(v) * &rest).split(&p, cap), (v.min(cap), p.pow(v - v.min(cap)) * rest));
    }
}

#[test]
fn hard_words_are_factored() {
    for (p, q) in [
        (4_294_967_291, 4_294_967_279),
        (4_294_967_291, 4_294_967_291),
        (1031, 1031),
        (1033, 65_537),
    ] {
        let factors = factor::<u64>(&(p * q), &Context::default()).unwrap();
        let primes: Vec<u64> = factors
            .iter()
            .flat_map(|(p, e)| vec![*p; *e as usize])
            .collect();
        assert_eq!(primes, [p.min(q), p.max(q)]);
    }
}

#[test]
fn a_big_integer_needs_its_large_primes() {
    let p: BigUint = (BigUint::from(1u32) << 127) - 1u32;
    let (n, mut cx) = (&p * &p * 12u32, Context::default());
    assert_eq!(factor(&n, &cx), Err(Refusal::Unfactored(&p * &p)));
    cx.primes = vec![0u32.into(), 1u32.into(), 4u32.into(), p.clone()];
    assert_eq!(
        factor(&n, &cx).unwrap()[..],
        [(2u32.into(), 2), (3u32.into(), 1), (p, 2)]
    );
}

#[test]
fn logarithms_invert_powers_and_reject_other_units() {
    let cx = Context::default();
    // The modulus, the order of its units, and the prime power.
    for (m, units, p, k) in [
        (65_537, 65_536, 2, 16),
        (2_000_303, 2_000_302, 1_000_151, 1),
        (101u64.pow(4), 100 * 101u64.pow(3), 101u64, 3),
    ] {
        let ring = Modulus::new(m);
        let base = ring.pow(&3, &(units / p.pow(k)));
        for e in (0..50).map(|i| i * 1_000_003 % p.pow(k)) {
            assert_eq!(
                logarithm(&ring, &base, &ring.pow(&base, &e), &p, k, &cx),
                Ok(Some(e))
            );
        }
        assert_eq!(
            logarithm(&ring, &ring.pow(&base, &p), &base, &p, k - 1, &cx),
            Ok(None)
        );
    }
}

/// The units modulo `83 * 739` have two independent elements of order 41.
#[test]
fn a_unit_outside_a_group_of_prime_order_has_no_logarithm() {
    let (ring, cx) = (Modulus::new(83 * 739u64), Context::default());
    let base = ring.pow(&2, &18);
    let powers: Vec<_> = (0..41).map(|e| ring.pow(&base, &e)).collect();
    for x in (1..83 * 739).filter(|x| x % 83 > 0 && x % 739 > 0) {
        let wanted = powers.iter().position(|power| *power == x);
        let found = logarithm(&ring, &base, &x, &41, 1, &cx);
        assert_eq!(found, Ok(wanted.map(|e| e as u64)), "{x}");
    }
}
