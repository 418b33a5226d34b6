//! The account of the way from an equation to its curve and back.

use super::account::Section;
use super::case::Case;
use super::theorem::sum;
use super::words::{count, join};
use crate::equations::poly::Poly;
use ecint_check::arith::{Element, Polynomial};
use ecint_check::equations::proof::{
    Equations, General, Image, Local, Map, Reduction, Squeeze, Terms,
};
use ecint_check::equations::{Growth, read};
use ecint_check::numbers;
use malachite::base::num::arithmetic::traits::CeilingLogBase2;
use std::cmp::Reverse;

/// A map with more characters than this is not quoted under the theorem.
const QUOTED: usize = 300;
/// One with more than this is not written out in the account either.
const WRITTEN: usize = 6000;
const ELSEWHERE: &str = "is too long to print; the JSON form of the certificate holds it";

/// The sentences under the theorem: the curve and the map, or the reason that needs no curve.
pub(super) fn reduction(case: &Case) -> Vec<String> {
    let sentence = match Route::of(case) {
        Some(Route::Local(record)) => local(&record),
        Some(Route::Squeeze(record)) => Letters::new(case, &record.equations).squeeze(&record),
        Some(Route::Curve(map)) => map.sentence(QUOTED, "which the account of the proof gives"),
        None => return Vec::new(),
    };
    vec![sentence]
}

pub(super) fn account(case: &Case) -> Vec<Section> {
    let plain = |title, prose| Section { title, prose, columns: &[], rows: Vec::new() };
    match Route::of(case) {
        Some(Route::Local(record)) => {
            let prose = format!("{} The checker tries every residue.", local(&record));
            vec![plain("Congruence", prose)]
        }
        Some(Route::Squeeze(record)) => {
            let letters = Letters::new(case, &record.equations);
            let back = letters.back(&record.relation.polynomial);
            let prose = format!("The checker tries each ${}$ that is left. {back}", letters.x);
            vec![plain("Squeeze", letters.squeeze(&record)), plain("The way back", prose)]
        }
        Some(Route::Curve(map)) => {
            let mut sections =
                vec![plain("The map", map.sentence(WRITTEN, &format!("which {ELSEWHERE}")))];
            if let Some(reduction) = &map.reduction {
                sections.extend([map.ends(reduction), map.shells(reduction)]);
            }
            sections.push(plain("The way back", map.back()));
            sections
        }
        None => Vec::new(),
    }
}

enum Route<'a> {
    Local(Local),
    Squeeze(Squeeze),
    Curve(ToCurve<'a>),
}

impl Route<'_> {
    fn of(case: &Case) -> Option<Route<'_>> {
        let to_curve = |equations, image, denominator, reduction| {
            let (letters, model) =
                (Letters::new(case, &equations), case.leg.as_ref()?.subject().model());
            Some(Route::Curve(ToCurve { letters, model, image, denominator, reduction }))
        };
        if let Some(Map { equations, image, .. }) = case.steps.record("map") {
            to_curve(equations, image, None, None)
        } else if let Some(General { equations, denominator, image, reduction }) =
            case.steps.record("general")
        {
            to_curve(equations, image, Some(denominator), reduction)
        } else {
            let local = case.steps.record("local").map(Route::Local);
            local.or_else(|| case.steps.record("squeeze").map(Route::Squeeze))
        }
    }
}

fn local(Local { polynomials, modulus }: &Local) -> String {
    let subject = if polynomials.len() == 1 { "the equation has" } else { "the equations have" };
    format!(
        "Once denominators and common factors are cleared, {subject} no solution modulo {modulus}."
    )
}

/// The names of the unknowns u, v and w of a proof, and of two new ones.
struct Letters<'a> {
    case: &'a Case,
    unknowns: Vec<&'a str>,
    x: &'static str,
    y: &'static str,
}

impl<'a> Letters<'a> {
    fn new(case: &'a Case, equations: &Equations) -> Letters<'a> {
        let letters = case.system.letters();
        let unknowns: Vec<_> = equations.places.iter().map(|&i| &letters[i as usize][..]).collect();
        let mut pairs = [["X", "Y"], ["U", "V"], ["S", "W"]].into_iter();
        let free = pairs.find(|pair| pair.iter().all(|name| !unknowns.contains(name)));
        let of_curve = case.leg.as_ref().map(|leg| leg.subject().model_letters());
        let [x, y] = of_curve.or(free).unwrap_or(["M", "N"]);
        Letters { case, unknowns, x, y }
    }

    fn read(&self, terms: &Terms) -> Polynomial {
        read(self.case.system.ring().field(), terms, 3).expect("the checker has read it")
    }

    /// By falling degree, with the letters of a term in alphabetical order.
    fn text(&self, polynomial: &Polynomial, names: &[&str]) -> String {
        let mut order: Vec<_> = (0..names.len()).collect();
        order.sort_by_key(|&i| names[i].to_lowercase());
        let mut terms: Vec<_> = polynomial.terms().collect();
        terms.sort_by_key(|(powers, _)| {
            Reverse((powers.iter().sum::<u32>(), Vec::from_iter(order.iter().map(|&i| powers[i]))))
        });
        let monomial = |powers: [u32; 3]| {
            let factor = |&i: &usize| match powers[i] {
                0 => None,
                1 => Some(names[i].to_string()),
                power => Some(format!("{}^{power}", names[i])),
            };
            join(order.iter().filter_map(factor), "*")
        };
        let monomials: Vec<_> = terms.iter().map(|(powers, _)| monomial(*powers)).collect();
        let terms: Vec<(&Element, &str)> =
            terms.iter().zip(&monomials).map(|(term, text)| (term.1, &text[..])).collect();
        if terms.is_empty() { "0".to_string() } else { sum(&terms, self.case.pen().generator()) }
    }

    fn in_unknowns(&self, terms: &Terms) -> String {
        self.text(&self.read(terms), &self.unknowns)
    }

    fn in_x(&self, terms: &Terms) -> String {
        self.text(&self.read(terms), &[self.x])
    }

    /// top/bottom in lowest terms and with integer coefficients, for a bottom in u.
    fn quotient(&self, top: &Terms, bottom: &Terms) -> String {
        let (top, bottom) = (Poly(self.read(top)), Poly(self.read(bottom)));
        let common = if top.is_zero() { bottom.clone() } else { top.content().gcd(&bottom) };
        let lowest = bottom.divided(&common).0.primitive();
        let top = (top * &lowest).divided(&bottom).0;
        let whole = [&top, &lowest].map(|f| f.scaled(top.denominator()));
        match whole.each_ref().map(|f| self.text(&f.0, &self.unknowns)) {
            [top, bottom] if bottom == "1" => top,
            [top, bottom] => {
                format!("{}/{}", bracketed(top, &[' ']), bracketed(bottom, &[' ', '*']))
            }
        }
    }

    fn squeeze(&self, Squeeze { functions: [a, s], square, root, bound, .. }: &Squeeze) -> String {
        let (x, y, square) = (self.x, self.y, self.in_x(square));
        let [a, s] = [a, s].map(|terms| self.in_unknowns(terms));
        let beyond = match root.is_empty() {
            true => "is negative".to_string(),
            false => format!(
                "can be the square of no integer but ${}$ and its negative",
                self.in_x(root)
            ),
        };
        format!(
            "At a solution, the integers ${x} = {a}$ and ${y} = {s}$ have ${y}^2 = {square}$. For \
             $|{x}| > {bound}$, the right side {beyond}."
        )
    }

    /// How a value of X gives the solutions.
    fn back(&self, relation: &Terms) -> String {
        let (x, u, rest) = (self.x, self.unknowns[0], join(&self.unknowns[1..], "$ and $"));
        let relation = match self.text(&self.read(relation), &[x, u]) {
            text if text.len() <= WRITTEN => format!("${text} = 0$"),
            _ => format!("an equation that {ELSEWHERE}"),
        };
        format!("Each ${x}$ gives ${u}$ as a root of {relation}. Then ${rest}$ can be solved for.")
    }
}

fn bracketed(text: String, signs: &[char]) -> String {
    if text.contains(signs) { format!("({text})") } else { text }
}

/// A step of the rule `map`, or of `general`, which has a denominator.
struct ToCurve<'a> {
    letters: Letters<'a>,
    model: String,
    image: Image,
    denominator: Option<Terms>,
    reduction: Option<Reduction>,
}

impl ToCurve<'_> {
    /// The curve, with the map if that has at most so many characters.
    fn sentence(&self, most: usize, instead: &str) -> String {
        let Letters { x, y, .. } = self.letters;
        let goal = format!("point of the elliptic curve $E$ given by ${}$", self.model);
        let (subject, goal) = match self.denominator {
            None => ("each solution", format!("an integral {goal}")),
            Some(_) => ("each solution at which it is defined", format!("a rational {goal}")),
        };
        match self.formulas().filter(|[a, b]| a.len() + b.len() <= most) {
            Some([a, b]) => format!("The map ${x} = {a}$, ${y} = {b}$ takes {subject} to {goal}."),
            None => format!("A map, {instead}, takes {subject} to {goal}."),
        }
    }

    /// `None` for a map so long that even its lowest terms are not worth finding.
    fn formulas(&self) -> Option<[String; 2]> {
        let (letters, numerators) = (&self.letters, self.image.numerators.each_ref());
        let plain = numerators.map(|terms| letters.in_unknowns(terms));
        let Some(bottom) = &self.denominator else { return Some(plain) };
        let length = plain.concat().len() + letters.in_unknowns(bottom).len();
        (length <= WRITTEN).then(|| numerators.map(|top| letters.quotient(top, bottom)))
    }

    fn ends(&self, reduction: &Reduction) -> Section {
        let (letters, leg) = (&self.letters, self.letters.case.leg.as_ref());
        let (x, u, relation) =
            (letters.x, letters.unknowns[0], Poly(letters.read(&self.image.relation.polynomial)));
        let growth = Growth::new(leg.expect("the map has a curve").curve(), &relation.0);
        let Growth { degree, offset, .. } = growth.expect("the checker has done the same");
        let read = |text: &str| numbers::rational(text).expect("the checker has read it");
        let kappas = reduction.ends.iter().map(|end| read(&end.reach) / read(&end.slope));
        let kappa = kappas.max().map_or(0, |kappa| kappa.ceiling_log_base_2());
        let floor = reduction.shells.last().map_or(0, |shell| shell.height);
        let limits = match letters.text(&relation.leading(1).primitive().0, &[x]) {
            text if text.len() <= WRITTEN => format!("${text}$"),
            _ => format!("a polynomial of degree {}", reduction.ends.len()),
        };
        let prose = format!(
            "As ${u}$ grows, ${x}$ tends to a root of {limits}. Call the points over those roots the \
             ends. For $|{u}| >= 2^{floor}$, the elliptic logarithm of the image of a solution is \
             within $2^({kappa})/|{u}|$ of that of an end. If $1 <= |{u}| <= 2^s$, the image has a \
             canonical height of at most ${degree}*s + {offset}$, to base 2."
        );
        Section { title: "Ends", prose, columns: &[], rows: Vec::new() }
    }

    fn shells(&self, Reduction { top, shells, each_u, .. }: &Reduction) -> Section {
        let u = self.letters.unknowns[0];
        let prose = format!(
            "By David's theorem, the image of a solution with $|{u}| > 2^s$ for $s = 2^{top}$ would \
             be an end itself. The range below that is cut into {}. In each shell, a reduced lattice \
             leaves only the points of the curve that lie in one ellipsoid.",
            count(shells.len(), "shell")
        );
        let (mut above, mut rows) = (format!("2^{top}"), Vec::new());
        for (i, shell) in (1..).zip(shells) {
            let range = format!("above {} and up to {above}", shell.height);
            rows.push(vec![format!("shell {i}"), range, "the points of its ellipsoid".to_string()]);
            above = shell.height.to_string();
        }
        let tried = if *each_u {
            format!("every {u}")
        } else {
            "every point that is low enough".to_string()
        };
        rows.push(vec!["the rest".to_string(), format!("up to {above}"), tried]);
        Section { title: "Shells", prose, columns: &["part", "s", "what is tried"], rows }
    }

    fn back(&self) -> String {
        let (letters, u) = (&self.letters, self.letters.unknowns[0]);
        let special = format!(
            "The checker also tries each ${u}$ at which the denominator of the map, or the leading coefficient of that equation in ${}$, is 0.",
            letters.x
        );
        let back = letters.back(&self.image.relation.polynomial);
        let points = match (&self.denominator, &self.reduction) {
            (None, _) => {
                let points =
                    letters.case.leg.as_ref().and_then(|leg| leg.points()).unwrap_or_default();
                return format!("The curve has {}. {back}", count(points.len(), "integral point"));
            }
            (Some(_), None) => "every rational point of the curve",
            (Some(_), Some(_)) => "the torsion points and the points that the shells leave",
        };
        format!("The checker goes through {points}. {back} {special}")
    }
}
