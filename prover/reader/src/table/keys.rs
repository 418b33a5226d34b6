//! What the keys of a record and the headings of a table stand for.

/// Each key that is read, with its other spellings by their letters and digits in lower case.
const SPELLINGS: [(&str, &str); 17] = [
    ("label", ""),
    ("short_label", ""),
    ("lmfdb_label", "lmfdbcurvelabel"),
    ("cremona_label", "clabel"),
    ("field", ""),
    ("ring", ""),
    ("field_label", ""),
    ("field_coeffs", "basefielddefiningpolynomial"),
    ("field_disc", "fielddiscriminant discfield disck dk discriminantofk basefielddiscriminant"),
    ("rank", ""),
    ("rank_bounds", ""),
    ("ainvs", "weierstrasscoefficients weierstrasscoeffs ainvariants"),
    ("equation", "weierstrassequation equations"),
    ("gens", "mwgens mordellweilgenerators"),
    ("claim", "claimed claimedpoints claimedsolutions"),
    ("primes", "sprimes"),
    ("where", "conditions condition"),
];
/// These name a field only where no other key does. A number under `k` is a parameter.
pub const SPARE_FIELD_KEYS: [&str; 4] = ["base_field", "number_field", "base_ring", "k"];
/// A negative number under one of these may name the field, or may be a parameter of the curve.
const DOUBTFUL_KEYS: [&str; 6] = ["d", "discriminant", "delta", "radicand", "nf", "sqrt"];

/// The key that a name stands for. A name that is not known stands for itself, in lower case.
pub fn key(name: &str) -> String {
    let letters = |text: &str| -> String {
        text.chars().filter(|c| !" _-\n".contains(*c)).map(|c| c.to_ascii_lowercase()).collect()
    };
    let written = letters(name);
    let spares = SPARE_FIELD_KEYS.map(|key| (key, ""));
    let is_it = |(key, others): &&(&str, &str)| {
        letters(key) == written || others.split_whitespace().any(|other| other == written)
    };
    let known = SPELLINGS.iter().chain(&spares).find(is_it);
    known.map_or_else(|| name.trim().to_lowercase(), |(key, _)| key.to_string())
}

/// The key, if it is one that is read.
pub fn known(key: &str) -> Option<&'static str> {
    SPELLINGS.iter().map(|(known, _)| *known).chain(SPARE_FIELD_KEYS).find(|known| *known == key)
}

pub fn is_doubtful(key: &str) -> bool {
    DOUBTFUL_KEYS.contains(&key)
}
