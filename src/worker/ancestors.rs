//! The graph for the Ancestors view, with the selected product traced through it.

use std::collections::BTreeSet;

use primekin::{Cube, Product};
use primekin_draw::parents::{Detail, Frame, Join, Parents, RING_UP_TO, ring_joins};
use serde::{Deserialize, Serialize};

use super::lineage::Lineage;
use super::solver::Solved;
use crate::scene::Scene;
use crate::sentence::{Sentence, say};
use crate::state::choices::Trace;

/// Arrows in a graph of rings, and in one that has a frame too full for a ring.
const JOINS_AMONG_RINGS: usize = 16;
const JOINS_AMONG_ROWS: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct AncestorsQuery {
    pub part: usize,
    pub detail: Option<Detail>,
    pub selected: Option<Cube>,
    pub trace: Trace,
    pub generation: Option<usize>,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Graph {
    pub detail: Detail,
    pub frames: Vec<Frame>,
    pub frames_left_out: usize,
    pub joins: Vec<Join>,
    pub omits_triples: bool,
    /// The generation that is shown and the last one, if a product is selected.
    pub generations: Option<(usize, usize)>,
    pub sentence: Sentence,
    pub scene: Option<Scene>,
}

pub fn graph(solved: &Solved, query: &AncestorsQuery) -> Result<Graph, String> {
    let tables = solved.tables()?;
    let parents = Parents::new(tables, query.part, query.detail);
    let Parents { table, detail, frames_left_out, .. } = parents;
    let selected = query.selected.as_ref().and_then(|cube| parents.find(cube));
    let lineage = selected.map(|selected| Lineage::trace(table, selected, query.trace, query.generation));
    let frames = match &lineage {
        Some(lineage) => parents.frames(selected, Some(&|product| lineage.generation_of(product))),
        None => parents.frames(None, None),
    };

    let drawn: BTreeSet<Product> =
        frames.iter().flat_map(|frame| &frame.nodes).map(|node| Product(node.number)).collect();
    let limit =
        if frames.iter().all(|frame| frame.nodes.len() <= RING_UP_TO) { JOINS_AMONG_RINGS } else { JOINS_AMONG_ROWS };
    let joins = match &lineage {
        Some(lineage) => lineage.joins(&drawn, limit),
        None => ring_joins(tables, &frames),
    };
    Ok(Graph {
        detail,
        omits_triples: !joins.is_empty() && joins.iter().filter(|join| join.is_direct).count() < table.rows().len(),
        joins,
        frames,
        frames_left_out,
        generations: lineage.as_ref().map(Lineage::shown_and_last),
        sentence: match (&lineage, &query.selected) {
            (Some(lineage), _) => lineage.narrate(tables, (1..=tables.parts().len()).contains(&query.part)),
            (None, Some(cube)) if tables.free().contains(cube) => {
                say("$ is [free], so it needs no ancestors. Select a product there.").of([cube])
            }
            (None, Some(cube)) => say("$ is not in the graph. Select a product there.").of([cube]),
            (None, None) => say(
                "Each solid frame is an [independent] [ancestor set]. Select a product to trace its [parents|parent], and theirs.",
            ),
        },
        scene: lineage.map(|lineage| lineage.scene(tables)),
    })
}
