//! Tables: delimited text such as CSV, and arrays printed by Python or MATLAB.
//!
//! 1. [`array`](mod@array), [`matlab`], [`catalog`] and [`delimited`] each split one syntax into
//!    rows of cells, and [`structure`] finds the header among them.
//! 2. [`reading`] decides what each column means and how it is measured, from the options, the
//!    known [`layout`]s and the usual [`names`].
//! 3. [`checks`] raise a [`doubt`] where that would be a guess, and [`assumptions`] warns of the rest.
//! 4. [`convert`] turns each row into an ellipse.
//!
//! The rows of [`cuts`] in Vesica's own tables are taken out before the second step.

mod array;
mod assumptions;
mod authored;
mod bounding_box;
mod catalog;
mod checks;
mod convert;
mod covariance;
mod cuts;
pub mod delimited;
mod doubt;
pub mod header;
mod inspection;
mod keys;
mod layout;
pub mod marks;
mod matlab;
mod names;
mod options;
mod reading;
pub mod row;
mod structure;
pub mod title;

use vesica_scene::{
    Error,
    read::{Collector, Import},
};

pub use inspection::{Choices, Inspection, inspect};
pub use keys::check_keys;
pub use layout::ToolLayout;
pub use options::Options;
use reading::Reading;
use structure::Table;

pub fn read(text: &str, options: &Options) -> Result<Import, Error> {
    let mut collector = Collector::new(options.angles);
    let table = Table::parse(text, options, &mut collector)?;
    let reading = Reading::new(&table, options);
    if !table.body.is_empty() {
        if let Some(doubt) = checks::check(&reading)? {
            return Err(doubt.error(&reading));
        }
        assumptions::list_skipped_columns(&reading, &mut collector);
        convert::read_rows(&reading, &mut collector).map_err(|doubt| doubt.error(&reading))?;
    }
    let mut import = collector.finish(None)?;
    // The warning about radians stays first, where callers look for it.
    let start = usize::from(import.looks_like_radians);
    import
        .warnings
        .splice(start..start, assumptions::assumptions(&reading));
    import.scene.confidence = (reading.confidence).filter(|_| reading.meanings.has_covariance());
    import.layout = reading.layout.map(|layout| layout.id);
    Ok(import)
}
