#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| match text.parse::<primekin::Table>() {
    Ok(table) => assert!(table.cascade(&table.products()).rest.rows().is_empty()),
    Err(error) => assert!(text.get(error.span()).is_some()),
});
