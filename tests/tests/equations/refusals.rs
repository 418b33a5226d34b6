//! What is not served is refused with its reason, and with the solutions that a search finds.

use crate::{question, written};
use ecint::{Deadline, Error, Method, Options, Unanswered, answer};
use std::time::Duration;

#[track_caller]
fn refused(text: &str, reason: &str) -> Unanswered {
    let failure = answer(&question(text), &Options::default()).unwrap_err();
    let named = matches!(&failure.error, Error::OutOfScope(given) if given.contains(reason));
    assert!(named, "{text}: {:?}", failure.error);
    failure
}

#[test]
fn genus_zero() {
    let failure = refused("x^2 - 2y^2 = 1, x > 0, y > 0, x < 100", "has genus 0");
    assert_eq!(written(&failure.solutions), "(3, 2) (17, 12) (99, 70)");
    refused("y = x^5 + 1", "has genus 0");
    refused("y^2 = x^4 + x^3", "has genus 0");
    refused("y^2 = 2x^2 + 1, z = x + y", "has genus 0");
    assert_eq!(written(&refused("x^3 + y^3 = 3x*y", "singular cubic").solutions), "(0, 0)");
}

#[test]
fn a_higher_genus() {
    let failure = refused("y^2 - y = x^5 - x, x > 3", "has genus 2;");
    assert_eq!(written(&failure.solutions), "(30, -4929) (30, 4930)");
    refused("binomial(x, 2) = binomial(y, 7)", "has genus 3;");
    refused("x^5 + 2y^5 + x*y^4 = 1", "has genus 6, or less");
    refused("binomial(x, 3) = binomial(y, 5)", "has genus 4, or less");
}

#[test]
fn a_polynomial_that_factors() {
    refused("(x - 1)(y^2 - x^3 - 2) = 0", "factors: solve each");
    refused("x^3 + y^3 + 1 = 3x*y", "factors: solve each");
    refused("y^2 = 2(x^2 + 1)^2", "factors, at least over a larger field");
    refused("y^2 = x^3 + 1, x*z = 0", "the third is free");
    refused("x^3 = 2y^3", "factors, at least over a larger field");
}

#[test]
fn a_singular_model() {
    refused("y^2 = (x - 5)^2*(x^3 + x + 1)", "genus 1, but this model of it is singular");
}

#[test]
fn a_pair_with_no_elimination() {
    let failure = refused("x^2 + y^2 + z^2 + x*z = 4, x*y + y*z + z^2 = 3", "could not be reduced");
    assert!(written(&failure.solutions).contains("(1, 1, 1)"));
    // The conic does not speak for the curve over it, whose genus is higher.
    refused("y^2 = 2x^2 + 1, z^5 = x + y", "has genus 4");
}

#[test]
fn a_shape_that_is_served_only_over_z() {
    let failure = refused("y^2 = 2x^4 + x + 1 over Z[i]", "served only over Z");
    assert!(written(&failure.solutions).contains("(1, 2)"));
    let failure = refused("8y^2 = 16x^4 + 8x - 3 over Z[1/2]", "S-integers are served only");
    assert!(written(&failure.solutions).contains("(1/2, 1/2)"));
}

#[test]
fn chabauty_does_not_serve_every_map() {
    let mut options = Options::default();
    options.method = Some(Method::Chabauty);
    let failure = answer(&question("y^2 = 2x^4 + x + 1"), &options).unwrap_err();
    assert!(matches!(failure.error, Error::OutOfScope(reason) if reason.contains("Chabauty")));
}

#[test]
fn huge_equations() {
    refused("y^2 = x^9 + 1, z^2 = x + 1", "the degree 9, and the limit is 8");
    refused("y^2 = 2x^4 + x + 10^2000", "bits, and the limit in this degree is 4096");
}

#[test]
fn a_deadline_that_has_passed() {
    let mut options = Options::default();
    options.deadline = Deadline::after(Duration::ZERO);
    for text in ["x^2 + 1 = 2y^4", "y^2 = 2x^4 + x + 1"] {
        let failure = answer(&question(text), &options).unwrap_err();
        assert!(
            matches!(failure.error, Error::Failed(reason) if reason.contains("ran out")),
            "{text}"
        );
    }
}
