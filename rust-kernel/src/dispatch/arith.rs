//! Requests about integers.

use super::wire::Writer;
use super::{unknown, Arguments};
use crate::arith::{factor, logarithm, Int, Modulus};
use crate::context::Context;
use crate::refusal::Result;
use num_bigint::BigUint;

pub fn answer(name: &str, arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
    match name {
        "factor" => {
            let factors = factor(&arguments.order()?, cx)?;
            out.list(factors.len());
            for (p, e) in factors {
                out.list(2).int(&p).int(&u64::from(e));
            }
        }
        "logarithm" => {
            // The modulus, a base of prime order, that prime, and a residue.
            let mut next = || arguments.order();
            let given = [next()?, next()?, next()?, next()?];
            let found = if given.iter().all(|x| x.to_word().is_some()) {
                prime_logarithm::<u64>(&given, cx)?
            } else {
                prime_logarithm::<BigUint>(&given, cx)?
            };
            match found {
                Some(e) => out.int(&e),
                None => out.fail(),
            };
        }
        _ => return unknown(name),
    }
    arguments.end()
}

fn prime_logarithm<T: Int>(given: &[BigUint; 4], cx: &Context) -> Result<Option<BigUint>> {
    let [modulus, base, p, x] = given.each_ref().map(Int::cast::<T>);
    let ring = Modulus::new(modulus);
    let (base, x) = (ring.reduce(&base), ring.reduce(&x));
    if ring.pow(&base, &p) != ring.one() {
        return Ok(None);
    }
    Ok(logarithm(&ring, &base, &x, &p, 1, cx)?.map(|e| e.to_big()))
}
