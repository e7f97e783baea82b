//! Input that could be read only by a guess, and the options that settle it.

mod support;

use support::*;
use vesica_import::{Options, inspect};
use vesica_scene::Scene;

const ONE: &[[f64; 5]] = &[[1.0, 2.0, 4.0, 3.0, 30.0]];
const UNTURNED: &[[f64; 5]] = &[[1.0, 2.0, 4.0, 3.0, 0.0]];

#[test]
fn a_header_that_is_not_understood_is_not_read_by_position() {
    for text in [
        "x,y,long,short,angle\n1,2,4,3,30",
        "Weight,Speed,Cost,Age,Rank\n1,2,4,3,30",
        "Weight;Speed;Cost;Age;Rank\n# checked\n1;2;4;3;30",
        "bbox-0,bbox-1,bbox-2,bbox-3\n1,2,4,3",
        "weight speed cost age rank\n1 2 4 3 30",
        "  weight speed cost age\n0 2 4 3 30\n1 2 4 3 30",
        "Cell area Cell perimeter Mean value\n1 2 4 3",
        "# area perimeter p q r\n[[1 2 4 3 30]]",
    ] {
        assert_refuses(text, "`columns`");
    }
}

#[test]
fn a_title_is_not_a_header() {
    for title in [
        "# test data set number one",
        "Ellipses from the first run",
        "Radar test run three",
        "# id 5 area 3",
    ] {
        assert_warns(&format!("{title}\n1 2 4 3 30"), ONE, "Skipped text");
    }
}

#[test]
fn rows_that_do_not_fit_the_documented_order_are_refused() {
    assert_refuses(
        "7,1,2,4,3,30",
        "row 1 (\"7 1 2 4 3 30\") has too many numbers",
    );
    assert_refuses("1 2 4 3 30\n1 2 4 3 30 9", "row 2");
    assert_refuses("A,1,2,4,3\nB,1,2,4,3", "`columns`");
    assert_warns("1 2 4 3 30 # run 5", ONE, "Skipped columns");
}

#[test]
fn an_angle_under_another_name_is_never_dropped() {
    for name in [
        "tilt",
        "PA",
        "heading",
        "yaw_deg",
        "EllipseAngle",
        "Winkel",
        "t (deg)",
    ] {
        let text = format!("x,y,a,b,{name}\n1,2,4,3,30");
        assert_refuses(&text, "`angleZero` and `angleSense`");
        assert_gives(&text, &options(r#"{"angleZero": "x"}"#), ONE);
        let json = format!(r#"[{{"x": 1, "y": 2, "a": 4, "b": 3, "{name}": 30}}]"#);
        assert_refuses(&json, "looks like the angle");
        assert_eq!(
            Scene::from_json(&json).unwrap().ellipses[0].numbers(),
            UNTURNED[0]
        );
    }
    assert_refuses("x,y,a,b,strike\n1,2,4,3,N30E", "looks like the angle");
    assert_refuses("x,y,a,b,t\n1,2,4,3,30°", "looks like the angle");
    assert_warns("x,y,a,b,t\n1,2,4,3,30", UNTURNED, "Check that column 5");
}

#[test]
fn an_angle_that_changes_nothing_is_skipped() {
    assert_warns("x,y,a,b,tilt\n1,2,4,3,0", UNTURNED, "tilt");
    assert_warns(
        "x,y,r,heading\n1,2,4,30",
        &[[1.0, 2.0, 4.0, 4.0, 0.0]],
        "heading",
    );
    assert_warns("x,y,a,b,angle,heading\n1,2,4,3,30,5", ONE, "heading");
}

#[test]
fn a_name_that_only_resembles_an_angle_is_skipped() {
    for (name, value) in [("triangle", "5"), ("pressure (Pa)", "990"), ("dir", "run1")] {
        assert_warns(&format!("x,y,a,b,{name}\n1,2,4,3,{value}"), UNTURNED, name);
    }
}

#[test]
fn a_bounding_box_is_not_an_ellipse() {
    for text in [
        "X,Y,BX,BY,Width,Height,Angle\n5,5,1,2,8,6,30",
        "class,x,y,w,h\ncat,1,2,8,6",
        "x,y,width,height,radius\n1,2,8,6,3",
        r#"[{"x": 1, "y": 2, "width": 8, "height": 6, "score": 0.9}]"#,
    ] {
        assert_refuses(text, "bounding box");
    }
    assert_warns("x,y,width,height\n1,2,8,6", UNTURNED, "not a bounding box");
    let both = "x,y,width,height,MajorAxisLength,MinorAxisLength,angle\n1,2,7,7,8,6,30";
    assert_warns(both, ONE, "\"width\", \"height\"");
}

#[test]
fn a_radius_with_a_second_size_is_not_a_circle() {
    for size in ["radius,aspect_ratio", "radius (major),radius (minor)"] {
        assert_refuses(&format!("x,y,{size},angle\n1,2,4,3,30"), "not circles");
    }
}

#[test]
fn major_and_minor_may_be_halves_or_not() {
    let text = "x,y,major,minor,angle\n1,2,8,6,30";
    assert_refuses(text, "`axes`");
    let columns = options(r#"{"columns": ["cx", "cy", "rx", "ry", "angle"]}"#);
    assert!(refusal(text, &columns).contains("`axes`"));
    assert_gives(text, &options(r#"{"axes": "full"}"#), ONE);
    assert_gives(
        "x,y,a (full),b (full),angle\n1,2,8,6,30",
        &Options::default(),
        ONE,
    );
}

#[test]
fn latitude_and_longitude_must_be_projected() {
    for text in [
        "id,lat,lon,accuracy\n1,48.1,11.5,5",
        "Latitude Longitude r\n48.1 11.5 5",
        r#"[{"lat": 48.1, "lng": 11.5, "radius": 5}]"#,
    ] {
        assert_refuses(text, "project them first");
    }
    let columns = options(r#"{"columns": ["cy", "cx", "radius"]}"#);
    assert!(refusal("lat,lon,r\n48.1,11.5,5", &columns).contains("project them first"));
    assert_warns("lat,lon,x,y,a,b,angle\n48,11,1,2,4,3,30", ONE, "\"lat\"");
}

#[test]
fn every_convention_can_be_chosen() {
    let columns = r#""columns": ["ignore", "cy", "cx", "rx", "ry", "angle"]"#;
    for (row, conventions) in [
        ("2,1,4,3,30", r#""axes": "half""#),
        ("2,1,8,6,30", r#""axes": "full""#),
        ("2,1,4,3,0.5235987755982988", r#""angles": "radians""#),
        ("2,1,4,3,-60", r#""angleZero": "y""#),
        ("2,1,4,3,-30", r#""angleSense": "clockwise""#),
        (
            "2,1,4,3,60",
            r#""angleZero": "y", "angleSense": "clockwise""#,
        ),
        ("-2,1,4,3,30", r#""y": "down""#),
    ] {
        let chosen = options(&format!("{{{columns}, {conventions}}}"));
        assert_gives(&format!("k,v,u,p,q,t\n9,{row}"), &chosen, ONE);
        assert_gives(&format!("9,{row}"), &chosen, ONE);
    }
}

#[test]
fn options_that_do_not_fit_the_input_are_refused() {
    for (columns, cause) in [
        (r#""cx", "cy", "radius""#, "4 columns, but 3"),
        (r#""cx", "cx", "rx", "ry""#, "both give cx"),
        (r#""cx", "cy", "rx", "angle""#, "no column for ry"),
        (r#""cx", "cy", "rx", "var_y""#, "cannot be combined"),
    ] {
        let message = refusal(
            "1,2,4,3",
            &options(&format!(r#"{{"columns": [{columns}]}}"#)),
        );
        assert!(message.contains(cause), "{message}");
    }
    let json = r#"{"x": 1, "y": 2, "r": 3}"#;
    assert!(refusal(json, &options(r#"{"y": "down"}"#)).contains("for tables"));
}

#[test]
fn a_projected_centre_can_be_chosen_beside_latitude() {
    let text = "lat,lon,GK_R,GK_H,r\n48.1,11.5,1,2,3";
    assert_refuses(text, "`columns`");
    let found = inspect(text.as_bytes(), &Options::default()).unwrap();
    assert!(found.unwrap().problem.unwrap().contains("latitude"));
    let chosen = options(r#"{"columns": ["ignore", "ignore", "cx", "cy", "radius"]}"#);
    assert_gives(text, &chosen, &[[1.0, 2.0, 3.0, 3.0, 0.0]]);
}

#[test]
fn a_first_column_that_counts_gets_a_warning() {
    let text = |[a, b, c]: [u8; 3]| format!("{a} 5 6 2\n{b} 5 6 2\n{c} 5 6 2");
    for first in [[1, 2, 3], [0, 1, 2], [41, 42, 43]] {
        let warnings = read(&text(first)).warnings;
        assert!(warnings[0].contains("column 1 as cx, but it counts"));
        let found = inspect(text(first).as_bytes(), &Options::default()).unwrap();
        assert!(found.is_some_and(|it| !it.plain && it.cautions == warnings));
    }
    assert!(read(&text([1, 2, 4])).warnings.is_empty());
    assert!(read("x,y,r\n1,0,2\n2,0,2\n3,0,2").warnings.is_empty());
}

#[test]
fn ignored_columns_that_look_like_axes_are_pointed_out() {
    let header = "x,y,radius,fit_major,fit_minor";
    let circle = &[[1.0, 2.0, 3.0, 3.0, 0.0]];
    assert_warns(
        &format!("{header}\n1,2,3,4,2"),
        circle,
        "looks like an axis",
    );
    assert_refuses(&format!("{header},fit_theta\n1,2,3,4,2,1"), "not circles");
}

#[test]
fn columns_is_advised_only_where_it_can_work() {
    for text in [
        "x,y\n1,2",
        "name,x,y\nA,1,2",
        "1 2\n3 4",
        "lat,lon,a,b,angle\n48,11,4,3,30",
        "image\nellipse(1,2,4,3,30)",
    ] {
        let message = refusal(text, &Options::default());
        assert!(!message.contains("`columns`"), "{message}");
    }
    assert_refuses("name,x,y\nA,1,2", "at least three columns of numbers");
}
