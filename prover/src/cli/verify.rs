//! Verifying a certificate that the user names.

use crate::output::Accepted;
use crate::question::Error;

/// A check that runs out of work goes on up to this many times its limit, to learn what it needs.
const PROBE: u32 = 10;

/// Checks a certificate within this many times the standard work. The error tells a false one from
/// one that needs more work, and names how much.
pub fn verify(bytes: &[u8], work: u32) -> Result<Accepted, Error> {
    let most = work.max(1).saturating_mul(PROBE);
    Err(Error::Invalid(match Accepted::within(bytes, most) {
        Ok(accepted) if accepted.work() <= work => return Ok(accepted),
        Ok(accepted) => {
            format!("the proof is sound, but its check needs --work {}", accepted.work())
        }
        Err(refusal) if refusal.ran_out() => format!(
            "not finished: the check needs more than --work {most}, and no condition has failed so \
             far; --work all goes on to the end, and names the least that is enough"
        ),
        Err(refusal) => format!("rejected: {refusal}"),
    }))
}
