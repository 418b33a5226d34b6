//! Prints the page's messages for a folder, from the native checker. The page's test compares them.

use ecint_check::command::disk::Directory;
use ecint_check::report::Terms;

fn main() -> Result<(), String> {
    let path = std::env::args_os().nth(1).ok_or("expected a folder")?;
    let terms = Terms { work: 1, allowed: None };
    ecint_web::check(&Directory::open(path.as_ref())?, terms, |message| println!("{message}"));
    Ok(())
}
