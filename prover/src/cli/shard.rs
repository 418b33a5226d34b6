//! One of several equal shares of a long run.

use std::str::FromStr;

/// Every `count`-th item, from the `first` on. Items count from 1.
#[derive(Clone, Copy)]
pub struct Shard {
    first: usize,
    count: usize,
}

impl Shard {
    pub fn select<I: Iterator>(self, items: I) -> impl Iterator<Item = I::Item> + use<I> {
        items.skip(self.first - 1).step_by(self.count)
    }

    /// Whether it is empty only if the whole run is.
    pub fn is_first(self) -> bool {
        self.first == 1
    }

    pub fn is_whole(self) -> bool {
        self.count == 1
    }

    /// The name of its log, which no other shard in the folder writes to.
    pub fn journal_name(self) -> String {
        match self {
            Shard { count: 1, .. } => "results.jsonl".to_string(),
            Shard { first, count } => format!("results-{first}-of-{count}.jsonl"),
        }
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Shard, &'static str> {
        let numbers = text.split_once('/').and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
        match numbers {
            Some((first, count)) if first <= count && count > 0 => {
                Ok(Shard { first: if first == 0 { count } else { first }, count })
            }
            _ => Err("expected I/N, with I at most N"),
        }
    }
}
