//! The commands as people use them: with input from other systems, with edited files, and with
//! questions that have no proof. None may answer another question than the one that was asked.

mod faults;
mod files;
mod forms;
mod hypotheses;
mod resuming;
mod shell;
mod systems;
