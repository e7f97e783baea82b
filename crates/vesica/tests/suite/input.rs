//! Bad input is an error that names the field and the cause.

use vesica::{DMat2, DVec2, Ellipse, Error, MAX_ELLIPSES, Method, Options, bound, intersect};

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T, Error>, start: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.starts_with(start), "{message}");
}

#[test]
fn numbers() {
    assert_refused(
        Ellipse::from_degrees(f64::NAN, 0.0, 1.0, 1.0, 0.0),
        "cx must be a finite",
    );
    assert_refused(
        Ellipse::from_degrees(0.0, -1e51, 1.0, 1.0, 0.0),
        "cy must be a finite",
    );
    assert_refused(
        Ellipse::new(DVec2::ZERO, DVec2::ONE, f64::INFINITY),
        "angle must be",
    );
    for radius in [0.0, -1.0, 1e-51, 1e51, f64::INFINITY, f64::NAN] {
        assert_refused(
            Ellipse::from_degrees(0.0, 0.0, radius, 1.0, 0.0),
            "rx must be a positive",
        );
        assert_refused(
            Ellipse::from_degrees(0.0, 0.0, 1.0, radius, 0.0),
            "ry must be a positive",
        );
    }
}

#[test]
fn matrices() {
    let [singular, saddle, lopsided] = [
        [1.0, 2.0, 2.0, 4.0],
        [1.0, 0.0, 0.0, -1.0],
        [2.0, 1.0, 0.0, 2.0],
    ]
    .map(|entries| DMat2::from_cols_array(&entries));
    assert_refused(Ellipse::from_image(singular, DVec2::ZERO), "P must be");
    assert_refused(Ellipse::from_norm(DMat2::NAN, DVec2::ZERO), "B must be");
    assert_refused(Ellipse::from_norm(DMat2::IDENTITY, DVec2::NAN), "d must be");
    assert_refused(
        Ellipse::from_quadratic(saddle, DVec2::ZERO, -1.0),
        "A must be",
    );
    assert_refused(
        Ellipse::from_quadratic(DMat2::IDENTITY, DVec2::ZERO, 1.0),
        "c must be",
    );
    assert_refused(
        Ellipse::from_covariance(DVec2::ZERO, lopsided, 0.5),
        "covariance must be",
    );
    assert_refused(
        Ellipse::from_covariance(DVec2::ZERO, DMat2::IDENTITY, 95.0),
        "confidence must be",
    );
}

#[test]
fn lists_and_options() {
    assert_refused(intersect(&[]), "the list of ellipses is empty");
    assert_refused(
        intersect(&vec![Ellipse::UNIT; MAX_ELLIPSES + 1]),
        "100001 ellipses are too many",
    );
    assert_refused(
        bound(
            &[Ellipse::UNIT],
            &Options {
                m: 4097,
                ..Options::default()
            },
        ),
        "m must be",
    );
    for tolerance in [-1.0, f64::NAN, f64::INFINITY].map(Some) {
        assert_refused(
            bound(
                &[Ellipse::UNIT],
                &Options {
                    tolerance,
                    ..Options::default()
                },
            ),
            "tolerance must be",
        );
    }
    assert_refused("best".parse::<Method>(), "method must be");
}
