//! The recorded proof in VeriPB 3.0's language.
//!
//! Each block's bound is proved by contradiction, and the bounds are then added. Within a block, a sum of rows, cuts
//! and the assumed limit on the cost propagates whatever the search fixed by reduced costs, or conflicts where the
//! search closed a node. The search assumed a limit no tighter than this one, so each of its steps still holds.

use std::fmt::Write;

use super::chart::{Chart, Placed};
use crate::run::{Cut, Inference, SCALE, Sum};

pub(super) fn write(chart: &Chart, lower_bound: u64) -> String {
    let height = chart.rows.len();
    let mut file = File { text: format!("pseudo-Boolean proof version 3.0\nf {height} ;\n"), last: height };
    let bounds: Vec<(usize, i128)> = chart.blocks.iter().map(|placed| block_bound(chart, placed, &mut file)).collect();
    // An empty cover cannot be spelt in the conclusion, so it is logged.
    let total = if bounds.is_empty() { file.add("soli") } else { file.add(&format!("pol {}", added(&bounds))) };

    let upper: u64 = chart.columns.iter().filter(|column| column.is_chosen).map(|column| column.cost).sum();
    let cover: String =
        (1..).zip(&chart.columns).map(|(number, column)| literal(number, column.is_chosen) + " ").collect();
    file.text
        + &format!(
            "output NONE ;\nconclusion BOUNDS {lower_bound} : {total} {upper} : {cover};\nend pseudo-Boolean proof ;\n"
        )
}

struct File {
    text: String,
    /// The number of the latest constraint.
    last: usize,
}

impl File {
    fn add(&mut self, rule: &str) -> usize {
        _ = writeln!(self.text, "{rule} ;");
        self.last += 1;
        self.last
    }

    /// Begins a proof by contradiction, and gives the number of the assumption.
    fn deny(&mut self, claim: &str) -> usize {
        _ = writeln!(self.text, "pbc {claim} : subproof");
        self.last += 1;
        self.last
    }

    /// Ends it, and gives the number of the claim.
    fn conclude(&mut self) -> usize {
        let contradiction = self.add("rup >= 1");
        self.add(&format!("qed : {contradiction}"))
    }
}

fn literal(number: usize, value: bool) -> String {
    format!("{}x{number}", if value { "" } else { "~" })
}

/// A sum of multiples of constraints. VeriPB copies the running total at each addition, so this adds by halves.
fn added(multiples: &[(usize, i128)]) -> String {
    match multiples {
        [(number, 1)] => number.to_string(),
        [(number, times)] => format!("{number} {times} *"),
        _ => format!("{} {} +", added(&multiples[..multiples.len() / 2]), added(&multiples[multiples.len() / 2..])),
    }
}

/// The multiple of a constraint that says that the block's columns cost at least its bound.
fn block_bound(chart: &Chart, placed: &Placed, file: &mut File) -> (usize, i128) {
    let Placed { block, first_row, first_column } = placed;
    if let ([_], [_]) = (&block.rows[..], &block.column_names[..]) {
        return (*first_row, block.lower.into());
    }
    let limit = file.deny(&format!("{}>= {}", chart.objective(*first_column, block.column_names.len()), block.lower));
    let mut writer =
        BlockWriter { placed, file, limit, numbers: vec![None; block.proof.cuts.len()], written: Vec::new() };
    if block.proof.plain.bound >= block.lower {
        writer.sum(&block.proof.plain)
    } else {
        writer.case(0)
    }
    (file.conclude(), 1)
}

struct BlockWriter<'a> {
    placed: &'a Placed<'a>,
    file: &'a mut File,
    /// The number of the assumption that the block costs less than its bound.
    limit: usize,
    /// The number of each cut that is in scope, and those cuts in the order in which they were written.
    numbers: Vec<Option<usize>>,
    written: Vec<usize>,
}

impl BlockWriter<'_> {
    fn case(&mut self, case: usize) {
        let (block, outer) = (&self.placed.block, self.written.len());
        for inference in &block.proof.cases[case] {
            match *inference {
                Inference::Sum { ref sum, .. } if sum.bound >= block.lower => {
                    self.sum(sum);
                    break;
                }
                Inference::Sum { ref sum, fixes: true } => self.sum(sum),
                Inference::Sum { .. } => {}
                Inference::Split { column, is_taken, case } => {
                    self.file
                        .deny(&format!("1 {} >= 1", literal(self.placed.first_column + column as usize, !is_taken)));
                    self.case(case);
                    self.file.conclude();
                }
            }
        }
        self.written.drain(outer..).for_each(|cut| self.numbers[cut] = None);
    }

    fn sum(&mut self, sum: &Sum) {
        let common = sum.multipliers.iter().fold(SCALE, |bits, (_, times)| bits | times).trailing_zeros();
        let mut multiples = vec![(self.limit, SCALE >> common)];
        multiples.extend(sum.multipliers.iter().map(|&(constraint, times)| (self.number(constraint), times >> common)));
        self.file.add(&format!("pol {}", added(&multiples)));
    }

    /// A cut is written when it is first needed, since most never are. Here it keeps the barred columns that the
    /// search dropped from it, and so holds in every case.
    fn number(&mut self, constraint: u32) -> usize {
        let Placed { block, first_row, first_column } = self.placed;
        let Some(cut) = (constraint as usize).checked_sub(block.rows.len()) else {
            return first_row + constraint as usize;
        };
        if let Some(number) = self.numbers[cut] {
            return number;
        }
        let Cut { sources, lowered } = &block.proof.cuts[cut];
        let sources: Vec<(usize, i128)> = sources.iter().map(|&source| (self.number(source), 1)).collect();
        let lowered: String =
            lowered.iter().map(|&at| format!(" {} +", literal(first_column + at as usize, false))).collect();
        self.written.push(cut);
        *self.numbers[cut].insert(self.file.add(&format!("pol {}{lowered} 2 c", added(&sources))))
    }
}
