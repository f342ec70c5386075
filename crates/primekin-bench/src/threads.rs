//! How much sooner two threads reach a cover than one, on the functions that are not proved.

use std::path::Path;
use std::time::{Duration, Instant};

use primekin::{Cost, Function, Run, Solver};

use crate::Outcome;
use crate::espresso::{files_in, geometric_mean};

/// About ten seconds on one thread.
const WORK: u64 = 10_000_000_000;

/// With a limit on work, any number of threads goes the same way and so ends at the same cover.
fn solve(function: &Function, threads: usize) -> Outcome<(usize, bool, Duration)> {
    let (run, started) = (&mut Run::new().with_work_limit(WORK).with_threads(threads.try_into()?), Instant::now());
    let solution = Solver::new(function).with_cost(Cost::Terms).solve(run)?;
    Ok((solution.terms().len(), solution.is_proved(), started.elapsed()))
}

pub fn compare(folders: &[&str]) -> Outcome<()> {
    let mut ratios = Vec::new();
    for file in folders.iter().map(|folder| files_in(Path::new(folder))).collect::<Outcome<Vec<_>>>()?.concat() {
        let function: Function = std::fs::read_to_string(&file)?.parse()?;
        let (terms, is_proved, together) = solve(&function, 2)?;
        if !is_proved {
            let (same, _, alone) = solve(&function, 1)?;
            let name = file.file_stem().unwrap_or_default().to_string_lossy();
            if same != terms {
                return Err(format!("{name} has {same} terms on one thread and {terms} on two").into());
            }
            ratios.push(alone.div_duration_f64(together));
            println!("{name}: {terms} terms in {alone:.1?} on one thread, and {together:.1?} on two.");
        }
    }
    println!("Two threads are {:.2} times as fast as one, on {} functions.", geometric_mean(&ratios), ratios.len());
    Ok(())
}
