//! Moves: each leads to a curve of the same rank.

use super::limits;
use super::proof::Move;
use super::{Cubic, read};
use crate::{Checked, Judged};

pub fn follow(mut cubic: Cubic, moves: &[Move]) -> Judged<Cubic> {
    let (field, most) = (cubic.field(), limits::DESCENT_MOVES);
    ensure!(moves.len() <= most, Limits, "a descent has more than {most} moves in a row");
    fits(&cubic)?;
    for (i, step) in moves.iter().enumerate() {
        cubic = match step {
            Move::Change { scale, shift } => {
                let next =
                    cubic.changed(&read::number(field, scale)?, &read::number(field, shift)?);
                require!(next, Moves, "move {i} scales by zero")
            }
            Move::Isogeny { root } => {
                let next = cubic.isogenous(&read::number(field, root)?);
                require!(next, Moves, "move {i} names no point of order 2")
            }
        };
        fits(&cubic)?;
    }
    Ok(cubic)
}

fn fits(cubic: &Cubic) -> Checked<()> {
    cubic.0.iter().try_for_each(|coefficient| read::fits(coefficient.bits()))
}

/// Two curves over Q whose ranks add up to the rank over K.
pub fn split(cubic: &Cubic) -> Judged<[Cubic; 2]> {
    ensure!(cubic.field().degree() == 2, Moves, "a curve over Q has no split");
    Ok(require!(cubic.split(), Moves, "the cubic to be split is not rational"))
}
