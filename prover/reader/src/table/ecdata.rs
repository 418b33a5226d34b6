//! Lines of Cremona's tables over Q, such as `37 a 1 [0,0,1,-1,0] 1 1`.

use super::object::{Member, Object};
use crate::text::fault::{Parsed, fault};
use crate::text::reference::Label;
use crate::text::token::{Kind, Run, Token};

/// The parts of a line.
pub struct Line<'a> {
    label: Token,
    model: &'a Token,
    /// What follows the coefficients.
    columns: &'a [Token],
}

impl<'a> Line<'a> {
    /// `None` unless the run starts with a label, spaced or not, and five coefficients.
    pub fn find(run: Run<'a>) -> Option<Line<'a>> {
        let index = run.tokens.iter().take(4).position(|token| token.inside("[").is_some())?;
        let (label, [model, columns @ ..]) = run.tokens.split_at(index) else { return None };
        let label: String = label.iter().map(Token::to_string).collect();
        let is_label =
            label.ends_with(|c: char| c.is_ascii_digit()) && Label::parse(&label).is_some();
        let is_model = Run::of(model).list("").is_ok_and(|list| list.len() == 5);
        (is_label && is_model).then(|| Line {
            label: Token::quoting(&label, run.at),
            model,
            columns,
        })
    }

    /// Applies `read` to the line as an object.
    pub fn read<T>(&self, read: impl FnOnce(&Object) -> Parsed<T>) -> Parsed<T> {
        if let Some(ending) = self.columns.iter().find(|token| token.is("\n")) {
            return fault(ending.at + 1, "a second line; `batch` reads several curves");
        }
        let is_datum = |token: &&Token| {
            token.name().is_none_or(|name| name.starts_with(['e', 'X'])) && !token.is("=≡")
        };
        if let Some(other) = self.columns.iter().find(|token| !is_datum(token)) {
            return fault(other.at, "expected the columns of a line of Cremona's tables");
        }
        let member = |key: &str, value| Member::new(Some(key.to_string()), key, value);
        let mut members = vec![
            member("cremona_label", Run::of(&self.label)),
            member("ainvs", Run::of(self.model)),
        ];
        let generators;
        match self.columns {
            // `allgens` has the rank, the torsion's structure, the generators and those of the torsion.
            [rank, torsion, points @ ..]
                if torsion.inside("[").is_some() && count(rank).is_some() =>
            {
                let Some(points) = count(rank).and_then(|rank| points.get(..rank)) else {
                    return fault(rank.at, "the line has fewer generators than this rank");
                };
                let comma = |point: &Token| Token { at: point.at, kind: Kind::Sign(',') };
                let list = points.iter().flat_map(|point| [point.clone(), comma(point)]).collect();
                generators = Token { at: torsion.at, kind: Kind::Group('[', list) };
                members
                    .extend([member("rank", Run::of(rank)), member("gens", Run::of(&generators))]);
            }
            // `allcurves` and `allbsd` have the rank and the torsion's order, but `2adic` an index and a level.
            [rank, torsion, rest @ ..]
                if count(rank).and(count(torsion)).is_some()
                    && rest.iter().all(|token| token.inside("[").is_none()) =>
            {
                members.push(member("rank", Run::of(rank)));
            }
            [] => {}
            _ => members.push(Member::new(
                None,
                &Run::new(self.columns, 0).to_string(),
                Run::new(&[], 0),
            )),
        }
        read(&Object::new(self.label.at, members))
    }
}

fn count(token: &Token) -> Option<usize> {
    let Kind::Integer(digits) = &token.kind else { return None };
    digits.parse().ok()
}
