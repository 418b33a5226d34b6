"""A family from Python. The lists are those of the published tables of Mordell's equation."""

import pytest

import ecint

MORDELL = "y^2 = x^3 + k"


def test_each_member_has_its_list_and_the_folder_its_table(tmp_path):
    family = ecint.family(MORDELL, {"k": [*range(-2, 1), 7]}, out=tmp_path / "mordell")
    assert [member.status for member in family] == ["proved", "proved", "singular", "proved"]
    assert (family[-2].solutions, family[-2].assumes) == ([(3, -5), (3, 5)], [])
    assert (family[0].solutions, family[7].solutions) == (None, [])
    assert "(3, ±5)" in family.show()

    (tmp_path / "mordell" / "k=7.cert").unlink()
    with pytest.raises(ecint.Rejected, match="Missing"):
        family.show("latex")


def test_options_reach_each_member():
    family = ecint.family("y^2 = x^3 - a*b", {"b": 2, "a": [1]}, primes=[2, 5], where="y > 0")
    assert family[2, 1].parameters == {"b": 2, "a": 1}
    assert [str(x) for x, _ in family[2, 1].solutions] == ["129/100", "3"]


def test_a_claim_is_judged(tmp_path):
    (tmp_path / "table.csv").write_text("k,x,y\n1,-1,0\n1,0,1\n1,0,-1\n")
    member = ecint.family(MORDELL, {"k": 1}, claim=tmp_path / "table.csv")[1]
    assert (member.missing, member.spurious) == ([(2, -3), (2, 3)], [])


def test_bad_input_is_named():
    with pytest.raises(ecint.InvalidInput, match="k"):
        ecint.family(MORDELL, {"n": range(3)})
    with pytest.raises(TypeError, match="rank"):
        ecint.family(MORDELL, {"k": 1}, rank=1)
