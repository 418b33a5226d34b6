//! The rules of the lower bound on the rank.

use crate::{assert_fails, samples};
use ecint_check::curve::proof::{Independence, Subgroup};
use ecint_check::proof::records::{Named, Proof, decode, encode};
use ecint_check::theorem::RankRecord;

/// The proof of rank 2, with its first generator listed this many times, and no witness.
fn repeated(times: u32) -> Proof {
    let mut proof = samples().remove("version-3-pairing-rank").unwrap();
    for step in &mut proof.steps {
        if step.rule == "subgroup" {
            let mut subgroup: Subgroup = decode(&step.data).unwrap();
            subgroup.rank = times;
            subgroup.group.generators = vec![subgroup.group.generators[0].clone(); times as usize];
            step.data = encode(&subgroup).unwrap();
        } else if step.rule == "independence" {
            step.data = encode(&None::<Independence>).unwrap();
        }
    }
    let goal = RankRecord { lower: times, ..decode(&proof.goal.data).unwrap() };
    Proof { goal: Named::new(RankRecord::NAME, &goal).unwrap(), ..proof }
}

#[test]
fn generators_do_not_count_without_a_witness() {
    assert_fails(&repeated(64), "Join", "need a witness", "the most generators");
    assert_fails(&repeated(65), "Limits", "the rank 65", "one too many");
}
