"""Sage's curves in and its points out. These run where Sage can be imported."""

import pytest

import ecint

sage = pytest.importorskip("sage.all")
x = sage.polygen(sage.QQ)


def test_over_q_the_list_is_sages_own():
    curve = sage.EllipticCurve([0, 0, 1, -7, 6])
    points = ecint.integral_points(curve)
    assert len(points) == 36 and sorted(points) == sorted(curve.integral_points(both_signs=True))
    halved = ecint.integral_points(curve, both_signs=False, gens=curve.gens(), rank=sage.ZZ(3))
    assert len(halved) == 18 and {point[0] for point in halved} == {point[0] for point in points}


@pytest.mark.parametrize(
    "polynomial", [x**2 + 1, x**2 + 4, x**2 - 6 * x + 10, 9 * x**2 + 3 * x + 5 / sage.QQ(4)]
)
def test_any_generator_of_the_gaussian_field(polynomial):
    field = sage.NumberField(polynomial, "g")
    for i in field(-1).sqrt(all=True):
        # Fermat's curve with x + i in place of x, so that it differs from its conjugate.
        curve = sage.EllipticCurve(field, [0, 3 * i, 0, -3, -i - 2])
        points = ecint.integral_points(curve, gens=[curve(3 - i, 5), curve(1 - i, i)])
        assert len(points) == 8 and all(point.curve() is curve for point in points)
        assert {point[0] + i for point in points} == {field(3), field(1), i - 1, -i - 1}
        assert ecint.audit(curve, points) and not ecint.audit(curve, points[2:])


def test_a_field_of_odd_discriminant():
    field = sage.QuadraticField(-3, "r")
    points = ecint.integral_points(sage.EllipticCurve(field, [0, 1]))
    assert len(points) == 11 and field.zeta(6) in {point[0] for point in points}
    assert len(ecint.prove("y^2 = x^3 + 1", field).points) == 11


def test_a_model_that_is_not_integral():
    curve = sage.EllipticCurve([0, sage.QQ(1) / 2, 0, sage.QQ(1) / 2, 1])
    small = {n for n in range(-5, 2000) if (n**3 + sage.QQ(n * n + n) / 2 + 1).is_square()}
    assert {point[0] for point in ecint.integral_points(curve)} == small


def test_a_guess_must_be_allowed():
    # It has rank 0, and its Tate-Shafarevich group has elements of order 4.
    curve = sage.EllipticCurve([0, -1221])
    with pytest.raises(ecint.GuessedRank) as caught:
        ecint.integral_points(curve)
    assert caught.value.rank_bounds == (0, 2)
    for options in ({"allow_guess": True}, {"rank": 0}):
        with pytest.warns(ecint.HypothesisWarning):
            assert ecint.integral_points(curve, **options) == []


@pytest.mark.parametrize(
    "field", [sage.GF(7), sage.RR, sage.QuadraticField(2), sage.CyclotomicField(5)]
)
def test_other_fields_are_refused(field):
    with pytest.raises(ecint.InvalidInput, match="imaginary quadratic"):
        ecint.integral_points(sage.EllipticCurve(field, [0, 1]))


def test_s_integral_points_are_sages_own():
    curve = sage.EllipticCurve([0, 0, 1, -1, 0])
    points = ecint.S_integral_points(curve, [sage.ZZ(2), 3])
    assert sorted(points) == sorted(curve.S_integral_points([2, 3], both_signs=True))
