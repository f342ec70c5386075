//! Links. The literal ones here must open in every later release.

use primekin::{Link, LinkError, limits};
use proptest::prelude::*;

use crate::seeded;

#[test]
fn a_link_can_be_written_by_hand() {
    for (url, text) in [
        ("https://example.org/primekin/#f=ab+a'c", "ab+a'c"),
        ("#f=f(a,b)%20=%20%CE%A3m(1)", "f(a,b) = Σm(1)"),
        ("#f=a&b|sel&hi=>c&cost=terms", "a&b|sel&hi=>c"),
        ("#cost=terms&f=a", "a"),
        ("#z=1.S0xS0FZIVE8GAA", "ab + a'c"),
    ] {
        assert_eq!(url.parse::<Link>().unwrap().text, text);
    }
    assert_eq!("#f=a&b&cost=terms".parse::<Link>().unwrap().setting("cost"), Some("terms"));
}

#[test]
fn a_link_that_cannot_be_read_says_why() {
    let long = Link::new("ab + ".repeat(1000)).to_string();
    assert!(long.starts_with("#z=1."));
    assert_eq!(long[..long.len() - 8].parse::<Link>(), Err(LinkError::Damaged));
    assert_eq!("#f=%FF".parse::<Link>(), Err(LinkError::Damaged));
    assert_eq!("#z=2.AAAA".parse::<Link>(), Err(LinkError::NewerVersion));
    assert_eq!("#top".parse::<Link>(), Err(LinkError::NoFunction));
    assert_eq!(Link::new("a".repeat(limits::TEXT_BYTES + 9)).to_string().parse::<Link>(), Err(LinkError::TooLong));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_text_and_setting_come_back(text in any::<String>(), times in 1..60usize, value in ">?.*") {
        let mut link = Link::new(text.repeat(times));
        link.settings.push(("select".into(), value));
        prop_assert_eq!(link.to_string().parse(), Ok(link));
    }
}
