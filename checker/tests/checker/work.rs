//! The meter. Work decides whether a large certificate is accepted, so it is pinned down.

use crate::kept::{fails, load, names, path};
use ecint_check::Condition::Limits;
use ecint_check::{limits, verify_within, work};

#[test]
fn the_work_on_each_kept_certificate_is_as_recorded() {
    let work = |name: &String| format!("{name} {}\n", verify_within(&load(name), limits::WORK).1);
    let table: String = names("certificates").iter().map(work).collect();
    let recorded = std::fs::read_to_string(path("work.txt")).unwrap();
    assert!(table == recorded, "if the change is meant, work.txt should read:\n{table}");
}

#[test]
fn running_out_at_any_stage_is_reported_as_a_limit() {
    for name in ["class-number-3", "lifts-3", "large-prime"] {
        let cert = load(name);
        let (outcome, work) = verify_within(&cert, limits::WORK);
        assert!(outcome.is_ok() && verify_within(&cert, work + 1).0.is_ok(), "{name}");
        for share in 0..24 {
            fails(verify_within(&cert, work * share / 25).0, Limits, "too much work");
        }
    }
}

#[test]
fn the_meter_adds_up_and_is_off_outside_a_job() {
    let job = || {
        work::record(5);
        [work::spend(3, 4), work::spend(1, 3), work::spend(1, 2)].map(|paid| paid.is_ok())
    };
    assert_eq!(work::metered(20, job), ([true, false, true], 19));
    assert!((0..3).all(|_| work::spend(1, limits::WORK - 1).is_ok()));
    fails(work::spend(u64::MAX, 2), Limits, "too much work");
    fails(work::spend(1, limits::WORK), Limits, "one step");
}

#[test]
fn an_inner_job_stays_within_the_outer_budget_and_is_charged_to_it() {
    let outer = || {
        fails(work::metered(2_000_000, || work::spend(1_000_000, 1)).0, Limits, "too much work");
        assert_eq!(work::metered(50, || work::spend(1, 30).is_ok()), (true, 30));
        fails(work::spend(1, 70), Limits, "too much work");
        work::spend(1, 69).is_ok()
    };
    assert_eq!(work::metered(100, outer), (true, 99));
}

#[test]
fn a_job_that_unwinds_leaves_the_meter_off() {
    let job = || work::metered(10, || std::panic::resume_unwind(Box::new("a fault")));
    assert!(std::panic::catch_unwind(job).is_err_and(|fault| fault.is::<&str>()));
    assert!(work::spend(1, 1000).is_ok());
}

#[test]
fn a_watcher_can_stop_a_check_and_is_then_gone() {
    let check = || verify_within(&load("lifts-3"), limits::WORK).0;
    fails(work::watched(|_| false, check), Limits, "stopped");
    assert!(work::watched(|_| true, check).is_ok() && check().is_ok());
}
