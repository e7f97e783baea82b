//! What a preview learns of a table.

mod support;

use support::*;
use vesica_import::{Axes, Column, Inspection, Options, inspect, parse};

fn inspection(text: &str) -> Inspection {
    inspect(text.as_bytes(), &Options::default())
        .unwrap()
        .unwrap()
}

const PLAIN: [&str; 4] = [
    "1 2 4 3 30",
    "id,x,y,width,height,theta_rad,name\n7,1,2,8,6,0.5,A",
    "x,y,diameter,a,b,angle\n1,2,6,,,\n1,2,,4,3,30",
    "[[1, 2, 4, 3], [0, 0, 1, 1]]",
];

const ASSUMING: [&str; 7] = [
    "1 2 4 3 0.5",
    " ,X,Y,Major,Minor,Angle\n1,10,20,8,4,30\n2,1,2,8,4,60",
    "centroid-0,centroid-1,axis_major_length,axis_minor_length,orientation\n20,10,8,4,1",
    "((10, 20), (8, 4), 30)",
    "x,y,a,b,azimuth\n1,2,4,3,60",
    "x,y,MajorAxisLength,MinorAxisLength,Orientation\n1,2,8,6,30",
    "x,y,theta,var_x,var_y,cov_xy,confidence\n1,2,3,5,5,4,0.9",
];

#[test]
fn the_choices_give_the_same_reading() {
    for text in PLAIN.into_iter().chain(ASSUMING) {
        let found = inspection(text);
        assert_eq!(
            (found.plain, &found.problem),
            (PLAIN.contains(&text), &None),
            "{text}"
        );
        assert_eq!(found.ellipses, read(text).scene.ellipses, "{text}");
        let choices = options(&serde_json::to_string(&found.choices).unwrap());
        assert_eq!(
            parse(text, &choices).unwrap().scene.ellipses,
            found.ellipses,
            "{text}"
        );
    }
}

#[test]
fn an_open_choice_is_a_problem_and_not_an_error() {
    for (text, request) in [
        ("p,q,u,v\n1,2,4,3", "Choose what each column holds"),
        ("x,y,major,minor\n1,2,4,3", "Choose half or full"),
        ("x,y,a,b,tilt\n1,2,4,3,30", "Choose the angle's zero"),
        ("x,y,var_x,var_y,cov_xy\n1,2,5,5,4", "Choose a confidence"),
    ] {
        let found = inspection(text);
        let problem = found.problem.unwrap();
        assert!(
            problem.contains(request) && !problem.contains('`'),
            "{problem}"
        );
        assert!(!found.plain && found.ellipses.is_empty());
    }
}

#[test]
fn shows_the_first_rows_and_ellipses() {
    let found = inspection(&format!(
        "Run 4\nx,y,r,note\n{}Total,0,0",
        "1,2,3\n".repeat(300)
    ));
    assert_eq!(found.header.unwrap(), ["x", "y", "r", "note"]);
    assert_eq!(found.rows, [["1", "2", "3", ""]; 5]);
    assert_eq!(found.last_row.unwrap(), ["1", "2", "3", ""]);
    assert_eq!(found.row_numbers, [3, 4, 5, 6, 7, 302]);
    assert_eq!((found.row_count, found.ellipses.len()), (300, 200));
    assert_eq!(
        found.choices.columns,
        [Column::Cx, Column::Cy, Column::Radius, Column::Ignore]
    );
    assert_eq!(found.choices.axes, Some(Axes::Half));
}

#[test]
fn lists_the_layouts_that_fit() {
    let shared = inspection(ASSUMING[5]);
    let ids: Vec<_> = shared.layouts.iter().map(|layout| layout.id).collect();
    assert_eq!((ids, shared.layout), (vec!["matlab", "scikit-image"], None));
    assert_eq!(inspection(ASSUMING[1]).layout, Some("imagej"));
}

#[test]
fn other_input_is_no_table() {
    for text in ["", "hello", "<svg/>", r#"{"x": 1, "y": 2, "r": 3}"#] {
        assert!(
            inspect(text.as_bytes(), &Options::default())
                .unwrap()
                .is_none(),
            "{text}"
        );
    }
    assert!(inspect(b"lat,lon,r\n48,11,5", &Options::default()).is_err());
}
