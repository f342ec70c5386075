//! The parts without their tables against the parts with them, past the sizes that the naive oracle can take.

use crate::logic::{Cube, Output};
use crate::partition::{Partition, Reason};
use crate::run::{Random, Run, Stop, Tuning};

/// A sum of random products, of which a few may be don't-cares. Its variables span three words.
fn random_output(random: &mut Random) -> Output {
    let (variables, share) = (5 + random.below(4), 45 + random.below(55));
    let cube = |random: &mut Random| {
        let literal = |cube: Cube, at| cube.with(20 * at, (random.below(100) < share).then(|| random.below(2) == 1));
        (0..variables).fold(Cube::universe(150), literal)
    };
    let count = 4 + random.below(share * share / 200);
    let ones = (0..count).map(|_| cube(random)).collect();
    let dont_cares = (0..random.below(2) * random.below(5)).map(|_| cube(random)).collect();
    Output::new("f", 150, ones, dont_cares).unwrap()
}

fn without_tables(output: &Output) -> Partition {
    Partition::of(output, &mut Run::new().with_pair_limit(0)).unwrap()
}

fn tuned(tuning: Tuning) -> Run<'static> {
    let mut run = Run::new();
    run.tuning = tuning;
    run
}

fn check(output: &Output) -> Partition {
    let expected = Partition::of(output, &mut Run::new()).unwrap();
    let is_free = |partition: &Partition| -> Vec<(Cube, bool)> {
        partition.unnecessary().iter().map(|each| (each.prime.clone(), each.reason == Reason::Free)).collect()
    };
    for tuning in [Tuning::DEFAULT, Tuning { generation_work: 0, diagram_results: 0, ..Tuning::DEFAULT }] {
        let mut found = without_tables(output);
        found.find_prime_sets(&mut tuned(tuning)).unwrap();
        assert_eq!(found.prime_sets(), expected.prime_sets(), "{output:?}");
        assert_eq!(is_free(&found), is_free(&expected), "{output:?}");
    }
    expected
}

#[test]
fn the_diagram_gives_the_parts_that_the_tables_give() {
    let (mut random, mut later_parts) = (Random::new(1309), 0);
    for _ in 0..600 {
        later_parts +=
            check(&random_output(&mut random)).parts().unwrap().iter().filter(|part| part.batch() > 1).count();
    }
    assert!(later_parts > 50, "{later_parts}");
}

#[test]
fn entries_from_spans_make_rows_useless_here_too() {
    // Each has other parts if those entries are forgotten.
    for (ones, dont_cares) in
        [("010-- 1-010 --101", "-000- 101-1 11111"), ("100-0- -0101- 11-1-- -0-001 0--100 00--1-", "")]
    {
        let cubes = |text: &str| text.split_whitespace().map(|cube| cube.parse().unwrap()).collect::<Vec<Cube>>();
        check(&Output::new("f", cubes(ones)[0].width(), cubes(ones), cubes(dont_cares)).unwrap());
    }
}

#[test]
fn a_spent_budget_or_a_full_diagram_leaves_the_partition_as_it_was() {
    let ones = ["10-", "-10", "0-1"].map(|cube| cube.parse().unwrap());
    let mut partition = without_tables(&Output::new("f", 3, ones.to_vec(), Vec::new()).unwrap());
    assert_eq!(partition.find_prime_sets(&mut Run::new().with_work_limit(5000)), Err(Stop::Work));
    assert_eq!(
        partition.find_prime_sets(&mut tuned(Tuning { diagram_nodes: 8, ..Tuning::DEFAULT })),
        Err(Stop::Memory)
    );
    assert!(partition.prime_sets().is_none());
    partition.find_prime_sets(&mut Run::new()).unwrap();
    assert_eq!(partition.prime_sets().unwrap()[0].primes, partition.primes());
}
