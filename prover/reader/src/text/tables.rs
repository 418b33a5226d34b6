//! Labels, looked up in tables on this machine: Cremona's ecdata and ecnf-data, and PARI's elldata.

use super::fault::excerpt;
use super::reference::Label;
use flate2::read::GzDecoder;
use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// Where packages of PARI keep its data.
const PARI_FOLDERS: [&str; 3] =
    ["/usr/share/pari", "/usr/local/share/pari", "/opt/homebrew/share/pari"];
/// A folder may hold both repositories, and each has its files in folders.
const DEPTH: usize = 3;
/// The conductors of one file of elldata, and of one of ecdata.
const PARI_RANGE: u64 = 1000;
const ECDATA_RANGE: u64 = 10_000;
/// No file of elldata has a tenth of this.
const PARI_BYTES: u64 = 1 << 26;

const GET_ECDATA: &str =
    "download github.com/JohnCremona/ecdata and name its folder with --tables or ECINT_TABLES";
const GET_ECNF: &str =
    "download github.com/JohnCremona/ecnf-data and name its folder with --tables or ECINT_TABLES";
const GET_PARI: &str = "install PARI's elldata (in Debian, pari-elldata)";

/// The tables of a folder, and PARI's.
pub struct Tables {
    folder: Option<PathBuf>,
    /// Its files by name, listed when the first label is looked up.
    files: OnceLock<io::Result<BTreeMap<String, PathBuf>>>,
}

/// A curve as a table has it.
pub struct Found {
    pub label: String,
    /// A line in the form of ecdata's `allgens` or `allcurves`, or of ecnf-data's `curves`.
    pub line: String,
    /// The line of ecnf-data's `mwdata`.
    pub group: Option<String>,
    file: PathBuf,
}

impl Found {
    pub fn note(&self) -> String {
        format!("The curve {} is taken from {}.", self.label, self.file.display())
    }

    /// The message for a line that cannot be read.
    pub fn damaged(&self, reason: &str) -> String {
        format!("the line of {} in {} cannot be used: {reason}", self.label, self.file.display())
    }
}

impl Tables {
    pub fn new(folder: Option<&Path>) -> Tables {
        Tables { folder: folder.map(Path::to_path_buf), files: OnceLock::new() }
    }

    /// The curve with this label or address, or the reason why it is not found.
    pub fn look_up(&self, text: &str) -> Result<Found, String> {
        let Some(label) = Label::parse(text) else {
            return Err(format!(
                "`{}` is not the label of one curve, as 37a1, 37.a1 and 2.0.4.1-2312.2-a1 are",
                excerpt(text)
            ));
        };
        let (found, advice) = match &label {
            Label::Cremona(conductor, class, number) => {
                let found = match self.in_ecdata(*conductor, class, number)? {
                    None => self.in_elldata(*conductor, class, number)?,
                    found => found,
                };
                (found, format!("{GET_PARI}, or {GET_ECDATA}"))
            }
            Label::Lmfdb(conductor, class, number) => {
                (self.by_lmfdb_label(*conductor, class, number)?, GET_ECDATA.to_string())
            }
            Label::OverField(columns) => (self.in_ecnf(columns)?, GET_ECNF.to_string()),
        };
        let label = label.to_string();
        match found {
            Some(found) => Ok(Found { label, ..found }),
            None => Err(format!(
                "no table here has the curve {label}, and nothing is fetched; paste its equation, or {advice}"
            )),
        }
    }

    fn file(&self, name: &str) -> Result<Option<&Path>, String> {
        let Some(folder) = &self.folder else { return Ok(None) };
        let files = self.files.get_or_init(|| {
            let mut files = BTreeMap::new();
            list(folder, DEPTH, &mut files).map(|()| files)
        });
        let files = files.as_ref().map_err(|error| unreadable(folder, error))?;
        Ok(files.get(name).or_else(|| files.get(&format!("{name}.gz"))).map(PathBuf::as_path))
    }

    /// The first line of a file that has these columns, after skipping some.
    fn line(&self, name: &str, skipped: usize, columns: &[&str]) -> Result<Option<Found>, String> {
        let Some(file) = self.file(name)? else { return Ok(None) };
        for line in BufReader::new(open(file)?).lines() {
            let line = line.map_err(|error| unreadable(file, &error))?;
            if line.split_whitespace().skip(skipped).take(columns.len()).eq(columns.iter().copied())
            {
                return Ok(Some(Found {
                    label: String::new(),
                    line,
                    group: None,
                    file: file.to_path_buf(),
                }));
            }
        }
        Ok(None)
    }

    fn in_ecdata(
        &self,
        conductor: u64,
        class: &str,
        number: &str,
    ) -> Result<Option<Found>, String> {
        for kind in ["allgens", "allcurves", "curves"] {
            let name = ecdata_name(kind, conductor);
            if let Some(found) = self.line(&name, 0, &[&conductor.to_string(), class, number])? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// A line of `alllabels` has Cremona's three columns, and then the LMFDB's.
    fn by_lmfdb_label(
        &self,
        conductor: u64,
        class: &str,
        number: &str,
    ) -> Result<Option<Found>, String> {
        let name = ecdata_name("alllabels", conductor);
        let Some(labels) = self.line(&name, 3, &[&conductor.to_string(), class, number])? else {
            return Ok(None);
        };
        let columns: Vec<_> = labels.line.split_whitespace().collect();
        match self.in_ecdata(conductor, columns[1], columns[2])? {
            None => self.in_elldata(conductor, columns[1], columns[2]),
            found => Ok(found),
        }
    }

    fn in_ecnf(&self, columns: &[String; 4]) -> Result<Option<Found>, String> {
        let columns = columns.each_ref().map(String::as_str);
        let Some(curve) = self.line(&format!("curves.{}", columns[0]), 0, &columns)? else {
            return Ok(None);
        };
        let group = self.line(&format!("mwdata.{}", columns[0]), 0, &columns)?;
        Ok(Some(Found { group: group.map(|group| group.line), ..curve }))
    }

    /// An entry of elldata is `["37a1",[0,0,1,-1,0],[[0,0]]]`.
    fn in_elldata(
        &self,
        conductor: u64,
        class: &str,
        number: &str,
    ) -> Result<Option<Found>, String> {
        let name = format!("ell{}", conductor / PARI_RANGE);
        let Some(file) = self.file(&name)?.map(Path::to_path_buf).or_else(|| installed(&name))
        else {
            return Ok(None);
        };
        let mut text = String::new();
        open(&file)?
            .take(PARI_BYTES)
            .read_to_string(&mut text)
            .map_err(|error| unreadable(&file, &error))?;
        let Some((_, entry)) = text.split_once(&format!("[\"{conductor}{class}{number}\",")) else {
            return Ok(None);
        };
        let Some((model, points)) = leading_list(entry).and_then(|model| {
            Some((model, leading_list(entry[model.len()..].strip_prefix(',')?)?))
        }) else {
            return Err(format!("{} is damaged", file.display()));
        };
        let points = points[1..points.len() - 1].replace("],[", "] [");
        let rank = points.split_whitespace().count();
        let line = format!("{conductor} {class} {number} {model} {rank} [] {points}");
        Ok(Some(Found { label: String::new(), line, group: None, file }))
    }
}

/// `allgens.00000-09999`.
fn ecdata_name(kind: &str, conductor: u64) -> String {
    let first = conductor - conductor % ECDATA_RANGE;
    format!("{kind}.{first:05}-{:05}", first.saturating_add(ECDATA_RANGE - 1))
}

/// The file of elldata that a package of PARI has installed.
fn installed(name: &str) -> Option<PathBuf> {
    let variable = |name| std::env::var_os(name).map(PathBuf::from);
    // As in GP, the variable replaces the usual folder.
    let folders: Vec<_> = match variable("GP_DATA_DIR") {
        Some(folder) => vec![folder],
        None => {
            let conda = variable("CONDA_PREFIX").map(|prefix| prefix.join("share/pari"));
            conda.into_iter().chain(PARI_FOLDERS.map(PathBuf::from)).collect()
        }
    };
    let names = [name.to_string(), format!("{name}.gz")];
    let files = folders
        .iter()
        .flat_map(|folder| names.iter().map(move |name| folder.join("elldata").join(name)));
    files.into_iter().find(|file| file.is_file())
}

/// Adds the files of a folder and of its folders. Of two with one name, the first is kept.
fn list(folder: &Path, depth: usize, files: &mut BTreeMap<String, PathBuf>) -> io::Result<()> {
    let mut paths: Vec<_> =
        folder.read_dir()?.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>()?;
    paths.sort();
    for path in paths {
        let Some(name) =
            path.file_name().and_then(|name| name.to_str()).filter(|name| !name.starts_with('.'))
        else {
            continue;
        };
        if path.is_file() {
            files.entry(name.to_string()).or_insert(path.clone());
        } else if path.is_dir() && depth > 1 {
            list(&path, depth - 1, files)?;
        }
    }
    Ok(())
}

fn open(path: &Path) -> Result<Box<dyn Read>, String> {
    let file = File::open(path).map_err(|error| unreadable(path, &error))?;
    let is_compressed = path.extension().is_some_and(|extension| extension == "gz");
    Ok(if is_compressed { Box::new(GzDecoder::new(file)) } else { Box::new(file) })
}

fn unreadable(path: &Path, error: &io::Error) -> String {
    format!("cannot read the tables at {}: {error}", path.display())
}

/// The list in square brackets with which a text starts.
fn leading_list(text: &str) -> Option<&str> {
    let mut depth = 0;
    let last = text.strip_prefix('[')?.find(|character| {
        depth += i64::from(character == '[') - i64::from(character == ']');
        depth < 0
    })?;
    Some(&text[..last + 2])
}
