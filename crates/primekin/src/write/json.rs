//! The answer for programs. Fields may be added, but never changed or taken away.

use serde::Serialize;
use serde_json::value::RawValue;

use crate::answer::{Answer, Form};
use crate::logic::cube::Cube;
use crate::logic::function::Output;
use crate::minima::{Count, Minima};
use crate::minimum::Minimum;
use crate::run::Stop;
use crate::verify::Mismatch;

#[derive(Serialize)]
struct Term<'a> {
    cube: &'a Cube,
    outputs: String,
}

#[derive(Serialize)]
struct Report<'a> {
    variables: &'a [String],
    outputs: Vec<&'a str>,
    form: &'static str,
    cover: Vec<Term<'a>>,
    terms: usize,
    literals: usize,
    cost: u64,
    proved: bool,
    lower_bound: u64,
    stopped: Option<String>,
    /// Absent unless asked for, and null if the count was not finished.
    #[serde(skip_serializing_if = "Option::is_none")]
    minimum_covers: Option<Option<Box<RawValue>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    minima: Option<Option<Vec<Vec<Vec<Cube>>>>>,
    notes: &'a [String],
}

pub(super) fn write(answer: &Answer) -> Result<String, Mismatch> {
    let minimums = || answer.minimums.iter();
    let only = |output: usize| (0..minimums().len()).map(|at| if at == output { '1' } else { '0' }).collect();
    let cover: Vec<Term> = answer
        .covers()
        .enumerate()
        .flat_map(|(output, cover)| cover.iter().map(move |cube| Term { cube, outputs: only(output) }))
        .collect();

    let list = answer.minima.as_ref().map_or(0, |(_, list)| *list);
    let counted: Option<Result<Vec<&Minima>, Stop>> = answer
        .minima
        .as_ref()
        .map(|(each, _)| each.iter().map(|minima| minima.as_ref().map_err(|&stop| stop)).collect());
    let stop = minimums().find_map(Minimum::stop).or(counted.clone().and_then(Result::err));
    let counted = counted.map(Result::ok);
    let listed =
        |each: &Vec<&Minima>| each.iter().map(|minima| minima.iter().take(list).collect()).collect::<Result<_, _>>();
    // Written as digits, since the count can pass any machine integer.
    let total = |each: &Vec<&Minima>| {
        RawValue::from_string(each.iter().map(|minima| minima.count()).product::<Count>().to_string()).ok()
    };
    let report = Report {
        variables: answer.variables(),
        outputs: answer.outputs().iter().map(Output::name).collect(),
        form: if answer.form == Form::SumOfProducts { "sop" } else { "pos" },
        terms: cover.len(),
        cover,
        literals: minimums().map(Minimum::literals).sum(),
        cost: answer.cost.of(answer.covers().flatten()),
        proved: minimums().all(Minimum::is_proved),
        lower_bound: minimums().map(Minimum::lower_bound).sum(),
        stopped: stop.map(|stop| stop.to_string()),
        minimum_covers: counted.as_ref().map(|each| each.as_ref().and_then(total)),
        minima: counted.as_ref().map(|each| each.as_ref().map(listed).transpose()).transpose()?,
        notes: &answer.reading.notes,
    };
    Ok(serde_json::to_string(&report).expect("the report holds only strings, numbers and lists") + "\n")
}
