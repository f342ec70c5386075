//! The page's side of the engine. It owns the workers, so that it can end one that is busy.
//!
//! A worker answers requests in order. New text waits a moment for the old work, then ends it.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker, WorkerOptions, WorkerType};
use yew::Callback;

use crate::messages::{Answer, Effort, Job, Message, News, Query, Request};
use crate::state::Action;

/// The worker is built twice. The small one loads sooner, and the fast one takes texts past this length.
const SMALL_TEXT: usize = 1500;
/// Starting a worker takes about this long, so waiting less would gain nothing.
const PATIENCE_MS: u32 = 120;

struct Line {
    worker: Worker,
    is_fast: bool,
    /// Requests held back until the worker has started.
    unsent: Option<Vec<Request>>,
    /// For each request that is still open, who wants its answer.
    open: VecDeque<Option<Callback<Answer>>>,
    _listeners: [EventListener; 2],
}

impl Drop for Line {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl Line {
    fn send(&mut self, request: Request, reply_to: Option<Callback<Answer>>) {
        self.open.push_back(reply_to);
        match &mut self.unsent {
            Some(unsent) => unsent.push(request),
            None => self.post(&request),
        }
    }

    fn post(&self, request: &Request) {
        if let Err(error) =
            serde_wasm_bindgen::to_value(request).map_err(Into::into).and_then(|value| self.worker.post_message(&value))
        {
            gloo::console::error!(error);
        }
    }
}

struct Workers {
    this: Weak<RefCell<Workers>>,
    dispatch: Callback<Action>,
    brief: Option<Line>,
    long: Option<Line>,
    job: Option<Job>,
    /// Runs while `job` waits for the brief worker.
    patience: Option<Timeout>,
    has_retried: bool,
}

#[derive(Clone)]
pub struct Client(Rc<RefCell<Workers>>);

/// What to tell the page, once the workers are no longer borrowed.
type Outcome = Vec<Box<dyn FnOnce()>>;

fn with_workers(workers: &Weak<RefCell<Workers>>, work: impl FnOnce(&mut Workers) -> Outcome) {
    let outcome = workers.upgrade().map(|workers| work(&mut workers.borrow_mut()));
    outcome.into_iter().flatten().for_each(|tell| tell());
}

fn answering(reply_to: Option<Callback<Answer>>, answer: Answer) -> Outcome {
    vec![Box::new(move || reply_to.unwrap_or_default().emit(answer))]
}

impl Client {
    pub fn new(dispatch: Callback<Action>) -> Client {
        Client(Rc::new_cyclic(|this| {
            RefCell::new(Workers {
                this: this.clone(),
                dispatch,
                brief: None,
                long: None,
                job: None,
                patience: None,
                has_retried: false,
            })
        }))
    }

    pub fn solve(&self, job: Job) {
        with_workers(&Rc::downgrade(&self.0), |workers| {
            (workers.job, workers.long, workers.has_retried) = (Some(job), None, false);
            if workers.brief.as_ref().is_none_or(|line| line.open.is_empty() || line.unsent.is_some()) {
                return workers.begin(Effort::Brief);
            }
            let this = workers.this.clone();
            workers
                .patience
                .get_or_insert_with(|| Timeout::new(PATIENCE_MS, move || with_workers(&this, Workers::restart)));
            Vec::new()
        });
    }

    pub fn ask(&self, query: Query, reply_to: Callback<Answer>) {
        with_workers(&Rc::downgrade(&self.0), |workers| {
            // Once the second worker has finished, it has the better result.
            let is_about_result = matches!(query, Query::Minimum(_) | Query::Export(_));
            let finished =
                workers.long.as_mut().filter(|line| is_about_result && line.open.iter().all(Option::is_some));
            let Some(line) = finished.or(workers.brief.as_mut()) else {
                return answering(
                    Some(reply_to),
                    Answer::Unavailable("The engine was stopped. Any change to the text starts it again.".to_owned()),
                );
            };
            line.send(Request::Ask(query), Some(reply_to));
            Vec::new()
        });
    }

    pub fn stop(&self) {
        with_workers(&Rc::downgrade(&self.0), |workers| {
            if workers.long.take().is_none() {
                (workers.brief, workers.patience) = (None, None);
            }
            workers.tell([Action::Rest])
        });
    }
}

impl Workers {
    fn line(&mut self, effort: Effort) -> &mut Option<Line> {
        if effort == Effort::Brief { &mut self.brief } else { &mut self.long }
    }

    fn tell(&self, actions: impl IntoIterator<Item = Action>) -> Outcome {
        let tell = |action| {
            let dispatch = self.dispatch.clone();
            Box::new(move || dispatch.emit(action)) as Box<dyn FnOnce()>
        };
        actions.into_iter().map(tell).collect()
    }

    fn fail(&self, notice: &str) -> Outcome {
        self.tell([Action::Notify(Some(notice.to_owned())), Action::Rest])
    }

    fn start(&self, effort: Effort, is_fast: bool) -> Option<Line> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let url = if is_fast { "./fast-worker_loader.js" } else { "./worker_loader.js" };
        let worker = Worker::new_with_options(url, &options).ok()?;
        let (hearing, crashing) = (self.this.clone(), self.this.clone());
        let on_message = EventListener::new(&worker, "message", move |event| {
            let message = serde_wasm_bindgen::from_value(event.unchecked_ref::<MessageEvent>().data());
            with_workers(&hearing, |workers| match message {
                Ok(message) => workers.hear(effort, message),
                Err(_) => workers.crashed(effort),
            });
        });
        let on_error = EventListener::new_with_options(
            &worker,
            "error",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                event.prevent_default();
                with_workers(&crashing, |workers| workers.crashed(effort));
            },
        );
        Some(Line {
            worker,
            is_fast,
            unsent: Some(Vec::new()),
            open: VecDeque::new(),
            _listeners: [on_message, on_error],
        })
    }

    fn begin(&mut self, effort: Effort) -> Outcome {
        self.patience = None;
        let Some(job) = self.job.clone() else { return Vec::new() };
        let needs_speed = effort == Effort::Long || job.text.len() > SMALL_TEXT;
        let running = self.line(effort).take().filter(|line| line.is_fast || !needs_speed);
        let Some(mut line) = running.or_else(|| self.start(effort, needs_speed)) else {
            return self.fail("The engine could not start. It needs web workers, and a page that is served over HTTP.");
        };
        if let Some(unsent) = &mut line.unsent {
            unsent.clear();
            line.open.clear();
        }
        line.send(Request::Solve(job, effort), None);
        *self.line(effort) = Some(line);
        Vec::new()
    }

    fn restart(&mut self) -> Outcome {
        self.brief = None;
        self.begin(Effort::Brief)
    }

    fn crashed(&mut self, effort: Effort) -> Outcome {
        *self.line(effort) = None;
        if effort == Effort::Brief && !std::mem::replace(&mut self.has_retried, true) {
            return self.begin(effort);
        }
        self.fail("The engine stopped unexpectedly, perhaps for want of memory. Your text is kept, and any change to it starts the engine again.")
    }

    fn hear(&mut self, effort: Effort, message: Message) -> Outcome {
        let Some(line) = self.line(effort) else { return Vec::new() };
        let mut outcome = match message {
            Message::Ready => {
                line.unsent.take().iter().flatten().for_each(|request| line.post(request));
                Vec::new()
            }
            Message::News(news) => self.tell([Action::Hear(news)]),
            Message::Answer(answer) => answering(line.open.pop_front().flatten(), *answer),
            Message::Finished { mut news, is_unfinished } => {
                line.open.pop_front();
                if is_unfinished && effort == Effort::Brief && self.patience.is_none() {
                    news.push(News::Working("Searching".to_owned()));
                    self.tell([Action::Hear(news)]).into_iter().chain(self.begin(Effort::Long)).collect()
                } else {
                    self.tell([Action::Hear(news), Action::Rest])
                }
            }
        };
        if self.patience.is_some() && self.brief.as_ref().is_some_and(|line| line.open.is_empty()) {
            outcome.extend(self.begin(Effort::Brief));
        }
        outcome
    }
}
