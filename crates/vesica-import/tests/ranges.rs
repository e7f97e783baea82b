//! Logs of ranges.

use vesica_import::{RangeOptions, Source, parse_ranges};
use vesica_ranges::{Log, MAX_RANGES};

const ANCHORS: &str = "anchor,x,y,z\nA,0,0,2\nB,8,0,2\nC,4,6.5,3";
const LONG: &str = "time,anchor,range\n1,A,5\n1,B,4.5\n1,C,3\n2,A,6\n2,C,3.25";
/// What [`LONG`] holds, as [`summary`] writes it.
const READ: &str = "1: A(0,0,2)=5 B(8,0,2)=4.5 C(4,6.5,3)=3; 2: A(0,0,2)=6 C(4,6.5,3)=3.25";

fn with_anchors(anchors: &str) -> RangeOptions<'_> {
    RangeOptions {
        anchors: Some(Source::Text(anchors)),
        ..RangeOptions::default()
    }
}

fn summary(log: &Log) -> String {
    let epochs = log.epochs.iter().map(|epoch| {
        let mut text = format!("{}:", epoch.time);
        for range in &epoch.ranges {
            let (name, [x, y]) = (&log.anchors[range.anchor], range.position.to_array());
            let z = range.z.map(|z| format!(",{z}")).unwrap_or_default();
            text += &format!(" {name}({x},{y}{z})={}", range.length);
        }
        text + &epoch
            .truth
            .map(|it| format!(" at {it}"))
            .unwrap_or_default()
    });
    Vec::from_iter(epochs).join("; ")
}

/// The summary, and all the warnings.
#[track_caller]
fn read(text: &str, options: &RangeOptions) -> (String, String) {
    let (log, warnings) = parse_ranges(Source::Text(text), options)
        .unwrap_or_else(|error| panic!("{error}\nin {text:?}"));
    (summary(&log), warnings.join(" "))
}

#[track_caller]
fn assert_warns(text: &str, options: &RangeOptions, expected: &str, warning: &str) {
    let (summary, warnings) = read(text, options);
    assert_eq!(summary, expected);
    assert!(warnings.contains(warning), "{warnings}");
}

#[track_caller]
fn assert_refuses(text: &str, options: &RangeOptions, cause: &str) {
    let error = parse_ranges(Source::Text(text), options).unwrap_err();
    assert!(error.to_string().contains(cause), "{error}");
}

#[test]
fn long_and_wide_tables_give_the_same_log() {
    let (listed, alone) = (with_anchors(ANCHORS), RangeOptions::default());
    assert_eq!(read(LONG, &listed), (READ.into(), String::new()));
    for text in [
        "Walk 3\n\nTimestamp;Beacon ID;Distance\n1;A;5\n1;B;4,5\n1;C;3\n2;A;6\n2;C;3,25",
        "t\tanchor\trange\ns\t\tm\n1\tA\t5\n1\tB\t4.5\n1\tC\t3\n2\tA\t6\n2\tC\t3.25",
        "# time anchor range\n1 A 5\n1 B 4.5\n1 C 3\n# turn\n2 A 6\n2 C 3.25",
        "t,A,B,C\n1,5,4.5,3\n2,6,,3.25",
        "T,a,b,c\n1,5,4.5,3\n2,6,,3.25",
        "time_s,range_A,B distance,C (m)\n1,5,4.5,3\n2,6,NaN,3.25",
        "|t|A|B|C|\n|--|--|--|--|\n|1|5|4.5|3|\n|2|6|n/a|3.25|",
    ] {
        assert_eq!(read(text, &listed).0, READ, "{text}");
    }
    for text in [
        "time,anchor,x,y,z,range\n1,A,0,0,2,5\n1,B,8,0,2,4.5\n1,C,4,6.5,3,3\n2,A,0,0,2,6\n2,B,,,,0\n2,C,4,6.5,3,3.25",
        "t,A_x,A_y,A_z,A_range,B_x,B_y,B_z,B_range,x_C,y_C,z_C,d_C\n1,0,0,2,5,8,0,2,4.5,4,6.5,3,3\n2,0,0,2,6,,,,,4,6.5,3,3.25",
    ] {
        assert_eq!(read(text, &alone).0, READ, "{text}");
    }
}

#[test]
fn anchors_may_have_numbers_or_no_names() {
    let numbered = with_anchors("id,x,y\n1,0,0\n2,8,0");
    let expected = "0.5: 1(0,0)=5 2(8,0)=4";
    for text in [
        "t,1,2\n0.5,5,4",
        "t,r1,r2\n0.5,5,4",
        "t,id,d\n0.5,1.0,5\n0.5,2.0,4",
    ] {
        assert_eq!(read(text, &numbered).0, expected, "{text}");
    }
    let (unnamed, _) = read("t,x,y,r\n1,0,0,5\n1,8,0,4", &RangeOptions::default());
    assert_eq!(unnamed, "1: (0, 0)(0,0)=5 (8, 0)(8,0)=4");
    assert_eq!(
        read(LONG, &with_anchors("A 0 0 2\nB 8 0 2\nC 4 6.5 3")).0,
        READ
    );
    assert_refuses(LONG, &with_anchors("1,0,0\n2,8,0"), "could be a name or x");
}

#[test]
fn the_caller_may_say_what_the_columns_hold() {
    let published = "1.0, 3, 4,1.4,5,0,0, 2, 7\n1.1, 3, 4,1.4,6.5,8,0, 2, 10";
    let mut options = RangeOptions::default();
    assert_refuses(published, &options, "no header; say what each column holds");
    let names = |text: &str| Vec::from_iter(text.split(' ').map(String::from));
    let columns = names("time true_x true_y ignore range x y z anchor");
    (options.columns, options.window) = (Some(&columns[..]), Some(0.1));
    let expected = "1: 7(0,0,2)=5 10(8,0,2)=6.5 at [3, 4]";
    assert_eq!(read(published, &options), (expected.into(), String::new()));
    assert_refuses(LONG, &options, "3 columns, but 9 meanings");

    let mut options = with_anchors(ANCHORS);
    let [wide, short, typo] = [
        "time range range range",
        "time range range",
        "time ankor range",
    ]
    .map(names);
    options.columns = Some(&wide);
    assert_eq!(read("1,5,4.5,3\n2,6,0,3.25", &options).0, READ);
    assert_eq!(read("czas,A,B,C\n1,5,4.5,3\n2,6,0,3.25", &options).0, READ);
    options.columns = Some(&short);
    assert_refuses(
        "1,5,4.5",
        &options,
        "2 columns of ranges, but there are 3 anchors",
    );
    options.columns = Some(&typo);
    assert_refuses(LONG, &options, "\"ankor\" is no meaning of a column");
}

#[test]
fn times_may_be_as_in_iso_8601() {
    let options = with_anchors(ANCHORS);
    for (time, seconds) in [
        ("1970-01-02T00:00:01.5Z", 86_401.5),
        ("1970-01-02 00:00:01.5", 86_401.5),
        ("1970-01-02T01:00:01.5+01:00", 86_401.5),
        ("19700102T000001", 86_401.0),
        ("01:00:01.25", 3601.25),
        ("20240131", 20_240_131.0),
    ] {
        let (summary, _) = read(&format!("time,anchor,range\n{time},A,5"), &options);
        assert_eq!(summary, format!("{seconds}: A(0,0,2)=5"));
    }
    let serial = "time,anchor,range\n45352.50001,A,5\n45352.50002,A,5";
    assert!(read(serial, &options).1.contains("a spreadsheet's dates"));
    for (rows, cause) in [
        (
            "01/02/2024 12:00,A,5",
            "row 2, column 1 (\"time\") must be a number, or a time such as",
        ),
        (
            "12:00:00,A,5\n7,A,5",
            "must be a time as in ISO 8601, as in the first row",
        ),
        (
            "7,A,5\n,B,5",
            "must be a number, as in the first row, but is empty",
        ),
    ] {
        assert_refuses(&format!("time,anchor,range\n{rows}"), &options, cause);
    }
}

#[test]
fn ranges_are_grouped_by_time_window_or_epoch() {
    let mut options = with_anchors(ANCHORS);
    let apart = "time,anchor,range\n1,A,5\n1.1,B,4.5\n1.3,C,3\n2,A,6\n2.1,C,3.25";
    assert!(read(apart, &options).1.contains("give the option `window`"));
    let numbered =
        "round,time,anchor,range\n7,1,A,5\n7,1.1,B,4.5\n7,1.3,C,3\n8,2,A,6\n8,2.1,C,3.25";
    assert_eq!(read(numbered, &options).0, READ);
    options.window = Some(0.3);
    assert_eq!(read(apart, &options), (READ.into(), String::new()));
    options.window = Some(-1.0);
    assert_refuses(apart, &options, "window must be");
}

#[test]
fn time_that_runs_backwards_is_named_and_never_mixes_two_runs() {
    let options = with_anchors(ANCHORS);
    let by_anchor = "time,anchor,range\n1,A,5\n2,A,6\n1,B,4.5\n1,C,3\n2,C,3.25";
    assert_warns(
        by_anchor,
        &options,
        READ,
        "Sorted the rows, since time runs backwards: first at row 4",
    );
    let (twice, read_twice) = (format!("{LONG}\n{LONG}"), format!("{READ}; {READ}"));
    assert_warns(
        &twice,
        &options,
        &read_twice,
        "though time runs backwards: first at row 8",
    );
}

#[test]
fn what_is_skipped_is_counted_and_named() {
    let options = with_anchors(ANCHORS);
    let gaps = format!("{LONG}\n2,B,0\n2,B,-1\n2,B,NaN\n2,A");
    let counted = "Skipped 4 missing ranges (blank, NaN, 0 or negative): 1 to \"A\", 3 to \"B\".";
    assert_warns(&gaps, &options, READ, counted);
    assert_warns(
        &format!("{LONG}\n2,D,4"),
        &options,
        READ,
        "not in the table of anchors: \"D\"",
    );
    let extra = "t,A,B,C,rssi\n1,5,4.5,3,-60\n2,6,,3.25,-61";
    assert_warns(extra, &options, READ, "Skipped columns: \"rssi\"");
    assert_refuses(
        "time,anchor,range\n1,D,4",
        &options,
        "no ranges were found. Skipped the ranges",
    );
}

#[test]
fn an_anchor_that_moves_is_named() {
    let moving = "t,anchor,x,y,range\n1,A,0,0,5\n2,A,1,0,5";
    let expected = "1: A(0,0)=5; 2: A(1,0)=5";
    assert_warns(
        moving,
        &RangeOptions::default(),
        expected,
        "move from row to row: \"A\"",
    );
    assert_refuses(
        moving,
        &with_anchors(ANCHORS),
        "row 3 (\"2 A 1 0 5\") puts \"A\" elsewhere",
    );
    let twice = format!("{ANCHORS}\nB,9,0,2");
    assert_refuses(LONG, &with_anchors(&twice), "gives \"B\" a second position");
}

#[test]
fn units_are_converted_if_stated_and_doubted_if_not() {
    let millimeters = "time,anchor,range_mm\n1,A,5000\n1,B,4500\n1,C,3000\n2,A,6000\n2,C,3250";
    let meters = ANCHORS.replace(",x,", ",x (m),");
    assert_warns(
        millimeters,
        &with_anchors(&meters),
        READ,
        "Converted lengths",
    );
    assert!(
        read(millimeters, &with_anchors(ANCHORS))
            .1
            .contains("about 625 times the distance")
    );
    let centimeters = with_anchors("anchor,x,y\nA,0,0\nB,800,0\nC,400,650");
    assert!(
        read(LONG, &centimeters)
            .1
            .contains("Check that both are in the same unit")
    );
}

#[test]
fn what_would_be_a_guess_is_refused() {
    let options = with_anchors(ANCHORS);
    for (text, cause) in [
        (
            "time,anchor,range\n1,A,4,5",
            "has 4 cells, but the table has 3 columns",
        ),
        (
            "t A B C\n1 5 4 3\n2 5 3",
            "has 3 cells, but the table has 4 columns",
        ),
        (
            "time,anchor,range\n1,A,far",
            "row 2, column 3 (\"range\") must be a number",
        ),
        ("time,tag,anchor,range\n1,T1,A,5\n1,T2,A,3", "several tags"),
        (
            "time,anchor,range_error\n1,A,5",
            "no column is called range",
        ),
        ("anchor,range\nA,5", "no column gives the time"),
        ("time,range\n1,5", "no column names the anchor"),
        ("", "no row of numbers"),
    ] {
        assert_refuses(text, &options, cause);
    }
    assert_refuses(
        LONG,
        &RangeOptions::default(),
        "give a table of them as `anchors`",
    );
    assert_refuses(
        LONG,
        &with_anchors("anchor,lat,lon\nA,48,11"),
        "project them first",
    );
}

#[test]
fn a_log_may_be_in_any_encoding_and_as_long_as_the_limit() {
    let options = with_anchors(ANCHORS);
    let utf16 = Vec::from_iter(LONG.encode_utf16().flat_map(u16::to_le_bytes));
    let (log, _) = parse_ranges(Source::Bytes(&utf16), &options).unwrap();
    assert_eq!(summary(&log), READ);

    let most = format!("t,A,B\n{}", "1,5,4\n".repeat(MAX_RANGES / 2));
    let (log, _) = parse_ranges(Source::Text(&most), &options).unwrap();
    assert_eq!(log.epochs[0].ranges.len(), MAX_RANGES);
    assert_refuses(&(most + "1,5,4"), &options, "the limit is 1,000,000 ranges");
}
