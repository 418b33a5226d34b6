//! Writes the archive in `certs/`.

use ecint_tests::archive;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for (name, bytes) in archive::build()? {
        let path = archive::folder().join(&name);
        let temporary = path.with_extension("new");
        std::fs::write(&temporary, bytes)?;
        std::fs::rename(temporary, path)?;
        println!("{name}");
    }
    Ok(())
}
