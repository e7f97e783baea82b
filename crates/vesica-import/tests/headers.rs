//! Which rows are the header, which hold ellipses, and which are neither.

mod support;

use support::*;
use vesica_import::{Options, inspect};

const ONE: &[[f64; 5]] = &[[1.0, 2.0, 4.0, 3.0, 30.0]];
const IN_ORDER: &str = r#"{"columns": ["label", "cx", "cy", "rx", "ry", "angle"]}"#;

#[test]
fn a_title_that_is_also_a_unit_does_not_hide_the_header() {
    for unit in ["rad", "Deg", "°", "degrees", "m"] {
        for above in ["", "Survey of May\n", "Site,North field,May\n"] {
            for delimiter in [",", ";", "\t", " "] {
                let table = format!("Tag,P,Q,U,V,{unit}\nA,1,2,4,3,30").replace(',', delimiter);
                let text = format!("{above}{table}");
                assert_refuses(&text, "has no column for");
                assert_gives(&text, &options(IN_ORDER), ONE);
            }
        }
    }
}

#[test]
fn text_that_could_be_a_header_never_leads_to_reading_by_position() {
    for text in [
        "id x y rad\n[[1, 2, 4, 3]]",
        "tag pe pn rr\n[[1, 2, 4, 3]]",
        "Tag PosE PosN Long\n1,2,4,3",
        "tag;pe;pn;rr\n1,2,4,3",
        "# tag pe pn rr\n1 2 4 3",
        "#tag pe pn rr\n1,2,4,3",
        "# tag pe pn rr\n[[1 2 4 3]]",
        "m,m,m,m,rad\n1,2,4,3,30",
        "Tag,P,Q\n1,2,4,3,30",
        "P Q U V W\nA 1 2 4 3 30",
        "Position,,Size\n1,2,4,3,30",
        "P,Q,U,V,W\nfirst,day\n1,2,4,3,30",
        "Pos E Pos N Long Short Turn\n1 2 4 3 30",
        "# id x y size turn\n1,2,4,3,30",
        "id;x;y;size;turn\n1 2 4 3 30",
        "# id x y size turn\n# written today\n1 2 4 3 30",
    ] {
        assert_refuses(text, "`columns`");
    }
    assert_reads("# y x b a angle\n2,1,3,4,30", ONE);
    assert_warns("Survey, May\n1,2,4,3,30", ONE, "Skipped text");
}

#[test]
fn a_first_row_with_gaps_is_not_a_header() {
    for gap in ["n/a", "NA", "null", "None", "#N/A", "#DIV/0!", "-", "?"] {
        let text = format!("A,7,8,{gap},{gap},{gap}\nB,1,2,4,3,30");
        assert_refuses(&text, "row 1");
        let import = assert_gives(&text, &options(IN_ORDER), ONE);
        assert!(import.warnings[0].contains("missing: row 1"), "{gap}");
    }
    assert_refuses("n/a,n/a,n/a,n/a\n1,2,4,3", "row 1, column 1");
    let import = assert_gives("A,7,8,p,q,t\nB,1,2,4,3,30", &options(IN_ORDER), ONE);
    assert!(import.warnings[0].contains("for the header, though it has numbers"));
}

#[test]
fn a_header_may_have_several_rows() {
    let text = "x,y,a,b,angle\nAcross,Up,Long axis,Short axis,Turn\n(px),(px),(px),(px),(radians)\n1,2,4,3,0.5235987755982988";
    assert_warns(text, ONE, "row 2");
    let found = inspect(text.as_bytes(), &Options::default()).unwrap();
    assert_eq!(found.unwrap().header.unwrap()[4], "angle (radians)");
    assert_refuses("x,y,r\n1 m,2 m,3 m\n1,2,3", "row 2, column 1");
}

#[test]
fn rows_can_be_chosen() {
    let text = "x,y,a,b,angle\n9,9,9,9,9\n1,2,4,3,30\nChecked by,Ann";
    assert_refuses(text, "if that row is a footer");
    let found = inspect(text.as_bytes(), &Options::default()).unwrap();
    assert!(found.is_some_and(|it| !it.plain && it.row_numbers == [2, 3, 4]));
    let import = assert_gives(text, &options(r#"{"rows": [3, 3]}"#), ONE);
    assert_eq!(
        import.warnings,
        ["Skipped rows that were not chosen: row 2, row 4."]
    );
    assert!(refusal(text, &options(r#"{"rows": [7, 9]}"#)).contains("in rows 7 to 9"));

    let below_numbers = "5,6,7\nP,Q,U,V,W\n1,2,4,3,30";
    assert!(refusal(below_numbers, &options(r#"{"rows": [3, 3]}"#)).contains("header in row 2"));
}

#[test]
fn a_last_row_of_statistics_gets_a_warning() {
    let text = "name,x,y,a,b,angle\nA,1,2,4,3,30\nAverage,1,2,4,3,30";
    assert_warns(text, &[ONE[0]; 2], "not a statistic");
}
