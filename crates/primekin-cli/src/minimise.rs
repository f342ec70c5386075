//! `primekin minimise`.

use std::io::Write;
use std::time::Instant;

use primekin::write::{self, Format};
use primekin::{Answer, Cost, Form, Function, Minima, Minimum, Output, Partition, Run, Stop};
use primekin_draw::colours::Colours;
use primekin_draw::figures::Subject;
use primekin_draw::geometry::slice::Slice;
use primekin_draw::geometry::{cube, map};

use crate::arguments::{AnswerFormat, Minimise};
use crate::{Failure, input, picture};

struct Solved {
    minimum: Minimum,
    /// Present with `--all`.
    minima: Option<Result<Minima, Stop>>,
    colours: Colours,
}

pub fn run(arguments: &Minimise, out: &mut impl Write) -> Result<(), Failure> {
    let started = Instant::now();
    let mut reading = input::load(&arguments.source)?.reading;
    if arguments.output.is_some() {
        let output = input::chosen_output(&reading, arguments.output.as_deref())?.clone();
        reading.function = Function::new(reading.function.variables().to_vec(), vec![output])
            .map_err(|error| Failure::Refused(error.to_string()))?;
    }
    let (function, cost) = (&reading.function, arguments.cost.cost(reading.function.variables())?);
    if !matches!(arguments.to, AnswerFormat::Text | AnswerFormat::Json) {
        input::report_notes(&reading);
        if arguments.all {
            return Err(Failure::Refused("--all lists minima only as text or JSON".to_owned()));
        }
    }
    let form = if arguments.pos { Form::ProductOfSums } else { Form::SumOfProducts };
    let solve = |output: &Output, shares: usize| {
        solve(output, form, &cost, arguments.all, &mut arguments.limit.run(started, shares))
    };

    let format = match arguments.to {
        AnswerFormat::Text => Format::Text,
        AnswerFormat::Json => Format::Json,
        AnswerFormat::Latex => Format::Latex,
        AnswerFormat::C => Format::C,
        AnswerFormat::Verilog => Format::Verilog,
        AnswerFormat::Vhdl => Format::Vhdl,
        AnswerFormat::Pla => Format::Pla,
        AnswerFormat::Minterms => return Ok(out.write_all(write::minterms(function)?.as_bytes())?),
        AnswerFormat::Maxterms => return Ok(out.write_all(write::maxterms(function)?.as_bytes())?),
        AnswerFormat::Csv => return Ok(out.write_all(write::truth_table(function)?.as_bytes())?),
        picture => {
            return draw(
                picture,
                function.variables(),
                input::chosen_output(&reading, None)?,
                form,
                |output| solve(output, 1),
                out,
            );
        }
    };
    let outputs = function.outputs();
    let mut solved = outputs
        .iter()
        .enumerate()
        .map(|(at, output)| solve(output, outputs.len() - at))
        .collect::<Result<Vec<_>, _>>()?;
    // Time that the easy outputs did not need goes to those that ran out.
    let hurried: Vec<usize> =
        (0..outputs.len() - 1).filter(|&at| solved[at].minimum.stop() == Some(Stop::Interrupted)).collect();
    for (turn, &at) in hurried.iter().enumerate().take_while(|_| !arguments.limit.is_spent(started)) {
        let again = solve(&outputs[at], hurried.len() - turn)?;
        let old = &solved[at].minimum;
        if cost.compare(again.minimum.cover(), old.cover()).is_le() && again.minimum.lower_bound() >= old.lower_bound()
        {
            solved[at] = again;
        }
    }
    let (minimums, minima): (Vec<_>, Vec<_>) = solved.into_iter().map(|solved| (solved.minimum, solved.minima)).unzip();
    let mut answer = Answer::new(&reading, form, cost.clone(), minimums)?;
    if let Some(minima) = minima.into_iter().collect() {
        answer = answer.with_minima(minima, arguments.list);
    }
    Ok(out.write_all(answer.write(format)?.as_bytes())?)
}

fn solve(output: &Output, form: Form, cost: &Cost, all: bool, run: &mut Run) -> Result<Solved, Failure> {
    let subject = form
        .subject(output)
        .map_err(|stop| Failure::Refused(format!("the zeros of {} cannot be listed: {stop}", output.name())))?;
    Ok(match Partition::of(&subject, run) {
        Ok(partition) => {
            let minimum = partition.minimise(cost, run)?;
            Solved {
                minima: all.then(|| partition.all_minima(&minimum, cost, run)),
                minimum,
                colours: Colours::assign(&partition),
            }
        }
        Err(stop) => Solved {
            minimum: Minimum::without_partition(&subject, stop)?,
            minima: all.then_some(Err(stop)),
            colours: Colours::default(),
        },
    })
}

fn draw(
    format: AnswerFormat,
    variables: &[String],
    output: &Output,
    form: Form,
    solve: impl FnOnce(&Output) -> Result<Solved, Failure>,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let is_cube = matches!(format, AnswerFormat::CubeSvg | AnswerFormat::CubePng);
    let (name, limit) = if is_cube { ("cube", cube::MOST_VARIABLES) } else { ("map", map::MOST_VARIABLES) };
    if variables.len() > limit {
        return Err(Failure::Refused(format!(
            "a {name} has a limit of {limit} variables, and this function has {}\nThe playground can export a slice.",
            variables.len()
        )));
    }
    let Solved { minimum, colours, .. } = solve(output)?;
    let subject = Subject {
        variables,
        output,
        cover: minimum.cover(),
        form,
        colours: &colours,
        slice: &Slice::new(variables.len(), limit, &[], &[]),
    };
    let figure = if is_cube { subject.cube(cube::Turn::default()) } else { subject.map(false) };
    if format == AnswerFormat::Tikz {
        return Ok(out.write_all(figure.tikz().as_bytes())?);
    }
    picture::write(&figure, matches!(format, AnswerFormat::MapPng | AnswerFormat::CubePng), out)
}
