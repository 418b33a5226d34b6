//! The plot of the real zeros of any polynomial in two unknowns, with some solutions on them.

use super::axes::{ACROSS, LINEAR_REACH, Scale, UP, grid, legend};
use super::markup::{SIZE, circle, plot};

/// The cells along each side. One is about two pixels wide.
const CELLS: usize = 160;
/// Halvings of the side of a cell, which place a crossing to a hundredth of a pixel.
const HALVINGS: u32 = 8;
/// The search for the curve's bends tries every three terms, so it takes no more than these.
const MOST_TERMS: usize = 64;
/// The share of the picture that stays free around the curve and its points.
const MARGIN: f64 = 0.06;

/// A coefficient, and the exponents of the two unknowns.
pub struct Term {
    pub coefficient: f64,
    pub exponents: [u32; 2],
}

/// A solution, and its exact value in words.
pub struct Dot {
    pub place: [f64; 2],
    pub title: String,
}

type Segment = [[f64; 2]; 2];

fn value(terms: &[Term], [x, y]: [f64; 2]) -> f64 {
    let term = |Term { coefficient, exponents: [i, j] }: &Term| {
        coefficient * x.powi(*i as i32) * y.powi(*j as i32)
    };
    terms.iter().map(term).sum()
}

/// How far out the curve still bends, along each axis. Beyond the last place at which three terms
/// are the largest together, one or two terms rule, and the curve follows a power law.
fn bends(terms: &[Term]) -> [f64; 2] {
    let plane = |term: &Term| {
        let [i, j] = term.exponents.map(f64::from);
        [term.coefficient.abs().ln(), i, j]
    };
    let planes: Vec<_> = terms.iter().map(plane).collect();
    let height = |[c, i, j]: &[f64; 3], [x, y]: [f64; 2]| c + i * x + j * y;
    let mut furthest = [0f64; 2];
    for (index, first) in planes.iter().enumerate() {
        let others = &planes[index + 1..];
        for (index, second) in others.iter().enumerate() {
            for third in &others[index + 1..] {
                let [[c, a, b], [f, d, e]] =
                    [second, third].map(|other| [0, 1, 2].map(|k| other[k] - first[k]));
                let determinant = a * e - b * d;
                let corner = [(b * f - c * e) / determinant, (c * d - a * f) / determinant];
                let top = height(first, corner) + 1e-6;
                if determinant != 0.0 && planes.iter().all(|plane| height(plane, corner) <= top) {
                    furthest = [0, 1].map(|axis| furthest[axis].max(corner[axis]));
                }
            }
        }
    }
    furthest.map(f64::exp)
}

/// The curve in short straight pieces, by the signs at the corners of each cell. Nothing, if a
/// value overflows.
fn trace(terms: &[Term], scales: &[Scale; 2]) -> Option<Vec<Segment>> {
    let point = |cell: [f64; 2]| {
        [0, 1].map(|axis| scales[axis].between(scales[axis].values, cell[axis] / CELLS as f64))
    };
    let is_positive = |cell| value(terms, point(cell)) > 0.0;
    let mut signs = [[false; CELLS + 1]; CELLS + 1];
    for (i, column) in signs.iter_mut().enumerate() {
        for (j, sign) in column.iter_mut().enumerate() {
            let value = value(terms, point([i as f64, j as f64]));
            *sign = value.is_finite().then_some(value > 0.0)?;
        }
    }
    let crossing = |[from, to]: [[usize; 2]; 2]| {
        let sign = signs[from[0]][from[1]];
        (sign != signs[to[0]][to[1]]).then(|| {
            let [mut from, mut to] = [from, to].map(|corner| corner.map(|n| n as f64));
            for _ in 0..HALVINGS {
                let middle = [0, 1].map(|axis| (from[axis] + to[axis]) / 2.0);
                *if is_positive(middle) == sign { &mut from } else { &mut to } = middle;
            }
            point(from)
        })
    };
    let mut segments = Vec::new();
    for (i, j) in (0..CELLS).flat_map(|i| (0..CELLS).map(move |j| (i, j))) {
        let corners = [[i, j], [i + 1, j], [i + 1, j + 1], [i, j + 1]];
        let sides = (0..4).map(|side| [corners[side], corners[(side + 1) % 4]]);
        let mut crossings: Vec<_> = sides.filter_map(crossing).collect();
        // Two branches in one cell cut off the two corners whose sign is not the centre's.
        if crossings.len() == 4 && is_positive([i as f64 + 0.5, j as f64 + 0.5]) != signs[i][j] {
            crossings.rotate_left(1);
        }
        segments.extend(crossings.chunks_exact(2).map(|ends| [ends[0], ends[1]]));
    }
    Some(segments)
}

/// Scales that hold every bend and every dot.
fn wide_scales(terms: &[Term], dots: &[Dot]) -> [Scale; 2] {
    let bends = bends(terms);
    let extents = [0, 1].map(|axis| {
        let mut sizes: Vec<_> = dots.iter().map(|dot| dot.place[axis].abs()).collect();
        sizes.sort_by(f64::total_cmp);
        let typical = sizes.get(sizes.len() / 2).map_or(bends[axis], |&size| size.min(bends[axis]));
        let reach = sizes.last().map_or(0.0, |size| 1.3 * size).max(2.5 * bends[axis]);
        (typical.max(1.0), reach)
    });
    let is_linear = extents.iter().all(|(typical, reach)| *reach <= LINEAR_REACH * typical);
    [(extents[0], ACROSS), (extents[1], UP)].map(|((typical, reach), places)| Scale {
        bend: (!is_linear).then_some(typical),
        values: [-reach, reach],
        places,
    })
}

/// Nothing, if floats cannot draw the curve or it has no real point.
pub fn figure(terms: &[Term], [across, up]: [&str; 2], dots: &[Dot]) -> Option<String> {
    if terms.len() > MOST_TERMS {
        return None;
    }
    let mut scales = wide_scales(terms, dots);
    let sketch = trace(terms, &scales).filter(|segments| !segments.is_empty())?;
    for (axis, scale) in scales.iter_mut().enumerate() {
        let points = sketch.iter().flatten().chain(dots.iter().map(|dot| &dot.place));
        let values = points.map(|point| point[axis]);
        let used = [values.clone().fold(f64::MAX, f64::min), values.fold(f64::MIN, f64::max)];
        let used = [used[0].min(used[1] - 1.0), used[1]];
        scale.values = [-MARGIN, 1.0 + MARGIN].map(|share| scale.between(used, share));
    }
    let place = |point: [f64; 2]| [0, 1].map(|axis| scales[axis].place(point[axis]));
    let piece = |segment: Segment| {
        let [[x1, y1], [x2, y2]] = segment.map(place);
        format!("M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}")
    };
    let path: String = trace(terms, &scales)?.into_iter().map(piece).collect();
    let mut shapes = grid(&scales[0], &scales[1]);
    shapes += &format!("<path class=\"curve\" d=\"{path}\"/>\n");
    shapes.extend(dots.iter().map(|dot| circle("point", place(dot.place), 3.5, &dot.title)));
    let caption = legend(across, up, scales[0].bend.is_none());
    Some(plot("The real curve with the solutions", SIZE, &shapes, &caption))
}
