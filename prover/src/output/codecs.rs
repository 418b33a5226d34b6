//! The body of a file of format 3 as JSON, with each record decoded by the checker's table.

use ecint_check::proof::records::{self, Named, Proof, Record, Step};
use ecint_check::proof::rule::{Held, Premises};
use ecint_check::proof::table::{self, Home, Table};
use ecint_check::{Judged, file};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::collections::BTreeMap;

/// It opens with what is assumed.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Decoded {
    version: u32,
    assumes: Vec<DecodedNamed>,
    goal: DecodedNamed,
    steps: Vec<DecodedStep>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct DecodedNamed {
    name: String,
    data: Value,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct DecodedStep {
    rule: String,
    premises: Vec<u32>,
    data: Value,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Rule,
    Statement,
    Assumption,
}

/// Between the bytes and the JSON of one type of record.
#[derive(Clone, Copy)]
struct Codec {
    decode: fn(&[u8]) -> Result<Value, String>,
    encode: fn(Value) -> Result<Vec<u8>, String>,
}

struct Codecs(BTreeMap<(Kind, String), Codec>);

impl Decoded {
    pub fn of(proof: Proof) -> Result<Decoded, String> {
        let codecs = Codecs::new();
        let named = |kind, Named { name, data }| {
            Ok(DecodedNamed { data: (codecs.find(kind, &name)?.decode)(&data)?, name })
        };
        let step = |Step { rule, premises, data }| {
            let data = (codecs.find(Kind::Rule, &rule)?.decode)(&data)?;
            Ok(DecodedStep { rule, premises, data })
        };
        let assumes = proof.assumes.into_iter().map(|it| named(Kind::Assumption, it));
        Ok(Decoded {
            version: file::STEPS_VERSION,
            assumes: assumes.collect::<Result<_, String>>()?,
            goal: named(Kind::Statement, proof.goal)?,
            steps: proof.steps.into_iter().map(step).collect::<Result<_, String>>()?,
        })
    }

    pub fn encode(self) -> Result<Proof, String> {
        let codecs = Codecs::new();
        let named = |kind, DecodedNamed { name, data }| {
            let data = (codecs.find(kind, &name)?.encode)(data);
            Ok(Named { data: data.map_err(|why| format!("in {name}: {why}"))?, name })
        };
        let step = |(i, DecodedStep { rule, premises, data })| {
            let data = (codecs.find(Kind::Rule, &rule)?.encode)(data);
            Ok(Step { data: data.map_err(|why| format!("in step {i}: {why}"))?, rule, premises })
        };
        let assumes = self.assumes.into_iter().map(|it| named(Kind::Assumption, it));
        Ok(Proof {
            goal: named(Kind::Statement, self.goal)?,
            assumes: assumes.collect::<Result<_, String>>()?,
            steps: self.steps.into_iter().enumerate().map(step).collect::<Result<_, String>>()?,
        })
    }
}

impl Codecs {
    fn new() -> Codecs {
        let mut codecs = Codecs(BTreeMap::new());
        table::fill(&mut codecs);
        codecs
    }

    fn add<Data: Record>(&mut self, kind: Kind, name: &str) {
        let decode = |bytes: &[u8]| {
            let record: Data = records::decode(bytes).map_err(|why| why.to_string())?;
            serde_json::to_value(record).map_err(|why| why.to_string())
        };
        let encode = |value| {
            let record: Data = serde_json::from_value(value).map_err(|why| why.to_string())?;
            records::encode(&record).map_err(|why| why.to_string())
        };
        self.0.insert((kind, name.to_string()), Codec { decode, encode });
    }

    fn find(&self, kind: Kind, name: &str) -> Result<Codec, String> {
        let codec = self.0.get(&(kind, name.to_string())).copied();
        codec.ok_or_else(|| format!("the name {name:?} is unknown"))
    }
}

impl Table for Codecs {
    fn rule<Data: Record, F: Into<Held>>(
        &mut self,
        name: &'static str,
        _: Home,
        _: fn(&mut Premises, Data) -> Judged<F>,
    ) {
        self.add::<Data>(Kind::Rule, name);
    }

    fn statement<Data: Record>(&mut self, name: &'static str) {
        self.add::<Data>(Kind::Statement, name);
    }

    fn assumption<Data: Record>(&mut self, name: &'static str) {
        self.add::<Data>(Kind::Assumption, name);
    }
}
