//! Each lattice is Zⁿ or a scaled copy in disguise, so its reduced bases are known.

use super::{Row, Vector, Wide, identity, reduce, reduce_by};
use malachite::Integer;

fn image<'a>(row: impl IntoIterator<Item = &'a Integer>) -> Vector {
    Vector::new(&row.into_iter().map(Wide::from).collect::<Vec<_>>())
}

/// The rows after so many seeded steps, each of which adds a bit or so to one of them.
fn disguised(mut rows: Vec<Vec<Integer>>, steps: usize) -> Vec<Vec<Integer>> {
    let (size, mut seed) = (rows.len(), 1u64);
    for step in 0..steps {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        let other = rows[(step + 1 + (seed >> 40) as usize % (size - 1)) % size].clone();
        rows[step % size].subtract((seed >> 61) as i64 - 4, 0, &other);
    }
    rows
}

fn is_signed_unit(row: &[Integer]) -> bool {
    row.iter().map(|x| x * x).sum::<Integer>() == 1
}

#[test]
fn one_run_undoes_a_light_disguise() {
    let mut rows = disguised(identity(8), 24);
    assert!(!rows.iter().all(|row| is_signed_unit(row)));
    let vectors = rows.iter().map(image).collect();
    let lengths = reduce(&mut rows, vectors);
    assert!(rows.iter().all(|row| is_signed_unit(row)), "{rows:?}");
    assert!(lengths.iter().all(|length| length.abs() < 1e-6), "{lengths:?}");
}

#[test]
fn fresh_floats_undo_a_disguise_of_thousands_of_bits() {
    for size in [2, 3, 6, 8] {
        let mut rows = disguised(identity(size), 3000);
        reduce_by(&mut rows, |row| image(row));
        assert!(rows.iter().all(|row| is_signed_unit(row)), "{size}");
    }
}

#[test]
fn a_short_vector_is_found_beside_ones_beyond_the_range_of_floats() {
    let mut rows = identity::<Integer>(3);
    rows[0][0] <<= 3000;
    rows[1][1] <<= 1500;
    let mut rows = disguised(rows, 600);
    reduce_by(&mut rows, |row| image(row));
    assert!(is_signed_unit(&rows[0]));
    assert_eq!(rows[1][0], 0);
}
