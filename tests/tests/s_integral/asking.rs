//! Questions on the S-integral points of a curve, and edits of their certificates.

use ecint::{Answered, Curve, Element, Field, Options, Point, Question, RankPolicy, Unanswered};
use ecint_check::proof::records::{self, Named, Proof as File};
use ecint_check::s_integral::proof::{Proof, Reduction};
use ecint_check::solutions::proof::Goal;
use ecint_check::theorem::{Formula, Operation, Ring, System};
use ecint_check::{Judged, Proved, file};
use std::time::Duration;

pub fn field(disc: i64) -> Field {
    Field::with_disc(disc).unwrap()
}

pub fn curve(disc: i64, a: [i64; 5]) -> Curve {
    Curve::new(a.map(|a| field(disc).element(a, 0)))
}

/// The curve's own equation in O[1/primes].
pub fn question(curve: &Curve, primes: &[u32]) -> Question {
    let (one, [a1, a2, a3, a4, a6]) = (&curve.field.element(1, 0), &curve.a);
    let side = |terms: &[(&Element, &[u32])]| {
        let term = |&(coefficient, letters): &(&Element, &[u32])| {
            let times =
                |it: Formula, &letter| it.join(Operation::Multiply, Formula::letter(letter));
            letters.iter().fold(Formula::number(coefficient.clone()), times)
        };
        terms.iter().map(term).reduce(|sum, it| sum.join(Operation::Add, it)).unwrap()
    };
    let left = side(&[(one, &[1, 1]), (a1, &[0, 1]), (a3, &[1])]);
    let right = side(&[(one, &[0, 0, 0]), (a2, &[0, 0]), (a4, &[0]), (a6, &[])]);
    let ring = Ring::new(curve.field, 1, primes.to_vec()).unwrap();
    System::new(ring, vec!["x".into(), "y".into()], vec![[left, right]], vec![]).unwrap().into()
}

pub fn options() -> Options<'static> {
    let mut options = Options::default();
    options.deadline = ecint::Deadline::after(Duration::from_secs(600));
    options
}

pub fn answer(curve: &Curve, primes: &[u32]) -> Answered {
    ecint::answer(&question(curve, primes), &options()).unwrap()
}

/// The same with the rank assumed, which spares the descent.
pub fn assuming(curve: &Curve, primes: &[u32], rank: usize) -> Result<Answered, Unanswered> {
    let (mut question, mut options) = (question(curve, primes), options());
    (question.rank, options.rank) = (Some(rank), RankPolicy::Assume);
    ecint::answer(&question, &options)
}

pub fn points(answered: &Answered) -> Vec<Point> {
    let point = |pair: &Vec<Element>| Point::Affine(pair[0].clone(), pair[1].clone());
    answered.statement().solutions.iter().map(point).collect()
}

/// The different x, in increasing order.
pub fn abscissae(answered: &Answered) -> Vec<String> {
    let mut all: Vec<_> =
        answered.statement().solutions.iter().map(|it| it[0].to_string()).collect();
    all.dedup();
    all
}

/// A certificate, with its goal and the record of the rule laid open.
#[derive(Clone)]
pub struct Draft {
    file: File,
    pub goal: Goal,
    pub proof: Proof,
}

impl Draft {
    pub fn of(answered: &Answered) -> Draft {
        let file = file::proof(&answered.bytes).unwrap();
        let step = file.steps.iter().find(|step| step.rule == "s-integral").unwrap();
        let (goal, proof) = (records::decode(&file.goal.data), records::decode(&step.data));
        Draft { goal: goal.unwrap(), proof: proof.unwrap(), file }
    }

    pub fn reduction(&mut self) -> &mut Reduction {
        self.proof.reduction.as_mut().unwrap()
    }

    pub fn bytes(mut self) -> Vec<u8> {
        self.file.goal = Named::new(Goal::NAME, &self.goal).unwrap();
        for step in &mut self.file.steps {
            match &*step.rule {
                "s-integral" => step.data = records::encode(&self.proof).unwrap(),
                "solutions" => step.data = records::encode(&self.goal.system).unwrap(),
                _ => {}
            }
        }
        file::seal(file::STEPS_VERSION, &self.file).unwrap()
    }

    pub fn check(self) -> Judged<Proved> {
        ecint_check::derive(&self.bytes())
    }

    /// After the edit, the checker rejects under this condition, with these words.
    #[track_caller]
    pub fn rejects(&self, condition: &str, words: &str, edit: impl FnOnce(&mut Draft)) {
        let mut draft = self.clone();
        edit(&mut draft);
        let refusal = draft.check().expect_err("the forgery is accepted");
        assert_eq!(refusal.rule.to_string(), condition, "{refusal}");
        assert!(refusal.detail.contains(words), "{refusal}");
    }
}

pub fn matrix<const N: usize>(rows: [[i64; N]; N]) -> Vec<Vec<String>> {
    rows.iter().map(|row| row.iter().map(i64::to_string).collect()).collect()
}
