//! Requests about the structure of one group.

use super::classify::some_t;
use super::wire::Writer;
use super::{unknown, Arguments};
use crate::context::Context;
use crate::refusal::Result;
use crate::structure::Structure;

/// The components of GAP's `MetacyclicStructure`. Each can also be asked for alone.
const COMPONENTS: [&str; 12] = [
    "size",
    "exponent",
    "derivedSize",
    "abelianInvariants",
    "centreInvariants",
    "nilpotencyClass",
    "nrConjugacyClasses",
    "characterDegrees",
    "automorphismGroupSize",
    "isSplit",
    "isZGroup",
    "isFrobenius",
];

pub fn answer(name: &str, arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
    let group = Structure::new(&arguments.only_parameters()?, cx)?;
    if name != "all" {
        return write(name, &group, cx, out);
    }
    out.record(COMPONENTS.len());
    COMPONENTS
        .iter()
        .try_for_each(|name| write(name, &group, cx, out.string(name)))
}

fn write(name: &str, group: &Structure, cx: &Context, out: &mut Writer) -> Result<()> {
    match name {
        "size" => out.int(&group.size()),
        "exponent" => out.int(&group.exponent()),
        "derivedSize" => out.int(&group.derived_size()),
        "abelianInvariants" => out.ints(&group.abelian_invariants()?),
        "centreInvariants" => out.ints(&group.centre_invariants()?),
        "nilpotencyClass" => match group.nilpotency_class() {
            Some(class) => out.int(&u64::from(class)),
            None => out.fail(),
        },
        "nrConjugacyClasses" => out.int(&group.class_count()?),
        "characterDegrees" => out.rows(group.character_degrees()?),
        "automorphismGroupSize" => out.int(&group.automorphism_count()?),
        "isSplit" => out.boolean(group.is_split()),
        "isZGroup" => out.boolean(group.is_z_group()),
        "isFrobenius" => out.boolean(group.is_frobenius()),
        "description" => out.string(&group.description()?),
        "splitParameters" => match group.split_parameters(&some_t(group.minimal(), cx)) {
            Some(parameters) => out.ints(&parameters),
            None => out.fail(),
        },
        _ => return unknown(name),
    };
    Ok(())
}
