//! Whatever is written must read back as the same function. The fuzz targets use this too.

use primekin::write::{self, Format};
use primekin::{Answer, Cost, Cube, Form, Function, Output, Reading, Run, minimise};

fn values(output: &Output) -> Vec<Option<bool>> {
    output.values(&Cube::universe(output.width())).unwrap()
}

fn names(function: &Function) -> (&[String], Vec<&str>) {
    (function.variables(), function.outputs().iter().map(Output::name).collect())
}

fn read_back(text: &str) -> Function {
    text.parse().unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// An answer has settled the don't-cares, so it need agree only on the rest.
fn assert_agrees(original: &Function, text: &str, is_answer: bool) -> Function {
    let copy = read_back(text);
    assert_eq!(
        (copy.variables().len(), copy.outputs().len()),
        (original.variables().len(), original.outputs().len()),
        "{text}"
    );
    for (before, after) in original.outputs().iter().zip(copy.outputs()) {
        assert!(
            values(before)
                .iter()
                .zip(values(after))
                .all(|(&before, after)| before == after || (is_answer && before.is_none())),
            "{text}"
        );
    }
    copy
}

pub fn assert_round_trips(function: &Function) {
    for text in [write::minterms(function).unwrap(), write::maxterms(function).unwrap()] {
        assert_eq!(names(&assert_agrees(function, &text, false)), names(function), "{text}");
    }
    // A table needs an input column, and a name that looks like a value, a bar or a bus cannot head one.
    let (variables, outputs) = names(function);
    let is_heading =
        |name: &str| name.starts_with(|c: char| c.is_alphabetic() || "=+@".contains(c)) && !name.contains("..");
    if !variables.is_empty() && variables.iter().map(String::as_str).chain(outputs).all(is_heading) {
        let text = write::truth_table(function).unwrap();
        assert_eq!(names(&assert_agrees(function, &text, false)), names(function), "{text}");
    }
    let reading = Reading::from(function.clone());
    for form in [Form::SumOfProducts, Form::ProductOfSums] {
        let solve = |output| {
            minimise(&form.subject(output).unwrap(), &Cost::default(), &mut Run::new().with_pair_limit(2000)).unwrap()
        };
        let answer =
            Answer::new(&reading, form, Cost::default(), function.outputs().iter().map(solve).collect()).unwrap();
        let text = answer.write(Format::Text).unwrap();
        assert_eq!(names(&assert_agrees(function, &text, true)), names(function), "{text}");
        assert_agrees(function, &answer.write(Format::Pla).unwrap(), true);
    }
}
