//! The paper's own examples, and its operations on tables.

use primekin::{Cost, Partition, Product, Run, Stage, Step, Table, Triple};

use crate::{minimum, output, partition, strings};

const FIGURE_1: &str = "(24,67,0) (25,32,0) (26,32,0) (27,32,0) (30,32,0) (30,35,37) (31,25,37) (32,27,31) (33,24,39)
    (35,27,0) (35,30,0) (37,30,0) (38,35,40)";

fn products<const N: usize>(numbers: [u32; N]) -> Vec<Product> {
    numbers.map(Product).to_vec()
}

#[test]
fn figure_1_cascades_to_figure_2() {
    let cascade = FIGURE_1.parse::<Table>().unwrap().cascade(&[Product(32)]);
    assert_eq!(cascade.rest, "(24,67,0) (33,24,39) (38,40,0)".parse().unwrap());
    let rounds: Vec<(u32, usize)> = cascade.list.iter().map(|entry| (entry.product.0, entry.round)).collect();
    assert_eq!(rounds, [(32, 0), (25, 1), (26, 1), (27, 1), (30, 1), (35, 2), (37, 2), (31, 3)]);
}

#[test]
fn figure_1_has_spans_parents_and_ancestors() {
    let table: Table = FIGURE_1.parse().unwrap();
    assert_eq!(table.span(&products([30, 30, 900])), products([30, 35, 37, 900]));
    assert_eq!(table.parents(Product(30)), products([32, 35, 37]));
    assert_eq!(table.ancestors(Product(33)), [products([24, 39]), products([67])]);
    assert_eq!(
        table.ancestors(Product(32)),
        [products([27, 31]), products([25, 32, 37]), products([30]), products([35])]
    );
}

#[test]
fn a_row_with_no_parents_needs_no_start() {
    assert_eq!("(1,0,0) (2,1,1) (3,2,4)".parse::<Table>().unwrap().cascade(&[]).rest, "(3,4,0)".parse().unwrap());
}

#[test]
fn a_long_chain_cascades_without_rescanning() {
    // Read in order, the rows give one product a pass: a quadratic cascade would not finish.
    let rows = (1..500_000).map(|r| Triple::new(Product(r), Product(r + 1), Product::FREE)).collect();
    assert!(Table::new(rows).unwrap().cascade(&[Product(500_000)]).rest.rows().is_empty());
}

#[test]
fn a_table_refuses_rows_that_mean_nothing() {
    assert!(Table::new(vec![Triple::new(Product::FREE, Product(1), Product(2))]).is_err());
    assert!(Table::new(vec![Triple::new(Product(1), Product(u32::MAX), Product(2))]).is_err());
}

#[test]
fn formula_1_is_already_a_minimum() {
    let output = output("f = x_2*x_4'*x_8*x_9 + x_1*x_5*x_8'*x_{10}*x_{11} + x_1*x_6'*x_{10}'*x_{11}");
    let partition = partition(&output);
    assert_eq!((partition.primes().len(), partition.essential().len()), (6, 3));
    assert_eq!(strings(minimum(&partition, &Cost::default()).cover()), strings(output.ones()));
}

#[test]
fn the_observer_hears_the_stages_and_the_answer() {
    let (mut stages, mut verified, mut set_sizes) = (Vec::new(), Vec::new(), Vec::new());
    let mut observer = |step: Step| match step {
        Step::Stage(stage) => stages.push(stage),
        Step::AncestorSet(set) => set_sizes.push(set.len()),
        Step::Verified(cover) => verified = cover.to_vec(),
        _ => {}
    };
    let output = output("m(0,1,2,3,5,6,8,10,12,13,14,15)");
    let mut run = Run::new().with_observer(&mut observer);
    let minimum = Partition::of(&output, &mut run).unwrap().minimise(&Cost::default(), &mut run).unwrap();
    drop(run);
    use Stage::*;
    assert_eq!(
        stages,
        [Primes, Essentials, Chart, Free, All, Triples, Cleaning(1), Batch(1), Cleaning(2), Batch(2), Covers, Check]
    );
    assert_eq!(set_sizes, [2, 8]);
    assert_eq!(verified, minimum.cover());
}
