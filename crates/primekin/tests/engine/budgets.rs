//! A spent budget leaves a checked cover and a true bound, wherever it runs out.

use primekin::{Cost, Output, Partition, Reason, Run, Step, Stop, minimise, verify};

use crate::{minimum, output, partition};

/// Ones where three or four of seven variables are, a few don't-cares, and no essential prime.
fn symmetric() -> Output {
    let ones: Vec<String> =
        (0..128u32).filter(|point| matches!(point.count_ones(), 3 | 4)).map(|point| point.to_string()).collect();
    output(&format!("m({}) + d(3, 96)", ones.join(",")))
}

#[test]
fn every_budget_gives_a_cover_and_a_true_bound() {
    let output = symmetric();
    for cost in [Cost::TermsThenLiterals, Cost::Terms, Cost::Literals] {
        let best = minimum(&partition(&output), &cost);
        let (mut limit, mut bounded_unproved) = (0, 0);
        loop {
            let found = minimise(&output, &cost, &mut Run::new().with_work_limit(limit)).unwrap();
            assert_eq!(verify(&output, found.cover()), Ok(()));
            assert!(found.lower_bound() <= best.lower_bound());
            if found.is_proved() {
                assert!(cost.compare(found.cover(), best.cover()).is_eq());
                break;
            }
            assert_eq!(found.stop(), Some(Stop::Work));
            bounded_unproved += usize::from(found.lower_bound() > 0);
            limit = 100 + limit * 3 / 2;
        }
        assert!(bounded_unproved > 0, "no budget ran out during the search");
    }
}

#[test]
fn an_interrupt_stops_the_run_and_the_count() {
    let output = symmetric();
    let found = minimise(&output, &Cost::Terms, &mut Run::new().with_interrupt(|| true)).unwrap();
    assert_eq!(found.stop(), Some(Stop::Interrupted));

    let partition = partition(&output);
    assert_eq!(partition.all_minima(&found, &Cost::Terms, &mut Run::new()).err(), Some(Stop::Interrupted));
    let proved = minimum(&partition, &Cost::Terms);
    assert_eq!(found.clone().or_better(&proved.cover()[1..], &output, &Cost::Terms), found);
    let wasteful = minimise(&output, &Cost::Terms, &mut Run::new().with_work_limit(0)).unwrap();
    assert_eq!(wasteful.or_better(proved.cover(), &output, &Cost::Terms).cover().len(), proved.cover().len());
    assert_eq!(
        partition.all_minima(&proved, &Cost::Terms, &mut Run::new().with_work_limit(1000)).err(),
        Some(Stop::Work)
    );
}

#[test]
fn reported_bounds_only_close_in() {
    let (output, mut bounds) = (symmetric(), Vec::new());
    let mut observer = |step: Step| {
        if let Step::Bounds { cover, lower_bound } = step {
            bounds.push((lower_bound, cover.len() as u64));
        }
    };
    let found = minimise(&output, &Cost::Terms, &mut Run::new().with_observer(&mut observer)).unwrap();
    assert!(bounds.windows(2).all(|pair| pair[0].0 <= pair[1].0 && pair[0].1 >= pair[1].1));
    assert_eq!(bounds.last(), Some(&(found.lower_bound(), found.lower_bound())));
}

#[test]
fn tables_past_their_limit_leave_the_blocks_and_the_minimum() {
    let output = output("m(4-9,11,12,16,17,20-25,27,28)");
    let partition = Partition::of(&output, &mut Run::new().with_pair_limit(3)).unwrap();
    assert_eq!(partition.tables().err(), Some(Stop::Memory));
    assert!(partition.parts().is_none());
    assert_eq!(partition.blocks().len(), 2);
    assert_eq!(partition.unnecessary().iter().map(|each| each.reason).collect::<Vec<_>>(), [Reason::OutsideBlocks]);
    assert_eq!(minimum(&partition, &Cost::default()).literals(), 11);
}
