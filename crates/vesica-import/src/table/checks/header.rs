//! Doubts about a table whose columns are taken by their titles.

use vesica_scene::read::{DecimalMark, Number};

use crate::{
    Column::*,
    table::{
        covariance,
        doubt::{Choice, Doubt},
        names::{Meanings, color_channels, find},
        reading::{Reading, ignored_angle},
        row::Row,
        title::Title,
    },
};

pub fn check(reading: &Reading) -> Result<(), Doubt> {
    let (table, meanings, titles) = (reading.table, &reading.meanings, &reading.table.titles);
    if let Some(width) = reading.bounding_box.filter(|_| !meanings.has_covariance()) {
        return Choice::Columns.because(format!(
            "{} looks like the width of a bounding box, which does not give an ellipse's axes",
            table.column(width)
        ));
    }
    if let (Some(column), Some(header)) = (meanings.missing(), &table.header) {
        return Choice::Columns.because(format!(
            "the header in {header} has no column for {}",
            column.name()
        ));
    }
    let channels = color_channels(titles);
    for (index, _) in reading.columns().filter(|(_, column)| column.is_number()) {
        let name = |index: usize| (&titles[index].key, &titles[index].unit);
        if let Some(twin) = meanings
            .ignored()
            .find(|i| name(*i) == name(index) && !channels.contains(i))
        {
            let [first, second] = [index, twin].map(|index| table.column(index));
            return Choice::Columns.because(format!("{first} and {second} have the same name"));
        }
    }
    if let Some(layout) = reading.layout.filter(|_| reading.options.layout.is_none())
        && meanings.has_axes()
        && !meanings.has(Angle)
    {
        return Choice::Columns.because(format!(
            "the table has the layout of {}, but no column for the angle, so the directions of the axes are unknown",
            layout.title
        ));
    }
    check_circle(reading)?;
    check_cross_term(reading)?;
    check_symmetry(reading)
}

/// A radius and an angle beside a second size or a ratio describe an ellipse, not a circle.
fn check_circle(reading: &Reading) -> Result<(), Doubt> {
    let (table, meanings) = (reading.table, &reading.meanings);
    if meanings.has_axes() || !meanings.has(Radius) {
        return Ok(());
    }
    let has_angle = meanings.has(Angle);
    let may_have_angle = has_angle || table.titles.iter().any(Title::suggests_angle);
    // An angle under an unknown name may be a heading, so beside it only an axis counts.
    let shapes_it = |&index: &usize| {
        let title = &table.titles[index];
        (may_have_angle && title.suggests_axis())
            || (has_angle && title.has_word("ratio aspect eccentricity ellipticity elongation"))
    };
    meanings.ignored().find(shapes_it).map_or(Ok(()), |index| {
        Choice::Columns.because(format!("{} suggests that the rows are not circles, but no pair of columns is known as their axes", table.column(index)))
    })
}

/// Where a table has the whole matrix, `cov_yx` must repeat `cov_xy`.
fn check_symmetry(reading: &Reading) -> Result<(), Doubt> {
    /// Relative. It admits a matrix computed in single precision.
    const TOLERANCE: f64 = 1e-6;
    let (table, meanings) = (reading.table, &reading.meanings);
    let Some(upper) = meanings.position(CovXy) else {
        return Ok(());
    };
    let Some(lower) = find(&table.titles, &covariance::transposed(&table.titles[upper])) else {
        return Ok(());
    };
    let diagonal = [VarX, VarY].map(|column| meanings.position(column));
    let is_asymmetric = |row: &&Row| {
        let value = |index| {
            Number::parse(row.cell(index)).map_or(f64::NAN, |n| n.value(DecimalMark::Point))
        };
        let variances = diagonal.into_iter().flatten().map(value);
        let scale = variances.fold(value(upper).abs(), f64::max);
        (value(upper) - value(lower)).abs() > TOLERANCE * scale
    };
    table.body.iter().find(is_asymmetric).map_or(Ok(()), |row| {
        let [upper, lower] = [upper, lower].map(|index| table.column(index));
        Choice::Columns.because(format!(
            "row {}: a covariance is symmetric, but {upper} and {lower} differ",
            row.number
        ))
    })
}

/// A covariance must not lose its correlation, whether that is given as such or as an angle.
fn check_cross_term(reading: &Reading) -> Result<(), Doubt> {
    let (table, meanings, titles) = (reading.table, &reading.meanings, &reading.table.titles);
    let covariance = Meanings(covariance::by_title(titles));
    if !covariance.has_covariance() || covariance.has(CovXy) || covariance.has(Rho) {
        return Ok(());
    }
    let suspect = if meanings.has_covariance() {
        let cross_term = meanings
            .ignored()
            .find(|&index| covariance::suggests_cross_term(&titles[index]));
        (meanings.position(Angle).or(cross_term)).or_else(|| ignored_angle(table, meanings))
    } else {
        let is_correlation = |number: Number| number.value(DecimalMark::Point).abs() <= 1.0;
        find(titles, "r").filter(|&r| !meanings.has_axes() && table.numbers(r).all(is_correlation))
    };
    suspect.map_or(Ok(()), |index| {
        Choice::Columns.because(format!(
            "{} may say how the variances of x and y are correlated",
            table.column(index)
        ))
    })
}
