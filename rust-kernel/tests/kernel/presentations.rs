//! Coset enumeration, Tietze moves and abelian quotients, on known and on random presentations.

use crate::oracle::presentations;
use crate::support::seeded;
use metacyclic_kernel::context::Context;
use metacyclic_kernel::presentation::{
    non_metabelian_action, search, simplify, Abelian, Monomial, Presentation, Word,
};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use proptest::prelude::*;

fn word(syllables: &[(usize, i64)]) -> Word {
    syllables
        .iter()
        .map(|(x, e)| (*x, BigInt::from(*e)))
        .collect()
}

fn action(presentation: &Presentation, h: Word) -> Option<Monomial> {
    search(presentation, &[h], 3000, 1 << 22, &Context::default())
}

/// Where a word takes the point `(0, c)`, letter by letter.
fn trace(action: &Monomial, word: &Word, mut c: usize) -> (BigInt, usize) {
    let mut k = BigInt::zero();
    for (x, e) in word.iter() {
        for _ in 0..e.abs().to_u64().unwrap() {
            if e.is_positive() {
                k += &action.labels[*x][c];
                c = action.images[*x][c];
            } else {
                c = action.images[*x].iter().position(|d| *d == c).unwrap();
                k -= &action.labels[*x][c];
            }
        }
    }
    (
        if action.order.is_zero() {
            k
        } else {
            k.mod_floor(&action.order)
        },
        c,
    )
}

#[test]
fn a_metacyclic_presentation_has_order_mn() {
    for [m, n, s, t] in [24, 63, 64].into_iter().flat_map(presentations) {
        let [m, n, s, t] = [m, n, s, t].map(|x| x as i64);
        let relators = [
            &[(0, m)][..],
            &[(1, n), (0, -s)],
            &[(1, -1), (0, 1), (1, 1), (0, -t)],
        ];
        let presentation = Presentation {
            rank: 2,
            relators: relators.map(word).to_vec(),
        };
        let found = action(&presentation, Word::letter(0)).unwrap();
        assert_eq!((found.order, found.index), (m.into(), n as usize));
    }
}

#[test]
fn labels_may_pass_a_word() {
    let n = BigInt::from(3).pow(100);
    let power = Word::from_iter([(0, n.clone()), (1, BigInt::from(-2))]);
    let relators = vec![power, word(&[(1, -1), (0, 1), (1, 1), (0, 1)])];
    let found = action(&Presentation { rank: 2, relators }, Word::letter(0)).unwrap();
    assert_eq!((found.order, found.index), (2 * n, 2));
}

fn triangle(orders: [usize; 3]) -> Presentation {
    let relators = [
        word(&[(0, orders[0] as i64)]),
        word(&[(1, orders[1] as i64)]),
        word(&[(0, 1), (1, 1)].repeat(orders[2])),
    ];
    Presentation {
        rank: 2,
        relators: relators.to_vec(),
    }
}

#[test]
fn a_witness_is_found_at_the_least_degree_that_has_one() {
    // S4, A5 and PSL(2,7) first act on 4, 5 and 7 points.
    for (orders, degree) in [([2, 3, 4], 4), ([2, 3, 5], 5), ([2, 3, 7], 7)] {
        let presentation = triangle(orders);
        assert!(non_metabelian_action(&presentation, degree - 1, 1 << 20).is_none());
        let images = non_metabelian_action(&presentation, degree, 1 << 20).unwrap();
        for (relator, c) in presentation
            .relators
            .iter()
            .flat_map(|r| (0..usize::from(degree)).map(move |c| (r, c)))
        {
            let letters = relator
                .iter()
                .flat_map(|(x, e)| vec![*x; e.to_usize().unwrap()]);
            assert_eq!(letters.fold(c, |d, x| images[x][d]), c);
        }
    }
}

#[test]
fn a_metabelian_group_has_no_witness() {
    for orders in [[2, 2, 9], [2, 3, 3], [2, 4, 4], [3, 3, 3]] {
        assert!(non_metabelian_action(&triangle(orders), 12, 1 << 24).is_none());
    }
}

fn random_presentation() -> impl Strategy<Value = (Presentation, Word)> {
    (1..4usize).prop_flat_map(|rank| {
        let exponent = prop_oneof![4 => -2..3i64, 1 => -30..31i64];
        let words =
            prop::collection::vec((0..rank, exponent), 0..7).prop_map(|syllables| word(&syllables));
        let relators = prop::collection::vec(words.clone(), 0..6);
        (
            relators.prop_map(move |relators| Presentation { rank, relators }),
            words,
        )
    })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn an_action_satisfies_the_relators_and_has_one_order((presentation, h) in random_presentation()) {
        let new = simplify(presentation.clone());
        let other = action(&new.presentation, Word::default());
        if let Some(found) = action(&presentation, h.clone()).filter(|found| found.index < 200) {
            for (relator, c) in presentation.relators.iter().flat_map(|r| (0..found.index).map(move |c| (r, c))) {
                prop_assert_eq!(trace(&found, relator, c), (BigInt::zero(), c));
            }
            prop_assert_eq!(trace(&found, &h, 0), (BigInt::from(u8::from(!found.order.is_one())), 0));
            if let Some(other) = other {
                prop_assert_eq!(found.order * found.index, other.index.into());
            }
        }
    }

    #[test]
    fn an_abelian_quotient_is_the_group_with_commutators((mut presentation, _) in random_presentation()) {
        let group = Abelian::new(&presentation, &Context::default()).unwrap();
        for (x, y) in [(0, 1), (0, 2), (1, 2)].into_iter().filter(|(_, y)| *y < presentation.rank) {
            presentation.relators.push(word(&[(x, -1), (y, -1), (x, 1), (y, 1)]));
        }
        if let Some(found) = action(&presentation, Word::letter(0)) {
            let order = group.as_ref().map_or_else(BigInt::zero, |group| group.orders.iter().product());
            prop_assert_eq!(found.order * found.index, order);
        }
        if let Some(group) = group {
            for (i, row) in group.basis.iter().enumerate() {
                for (j, order) in group.orders.iter().enumerate() {
                    let sum: BigInt = row.iter().zip(&group.coordinates).map(|(e, own)| e * &own[j]).sum();
                    prop_assert_eq!(sum.mod_floor(order), u8::from(i == j).into());
                }
            }
        }
    }
}
