//! Requests about integers.

use super::wire::Writer;
use super::{unknown, Arguments};
use crate::arith::{factor, order, unit_logarithm, Int, Modulus, OrbitTable};
use crate::context::Context;
use crate::refusal::{invalid, Result};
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
        "order" => {
            // The modulus, a unit and a multiple of its order.
            let (ring, base) = (Modulus::new(arguments.order()?), arguments.order()?);
            let multiple = arguments.order()?;
            out.int(&order(
                &ring,
                &unit(&ring, &base, &multiple)?,
                &factor(&multiple, cx)?,
            ));
        }
        "logarithm" => {
            // The modulus, a unit, a multiple of its order, and a residue.
            let mut next = || arguments.order();
            let given = [next()?, next()?, next()?, next()?];
            let found = if given.iter().all(|x| x.to_word().is_some()) {
                logarithm::<u64>(&given, cx)?
            } else {
                logarithm::<BigUint>(&given, cx)?
            };
            match found {
                Some(e) => out.int(&e),
                None => out.fail(),
            };
        }
        "orbitTable" => {
            // The modulus and a unit. The orbits are numbered from 1.
            let (ring, t) = (Modulus::new(arguments.order()?), arguments.natural()?);
            let table = OrbitTable::new(&ring, &t, &BigUint::ZERO, &BigUint::from(1u8), cx)?;
            out.record(2).string("least").ints(&table.least);
            out.string("numbers").list(table.numbers.len());
            for number in table.numbers {
                out.int(&(number + 1));
            }
        }
        _ => return unknown(name),
    }
    arguments.end()
}

fn logarithm<T: Int>(given: &[BigUint; 4], cx: &Context) -> Result<Option<BigUint>> {
    let [modulus, base, multiple, x] = given.each_ref().map(Int::cast::<T>);
    let ring = Modulus::new(modulus);
    let base = unit(&ring, &base, &multiple)?;
    let found = unit_logarithm(&ring, &base, &ring.reduce(&x), &factor(&multiple, cx)?, cx)?;
    Ok(found.map(|e| e.to_big()))
}

/// The residue of `base`, if its order divides `multiple`.
fn unit<T: Int>(ring: &Modulus<T>, base: &T, multiple: &T) -> Result<T> {
    let base = ring.reduce(base);
    if ring.pow(&base, multiple) != ring.one() {
        return invalid("the order of the unit does not divide the multiple");
    }
    Ok(base)
}
