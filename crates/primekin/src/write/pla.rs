//! The answer as a Berkeley PLA. A product of sums lists its zeros, and then the ones too if they
//! can be found, since some tools ignore `.type` and read only those.

use std::collections::BTreeMap;

use super::answer::Answer;
use super::names::{self, Rules};
use crate::logic::{Cube, Form, Function};
use crate::run::Run;
use crate::sums::complement;

const COMPLEMENT_WORK: u64 = 1_000_000_000;

pub(super) fn write(answer: &Answer) -> String {
    let names = names::all(answer.variables(), answer.outputs());
    let mended = Rules::Pla.spell(&names, answer.variables().len());
    let preamble = answer.preamble("#", &names, &mended);
    let (inputs, outputs) = mended.split_at(answer.variables().len());

    let is_sum = answer.form == Form::SumOfProducts;
    let run = &mut Run::new().with_work_limit(COMPLEMENT_WORK);
    let ones: Option<Vec<Vec<Cube>>> = answer
        .covers()
        .map(|cover| if is_sum { Some(cover.to_vec()) } else { complement(inputs.len(), cover, run).ok() })
        .collect();
    let kind = if is_sum {
        ""
    } else if ones.is_some() {
        ".type fr\n"
    } else {
        ".type r\n"
    };

    let zeros = answer.covers().filter(|_| !is_sum).enumerate().map(|(output, cover)| (output, cover, '0'));
    let mut rows = BTreeMap::new();
    for (output, cover, said) in
        zeros.chain(ones.iter().flatten().enumerate().map(|(output, cover)| (output, &cover[..], '1')))
    {
        for cube in cover {
            rows.entry((said, cube)).or_insert_with(|| vec![if is_sum { '0' } else { '~' }; outputs.len()])[output] =
                said;
        }
    }
    let body: String =
        rows.iter().map(|((_, cube), values)| format!("{cube} {}\n", String::from_iter(values))).collect();
    framed(&preamble, inputs, outputs, kind, rows.len(), &body)
}

/// A PLA of the type `fd`, whose rows are cubes with what each says of every output.
pub(crate) fn plain(function: &Function, comment: &str, rows: &[(&Cube, String)]) -> String {
    let names = Rules::Pla.spell(&names::all(function.variables(), function.outputs()), function.variables().len());
    let (inputs, outputs) = names.split_at(function.variables().len());
    let body: String = rows.iter().map(|(cube, values)| format!("{cube} {values}\n")).collect();
    framed(&format!("# {comment}\n"), inputs, outputs, "", rows.len(), &body)
}

fn framed(preamble: &str, inputs: &[String], outputs: &[String], kind: &str, rows: usize, body: &str) -> String {
    let labels = if inputs.is_empty() { String::new() } else { format!(".ilb {}\n", inputs.join(" ")) };
    format!(
        "{preamble}.i {}\n.o {}\n{labels}.ob {}\n{kind}.p {rows}\n{body}.e\n",
        inputs.len(),
        outputs.len(),
        outputs.join(" ")
    )
}
