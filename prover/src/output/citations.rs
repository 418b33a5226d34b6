//! The published theorems that a proof may use, with their references.

/// One entry of the JSON key `cites`.
#[derive(Clone, Copy)]
pub(super) struct Citation {
    pub name: &'static str,
    /// It completes "Its proof relies on".
    pub result: &'static str,
    /// The place of the theorem in the paper. It may be empty, and so may the rest.
    pub place: &'static str,
    pub authors: &'static str,
    pub title: &'static str,
    pub journal: &'static str,
}

const CITATIONS: &[Citation] = &[
    Citation {
        name: "David 1995",
        result: "David's bound for linear forms in elliptic logarithms",
        place: "Théorème 2.1, pp. 9–10",
        authors: "S. David",
        title: "Minorations de formes linéaires de logarithmes elliptiques",
        journal: "Mém. Soc. Math. France 62 (1995)",
    },
    Citation {
        name: "Bach 1990",
        result: "Bach's bound for generators of a class group",
        place: "Theorem 4",
        authors: "E. Bach",
        title: "Explicit bounds for primality testing and related problems",
        journal: "Math. Comp. 55 (1990)",
    },
    Citation {
        name: "Cassels 1962",
        result: "the Cassels-Tate pairing",
        place: "",
        authors: "J. W. S. Cassels",
        title: "Arithmetic on curves of genus 1. IV. Proof of the Hauptvermutung",
        journal: "J. reine angew. Math. 211 (1962), 95–112",
    },
    Citation {
        name: "Fisher 2022",
        result: "Fisher's formula for the pairing",
        place: "Theorem 3.1",
        authors: "T. Fisher",
        title: "On binary quartics and the Cassels-Tate pairing",
        journal: "Res. Number Theory 8 (2022), arXiv 2208.14977",
    },
    Citation {
        name: "Hajdu and Herendi 1998",
        result: "Hajdu and Herendi's bound for S-integral points",
        place: "in the form of Pethő, Zimmer, Gebel and Herrmann, Math. Proc. Cambridge Philos. \
                Soc. 127 (1999)",
        authors: "L. Hajdu and T. Herendi",
        title: "Explicit bounds for the solutions of elliptic equations with rational coefficients",
        journal: "J. Symbolic Comput. 25 (1998)",
    },
    Citation {
        name: "Bérczes, Evertse and Győry 2013",
        result: "a bound for systems of Pell equations",
        place: "Proposition 3.12",
        authors: "A. Bérczes, J.-H. Evertse and K. Győry",
        title: "Effective results for hyper- and superelliptic equations over number fields",
        journal: "Publ. Math. Debrecen 82 (2013)",
    },
];

/// A name with no entry is still shown, as itself.
pub(super) fn find(name: &'static str) -> Citation {
    let result = "a published theorem";
    let bare = Citation { name, result, place: "", authors: name, title: "", journal: "" };
    CITATIONS.iter().copied().find(|citation| citation.name == name).unwrap_or(bare)
}

impl Citation {
    /// As `[David 1995]`.
    pub fn mark(&self) -> String {
        format!("[{}]", self.name)
    }

    /// The whole reference. `emphasise` sets the title.
    pub fn reference(&self, emphasise: fn(&str) -> String) -> String {
        let title = if self.title.is_empty() { String::new() } else { emphasise(self.title) };
        let parts = [self.authors, &title, self.journal, self.place];
        parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ") + "."
    }
}
