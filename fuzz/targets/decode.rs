#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(text) = primekin::decode(bytes) {
        assert!(!text.contains(['\r', '\0']));
        primekin_fuzz::check_text(&text);
    }
});
