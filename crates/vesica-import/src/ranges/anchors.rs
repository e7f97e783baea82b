//! The anchors of a log: those of a second table, and those that its own rows name.

use std::collections::BTreeMap;

use vesica::DVec2;
use vesica_scene::{
    Error, bail, quoted,
    read::{Collector, Number},
};

use super::{
    columns::{Meaning, check_is_planar, position},
    sheet::Sheet,
};
use crate::table::title::Title;

/// Where an anchor is.
#[derive(Clone, Copy, PartialEq)]
pub struct Place {
    pub position: DVec2,
    pub z: Option<f64>,
}

#[derive(Default)]
pub struct Anchors {
    names: Vec<String>,
    places: Vec<Place>,
    indices: BTreeMap<String, usize>,
    /// The same for the listed anchors' names in lower case. `None` where that makes two names alike.
    lower_case: BTreeMap<String, Option<usize>>,
    /// How many came from a table of anchors. They are the first ones.
    listed: usize,
    /// The unit that the table gives its x, if any.
    pub unit: String,
}

impl Anchors {
    /// Reads a table with a name, x, y and perhaps z for each anchor.
    pub fn read(text: &str, collector: &mut Collector) -> Result<Self, Error> {
        let has_xy = |titles: &[Title]| {
            position(titles, Meaning::X).is_some() && position(titles, Meaning::Y).is_some()
        };
        let mut sheet = Sheet::open(text, has_xy, collector)?;
        let ([name, x, y], z) = columns(&sheet)?;
        sheet.settle_decimal_mark(&Vec::from_iter([x, y].into_iter().chain(z)));
        let mut anchors = Self {
            unit: sheet.titles[x].unit.clone(),
            ..Self::default()
        };
        sheet.read_rows(collector, |row, collector| {
            if sheet.header.is_none() && Number::parse(row.cell(name)).is_some() {
                bail!("with no header, the first column could be a name or x; {HEADER}");
            } else if row.cell(name).is_empty() {
                return Err(sheet.mismatch(row, name, "the name of an anchor"));
            }
            let place = sheet.place(row, [x, y], z, &anchors.unit, collector)?;
            let index = anchors.add(row.cell(name), place);
            if anchors.places[index] != place {
                bail!("{row} gives {} a second position", quoted(row.cell(name)));
            }
            Ok(())
        })?;
        anchors.listed = anchors.names.len();
        for (index, name) in anchors.names.iter().enumerate() {
            let entry = anchors.lower_case.entry(name.to_lowercase());
            entry.and_modify(|it| *it = None).or_insert(Some(index));
        }
        Ok(anchors)
    }

    /// The index of the anchor with this name. A new one is at `place`, and a known one stays put.
    pub fn add(&mut self, name: &str, place: Place) -> usize {
        self.index_of(name).unwrap_or_else(|| {
            self.indices.insert(plain(name).into(), self.names.len());
            self.names.push(plain(name).into());
            self.places.push(place);
            self.names.len() - 1
        })
    }

    /// A log may write the name of a listed anchor in another letter case.
    pub fn index_of(&self, name: &str) -> Option<usize> {
        let exact = self.indices.get(plain(name)).copied();
        exact.or_else(|| *self.lower_case.get(&name.to_lowercase())?)
    }

    pub fn place(&self, index: usize) -> Place {
        self.places[index]
    }

    pub fn has_table(&self) -> bool {
        self.listed > 0
    }

    pub fn is_listed(&self, index: usize) -> bool {
        index < self.listed
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn into_names(self) -> Vec<String> {
        self.names
    }
}

const HEADER: &str = "give it the header anchor, x, y and, if there are heights, z";

/// The columns of the name, x and y, and that of z.
fn columns(sheet: &Sheet) -> Result<([usize; 3], Option<usize>), Error> {
    let titles = &sheet.titles;
    if sheet.header.is_none() && matches!(titles.len(), 3 | 4) {
        return Ok(([0, 1, 2], Some(3).filter(|&z| z < titles.len())));
    }
    let find = |meaning| position(titles, meaning);
    let titled = |names| titles.iter().position(|title| title.is(names));
    // pandas writes its index, which may be the names, with no title.
    let index = titles.first().filter(|it| it.key.is_empty()).map(|_| 0);
    let name = find(Meaning::Anchor).or(titled("label")).or(index);
    let (Some(name), Some(x), Some(y)) = (name, find(Meaning::X), find(Meaning::Y)) else {
        check_is_planar(titles)?;
        bail!("its columns are not known; {HEADER}");
    };
    Ok(([name, x, y], find(Meaning::Z).or(titled("height h"))))
}

/// The name without the `.0` that a data frame gives to whole numbers in a column with gaps.
fn plain(name: &str) -> &str {
    let whole = name.strip_suffix(".0");
    whole.filter(|it| it.parse::<u64>().is_ok()).unwrap_or(name)
}
