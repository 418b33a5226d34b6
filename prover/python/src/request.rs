//! A curve and the options of `ecint prove`, as Python sends them.

use ecint::cli::{Plan, tables_by_default};
use ecint::input::{Given, Hints, QuestionReading, read_question};
use ecint::{Deadline, Error, Method, Options, RankPolicy};
use ecint_check::theorem::Allowed;
use pyo3::FromPyObject;
use std::path::PathBuf;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Request {
    pub curve: String,
    field: Option<String>,
    gens: Option<String>,
    rank: Option<usize>,
    primes: Option<String>,
    conditions: Option<String>,
    tables: Option<PathBuf>,
    allow: Option<String>,
    method: Option<String>,
    unconditional: bool,
    assume_rank: bool,
    prime: Option<u32>,
    factors: Vec<String>,
    timeout: f64,
}

impl Request {
    pub fn given(&self) -> Given {
        let (field, generators) = (self.field.clone(), self.gens.clone());
        let mut given = Given::from(Hints { field, generators, rank: self.rank });
        given.primes.clone_from(&self.primes);
        given.conditions.clone_from(&self.conditions);
        given.tables = self.tables.clone().or_else(tables_by_default);
        given
    }

    /// Reads the curve and the options, and hands them to a job that ends once `stop` is set.
    pub fn run<T>(
        &self,
        stop: &'static AtomicBool,
        job: impl FnOnce(&QuestionReading, &Plan) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let factors = self.factors.iter().map(|factor| factor.parse().ok());
        let factors = factors.collect::<Option<Vec<_>>>();
        let factors = factors.ok_or_else(|| invalid("a factor is not a natural number"))?;
        let timeout = Duration::try_from_secs_f64(self.timeout).ok().filter(|t| !t.is_zero());
        let timeout = timeout.ok_or_else(|| invalid("the timeout is not a positive number"))?;

        let mut options = Options::default();
        options.method = self.method.as_deref().map(method).transpose()?;
        options.rank = match (self.unconditional, self.assume_rank) {
            (true, true) => {
                return Err(invalid("unconditional and assume_rank exclude each other"));
            }
            (true, false) => RankPolicy::Unconditional,
            (false, true) => RankPolicy::Assume,
            (false, false) => RankPolicy::Descend,
        };
        options.prime = self.prime;
        options.factors = &factors;
        options.deadline = Deadline::after(timeout).or_when(stop);
        let plan = Plan { options, allowed: allowed(self.allow.as_deref())? };
        job(&read_question(&self.curve, &self.given())?, &plan)
    }
}

pub fn allowed(list: Option<&str>) -> Result<Allowed, Error> {
    list.map_or(Ok(Allowed::ALL), str::parse).map_err(|why| invalid(&format!("allow, {why}")))
}

fn method(name: &str) -> Result<Method, Error> {
    let mut methods = [Method::Chabauty, Method::Logarithms, Method::Both].into_iter();
    let method = methods.find(|method| method.name() == name);
    method.ok_or_else(|| invalid("the method is not chabauty, logarithms or both"))
}

fn invalid(reason: &str) -> Error {
    Error::Invalid(reason.to_string())
}
