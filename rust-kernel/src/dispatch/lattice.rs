//! Requests about the subgroups and elements of one group.

use super::wire::Writer;
use super::{unknown, Arguments};
use crate::context::Context;
use crate::lattice::Lattice;
use crate::refusal::Result;

pub fn answer(name: &str, arguments: &mut Arguments, cx: &Context, out: &mut Writer) -> Result<()> {
    let x = arguments.parameters()?;
    if name == "progression" {
        let (start, step) = (arguments.natural()?, arguments.order()?);
        arguments.end()?;
        let orbits = Lattice::new(&x, cx)?.progression_orbits(&start, &step)?;
        out.rows(orbits.into_iter().map(<[_; 2]>::from));
        return Ok(());
    }
    arguments.end()?;
    let lattice = Lattice::new(&x, cx)?;
    match name {
        "counts" => {
            let counts = lattice.subgroup_counts()?;
            out.record(3).string("subgroups").int(&counts.subgroups);
            out.string("normalSubgroups").int(&counts.normal);
            out.string("classesOfSubgroups").int(&counts.classes)
        }
        "normalCount" => out.int(&lattice.normal_count()?),
        "classCount" => out.int(&lattice.class_count()?),
        "normal" => out.rows(lattice.normal_subgroups()?),
        "classes" => out.rows(lattice.subgroup_classes()?),
        "orbits" => out.rows(lattice.residue_orbits()?.into_iter().map(<[_; 2]>::from)),
        "orders" => out.rows(lattice.order_statistics()?.into_iter().map(<[_; 2]>::from)),
        _ => return unknown(name),
    };
    Ok(())
}
