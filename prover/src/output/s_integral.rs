//! The account of a proof of S-integral points.

use super::account::Section;
use super::case::Case;
use super::words::{count, prime_ideal};
use ecint_check::arith::Field;
use ecint_check::s_integral::proof::{Proof, Reduction};
use ecint_check::s_integral::{Caps, Place};

/// The sections on the rule `s-integral`, if the case has it.
pub(super) fn account(case: &Case) -> Vec<Section> {
    let Some((Proof { reduction, .. }, leg)) =
        case.steps.record("s-integral").zip(case.leg.as_ref())
    else {
        return Vec::new();
    };
    let Some(reduction) = reduction else {
        let prose = "Every point is a torsion point, so the list holds those whose denominators are \
                     allowed. No logarithm is needed.";
        return vec![Section { title: "Rank 0", prose: prose.into(), columns: &[], rows: vec![] }];
    };
    let field = case.system.ring().field();
    let places = Place::all(case.system.ring()).expect("the checker has found the places");
    let name = |Place { prime, p, .. }: &Place| match field == Field::RATIONAL {
        true => p.to_string(),
        false => {
            let root = prime.root.as_ref().map(ToString::to_string);
            leg.subject().write(prime_ideal(&p.to_string(), root.as_deref()))
        }
    };
    let rounds = rounds(&reduction, &places);
    let last = &rounds[rounds.len() - 1].1;
    vec![
        top_section(&reduction, field),
        place_section(&reduction, places.iter().map(name), last),
        cut_section(&rounds),
    ]
}

/// The number of cuts in each pass through the places, with the caps after it.
fn rounds<'a>(reduction: &Reduction, places: &'a [Place]) -> Vec<(usize, Caps<'a>)> {
    let (opening, later) = reduction.cuts.split_at(places.len() + 1);
    let mut caps = Caps { places, caps: opening.iter().map(|cut| cut.cap).collect() };
    let mut rounds = vec![(opening.len(), caps.clone())];
    for round in later.chunk_by(|first, second| first.place < second.place) {
        round.iter().for_each(|cut| caps.caps[cut.place as usize] = cut.cap);
        rounds.push((round.len(), caps.clone()));
    }
    rounds
}

fn top_section(reduction: &Reduction, field: Field) -> Section {
    let (authors, margin) = match field == Field::RATIONAL {
        true => ("Hajdu and Herendi", ""),
        false => ("Bérczes, Evertse and Győry", " This is the square of its bound, as a margin."),
    };
    let prose = format!(
        "By a theorem of {authors}, no point whose denominators are allowed has a height above \
         $2^{}$.{margin} That theorem is used without proof.",
        reduction.top
    );
    Section { title: "The first bound", prose, columns: &[], rows: vec![] }
}

fn place_section(
    reduction: &Reduction,
    names: impl Iterator<Item = String>,
    last: &Caps,
) -> Section {
    let prose = "A point of large height is very near the origin at infinity or at an allowed prime. \
                 At each such prime, a multiplier brings the generators near the origin, and the \
                 checker computes their $p$-adic elliptic logarithms from so many digits. A point is \
                 at level $n$ there if $p^(2*n)$ divides the denominator of its abscissa.";
    let levels = reduction.cuts[1..].iter().zip(&last.caps[1..]);
    let rows = names.zip(&reduction.locals).zip(levels).map(|((name, local), (first, last))| {
        let numbers = [local.digits, first.cap, *last].map(|n| n.to_string());
        [name, local.multiplier.clone()].into_iter().chain(numbers).collect()
    });
    let columns = &["prime", "multiplier", "digits", "level of the first cut", "of the last"];
    Section {
        title: "Logarithms at the primes",
        prose: prose.into(),
        columns,
        rows: rows.collect(),
    }
}

fn cut_section(rounds: &[(usize, Caps)]) -> Section {
    let prose = format!(
        "The points that come nearer to the origin than a given cap at one place are short vectors \
         of a lattice. For each of {}, the certificate gives a reduced basis, and the checker \
         enumerates those vectors. The caps at all places then bound the height of the other \
         points, which shortens the next cut. At the end the checker enumerates all points up to \
         the last height, and keeps those whose denominators are allowed.",
        count(rounds.iter().map(|(cuts, _)| cuts).sum(), "cut")
    );
    let row = |(round, (cuts, caps)): (usize, &(usize, Caps))| {
        let numbers = [round as u64, *cuts as u64, caps.caps[0].into(), caps.height()];
        numbers.map(|n| n.to_string()).to_vec()
    };
    let columns = &["round", "cuts", "cap on the height at infinity", "bound on the height"];
    Section { title: "Cuts", prose, columns, rows: (1..).zip(rounds).map(row).collect() }
}
