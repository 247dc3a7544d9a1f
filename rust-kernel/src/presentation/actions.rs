//! Sims's backtrack through the transitive actions of small degree, until one
//! shows that the derived subgroup is not abelian.

use super::{Presentation, Word};
use crate::interrupt::tick;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// A longer relator is only checked in a complete table.
const LONGEST: u64 = 1 << 10;

/// The images of the points, from 0.
type Permutation = Vec<usize>;

/// A partial table, in which column `2x` is generator `x`, and `2x + 1` its inverse.
struct Search<'a> {
    presentation: &'a Presentation,
    width: usize,
    degree: usize,
    table: Vec<Option<usize>>,
    /// The entries in the order in which they were filled.
    trail: Vec<usize>,
    /// For each column, the rotations of relators and of their inverses that start with it.
    rotations: Vec<Vec<&'a [usize]>>,
    work: u64,
}

/// The columns of a word's letters, twice over.
fn doubled(word: &Word) -> Vec<usize> {
    let letters = word.iter().flat_map(|(x, e)| {
        let count = e.abs().to_usize().expect("the word is short");
        std::iter::repeat_n(2 * x + usize::from(e.is_negative()), count)
    });
    letters.clone().chain(letters).collect()
}

fn product(g: &[usize], h: &[usize]) -> Permutation {
    tick(g.len() as u64);
    g.iter().map(|c| h[*c]).collect()
}

fn commute(g: &[usize], h: &[usize]) -> bool {
    product(g, h) == product(h, g)
}

fn inverse(g: &[usize]) -> Permutation {
    let mut points: Permutation = (0..g.len()).collect();
    points.sort_by_key(|c| g[*c]);
    points
}

fn conjugate(g: &[usize], h: &[usize]) -> Permutation {
    product(&product(&inverse(h), g), h)
}

/// Where `g^e` takes the point `c`.
fn image(g: &[usize], e: &BigInt, c: usize) -> usize {
    let next = |d: &usize| Some(g[*d]).filter(|d| *d != c);
    let cycle = Vec::from_iter(std::iter::successors(Some(c), next));
    tick(cycle.len() as u64);
    let turns = e.mod_floor(&BigInt::from(cycle.len()));
    cycle[turns.to_usize().expect("it is below the length")]
}

/// Whether the first commutator that is not trivial fails to commute with another,
/// or with a conjugate of itself.
fn has_witness(generators: &[Permutation]) -> bool {
    let pairs = (0..generators.len())
        .flat_map(|i| (i + 1..generators.len()).map(move |j| (&generators[i], &generators[j])));
    let mut commutators = pairs
        .filter(|(g, h)| !commute(g, h))
        .map(|(g, h)| product(&inverse(g), &conjugate(g, h)));
    commutators.next().is_some_and(|first| {
        let conjugates = generators.iter().map(|g| conjugate(&first, g));
        conjugates.chain(commutators).any(|c| !commute(&first, &c))
    })
}

impl Search<'_> {
    fn join(&mut self, c: usize, column: usize, d: usize) {
        for (at, value) in [
            (c * self.width + column, d),
            (d * self.width + (column ^ 1), c),
        ] {
            self.table[at] = Some(value);
            self.trail.push(at);
        }
    }

    /// How many of the `columns` can be traced from `c`, and where they lead.
    fn trace(&self, mut c: usize, columns: impl Iterator<Item = usize>) -> (usize, usize) {
        let mut count = 0;
        for column in columns {
            let Some(d) = self.table[c * self.width + column] else {
                break;
            };
            (c, count) = (d, count + 1);
        }
        (count, c)
    }

    /// Fills what the relators force, from entry `done` of the trail on; false if they clash.
    fn deduce(&mut self, mut done: usize) -> bool {
        while let Some(at) = self.trail.get(done) {
            let (c, column) = at.div_rem(&self.width);
            // The other entry of the pair meets the same loops, backwards.
            done += 2;
            for k in 0..self.rotations[column].len() {
                let word = self.rotations[column][k];
                let (ahead, front) = self.trace(c, word.iter().copied());
                let (behind, back) = self.trace(c, word[ahead..].iter().rev().map(|x| x ^ 1));
                let cost = (ahead + behind + 4) as u64;
                tick(cost);
                self.work = self.work.saturating_sub(cost);
                match word.len() - ahead - behind {
                    0 if front != back => return false,
                    1 if self.table[back * self.width + (word[ahead] ^ 1)].is_some() => {
                        return false
                    }
                    1 => self.join(front, word[ahead], back),
                    _ => {}
                }
            }
        }
        true
    }

    fn finish(&mut self, rows: usize) -> Option<Vec<Permutation>> {
        let Presentation { rank, relators } = self.presentation;
        let column = |x: usize| (0..rows).map(move |c| (c, 2 * x));
        let generators: Vec<Permutation> = (0..*rank)
            .map(|x| {
                column(x)
                    .map(|(c, k)| self.table[c * self.width + k])
                    .collect()
            })
            .collect::<Option<_>>()?;
        self.work = self.work.saturating_sub((16 * rank * rank * rows) as u64);
        if !has_witness(&generators) {
            return None;
        }
        let syllables: usize = relators.iter().map(|word| word.len()).sum();
        self.work = self.work.saturating_sub((syllables * rows * rows) as u64);
        let fixes = |word: &Word, c: usize| {
            c == word
                .iter()
                .fold(c, |d, (x, e)| image(&generators[*x], e, d))
        };
        let holds = relators
            .iter()
            .all(|word| (0..rows).all(|c| fixes(word, c)));
        holds.then_some(generators)
    }

    /// The first gap from entry `start` on, in a table of so many `rows`.
    fn gap(&self, start: usize, rows: usize) -> Option<usize> {
        (start..rows * self.width).find(|at| self.table[*at].is_none())
    }

    fn run(&mut self) -> Option<Vec<Permutation>> {
        // Each choice is a gap, its next image, and the rows and trail before it.
        let mut choices = vec![(self.gap(0, 1)?, 0, 1, 0)];
        while let Some((at, d, rows, mark)) = choices.pop() {
            self.work = self.work.checked_sub(4)?;
            tick(4);
            self.trail
                .drain(mark..)
                .for_each(|at| self.table[at] = None);
            if d + 1 < self.degree.min(rows + 1) {
                choices.push((at, d + 1, rows, mark));
            }
            let (c, column) = at.div_rem(&self.width);
            if self.table[d * self.width + (column ^ 1)].is_some() {
                continue;
            }
            self.join(c, column, d);
            if !self.deduce(mark) {
                continue;
            }
            let rows = rows.max(d + 1);
            if let Some(next) = self.gap(at, rows) {
                choices.push((next, 0, rows, self.trail.len()));
            } else if let Some(generators) = self.finish(rows) {
                return Some(generators);
            }
        }
        None
    }
}

/// The generators in an action on at most `degree` points whose image is not
/// metabelian, if one is found with this much `work`.
pub fn non_metabelian_action(
    presentation: &Presentation,
    degree: u8,
    work: u64,
) -> Option<Vec<Permutation>> {
    let (width, degree) = (2 * presentation.rank, usize::from(degree.max(1)));
    let short = presentation
        .relators
        .iter()
        .filter(|r| r.letters() <= LONGEST);
    let words = Vec::from_iter(short.flat_map(|r| [doubled(r), doubled(&r.inverse())]));
    let mut rotations = vec![Vec::new(); width];
    for word in words.iter().filter(|word| !word.is_empty()) {
        let mut all = word.windows(word.len() / 2);
        let first = all.next().expect("the word is not empty");
        tick(word.len() as u64);
        for rotation in [first].into_iter().chain(all.take_while(|w| *w != first)) {
            rotations[rotation[0]].push(rotation);
        }
    }
    Search {
        presentation,
        width,
        degree,
        table: vec![None; degree * width],
        trail: Vec::new(),
        rotations,
        work,
    }
    .run()
}
