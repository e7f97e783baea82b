//! Ellipses as code: what Vesica exports, and what people write.

mod support;

use proptest::prelude::*;
use support::*;
use vesica::{DMat2, DVec2, Ellipse, Input};
use vesica_import::{Options, inspect, parse};
use vesica_scene::{Form, Language, Object, Scene, to_code};

const FORMS: [Form; 4] = [Form::Covariance, Form::Image, Form::Norm, Form::Quadratic];
const LANGUAGES: [Language; 3] = [Language::NumPy, Language::Matlab, Language::Latex];

#[track_caller]
fn assert_ellipses(text: &str, options: &Options, expected: &[Ellipse]) {
    let import = parse(text, options).unwrap_or_else(|error| panic!("{error}\nin {text}"));
    assert_eq!(import.warnings, [""; 0], "in {text}");
    let found = import.scene.to_ellipses().unwrap();
    assert_eq!(found.len(), expected.len(), "in {text}");
    for (found, expected) in found.iter().zip(expected) {
        let ((shape, center), wanted) = (found.to_image(), expected.to_image());
        let tolerance = 1e-10 * expected.radii().max_element();
        let same =
            shape.abs_diff_eq(wanted.0, tolerance) && center.abs_diff_eq(wanted.1, tolerance);
        assert!(same, "{found:?} is not {expected:?} in {text}");
    }
}

/// The ellipse of the mean (x, −2) and the covariance that the hand-written examples use.
fn estimate(x: f64, confidence: f64) -> Ellipse {
    let covariance = DMat2::from_cols_array(&[2.0, 0.5, 0.5, 1.0]);
    Ellipse::from_covariance(DVec2::new(x, -2.0), covariance, confidence).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 32, ..vesica_seed::config(1) })]

    #[test]
    fn every_export_reads_back(cx in -9.0..9.0, cy in -9.0..9.0, rx in 0.5..5.0, ry in 0.5..5.0, angle in -180.0..180.0, power in prop_oneof![Just(0), -45..45], confidence in 0.01..0.99) {
        let scale = 10f64.powi(power);
        let (mut texts, mut ellipses) = (Vec::new(), Vec::new());
        for (form, language) in FORMS.into_iter().flat_map(|form| LANGUAGES.map(|it| (form, it))) {
            // Each differs, so that a term paired with the wrong matrix shows.
            let step = texts.len() as f64;
            let ellipse = Ellipse::from_degrees((cx + step) * scale, cy * scale, rx * scale, ry * scale, angle + step).unwrap();
            texts.push(to_code(&ellipse, form, language, confidence / (1.0 + step)).unwrap());
            ellipses.push(ellipse);
        }
        let alone = texts.iter().cloned().zip(ellipses.chunks(1));
        for (text, expected) in alone.chain([(texts.concat(), &ellipses[..])]) {
            let bare: Vec<_> = text.lines().filter(|line| !line.starts_with(['#', '%'])).collect();
            for text in [text.replace('\n', "\r\n"), bare.join("\n"), text] {
                assert_ellipses(&text, &Options::default(), expected);
            }
        }
    }
}

#[test]
fn reads_a_covariance_as_people_write_it() {
    for text in [
        "import numpy as np\nmu = np.array([1, -2])\ncov = np.array([[2, .5], [.5, 1.]])",
        "cov = np.array([\n  [2, 0.5],  # x\n  [0.5, 1],\n], dtype=np.float64)\nmean = (1, -2)",
        ">>> x = np.array([[1], [-2]])\n>>> cov_matrix = [[2, 0.5],\n...   [0.5, 1]]",
        "self.mean = np.array([[1, -2]]).T; self.Covariance = ((2, 5e-1), (5e-1, 1))",
        "mu = [1 -2]'; Sigma = [2 0.5; 0.5 1];",
        "mu = [1, -2], sigma = [2 0.5\n  0.5 1]",
        "μ = [1 −2]\rΣ = [2 ...\r 0.5; 0.5 1]",
        r"\[ \boldsymbol{\mu} = (1, -2)^\top, \quad \Sigma = \begin{pmatrix} 2 & 0.5 \\ 0.5 & 1 \end{pmatrix}. \]",
        r"\begin{align} \hat{x} &= \begin{bmatrix}1\\-2\end{bmatrix} \\ \Sigma &= \begin{bmatrix}2&0.5\\0.5&1\end{bmatrix} \end{align}",
    ] {
        assert_refuses(text, "confidence is missing");
        let options = Options {
            confidence: Some(0.5),
            ..Options::default()
        };
        assert_ellipses(text, &options, &[estimate(1.0, 0.5)]);
        assert_ellipses(
            &format!("{text}\nconfidence = 0.9"),
            &options,
            &[estimate(1.0, 0.9)],
        );
        assert!(inspect(text.as_bytes(), &options).unwrap().is_none());
    }
}

#[test]
fn reads_diagonal_and_transposed_matrices() {
    assert_near(
        "P = np.diag([3, 1])\nx_c = np.zeros(2)",
        [0.0, 0.0, 3.0, 1.0, 0.0],
    );
    assert_near("B = eye(2); d = [1; 0];", [-1.0, 0.0, 1.0, 1.0, 0.0]);
    assert_near("P = [0 3; 1 0]; center = [0 0];", [0.0, 0.0, 3.0, 1.0, 0.0]);
    assert_near(
        "P = [0 3; 1 0]'; center = [0 0];",
        [0.0, 0.0, 3.0, 1.0, 90.0],
    );
}

#[test]
fn digits_pair_the_terms_and_one_confidence_serves_all() {
    let text = "confidence = 0.9\nmu1 = [1 -2]\nmu_2 = [2 -2]\nmu3 = [3 -2]\nconfidence3 = 0.5\n\
        cov2 = [2 .5; .5 1]\ncov1 = [2 .5; .5 1]\ncov3 = [2 .5; .5 1]";
    let expected = [estimate(2.0, 0.9), estimate(1.0, 0.9), estimate(3.0, 0.5)];
    assert_ellipses(text, &Options::default(), &expected);
}

#[test]
fn a_kalman_filters_p_is_not_taken_for_the_papers() {
    for text in [
        "x = np.array([1, 2])\nP = np.array([[4, 0], [0, 1]])",
        "kf.P = np.diag([4, 1])\nkf.x = np.array([[1], [2]])",
        "P0 = [4 0; 0 1]; x0 = [1; 2]; confidence = 0.95;",
        "mu = [1 2]; P = [4 0; 0 1];",
        "P = [4 0; 0 1]",
    ] {
        assert_refuses(text, "P is a covariance in Kalman filtering");
    }
    assert_refuses(
        "P = [4 0; 0 1]; x_c = [1 2]; confidence = 0.95",
        "P is not a covariance",
    );
    let (x, p) = ("x = [1 2 3]", "P = [4 1 1; 1 4 1; 1 1 4]");
    assert_refuses(&format!("{x}\n{p}"), "must be two numbers, but is 1 × 3");
    assert_refuses(&format!("{p}\n{x}"), "must be 2 × 2, but is 3 × 3");
}

#[test]
fn refuses_what_it_could_only_misread() {
    for (code, cause) in [
        (
            "cov = np.eye(2) * 4",
            "line 3: \"cov = np.eye(2) * 4\" is not worked out",
        ),
        ("cov = 4 * np.array([[1, 0], [0, 1]])", "not worked out"),
        ("cov = np.linalg.inv([[2, 0], [0, 1]])", "not worked out"),
        (
            "cov = np.array([[1.5, 0], [0, 1]], dtype=int)",
            "not worked out",
        ),
        ("cov = [1 0; 0 1] + [1 0; 0 1]", "not worked out"),
        ("cov = [2 - 1 0; 0 1]", "not worked out"),
        ("cov = [[1, 0], [0, 1]", "not worked out"),
        ("cov = eye(2)\ncov *= 4", "line 4"),
        ("cov = eye(2)\ncov[0, 0] = 4", "not worked out"),
        ("sigma = [1, 2]", "must be 2 × 2, but is 1 × 2"),
        (
            "cov = [1 2; 2 1]",
            "line 3, \"cov\": covariance must be a finite, symmetric, positive",
        ),
        (
            "cov = eye(2)\ncov = eye(2)",
            "line 4, \"cov\": its mean is missing",
        ),
        ("C = eye(2)", "line 1, \"mu\": it has no matrix"),
        (
            "cov = eye(2)\nconfidence = 0.5",
            "2 confidences, but needs 1",
        ),
        ("A = eye(2)\nb = [0 0]", "its c is missing"),
    ] {
        assert_refuses(&format!("mu = [0, 0]\nconfidence = 0.9\n{code}"), cause);
    }
    assert_refuses(
        &"B=eye(2);d=[0 0]\n".repeat(100_001),
        "the limit is 100,000",
    );
    let long = format!("B=eye(2);{}", "f;".repeat(500_000));
    assert_refuses(&long, "the limit is 500,000 statements");
}

#[test]
fn other_code_is_listed_and_arrays_of_ellipses_stay_arrays() {
    let disc = [[0.0, 0.0, 1.0, 1.0, 0.0]];
    assert_warns("P = eye(2)\nx_c = [0 0]\nplot(P)", &disc, "plot(P)");
    for name in ["A", "B", "P", "x"] {
        assert_reads(&format!("{name} = [0 0 1 1 0]"), &disc);
    }
    assert_reads(&format!("P = [{}]", "0 0 1 1;".repeat(4)), &[disc[0]; 4]);
    assert_warns("E = [0 0 1 1 0]\ncov = [1 0; 0 1]", &disc, "cov =");
    assert_warns("sigma = 2\nx,y,r\n0,0,1", &disc, "sigma");
}

#[test]
fn the_inputs_of_a_scene_read_back() {
    let mut scene = Scene::from_attribute("-0.5 0 2 1 30; 1 1e-7 3 1 -10; 0 2 1 1").unwrap();
    let cuts = Scene::from_named_attribute("cuts", "wall 0 -1 20; wedge 3 0 180 40");
    scene.cuts = cuts.unwrap().cuts;
    let sides = |scene: &Scene| -> Vec<_> {
        let inputs = scene.cuts.iter().flat_map(Object::constraints);
        let numbers = |input| match input {
            Input::HalfPlane(it) => it.normal().extend(it.offset()),
            Input::Ellipse(_) => panic!("a cut is half-planes"),
        };
        inputs.map(numbers).collect()
    };
    for (form, language) in FORMS
        .into_iter()
        .flat_map(|form| LANGUAGES.map(|it| (form, it)))
    {
        let code = scene.to_code(form, language, 0.9).unwrap();
        assert_ellipses(&code, &Options::default(), &scene.to_ellipses().unwrap());
        let found = sides(&read(&code).scene);
        assert_eq!(found.len(), 3, "{code}");
        let is_same = |(a, b): (&glam::DVec3, _)| a.abs_diff_eq(b, 1e-14);
        assert!(found.iter().zip(sides(&scene)).all(is_same), "{code}");
    }
}
