//! Each system's own comments, operators and commands, and TeX's short forms.

use crate::{compare, joined, model, outcome, task};
use ecint::input::{Entry, read_claim};

const NAGELL: &str = "1 [0, 0, 0, 0, 17]";
const UNREAD: &str = "!is set by a command that is not read";
const SAGE: &str = "E = EllipticCurve([0, 17])\n";
const MAGMA: &str = "E := EllipticCurve([0, 17]);\n";
const GP: &str = "E = ellinit([0, 17]);\n";

fn curve(text: &str) -> String {
    outcome(task(text, ""), |reading| model(&reading.task))
}

fn notes(text: &str) -> String {
    task(text, "").unwrap().notes.concat()
}

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    compare(cases.iter().map(|(text, expected)| (*text, curve(text), *expected)));
}

/// Each case is a script up to the curve y² = x³ + k, with the value of k or a refusal.
#[track_caller]
fn check_constants(end: &str, cases: &[(&str, &str)]) {
    let constant =
        |start| curve(&format!("{start}\n{end}")).replace("1 [0, 0, 0, 0, ", "").replace(']', "");
    compare(cases.iter().map(|(start, expected)| (*start, constant(start), *expected)));
}

#[test]
fn sage_constants() {
    check_constants(
        "E = EllipticCurve([0, k])",
        &[
            ("n=5\nk = n*(n+1) // 2", "15"),
            ("n=10; m=2\nk = n//m", "5"),
            ("k = 7//2", "3"),
            ("k = -7 // 2", "-4"),
            ("k = 1 - 7//2", "-2"),
            ("k = 3 * 7//2 * 5", "50"),
            ("k = (34\n // 2)", "17"),
            ("k = -37 % 20", "3"),
            ("mod = 20; k = 37 % mod", "17"),
            ("k = 37 % prime", UNREAD),
            ("k = (7/1)//2", UNREAD),
            ("k = QQ(7)//2", UNREAD),
            ("k = 7 // -2", UNREAD),
            ("k = 7 % 0", UNREAD),
            ("k = Integer(17) # as in ellinit([0, 17]), or k := 17", "17"),
            ("// a note\n% a note\nk = 17 // my constant", "17"),
            ("k = 17\n\"\"\"\nk = 5 (\n\"\"\"", "17"),
            ("from sage.all import *\nk = 17", "17"),
            ("%display latex\nIn [1]: k = 17", "17"),
            ("k = 1; (j, k) = (2, 17)", "17"),
            ("k = 1; j = k = 17", UNREAD),
            ("k = 16; k += 1", UNREAD),
            ("k = 2; var('j, k')", UNREAD),
            ("sage: k = (19\n....: - 2)", "17"),
            ("k = 34; k //= 2", UNREAD),
            ("k = 19\n - 2", UNREAD),
            ("k = 19 \\\n - 2", "17"),
            ("k = 17; plot(x, k=3)", "17"),
            ("k = 2\nif j: k = 17", "!may depend"),
        ],
    );
}

#[test]
fn magma_constants() {
    check_constants(
        "E := EllipticCurve([0, k]);",
        &[
            ("k := 17; //2 is not used", "17"),
            ("k := 17 //2\n;", "17"),
            ("k := 35 div 2;", "17"),
            ("k := 35\n div 2;", "17"),
            ("k := 19\n - 2;", "17"),
            ("k := 20 - 23 mod 20;", "17"),
            ("# a note :)\nk := 17;", "17"),
            ("k := 16; k +:= 1;", UNREAD),
            ("k := 16; Next(~k);", UNREAD),
            ("k := 16 + #v;", UNREAD),
            ("k := $1;", UNREAD),
            ("k := 2; for k in [17] do", "!may depend"),
            ("k := 2; repeat", "!may depend"),
        ],
    );
}

#[test]
fn gp_constants() {
    check_constants(
        "E = ellinit([0, k])",
        &[
            ("k = 35\\2", "17"),
            ("n = 35; m = 2; k = n\\m \\\\ rounds down", "17"),
            ("k = -7 \\ 2", "-4"),
            ("k = 37 % 20", "17"),
            ("k = 35 \\/ 2", UNREAD),
            ("k = 35 // 2", UNREAD),
            ("k = 16; k++;", UNREAD),
            ("k = 18; k--", UNREAD),
            ("k = 16; print(k += 1)", UNREAD),
            ("k = 2; forprime(p = 2, 17, k = p)", UNREAD),
            ("k = 2; [j, k] = [1, 17]", "17"),
            ("k = 2; x = 'x; k = 17; y = 'y", "17"),
            ("k = 2; {k = 19\n - 2;}", "17"),
            ("\\p 50\n? k = 17\n%1 = 17\n? n = 5!", "17"),
            ("k = 17; k = % + 1", UNREAD),
        ],
    );
}

#[test]
fn oscar_constants() {
    check_constants(
        "E = elliptic_curve([0, k])",
        &[
            ("k = 17 // 2 * 2", "17"),
            ("n = 34; m = 2; k = n//m", "17"),
            ("k = 17\n#=\nk = 5\n=#", "17"),
            ("julia> k = -2\n-2", "-2"),
            ("k = -37 % 20", UNREAD),
            ("k = 6/2//3", UNREAD),
        ],
    );
}

#[test]
fn a_value_that_has_changed_is_not_used() {
    check(&[
        ("k:=2; for k in [17] do E:=EllipticCurve([0,k]); end for;", "!may depend"),
        ("k = 2\nfor k in [17]: E = EllipticCurve([0, k])", "!may depend"),
        ("k = 2; f(k) = ellinit([0, k])", "!may depend"),
        ("v = [0, 17]; v.reverse(); EllipticCurve(v)", "!expected a list"),
        ("v := [0, 17]; Reverse(~v); EllipticCurve(v);", "!expected a list"),
        ("v := [0, 17]; w := Reverse(v); EllipticCurve(v);", NAGELL),
        ("k := 1; f := x^3 + k; k := 2; EllipticCurve(f);", "!expected a list"),
        ("D = -1; D -= 1; K = QuadraticField(D); EllipticCurve(K, [0, 1])", "!`D`"),
    ]);
}

#[test]
fn a_field_is_read_or_refused_but_never_taken_for_q() {
    let root_of_minus_two = "-8 [0, 0, 0, 0, -2]";
    check(&[
        ("K.<a>=QQ.extension(x^2+2)\nE=EllipticCurve([0,K(-2)])", root_of_minus_two),
        ("F=QQ.extension(x^2+2, 't')\nE=EllipticCurve(F, [0,t^2])", root_of_minus_two),
        ("K<a>:=ext<Rationals()|x^2+2>; E:=EllipticCurve([K!0,-2]);", root_of_minus_two),
        ("K:=GF(5); E:=EllipticCurve([K!1,1]);", "!neither Q nor"),
        ("K = GF(5); k = K(1); E = EllipticCurve([0, k])", UNREAD),
        ("K = QuadraticField(-1); K = GF(5); EllipticCurve(K, [0, 1])", "!second field"),
        ("K = GF(5); E = EllipticCurve(K, [0, 1]); K = QQ", "!number field"),
        ("E = EllipticCurve([0, K(17)])", "!the field is missing"),
        ("K = QQ; E = EllipticCurve([0, K(17)])", NAGELL),
        ("R.<x,y> = GF(5)[]; EllipticCurve(y^2 - x^3 - 1)", "!polynomial's ring"),
        ("R<x> := PolynomialRing(GF(5)); EllipticCurve(x^3 + 1);", "!polynomial's ring"),
        ("K = nfinit(polredabs(t^2 + 3)); ellinit([0, t], K)", "!one variable"),
        ("w=quadgen(-7); E=ellinit([w,1])", "-7 [0, 0, 0, a, 1]"),
        ("E = ellinit([quadgen(-12), 1])", "-3 [0, 0, 0, 2*a - 1, 1]"),
        ("w = quadgen(-2); E = ellinit([w, 1])", "!discriminant"),
        ("w = quadgen(5); E = ellinit([w, 1])", "!real"),
    ]);
}

#[test]
fn what_follows_the_curve() {
    let cases = [
        (SAGE, "%time E.S_integral_points([2])", "!S-integral"),
        (SAGE, "%%time\nE.S_integral_points([2])", "!S-integral"),
        (SAGE, "sage: %timeit -n 1 E.S_integral_points([2])", "!S-integral"),
        (SAGE, "print(f\"{E.rank()}, {E.S_integral_points([2])}\")", "!S-integral"),
        (SAGE, "%time E.quadratic_twist(2).integral_points()", "!second curve"),
        (SAGE, "F = E.isogeny_class()[1]\nF.gens()", "!line 3"),
        (SAGE, "C = E.isogeny_class(); E.rank(); F = C[1]; F.rank()", "!second curve"),
        (SAGE, "F = E.optimal_curve()", "!second curve"),
        (SAGE, "E.optimal_curve().gens()", "!second curve"),
        (SAGE, "[E.integral_points() for E in curves]", "!changes the curve"),
        (SAGE, "print(E.minimal_model())", "!second curve"),
        (SAGE, "print(E.minimal_model().gens()); E.integral_points()", "!second curve"),
        (MAGMA, "#SIntegralPoints(E,[2]);", "!S-integral"),
        (MAGMA, "if #v gt 0 then SIntegralPoints(E,[2]); end if;", "!S-integral"),
        (GP, "F = ellisomat(E)[1][2][1]; ellratpoints(F, 1000)", "!second curve"),
        (SAGE, "print(E.minimal_model())\nE.integral_points()", NAGELL),
        (SAGE, "print('model:', E.minimal_model(), f'{E.integral_points()}')", NAGELL),
        (SAGE, "C = E.isogeny_class(); E.torsion_subgroup().gens()", NAGELL),
        (SAGE, "P,Q=E.gens()\nE.integral_points(mw_base=[P,Q])", NAGELL),
        (SAGE, "E.integral_points(mw_base=[E.gen(0), E.gens()[1]])", NAGELL),
        (SAGE, "for P in E.integral_points(): x = P[0]", NAGELL),
        (SAGE, "E = EllipticCurve([0, 17]); E.rank()", NAGELL),
        (MAGMA, "pts := IntegralPoints(E); [pts[i][1] : i in [1..#pts]];", NAGELL),
        (GP, "v=ellratpoints(E,[10^4,1]); for(i=1,#v,print(v[i]))", NAGELL),
        (GP, "gr=ellglobalred(E); [gr[4][i,1] | i<-[1..#gr[4][,1]]]\nellisomat(E)", NAGELL),
        ("E = elliptic_curve([0, 17])\n", "short_weierstrass_model(E)\nconductor(E)", NAGELL),
    ];
    compare(cases.map(|(start, rest, expected)| (rest, curve(&[start, rest].concat()), expected)));
    assert!(notes(&format!("{SAGE}print(E.minimal_model()); E.rank()")).contains("minimal_model"));
    assert!(notes(&format!("{GP}ellisomat(E)")).contains("ellisomat"));
}

#[test]
fn further_ways_to_build_a_curve() {
    check(&[
        ("from sage.all import *\nE = EllipticCurve([0,17])\nE.integral_points()", NAGELL),
        ("%time EllipticCurve([0, 35//2]).integral_points()", NAGELL),
        ("[P.xy() for P in EllipticCurve([0,17]).integral_points()]", NAGELL),
        ("for P in EllipticCurve([0,17]).integral_points():\n    print(P)", NAGELL),
        ("print('points', EllipticCurve([0,17]).integral_points())", NAGELL),
        ("[P[1] : P in IntegralPoints(EllipticCurve([0,17])) | P[2] gt 0];", NAGELL),
        ("#IntegralPoints(EllipticCurve([0,17])); // how many", NAGELL),
        ("k = 1; [P for k in L for P in EllipticCurve([0,k]).gens()]", "!not read"),
        ("E = EllipticCurve([0,17]) // Nagell", NAGELL),
        ("EllipticCurve([0,17]).integral_points() % Nagell", NAGELL),
        ("# ellinit([0,2]);\nE = ellinit([0,17]) // Nagell", NAGELL),
        ("E := EllipticCurve([0,17]); # rank(E) is 2 :)", NAGELL),
        ("(12:00) gp > E=ellinit([0,17]);\n(12:00) gp > ellratpoints(E,100)", NAGELL),
        ("f:=x^3+17; E:=EllipticCurve(f);", NAGELL),
        ("f = y^2 == x^3 + 17; EllipticCurve(f)", NAGELL),
        ("EllipticCurve(x*(x-1)*(x+1));", "1 [0, 0, 0, -1, 0]"),
        ("EllipticCurve(x^3-x,1);", "1 [0, 0, 1, -1, 0]"),
        ("f := t^3+2*t^2+4*t+6; h := t+3; EllipticCurve(f, h);", "1 [1, 2, 3, 4, 6]"),
        ("EllipticCurve(x^3-x, x^2);", "!monic cubic"),
        ("E=ellinit(ellfromeqn(y^2-x^3-17))", "!may change the model"),
    ]);
}

#[test]
fn generators_are_those_that_the_list_ends_with() {
    let cases = [
        (SAGE, "gens = [E(p) for p in [(-2, 3), (2, 5)]]", "(-2, 3) (2, 5)"),
        (MAGMA, "L := [[-2, 3], [2, 5]]; gens := [E!p : p in L];", "(-2, 3) (2, 5)"),
        (SAGE, "gens = [E(-2, 3)]; gens.append(E(2, 5))", ""),
        (SAGE, "gens = [E(-2, 3)]; gens += [E(2, 5)]", ""),
        (MAGMA, "gens := [E![-2, 3]]; Append(~gens, E![2, 5]);", ""),
    ];
    let read = |text: String| outcome(task(&text, ""), |r| joined(&r.task.problem.generators));
    compare(cases.map(|(start, rest, expected)| (rest, read([start, rest].concat()), expected)));
}

#[test]
fn short_forms_mean_what_the_long_ones_do() {
    let halves = "y^2 = x^3 + (3/2)*x^2 + (1/2)*x";
    let binomials = "binomial(y+1, 2) = binomial(x, 3)";
    for (short, long) in [
        ("y^2 = x^3 + 3/2 x^2 + 1/2 x", halves),
        (r"y^2 = x^3 + \frac32x^2 + \frac x2", halves),
        (r"y^2 = x^3 + \tfrac3{2} x^2 + \frac{1}2x", halves),
        ("y^2 = x^3 + x^2 + ½x² + ½x", halves),
        (r"y^2 = x^3 + {3x^2 \over 2} + {1 \over 2}x", halves),
        (r"{y+1 \choose 2} = {x \choose 3}", binomials),
        (r"\binom{y+1}2 = \binom x3", binomials),
        (r"y^2 = x^3 + 17 \tag{1}", "y^2 = x^3 + 17"),
        (r"y^2 = x^3 + 17 \tag*{\ref{a}}", "y^2 = x^3 + 17"),
        (r"$$y^2 = x^3 + 17 \eqno(2)$$", "y^2 = x^3 + 17"),
        ("y^2 = x^3 + 17 // 16 points", "y^2 = x^3 + 17"),
        ("y^2 = x^3 - 2^{3}5^{2} 7^2", "y^2 = x^3 - 9800"),
    ] {
        let [short_task, long_task] = [short, long].map(|text| task(text, "").expect(text).task);
        assert_eq!(model(&short_task), model(&long_task), "{short}");
    }
    assert!(notes("y^2 = x^3 + 1/2 x").contains("(1/2)*x"));
    check(&[
        ("y^2 = x^3 + 1/2x", "!ambiguous"),
        ("y^2 = x^3 + 1/2^2 x", "!ambiguous"),
        ("y^2 = x^3 + 1½x", "!ambiguous"),
        ("y^2 = x^3 + 100/2^2 5^2", "!operator is missing"),
        ("y^2 = x^3 5^2", "!operator is missing"),
        ("y^2 = x^3 + 34 // 2", "!ambiguous"),
        (r"y^2 = x^3 + \frac123", "!operator is missing"),
    ]);
}

#[test]
fn a_claim_may_have_gaps_between_its_lines_or_be_printed_by_gp() {
    let notation = task("y^2 = x^3 - 2", "").unwrap().notation;
    for text in [
        r"(3, 5), \\[2pt] (3, -5)",
        r"(3, 5) \\[-0.5ex] (3, -5)",
        r"[3, 5] \\[3, -5]",
        "%1 = [[3,5],[3,-5]]",
        "% 2 points\n(3, 5), (3, -5)",
    ] {
        let entries = read_claim(text, &notation).expect(text).entries;
        let show = |entry| match entry {
            Entry::Point(point) => point.to_string(),
            Entry::Abscissa(x) => x.to_string(),
        };
        assert_eq!(entries.into_iter().map(show).collect::<String>(), "(3, 5)(3, -5)", "{text}");
    }
}
