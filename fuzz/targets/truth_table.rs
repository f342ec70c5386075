#![no_main]

// Two lines are enough to send most texts to the reader of tables.
libfuzzer_sys::fuzz_target!(|text: &str| {
    if text.contains('\n') {
        primekin_fuzz::check_text(text);
    }
});
