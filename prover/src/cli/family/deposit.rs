//! The folder of a family: a certificate for each member, and what describes them all.
//!
//! The files that describe the members are removed before any member's file changes, and are
//! written last. So a folder never has a table or a `family.cert` that its certificates belie.

use crate::cli::files::{self, failure};
use crate::family::{index, parameters};
use crate::output::family::{COMMAND, README, Report, SUMS, TableFormat};
use crate::output::plain;
use crate::question::Error;
use ecint_check::command::disk::{self, Directory};
use ecint_check::family::proof::{Entry, Goal};
use ecint_check::family::{FILE, Template};
use ecint_check::file::sha256;
use ecint_check::report::Folder;
use std::fs::{self, File, TryLockError};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

pub struct Deposit {
    path: PathBuf,
    /// The outcome of removing the descriptions.
    retracted: OnceLock<Result<(), Error>>,
    /// Shards share the folder, and a whole run has it alone.
    _lock: Option<File>,
}

/// The files that describe the members, in the order in which they are removed.
fn descriptions() -> impl Iterator<Item = &'static str> {
    [SUMS, FILE, README].into_iter().chain(TableFormat::ALL.map(TableFormat::file_name))
}

impl Deposit {
    /// Refuses, before any work, a folder in which this family would destroy or contradict a file.
    pub fn open(
        path: &Path,
        template: &Template,
        command: &str,
        is_whole: bool,
        claim: Option<&Path>,
    ) -> Result<Deposit, Error> {
        fs::create_dir_all(path).map_err(|error| failure("use", path, error))?;
        let lock = File::open(path).ok();
        let locked =
            lock.as_ref().map(|it| if is_whole { it.try_lock() } else { it.try_lock_shared() });
        if let Some(Err(TryLockError::WouldBlock)) = locked {
            return Err(failure("use", path, "another run is writing to it"));
        }
        let deposit = Deposit { path: path.into(), retracted: OnceLock::new(), _lock: lock };
        let obstacle = deposit.obstacle(template).or_else(|| deposit.edited(claim?));
        if let Some(obstacle) = obstacle {
            return Err(failure("use", path, obstacle));
        }
        match path.join(COMMAND).exists() {
            true => files::reserve(&path.join(COMMAND), &[])?,
            false => files::write(&path.join(COMMAND), format!("{command}\n").as_bytes())?,
        }
        Ok(deposit)
    }

    fn obstacle(&self, template: &Template) -> Option<String> {
        let goal = template.record();
        let stated = self.certificate(FILE).and_then(|bytes| index::stated_goal(&bytes));
        let is_own = stated.is_some()
            || self.certificate(COMMAND).is_some_and(|text| text.starts_with(b"ecint family "));
        let mut names = descriptions().chain([COMMAND]);
        if let Some(name) = names.find(|name| !is_own && self.path.join(name).exists()) {
            return Some(format!("its {name} would be replaced; choose another folder for --out"));
        } else if stated.is_some_and(|stated| !is_same_question(&stated, goal)) {
            return Some(format!(
                "it holds a family with another equation, ring or conditions, as its {COMMAND} \
                 shows; choose another folder for --out"
            ));
        }
        let directory = match Directory::open(&self.path) {
            Ok(directory) => directory,
            Err(why) => return Some(why),
        };
        let is_stray = |name: &&String| *name != FILE && !is_member(name, template);
        let mut strays = directory.names().iter().filter(is_stray);
        let first = plain(strays.next()?);
        let strays = match strays.count() {
            0 => format!("{first} is the certificate"),
            more => format!("{first} and {more} more are certificates"),
        };
        Some(format!(
            "{strays} of no member of this family, so the folder would not verify; widen the \
             ranges, move those files away, or choose another folder for --out"
        ))
    }

    /// The complaint if the claim is a table of this folder that someone has changed.
    fn edited(&self, claim: &Path) -> Option<String> {
        let name = descriptions().find(|name| files::is_same_file(claim, &self.path.join(name)))?;
        let sums =
            String::from_utf8(self.certificate(SUMS).unwrap_or_default()).unwrap_or_default();
        let digest = sha256(&files::read(claim).unwrap_or_default());
        (!sums.contains(&digest))
            .then(|| format!("the claim is its {name}, which this run would replace; copy it"))
    }

    /// The bytes of the regular file of this name. Anyone may have changed it.
    pub fn certificate(&self, name: &str) -> Option<Vec<u8>> {
        let path = self.path.join(name);
        path.is_file().then(|| disk::read(&path).ok()).flatten()
    }

    pub fn keep(&self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        self.retract()?;
        files::write(&self.path.join(name), bytes)
    }

    /// Gives a file a name that the checker passes over, and that no other file has.
    pub fn set_aside(&self, name: &str) -> Result<String, Error> {
        self.retract()?;
        let names = (1..).map(|number| format!("{name}.old{number}"));
        let mut free = names.filter(|aside| !self.path.join(aside).exists());
        let (aside, path) = (free.next().expect("the names never end"), self.path.join(name));
        fs::rename(&path, self.path.join(&aside)).map_err(|why| failure("rename", &path, why))?;
        Ok(aside)
    }

    fn retract(&self) -> Result<(), Error> {
        let remove = |name| match fs::remove_file(self.path.join(name)) {
            Err(why) if why.kind() != ErrorKind::NotFound => {
                Err(failure("remove", &self.path.join(name), why))
            }
            _ => Ok(()),
        };
        self.retracted.get_or_init(|| descriptions().try_for_each(remove)).clone()
    }

    /// Writes the descriptions. `index` is `family.cert`.
    pub fn complete(&self, report: &Report, index: &[u8], command: &str) -> Result<(), Error> {
        self.retract()?;
        let mut sums = String::new();
        let mut write = |name: &str, bytes: &[u8]| {
            sums += &format!("{}  {name}\n", sha256(bytes));
            files::write(&self.path.join(name), bytes)
        };
        write(COMMAND, format!("{command}\n").as_bytes())?;
        write(FILE, index)?;
        write(README, report.readme(command).as_bytes())?;
        for format in TableFormat::ALL {
            write(format.file_name(), report.write(format).as_bytes())?;
        }
        let family = &report.table().family;
        for (member, entry) in family.entries().iter().enumerate() {
            if let Entry::Proved(digest) = entry {
                sums.extend(digest.iter().map(|byte| format!("{byte:02x}")));
                sums += &format!("  {}\n", family.template().file_name(member));
            }
        }
        files::write(&self.path.join(SUMS), sums.as_bytes())
    }
}

/// Whether two families differ at most in the values of their parameters.
fn is_same_question(first: &Goal, second: &Goal) -> bool {
    let names = |goal: &Goal| Vec::from_iter(goal.parameters.iter().map(|it| it.name.clone()));
    first.system == second.system
        && first.radical == second.radical
        && names(first) == names(second)
}

fn is_member(file: &str, template: &Template) -> bool {
    let value = |word: &str| word.split_once('=')?.1.parse().ok();
    let values: Option<Vec<i64>> = file.trim_end_matches(".cert").split(',').map(value).collect();
    let member =
        values.and_then(|values| parameters::member(&template.record().parameters, &values));
    member.is_some_and(|member| template.file_name(member) == file)
}
