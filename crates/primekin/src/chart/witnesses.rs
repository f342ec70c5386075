//! A chart that has only the rows and columns that decide the minimum.
//!
//! A *witness* is a one of an output. Covering some witnesses costs no more than covering every
//! one, so their chart gives a true lower bound. Once that chart is reduced, each of its covers
//! holds the forced products and, for each row, the intersection of the row's products: its
//! signature cube (McGeer, Sanghavi, Brayton and Sangiovanni-Vincentelli, 1993). A one outside all
//! of those becomes a witness. When there is none, every cover of the chart covers the function.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Chart;
use super::columns::Columns;
use crate::cover::Goal;
use crate::logic::{Cost, Cube, CubeIndex, Output};
use crate::primes::primes_of;
use crate::run::{Demand, Run, Stop};
use crate::sums::uncovered_cube;

pub(super) struct Witness {
    pub point: Cube,
    pub output: usize,
    /// The output's primes that hold the point, by position among those of all outputs.
    pub primes: Vec<u32>,
}

/// One output, and its own primes.
struct OutputPrimes<'a> {
    primes: Range<usize>,
    index: CubeIndex,
    /// Cubes that hold every one and no zero.
    regions: Vec<Cube>,
    dont_cares: &'a [Cube],
    /// The cubes that were last seen to leave no gap.
    cleared: Option<Vec<Cube>>,
}

pub(crate) struct Witnesses<'a> {
    width: usize,
    outputs: Vec<OutputPrimes<'a>>,
    primes: Vec<Cube>,
    owners: Vec<usize>,
    all_primes: CubeIndex,
    all_regions: CubeIndex,
    found: Vec<Witness>,
    /// The length of all their lists of primes.
    holders: usize,
    feeds: FxHashMap<Cube, Vec<usize>>,
    columns: Columns,
    rounds: usize,
}

impl<'a> Witnesses<'a> {
    pub fn new(width: usize, outputs: &'a [Output], run: &mut Run) -> Result<Witnesses<'a>, Stop> {
        let (mut each, mut primes, mut owners) = (Vec::new(), Vec::new(), Vec::new());
        for (at, output) in outputs.iter().enumerate() {
            let own = run.unobserved(|run| primes_of(output.allowed(), run))?;
            let index = CubeIndex::of(width, &own);
            let regions = if output.dont_cares().is_empty() {
                let mut holders = Vec::new();
                for cube in output.ones() {
                    run.spend(index.query_work())?;
                    holders.extend(index.containing(cube).next());
                }
                holders.sort_unstable();
                holders.dedup();
                holders.iter().rev().map(|&at| own[at].clone()).collect()
            } else {
                output.ones().to_vec()
            };
            let first = primes.len();
            primes.extend(own);
            run.hold_cubes(primes.len())?;
            owners.resize(primes.len(), at);
            let (primes, dont_cares) = (first..primes.len(), output.dont_cares());
            each.push(OutputPrimes { primes, index, regions, dont_cares, cleared: None });
        }
        let all_primes = CubeIndex::of(width, &primes);
        let all_regions = CubeIndex::of(width, each.iter().flat_map(|own| &own.regions));
        let (outputs, (found, holders, feeds, columns, rounds)) = (each, Default::default());
        Ok(Witnesses {
            width,
            outputs,
            primes,
            owners,
            all_primes,
            all_regions,
            found,
            holders,
            feeds,
            columns,
            rounds,
        })
    }

    /// Implicants of an output that hold all its ones.
    pub fn regions(&self, output: usize) -> &[Cube] {
        &self.outputs[output].regions
    }

    /// Adds witnesses for the ones that `chosen` misses, or without it for those that some cover of
    /// the `last` chart might. Gives the new chart, or `None` if there are no such ones.
    pub fn extend(
        &mut self,
        last: Option<&Chart>,
        chosen: Option<&[u32]>,
        cost: &Cost,
        run: &mut Run,
    ) -> Result<Option<Chart>, Stop> {
        let outputs = self.outputs.len();
        let (mut settled, mut choices) = (vec![Vec::new(); outputs], vec![Vec::new(); outputs]);
        if let Some(chart) = last {
            let sums = chart.sums(outputs, chosen.unwrap_or(&chart.forced));
            settled = sums.into_iter().map(|sum| sum.into_iter().cloned().collect()).collect();
            choices = chart.sums(outputs, chart.core.column_names());
            if chosen.is_none() {
                self.add_signatures(chart, &mut settled, run)?;
            }
        }
        let first_new = self.found.len();
        for (output, choices) in choices.iter().enumerate() {
            if self.outputs[output].cleared.as_ref() != Some(&settled[output]) {
                self.find(output, &mut settled, choices, run)?;
            }
        }
        self.rounds += 1;
        run.statistics.witness_rounds += 1;
        if last.is_some() && self.found.len() == first_new {
            return Ok(None);
        }
        self.columns.update(&self.found, first_new, &self.primes, run)?;
        let (products, matrix) = (self.columns.products(), self.columns.matrix(self.found.len()));
        let chart = Chart::reduced(products, matrix, cost, Goal::One, run, |_, product, run| self.feeds(product, run))?;
        let demands = self.found.iter().map(|witness| Demand { output: witness.output, cells: witness.point.clone() });
        Ok(Some(chart.with_demands(demands, run)))
    }

    fn add_signatures(&self, chart: &Chart, settled: &mut [Vec<Cube>], run: &mut Run) -> Result<(), Stop> {
        for (row, &witness) in chart.core.rows().zip(chart.core.row_names()) {
            run.spend(16 * row.len())?;
            let names = || row.iter().map(|&column| chart.core.name(column) as usize);
            let mut signature = Cube::universe(self.width);
            names().for_each(|name| signature.join(&chart.products[name]));
            for &output in names().take(1).flat_map(|name| &chart.feeds[name]) {
                // Whichever product meets the row holds the signature, and is an implicant of this output.
                if output == self.found[witness as usize].output
                    || names().all(|name| chart.feeds[name].contains(&output))
                {
                    settled[output].push(signature.clone());
                }
            }
        }
        Ok(())
    }

    /// Witnesses for the ones of `output` outside its settled cubes, each in as few products as is easily found.
    fn find(&mut self, output: usize, settled: &mut [Vec<Cube>], choices: &[&Cube], run: &mut Run) -> Result<(), Stop> {
        let (given, first_new) = (std::mem::take(&mut settled[output]), self.found.len());
        let mut cubes = [self.outputs[output].dont_cares, &given].concat();
        run.spend(32 * (cubes.len() + choices.len()))?;
        let mut index = CubeIndex::of(self.width, &cubes);
        let choice_index = CubeIndex::of(self.width, choices.iter().copied());
        let mut next = 0;
        while let Some(region) = self.outputs[output].regions.get(next) {
            run.spend(index.query_work())?;
            let near = index.meeting(region).map(|at| &cubes[at]).collect();
            let Some(mut gap) = uncovered_cube(region.clone(), near, run)? else {
                next += 1;
                continue;
            };
            let own = &self.outputs[output];
            for avoided in [&own.index, &choice_index, &self.all_regions] {
                run.spend(8 * avoided.query_work())?;
                avoided.escape(&mut gap);
            }
            let point = gap.lowest_point();
            let primes: Vec<u32> = own.index.meeting(&point).map(|at| (own.primes.start + at) as u32).collect();

            // The witness speaks for the points around it until the next round. At first it speaks
            // for many, and for later outputs too, since a few witnesses often decide everything.
            let mut around = self.primes[primes[0] as usize].clone();
            if self.rounds >= run.tuning.rough_rounds || self.outputs.len() == 1 {
                primes.iter().for_each(|&at| around.join(&self.primes[at as usize]));
                choice_index.meeting(&point).for_each(|at| around.join(choices[at]));
            }
            if self.rounds < run.tuning.sharing_rounds && output + 1 < self.outputs.len() {
                let later = self.feeds(&around, run)?.into_iter().filter(|&other| other > output);
                // An output that is always 1 needs a witness of its own, or the constant would be no column.
                let later = later.filter(|&other| self.primes[self.outputs[other].primes.start].literal_count() > 0);
                later.for_each(|other| settled[other].push(around.clone()));
            }
            index.push(&around);
            cubes.push(around);
            self.holders += primes.len() + 16;
            self.found.push(Witness { point, output, primes });
            if self.holders > run.tuning.chart_entries {
                return Err(Stop::Memory);
            }
        }
        self.outputs[output].cleared = (self.found.len() == first_new).then_some(given);
        Ok(())
    }

    /// The outputs of which a product is an implicant.
    fn feeds(&mut self, product: &Cube, run: &mut Run) -> Result<Vec<usize>, Stop> {
        if self.outputs.len() == 1 {
            return Ok(vec![0]);
        }
        if let Some(outputs) = self.feeds.get(product) {
            return Ok(outputs.clone());
        }
        run.spend(self.all_primes.query_work())?;
        let mut outputs: Vec<usize> = self.all_primes.containing(product).map(|at| self.owners[at]).collect();
        outputs.dedup();
        self.feeds.insert(product.clone(), outputs.clone());
        Ok(outputs)
    }
}
