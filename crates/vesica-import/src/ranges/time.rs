//! Times that are written as in ISO 8601.

use jiff::{civil::Time, fmt::temporal::Pieces, tz::Offset};

/// The seconds since 1970 of a date and time, which is in UTC if it has no offset. For a time of day
/// alone, the seconds since midnight.
pub fn seconds(text: &str) -> Option<f64> {
    // Without a colon, digits such as 20240131 could as well be a number.
    if !text.contains([':', 'T']) {
        return None;
    }
    let Ok(pieces) = Pieces::parse(text) else {
        let time: Time = text.parse().ok()?;
        return Some(time.duration_since(Time::midnight()).as_secs_f64());
    };
    let offset = pieces.to_numeric_offset().unwrap_or(Offset::UTC);
    let instant = offset.to_timestamp(pieces.date().to_datetime(pieces.time()?));
    Some(instant.ok()?.as_duration().as_secs_f64())
}
