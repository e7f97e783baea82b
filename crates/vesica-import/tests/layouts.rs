//! Tables as other tools write them.

mod support;

use support::*;
use vesica_import::Options;

/// In an image: 10 from the left, 20 from the top, 8 by 4, and rising at 30° as seen.
const IN_IMAGE: &[[f64; 5]] = &[[10.0, -20.0, 4.0, 2.0, 30.0]];
const ON_MAP: &[[f64; 5]] = &[[10.0, 20.0, 4.0, 2.0, 30.0]];

#[track_caller]
fn assert_layout(id: &str, texts: &[&str], expected: &[[f64; 5]]) {
    for text in texts {
        let import = assert_gives(text, &Options::default(), expected);
        assert_eq!(import.layout, Some(id), "in {text:?}");
        assert!(import.warnings[0].starts_with("Recognised the layout of"));
    }
}

#[test]
fn imagej() {
    let texts = [
        " ,X,Y,Major,Minor,Angle\n1,10,20,8,4,30",
        " \tArea\tXM\tYM\tMajor\tMinor\tAngle\n1\t25\t10\t20\t8\t4\t30",
        "Angle,Minor,Major,Y,X,Area,\n30,4,8,20,10,25,1",
        "area;x;y;xm;ym;major;minor;angle\n25;10;20;11;21;8;4;30",
        "X,Y,BX,BY,Width,Height,Major,Minor,Angle,FeretAngle\n10,20,6,17,7,5,8,4,30,33",
        " ,Label,X,Y,Major,Minor,Angle\n1,a.tif,10,20,8,4,30\n2,Mean,10,20,8,4,30\n3,SD,0,0,0,0,0",
    ];
    assert_layout("imagej", &texts, IN_IMAGE);
}

#[test]
fn matlab() {
    let texts = [
        "Centroid_1,Centroid_2,MajorAxisLength,MinorAxisLength,Orientation\n10,20,8,4,30",
        "s =\n\n  1×6 table\n\n  Centroid  BoundingBox  Extrema  MajorAxisLength  MinorAxisLength  Orientation\n  ___  ___  ___  ___  ___  ___\n\n  10 20  6 17 7 5  {8×2 double}  8  4  30",
        "  <strong>Centroid</strong> MajorAxisLength MinorAxisLength Orientation\n<strong>__</strong> __ __ __\n10 20 8 4 30",
    ];
    assert_layout("matlab", &texts, IN_IMAGE);
}

#[test]
fn scikit_image() {
    let texts = [
        "centroid-0,centroid-1,axis_major_length,axis_minor_length,orientation\n20,10,8,4,-1.0471975511965976",
        ",orientation,centroid-0,centroid-1,major_axis_length,minor_axis_length\n0,-1.0471975511965976,20,10,8,4",
        "  x  y  axis_major_length  axis_minor_length  orientation_deg\n0 10 20 8 4 -60\n\n[1 rows x 5 columns]",
    ];
    assert_layout("scikit-image", &texts, IN_IMAGE);
    let header = "centroid-0,centroid-1,axis_major_length,axis_minor_length";
    assert_refuses(&format!("{header},orientation\n20,10,8,4,-60"), "`angles`");
    assert_refuses(&format!("{header}\n20,10,8,4"), "no column for the angle");
    assert_refuses(
        &format!("centroid-2,{header},orientation\n5,20,10,8,4,1"),
        "no column for cx",
    );
}

#[test]
fn opencv() {
    let texts = [
        "((10.0, 20.0), (8.0, 4.0), 150.0)",
        "[((np.float32(10.0), np.float32(20.0)),\n  (np.float32(8.0), np.float32(4.0)),\n  np.float32(150.0))]",
        "[[[10, 20], [8, 4], -30]]",
        "found 1 contour\ncontour 0: ((10.0, 20.0), (8.0, 4.0), 150.0)",
    ];
    assert_layout("opencv", &texts, IN_IMAGE);
    assert_refuses(
        "[((1, 2), (4, 2), 30), (1, 2, 4, 2, 30)]",
        "one kind at a time",
    );
}

#[test]
fn sextractor() {
    let windowed = "# 1 FLUX_APER Flux, in 3 apertures [count]\n# 4 XWIN_IMAGE\n# 5 YWIN_IMAGE\n# 6 A_IMAGE\n# 7 B_IMAGE\n# 8 AWIN_IMAGE\n# 9 BWIN_IMAGE\n# 10 THETAWIN_IMAGE [deg]\n# 11 VIGNET\n";
    let texts = [
        &format!("{windowed}7 7 7 10 20 5 3 4 2 30 0 0"),
        "NUMBER,X_IMAGE,Y_IMAGE,A_IMAGE,B_IMAGE,THETA_IMAGE\n1,10,20,4,2,30",
    ];
    assert_layout("sextractor", &texts, ON_MAP);
    assert_refuses(
        &format!("{windowed}7 7 7 10 20 5 3 4 -2 30 0 0"),
        "row 10, column 9",
    );
    assert_warns(
        "# 1 measured\n# 2 checked\n10 20 4 2 30",
        ON_MAP,
        "measured",
    );
}

#[test]
fn azimuths() {
    let texts = [
        "Point,Northing (m),Easting (m),Semi-major (m),Semi-minor (m),Azimuth (°)\nP,20,10,4,2,60",
        "x,y,width,height,bearing_rad\n10,20,8,4,1.0471975511965976",
    ];
    assert_layout("survey", &texts, ON_MAP);
    assert_eq!(labels(&read(texts[0])), ["P"]);
    assert_warns("x,y,a,b,angle,azimuth\n10,20,4,2,30,5", ON_MAP, "azimuth");
    assert_refuses("x,y,a,b,azimuth (gon)\n10,20,4,2,60", "deg or rad");
    assert_refuses("x,y,a,b,azimuth\n10,20,4,2,", "angle is missing");
    assert_refuses("x,y,major,minor,azimuth\n10,20,4,2,60", "`axes`");
    assert_refuses("N,E,a,b,theta\n20,10,4,2,60", "`angleZero`");
}

#[test]
fn ranges() {
    let circle = &[[1.0, 2.0, 3.0, 3.0, 0.0]];
    let texts = ["x,y,range\n1,2,3", "anchor_x,anchor_y,distance_m\n1,2,3"];
    assert_layout("ranges", &texts, circle);
    assert_warns("x,y,r,range\n1,2,3,9", circle, "Skipped columns: \"range\"");
    assert_refuses("x,y,distance\n1,2,3", "\"ranges\"");
}

#[test]
fn numbered_columns() {
    let texts = [
        "0,1,2,3,4\n10,20,4,2,30",
        ",0,1,2,3,4\n0,10,20,4,2,30",
        "Unnamed: 0,0,1,2,3,4\n0,10,20,4,2,30",
        "   0   1  2  3   4\n0  10  20  4  2  30",
    ];
    assert_layout("pandas", &texts, ON_MAP);
    assert_warns(
        ",V1,V2,V3,V4,V5\n1,10,20,4,2,30",
        ON_MAP,
        "numbers of the columns",
    );
    assert_refuses("0,1,2,3,4,5\n7,10,20,4,2,30", "too many numbers");
    for text in [
        "[[0, 1, 2, 3, 4], [10, 20, 4, 2, 30]]",
        "0 1 2 3 4; 10 20 4 2 30",
        "0.0,1.0,2.0,3.0,4.0\n10,20,4,2,30",
    ] {
        assert_warns(
            text,
            &[[0.0, 1.0, 2.0, 3.0, 4.0], ON_MAP[0]],
            "may be the numbers",
        );
    }
}

#[test]
fn names_that_two_tools_share_leave_the_choice_to_the_caller() {
    let text =
        |angle| format!("x,y,major_axis_length,minor_axis_length,orientation\n10,20,8,4,{angle}");
    assert_warns(&text(30.0), ON_MAP, "MATLAB regionprops and scikit-image");
    for (layout, angle) in [("matlab", 30.0), ("scikit-image", (-60_f64).to_radians())] {
        let chosen = options(&format!(r#"{{"layout": "{layout}"}}"#));
        let import = assert_gives(&text(angle), &chosen, IN_IMAGE);
        assert_eq!(import.warnings.len(), 1);
    }
}

#[test]
fn options_override_a_layout() {
    let text = " ,X,Y,Major,Minor,Angle\n1,10,20,4,2,30";
    assert_gives("10 20 4 2 60", &options(r#"{"layout": "survey"}"#), ON_MAP);
    assert_gives(text, &options(r#"{"y": "up", "axes": "half"}"#), ON_MAP);
    assert_gives(
        "10 20 8 4 150",
        &options(r#"{"layout": "opencv"}"#),
        IN_IMAGE,
    );
}

#[test]
fn rows_with_no_size_are_skipped_in_a_tools_table() {
    const SKIPPED: &str = "size is 0 or missing: row 2";
    for size in ["0", "0.0", "", "NaN", "n/a", "-1", "inf"] {
        let text = format!("anchor,x,y,range\nA,7,7,{size}\nB,1,2,3");
        assert_warns(&text, &[[1.0, 2.0, 3.0, 3.0, 0.0]], SKIPPED);
    }
    assert_warns(
        "anchor,x,y,r\nA,7,7,0\nB,1,2,3",
        &[[1.0, 2.0, 3.0, 3.0, 0.0]],
        SKIPPED,
    );
    let imagej = " ,X,Y,Major,Minor,Angle\n1,5,5,2,0,0\n2,10,20,8,4,30";
    assert_warns(imagej, IN_IMAGE, SKIPPED);
    let opencv = "((10, 20), (8, 4), -30)\n((5, 5), (0, 0), 0)";
    assert_warns(opencv, IN_IMAGE, SKIPPED);
    assert_refuses("x,y,range\n1,2,0", SKIPPED);
    assert_refuses("x,y,range\n1,2,far\n5,5,1", "must be a number");
}

#[test]
fn a_log_of_ranges_is_recognised_without_a_header() {
    let log = |anchors: [&str; 3]| {
        let row = |n: usize| format!("{}.5,{},{}.25\n", n / 3, anchors[n % 3], 3 + n);
        String::from_iter((0..9).map(row))
    };
    for anchors in [["7", "8", "9"], ["1,0,0,2", "2,8,0,2", "3,4,6,2"]] {
        assert_refuses(&log(anchors), "looks like a log of ranges");
        assert_refuses(&log(anchors), "`parseRanges`");
    }
    let warns = |text: &str| read(text).warnings.concat().contains("`parseRanges`");
    assert!(warns(&log(["1,1", "8,1", "4,6"])));
    assert!(warns(&log(["1,1,1", "2,8,1", "3,4,6"])));
    let grid_of_equal_ellipses = log(["0,2,1", "5,2,1", "10,2,1"]);
    assert!(!warns(&grid_of_equal_ellipses));
}

#[test]
fn a_log_of_ranges_is_not_one_scene() {
    let log = "time,anchor,x,y,range\n1,A,0,0,3\n1,B,8,0,6\n2,A,0,0,7\n2,B,8,0,2";
    for text in [
        log,
        "t (s),x,y,distance\n1,0,0,3\n2,0,0,7",
        "anchor,x,y,r\nA,0,0,3\nB,8,0,6\nA,0,0,7\nB,8,0,2",
        "timestamp,anchor,range\n1,7,3\n1,8,6",
        "time,range_a,range_b,range_c\n1,3,6,5",
    ] {
        assert_refuses(text, "log of ranges");
        assert_refuses(text, "`parseRanges`");
    }
    let moment = &[[0.0, 0.0, 3.0, 3.0, 0.0], [8.0, 0.0, 6.0, 6.0, 0.0]];
    assert_gives(log, &options(r#"{"rows": [2, 3]}"#), moment);
    let one_round = "time,x,y,range\n1.0,0,0,3\n1.1,8,0,6";
    assert_gives(one_round, &Options::default(), moment);
}
