//! What must hold of any text: it is refused at a place within it, or read as something that can be written again.

#[path = "../crates/primekin/tests/reading/round_trip.rs"]
mod round_trip;

pub fn check_text(text: &str) {
    match primekin::read(text) {
        Err(error) => assert!(text.get(error.span()).is_some(), "{error}"),
        Ok(reading) => {
            assert!(
                reading.notes.iter().all(|note| !note.contains(char::is_control)),
                "a note would break out of its comment"
            );
            if reading.function.variables().len() <= 4 && reading.function.outputs().len() <= 3 {
                round_trip::assert_round_trips(&reading.function);
            }
        }
    }
}
