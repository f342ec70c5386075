//! `primekin minimise`.

use std::io::Write;
use std::num::NonZeroU32;
use std::time::Instant;

use primekin::{Cost, Count, Cube, Minima, Minimum, Output, Partition, Reading, Run, Stop, write};
use serde::Serialize;
use serde_json::value::RawValue;

use crate::arguments::{CostName, Format, Minimise};
use crate::wording::{counted, strings, write_json, write_reading};
use crate::{Failure, input};

struct Answer {
    minimum: Minimum,
    /// Present with `--all`.
    minima: Option<Result<Minima, Stop>>,
}

pub fn run(arguments: &Minimise, out: &mut impl Write) -> Result<(), Failure> {
    let started = Instant::now();
    let reading = input::load(&arguments.source)?.reading;
    let cost = cost(arguments, reading.function.variables())?;
    let outputs = reading.function.outputs();
    let mut answers = Vec::new();
    for (at, output) in outputs.iter().enumerate() {
        answers.push(answer(output, &cost, arguments.all, &mut arguments.limit.run(started, outputs.len() - at))?);
    }
    match arguments.to {
        Format::Text => write_text(&reading, &answers, &cost, arguments.list, out),
        Format::Json => Ok(write_json(&Report::new(&reading, &answers, &cost, arguments.list)?, out)?),
    }
}

fn cost(arguments: &Minimise, variables: &[String]) -> Result<Cost, Failure> {
    let mut weights = vec![None; variables.len()];
    for (name, weight) in &arguments.weight {
        let Some(at) = variables.iter().position(|variable| variable == name) else {
            return Err(Failure::Refused(format!(
                "--weight names {name}, but the variables are: {}",
                variables.join(", ")
            )));
        };
        if weights[at].replace(*weight).is_some() {
            return Err(Failure::Refused(format!("--weight names {name} twice")));
        }
    }
    let weights = weights.into_iter().map(|weight| weight.unwrap_or(NonZeroU32::MIN)).collect();
    Ok(match (arguments.cost, arguments.weight.is_empty()) {
        (None | Some(CostName::TermsLiterals), true) => Cost::TermsThenLiterals,
        (Some(CostName::Terms), true) => Cost::Terms,
        (Some(CostName::Literals), true) => Cost::Literals,
        (None | Some(CostName::Literals), false) => Cost::Weights(weights),
        (Some(CostName::TermsLiterals), false) => Cost::TermsThenWeights(weights),
        (Some(CostName::Terms), false) => {
            return Err(Failure::Refused("--weight weighs literals, which --cost terms does not count".into()));
        }
    })
}

fn answer(output: &Output, cost: &Cost, all: bool, run: &mut Run) -> Result<Answer, Failure> {
    Ok(match Partition::of(output, run) {
        Ok(partition) => {
            let minimum = partition.minimise(cost, run)?;
            Answer { minima: all.then(|| partition.all_minima(&minimum, cost, run)), minimum }
        }
        Err(stop) => Answer { minimum: Minimum::without_partition(output, stop)?, minima: all.then_some(Err(stop)) },
    })
}

/// Everything but the formulas is a comment, so the answer reads back in.
fn write_text(
    reading: &Reading,
    answers: &[Answer],
    cost: &Cost,
    list: usize,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let variables = reading.function.variables();
    write_reading(reading, out)?;
    for (output, Answer { minimum, minima }) in reading.function.outputs().iter().zip(answers) {
        let formula =
            |cover: &[Cube]| format!("{} = {}", write::head(output.name(), variables), write::sum(cover, variables));
        writeln!(out, "{}\n# {}", formula(minimum.cover()), verdict(minimum, cost))?;
        match minima {
            None => {}
            Some(Err(stop)) => writeln!(out, "# the minima were not counted: {stop}")?,
            Some(Ok(minima)) if minima.count().to_u64() == Some(1) => writeln!(out, "# this is the only minimum")?,
            Some(Ok(minima)) => {
                let is_whole = minima.count().to_u64().is_some_and(|count| count <= list as u64);
                let which =
                    if is_whole { "all of them".to_owned() } else { format!("the first {list} (--list gives more)") };
                writeln!(out, "# there are {} minima; {which}:", minima.count())?;
                for cover in minima.iter().take(list) {
                    writeln!(out, "#   {}", formula(&cover?))?;
                }
            }
        }
    }
    Ok(())
}

fn verdict(minimum: &Minimum, cost: &Cost) -> String {
    let cover = minimum.cover();
    let mut size = format!("{}, {}", counted(cover.len(), "term"), counted(minimum.literals(), "literal"));
    if let Cost::Weights(weights) | Cost::TermsThenWeights(weights) = cost {
        size += &format!(", weight {}", Cost::Weights(weights.clone()).of(cover));
    }
    let Some(stop) = minimum.stop() else { return format!("{size}, proved minimum") };
    let bound = match cost {
        Cost::Literals => counted(minimum.lower_bound() as usize, "literal"),
        Cost::Weights(_) => format!("weight {}", minimum.lower_bound()),
        _ => counted(minimum.lower_bound() as usize, "term"),
    };
    format!("{size}, not proved: {stop}; a minimum has at least {bound}")
}

#[derive(Serialize)]
struct Term {
    cube: String,
    outputs: String,
}

#[derive(Serialize)]
struct Report<'a> {
    variables: &'a [String],
    outputs: Vec<&'a str>,
    cover: Vec<Term>,
    terms: usize,
    literals: usize,
    cost: u64,
    proved: bool,
    lower_bound: u64,
    stopped: Option<String>,
    #[serde(flatten)]
    all: Option<AllMinima>,
    notes: &'a [String],
}

/// Both are null if the count was not finished.
#[derive(Default, Serialize)]
struct AllMinima {
    minimum_covers: Option<Box<RawValue>>,
    minima: Option<Vec<Vec<Vec<String>>>>,
}

impl<'a> Report<'a> {
    fn new(reading: &'a Reading, answers: &[Answer], cost: &Cost, list: usize) -> Result<Report<'a>, Failure> {
        let minimums = || answers.iter().map(|answer| &answer.minimum);
        let only = |output: usize| (0..answers.len()).map(|at| if at == output { '1' } else { '0' }).collect();
        let terms =
            minimums().enumerate().flat_map(|(output, minimum)| minimum.cover().iter().map(move |cube| (cube, output)));
        let cover: Vec<Term> =
            terms.map(|(cube, output)| Term { cube: cube.to_string(), outputs: only(output) }).collect();
        let minima: Option<Vec<&Result<Minima, Stop>>> = answers.iter().map(|answer| answer.minima.as_ref()).collect();
        let stop = minimums()
            .find_map(Minimum::stop)
            .or(minima.iter().flatten().find_map(|minima| minima.as_ref().err().copied()));
        Ok(Report {
            variables: reading.function.variables(),
            outputs: reading.function.outputs().iter().map(Output::name).collect(),
            terms: cover.len(),
            cover,
            literals: minimums().map(Minimum::literals).sum(),
            cost: cost.of(minimums().flat_map(Minimum::cover)),
            proved: minimums().all(Minimum::is_proved),
            lower_bound: minimums().map(Minimum::lower_bound).sum(),
            stopped: stop.map(|stop| stop.to_string()),
            all: minima.map(|minima| AllMinima::new(&minima, list)).transpose()?,
            notes: &reading.notes,
        })
    }
}

impl AllMinima {
    fn new(each_output: &[&Result<Minima, Stop>], list: usize) -> Result<AllMinima, Failure> {
        let Ok(each_output) = each_output.iter().map(|minima| minima.as_ref()).collect::<Result<Vec<_>, _>>() else {
            return Ok(AllMinima::default());
        };
        let count: Count = each_output.iter().map(|minima| minima.count()).product();
        let listed = |minima: &&Minima| {
            minima.iter().take(list).map(|cover| Ok(strings(&cover?))).collect::<Result<_, Failure>>()
        };
        let minima = each_output.iter().map(listed).collect::<Result<_, _>>()?;
        // Written as digits, since the count can pass any machine integer.
        Ok(AllMinima { minimum_covers: RawValue::from_string(count.to_string()).ok(), minima: Some(minima) })
    }
}
