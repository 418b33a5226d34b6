//! Curves, points and claims: what each form means, and what is refused.

use crate::joined;
use ecint::input::{Entry, Hints, Reading, decode, read_claim, read_curve, read_points};
use ecint::{Curve, Error, Field, Point};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const EXAMPLE: [(i64, i64); 5] = [(1, 1), (0, 0), (0, 0), (-4, 0), (0, -2)];
const ROW: &str = r#"{"label": "2.0.4.1-2312.2-a1", "field_label": "2.0.4.1", "rank": 1,
 "disc": "(a+3)", "ainvs": "1,1;0,0;0,0;-4,0;0,-2", "gens": ["[[0,0],[-1,1],[1,0]]"]}"#;

/// Each text with its `--field`. All name the curve `EXAMPLE`.
const FORMS: [(&str, &str); 18] = [
    ("y^2 + (i+1)xy = x^3 - 4x - 2i", "Q(i)"),
    ("[1+a, 0, 0, -4, -2*a]", "-4"),
    ("1,1;0,0;0,0;-4,0;0,-2", "2.0.4.1"),
    (r"\({y}^2+\left(i+1\right){x}{y}={x}^{3}-4{x}-2i\)", ""),
    ("\u{feff}E : y² + (1 + i)·xy =\u{a0}x³ − 4x\r\n − 2𝑖.", ""),
    (r"$$E_1: y^2+xy+ixy &= x^3-\frac{8}{2}x-\sqrt{-4}$$ % from a paper", "-1"),
    ("x^3 - 4x - 2w = y^2 + (w+1)xy over \\mathbb{Q}(\\sqrt{-1})", ""),
    ("[a/2 + 1, 0, 0, -4, -a]", "a^2+4"),
    (
        "# Define the curve (don't run it\nR.<x> = PolynomialRing(QQ); K.<a> = NumberField(R([1, 0, 1]))
        E = EllipticCurve([K([1,1]),K([0,0]),K([0,0]),K([-4,0]),K([0,-2])])
        gens = E.gens(); [P.height() for P in gens]",
        "",
    ),
    (
        "// Magma\nR<x> := PolynomialRing(Rationals()); K<a> := NumberField(R![1, 0, 1]);
        E := EllipticCurve([K![1,1],K![0,0],K![0,0],K![-4,0],K![0,-2]]); /* ( */ Sqrt(#T);",
        "Q(i)",
    ),
    (
        "\\\\ GP :)\nK = nfinit(Polrev([1, 0, 1]));
        E = ellinit([Polrev([1,1]),Polrev([0,0]),Polrev([0,0]),Polrev([-4,0]),Polrev([0,-2])], K);
        T = elltors(E); T[1]",
        "",
    ),
    (
        "Qx, x = polynomial_ring(QQ); K, a = number_field(Qx([1, 0, 1]))
        E = elliptic_curve([K([1,1]),K([0,0]),K([0,0]),K([-8//2,0]),K([0,-2])])",
        "",
    ),
    ("K = bnfinit(t^2+1); E = ellinit([Mod(t+1, t^2+1), 0, 0, -4, Pol(Vecrev([0,-2]))], K)", ""),
    ("sage: F.<s> = QuadraticField(-4)\nsage: c = -s\nsage: EllipticCurve(F, [1+s/2,0,0,-4,c])", ""),
    ("K := QuadraticField(-1); t := K.1; v := [K | 1+t,0,0,-4,-2*t]; E := EllipticCurve(v);", ""),
    ("2.0.4.1 2312.2 a 1 (34*w+34) 2312 1,1;0,0;0,0;-4,0;0,-2 1,0 (1) 1 y^2 0 [] 0\n", ""),
    (r#"{"disc":-4,"ainvs":[["1","1"],[0,0],"0",-4,"-2*i"],"points":[1.5e3],"rank":null}"#, ""),
    (ROW, ""),
];

fn read(text: &str, field: &str) -> Result<Reading, Error> {
    let field = (!field.is_empty()).then(|| field.to_string());
    read_curve(text, &Hints { field, ..Hints::default() })
}

fn curve(disc: i64, coefficients: [(i64, i64); 5]) -> Curve {
    Curve::new(coefficients.map(|(u, v)| Field::new(disc).unwrap().element(u, v)))
}

fn example() -> Reading {
    read(ROW, "").unwrap()
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, expected: &str) {
    let is_expected = matches!(&result, Err(Error::Invalid(message)) if message.contains(expected));
    assert!(is_expected, "expected {expected:?}, got {result:?}");
}

#[test]
fn all_forms_give_one_curve() {
    for (text, field) in FORMS {
        let read = read(text, field).map(|reading| reading.problem.curve);
        assert_eq!(read, Ok(curve(-4, EXAMPLE)), "{text}");
    }
}

#[test]
fn a_row_gives_its_label_rank_and_generators() {
    let problem = read(&format!("{{\"table\": \"x\", \"data\": [{ROW}]}}"), "").unwrap().problem;
    assert_eq!(problem.label.as_deref(), Some("2.0.4.1-2312.2-a1"));
    assert_eq!((problem.rank, joined(&problem.generators).as_str()), (Some(1), "(0, a - 1)"));
}

#[test]
fn options_override_the_text() {
    let hints = |text: &str| Hints { field: None, generators: Some(text.into()), rank: Some(2) };
    let problem = read_curve(ROW, &hints("(0, 1-i)")).unwrap().problem;
    assert_eq!((problem.rank, joined(&problem.generators).as_str()), (Some(2), "(0, -a + 1)"));
    assert_eq!(read_curve("[0, -2]", &hints("(1, i)")).unwrap().problem.curve.field.disc(), -4);
    assert_refused(read_curve(ROW, &hints("(5, 5)")), "not on the curve");
    assert_refused(read_curve(ROW, &hints("(5, q)")), "--gens, line 1, column 5");
}

#[test]
fn symbols_are_moved_to_the_standard_basis() {
    for (symbol, field, disc, value, has_remark) in [
        ("a", "-3", -3, (0, 1), false),
        ("a", "Q(sqrt(-12))", -3, (0, 1), false),
        ("a", "a^2+3", -3, (-1, 2), true),
        ("t", "t^2+t+1", -3, (-1, 1), true),
        ("a", "x^2-x+2", -7, (0, 1), false),
        ("w", "Q(√−5)", -20, (0, 1), false),
        ("ζ₃", "", -3, (-1, 1), true),
        ("\\zeta_{3}^2", "Q(zeta3)", -3, (0, -1), true),
        ("(1+sqrt(-7))/2", "", -7, (0, 1), true),
        ("(1+a)/2", "a^2+3", -3, (0, 1), true),
    ] {
        let reading = read(&format!("[0, {symbol}]"), field).unwrap();
        assert_eq!(reading.problem.curve, curve(disc, [(0, 0), (0, 0), (0, 0), (0, 0), value]));
        assert_eq!(reading.notation.remark().is_some(), has_remark, "{symbol} in {field}");
    }
    let notation = read("[0, 1]", "a^2+3").unwrap().notation;
    let remark = "The input's a is written 2*a - 1 in the output, where a^2 - a + 1 = 0.";
    assert_eq!(notation.remark().as_deref(), Some(remark));
    assert_eq!(joined(&read_points("(a, 0)", &notation).unwrap()), "(2*a - 1, 0)");
}

#[test]
fn bad_curves_get_a_cause_and_a_place() {
    for (text, field, expected) in [
        ("# note\ny² = x³ + q", "-1", "line 2, column 11, at `q`: `q` is not a known"),
        ("y^2 = x^3 + (1", "-1", "column 13, at `(1`: this `(` is never closed"),
        ("0,0;0,0;0,0;0,0;0,1", "", "the field is missing"),
        ("y^2 = x^3 + 1", "5", "--field, line 1, column 1, at `5`: the field is real"),
        ("[0, 1]", "2.2.5.1", "real"),
        ("[0, 1]", "a^3-2", "not quadratic"),
        ("[0, 1]", "Q(zeta5)", "not quadratic"),
        ("[0, 1]", "2.0.12.1", "no imaginary quadratic field"),
        ("[0, i]", "-7", "`i` is not in Q(sqrt(-7))"),
        (ROW, "-3", "but --field gives Q(sqrt(-3))"),
        ("y^2 = x^3 + 1/2x", "-1", "ambiguous"),
        ("0,0;0,0;0,0;0,0;0,1", "a^2+3", "ambiguous"),
        ("y2 = x3 + 1", "-1", "write a power with `^`"),
        ("y^2 = 4x^3 + 4", "-1", "only an integral Weierstrass equation"),
        ("y^2 = x^4 + 1", "-1", "a quartic"),
        ("[1,000]", "-1", "thousands"),
        ("[0, 1.5]", "-1", "not exact"),
        ("[0, 1/2]", "-1", "only an integral Weierstrass equation"),
        ("[0, 1/0]", "-1", "division by zero"),
        ("\n", "-1", "the input is empty"),
        ("[0, 0]", "-1", "singular"),
        ("[0, 1, 2]", "-1", "not a list of 3"),
        ("2.0.4.1-2312.2-a1", "", "not looked up"),
        ("E = EllipticCurve([0,1]); E = E.quadratic_twist(2)", "-1", "changes the curve"),
        ("c = 1; c += 1; E = EllipticCurve([0,c])", "-1", "not read"),
        ("E = EllipticCurve(GF(5), [0,1])", "-1", "number field"),
        (r#"{"disc": -4, "ainvs": [0,1], "rank": 1, "rank": 2}"#, "", "twice"),
    ] {
        assert_refused(read(text, field), expected);
    }
}

#[test]
fn limits_refuse_and_large_numbers_pass() {
    for constant in [
        "(".repeat(100_000),
        "sqrt ".repeat(100_000),
        "9".repeat(20_001),
        "9^99999".into(),
        "(9^9999)^9999".into(),
        "(x+y)^65".into(),
        "(7/5)^9999*0+".repeat(5_000),
        "1+".repeat(300_000),
        "\\\"".repeat(300_000),
        " ".repeat(3 << 20),
        "1 in Q(sqrt(-1099511627773)), ".repeat(1_000),
        "7^9999 y^2 + ".into(),
    ] {
        assert_refused(read(&format!("y^2 = x^3 + {constant}1"), "-1"), "limit");
    }
    let large = "7".repeat(5_000);
    let generators = Some(format!("({large}, {large}i)"));
    let hints = Hints { generators, ..Hints::default() };
    assert!(read_curve(&format!("y^2 = x^3 - {large}^3 - {large}^2"), &hints).is_ok());
}

#[test]
fn points_in_every_form() {
    let notation = example().notation;
    let points = |text| joined(&read_points(text, &notation).expect(text));
    for text in [
        "(0, i-1)",
        "[0, a-1]",
        "[(0 : 2i-2 : 2)]",
        r"$\left(0 : i - 1 : 1\right)$",
        "[[0,0],[-1,1],[1,0]]",
        "[[[0,0],[-1,1],[1,0]]]",
        r#"["[[0,0],[-1,1],[1,0]]"]"#,
        r#"[["0","0"],["-1","1"]]"#,
        r#"[[["0","0"],["-1","1"]]]"#,
        "[E![0, K![-1,1]]]",
    ] {
        assert_eq!(points(text), "(0, a - 1)", "{text}");
    }
    for text in
        ["[[1,2],[3,4]]", "{(1,2), (3,4)}", "(1,2); (3,4)", "P = (1,2)\nQ = [3,4]", "(1,2) (3,4)"]
    {
        assert_eq!(points(text), "(1, 2) (3, 4)", "{text}");
    }
    assert_eq!(points("[]"), "");
    assert_refused(read_points("(1, ±2)", &notation), "only in a claim");
    assert_refused(read_points("(1 : 1 : 0)", &notation), "z = 0");
}

#[test]
fn claims_in_every_form() {
    let notation = example().notation;
    let show = |entry| match entry {
        Entry::Point(point) => point.to_string(),
        Entry::Abscissa(x) => format!("x={x}"),
    };
    for (text, expected) in [
        ("{(1, ±2)}", "(1, 2) (1, -2)"),
        ("(1, +-2)\n(0 : 1 : 0)", "(1, 2) (1, -2) O"),
        (r"S = \{(1 : \pm i), \\ & (3 : 4)\}.", "(1, a) (1, -a) (3, 4)"),
        ("(±1, ∓2)", "(1, -2) (-1, 2)"),
        ("[±(1, 2)]", "(1, 2) (1, -a - 3)"),
        ("[E![1,2], E![3,4]]", "(1, 2) (3, 4)"),
        ("[[1,2],[3,4]]", "(1, 2) (3, 4)"),
        ("x ∈ {1, ±i}", "x=1 x=a x=-a"),
        ("1\n-2\n", "x=1 x=-2"),
        ("[-1, 0, 1]", "x=-1 x=0 x=1"),
        (r#"{"disc": -4, "points": [[["1","0"],["0","2"]]]}"#, "(1, 2*a)"),
        ("```text\n[]\n```", ""),
        ("∅", ""),
    ] {
        let entries = read_claim(text, &notation).expect(text).entries;
        assert_eq!(entries.into_iter().map(show).collect::<Vec<_>>().join(" "), expected, "{text}");
    }
    for text in
        ["[1, 2]", "(±1, ±2)", "1, 2, 3\n4, 5, 6", "3 -1", "1, 2, 3\n-4", "[[0,0],[2,1],[1,0]]"]
    {
        assert_refused(read_claim(text, &notation), "ambiguous");
    }
    assert_refused(read_claim("(1&-2)", &notation), "column 3");
    assert_refused(read_claim("(1\t-2)", &notation), "ambiguous");
    assert_refused(read_claim("# none\n", &notation), "write []");
    assert_refused(read_claim(r#"{"disc": -3, "points": []}"#, &notation), "the curve gives");
}

#[test]
fn encodings_give_one_text() {
    for mark in ["", "\u{feff}"] {
        let text = format!("{mark}y² = x³\r\n− 𝑖\r");
        let wide = |split: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(split).collect();
        for bytes in [text.clone().into_bytes(), wide(u16::to_le_bytes), wide(u16::to_be_bytes)] {
            assert_eq!(decode(&bytes).as_deref(), Ok("y² = x³\n− 𝑖\n"));
        }
    }
    assert_refused(decode(b"\ny\xb2"), "line 2, column 2: the text is neither");
    assert_refused(decode(b"\xff\xfe\0\0y\0\0\0"), "UTF-32");
    assert_refused(decode(&vec![b' '; 3 << 20]), "limit");
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn what_is_printed_reads_back(
        disc in prop::sample::select(vec![-3, -4, -7, -8, -20, -163]),
        coefficients: [(i64, i64); 5],
        denominator in 1..50,
    ) {
        let curve = curve(disc, coefficients);
        let [a1, a2, a3, a4, a6] = &curve.a;
        let text = format!("y^2 + ({a1})xy + ({a3})y = x^3 + ({a2})x^2 + ({a4})x + {a6}");
        let reading = read(&text, &disc.to_string()).unwrap();
        prop_assert_eq!(&reading.problem.curve, &curve);
        let scale = curve.field.element(denominator, 1).inverse().unwrap();
        let point = Point::Affine(a1 * scale, a2.clone());
        prop_assert_eq!(read_points(&point.to_string(), &reading.notation), Ok(vec![point]));
    }

    #[test]
    fn damaged_text_never_panics(
        form in prop::sample::select(FORMS.to_vec()),
        cut in 0..200usize,
        length in 0..4usize,
        noise in r#"([-+*/^=,;:.!#%&"'\\\n 0-9aixyEK±∓²√ζ\[\](){}]|\[\]|\(\)|sqrt|\\frac|\PC){0,6}"#,
    ) {
        let mut text: Vec<char> = form.0.chars().collect();
        let start = cut % text.len();
        text.splice(start..text.len().min(start + length), noise.chars());
        let notation = example().notation;
        for text in [String::from_iter(text), noise] {
            let _ = (read(&text, form.1), read("[0, 1]", &text));
            let _ = (read_points(&text, &notation), read_claim(&text, &notation));
        }
    }

    #[test]
    fn any_bytes_decode_or_are_refused(mark in 0..3usize, bytes: Vec<u8>) {
        let _ = decode(&[&[0xff, 0xfe][..mark], &bytes].concat());
    }
}
