//! Affine maps and sums of ellipses.

use proptest::prelude::*;
use vesica::{DMat2, DVec2, Ellipse};

use crate::checks::*;
use crate::scenes::*;

/// Radii over `decades` powers of ten either way.
fn any_ellipse(decades: f64) -> impl Strategy<Value = Ellipse> {
    let angle = prop_oneof![0.0..360.0, Just(0.0), Just(90.0)];
    (-decades..decades, -decades..decades, angle, -3.0..3.0).prop_map(|(rx, ry, degrees, cx)| {
        ellipse(cx, 0.3 * cx, 10f64.powf(rx), 10f64.powf(ry), degrees)
    })
}

/// How far the ellipse reaches past its centre along a direction.
fn extent(ellipse: &Ellipse, direction: DVec2) -> f64 {
    (ellipse.matrix().transpose() * direction).length()
}

/// Directions at which a thin ellipse is tested all round, and not just at its tips.
fn normals(ellipse: &Ellipse) -> impl Iterator<Item = DVec2> {
    (0..64).map(|step| ellipse.tangent_at(f64::from(step) * 0.1).perp().normalize())
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_sum_holds_the_sum_at_any_aspect_ratio(a in any_ellipse(20.0), b in any_ellipse(20.0)) {
        let sum = a.sum(&b).unwrap();
        prop_assert_eq!(sum.center(), a.center() + b.center());
        for direction in normals(&sum).chain(normals(&a)).chain(normals(&b)) {
            prop_assert!(extent(&sum, direction) >= extent(&a, direction) + extent(&b, direction));
        }
    }

    #[test]
    fn no_other_parameter_gives_a_smaller_sum(a in any_ellipse(1.5), b in any_ellipse(1.5)) {
        let shape = |it: &Ellipse| it.matrix() * it.matrix().transpose();
        let product = |p: f64| (shape(&a) * (1.0 + 1.0 / p) + shape(&b) * (1.0 + p)).determinant().sqrt();
        let least = (-1000..1000).map(|step| product((f64::from(step) / 100.0).exp())).fold(f64::INFINITY, f64::min);
        let got = a.sum(&b).unwrap().radii().element_product();
        prop_assert!(got <= least * (1.0 + 1e-9));
        assert_near(got, least, 1e-4);
        assert_near(b.sum(&a).unwrap().radii().element_product(), got, 1e-11);
    }

    #[test]
    fn an_image_holds_the_image_at_any_aspect_ratio(ellipse in any_ellipse(15.0), turn in 0.0..6.3, stretch in -6.0..6.0f64, shear in -3.0..3.0) {
        let matrix = DMat2::from_angle(turn) * DMat2::from_cols_array(&[10f64.powf(stretch), 0.0, shear, -1.0]);
        let image = ellipse.transform(matrix, DVec2::ONE).unwrap();
        for direction in normals(&image) {
            prop_assert!(extent(&image, direction) >= extent(&ellipse, matrix.transpose() * direction));
        }
    }

    #[test]
    fn an_image_is_no_larger_than_rounding_needs(ellipse in any_ellipse(1.0), entries in [-2.0..2.0, -2.0..2.0, -2.0..2.0, -2.0..2.0]) {
        let matrix = DMat2::from_cols_array(&entries);
        let image = ellipse.transform(matrix, DVec2::X).unwrap();
        for t in 0..6 {
            assert_near(image.gauge(matrix * ellipse.point_at(t.into()) + DVec2::X), 1.0, 1e-13 * (1.0 + image.radii().x) / image.radii().y + 1e-12);
        }
    }
}

#[test]
fn upright_needles_keep_every_digit_of_their_width() {
    let needle = ellipse(0.0, 0.0, 1e40, 1e-40, 0.0);
    let doubled = needle.sum(&needle).unwrap().radii();
    let turned = needle.transform(DMat2::from_cols(DVec2::Y, DVec2::NEG_X) * 2.0, DVec2::ZERO);
    for radii in [doubled, turned.unwrap().radii()] {
        assert_near(radii.x, 2e40, 1e-14);
        assert_near(radii.y, 2e-40, 1e-14);
    }
}

#[test]
fn a_result_grows_by_what_rounding_moved_its_centre() {
    let (speck, far) = (disc(1e-9, 0.0, 1e-12), DVec2::new(1e9, 0.0));
    let moved = speck.transform(DMat2::IDENTITY, far).unwrap();
    let sum = speck.sum(&disc(far.x, far.y, 1e-12)).unwrap();
    for result in [moved, sum] {
        assert_eq!(result.center(), far);
        assert!((1.002e-9..3e-9).contains(&result.radii().max_element()));
    }
}

#[test]
fn a_singular_matrix_and_a_result_past_the_limits_are_refused() {
    let message = |entries: [f64; 4], offset: f64| {
        let image = Ellipse::UNIT.transform(DMat2::from_cols_array(&entries), DVec2::splat(offset));
        image.unwrap_err().to_string()
    };
    let huge = disc(0.0, 0.0, 1e50);
    for (got, want) in [
        (
            message([1.0, 2.0, 2.0, 4.0], 0.0),
            "the matrix must be finite and invertible",
        ),
        (
            message([0.1, 0.3, 0.2, 0.6], 0.0),
            "the matrix must be finite and invertible",
        ),
        (
            message([f64::NAN, 0.0, 0.0, 1.0], 0.0),
            "the matrix must be finite and invertible",
        ),
        (
            message([1.0, 0.0, 0.0, 1.0], f64::NAN),
            "offset must be finite",
        ),
        (
            message([1.0, 0.0, 0.0, 1.0], 1e60),
            "each coordinate of the result's centre must be",
        ),
        (
            message([1.0, 0.0, 0.0, 1e-60], 0.0),
            "each radius of the result must be",
        ),
        (
            message([1e200, 0.0, 0.0, 1.0], 0.0),
            "each radius of the result must be",
        ),
        (
            huge.sum(&huge).unwrap_err().to_string(),
            "each radius of the result must be",
        ),
    ] {
        assert!(got.starts_with(want), "{got}");
    }
}
