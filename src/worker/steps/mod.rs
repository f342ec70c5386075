//! The Steps view: the whole method, replayed from the events that the engine reported.
//!
//! The recording notes when each product and row came and went. So any step's frame is a pure
//! function of its number, and stepping back needs no undoing.

mod board;
mod lesson;
mod narration;
mod scenes;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use super::cascade::Numbered;
use crate::scene::Scene;
use crate::sentence::Sentence;
pub use lesson::Lesson;

/// How a step touches a product or a row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Mark {
    None,
    Added,
    Removed,
    Used,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Shelved {
    pub cube: primekin::Cube,
    pub number: Option<usize>,
    pub mark: Mark,
    pub is_ticked: bool,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Shelf {
    pub title: String,
    pub size: usize,
    pub products: Vec<Shelved>,
    pub left_out: usize,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct ShownRow {
    /// `r` and its parents, each with whether it has been covered.
    pub products: Vec<(Numbered, bool)>,
    pub mark: Mark,
}

/// The rows around the one that a step is about.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct TableWindow {
    pub size: usize,
    pub above: usize,
    pub rows: Vec<ShownRow>,
    pub below: usize,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct StepFrame {
    pub step: usize,
    pub last_step: usize,
    /// Each chapter's title and first step.
    pub chapters: Vec<(String, usize)>,
    pub chapter: usize,
    pub sentence: Sentence,
    pub shelves: Vec<Shelf>,
    pub table: Option<TableWindow>,
    pub scene: Scene,
}

impl Lesson {
    pub fn frame(&self, step: usize) -> StepFrame {
        let last_step = self.events.len() - 1;
        let step = step.min(last_step);
        let chapter = self.chapters.partition_point(|chapter| chapter.start <= step) - 1;
        let stage = self.chapters[chapter].stage;
        StepFrame {
            step,
            last_step,
            chapters: self.chapters.iter().map(|chapter| (narration::title(chapter.stage), chapter.start)).collect(),
            chapter,
            sentence: self.narrate(step, stage),
            shelves: self.shelves(step, stage),
            table: self.table_window(step, stage),
            scene: self.scene(step, stage),
        }
    }
}
