//! Resuming, shards, and the files of a folder.

use crate::{Desk, MORDELL, repository};
use ecint_check::file::sha256;
use serde_json::json;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

/// So short a time proves nothing, so whatever a run with it has was recalled.
const HURRY: &str = "--timeout 0.000001";
/// Its rank is 0, but the pairing does not show that.
const GUESSED: &str = "--for k=-1221";

fn digests(folder: &Path) -> BTreeMap<String, String> {
    let digest = |file: fs::DirEntry| {
        (file.file_name().into_string().unwrap(), sha256(&fs::read(file.path()).unwrap()))
    };
    fs::read_dir(folder).unwrap().map(|file| digest(file.unwrap())).collect()
}

#[test]
fn the_model_is_what_its_command_writes() {
    let (desk, model) = (Desk::new(), repository().join("certs/mordell"));
    desk.family(MORDELL, "--for k=-10..10 --out=new --jobs 2").exits(0);
    assert_eq!(desk.read("new/command.txt"), "ecint family 'y^2 = x^3 + k' --for k=-10..10\n");
    let mut files = digests(&desk.path("new"));
    assert_eq!(files, digests(&model), "run that command with --out certs/mordell, emptied");

    files.remove("SHA256SUMS");
    let sums = desk.read("new/SHA256SUMS");
    let listed = sums.lines().map(|line| (line[66..].to_string(), line[..64].to_string()));
    assert_eq!(BTreeMap::from_iter(listed), files);
}

#[test]
fn the_readme_quotes_the_checker() {
    let desk = Desk::with_model();
    let (readme, run) = (desk.read("mordell/README.md"), desk.check("mordell").exits(0));
    let (_, ending) = run.output.split_once("  Summary").unwrap();
    assert!(crate::squeezed(&readme).contains(&crate::squeezed(ending)), "{readme}{ending}");
}

#[test]
fn a_run_resumes_from_verified_certificates_alone() {
    let desk = Desk::with_model();
    let whole = digests(&desk.path("mordell"));
    fs::remove_file(desk.path("mordell/k=1.cert")).unwrap();
    desk.write("mordell/k=2.cert", &fs::read(desk.path("mordell/k=2.cert")).unwrap()[..100]);
    desk.copy("mordell/k=7.cert", "mordell/k=3.cert");

    let hurried = desk.family(MORDELL, &format!("--for k=-10..10 --out mordell {HURRY}")).exits(3);
    hurried.says("17 proved").says("k=3 is NOT proved").says("it is now named k=3.cert.old1");
    desk.check("mordell").exits(0).says("3 OPEN, with no theorem: k=1; k=2; k=3");

    desk.family(MORDELL, "--for k=-10..10 --out mordell").exits(0);
    let mut files = digests(&desk.path("mordell"));
    assert_eq!(files.remove("k=3.cert.old1").as_ref(), whole.get("k=7.cert"));
    files.remove("k=2.cert.old1").unwrap();
    assert_eq!(files, whole);
}

#[test]
fn shards_and_one_whole_run_make_the_same_folder() {
    let desk = Desk::new();
    let shard =
        |which| desk.family(MORDELL, &format!("--for k=3..7 --out shards --json --shard {which}"));
    let first = shard("1/2").exits(0).says("the same command without --shard");
    assert_eq!(first.column("parameters"), json!([{ "k": "3" }, { "k": "5" }, { "k": "7" }]));
    assert_eq!(shard("0/2").exits(0).column("certificate"), json!(["k=4.cert", "k=6.cert"]));
    desk.ecint(&["show", "shards"]).exits(2).says("it has no family.cert");

    desk.family(MORDELL, &format!("--for k=3..7 --out shards {HURRY}")).exits(0);
    desk.family(MORDELL, "--for k=3..7 --out whole").exits(0);
    assert_eq!(desk.read("shards/table.tex"), desk.read("whole/table.tex"));
    desk.check("shards").exits(0).says("5 verified with no assumption");
}

#[test]
fn a_shard_that_adds_a_member_takes_the_old_table_away() {
    let desk = Desk::with_model();
    desk.family(MORDELL, "--for k=-10..11 --out mordell --shard 22/22").exits(0);
    for name in ["family.cert", "table.tex", "SHA256SUMS", "README.md"] {
        assert!(!desk.path("mordell").join(name).exists(), "{name}");
    }
    desk.family(MORDELL, &format!("--for k=-10..11 --out mordell {HURRY}")).exits(0);
    desk.check("mordell").exits(0).says("for k = -10..11");
}

#[test]
fn a_folder_that_is_another_s_is_refused_and_left_as_it_is() {
    let desk = Desk::with_model();
    let before = digests(&desk.path("mordell"));
    let narrower = desk.family(MORDELL, "--for k=-9..9 --out mordell");
    narrower.exits(2).says("k=-10.cert and 1 more are certificates of no member");
    let other = desk.family("y^2 = x^3 - k", "--for k=-10..10 --out mordell");
    other.exits(2).says("it holds a family with another equation");
    assert_eq!(digests(&desk.path("mordell")), before);

    desk.write("README.md", "My paper");
    desk.family(MORDELL, "--for k=1 --out .").exits(2).says("its README.md would be replaced");
    assert_eq!(desk.read("README.md"), "My paper");
}

#[test]
fn a_guess_gives_way_to_a_proof_and_never_a_proof_to_a_guess() {
    let desk = Desk::new();
    let guessed = |options: &str| {
        desk.family(MORDELL, &format!("--for k=3 --out out --json{options}"))
            .exits(0)
            .column("guessed")
    };
    assert_eq!(guessed(" --assume-rank"), json!([true]));
    assert_eq!(guessed(&format!(" {HURRY}")), json!([true]));
    assert_eq!(guessed(""), json!([false]));
    assert_eq!(guessed(" --assume-rank"), json!([false]));
}

#[test]
fn a_theorem_that_is_not_allowed_is_set_aside_and_its_member_is_open() {
    let desk = Desk::new();
    desk.family(MORDELL, &format!("{GUESSED} --out out")).exits(0).says("rank <= 0 (guess) | none");
    let kept = fs::read(desk.path("out/k=-1221.cert")).unwrap();
    let strict = desk.family(MORDELL, &format!("{GUESSED} --out out --allow nothing")).exits(3);
    strict.says("--allow does not list `guess`").says("-1221 | open: not proved");
    assert_eq!(fs::read(desk.path("out/k=-1221.cert.old1")).unwrap(), kept);
    desk.check("out").exits(0).says("1 OPEN");
}
