//! The power-conjugate presentation of `G(m,n,s,t)` with prime relative orders.

use crate::arith::{factor, Modulus};
use crate::classify::Parameters;
use crate::context::Context;
use crate::refusal::{Refusal, Result};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// The steps charged for each syllable and, thrice, for each pair of
/// generators: GAP must store the one and collect the other.
const SYLLABLE_STEPS: u64 = 64;

/// The bytes that a syllable, or a pair of generators, takes here and in GAP.
const SYLLABLE_BYTES: u64 = 128;
const TASK: &str = "a power-conjugate presentation this long";

/// A word as GAP writes it: generator, exponent, generator, exponent, ...
pub type Word = Vec<BigUint>;

/// The generators are `b, b^p1, b^(p1 p2), ...` for the primes `p1 ≤ p2 ≤ ...`
/// of `n`, then those of `a` for `m`. They are numbered from 1.
#[derive(Debug)]
pub struct Refined {
    /// The relative orders.
    pub orders: Vec<BigUint>,
    /// For each generator, its power to its relative order.
    pub powers: Vec<Word>,
    /// For each power of `b`, the conjugates by it of the powers of `a`; empty
    /// if it centralizes `a`.
    pub conjugates: Vec<Vec<Word>>,
    /// `a` and `b`.
    pub generators: [Word; 2],
}

impl Refined {
    /// Writes the presentation, with no collection.
    pub fn new(x: &Parameters<BigUint>, cx: &Context) -> Result<Self> {
        let primes = |n: &BigUint| -> Result<Vec<BigUint>> {
            let factors = factor(n, cx)?.into_iter();
            Ok(factors
                .flat_map(|(p, e)| std::iter::repeat_n(p, e as usize))
                .collect())
        };
        let (top, bottom) = (primes(x.n())?, primes(x.m())?);
        let ring = Modulus::new(x.m().clone());
        let length = (top.len() + bottom.len()) as u64;
        let check_room = |syllables: u64| {
            let cause = || Refusal::Limit("memory", format!("{TASK} does not fit in memory"));
            cx.has_room(syllables.saturating_mul(SYLLABLE_BYTES))
                .then_some(())
                .ok_or_else(cause)
        };
        check_room(length * length / 2)?;
        let mut meter = cx.meter(TASK);
        meter.spend(3 * length * length * SYLLABLE_STEPS)?;
        // The actions of the powers of b, as far as they act.
        let mut actions = vec![x.t().clone()];
        while let Some(t) = actions.last().filter(|t| **t != ring.one()) {
            actions.push(ring.pow(t, &top[actions.len() - 1]));
        }
        actions.pop();
        let syllables = (actions.len() * bottom.len() * bottom.len() / 2) as u64;
        check_room(syllables)?;
        meter.spend(syllables * SYLLABLE_STEPS)?;
        // The word of the power of the generator at `start` among those of a.
        let word = |start: usize, exponent: &BigUint| {
            let (mut word, mut rest) = (Word::new(), exponent.clone());
            for (index, p) in bottom.iter().enumerate().skip(start) {
                if rest.is_zero() {
                    break;
                }
                let (quotient, digit) = rest.div_rem(p);
                if !digit.is_zero() {
                    word.extend([BigUint::from(top.len() + index + 1), digit]);
                }
                rest = quotient;
            }
            word
        };
        let generator = |number: usize| vec![BigUint::from(number), BigUint::one()];
        let mut powers: Vec<Word> = (2..=top.len() + bottom.len() + 1).map(generator).collect();
        if let Some(last) = top.len().checked_sub(1) {
            powers[last] = word(0, x.s());
        }
        if !bottom.is_empty() {
            powers[top.len() + bottom.len() - 1].clear();
        }
        let row = |t: &BigUint| (0..bottom.len()).map(|start| word(start, t)).collect();
        let mut conjugates: Vec<Vec<Word>> = actions.iter().map(row).collect();
        conjugates.resize(top.len(), Vec::new());
        let b = if top.is_empty() {
            word(0, x.s())
        } else {
            generator(1)
        };
        let generators = [word(0, &ring.one()), b];
        Ok(Self {
            orders: [top, bottom].concat(),
            powers,
            conjugates,
            generators,
        })
    }
}
