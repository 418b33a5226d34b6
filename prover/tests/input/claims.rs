//! Claims in sentences, in columns, and in the user's letters.

mod surroundings;

use crate::{compare, outcome, task};
use ecint::input::{Entry, read_claim};

const TWO: &str = "(3, 5) (a - 1, a + 1)";
const SIGNED: &str = "(3, 5) (3, -5) (1, a) (1, -a)";

pub const CLAIMS: [(&str, &str); 60] = [
    ("{(3, ±5) and (1, ±i)}", SIGNED),
    ("1. (3, ±5)\n2. (1, ±i)", SIGNED),
    (r"$x$ & $\pm y$ \\ 3 & 5 \\ -1+i & 1+i", TWO),
    ("x,y\n3,\n1,", "!a number under each heading"),
    ("(3, ±5) and (1, ±i).", SIGNED),
    ("(3, ±5), and (1, ±i)", SIGNED),
    ("(x, y) = (3, ±5) or (1, ±i)", SIGNED),
    ("The integral points are (3, ±5) and (1, ±i).", SIGNED),
    (
        "Theorem 1.2. The only solutions (x, y) of y^2 = x^3 - 2 in Z[i] are (3, ±5), (1, ±i).",
        SIGNED,
    ),
    ("y^2 = x^3 - 2 has exactly 4 solutions in Z[i]: (3, ±5), (1, ±i)", SIGNED),
    ("Integral points on y^2 = x^3 - 2\n(3, ±5)\n(1, ±i)", SIGNED),
    ("(3, ±5) and (1, ±i) are the only integral points of E over Q(i).", SIGNED),
    (r"$(3, \pm 5)$ \text{ and } $(1, \pm i)$", SIGNED),
    ("The points are (3, 5) and (1, i), together with their negatives.", SIGNED),
    ("Up to sign, the points are (3, 5) and (1, i).", SIGNED),
    ("x = 3, y = ±5 and x = 1, y = ±i", SIGNED),
    ("The solutions are x = 3, y = ±5; y = ±i, x = 1.", SIGNED),
    ("(x = 3, y = ±5), (x = 1, y = ±i)", SIGNED),
    ("(y, x) = (±5, 3), (±i, 1)", SIGNED),
    ("(x, y)\n(3, ±5)\n(1, ±i)", SIGNED),
    ("(-1+i, 1+i) and its conjugate", "(a - 1, a + 1) (-a - 1, -a + 1)"),
    ("(3, 5) and the point at infinity", "(3, 5) O"),
    ("The x-coordinates are 3, 1 and -1 ± i.", "x=3 x=1 x=a - 1 x=-a - 1"),
    ("x = 3 or x = 1", "x=3 x=1"),
    ("There are no integral points.", ""),
    ("y^2 = x^3 - 2 has no solutions in Z[i]", ""),
    ("none", ""),
    ("All points except (3, 5)", "!`except` may change"),
    ("(3, 5) is not a solution", "!`not` may change"),
    ("(3, 5) and its multiples", "!`multiples` may change"),
    ("(3, 5) and perhaps (1, i)", "!`perhaps` may change"),
    ("The points are", "!name no point"),
    ("y = 5", "!write a point as (x, y)"),
    ("x = 3, x = 1, y = 5", "!write a point as (x, y)"),
    ("x\ty\n3\t5\n-1+i\t1+i\n", TWO),
    ("3\t5\n-1 + i\t1 + i\n", TWO),
    ("x,y\n3,5\n-1+i,1+i", TWO),
    ("3, 5\n-1+i, 1+i", TWO),
    ("sep=;\r\nMy points;\r\n;\r\n\"X\";\"Y\"\r\n\"3\";\"5\"\r\n\"-1+i\";\"1+i\"\r\n;\r\n", TWO),
    ("y,x\n5,3\n1+i,-1+i", TWO),
    ("#,x,y,height\n1,3,5,1.35\n2,-1+i,1+i,0.71", TWO),
    (",x,y\n0,3,5\n1,-1+i,1+i", TWO),
    ("x y\n3 5\n-1+i 1+i", TWO),
    ("3 5\n-1+i 1+i", TWO),
    ("  x        y\n  3        5\n -1 + i    1 + i", TWO),
    ("| x | y |\n|---|---|\n| 3 | 5 |\n| -1+i | 1+i |", TWO),
    (
        "\\begin{table}[h]\\centering\n\\begin{tabular}{|c|c|}\\hline\n$x$ & $y$ \\\\ \\hline\n$3$ & $5$ \\\\\n$-1+i$ & $1+i$ \\\\ \\hline\n\\end{tabular}\\caption{Points of $E$}\\end{table}",
        TWO,
    ),
    (r"3 & 5 \\ -1+i & 1+i \\", TWO),
    (r"x & y & x & y \\ 3 & 5 & -1+i & 1+i", TWO),
    (r"\begin{array}{c|cc} x & 3 & -1+i \\ \hline y & 5 & 1+i \end{array}", TWO),
    (r"\begin{tabular}{cc} $(3, 5)$ & $(-1+i, 1+i)$ \end{tabular}", TWO),
    (r"x & y \\ 3 & \pm 5 \\ 1 & \pm i", SIGNED),
    ("x\n3\n1", "x=3 x=1"),
    ("x,y\n", "!only headings"),
    ("3, 5", "x=3 x=5"),
    ("x,y\n3,5\n1\n", "!line 3"),
    ("x,y\n3,5\n1,5,2\n", "!line 3"),
    ("x;y\n3;5\n1,29;0,383\n", "!line 3"),
    ("x,y\n3,5\n1.2E+13,5\n", "!not exact"),
    ("1,3,5\n2,1,i", "!ambiguous"),
];

/// The entries, on the Weierstrass model.
fn claim(equation: &str, text: &str) -> String {
    let notation = task(equation, "Q(i)").unwrap().notation;
    let show = |entry| match entry {
        Entry::Point(point) => point.to_string(),
        Entry::Abscissa(x) => format!("x={x}"),
    };
    outcome(read_claim(text, &notation), |claim| {
        claim.entries.into_iter().map(show).collect::<Vec<_>>().join(" ")
    })
}

#[test]
fn sentences_and_tables_give_their_entries() {
    compare(CLAIMS.map(|(text, expected)| (text, claim("y^2 = x^3 - 2", text), expected)));
}

#[test]
fn a_claim_is_in_the_unknowns_of_its_equation() {
    let (swapped, scaled) = ("x^2 + 2 = y^3", "2n^2 = m^3 + 1");
    let cases = [
        (swapped, "(±5, 3)", "(3, 5) (3, -5)"),
        (swapped, "(y, x) = (3, 5)", "(3, 5)"),
        (swapped, "y ∈ {3, 1}", "x=3 x=1"),
        (swapped, "x = 5", "!write a point as (x, y)"),
        (scaled, "(23, 78)", "(46, 312)"),
        (scaled, "n,m\n78,23", "(46, 312)"),
        (scaled, "n = 78, m = 23", "(46, 312)"),
        (scaled, "23", "x=46"),
        (scaled, r#"{"points": [[46, 312]], "solutions": [[23, 78]]}"#, "(46, 312)"),
    ];
    compare(cases.map(|(equation, text, expected)| (text, claim(equation, text), expected)));
}
