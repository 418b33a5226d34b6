//! The kept certificates, the facts that their first conditions give, and the verdicts to expect.

use ecint_check::basis::Heights;
use ecint_check::basis::{Gram, Lattice, Logarithms};
use ecint_check::certificate::{self, Coordinates};
use ecint_check::curve::{BadPrimes, Group, Primality, ShortGroup, Statement, TSets};
use ecint_check::document::{Document, ListProof};
use ecint_check::document::{Geometry, LogarithmsProof as Proof};
use ecint_check::{Conclusion, Hypothesis, Judged, Refusal, check, file};
use std::path::PathBuf;

pub fn path(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests", name].iter().collect()
}

/// The names of the certificates in a directory of `tests/`, in order.
pub fn names(directory: &str) -> Vec<String> {
    let files = std::fs::read_dir(path(directory)).unwrap().map(|entry| entry.unwrap().path());
    let mut names: Vec<String> =
        files.map(|file| file.file_stem().unwrap().to_string_lossy().into()).collect();
    names.sort();
    names
}

pub fn read(directory: &str, name: &str) -> Document {
    file::read(&std::fs::read(path(&format!("{directory}/{name}.cert"))).unwrap()).unwrap().1
}

pub const VALID: &str = "logarithms/valid";

pub fn whole(name: &str) -> Document {
    read(VALID, name)
}

/// A kept list with its rank assumed, which spares the descent.
pub fn load(name: &str) -> Document {
    let mut document = whole(name);
    (document.statement.hypothesis, document.rank) = (Hypothesis::Rank, None);
    document
}

pub fn forged(name: &str) -> Document {
    read("logarithms/forged", name)
}

pub fn proof(document: &mut Document) -> &mut Proof {
    match document.lists.last_mut() {
        Some(ListProof::Logarithms(proof)) => proof,
        _ => panic!("there is no proof by logarithms"),
    }
}

pub fn geometry(document: &mut Document) -> &mut Geometry {
    proof(document).geometry.as_mut().unwrap()
}

pub fn rational_point(x: impl ToString, y: impl ToString) -> Coordinates {
    [x.to_string(), y.to_string()].map(|u| [u, "0".to_string()])
}

pub fn judged(mut document: Document, edit: impl FnOnce(&mut Document)) -> Judged<Conclusion> {
    edit(&mut document);
    check(&file::write(&document).unwrap())
}

/// It is rejected under this condition, in these words.
#[track_caller]
pub fn fails<T>(verdict: Result<T, impl Into<Refusal>>, condition: &str, words: &str) {
    let Err(why) = verdict.map_err(|why| why.into().to_string()) else {
        panic!("accepted, in place of {condition}: {words}")
    };
    assert!(why.starts_with(&format!("{condition}: ")) && why.contains(words), "{why}");
}

#[track_caller]
pub fn rejects(name: &str, condition: &str, words: &str, edit: impl FnOnce(&mut Document)) {
    fails(judged(load(name), edit), condition, words);
}

#[track_caller]
pub fn accepts(name: &str, edit: impl FnOnce(&mut Document)) {
    assert_eq!(judged(load(name), edit).err(), None);
}

/// What the common conditions establish.
pub struct Common {
    pub t_sets: TSets,
    pub group: Group,
    pub short: ShortGroup,
}

impl Common {
    pub fn of(document: &Document) -> Common {
        let (claim, bad) = (&document.statement, &document.bad_primes);
        let (disc, ainvs, rank) = (claim.disc, claim.ainvs.clone(), claim.lower);
        let statement = certificate::Statement { disc, ainvs, rank, points: vec![] };
        let statement = Statement::of_any_rank(&statement).unwrap();
        let primality = Primality::check(&document.primality).unwrap();
        let primes = BadPrimes::check(statement.curve(), &primality, bad).unwrap();
        let t_sets = TSets::check(statement.curve(), &primes, bad).unwrap();
        let group = Group::check(&statement, &document.group).unwrap();
        Common { t_sets, short: ShortGroup::new(&group), group }
    }

    pub fn heights(&self) -> Heights {
        Heights::new(self.group.curve(), &self.t_sets)
    }
}

/// The part of a geometry that the rule `basis` reads.
pub fn of_basis(whole: &Geometry) -> ecint_check::basis::proof::Geometry {
    let Geometry { precision, periods, logarithms, gram, index, .. } = whole.clone();
    ecint_check::basis::proof::Geometry { precision, periods, logarithms, gram, index }
}

/// What the conditions up to Gram establish.
pub struct Placed {
    pub common: Common,
    pub listed: Geometry,
    pub logarithms: Logarithms,
    pub lattice: Lattice,
    pub gram: Gram,
}

impl Placed {
    pub fn of(name: &str) -> Placed {
        let mut document = whole(name);
        let (common, listed) = (Common::of(&document), geometry(&mut document).clone());
        let logarithms = Logarithms::check(&common.short, &of_basis(&listed)).unwrap();
        let lattice = Lattice::of(common.group.curve(), &logarithms).unwrap();
        Placed { gram: Gram::around(&listed.gram).unwrap(), common, listed, logarithms, lattice }
    }
}
