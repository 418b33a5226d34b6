//! The one table from names to rules. A released name keeps its record and its meaning for ever.

use super::records::Record;
use super::rule::{Held, Premises};
use crate::theorem::{Assumption, RankRecord};
use crate::{Judged, curve, list};
use std::collections::{BTreeMap, BTreeSet};

/// Where to read a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Home {
    /// In `checker/src/`.
    pub folder: &'static str,
    /// In `docs/spec/`.
    pub page: &'static str,
}

/// Whoever goes through the table is shown each name, with the type of its record.
pub trait Table {
    fn rule<Data: Record, F: Into<Held>>(
        &mut self,
        name: &'static str,
        home: Home,
        rule: fn(&mut Premises, Data) -> Judged<F>,
    );

    fn statement<Data: Record>(&mut self, _name: &'static str) {}

    fn assumption<Data: Record>(&mut self, _name: &'static str) {}
}

pub fn fill(table: &mut impl Table) {
    table.assumption::<()>(Assumption::GRH);
    table.assumption::<crate::theorem::RankAssumption>(Assumption::RANK);
    table.statement::<RankRecord>(RankRecord::NAME);
    table.statement::<list::proof::Goal>(list::proof::Goal::NAME);

    let home = Home { folder: "curve", page: "format.md" };
    table.rule("model", home, curve::rules::model);
    table.rule("primality", home, curve::rules::primality);
    table.rule("bad-primes", home, curve::rules::bad_primes);
    table.rule("subgroup", home, curve::rules::subgroup);

    let home = Home { folder: "list", page: "format.md" };
    table.rule("list", home, list::list);
    table.rule("both", home, list::both);

    #[cfg(feature = "chabauty")]
    {
        let home = Home { folder: "chabauty", page: "chabauty.md" };
        table.rule("chabauty", home, crate::chabauty::chabauty);
    }
    #[cfg(feature = "basis")]
    {
        let home = Home { folder: "basis", page: "logarithms.md" };
        table.rule("basis", home, crate::basis::basis);
    }
    #[cfg(feature = "logarithms")]
    {
        let home = Home { folder: "logarithms", page: "logarithms.md" };
        table.rule("logarithms", home, crate::logarithms::logarithms);
    }
    #[cfg(feature = "descent")]
    {
        let home = Home { folder: "descent", page: "descent.md" };
        table.rule("descent", home, crate::descent::descent);
        table.rule("rank-bound", home, crate::descent::rank::rank_bound);
        let home = Home { folder: "descent", page: "logarithms.md" };
        table.rule("independence", home, crate::descent::rank::independence);
        let home = Home { folder: "descent", page: "format.md" };
        table.rule("rank", home, crate::descent::rank::rank);
        let home = Home { folder: "proof", page: "format.md" };
        table.rule("discharge", home, super::discharge::discharge);
    }
    #[cfg(feature = "pairing")]
    {
        let home = Home { folder: "pairing", page: "pairing.md" };
        table.rule("pairing", home, crate::pairing::pairing);
    }
    #[cfg(feature = "solutions")]
    {
        use crate::solutions::{self, proof::Goal};
        let home = Home { folder: "solutions", page: "solutions.md" };
        table.statement::<Goal>(Goal::NAME);
        table.rule("scaling", home, solutions::scaling);
        table.rule("solutions", home, solutions::solutions);
    }
    #[cfg(feature = "s-integral")]
    {
        let home = Home { folder: "s_integral", page: "s-integral.md" };
        table.rule("s-integral", home, crate::s_integral::s_integral);
    }
    #[cfg(feature = "equations")]
    {
        use crate::equations::{general, local, map, squeeze};
        let home = Home { folder: "equations", page: "equations.md" };
        table.rule("map", home, map);
        table.rule("general", home, general);
        table.rule("local", home, local);
        table.rule("squeeze", home, squeeze);
    }
    #[cfg(feature = "family")]
    {
        use crate::family::{family, proof::Goal};
        table.statement::<Goal>(Goal::NAME);
        table.rule("family", Home { folder: "family", page: "families.md" }, family);
    }
}

/// The names that this build knows.
#[derive(Default)]
pub struct Names {
    pub rules: BTreeMap<&'static str, Home>,
    pub statements: BTreeSet<&'static str>,
    pub assumptions: BTreeSet<&'static str>,
}

pub fn names() -> Names {
    let mut names = Names::default();
    fill(&mut names);
    names
}

impl Table for Names {
    fn rule<Data: Record, F: Into<Held>>(
        &mut self,
        name: &'static str,
        home: Home,
        _: fn(&mut Premises, Data) -> Judged<F>,
    ) {
        self.rules.insert(name, home);
    }

    fn statement<Data: Record>(&mut self, name: &'static str) {
        self.statements.insert(name);
    }

    fn assumption<Data: Record>(&mut self, name: &'static str) {
        self.assumptions.insert(name);
    }
}
