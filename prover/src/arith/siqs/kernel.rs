//! The kernel of a matrix over F₂, by Gaussian elimination on rows of bits.

use crate::question::Deadline;

/// 64 vectors of the kernel, as one word for each column; they span it if it is no larger. A column
/// is given as a sum of unit vectors, by their rows. The last rows should be the sparsest.
pub(super) fn kernel(columns: &[&[u32]], height: usize, deadline: Deadline) -> Option<Vec<u64>> {
    let mut rows = vec![vec![0u64; columns.len().div_ceil(64)]; height];
    for (j, column) in columns.iter().enumerate() {
        column.iter().for_each(|&i| rows[i as usize][j / 64] ^= 1 << (j % 64));
    }
    let has = |row: &[u64], j: usize| row[j / 64] >> (j % 64) & 1 == 1;

    // Taking the sparse rows first delays the filling of the matrix.
    let mut echelon = Vec::new();
    while let Some(row) = rows.pop() {
        if deadline.passed() {
            return None;
        }
        let Some(word) = row.iter().position(|&word| word != 0) else { continue };
        let pivot = 64 * word + row[word].trailing_zeros() as usize;
        for other in rows.iter_mut().filter(|other| has(other, pivot)) {
            other[word..].iter_mut().zip(&row[word..]).for_each(|(x, y)| *x ^= y);
        }
        echelon.push((pivot, row));
    }

    // The free columns take the bits in turn, and each row then fixes its pivot.
    let mut vectors = vec![1; columns.len()];
    echelon.iter().for_each(|&(pivot, _)| vectors[pivot] = 0);
    let free = vectors.iter_mut().filter(|word| **word != 0);
    free.enumerate().for_each(|(i, word)| *word <<= i % 64);
    for (pivot, row) in echelon.iter().rev() {
        let terms = (*pivot..columns.len()).map(|j| if has(row, j) { vectors[j] } else { 0 });
        vectors[*pivot] = terms.fold(0, |sum, term| sum ^ term);
    }
    Some(vectors)
}
