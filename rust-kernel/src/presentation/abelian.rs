//! The largest abelian quotient of a presentation, when it is finite.
//!
//! The relators are put in echelon form. The generators then join one at a time,
//! from the last, so each Smith normal form has only one row more than the rank
//! of the group so far.

use super::Presentation;
use crate::context::{Context, Meter};
use crate::refusal::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

type Row = Vec<BigInt>;

/// A product of cyclic groups, with the ways to and from the generators.
#[derive(Debug, Default)]
pub struct Abelian {
    /// The orders of the factors, each above 1 and dividing the next.
    pub orders: Row,
    /// For each factor, the exponents of the generators in its own.
    pub basis: Vec<Row>,
    /// For each generator, its exponents in the factors.
    pub coordinates: Vec<Row>,
}

impl Abelian {
    /// The quotient by the derived subgroup; none if it is infinite.
    pub fn new(presentation: &Presentation, cx: &Context) -> Result<Option<Self>> {
        let mut meter = cx.meter("the abelian quotient of this presentation");
        let mut group = Self::default();
        for row in echelon(presentation, &mut meter)?.into_iter().rev() {
            let Some(row) = row else {
                return Ok(None);
            };
            let rank = group.orders.len() as u64 + 1;
            meter.spend(8 * rank * rank * (rank + row.len() as u64))?;
            group = group.extended(&row);
        }
        Ok(Some(group))
    }

    /// The group with a new first generator, given its relation with the others.
    fn extended(mut self, relation: &[BigInt]) -> Self {
        let rank = self.orders.len();
        let mut matrix: Vec<Row> = identity(rank + 1);
        for (index, order) in self.orders.iter().enumerate() {
            matrix[index][index] = order.clone();
            let terms = relation[1..].iter().zip(&self.coordinates);
            let sum: BigInt = terms.map(|(e, own)| e * &own[index]).sum();
            matrix[rank][index] = sum.mod_floor(order);
        }
        matrix[rank][rank] = relation[0].clone();
        self.basis
            .iter_mut()
            .for_each(|row| row.insert(0, BigInt::zero()));
        self.basis.push(unit(relation.len(), 0));
        self.coordinates
            .iter_mut()
            .for_each(|row| row.push(BigInt::zero()));
        self.coordinates.insert(0, unit(rank + 1, rank));
        let (forth, back) = smith(&mut matrix);
        let kept: Vec<usize> = (0..=rank)
            .filter(|i| !matrix[*i][*i].abs().is_one())
            .collect();
        let orders: Row = kept.iter().map(|i| matrix[*i][*i].abs()).collect();
        let exponent = orders.last().cloned().unwrap_or_else(BigInt::one);
        let entry = |row: &Row, rows: &[Row], column: usize, modulus: &BigInt| {
            let sum: BigInt = row.iter().zip(rows).map(|(x, y)| x * &y[column]).sum();
            sum.mod_floor(modulus)
        };
        let generator = |i: &usize| {
            (0..relation.len())
                .map(|x| entry(&back[*i], &self.basis, x, &exponent))
                .collect()
        };
        let located = |row: &Row| {
            kept.iter()
                .zip(&orders)
                .map(|(i, order)| entry(row, &forth, *i, order))
                .collect()
        };
        Self {
            basis: kept.iter().map(generator).collect(),
            coordinates: self.coordinates.iter().map(located).collect(),
            orders,
        }
    }
}

fn unit(length: usize, position: usize) -> Row {
    (0..length)
        .map(|i| BigInt::from(u8::from(i == position)))
        .collect()
}

fn identity(size: usize) -> Vec<Row> {
    (0..size).map(|i| unit(size, i)).collect()
}

/// `row -= factor * other`.
fn subtract(row: &mut [BigInt], factor: &BigInt, other: &[BigInt]) {
    for (x, y) in row.iter_mut().zip(other).filter(|(_, y)| !y.is_zero()) {
        *x -= factor * y;
    }
}

/// For each generator, a relation between it and the later ones, if there is one.
fn echelon(presentation: &Presentation, meter: &mut Meter) -> Result<Vec<Option<Row>>> {
    let rank = presentation.rank;
    let mut pivots: Vec<Option<Row>> = vec![None; rank];
    for relator in &presentation.relators {
        meter.spend(rank as u64)?;
        let mut row = vec![BigInt::zero(); rank];
        relator.iter().for_each(|(x, e)| row[*x] += e);
        for column in 0..rank {
            if row[column].is_zero() {
                continue;
            }
            let mut rest = row.split_off(column);
            let mut pivot = pivots[column]
                .take()
                .unwrap_or_else(|| vec![BigInt::zero(); rest.len()]);
            let mut is_changed = false;
            loop {
                if !pivot[0].is_zero() {
                    meter.spend(rest.iter().map(|x| 4 + x.bits() / 32).sum())?;
                    let factor = &rest[0] / &pivot[0];
                    subtract(&mut rest, &factor, &pivot);
                }
                if rest[0].is_zero() {
                    break;
                }
                std::mem::swap(&mut rest, &mut pivot);
                is_changed = true;
            }
            // Reducing a new pivot by the later ones keeps the entries short.
            for (offset, later) in pivots[column..].iter().enumerate().filter(|_| is_changed) {
                if let Some(later) = later
                    .as_ref()
                    .filter(|later| pivot[offset].magnitude() > later[0].magnitude())
                {
                    meter.spend(4 * later.len() as u64)?;
                    let factor = &pivot[offset] / &later[0];
                    subtract(&mut pivot[offset..], &factor, later);
                }
            }
            pivots[column] = Some(pivot);
            row.append(&mut rest);
        }
    }
    Ok(pivots)
}

/// Brings a regular square matrix to Smith normal form, up to signs. Returns
/// the product of the column operations, and its inverse.
fn smith(matrix: &mut [Row]) -> (Vec<Row>, Vec<Row>) {
    let size = matrix.len();
    let (mut forth, mut back) = (identity(size), identity(size));
    let mut corner = 0;
    while corner < size {
        crate::interrupt::tick(16 * (size * size) as u64);
        let places = || (corner..size).flat_map(|i| (corner..size).map(move |j| (i, j)));
        let least = places()
            .filter(|(i, j)| !matrix[*i][*j].is_zero())
            .min_by_key(|(i, j)| matrix[*i][*j].magnitude());
        let (i, j) = least.expect("the matrix is regular");
        matrix.swap(corner, i);
        matrix
            .iter_mut()
            .chain(&mut forth)
            .for_each(|row| row.swap(corner, j));
        back.swap(corner, j);
        let pivot = matrix[corner].clone();
        for row in &mut matrix[corner + 1..] {
            let factor = &row[corner] / &pivot[corner];
            subtract(row, &factor, &pivot);
        }
        for j in corner + 1..size {
            let factor = &pivot[j] / &pivot[corner];
            for row in matrix.iter_mut().chain(&mut forth) {
                row[j] = &row[j] - &factor * &row[corner];
            }
            let other = back[j].clone();
            subtract(&mut back[corner], &-factor, &other);
        }
        if (corner + 1..size).any(|k| !matrix[corner][k].is_zero() || !matrix[k][corner].is_zero())
        {
            continue;
        }
        match places().find(|(i, j)| !matrix[*i][*j].is_multiple_of(&pivot[corner])) {
            Some((i, _)) => {
                let other = matrix[i].clone();
                subtract(&mut matrix[corner], &BigInt::one(), &other);
            }
            None => corner += 1,
        }
    }
    (forth, back)
}
