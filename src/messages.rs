//! What crosses between the page and the worker. Nothing here grows with the engine's tables:
//! a view asks for the window that it shows.

use std::ops::Range;
use std::rc::Rc;

use primekin::{Cube, ReadError};
use primekin_draw::colours::Colours;
use serde::{Deserialize, Serialize};

use crate::state::choices::{FormChoice, Method};
use crate::state::pricing::Pricing;
use crate::values::Values;
use crate::worker::ancestors::{AncestorsQuery, Graph};
use crate::worker::cascade::{CascadeFrame, CascadeQuery};
use crate::worker::chart::{Chart, ChartQuery};
use crate::worker::export::ExportQuery;
use crate::worker::partition::PartitionPage;
use crate::worker::steps::StepFrame;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Job {
    pub text: Rc<str>,
    pub cost: Pricing,
    pub form: FormChoice,
    pub output: usize,
}

/// The first worker searches briefly, so that it stays free for the views. A second one takes over a hard search.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Effort {
    Brief,
    Long,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    Solve(Job, Effort),
    Ask(Query),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Query {
    Values(Cube),
    Minimum(u32),
    Partition { page: usize },
    Step { method: Method, step: usize },
    Chart(ChartQuery),
    Export(ExportQuery),
    Cascade(CascadeQuery),
    Ancestors(AncestorsQuery),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Values(Rc<Values>),
    Minimum(Rc<[Cube]>),
    Partition(PartitionPage),
    Step(StepFrame),
    Chart(Chart),
    Export(ExportQuery, Rc<str>),
    Cascade(CascadeFrame),
    Ancestors(Rc<Graph>),
    /// The view cannot be shown, for this reason.
    Unavailable(String),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Message {
    /// The worker has started, and may be sent requests.
    Ready,
    /// News of a job that is still running.
    News(Vec<News>),
    /// The last news of a job, and whether a longer search could add to it.
    Finished {
        news: Vec<News>,
        is_unfinished: bool,
    },
    Answer(Box<Answer>),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum News {
    Unreadable(Fault),
    Read(Rc<Read>),
    Working(String),
    Partitioned(Rc<Outline>),
    Solved(Rc<Solution>),
    /// The number of minima, in decimal.
    Counted(String),
    /// The start of each output's result, where there are several.
    Outputs(Rc<[Option<Solution>]>),
    Failed(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    pub message: String,
    pub hint: Option<String>,
    pub span: Range<usize>,
}

impl From<ReadError> for Fault {
    fn from(error: ReadError) -> Fault {
        let place = if error.span() == (0..0) {
            String::new()
        } else {
            format!("Line {}, column {}: ", error.line(), error.column())
        };
        let cause =
            if place.is_empty() { crate::sentence::capitalised(error.cause()) } else { error.cause().to_owned() };
        Fault { message: format!("{place}{cause}."), hint: error.hint().map(String::from), span: error.span() }
    }
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Read {
    pub variables: Vec<String>,
    pub outputs: Vec<String>,
    /// The output that everything else is about.
    pub output: usize,
    pub form: FormChoice,
    pub notes: Vec<String>,
    /// Each output's whole truth table, or nothing if the function is too wide for that.
    pub truth_tables: Vec<Rc<Values>>,
}

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    pub primes: usize,
    pub essential: usize,
    pub unnecessary: usize,
    /// The number of primes in each part, or in each block if the tables were left out.
    pub part_sizes: Vec<usize>,
    pub has_parts: bool,
    pub colours: Colours,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum How {
    SpanBasis,
    IndependentPrime,
    Search,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    /// The cover, or the start of a very long one.
    pub cover: Rc<[Cube]>,
    pub terms: usize,
    pub literals: usize,
    pub cost: Pricing,
    pub lower_bound: usize,
    pub is_proved: bool,
    pub methods: Vec<How>,
}
