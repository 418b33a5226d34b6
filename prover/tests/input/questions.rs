//! Primes, conditions and equations of other shapes, and the claims on them.

use super::{compare, joined, outcome};
use ecint::input::{
    Asked, Given, Listed, QuestionReading, read_question, read_questions, read_solutions,
};
use ecint::{Element, Error};

/// Options are written as in `field=Q(i) | primes=2,3`.
fn given(options: &str) -> Given {
    let mut given = Given::default();
    for (name, value) in options.split(" | ").filter_map(|option| option.split_once('=')) {
        let slot = match name {
            "field" => &mut given.hints.field,
            "gens" => &mut given.hints.generators,
            "primes" => &mut given.primes,
            "where" => &mut given.conditions,
            other => panic!("no option {other}"),
        };
        *slot = Some(value.to_string());
    }
    given
}

fn read(text: &str, options: &str) -> Result<QuestionReading, Error> {
    read_question(text, &given(options))
}

/// The equations, then the conditions, then the ring if it is not Z. A task is only named.
fn described(reading: QuestionReading) -> String {
    let Asked::Question(question) = reading.asked else { return "task".to_string() };
    let (system, ring) = (&question.system, question.system.ring());
    let mut parts = [system.equation_texts(), system.constraint_texts()].concat();
    parts.extend((ring.field().disc() != 1).then(|| format!("disc {}", ring.field().disc())));
    parts.extend((ring.conductor() != 1).then(|| format!("conductor {}", ring.conductor())));
    parts.extend((!ring.primes().is_empty()).then(|| format!("primes {:?}", ring.primes())));
    parts.join("; ")
}

#[track_caller]
fn compare_questions(cases: &[(&str, &str, &str)]) {
    compare(cases.iter().map(|&(text, options, expected)| {
        (text, outcome(read(text, options), described), expected)
    }));
}

#[test]
fn words_that_ask_another_question_are_never_dropped() {
    compare_questions(&[
        ("y^2 = x^3 + 17, x in Z[1/2], y in Z", "", "!another ring"),
        ("y^2 = x^3 + 17, x in Z, y in Z[1/2]", "", "!another ring"),
        ("y^2 = x^3 + 17, x in Z[1/2], y in Z[1/2]", "", "y^2 = x^3 + 17; primes [2]"),
        ("Find the {2,5}-integral points of y^2 = x^3 - 2", "", "y^2 = x^3 - 2; primes [2, 5]"),
        (r"Find the $\{2,5\}$-integral points of y^2 = x^3 - 2", "primes=3", "!other primes"),
        ("Find the 2-integral points of y^2 = x^3 - 2", "", "!ambiguous"),
        ("y^2 = x^3 + 17 with x, y rational", "", "!only integral solutions"),
        (r"y^2 = x^3 + 17, x, y \in \mathbb{Q}", "", "!only integral solutions"),
        ("y^2 = x^3 + 17, (x, y) in Q(i)", "", "!only integral solutions"),
        ("y^2 = x^3 + 17 where x and y are rational integers", "", "task"),
        ("y^2 = x^3 + x over Q(i), x odd", "", "!authors differ"),
        ("Find all primitive solutions of y^2 = x^3 + 8", "", "!condition"),
    ]);
}

#[test]
fn an_equation_keeps_the_shape_in_which_it_was_typed() {
    compare_questions(&[
        ("x^2 + 2 = y^3", "", "task"),
        ("x^2 + 1 = 2y^4", "", "x^2 + 1 = 2*y^4"),
        ("Y^2=X^4+X^3-2", "", "Y^2 = X^4 + X^3 - 2"),
        ("x³ + x²y + 3xy² − y³ = 1", "", "x^3 + x^2*y + 3*x*y^2 - y^3 = 1"),
        ("x(x+1)(x+2) = 2y(y+1)(y+2)", "", "x*(x + 1)*(x + 2) = 2*y*(y + 1)*(y + 2)"),
        ("C(x, 2) = binomial(y, 8)", "", "binomial(x, 2) = binomial(y, 8)"),
        (
            r"\binom{n}{2} = {m \choose 4} + \frac{m}{2}",
            "",
            "binomial(n, 2) = binomial(m, 4) + m/2",
        ),
        ("y^2 = -x^4 + k, k = 17", "", "y^2 = -x^4 + 17"),
        ("y^2 = (1 + i)x^4 + 1", "", "y^2 = (a + 1)*x^4 + 1; disc -4"),
        ("y^2 = i*x^4*sqrt(5) + 1", "", "y^2 = a*x^4 + 1; disc -20"),
        ("x^3 - 2y^3 = 1 in Z[2i]", "", "x^3 - 2*y^3 = 1; disc -4; conductor 2"),
        ("x^3 - 2y^3 = ±1", "", "x^3 - 2*y^3 = ±1"),
        ("x^3 - 2y^3 = +-1", "", "x^3 - 2*y^3 = ±1"),
        (r"y^2 = x^3 \pm 2x", "", "y^2 = x^3 ± 2*x"),
        ("x^3 ± 2y^3 = ±1", "", "!may vary together or apart"),
        ("x^2 + 7 = 2^n", "", "!exponential"),
        ("x^2 + 7 = y^n", "", "!exponential"),
        ("x^2 = n! + 1", "", "!factorial"),
        ("y^2 = x^4 + k", "", "!family with a parameter"),
        ("y^2 + x = x + 4", "", "!one of them cancels"),
        ("IntegralQuarticPoints([2, 0, 0, 3, -1]);", "", "y^2 = 2*x^4 + 3*x - 1"),
        ("Q := [2, 0, 0, 0, -1]; S := IntegralQuarticPoints(Q, [1, 1]);", "", "y^2 = 2*x^4 - 1"),
        (
            "SIntegralQuarticPoints([1, 0, 0, 1, 1], [2, 3]);",
            "",
            "y^2 = x^4 + x + 1; primes [2, 3]",
        ),
        ("IntegralQuarticPoints([2, 0, 0, -1]);", "", "!five coefficients"),
    ]);
}

#[test]
fn two_equations_have_three_unknowns() {
    let pell = "3*x^2 - 2 = y^2; 8*x^2 - 7 = z^2";
    compare_questions(&[
        ("3x^2 - 2 = y^2, 8x^2 - 7 = z^2", "", pell),
        ("Solve 3x^2 - 2 = y^2 and 8x^2 - 7 = z^2 in integers.", "", pell),
        ("3x^2 - 2 = y^2\n8x^2 - 7 = z^2", "", pell),
        (r"\begin{cases} 3x^2 - 2 &= y^2 \\ 8x^2 - 7 &= z^2 \end{cases}", "", pell),
        ("{3x^2 - 2 = y^2; 8x^2 - 7 = z^2}", "", pell),
        ("Solve[3 x^2 - 2 == y^2 && 8 x^2 - 7 == z^2, {x, y, z}, Integers]", "", pell),
        ("y^2 - 2x^2 = z^2 - 3x^2 = 1", "", "y^2 - 2*x^2 = z^2 - 3*x^2; z^2 - 3*x^2 = 1"),
        ("x^3 + y^3 = z^2, z = x + y", "", "x^3 + y^3 = z^2; z = x + y"),
        ("y^2 = x^3 + 1, x + y = 5", "", "y^2 = x^3 + 1; x + y = 5"),
        ("y^2 = x^3 + k over Q(t), where t^2 + 7 = 0 and k = 1 + t", "", "task"),
        ("x^2 = y + 1, y^2 = z + 1, z^2 = t + 1", "", "!two in three"),
        ("x^2 = y + 1, z^2 = t + 1", "", "!four unknowns"),
    ]);
}

#[test]
fn primes_come_from_an_option_a_ring_a_key_or_a_script() {
    let (curve, found) = ("y^2 = x^3 - 2", "y^2 = x^3 - 2; primes [2, 3]");
    let gaussian = "y^2 = x^3 - 2; disc -4; primes [2]";
    compare_questions(&[
        (curve, "primes=3,2,3", found),
        (curve, "primes={2, 3, oo}", found),
        (curve, "primes=2 3", found),
        (curve, "primes=", "task"),
        (curve, "field=Z[1/6]", found),
        (curve, "field=Z[1/4, 2/3] | primes=2,3", found),
        (curve, "field=Z[i][1/2]", gaussian),
        (curve, "field=Z[1/2, i]", gaussian),
        (curve, "field=Q(i) | primes=2", gaussian),
        (curve, "field=O_K[1/2], K = Q(i)", gaussian),
        (r"y^2 = x^3 - 2 in \mathbb{Z}[\frac{1}{12}]", "", found),
        ("Find all S-integral points on y^2 = x^3 - 2, where S = {2, 3}", "", found),
        ("S = [2, 3], y^2 = x^3 - 2", "", found),
        (r#"{"disc": 1, "ainvs": [0, -2], "primes": [2, 3]}"#, "", found),
        (r#"{"ainvs": [0, -2], "S": "2, 3"}"#, "", found),
        (r#"{"equation": "y^2 = x^3 - 2", "ring": "Z[1/6]", "disc": 1}"#, "", found),
        ("a4,a6,primes\n0,-2,\"2,3\"", "", found),
        ("EllipticCurve([0, -2]).S_integral_points(S=[2, 3])", "", found),
        ("E = EllipticCurve([0, -2]); p = 3; S = [2, p]; E.S_integral_points(S)", "", found),
        ("S = primes_first_n(2)\nE = EllipticCurve([0, -2])\nE.S_integral_points(S)", "", found),
        ("E := EllipticCurve([0, -2]); SIntegralPoints(E, [2, 3]);", "", found),
        (curve, "primes=2,6", "!6 is not a prime"),
        (curve, "primes=-2", "!-2 is not a prime"),
        (curve, "primes=4294967311", "!limit of 32 bits"),
        (curve, "field=Z[1/6] | primes=2", "!other primes"),
        (curve, "field=Z[2i] | primes=3", "!not maximal"),
        (curve, "field=Z[1/(1+i)]", "!only rational fractions"),
        ("y^2 = x^3 - 2 over Z[1/2]", "primes=3", "!other primes"),
        ("S-integral points on y^2 = x^3 - 2", "", "!need their primes"),
        (
            "E = EllipticCurve([0, -2]); E.integral_points(); E.S_integral_points([2])",
            "",
            "!other primes",
        ),
        (
            "E = EllipticCurve([0, -2])\nfor p in [2, 3]: E.S_integral_points([p])",
            "",
            "!loop or a branch",
        ),
        (
            "E = EllipticCurve([0, -2]); S = [2]; S.append(3); E.S_integral_points(S)",
            "",
            "!not read",
        ),
    ]);
}

#[test]
fn generators_of_a_question_are_carried_to_the_model() {
    let generators = |text, options| match read(text, options).unwrap().asked {
        Asked::Question(question) => joined(&question.generators),
        Asked::Task(_) => panic!("{text} is a task"),
    };
    assert_eq!(generators("y(y+1)/2 = x(x+1)(x+2)/6", "primes=2 | gens=(3, 4)"), "(9, 36)");
    assert_eq!(
        generators("E = EllipticCurve([0, -2]); E.S_integral_points([2], [E(3, 5)])", ""),
        "(3, 5)"
    );
}

#[test]
fn conditions_follow_the_equation_or_stand_in_an_option() {
    let cases = [
        ("x > 1, y >= 2", "x > 1; y >= 2"),
        ("x, y > 0", "x > 0; y > 0"),
        (r"0 < x \leq y", "x > 0; x <= y"),
        ("x != 0 and y ≠ x + 1", "x != 0; y != x + 1"),
        ("x ≡ 1 (mod 4)", "x = 1 (mod 4)"),
        (r"x \not\equiv y \pmod{3}", "x != y (mod 3)"),
        ("x % 4 == 3", "x = 3 (mod 4)"),
        (r"3 \mid x, 5 \nmid y", "x = 0 (mod 3); y != 0 (mod 5)"),
        ("x odd, y is even", "x = 1 (mod 2); y = 0 (mod 2)"),
        ("x and y are positive integers", "x > 0; y > 0"),
        ("x is a non-negative integer", "x >= 0"),
        ("gcd(x, y) = 1", "gcd(x, y) = 1"),
        ("(x, y) = 1", "gcd(x, y) = 1"),
        ("x, y relatively prime", "gcd(x, y) = 1"),
        ("|x| < 10", "x^2 < 10^2"),
        ("0 < x, y", "!ambiguous"),
        ("0 < x, y < 9", "!ambiguous"),
        ("x > 0 or y > 0", "!a choice between conditions"),
        ("x natural", "!may or may not hold 0"),
        ("gcd(x, y) = 2", "!only as gcd(x, y) = 1"),
        ("x % 4 == 5", "!a remainder from 0 to 3"),
        ("x ≡ 1 mod 0", "!a modulus"),
        ("z > 0", "!`z` is not a known number"),
        ("z odd", "!`z` is not an unknown"),
        ("x prime", "!condition"),
    ];
    let equation = "y^2 = x^3 + 17";
    let conditions = |reading| outcome(reading, described).replace("y^2 = x^3 + 17; ", "");
    compare(cases.map(|(text, expected)| {
        (text, conditions(read(equation, &format!("where={text}"))), expected)
    }));
    compare(cases.map(|(text, expected)| {
        (text, conditions(read(&format!("{equation}, {text}"), "")), expected)
    }));
    compare(
        [
            ("Find all positive integer solutions: y^2 = x^3 + 17", "", "x > 0; y > 0"),
            ("Find all positive integers x such that y^2 = x^3 + 17", "", "x > 0"),
            ("Solve in positive integers: y^2 = x^3 + 17", "", "x > 0; y > 0"),
            ("y^2 = x^3 + 17 in odd integers x, y", "", "x = 1 (mod 2); y = 1 (mod 2)"),
            ("y^2 = x^3 + 17 (x > 0)", "", "x > 0"),
            ("y^2 = x^3 + 17\nx > 0", "", "x > 0"),
            ("y^2 = x^3 + 17 for all x, y with y > 0", "", "y > 0"),
            ("y^2 = x^3 + 17, x, y ∈ Z, x > 0", "where=y < 9", "x > 0; y < 9"),
            ("Solve[y^2 == x^3 + 17, {x, y}, PositiveIntegers]", "", "x > 0; y > 0"),
            (r#"{"ainvs": [0, 17], "where": ["x > 0", "y odd"]}"#, "", "x > 0; y = 1 (mod 2)"),
            ("[0, 17]", "where=x = 2", "x = 2"),
            ("[0, 17]", "where=x > 0, y", "!expected a condition"),
            ("[0, 17]", "field=Q(i) | where=x > 0", "!only Q has an order"),
            ("For x > 0, solve y^2 = x^3 + 17", "", "!write it after the equation"),
            ("y^2 = x^3 + 17 (mod 7)", "", "!`mod`"),
        ]
        .map(|(text, options, expected)| (text, conditions(read(text, options)), expected)),
    );
}

#[test]
fn the_options_of_a_batch_serve_its_records() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let lines = [
        r#"{"disc": -4, "ainvs": [0, -2]}"#,
        r#"{"ainvs": [0, -2], "primes": [5], "where": "x != 3"}"#,
        r#"{"equation": "y^2 = 2x^4 + 7", "rank": 2, "solutions": []}"#,
    ];
    std::fs::write(&file, lines.join("\n")).unwrap();
    let records = read_questions(file.path(), &given("field=Z[1/3] | where=y != 0")).unwrap();
    let readings: Vec<_> = records.map(|record| record.reading.unwrap()).collect();
    assert_eq!(readings[2].notes, ["The keys `rank` and `solutions` are not used."]);
    assert_eq!(
        readings.into_iter().map(described).collect::<Vec<_>>(),
        [
            "y^2 = x^3 - 2; y != 0; disc -4; primes [3]",
            "y^2 = x^3 - 2; x != 3; y != 0; primes [5]",
            "y^2 = 2*x^4 + 7; y != 0; primes [3]",
        ]
    );
}

#[test]
fn a_claim_has_one_number_for_each_unknown() {
    let show = |entry: &Listed| match entry {
        Listed::Solution(values) => {
            format!("({})", values.iter().map(Element::to_string).collect::<Vec<_>>().join(", "))
        }
        Listed::Value { unknown, value } => format!("{unknown}:{value}"),
        Listed::Infinity => "O".to_string(),
    };
    let (pell, thue, quartic) =
        ("3x^2 - 2 = y^2, 8x^2 - 7 = z^2", "x^3 - 2y^3 = ±1", "x^2 + 1 = 2y^4");
    let two = "(1, 1, 1) (11, 19, 31)";
    compare(
        [
            (pell, "(1, 1, 1), (11, 19, 31)", two),
            (pell, "(z, x, y) = (1, 1, 1), (31, 11, 19)", two),
            (pell, "x = 1, y = 1, z = 1; z = 31, y = 19, x = 11", two),
            (pell, "z,y,x\n1,1,1\n31,19,11", two),
            (pell, "1 1 1\n11 19 31", two),
            (pell, "x & 1 & 11 \\\\ y & 1 & 19 \\\\ z & 1 & 31", two),
            (pell, r#"{"solutions": [["1", "1", "1"], ["11", "19", "31"]]}"#, two),
            (pell, "x = 1, 11", "0:1 0:11"),
            (pell, "(11, ±19, ±31)", "(11, 19, 31) (11, -19, 31) (11, 19, -31) (11, -19, -31)"),
            (pell, "(1, 1)", "!three numbers"),
            (pell, "[1, 1, 1]", "!ambiguous"),
            (pell, "x = 1, y = 1", "!write a point as (x, y, z)"),
            (thue, "±(1, 1)", "(1, 1) (-1, -1)"),
            (thue, "(±1, ±1)", "(1, 1) (-1, -1)"),
            (thue, "(1, 1, 1)", "!two numbers"),
            (quartic, "(±239, ±13)", "(239, 13) (-239, 13) (239, -13) (-239, -13)"),
            (quartic, "The 4 solutions are (1, 1), up to sign.", "(1, 1) (-1, 1) (1, -1) (-1, -1)"),
            (quartic, "y = 1, 13", "1:1 1:13"),
            (
                "y^2 = x^3 - 2 in Z[1/10]",
                "(3, 5), (129/100, ±383/10^3)",
                "(3, 5) (129/100, 383/1000) (129/100, -383/1000)",
            ),
            ("y^2 = x^3 - 2, x > 0", "For x > 0 the solutions are (3, ±5).", "(3, 5) (3, -5)"),
        ]
        .map(|(equation, claim, expected)| {
            let entries = read_solutions(claim, &read(equation, "").unwrap().notation);
            (
                claim,
                outcome(entries, |(entries, _)| {
                    entries.iter().map(show).collect::<Vec<_>>().join(" ")
                }),
                expected,
            )
        }),
    );
}
