//! S-integral points: the logarithm at a prime, the lists, and what the checker refuses.

mod account;
mod asking;
mod forgeries;
mod limits;
mod lists;
mod logarithm;
mod properties;
mod top;
