//! The partition against the paper's own appendices, and how it scales with the pairs that have a consensus.

use std::time::{Duration, Instant};

use peak_alloc::PeakAlloc;
use primekin::{Cube, Output, Partition, Run};

use crate::{Outcome, appendices};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// The ones of a seeded random function that is 1 at about half of its points.
pub fn random_ones(width: usize, mut seed: u64) -> Vec<u32> {
    let mut is_one = move |_: &u32| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        seed >> 63 == 1
    };
    (0..1 << width).filter(&mut is_one).collect()
}

pub fn partition_of(width: usize, ones: &[u32]) -> Outcome<Partition> {
    let output =
        Output::new("f", width, ones.iter().map(|&one| Cube::minterm(width, one.into())).collect(), Vec::new())?;
    Ok(Partition::of(&output, &mut Run::new())?)
}

/// Each part's batch and its numbers of primes, products and triples.
pub fn sizes(partition: &Partition) -> Outcome<Vec<[usize; 4]>> {
    let parts = partition.tables()?.parts().iter();
    let mut sizes: Vec<_> = parts
        .map(|part| [part.batch(), part.primes().len(), part.products().len(), part.table().rows().len()])
        .collect();
    sizes.sort_unstable();
    Ok(sizes)
}

/// The result, the least time of three runs, and the peak of the heap.
fn measure<T>(work: impl Fn() -> T) -> (T, Duration, usize) {
    let once = || {
        HEAP.reset_peak_usage();
        let (before, started) = (HEAP.current_usage(), Instant::now());
        (work(), started.elapsed(), HEAP.peak_usage() - before)
    };
    let quickest = once().1.min(once().1);
    let (result, time, bytes) = once();
    (result, time.min(quickest), bytes)
}

pub fn compare() -> Outcome<()> {
    for seed in 1..=3 {
        let ones = random_ones(12, seed);
        let (ours, time, _) = measure(|| partition_of(12, &ones));
        let (theirs, their_time, _) = measure(|| appendices::parts(12, &ones));
        if sizes(&ours?)? != theirs {
            return Err("the engine and the appendices give different parts".into());
        }
        println!(
            "Partition of 12 variables: {time:.0?}, the appendices {their_time:.2?}: {:.1} times.",
            their_time.div_duration_f64(time)
        );
    }
    let mut first = None;
    for width in [10, 12, 14] {
        let ones = random_ones(width, 1);
        let (partition, time, bytes) = measure(|| partition_of(width, &ones));
        let partition = partition?;
        let all = [partition.tables()?.free(), partition.tables()?.non_free()].concat();
        let partners =
            |(at, cube): (usize, &Cube)| all[..at].iter().filter(|other| other.consensus(cube).is_some()).count();
        let pairs: usize = all.iter().enumerate().map(partners).sum();
        let (nanoseconds, bytes) = (time.as_nanos() as f64 / pairs as f64, bytes as f64 / pairs as f64);
        let (first_time, first_bytes) = *first.get_or_insert((nanoseconds, bytes));
        println!(
            "{width} variables: {pairs} pairs in {time:.1?}. For each, {nanoseconds:.0} ns and {bytes:.0} bytes: {:.2} and {:.2} times those of 10.",
            nanoseconds / first_time,
            bytes / first_bytes
        );
    }
    Ok(())
}
