//! Runs jobs, and keeps the latest readable one so that the views can ask about it.

use std::rc::Rc;

use primekin::{Cube, Method, Minima, Minimum, Mismatch, Output, Partition, Reading, Run, Stage, Step, Stop, Tables};
use primekin_draw::colours::Colours;

use super::outbox::{Host, Outbox};
use super::steps::Lesson;
use super::{ancestors, cascade, chart, export, partition};
use crate::messages::{Answer, Effort, Fault, How, Job, Message, News, Outline, Query, Read, Request, Solution};
use crate::state::choices;
use crate::state::pricing::Pricing;
use crate::values::{Values, WHOLE_TABLE_UP_TO, open_variables};

const TIME_LIMIT_S: f64 = 60.0;
/// About a quarter of a second. It is counted in work, so every machine gives the same first answer.
const BRIEF_SEARCH_WORK: u64 = 200_000_000;
/// Counting can wait for the second worker, so it may hardly delay the minimum.
const BRIEF_COUNT_WORK: u64 = 10_000_000;
/// Seconds for all the outputs but the chosen one.
const BRIEF_OUTPUTS_S: f64 = 0.3;
/// Terms that are sent of an output that is not the chosen one.
const SUMMARY_TERMS: usize = 16;
/// Reading a text this long is worth announcing.
const LONG_TEXT: usize = 100;
/// Terms of a cover that are sent to the page.
const COVER_LIMIT: usize = 20_000;

/// A job that has been worked out as far as it could be.
pub struct Solved {
    pub job: Job,
    pub reading: Reading,
    pub read: Rc<Read>,
    /// What is minimised: the chosen output, or for a product of sums its complement.
    pub output: Output,
    partition: Result<Partition, Stop>,
    pub minimum: Option<Minimum>,
    pub minima: Option<Minima>,
    /// The minimum of each output but the chosen one.
    pub others: Vec<Option<Minimum>>,
    /// Recorded when Steps first asks, with the method that it asked for.
    lesson: Option<(choices::Method, Result<Lesson, String>)>,
}

#[derive(Default)]
pub struct Solver {
    solved: Option<Solved>,
}

impl Solver {
    pub fn handle(&mut self, request: Request, host: &dyn Host) {
        match request {
            Request::Solve(job, effort) => {
                let outbox = Outbox::new(host);
                let is_unfinished = self.solve(job, effort, &outbox);
                outbox.finish(is_unfinished);
            }
            Request::Ask(query) => {
                host.post(Message::Answer(self.answer(&query).unwrap_or_else(Answer::Unavailable).into()))
            }
        }
    }

    /// Says whether a longer search could add to the result.
    fn solve(&mut self, job: Job, effort: Effort, outbox: &Outbox) -> bool {
        // The second worker repeats what the page already has.
        let tell = |news| (effort == Effort::Brief).then(|| outbox.hold(news));
        let mut solved = match self
            .solved
            .take_if(|old| (&old.job.text, old.job.output, old.job.form) == (&job.text, job.output, job.form))
        {
            // The paper's point: a change of cost leaves the partition alone.
            Some(old) => {
                tell(News::Read(old.read.clone()));
                Solved { job, minimum: None, minima: None, lesson: None, ..old }
            }
            None => {
                if job.text.len() > LONG_TEXT {
                    outbox.hold(News::Working("Reading".to_owned()));
                    outbox.send();
                }
                let (reading, read, output) = match read(&job) {
                    Ok(read) => read,
                    Err(fault) => {
                        tell(News::Unreadable(fault));
                        return false;
                    }
                };
                self.solved = None;
                tell(News::Read(read.clone()));
                let partition =
                    Partition::of(&output, &mut timed(outbox).with_observer(&mut |step: Step| announce(step, outbox)));
                Solved {
                    job,
                    reading,
                    read,
                    output,
                    others: Vec::new(),
                    partition,
                    minimum: None,
                    minima: None,
                    lesson: None,
                }
            }
        };
        if let Ok(partition) = &solved.partition {
            tell(News::Partitioned(Rc::new(outline(partition))));
        }
        if let Err(mismatch) = solved.minimise(effort, outbox).and_then(|()| solved.minimise_others(effort, outbox)) {
            outbox.hold(News::Failed(format!(
                "The answer failed its check, so it is not shown. This is a fault in Primekin: {mismatch}."
            )));
        }
        let is_open = |(at, other): (usize, &Option<Minimum>)| {
            at != solved.read.output && other.as_ref().is_none_or(|other| !other.is_proved())
        };
        let is_unfinished = solved.minimum.is_some()
            && ((solved.partition.is_ok() && solved.minima.is_none()) || solved.others.iter().enumerate().any(is_open));
        self.solved = Some(solved);
        is_unfinished
    }

    fn answer(&mut self, query: &Query) -> Result<Answer, String> {
        if let Query::Cascade(query) = query
            && let Some(triples) = &query.triples
        {
            return Ok(Answer::Cascade(cascade::of_bare_table(triples, query)));
        }
        let solved = self.solved.as_mut().ok_or("There is no function to show yet.")?;
        Ok(match query {
            Query::Values(region) | Query::Chart(chart::ChartQuery { region, .. })
                if region.width() != solved.output.width() || open_variables(region).count() > WHOLE_TABLE_UP_TO =>
            {
                return Err("That slice is not of this function.".to_owned());
            }
            Query::Values(region) => Answer::Values(Rc::new(Values::of(solved.own_output(), region.clone()))),
            Query::Chart(query) => Answer::Chart(chart::chart(&solved.output, solved.partition()?, query)?),
            Query::Step { method, step } => Answer::Step(solved.lesson(*method)?.frame(*step)),
            Query::Minimum(position) => {
                let cover = solved
                    .minima
                    .as_ref()
                    .and_then(|minima| minima.get(u64::from(*position)))
                    .ok_or("There is no such minimum.")?;
                Answer::Minimum(cover.map_err(|mismatch| mismatch.to_string())?.into_iter().take(COVER_LIMIT).collect())
            }
            Query::Partition { page } => Answer::Partition(partition::page(&solved.output, solved.partition()?, *page)),
            Query::Export(query) => Answer::Export(query.clone(), export::export(solved, query)?.into()),
            Query::Cascade(query) => Answer::Cascade(cascade::of_function(solved, query)?),
            Query::Ancestors(query) => Answer::Ancestors(ancestors::graph(solved, query)?.into()),
        })
    }
}

impl Solved {
    pub fn partition(&self) -> Result<&Partition, String> {
        self.partition.as_ref().map_err(|stop| format!("This function has too many primes to work with: {stop}."))
    }

    pub fn tables(&self) -> Result<&Tables, String> {
        let why = |stop| {
            format!(
                "This function's table of triples is too large to build: {stop}. Its minimum and its blocks do not need it."
            )
        };
        self.partition()?.tables().map_err(why)
    }

    pub fn own_output(&self) -> &Output {
        &self.reading.function.outputs()[self.read.output]
    }

    /// The first worker leaves to the second whatever it cannot do at once. That one shares out its time.
    fn minimise_others(&mut self, effort: Effort, outbox: &Outbox) -> Result<(), Mismatch> {
        let outputs = self.reading.function.outputs();
        self.others = vec![None; outputs.len()];
        let started = outbox.tick();
        for (at, output) in outputs.iter().enumerate().filter(|&(at, _)| at != self.read.output) {
            let now = outbox.tick();
            let deadline = match effort {
                Effort::Brief if now > started + BRIEF_OUTPUTS_S => break,
                Effort::Brief => started + BRIEF_OUTPUTS_S,
                Effort::Long => now + (started + TIME_LIMIT_S - now) / (outputs.len() - at) as f64,
            };
            outbox.hold(News::Working("Minimising the other outputs".to_owned()));
            let run = &mut Run::new().with_interrupt(|| outbox.tick() > deadline);
            self.others[at] = self
                .job
                .form
                .form()
                .subject(output)
                .ok()
                .map(|subject| primekin::minimise(&subject, &self.job.cost.cost(), run))
                .transpose()?;
        }
        let summary = |minimum: &Minimum| Solution {
            cover: minimum.cover().iter().take(SUMMARY_TERMS).cloned().collect(),
            is_proved: minimum.is_proved(),
            ..solution(minimum.cover(), minimum.lower_bound(), &self.job.cost)
        };
        outbox.hold(News::Outputs(self.others.iter().map(|other| other.as_ref().map(summary)).collect()));
        Ok(())
    }

    fn lesson(&mut self, method: choices::Method) -> Result<&Lesson, String> {
        let recorded = self
            .lesson
            .take()
            .filter(|(old, _)| *old == method)
            .unwrap_or_else(|| (method, Lesson::record(self, method)));
        self.lesson.insert(recorded).1.as_ref().map_err(String::clone)
    }

    fn minimise(&mut self, effort: Effort, outbox: &Outbox) -> Result<(), Mismatch> {
        let (choice, cost) = (&self.job.cost, self.job.cost.cost());
        let run =
            |brief_work| timed(outbox).with_work_limit(if effort == Effort::Brief { brief_work } else { u64::MAX });
        let mut observer = |step: Step| match step {
            Step::Bounds { cover, lower_bound } => {
                outbox.hold(News::Solved(Rc::new(solution(cover, lower_bound, choice))))
            }
            step => announce(step, outbox),
        };
        let minimum = match &self.partition {
            Ok(partition) => partition.minimise(&cost, &mut run(BRIEF_SEARCH_WORK).with_observer(&mut observer))?,
            Err(stop) => Minimum::without_partition(&self.output, *stop)?,
        };
        let methods = minimum.choices().iter().map(|choice| how(&choice.method)).collect();
        let found = Solution {
            is_proved: minimum.is_proved(),
            methods,
            ..solution(minimum.cover(), minimum.lower_bound(), choice)
        };
        outbox.hold(News::Solved(Rc::new(found)));
        outbox.hold(News::Working("Counting the equal minima".to_owned()));
        self.minima = self
            .partition
            .as_ref()
            .ok()
            .and_then(|partition| partition.all_minima(&minimum, &cost, &mut run(BRIEF_COUNT_WORK)).ok());
        if let Some(minima) = &self.minima {
            outbox.hold(News::Counted(minima.count().to_string()));
        }
        self.minimum = Some(minimum);
        Ok(())
    }
}

fn timed<'a>(outbox: &'a Outbox) -> Run<'a> {
    Run::new().with_interrupt(|| outbox.tick() > TIME_LIMIT_S)
}

fn announce(step: Step, outbox: &Outbox) {
    let stage = match step {
        Step::Stage(Stage::Primes) => "Finding the primes",
        Step::Stage(Stage::Chart) => "Building the chart",
        Step::Stage(Stage::Free) => "Building the table of triples",
        Step::Stage(Stage::Cleaning(1)) => "Finding the ancestor sets",
        Step::Stage(Stage::Covers) => "Searching",
        _ => return,
    };
    outbox.hold(News::Working(stage.to_owned()));
}

fn read(job: &Job) -> Result<(Reading, Rc<Read>, Output), Fault> {
    let reading = primekin::read(&job.text)?;
    let function = &reading.function;
    let (width, outputs) = (function.variables().len(), function.outputs());
    let output = if job.output < outputs.len() { job.output } else { 0 };
    let tabled = outputs.iter().filter(|_| width <= WHOLE_TABLE_UP_TO);
    let read = Read {
        variables: function.variables().to_vec(),
        outputs: outputs.iter().map(|output| output.name().to_owned()).collect(),
        output,
        form: job.form,
        notes: reading.notes.clone(),
        truth_tables: tabled.map(|output| Rc::new(Values::of(output, Cube::universe(width)))).collect(),
    };
    let subject = job.form.form().subject(&outputs[output]).map_err(|stop| Fault {
        message: format!("A product of sums needs this function's zeros, and they cannot be listed: {stop}."),
        hint: Some("Choose SOP.".to_owned()),
        span: 0..0,
    })?;
    Ok((reading, Rc::new(read), subject))
}

fn outline(partition: &Partition) -> Outline {
    Outline {
        primes: partition.primes().len(),
        essential: partition.essential().len(),
        unnecessary: partition.unnecessary().len(),
        part_sizes: partition::groups(partition).iter().map(|primes| primes.len()).collect(),
        has_parts: partition.parts().is_some(),
        colours: Colours::assign(partition),
    }
}

fn how(method: &Method) -> How {
    match method {
        Method::SpanBasis => How::SpanBasis,
        Method::IndependentPrime(_) => How::IndependentPrime,
        _ => How::Search,
    }
}

fn solution(cover: &[Cube], lower_bound: u64, cost: &Pricing) -> Solution {
    Solution {
        cover: cover.iter().take(COVER_LIMIT).cloned().collect(),
        terms: cover.len(),
        literals: cover.iter().map(Cube::literal_count).sum(),
        cost: cost.clone(),
        lower_bound: lower_bound as usize,
        is_proved: false,
        methods: Vec::new(),
    }
}
