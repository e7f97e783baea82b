//! Names the kinds of files that people may try, and that hold no ellipses which can be read.

use vesica_scene::{Error, bail};

/// Refuses a binary file by its first bytes.
pub fn check_signature(bytes: &[u8]) -> Result<(), Error> {
    let contains = |name: &str| bytes.windows(name.len()).any(|it| it == name.as_bytes());
    let starts = |signatures: &[&[u8]]| signatures.iter().any(|it| bytes.starts_with(it));
    let is_zip = starts(&[b"PK\x03\x04"]);
    let is_image = starts(&[
        b"\x89PNG",
        b"\xff\xd8\xff",
        b"GIF87a",
        b"GIF89a",
        b"II*\0",
        b"MM\0*",
    ]) || matches!(bytes, [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..])
        || matches!(bytes.get(8..12), Some(b"WEBP" | b"heic" | b"avif") if bytes.contains(&0));
    if is_image {
        bail!(
            "this is an image, and not text; measure its ellipses in a tool such as ImageJ and give the table, or give a drawing as SVG"
        );
    } else if starts(&[b"%PDF-"]) {
        bail!("this is a PDF; convert a drawing to SVG, or paste the cells of a table");
    } else if is_zip && contains("geogebra.xml") {
        bail!("this is a GeoGebra file; export its drawing as SVG");
    } else if starts(&[
        b"\x93NUMPY",
        b"MATLAB 5.0 MAT",
        b"MATLAB 7.3 MAT",
        b"\x89HDF",
        b"PAR1\x15",
    ]) {
        bail!(
            "this is a binary data file, such as .npy or .mat; save the array as CSV, or paste it"
        );
    } else if is_zip || starts(&[b"\xd0\xcf\x11\xe0"]) {
        bail!("this is a workbook or an archive; save the sheet as CSV, or paste its cells");
    } else if starts(&[b"\x1f\x8b"]) {
        bail!("this file is compressed; unpack it first");
    }
    Ok(())
}

/// The true cause, if JSON could not be read because it is another format that is written in JSON.
pub fn other_json(text: &str) -> Option<Error> {
    let has = |key: &str| text.contains(&format!("\"{key}\""));
    let cause = if has("ellipses") {
        return None;
    } else if has("type") && (has("coordinates") || has("FeatureCollection")) {
        "this is GeoJSON, which has no ellipses; give a table of centres and sizes, projected to a plane such as UTM"
    } else if has("nbformat") {
        "this is a Jupyter notebook; paste the array, table or code that gives the ellipses"
    } else {
        return None;
    };
    Some(Error::new(cause))
}

/// The true cause, if markup could not be read because it is not SVG.
pub fn other_markup(text: &str) -> Option<Error> {
    let has = |tag: &str| text.contains(&format!("<{tag}"));
    let cause = if has("svg") {
        return None;
    } else if has("geogebra") {
        "this is a GeoGebra file; export its drawing as SVG"
    } else if has("kml") || has("gpx") {
        "this is KML or GPX, which has no ellipses; give a table of centres and sizes, projected to a plane such as UTM"
    } else if has("html") || has("table") {
        "this is HTML with no SVG in it; for a table, copy its cells from the browser and paste them"
    } else {
        return None;
    };
    Some(Error::new(cause))
}

/// The true cause, if text could not be read as a table because it lists calls such as `circle(1,2,3)`.
pub fn other_text(text: &str) -> Option<Error> {
    let is_call = |line: &str| line.starts_with("ellipse(") || line.starts_with("circle(");
    let cause = "this is a list of regions, as DS9 writes, and not a table; keep only the numbers, as cx, cy, rx, ry, angle";
    text.lines().any(is_call).then(|| Error::new(cause))
}
