#![no_main]

libfuzzer_sys::fuzz_target!(|url: &str| {
    if let Ok(link) = url.parse::<primekin::Link>() {
        assert_eq!(link.to_string().parse(), Ok(link));
    }
});
