//! Functions whose points could never be listed.

use primekin::{Cost, Run};

use crate::{minimum, output, partition};

#[test]
fn a_ring_across_three_words_has_the_same_part_as_a_narrow_one() {
    let names: Vec<String> = (1..=130).map(|number| format!("x{number}")).collect();
    let ring = "(x1 x70' + x70 x130' + x130 x1') x64 x65'";
    let partition = partition(&output(&format!("f({}) = {ring} + x2 x129", names.join(","))));
    let [part] = partition.parts().unwrap() else { panic!("the ring is one part") };
    assert_eq!((partition.essential().len(), part.primes().len(), part.table().rows().len()), (1, 6, 6));
    assert_eq!(minimum(&partition, &Cost::default()).literals(), 14);
}

#[test]
fn sixty_five_pairs_need_no_complement() {
    let pairs: Vec<String> = (1..=65).map(|number| format!("a{number}b{number}")).collect();
    assert_eq!(minimum(&partition(&output(&pairs.join(" + "))), &Cost::default()).cover().len(), 65);
}

#[test]
fn minima_past_any_machine_integer_are_counted_and_listed_lazily() {
    // Each value of the code c0…c7 has a ring of its own, and codes of even parity never merge.
    let codes = (0..256u32).filter(|code| code.count_ones() % 2 == 0).take(70);
    let product = |code: u32| {
        (0..8).map(|bit| format!("c{bit}{}", if code >> bit & 1 == 1 { "" } else { "'" })).collect::<String>()
    };
    let rings: Vec<String> = codes.map(|code| format!("{}(xy' + yz' + zx')", product(code))).collect();
    let partition = partition(&output(&rings.join(" + ")));
    let minima = partition.all_minima(&minimum(&partition, &Cost::Terms), &Cost::Terms, &mut Run::new()).unwrap();
    assert_eq!(minima.count().to_string(), (1u128 << 70).to_string());
    assert_eq!(minima.get(u64::MAX).unwrap().unwrap().len(), 210);
}

#[test]
fn a_sparse_table_with_too_many_primes_still_gives_the_rule_behind_it() {
    let mut seed = 1u64;
    let row = |_| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        let point = seed >> 24;
        let is_one = [0b111, 0b111 << 10, 0b111 << 20, 0b111 << 30].iter().any(|term| point & term == *term);
        format!("{point:040b} {}\n", u8::from(is_one))
    };
    let output = output(&format!(".i 40\n.o 1\n.type fr\n{}", (0..200).map(row).collect::<String>()));
    for limit in [0, 1_200_000_000] {
        let found = primekin::minimise(&output, &Cost::Terms, &mut Run::new().with_work_limit(limit)).unwrap();
        assert!(!found.is_proved() && found.cover().len() <= 4, "{} terms", found.cover().len());
    }
}
