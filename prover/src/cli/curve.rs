//! The options that name a curve, which several commands share.

use super::files;
use super::verify::verify;
use crate::input::{self, Given, Hints, QuestionReading, Reading};
use crate::output::plain;
use crate::question::Error;
use ecint_check::family::FILE;
use ecint_check::file::MAGIC;
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct CurveArguments {
    /// An equation, a-invariants, a script or a label; or a file that holds one, or a certificate; or -
    #[arg(allow_hyphen_values = true)]
    curve: String,
    /// The field or ring: -7, "Q(i)", "Z[sqrt(-3)]", an LMFDB label, or a polynomial in a [default: Q]
    #[arg(long, value_name = "K", allow_hyphen_values = true)]
    field: Option<String>,
    /// Independent points of infinite order, such as "(3, 5), (1, i)"; or a file that holds them
    #[arg(long, value_name = "POINTS", allow_hyphen_values = true)]
    pub gens: Option<String>,
    /// A bound on the rank, to assume where the descent does not prove it
    #[arg(long, value_name = "R")]
    rank: Option<usize>,
}

/// Where labels are looked up.
#[derive(clap::Args)]
pub struct Tables {
    /// A folder of ecdata or ecnf-data, in which to look up labels [default: $ECINT_TABLES]
    #[arg(long, value_name = "DIR")]
    tables: Option<PathBuf>,
}

/// The options that say which solutions are wanted.
#[derive(clap::Args)]
pub struct Scope {
    /// Allow these primes in denominators; over K, all primes above them
    #[arg(long, value_name = "P,P,...")]
    primes: Option<String>,
    /// Keep the solutions that meet these conditions, such as "m >= 3, n odd"
    #[arg(long = "where", value_name = "CONDITIONS", allow_hyphen_values = true)]
    conditions: Option<String>,
    #[command(flatten)]
    tables: Tables,
}

/// The folder that the environment names.
pub fn tables_by_default() -> Option<PathBuf> {
    std::env::var_os("ECINT_TABLES").filter(|folder| !folder.is_empty()).map(PathBuf::from)
}

impl Tables {
    pub fn given(&self, hints: Hints) -> Given {
        let mut given = Given::from(hints);
        given.tables = self.tables.clone().or_else(tables_by_default);
        given
    }
}

impl Scope {
    pub fn given(&self, hints: Hints) -> Given {
        let mut given = self.tables.given(hints);
        given.primes.clone_from(&self.primes);
        given.conditions.clone_from(&self.conditions);
        given
    }
}

impl CurveArguments {
    /// A Weierstrass model over the maximal order, for the commands that take nothing else.
    pub fn read(&self) -> Result<Reading, Error> {
        let hints = self.hints()?;
        self.text(1)?.read(|text| input::read_curve(text, &hints))
    }

    /// The files that are read, among them `-` for standard input.
    pub fn files(&self) -> Vec<&Path> {
        self.curve_file().into_iter().chain(self.gens_file()).collect()
    }

    pub fn hints(&self) -> Result<Hints, Error> {
        files::pipe_once(&self.files())?;
        let generators = match self.gens_file() {
            Some(path) => Some(Text::of_file(path)?.content),
            None => self.gens.clone(),
        };
        Ok(Hints { field: self.field.clone(), generators, rank: self.rank })
    }

    /// A certificate is verified within this many times the standard work.
    pub fn text(&self, work: u32) -> Result<Text, Error> {
        let Some(path) = self.curve_file() else { return Ok(Text::inline(&self.curve)) };
        if path.ends_with(FILE) || path.join(FILE).exists() {
            let advice = "it is a whole family; `ecint family` with --claim audits its table";
            return Err(files::failure("use", path, advice));
        }
        let bytes = files::read(path)?;
        if !bytes.starts_with(MAGIC) {
            return Text::of_bytes(&bytes, path);
        }
        let content = verify(&bytes, work).map_err(files::within(path))?.question();
        Ok(Text { content, file: Some(path.into()), certificate: Some(bytes) })
    }

    fn curve_file(&self) -> Option<&Path> {
        let path = Path::new(&self.curve);
        // Only a label is a single word without a comma, a bracket or an equals sign.
        let is_word = !self.curve.contains(|c: char| "=,[{(^".contains(c) || c.is_whitespace());
        let is_name = is_word && !self.curve.is_empty() && !input::is_reference(&self.curve);
        (path.exists() || is_name).then_some(path)
    }

    fn gens_file(&self) -> Option<&Path> {
        let gens = self.gens.as_deref()?;
        let path = Path::new(gens);
        (path.exists() || files::is_piped(path) || has_extension(gens)).then_some(path)
    }
}

/// Whether an argument ends as the name of a file does.
pub fn has_extension(argument: &str) -> bool {
    argument.rsplit_once('.').is_some_and(|(_, extension)| {
        extension.starts_with(char::is_alphabetic) && extension.chars().all(char::is_alphanumeric)
    })
}

/// A text from the command line or from a file.
pub struct Text {
    pub content: String,
    file: Option<PathBuf>,
    /// The file itself, if it is a certificate. The text is then its question.
    pub certificate: Option<Vec<u8>>,
}

impl Text {
    pub fn inline(content: &str) -> Text {
        Text { content: content.to_string(), file: None, certificate: None }
    }

    pub fn of_file(path: &Path) -> Result<Text, Error> {
        Text::of_bytes(&files::read(path)?, path)
    }

    fn of_bytes(bytes: &[u8], path: &Path) -> Result<Text, Error> {
        let content = input::decode(bytes).map_err(files::within(path))?;
        Ok(Text { content, file: Some(path.to_path_buf()), certificate: None })
    }

    /// Applies a reader, and names the file in its error.
    pub fn read<T>(&self, read: impl FnOnce(&str) -> Result<T, Error>) -> Result<T, Error> {
        read(&self.content).map_err(|error| match &self.file {
            Some(path) => files::within(path)(error),
            None => error,
        })
    }

    pub fn question(&self, given: &Given) -> Result<QuestionReading, Error> {
        self.read(|text| input::read_question(text, given))
    }
}

/// The paragraphs that open a text on a curve: the user's label, and what the user's symbol means.
pub fn heading(Reading { problem, notation }: &Reading) -> Vec<String> {
    let label = problem.label.iter().map(|label| format!("Curve {}\n", plain(label)));
    label.chain(notation.remark().map(|remark| remark + "\n")).collect()
}
