//! The kept certificates get the verdicts that their places and names give.

use crate::kept::{bytes, load, names, path};
use ecint_check::{file, verify};

#[test]
fn each_valid_certificate_proves_its_statement() {
    for name in names("certificates") {
        let theorem = verify(&bytes(&name)).unwrap_or_else(|why| panic!("{name}: {why}"));
        let (proved, claim) = (theorem.statement(), load(&name).statement);
        assert_eq!(proved.curve().field.disc(), claim.disc, "{name}");
        assert_eq!(proved.rank(), claim.rank as usize, "{name}");
        assert_eq!(proved.points().len(), claim.points.len(), "{name}");
        assert_eq!(file::encode(&load(&name)).unwrap(), bytes(&name), "{name}");
    }
}

#[test]
fn each_condition_has_a_certificate_that_breaks_it() {
    assert_eq!(names("rejected").len(), 16);
    for name in names("rejected") {
        let bytes = std::fs::read(path(&format!("rejected/{name}.cert"))).unwrap();
        assert_eq!(verify(&bytes).err().map(|why| format!("{:?}", why.condition)), Some(name));
    }
}
