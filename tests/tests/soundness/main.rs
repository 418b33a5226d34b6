//! Attempts to make the checker accept a false list, and tests of the lemmas that it rests on.

mod decoder;
mod forger;
mod forgeries;
mod lemmas;
mod mutations;

use ecint_check::{Certificate, file};

/// The files of the checker's valid certificates, by name.
fn kept() -> std::collections::BTreeMap<String, Vec<u8>> {
    let directory = concat!(env!("CARGO_MANIFEST_DIR"), "/../checker/tests/certificates");
    let paths = std::fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path());
    let name = |path: &std::path::Path| path.file_stem().unwrap().to_string_lossy().into();
    paths.map(|path| (name(&path), std::fs::read(path).unwrap())).collect()
}

fn load(name: &str) -> Certificate {
    file::decode(&kept()[name]).unwrap()
}

/// Γ and 𝒟, as a valid certificate gives them.
fn setting(cert: &Certificate) -> ecint::setting::Setting {
    use ecint_check::conditions::{BadPrimes, Group, Primality, Statement, TSets};
    let claim = Statement::check(&cert.statement).unwrap();
    let primality = Primality::check(&cert.primality).unwrap();
    let primes = BadPrimes::check(claim.curve(), &primality, &cert.bad_primes).unwrap();
    let t_sets = TSets::check(claim.curve(), &primes, &cert.bad_primes).unwrap();
    let group = Group::check(&claim, &cert.group).unwrap();
    ecint::setting::Setting::new(group, &t_sets, never()).unwrap()
}

fn never() -> ecint::Deadline {
    ecint::Deadline::after(std::time::Duration::from_secs(86_400))
}
