//! Reading ellipses from text: the parts that every format shares, and the readers of JSON and of
//! the element's attributes.
//!
//! A reader fills one [`Record`] for each ellipse, and pushes the result to a [`Collector`].
//!
//! The whole JSON reader is here, and not in `vesica-import`, because the element's `scene` and
//! `src` accept every shape of JSON that an import does.

mod angle;
mod attribute;
mod collector;
mod details;
mod field;
pub mod json;
pub mod keys;
mod limits;
mod number;
mod record;

pub use angle::AngleUnit;
pub use collector::{Collector, FULL_TURN, Import};
use details::Details;
pub use field::{Field, FieldName, LENGTH_UNITS, has_word, normalize_name};
pub use limits::{MAX_BYTES, MAX_DEPTH, check_depth, check_size, too_many_ellipses};
pub use number::{DecimalMark, Number, snap_to_decimal, trim};
pub use record::Record;
