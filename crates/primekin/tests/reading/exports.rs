//! What is written out. `scripts/check-exports` holds the same formats against real tools.

use primekin::write::{self, Format, WriteError};
use primekin::{Answer, Cost, Cube, Form, Function, Link, Mismatch, Output, Partition, Run, minimise, read};
use proptest::prelude::*;

use crate::round_trip::assert_round_trips;
use crate::seeded;

const AWKWARD_NAMES: [&str; 30] = [
    "a",
    "b",
    "d",
    "m",
    "M",
    "x",
    "o",
    "r",
    "F",
    "T",
    "x1",
    "x10",
    "x_2",
    "m1",
    "or",
    "end",
    "sum",
    "row",
    "true",
    "D[3]",
    "carry in",
    "a'",
    "=1+1",
    "@x;=y",
    "say \"hi\"",
    "é",
    "ā",
    "a,b",
    "#1",
    "Σ",
];

fn written(text: &str, form: Form, format: Format) -> String {
    let reading = read(text).unwrap();
    let solve = |output| minimise(&form.subject(output).unwrap(), &Cost::default(), &mut Run::new()).unwrap();
    let minimums = reading.function.outputs().iter().map(solve).collect();
    Answer::new(&reading, form, Cost::default(), minimums).unwrap().write(format).unwrap()
}

fn functions() -> impl Strategy<Value = Function> {
    let names = |sizes| prop::sample::subsequence(AWKWARD_NAMES.to_vec(), sizes).prop_shuffle();
    (names(0..=4), names(1..=3), prop::collection::vec(0..5u8, 48)).prop_map(|(variables, outputs, values)| {
        let width = variables.len();
        let output = |(name, values): (&&str, &[u8])| {
            let points = |wanted: &[u8]| {
                (0..1 << width)
                    .filter(|&at| wanted.contains(&values[at]))
                    .map(|at| Cube::minterm(width, at as u128))
                    .collect()
            };
            Output::new(*name, width, points(&[0, 1]), points(&[2])).unwrap()
        };
        Function::new(
            variables.iter().map(|&name| name.into()).collect(),
            outputs.iter().zip(values.chunks(16)).map(output).collect(),
        )
        .unwrap()
    })
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn whatever_is_written_reads_back_and_so_does_its_link(function in functions()) {
        assert_round_trips(&function);
        let text = write::minterms(&function).unwrap();
        prop_assert_eq!(Link::new(&text).to_string().parse::<Link>().unwrap().text, text);
    }
}

#[test]
fn a_product_of_sums_is_minimal_and_checked_as_one() {
    assert!(
        written("f(a,b,c) = ab + a'c", Form::ProductOfSums, Format::Text)
            .contains("\nf = (a + c)(a' + b)\n# 2 terms, 4 literals, proved")
    );
    let reading = read("ab").unwrap();
    let of_ones = minimise(&reading.function.outputs()[0], &Cost::default(), &mut Run::new()).unwrap();
    assert!(matches!(
        Answer::new(&reading, Form::ProductOfSums, Cost::default(), vec![of_ones]),
        Err(Mismatch::HoldsZero(_))
    ));
}

#[test]
fn reserved_and_clashing_names_are_mended_for_each_language() {
    let export =
        |format| written("module(end, End, x_1, \"x 1\") = end End' + x_1 \"x 1\"", Form::SumOfProducts, format);
    assert!(export(Format::Verilog).contains("assign module_v = (end_v & ~End) | (x_1 & x_1_2);"));
    assert!(export(Format::Vhdl).contains("module <= (end_v and not End_v_2) or (x_1 and x_1_2);"));
    assert!(export(Format::C).contains("// x_1_2 stands for \"x 1\"\n"));
    assert!(
        export(Format::Latex).contains("\\mathit{end} \\cdot \\overline{\\mathit{End}} + x_{1} \\cdot \\mathit{x\\ 1}")
    );
}

#[test]
fn no_cell_of_a_table_can_run_as_a_formula() {
    let function = "\"@f\"(\"=1+1\", \"a;-b\") = d(0)".parse().unwrap();
    assert!(write::truth_table(&function).unwrap().starts_with("\"'=1+1\",\"a;'-b\",\"'@f\"\n0,0,X\n"));
}

#[test]
fn a_list_of_too_many_points_is_refused() {
    assert_eq!(write::minterms(&"m(1099511627775)".parse().unwrap()), Err(WriteError::TooManyPoints));
}

#[test]
fn a_part_is_written_as_a_programme_and_as_a_graph() {
    let function: Function = "m(0-3,5,6,8,10,12-15)".parse().unwrap();
    let (partition, variables) =
        (Partition::of(&function.outputs()[0], &mut Run::new()).unwrap(), function.variables());
    let programme = write::covering_problem(&partition, variables, &Cost::default(), Some(1)).unwrap();
    assert!(
        programme.ends_with("Minimize\n cost: 13 p1 + 13 p2\nSubject To\n row1: p1 + p2 >= 1\nBinary\n p1 p2\nEnd\n")
    );
    assert!(write::ancestor_graph(&partition, variables, Some(1)).unwrap().ends_with("  p4 -> p3;\n  p3 -> p4;\n}\n"));
    assert_eq!(write::ancestor_graph(&partition, variables, Some(3)), Err(WriteError::NoPart(3)));
}
