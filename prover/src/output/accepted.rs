//! A verified certificate of any kind of theorem, in each format.

use super::assumed::Assumed;
use super::statement::Statement;
use super::{Certified, CertifiedSolutions, certified, json, report};
use ecint_check::{Judged, Proved};
use serde_json::Value;

/// A certificate that the checker has accepted.
#[non_exhaustive]
pub enum Accepted {
    /// The theorem is on the rank of one curve, or on all its integral points.
    Curve(Box<Certified>),
    /// It is on all solutions of a system.
    System(Box<CertifiedSolutions>),
}

/// The ways to write a certificate out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// The theorem and an account of its proof
    Text,
    /// The whole certificate, which `ecint pack` reads
    Json,
    /// A document with the theorem, its list and its references
    Latex,
    /// A self-contained page with plots
    Html,
    /// The equation and its solutions for Sage
    Sage,
    /// The equation and its solutions for Magma
    Magma,
    /// The equation and its solutions for PARI/GP
    Gp,
}

impl std::str::FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Format, String> {
        clap::ValueEnum::from_str(name, false).map_err(|_| format!("there is no format {name:?}"))
    }
}

impl Accepted {
    /// Checks a file as `ecint-check --work` does, within this many times the standard work.
    pub fn within(bytes: &[u8], times: u32) -> Judged<Accepted> {
        let (theorem, work) = certified::derive(bytes, times)?;
        Ok(match CertifiedSolutions::new(&theorem, bytes, work) {
            Some(certified) => Accepted::System(Box::new(certified)),
            None => Accepted::Curve(Box::new(Certified::of(&theorem, bytes, work)?)),
        })
    }

    pub fn theorem(&self) -> &Proved {
        match self {
            Accepted::Curve(certified) => certified.theorem().proved(),
            Accepted::System(certified) => &certified.answered().theorem,
        }
    }

    /// The least value of `ecint-check --work` that verifies the file.
    pub fn work(&self) -> u32 {
        match self {
            Accepted::Curve(certified) => certified.work(),
            Accepted::System(certified) => certified.answered().work,
        }
    }

    pub fn write(&self, format: Format) -> String {
        match self {
            Accepted::Curve(certified) => match format {
                Format::Text => certified.text(),
                Format::Json => certified.json(),
                Format::Latex => certified.latex(),
                Format::Html => certified.html(),
                Format::Sage => certified.sage(),
                Format::Magma => certified.magma(),
                Format::Gp => certified.gp(),
            },
            Accepted::System(certified) => match format {
                Format::Text => certified.writeup().text(&certified.account()),
                Format::Json => json::write(&certified.answered().bytes),
                Format::Latex => certified.writeup().latex("", false),
                Format::Html => certified.html(),
                Format::Sage => certified.sage(),
                Format::Magma => certified.magma(),
                Format::Gp => certified.gp(),
            },
        }
    }

    /// What is assumed, and the theorem.
    pub fn summary(&self) -> String {
        self.statement().summary()
    }

    /// The same as a fragment of HTML.
    pub fn summary_html(&self) -> String {
        self.statement().html()
    }

    /// The theorem, under the keys of `ecint prove --json`.
    pub fn report(&self) -> Value {
        match self {
            Accepted::Curve(certified) => report::certificate(certified),
            Accepted::System(certified) => report::system_certificate(certified.answered()),
        }
    }

    fn statement(&self) -> Statement {
        match self {
            Accepted::Curve(certified) => certified.wording().statement(),
            Accepted::System(certified) => certified.statement(),
        }
    }

    /// What is assumed, as the end of a sentence.
    pub(crate) fn proviso(&self) -> String {
        Assumed::of(self.theorem()).proviso()
    }

    /// The question that the theorem answers, as a record that the readers take. It states a rank
    /// only if the theorem assumes a stated one.
    pub(crate) fn question(&self) -> String {
        let keys = match self {
            Accepted::Curve(_) => &["disc", "ainvs", "equation"][..],
            Accepted::System(_) => {
                &["disc", "conductor", "variables", "equation", "primes", "where"]
            }
        };
        let report = self.report();
        let entry = |&key: &&'static str| Some((key, report.get(key)?.clone()));
        let mut record: Value = keys.iter().filter_map(entry).collect();
        if let Some(rank) = Assumed::of(self.theorem()).ranks.iter().find(|rank| !rank.guessed) {
            record["rank"] = rank.bound.into();
        }
        record.to_string()
    }
}
