import io

import numpy as np
from formulas import FORMULAS
from matplotlib.figure import Figure
from matplotlib.patches import Wedge
from pytest import approx, mark, raises
from scenes import APART, LENS, LENS_AREA, LENS_BOUND_AREA
from seeds import chosen_seed

import vesica
from vesica import Cut, Ellipse, HalfPlane


def test_a_patch_covers_its_ellipse():
    ellipse = Ellipse(1, 2, 3, 1, 30)
    patch = ellipse.to_patch(ec="red")
    for point in np.random.default_rng(chosen_seed(0)).uniform([-2, 0], [4, 4], (50, 2)):
        on_disc = patch.get_patch_transform().inverted().transform(point)
        assert (np.hypot(*on_disc) <= 1) == ellipse.contains(point)
    assert (patch.get_fill(), patch.get_edgecolor()) == (False, (1, 0, 0, 1))
    assert ellipse.to_patch(fc="blue").get_fill()


def test_plot_draws_the_region_and_the_bound():
    ax = Figure().subplots()
    result = vesica.plot(LENS, ax, method="optimal")
    *inputs, region, bound = ax.patches
    x, y = region.get_xy().T
    assert (x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2 == approx(LENS_AREA, rel=1e-3)
    assert [result.area, np.pi * bound.width * bound.height / 4] == approx([LENS_BOUND_AREA] * 2)
    assert len(inputs) == 2
    assert ax.get_xlim()[1] >= 1.5


def test_plot_draws_only_the_inputs_of_an_empty_region():
    ax = Figure().subplots()
    assert vesica.plot(APART, ax).status == "empty"
    assert len(ax.patches) == 2


@mark.parametrize("sharex", [False, True])
@mark.parametrize("sharey", [False, True])
@mark.parametrize("size", [(9, 2), (3, 9)])
def test_shared_axes_have_equal_scales_and_show_all(sharex, sharey, size):
    axes = Figure(size).subplots(1, 2, sharex=sharex, sharey=sharey)
    for ax in axes:
        vesica.plot(LENS, ax)
    axes[0].figure.savefig(io.BytesIO(), format="png")
    for ax in axes:
        low, high = ax.transData.transform([(-1.5, -1), (1.5, 1)])
        assert (high - low)[0] / (high - low)[1] == approx(1.5, rel=1e-2)
        assert ax.bbox.contains(*low) and ax.bbox.contains(*high)


@mark.parametrize("share", [False, True])
def test_twin_axes_can_be_drawn(share):
    ax, _ = Figure().subplots(1, 2, sharex=share, sharey=share)
    ax.twinx()
    vesica.plot(LENS, ax)
    ax.figure.savefig(io.BytesIO(), format="png")
    assert ax.get_aspect() == ("auto" if share else 1)


def test_a_method_in_place_of_the_axes_is_named():
    with raises(TypeError, match="ax must be"):
        vesica.plot(LENS, "optimal")


def test_a_wall_does_not_stretch_the_axes():
    ax = Figure().subplots()
    vesica.plot([[1e6, 1e6, 1, 1], HalfPlane((1, 0), 1e6), HalfPlane((1, -1), 0)], ax)
    ax.figure.savefig(io.BytesIO(), format="png")
    assert len(ax.lines) == 2
    assert ax.get_ylim() == approx((1e6, 1e6), abs=3)


def test_a_wedge_is_two_rays_that_leave_the_axes():
    ax = Figure().subplots()
    vesica.plot([[0, 0, 2, 2]], ax, cuts=[Cut("wedge", -1, 0, 10, opening=40)])
    [wedge] = [patch for patch in ax.patches if isinstance(patch, Wedge)]
    assert (wedge.center, wedge.theta1, wedge.theta2) == ((-1, 0), -10, 30)
    assert max(ax.get_xlim()) < 4 < wedge.r
    assert len(ax.lines) == 0


def test_labels_are_not_read_as_formulas():
    ax = Figure().subplots()
    label = r"$\nonsense{$"
    vesica.plot([Ellipse(0, 0, 1, 1, label=label)], ax, points=[(0, 0, label)])
    ax.add_patch(Ellipse(0, 0, 2, 2, label=label).to_patch())
    ax.legend()
    svg = io.StringIO()
    ax.figure.savefig(svg, format="svg")
    assert svg.getvalue().count("nonsense") == 3


def test_matplotlib_reads_every_formula_of_the_subset():
    ax = Figure().subplots()
    for tex in FORMULAS:
        label = Ellipse(0, 0, 1, 1, label="spoken", tex=tex).to_patch().get_label()
        assert label.startswith("$")
        assert ax.text(0, 0, label).get_window_extent().width > 0, tex


def test_plot_has_the_guides_and_the_authors_names():
    ax = Figure().subplots()
    guides = [Ellipse(0, 0, 3, 2, tex="A+B"), vesica.Polyline([(0, 0), (1, 1)], label="$1 or $2")]
    names = {"region": {"tex": r"\mathcal K"}, "bound": {"label": "outer"}}
    vesica.plot(LENS, ax, guides=guides, names=names, method="optimal")
    labels = ax.get_legend_handles_labels()[1]
    assert labels == ["$A+B$", r"\$1 or \$2", r"$\mathcal{K}$", "outer"]
    assert ax.get_xlim()[1] >= 3
