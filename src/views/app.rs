//! What every view is given: the state, and the ways to change it.

use std::rc::Rc;

use primekin::Cube;
use yew::prelude::*;

use crate::client::Client;
use crate::messages::Read;
use crate::scene::{COLOURS, Scene};
use crate::state::settings::Settings;
use crate::state::{Action, Change, State};

#[derive(Clone)]
pub struct App {
    pub state: Rc<State>,
    /// The cover on show: the first minimum, or the equal one that was stepped to.
    pub cover: Option<Rc<[Cube]>>,
    pub client: Client,
    pub dispatch: Callback<Action>,
    pub show_scene: Callback<Option<Rc<Scene>>>,
}

impl PartialEq for App {
    fn eq(&self, other: &App) -> bool {
        Rc::ptr_eq(&self.state, &other.state) && self.cover == other.cover
    }
}

#[hook]
pub fn use_app() -> App {
    use_context().expect("the page provides the app")
}

impl App {
    pub fn settings(&self) -> &Settings {
        &self.state.settings
    }

    pub fn read(&self) -> Option<&Read> {
        self.state.read.as_deref()
    }

    pub fn variables(&self) -> &[String] {
        self.read().map_or(&[], |read| &read.variables)
    }

    pub fn variable(&self, variable: usize) -> &str {
        self.variables().get(variable).map_or("?", String::as_str)
    }

    pub fn on<Event: 'static>(&self, action: impl Fn(Event) -> Action + 'static) -> Callback<Event> {
        self.dispatch.reform(action)
    }

    /// A small change of the settings. A run of these is one entry in the browser's history.
    pub fn adjust<Event: 'static>(&self, set: impl Fn(&mut Settings, Event) + 'static) -> Callback<Event> {
        self.setter(Change::Adjusting, set)
    }

    /// A change of the settings that Back will undo on its own.
    pub fn go<Event: 'static>(&self, set: impl Fn(&mut Settings, Event) + 'static) -> Callback<Event> {
        self.setter(Change::Moving, set)
    }

    fn setter<Event: 'static>(&self, change: Change, set: impl Fn(&mut Settings, Event) + 'static) -> Callback<Event> {
        let set = Rc::new(set);
        self.on(move |event| {
            let set = set.clone();
            Action::Set(change, Box::new(move |settings| set(settings, event)))
        })
    }

    /// The style that gives an element its product's colour.
    pub fn colour(&self, cube: &Cube) -> String {
        let colours = self.state.outline.as_ref().map_or(&[][..], |outline| &outline.colours);
        let chosen = colours.binary_search_by(|(prime, _)| prime.cmp(cube)).ok().map(|at| usize::from(colours[at].1));
        let scattered = || {
            cube.literals().fold(0, |hash, (variable, value)| (hash * 7 + 2 * variable + usize::from(value) + 1) % 1009)
                % COLOURS
        };
        format!("--colour:var(--colour-{})", chosen.unwrap_or_else(scattered))
    }
}
