//! The settings that are one of a few choices. Each has a key for links, which never changes, and a label.

use serde::{Deserialize, Serialize};

pub trait Choice: Copy + PartialEq + Default + 'static {
    const ALL: &'static [Self];
    fn key(self) -> &'static str;
    fn label(self) -> &'static str;

    fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.key() == key)
    }
}

/// The first variant is the default.
macro_rules! choice {
    ($name:ident: $first:ident $first_key:literal $first_label:literal $(, $variant:ident $key:literal $label:literal)*) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
        pub enum $name {
            #[default]
            $first,
            $($variant),*
        }

        impl Choice for $name {
            const ALL: &'static [Self] = &[Self::$first, $(Self::$variant),*];

            fn key(self) -> &'static str {
                match self { Self::$first => $first_key, $(Self::$variant => $key),* }
            }

            fn label(self) -> &'static str {
                match self { Self::$first => $first_label, $(Self::$variant => $label),* }
            }
        }
    };
}

choice!(CostChoice: TermsThenLiterals "terms-literals" "terms, then literals", Terms "terms" "terms", Literals "literals" "literals");
choice!(Notation: Overbars "bars" "overbars", Primes "primes" "primes (a')", Cubes "cubes" "cubes (1-0)");
choice!(Picture: Map "map" "Map", Cube "cube" "Cube", Table "table" "Table");
choice!(Explanation: Partition "partition" "Partition", Steps "steps" "Steps", Cascade "cascade" "Cascade", Ancestors "ancestors" "Ancestors", Chart "chart" "Chart");
choice!(Method: Consensus "consensus" "iterated consensus", Tables "tables" "Quine–McCluskey");
choice!(ChartRows: All "all" "All rows", Core "core" "Cyclic core");
choice!(Detail: Sets "sets" "Sets", Primes "primes" "Primes", Products "products" "All products");
choice!(Trace: Ancestors "ancestors" "Ancestor set", Span "span" "Span");

impl CostChoice {
    pub fn cost(self) -> primekin::Cost {
        match self {
            CostChoice::TermsThenLiterals => primekin::Cost::TermsThenLiterals,
            CostChoice::Terms => primekin::Cost::Terms,
            CostChoice::Literals => primekin::Cost::Literals,
        }
    }
}
