//! Reading, writing and printing, with errors that name the file.

use super::threads::guarded;
use crate::output::{plain, report};
use crate::question::Error;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::Instant;
use tempfile::NamedTempFile;

/// No command reads a whole file that is larger than this.
const LARGEST_FILE: u64 = 256 << 20;

/// The error for a file that cannot be used.
pub fn failure(verb: &str, path: &Path, error: impl std::fmt::Display) -> Error {
    Error::Invalid(format!("cannot {verb} {}: {error}", plain(&path.display().to_string())))
}

/// Whether a path stands for standard input.
pub fn is_piped(path: &Path) -> bool {
    path == Path::new("-")
}

/// Fails if two inputs are to come from standard input.
pub fn pipe_once(inputs: &[&Path]) -> Result<(), Error> {
    match inputs.iter().filter(|path| is_piped(path)).count() {
        0 | 1 => Ok(()),
        _ => Err(Error::Invalid("two inputs cannot both come from standard input".to_string())),
    }
}

/// The bytes of a file, or of standard input for `-`.
pub fn read(path: &Path) -> Result<Vec<u8>, Error> {
    let open = || -> io::Result<Box<dyn Read>> {
        Ok(if is_piped(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
    };
    let mut bytes = Vec::new();
    let size = open().and_then(|file| file.take(LARGEST_FILE + 1).read_to_end(&mut bytes));
    if size.map_err(|error| failure("read", path, error))? as u64 > LARGEST_FILE {
        return Err(failure("read", path, format!("it is longer than {LARGEST_FILE} bytes")));
    }
    Ok(bytes)
}

/// Names the file in an error about its contents.
pub fn within(path: &Path) -> impl Fn(Error) -> Error {
    move |error| {
        let placed = format!("{}: {error}", plain(&path.display().to_string()));
        match error {
            Error::Invalid(_) => Error::Invalid(placed),
            Error::OutOfScope(_) => Error::OutOfScope(placed),
            Error::Failed(_) => Error::Failed(placed),
        }
    }
}

/// Replaces a file all at once, so that it is never seen half written. It keeps its permissions.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let replace = || {
        let earlier = fs::metadata(path).ok();
        // A device or a pipe is written to.
        if earlier.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            return fs::write(path, bytes);
        }
        let target = resolved(path)?;
        let mut file = temporary_beside(&target)?;
        if let Some(earlier) = earlier {
            file.as_file().set_permissions(earlier.permissions())?;
        }
        file.write_all(bytes)?;
        file.as_file().sync_all()?;
        file.persist(&target).map(drop).map_err(|failure| failure.error)
    };
    replace().map_err(|error| failure("write", path, error))
}

/// Fails now, before any long work, if [`write`] would fail later or would destroy an input.
pub fn reserve(path: &Path, inputs: &[&Path]) -> Result<(), Error> {
    if inputs.iter().any(|input| is_same_file(input, path)) {
        return Err(failure("write", path, "it is also an input; choose another name"));
    }
    let ends_as_folder = path.to_string_lossy().ends_with(std::path::is_separator);
    let trial = match fs::metadata(path) {
        Ok(metadata) if metadata.is_dir() => Err(io::Error::other("it is a folder")),
        Ok(metadata) if !metadata.is_file() => Ok(()),
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error),
        _ if ends_as_folder => Err(io::Error::other("it is the name of a folder")),
        _ => resolved(path).and_then(|target| temporary_beside(&target)).map(drop),
    };
    trial.map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => failure("write", path, "its folder does not exist"),
        _ => failure("write", path, error),
    })
}

/// The file that a path names, with links followed.
fn resolved(path: &Path) -> io::Result<PathBuf> {
    fs::canonicalize(path).or_else(|_| std::path::absolute(path))
}

fn temporary_beside(target: &Path) -> io::Result<NamedTempFile> {
    let folder = target.parent().unwrap_or(Path::new("."));
    let create = |temporary: &Path| File::create_new(temporary);
    tempfile::Builder::new().prefix(".ecint").make_in(folder, create)
}

/// Whether an input, which may be `-`, is this regular file under any name.
pub fn is_same_file(input: &Path, file: &Path) -> bool {
    let input = if is_piped(input) { Path::new("/dev/stdin") } else { input };
    identity(input).is_some_and(|input| identity(file) == Some(input))
}

/// Whether standard output goes to this input.
pub fn is_printed_to(input: &Path) -> bool {
    is_same_file(input, Path::new("/dev/stdout"))
}

#[cfg(unix)]
fn identity(path: &Path) -> Option<(u64, u64)> {
    use std::os::unix::fs::MetadataExt;
    let metadata = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
    Some((metadata.dev(), metadata.ino()))
}

#[cfg(not(unix))]
fn identity(path: &Path) -> Option<PathBuf> {
    fs::canonicalize(path).ok().filter(|path| path.is_file())
}

/// Writes a result, and tells whether anyone is still reading.
pub fn print(text: &str) -> Result<bool, Error> {
    let mut output = io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(failure("write", Path::new("the output"), error)),
    }
}

/// Runs a job. If JSON is wanted and the job fails, its refusal gets a line too.
pub fn with_refusal<T>(json: bool, job: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    let start = Instant::now();
    guarded(job).inspect_err(|error| {
        if json {
            _ = print(&format!(
                "{}\n",
                report::refusal(error, None, start.elapsed().as_secs_f64())
            ));
        }
    })
}

/// Writes a message. If that fails there is nowhere left to say so.
pub fn remark(text: &str) {
    _ = writeln!(io::stderr(), "{text}");
}
