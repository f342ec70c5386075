#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| primekin_fuzz::check_text(&format!(".o {text}")));
