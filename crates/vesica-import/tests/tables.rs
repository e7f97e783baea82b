//! Delimited tables, as people save and type them.

mod support;

use support::*;
use vesica_import::{AngleUnit, Options, parse, parse_bytes};
use vesica_scene::Color;

const TWO: &[[f64; 5]] = &[[-0.5, 0.0, 2.0, 1.0, 30.0], [0.5, 1.25, 3.0, 1.5, -45.0]];
const ONE: &[[f64; 5]] = &[[1.0, 2.0, 4.0, 3.0, 30.0]];

#[test]
fn reads_rows_by_position() {
    for text in [
        "-0.5,0,2,1,30\n0.5,1.25,3,1.5,-45\n",
        "-0.5, 0, 2, 1, 30,\r\n\r\n,,,,\r\n0.5, 1.25, 3, 1.5, -45,",
        "-0.5\t0\t2\t1\t30\r0.5\t1.25\t3\t1.5\t-45",
        "\t\t-0,5\t0\t2\t1\t30\n\t\t0,5\t1,25\t3\t1,5\t-45",
        "-0,5;0;2;1;30\n0,5;1,25;3;1,5;-45",
        "-0,5 0 2 1 30\n0,5 1,25 3 1,5 -45",
        "\"-0,5\",0,2,1,30\n\"0,5\", \"1,25\" ,3,\"1,5\",-45",
        "  −.5   0\u{a0}2 1 30°\n +5e-1 1.25 3. 1.5 –45deg",
    ] {
        assert_reads(text, TWO);
    }
}

#[test]
fn reads_the_attribute_of_the_element() {
    assert_reads("-0.5 0 2 1 30; 0.5 1.25 3 1.5 -45", TWO);
    assert_reads("\n\t-0.5 0 2 1 30;\n\t0.5 1.25 3 1.5 -45;\n", TWO);
    assert_reads("-0.5,0,2,1,30;0.5,1.25,3,1.5,-45", TWO);
    assert_reads("1 2 4 3; 1 2 4 3 30", &[[1.0, 2.0, 4.0, 3.0, 0.0], ONE[0]]);
    assert_reads(
        &"100 100 200 150;".repeat(5),
        &[[100.0, 100.0, 200.0, 150.0, 0.0]; 5],
    );
    assert_refuses("1 2 4 3;\n1 2 4", "row 2, column 4: ry is missing");
    assert_refuses("1 2 4 3; 1 2 oops 3", "row 2, column 3");
    assert_refuses("1 2 4", "too few values");
}

#[test]
fn reads_columns_by_their_usual_names() {
    for text in [
        "cx,cy,rx,ry,angle\n1,2,4,3,30",
        "Theta,B,A,Y,X\n30,3,4,2,1",
        "x,y,width,height,rotation\n1,2,8,6,30",
        "Center X (mm);Center Y (mm);Semi-major [mm];Semi-minor [mm];Angle (°)\n1;2;4;3;30",
        "x_m,y_m,a_m,b_m,theta_rad\n1,2,4,3,0.5235987755982988",
        "x,y,a,b,Angle in radians\n1,2,4,3,0.5235987755982988",
        "x,y,a,b,angle\nm,m,m,m,rad\n1,2,4,3,0.5235987755982988",
        "# x y a b angle (deg)\n1 2 4 3 30",
        "| x | y | a | b | θ |\n|--:|--:|--:|--:|--:|\n| 1 | 2 | 4 | 3 | 30 |",
        "x,y,a,b,angle\n[m],[m],[m],[m],-\n１．０,2,4,3,30",
        "```csv\n1,2,4,3,30\n```\n",
        "x,y,a,b,Angle （deg）\n1,2,4,3,30",
        "sep=;\nx;y;a;b;phi\n1;2;4;3;30",
    ] {
        assert_reads(text, ONE);
    }
    assert_reads("x,y,Radius\n1,2,3", &[[1.0, 2.0, 3.0, 3.0, 0.0]]);
    assert_reads(
        "x,y,r,a,b,angle\n1,2,3,,,\nx,y,r,a,b,angle\n1,2,,4,3,30",
        &[[1.0, 2.0, 3.0, 3.0, 0.0], ONE[0]],
    );
}

#[test]
fn reads_labels_and_colours() {
    let import =
        read("name,x,y,r,colour\n\"a, \"\"b\"\"\nc\",0,0,1,#FF8000\n#2,0,0,1,red\n5\" pipe,0,0,1");
    assert_eq!(labels(&import), ["a, \"b\"\nc", "#2", "5\" pipe"]);
    assert_eq!(import.scene.ellipses[0].color, Some(Color([255, 128, 0])));
    assert_eq!(
        import.warnings,
        ["Skipped colours that are not #rrggbb: \"red\"."]
    );
    assert_eq!(labels(&read("north,1,2,4,3,30")), ["north"]);
}

#[test]
fn lists_what_it_skips_or_assumes() {
    for (text, warning) in [
        (
            "Survey, May\n\nx,y,a,b,angle\n1,2,4,3,30",
            "row 1 (\"Survey May\")",
        ),
        ("Survey 2\n1,2,4,3,30", "row 1 (\"Survey 2\")"),
        ("x,y,a,b,angle\n1,2,4,3,30\nSource: a survey", "row 3"),
        ("x,y,a,b,angle\n# 0,0,1,1,0\n1,2,4,3,30", "row 2"),
        (
            "id,x,y,a,b,angle,note\n7,1,2,4,3,30,ok",
            "columns: \"id\", \"note\"",
        ),
        (",x,y,a,b,angle\n0,1,2,4,3,30", "columns: column 1"),
        (
            "   x  y  a  b  angle\n0  1  2  4  3     30",
            "columns: column 1",
        ),
        (",0,1,2,3,4\n0,1,2,4,3,30", "pandas"),
        ("x,cx,cy,a,b,angle\n9,1,2,4,3,30", "columns: \"x\""),
        ("x,y,a,b,angle,r\n1,2,4,3,30,9", "second size"),
        (
            "x (m),y (m),a (cm),b (cm),angle\n1,2,4,3,30",
            "different units",
        ),
        ("1,2,4,3,30,north", "column 6"),
        (
            "name,x,y,a,b,angle\n,1,2,4,3,30\nTotal,1,2,4,3,30",
            "totals",
        ),
    ] {
        assert_warns(text, ONE, warning);
    }
    assert_warns(
        "x,y,a,b,angle\n1,2,4,3,",
        &[[1.0, 2.0, 4.0, 3.0, 0.0]],
        "missing angle",
    );
    assert_warns(
        &format!("1,2,4,3,30\n{}", "# note\n".repeat(25)),
        ONE,
        "and 5 more.",
    );
}

#[test]
fn settles_decimals_and_thousands_by_the_whole_table() {
    let circle = |x, r| [[x, 0.0, r, r, 0.0]];
    assert_reads("x;y;r\n1,234;0;2", &circle(1.234, 2.0));
    assert_reads("x;y;r\n1.234;0;2", &circle(1.234, 2.0));
    assert_reads("x;y;r\n1.234,5;0;1 000", &circle(1234.5, 1000.0));
    assert_reads("x\ty\tr\n1,234.5\t0\t1'000", &circle(1234.5, 1000.0));
    assert_reads("x\ty\tr\n1,234\t0\t2,5", &circle(1.234, 2.5));
    assert_warns(
        "x;y;r\n1.234;0;2,5",
        &circle(1234.0, 2.5),
        "group thousands",
    );
    assert_warns(
        "x\ty\tr\n1,234\t0\t2.5",
        &circle(1234.0, 2.5),
        "group thousands",
    );
    assert_warns(
        "x\ty\tr\n1,234\t0\t2",
        &circle(1.234, 2.0),
        "might group thousands",
    );
    assert_refuses("x,y,r\n1,5,0,2", "row 2 has 4 values, but the header has 3");
    assert_refuses("x;y;r\n1.2.3;0;2", "must be a number");
}

#[test]
fn offers_radians_where_angles_look_like_them() {
    let text = "0 0 2 1 1.5707963267948966; 0 0 2 1 0";
    let import = read(text);
    assert!(import.looks_like_radians && import.warnings[0].contains("radians"));
    assert_eq!(numbers(&import)[0][4], std::f64::consts::FRAC_PI_2);

    let radians = parse(text, &angles_in(AngleUnit::Radians)).unwrap();
    assert_eq!((numbers(&radians)[0][4], radians.warnings.len()), (90.0, 0));
    let degrees = parse(text, &angles_in(AngleUnit::Degrees)).unwrap();
    assert!(!degrees.looks_like_radians && degrees.warnings.is_empty());

    for text in [
        "0 0 2 1 0",
        "0 0 2 1 5",
        "0 0 2 1 0.5; 0 0 2 1 30",
        "0 0 2 1 0.5°",
    ] {
        assert!(!read(text).looks_like_radians, "{text}");
    }
    let stated = parse(
        "x,y,a,b,angle_deg\n1,2,4,3,30",
        &angles_in(AngleUnit::Radians),
    );
    assert_eq!(numbers(&stated.unwrap()), ONE);
}

#[test]
fn names_the_row_and_column_of_a_bad_value() {
    for (text, cause) in [
        (
            "x,y,r\n0,0,1\n\n0,abc,1",
            "row 4, column 2 (\"y\"): cy must be a number, but is \"abc\"",
        ),
        (
            "x,y,r\n0,0,-1",
            "row 2, column 3 (\"r\"): radius must be a positive",
        ),
        ("x,y,r\n0,0,", "row 2, column 3 (\"r\"): radius is missing"),
        ("x,y,r\n#N/A,#N/A,#N/A", "row 2, column 1"),
        ("x,y,r\n0,0,1\n0;0;1", "row 3, column 1"),
        ("x,y,r\n0,0,30°", "must be a length"),
        ("x y a b angle\n1 2 4 30", "row 2 has 4 values"),
        ("O.5,0,1,1,0\n0,0,1,1,0", "row 1, column 1"),
        (",0,1,1,0", "row 1, column 1: cx is missing"),
        ("0,0,1,NaN,0", "row 1, column 4: ry must be"),
        ("0,1e999,1,1,0", "row 1, column 2: cy must be"),
        ("x,y,major,minor,angle\n1,2,4,3,30", "half axes or full"),
        ("x,y,r,x\n0,0,1,2", "same name"),
        ("x,y,r,angle (gon)\n0,0,1,2", "deg or rad"),
        ("x,y,r\n", "no ellipses"),
        ("", "no ellipses"),
    ] {
        assert_refuses(text, cause);
    }
}

#[test]
fn reads_every_encoding_alike() {
    let text = "name;x;y;r\r\nCafé €;–0,5;0;1\r\n";
    let expected = read(text);
    assert_eq!(numbers(&expected), [[-0.5, 0.0, 1.0, 1.0, 0.0]]);
    for text in [text.to_owned(), format!("\u{feff}{text}")] {
        let encodings: [Vec<u8>; 5] = [
            text.bytes().collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars()
                .flat_map(|c| u32::from(c).to_le_bytes())
                .collect(),
            text.chars()
                .flat_map(|c| u32::from(c).to_be_bytes())
                .collect(),
        ];
        for bytes in encodings {
            assert_eq!(
                parse_bytes(&bytes, &Options::default()).as_ref(),
                Ok(&expected)
            );
        }
    }
    let legacy = parse_bytes(
        b"name;x;y;r\r\nCaf\xe9 \x80;\x960,5;0;1\r\n",
        &Options::default(),
    )
    .unwrap();
    assert_eq!(legacy.scene, expected.scene);
    assert!(legacy.warnings[0].contains("Windows-1252"));
    let mixed = parse_bytes(
        b"name;x;y;r\nCaf\xc3\xa9 \x80;-0,5;0;1",
        &Options::default(),
    )
    .unwrap();
    assert_eq!(mixed.scene, expected.scene);
}

#[test]
fn says_what_to_do_with_a_file_that_is_not_text() {
    let message = |bytes| {
        parse_bytes(bytes, &Options::default())
            .unwrap_err()
            .to_string()
    };
    assert!(message(b"PK\x03\x04\x14\0").contains("save the sheet as CSV"));
    assert!(message(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").contains("not text"));
}

#[test]
fn colour_channels_are_not_sizes() {
    assert_warns(
        "x,y,radius,r,g,b,a\n0,0,4,255,10,20,1",
        &[[0.0, 0.0, 4.0, 4.0, 0.0]],
        "Skipped columns",
    );
    assert_refuses("x,y,r,g,b\n0,0,255,10,20", "no column for rx");
}

#[test]
fn exported_results_give_their_inputs() {
    let text = "kind,x,y,rx,ry,sweep_deg\ninput,1,2,3,4,\narc,,,,,360\nbound,1,2,5,6,";
    assert_warns(
        text,
        &[[1.0, 2.0, 3.0, 4.0, 0.0]],
        "Skipped rows of results",
    );
}

#[test]
fn results_with_only_half_planes_give_walls() {
    let text =
        "kind,x,y,rx,ry,sweep_deg,label,offset\ninput,1,2,3,4,,,\nhalf-plane,0,-1,,,,Shore,2";
    let [wall] = &read(text).scene.cuts[..] else {
        panic!("there is not one cut");
    };
    assert_eq!(
        (wall.numbers(), &*wall.label),
        (&[0.0, -2.0, 0.0][..], "Shore")
    );
}

#[test]
fn names_the_kind_of_file_that_it_cannot_read() {
    let files: [(&[u8], &str); 10] = [
        (b"\x89PNG\r\n\x1a\n\0", "an image"),
        (b"\xff\xd8\xff\xe0JFIF", "an image"),
        (b"RIFF\0\0\0\0WEBP", "an image"),
        (b"%PDF-1.7\n1 2 3 4", "a PDF"),
        (b"\x93NUMPY\x01\0", ".npy"),
        (b"PK\x03\x04\x14\0geogebra.xml", "GeoGebra"),
        (
            br#"{"type": "FeatureCollection", "features": []}"#,
            "GeoJSON",
        ),
        (br#"{"type": "Point", "coordinates": [1, 2]}"#, "GeoJSON"),
        (b"<kml><Placemark/></kml>", "KML"),
        (b"<html><p>1<br></html>", "HTML"),
    ];
    for (bytes, kind) in files {
        let message = parse_bytes(bytes, &Options::default()).unwrap_err();
        assert!(message.to_string().contains(kind), "{message}");
    }
    assert_eq!(labels(&read("BM1,1,2,4,3,30")), ["BM1"]);
}
