"""The package's functions, on curves whose points are classical."""

import doctest
import hashlib
import multiprocessing
import os
import pickle
import signal
import threading
import time
from fractions import Fraction

import pytest

import ecint
from ecint import Number

FERMAT = "y^2 = x^3 - 2"
# Nagell, 1930.
SEVENTEEN = [-2, -1, 2, 4, 8, 43, 52, 5234]
# Both factors are prime, and far beyond what the prover can find.
HARD = "y^2 = x^3 + (2^521 - 1)*(2^607 - 1)"


@pytest.fixture(scope="module")
def gaussian():
    return ecint.prove(FERMAT, field=-4)


def test_the_example_in_the_docstring():
    assert doctest.testmod(ecint) == (0, 3)


def test_points_over_q_are_ints():
    proof = ecint.prove([0, 17])
    assert sorted({x for x, _ in proof.points}) == SEVENTEEN
    assert all(type(y) is int and y**2 == x**3 + 17 for x, y in proof.points)
    assert (len(proof.points), proof.disc, proof.ainvs) == (16, 1, [0, 0, 0, 0, 17])
    assert (proof.assumes, proof.rank_bounds, proof.method) == ([], (2, 2), "logarithms")


def test_points_over_a_field_are_numbers(gaussian):
    points = [(complex(*x), complex(*y)) for x, y in gaussian.points]
    assert len(set(points)) == 8 and all(y * y == x * x * x - 2 for x, y in points)
    assert repr(gaussian.points[0]) == "(-a - 1, a - 1)"
    assert repr(Number(Fraction(-1, 2), 3)) == "3*a - 1/2"
    with pytest.raises(TypeError):
        2 * gaussian.points[0][0]


def test_the_users_equation_and_letters():
    # The numbers that are both triangular and tetrahedral (Avanesov, 1966).
    proof = ecint.prove("n(n+1)/2 = m(m+1)(m+2)/6")
    assert proof.variables == ("m", "n")
    assert [n * (n + 1) // 2 for _, n in proof.solutions if n > 0] == [1, 10, 120, 1540, 7140]


def test_a_certificate_is_saved_and_checked(gaussian, tmp_path):
    path = tmp_path / "fermat.cert"
    gaussian.save(path)
    assert os.listdir(tmp_path) == ["fermat.cert"]
    assert hashlib.sha256(path.read_bytes()).hexdigest() == gaussian.sha256
    for source in (path, str(path), gaussian.certificate):
        checked = ecint.check(source)
        assert (checked.points, checked.assumes) == (gaussian.points, [])
    with pytest.raises(ecint.Rejected, match="digest"):
        ecint.check(gaussian.certificate[:-1])
    with pytest.raises(FileNotFoundError, match="absent"):
        gaussian.save(tmp_path / "absent" / "fermat.cert")


def test_results_display_what_they_assume(gaussian):
    for shown in (repr(gaussian), gaussian._repr_html_(), gaussian.show("latex")):
        assert "assumes nothing" in shown.splitlines()[0] and "exactly 8 points" in shown
    guess = ecint.prove(FERMAT, assume_rank=True)
    assert guess.guessed and guess.assumes == ["rank"] and "guess" in repr(guess).splitlines()[0]
    assert ecint.check(guess.certificate).guessed
    assert not ecint.prove(FERMAT, assume_rank=True, rank=1).guessed


def test_points_that_come_out_can_go_in(gaussian):
    gens = ecint.rank(FERMAT, "Q(i)").gens
    assert ecint.prove(FERMAT, "a^2 + 4", gens=gens).points == gaussian.points
    assert ecint.audit(FERMAT, gaussian.points, -4)
    assert ecint.audit(FERMAT, [x for x, _ in gaussian.points], -4).report["reading"] == "x_only"


def test_bounds_that_do_not_meet_are_no_rank():
    # It has rank 0, and its Tate-Shafarevich group has elements of order 4.
    bounds = ecint.rank([0, -1221])
    assert (bounds.rank, bounds.rank_bounds, bounds.gens) == (None, (0, 2), [])
    assert ecint.check(bounds.certificate).rank_bounds == (0, 2)
    assert ecint.rank([0, 0, 1, -7, 6]).rank == 3


def test_audit_names_what_is_missing_and_what_is_spurious():
    audit = ecint.audit("y^2 = x^3 + 17", SEVENTEEN[:-1] + [3])
    assert not audit and audit.verdict == "wrong"
    assert (audit.missing, audit.spurious) == ([(5234, -378661), (5234, 378661)], [(3, None)])
    assert ecint.audit(FERMAT, "(3, ±5)").verdict == "right"
    assert ecint.audit(FERMAT, [(3, 5)]).verdict == "right"
    assert ecint.audit(FERMAT, []).missing == [(3, -5), (3, 5)]
    assert ecint.audit(HARD, [], timeout=0.05).verdict == "unproved"


@pytest.mark.parametrize(
    ("curve", "options", "reason"),
    [
        ("y^2 = x^3", {}, "singular"),
        (FERMAT, {"field": 5}, "real"),
        (FERMAT, {"gens": [(3, 4)]}, "not on the curve"),
        (FERMAT, {"method": "magic"}, "method"),
        (FERMAT, {"rank": -1}, "out of range"),
        (FERMAT, {"timeout": 0}, "timeout"),
    ],
)
def test_bad_input_gives_its_reason(curve, options, reason):
    with pytest.raises(ecint.InvalidInput, match=reason) as caught:
        ecint.prove(curve, **options)
    assert reason in caught.value.reason


def test_a_misspelt_option_is_not_ignored():
    with pytest.raises(TypeError, match="generators"):
        ecint.prove(FERMAT, generators=[(3, 5)])


def test_a_failure_keeps_what_was_found_even_between_processes(gaussian):
    with pytest.raises(ecint.NotProved) as caught:
        ecint.prove(FERMAT, method="chabauty")
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.reason == str(caught.value) and (3, 5) in error.points
    assert pickle.loads(pickle.dumps(gaussian)).points == gaussian.points


@pytest.mark.skipif(not os.path.isdir("/proc/self/task"), reason="it counts Linux's threads")
def test_ctrl_c_ends_the_call_and_the_work():
    before = set(os.listdir("/proc/self/task"))
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        ecint.prove(HARD, timeout=10**6)
    signal.signal(signal.SIGINT, handler)
    # Only a worker that never stops could outlast this.
    for _ in range(6000):
        if set(os.listdir("/proc/self/task")) <= before:
            break
        time.sleep(0.02)
    else:
        pytest.fail("the work goes on")
    assert ecint.prove(FERMAT).points == [(3, -5), (3, 5)]


def _in_child(curve):
    return ecint.prove(curve, timeout=600).assumes


@pytest.mark.skipif(not hasattr(os, "fork"), reason="it forks")
def test_a_forked_child_can_prove_too():
    # Both proofs use several threads. A child has none of its parent's.
    ecint.prove([0, 0, 1, -79, 342])
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(_in_child, ["y^2 = x^3 + 4000037"]).get(600) == ["GRH"]


def test_only_what_is_allowed_is_assumed():
    guess = ecint.prove(FERMAT, assume_rank=True, allow=["guess"])
    assert (guess.guessed, guess.cites) == (True, ["David 1995"])
    with pytest.raises(ecint.NotProved, match="guess") as caught:
        ecint.prove(FERMAT, assume_rank=True, allow="GRH, rank")
    assert caught.value.solutions == [(3, -5), (3, 5)]
    with pytest.raises(ecint.Rejected, match="Allow"):
        ecint.check(guess.certificate, allow=[])
    with pytest.raises(ecint.InvalidInput, match="BSD"):
        ecint.prove(FERMAT, allow="BSD")


@pytest.mark.skipif(os.name != "posix", reason="it reads the mode of a file")
def test_a_saved_file_keeps_its_permissions(gaussian, tmp_path):
    path = tmp_path / "private.cert"
    path.touch(mode=0o600)
    gaussian.save(path)
    assert path.stat().st_mode & 0o777 == 0o600
