import itertools
import re
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from scenes import LENS
from seeds import chosen_seed

import vesica
from vesica import Cut, Ellipse, HalfPlane

ROWS = [[1, 2, 4, 3, 30], [3, 2, 3, 5, 0]]
ARRAY = np.array(ROWS, float)
GOOD = [0, 0, 1, 1, 0]


class Table:
    """What a data frame shows of itself."""

    def __init__(self, columns):
        self.columns = columns.split()

    def __array__(self, dtype=None, copy=None):
        return ARRAY


def unaligned(array):
    return np.frombuffer(b"x" + array.tobytes(), offset=1).reshape(array.shape)


SPELLINGS = {
    **{kind: ARRAY.astype(kind) for kind in ["f2", "f4", ">f8", "g", "i1", ">i4", "u8", "O"]},
    "column-major": np.asfortranarray(ARRAY),
    "strided": np.repeat(np.repeat(ARRAY, 2, 0), 3, 1)[::2, ::3],
    "negative strides": ARRAY[::-1, ::-1].copy()[::-1, ::-1],
    "unaligned": unaligned(ARRAY),
    "masked": np.ma.array(ARRAY),
    "matrix": ARRAY.view(np.matrix),
    "list of arrays": list(ARRAY.astype("f2")),
    "tuples": tuple(map(tuple, ROWS)),
    "no angle": [ROWS[0], ROWS[1][:4]],
    "exact numbers": [map(Fraction, ROWS[0]), map(Decimal, ROWS[1])],
    "ellipses": [Ellipse(*row) for row in ROWS],
    "array of ellipses": np.array([Ellipse(*row) for row in ROWS]),
    "dictionaries": [vars(Ellipse(*row)) for row in ROWS],
    "iterator": iter(ROWS),
    "data frame": Table("cx cy rx ry angle"),
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_every_spelling_gives_the_same_bound(name):
    assert vesica.bound(SPELLINGS[name]) == vesica.bound(ROWS)


@pytest.mark.parametrize("call", [vesica.bound, vesica.intersect, vesica.Scene])
@pytest.mark.parametrize(
    ("ellipses", "kind", "message"),
    [
        (None, TypeError, "ellipses must be a list of ellipses or an array"),
        (b"00110", TypeError, "ellipses must be a list"),
        ({"cx": 0}, TypeError, "ellipses must be a list"),
        (Ellipse(*GOOD), TypeError, "ellipses must be a list"),
        (GOOD, TypeError, "ellipses[0] must be an Ellipse, or the numbers"),
        ([GOOD, "00110"], TypeError, "ellipses[1] must be an Ellipse"),
        ([GOOD, {1, 2, 3, 4, 5}], TypeError, "ellipses[1] must be an Ellipse"),
        ([GOOD, [0, 0, 1]], ValueError, "ellipses[1] must be an Ellipse"),
        ([GOOD, [0, 0, "1", 1]], TypeError, "ellipses[1]: rx must be a real number, but is '1'"),
        ([GOOD, [0, None, 1, 1]], TypeError, "ellipses[1]: cy must be a real number"),
        ([GOOD, [0, 0, True, 1]], TypeError, "ellipses[1]: rx must be a real number"),
        ([GOOD, [0, 0, 1, 1, 1j]], TypeError, "ellipses[1]: angle must be a real number"),
        ([GOOD, [10**5000, 0, 1, 1]], ValueError, "ellipses[1]: cx is too large"),
        ([GOOD, [10**5000, 0, 1, 1, 0]], ValueError, "ellipses[1]: cx is too large"),
        ([GOOD, [10**5000]], ValueError, "ellipses[1] must be an Ellipse"),
        ([GOOD, [0, 0, 1, 1, False]], TypeError, "ellipses[1]: angle must be a real number"),
        ([GOOD, [0, 0, 1, -1]], ValueError, "ellipses[1]: ry must be"),
        ([GOOD, [0, 0, 1e51, 1]], ValueError, "ellipses[1]: rx must be"),
        ([{"cx": 0, "cy": 0, "rx": 1}], TypeError, "'ry'"),
        ([{"cx": 0, "cy": 0, "rx": 2, "ry": 1, "theta": 1}], TypeError, "'theta'"),
        ([GOOD, {"normal": (0, 0), "offset": 1}], ValueError, "ellipses[1]: normal must be"),
        (np.array([GOOD, [0, np.nan, 1, 1, 0]]), ValueError, "ellipses[1]: cy must be"),
        (np.array([[0, 0, 1, 1, np.inf]], "f2"), ValueError, "ellipses[0]: angle must be"),
        (np.ma.masked_equal(ROWS, 5), TypeError, "ellipses[1]: ry must be a real number"),
        *(
            (ARRAY.astype(kind), TypeError, "ellipses[0]: cx must be a real number")
            for kind in ["?", "c16", "U8", "S8", "m8[s]", "M8[s]"]
        ),
        (np.zeros(2, "f8,f8,f8,f8,f8"), TypeError, "without named fields"),
        *(
            (np.ones(shape), ValueError, f"shape (M, 5), but is an array of shape {shape}")
            for shape in [(), (5,), (5, 2), (2, 6), (1, 2, 5)]
        ),
        (Table("rx ry cx cy angle"), ValueError, "must have the columns cx, cy"),
        ([GOOD] * 100_001, ValueError, "100,001 items; the limit is 100,000"),
        (np.broadcast_to(GOOD, (10**12, 5)), ValueError, "the limit is 100,000"),
        (itertools.repeat(GOOD), ValueError, "the limit of 100,000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_list_is_refused_with_its_place(call, ellipses, kind, message):
    with pytest.raises(kind, match=re.escape(message)):
        call(ellipses)


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: vesica.bound([]), ValueError, "the list of ellipses is empty"),
        (lambda: vesica.bound("0 0 1 1"), TypeError, "ellipses must be a list"),
        (lambda: vesica.bound([HalfPlane((1, 0), 0)]), ValueError, "add an ellipse"),
        (lambda: vesica.bound([GOOD, Cut("wall", 0, 0, 0)]), TypeError, "*cut.half_planes()"),
        (lambda: vesica.bound(LENS, "best"), ValueError, "method must be optimal, "),
        (lambda: vesica.bound(LENS, None), TypeError, "method must be a string"),
        (lambda: vesica.bound(LENS, m=-1), ValueError, "m must be a whole number"),
        (lambda: vesica.bound(LENS, m=2.5), ValueError, "m must be a whole number"),
        (lambda: vesica.bound(LENS, m="8"), TypeError, "m must be a real number"),
        (lambda: vesica.bound(LENS, tolerance=np.nan), ValueError, "tolerance must be"),
        (lambda: vesica.bound_many([LENS, [[0, 0, 0, 1]]]), ValueError, "scenes[1][0]: rx must"),
        (lambda: vesica.bound_many([LENS, []]), ValueError, "scenes[1]: the list of ellipses"),
        (lambda: vesica.bound_many(ARRAY), ValueError, "shape (N, M, 5)"),
        (lambda: vesica.sum(GOOD, [0, 0, 1, 0]), ValueError, "b: ry must be"),
        (lambda: vesica.transform(GOOD, np.eye(3)), ValueError, "matrix must be a 2 by 2"),
        (lambda: vesica.transform(GOOD, np.ones((2, 2))), ValueError, "matrix must be"),
        (lambda: vesica.transform(GOOD, np.eye(2), 1), TypeError, "offset must be two numbers"),
        (lambda: vesica.to_covariance(GOOD, 95), ValueError, "confidence must be"),
        (lambda: Ellipse.from_covariance((0, 0), -np.eye(2), 0.9), ValueError, "covariance must"),
        (lambda: Ellipse(*GOOD, label=1), TypeError, "label must be a string"),
        (lambda: vesica.strip((0, 0), (1, 0), -1), ValueError, "width must be"),
        (lambda: vesica.wedge((0, 0), 0, 180), ValueError, "less than 180 degrees"),
        (lambda: vesica.polygon([[0, 0], [1, "0"]]), TypeError, "vertices[1][1] must be"),
        (lambda: vesica.polygon([]), ValueError, "three vertices"),
        (lambda: Cut("door", 0, 0, 0), ValueError, "kind must be 'wall', 'strip' or 'wedge'"),
        (lambda: Cut("wall", 0, 0, 0, width=1), TypeError, "a wall has no width"),
        (lambda: Cut("strip", 0, 0, 0), TypeError, "width must be a real number"),
        (
            lambda: vesica.covariance_intersection([GOOD, HalfPlane((1, 0), 0)]),
            ValueError,
            "ellipses[1]: a half-plane has no covariance",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_argument_is_named(call, kind, message):
    with pytest.raises(kind, match=re.escape(message)):
        call()


def test_extreme_numbers_give_a_result_or_a_value_error():
    """A panic is neither: it would end this test as a `BaseException`."""
    random = np.random.default_rng(chosen_seed(0))
    values = [0, 1, -1, 0.5, 2, 1e-50, 1e50, 1e-9, 1e9, 1e308, np.nan]
    shares = np.array([3, 12, 1, 12, 12, 3, 3, 3, 3, 0.5, 0.5])
    calls = [
        vesica.bound,
        vesica.covariance_intersection,
        lambda rows: vesica.sum(*rows),
        lambda rows: vesica.transform(rows[0], rows[1, :4].reshape(2, 2)),
        lambda rows: vesica.intersect([rows[0], HalfPlane(rows[1, :2], rows[1, 2])]),
        lambda rows: vesica.Scene(rows, view="region").to_svg(),
    ]
    answered = 0
    for rows, call in itertools.product(random.choice(values, (150, 2, 5), p=shares / 53), calls):
        try:
            result = call(rows)
        except ValueError as error:
            assert "must" in str(error) or "too" in str(error)
        else:
            assert "nan" not in repr(result).lower(), rows
            answered += 1
    assert answered > 300
