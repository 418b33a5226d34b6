//! Reading, writing and printing, with errors that name the file.

use ecint::show::plain;
use ecint::{Error, report};
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;
use std::time::Instant;

/// No command reads a whole file that is larger than this.
const LARGEST_FILE: u64 = 256 << 20;

/// The error for a file that cannot be used.
pub fn failure(verb: &str, path: &Path, error: impl std::fmt::Display) -> Error {
    Error::Invalid(format!("cannot {verb} {}: {error}", plain(&path.display().to_string())))
}

/// The bytes of a file, or of standard input for `-`.
pub fn read(path: &Path) -> Result<Vec<u8>, Error> {
    let open = || -> io::Result<Box<dyn Read>> {
        Ok(if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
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
    move |error| Error::Invalid(format!("{}: {error}", plain(&path.display().to_string())))
}

/// Replaces a file all at once, so that it is never seen half written.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let replace = || {
        // A device or a pipe is written to, and a link is followed.
        if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
            return fs::write(path, bytes);
        }
        let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = target.parent().unwrap_or(Path::new("."));
        let create = |temporary: &Path| File::create_new(temporary);
        let mut file = tempfile::Builder::new().prefix(".ecint").make_in(folder, create)?;
        file.write_all(bytes)?;
        file.as_file().sync_all()?;
        file.persist(&target).map(drop).map_err(|failure| failure.error)
    };
    replace().map_err(|error| failure("write", path, error))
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
    job().inspect_err(|error| {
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
