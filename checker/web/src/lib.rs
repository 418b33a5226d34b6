//! The checker's verdicts as messages for the page. It holds no mathematics of its own.
//!
//! Each message is a JSON object with a `kind`. `page/messages.d.ts` lists them.

#[cfg(any(target_arch = "wasm32", clippy))]
#[allow(unsafe_code)]
mod boundary;

use ecint_check::report::family::Table;
use ecint_check::report::json::{self, Entry, list, quote};
use ecint_check::report::{Folder, Standing, Tally, Terms, Verdict};
use ecint_check::theorem::wording;
use ecint_check::{family, limits, work};

/// Takes one message to the page.
pub type Send = fn(&str);

/// Checks a family, or else each certificate of a folder, and ends with a summary.
pub fn check(folder: &impl Folder, terms: Terms, send: Send) {
    let page = Page(send);
    if folder.names().iter().any(|name| name == family::FILE) {
        return page.family(folder, terms);
    }
    let mut tally = Tally::default();
    for (done, name) in folder.names().iter().enumerate() {
        page.progress(done, folder.names().len());
        let judge = || match folder.read(name) {
            Ok(bytes) => Verdict::alone(&bytes, terms),
            Err(why) => Verdict::Unreadable(why),
        };
        let watcher = move |left| {
            page.work(terms.units().saturating_sub(left));
            true
        };
        let (verdict, units) = work::metered(u64::MAX, || work::watched(watcher, judge));
        page.file(name, &verdict, Some(units));
        tally.add(verdict.standing(), name);
    }
    page.summary(&tally, tally.lines("files"));
}

/// Tells the page which checker this is.
pub fn introduce(send: Send) {
    Page(send).say("version", vec![("version", quote(env!("CARGO_PKG_VERSION")))]);
}

#[derive(Clone, Copy)]
struct Page(Send);

impl Page {
    fn family(self, folder: &impl Folder, terms: Terms) {
        match Table::check(folder, terms, |done, total| self.progress(done, total)) {
            Ok(table) => {
                let heading = ("lines", texts(table.heading()));
                self.say("table", vec![heading, ("sha256", quote(&table.digest))]);
                for (i, row) in table.rows.iter().enumerate() {
                    let cells = ("cells", texts(table.cells(i)));
                    self.say("row", vec![cells, standing(row.standing())]);
                }
                let tally = table.tally();
                self.summary(&tally, tally.lines("members"));
            }
            Err(faults) => {
                let mut tally = Tally::default();
                for (name, verdict) in &faults {
                    self.file(name, verdict, None);
                    tally.add(verdict.standing(), name);
                }
                let verdict = "The family is NOT verified, so there is no table.".to_string();
                self.summary(&tally, [vec![verdict], tally.lines("files")].concat());
            }
        }
    }

    fn file(self, name: &str, verdict: &Verdict, units: Option<u64>) {
        let lines = match verdict {
            Verdict::Verified { theorem, .. } => wording::lines(theorem),
            _ => vec![verdict.reason()],
        };
        let mut keys = vec![standing(verdict.standing()), ("lines", texts(lines))];
        keys.push(("verdict", verdict.json(name)));
        keys.extend(units.map(|units| ("units", units.to_string())));
        self.say("file", keys);
    }

    fn progress(self, done: usize, total: usize) {
        self.say("progress", vec![("done", done.to_string()), ("total", total.to_string())]);
    }

    /// The work on the present file, in hundredths of the standard limit.
    fn work(self, units: u64) {
        self.say("work", vec![("percent", (units / (limits::WORK / 100)).to_string())]);
    }

    fn summary(self, tally: &Tally, lines: Vec<String>) {
        self.say("summary", vec![("status", tally.status().to_string()), ("lines", texts(lines))]);
    }

    fn say(self, kind: &str, keys: Vec<Entry>) {
        self.0(&json::object(&[vec![("kind", quote(kind))], keys].concat()));
    }
}

fn standing(standing: Standing) -> Entry {
    (
        "standing",
        json::object(&[
            ("name", quote(&format!("{standing:?}"))),
            ("words", quote(standing.words())),
        ]),
    )
}

fn texts(lines: impl IntoIterator<Item = String>) -> String {
    list(lines.into_iter().map(|line| quote(&line)))
}
