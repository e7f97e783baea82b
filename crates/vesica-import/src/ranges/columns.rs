//! What the columns of a log mean, from their titles or from the caller.

use vesica_scene::{
    Error, bail, quoted,
    read::{Collector, Number, has_word, normalize_name},
};

use super::{anchors::Anchors, sheet::Sheet};
use crate::table::title::Title;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    Time,
    Epoch,
    Tag,
    Anchor,
    X,
    Y,
    Z,
    Range,
    TrueX,
    TrueY,
}
use Meaning::*;

/// Each meaning, its name in the option `columns`, and the titles that have it, the likeliest first.
#[rustfmt::skip]
const MEANINGS: [(Meaning, &str, &str); 10] = [
    (Time, "time", "time t timestamp ts stamp datetime utc unixtime elapsed seconds sec zeit"),
    (Epoch, "epoch", "epoch round sweep cycle step frame"),
    (Tag, "tag", "tag tagid tagname"),
    (Anchor, "anchor", "anchor anchorid anchorname beacon beaconid ap apid bssid mac responder station node id name"),
    (X, "x", "anchorx xanchor beaconx apx ax x"),
    (Y, "y", "anchory yanchor beacony apy ay y"),
    (Z, "z", "anchorz zanchor anchorheight beaconz apz az z"),
    (Range, "range", "range distance dist measuredrange measureddistance r d"),
    (TrueX, "true_x", "truex xtrue truthx xtruth gtx xgt groundtruthx refx xref"),
    (TrueY, "true_y", "truey ytrue truthy ytruth gty ygt groundtruthy refy yref"),
];

/// Units that may follow the title of a time, as in `time_ms`.
const TIME_UNITS: &str = "s sec secs seconds ms millis us µs ns";

/// The columns that give one range of each row. A long table has one such group, and a wide table has
/// one for each anchor.
pub struct RangeColumns {
    pub length: usize,
    pub anchor: AnchorName,
    /// x and y, where the rows give them.
    pub position: Option<[usize; 2]>,
    pub z: Option<usize>,
}

/// Where a range's anchor is named.
pub enum AnchorName {
    Column(usize),
    Fixed(String),
    /// Nowhere: it is known by its position.
    Unnamed,
}

pub struct Columns {
    pub time: Option<usize>,
    pub epoch: Option<usize>,
    pub tag: Option<usize>,
    pub truth: Option<[usize; 2]>,
    pub ranges: Vec<RangeColumns>,
}

impl Columns {
    /// Whether a row with these titles is the header of a log.
    pub fn are_named(titles: &[Title], anchors: &Anchors) -> bool {
        let columns = Self::by_title(titles, anchors);
        // Anchors may have numbers for names, so without a time these could be values.
        let is_word = |it: &&RangeColumns| Number::parse(&titles[it.length].text).is_none();
        (columns.has_time() && !columns.ranges.is_empty())
            || columns.ranges.iter().filter(is_word).count() >= 2
    }

    /// `given` has the name of each column's meaning. Without it, the titles decide.
    pub fn of(
        sheet: &Sheet,
        anchors: &Anchors,
        given: Option<&[String]>,
        collector: &mut Collector,
    ) -> Result<Self, Error> {
        let columns = match given {
            Some(given) => Self::as_given(given, sheet, anchors)?,
            None => Self::by_title(&sheet.titles, anchors),
        };
        columns.check(sheet, anchors)?;
        let used = columns.used();
        for (index, title) in sheet.titles.iter().enumerate() {
            if given.is_none() && !used.contains(&index) && !title.text.is_empty() {
                collector.warn("Skipped columns", &quoted(&title.text));
            }
        }
        Ok(columns)
    }

    fn by_title(titles: &[Title], anchors: &Anchors) -> Self {
        let is_anchor = |title: &Title| anchors.index_of(title.name()).is_some();
        let find = |meaning| match meaning {
            // An anchor may be called D or R.
            Range => position(titles, meaning).filter(|&at| !is_anchor(&titles[at])),
            _ => position(titles, meaning),
        };
        let mut columns = Self::long(find);
        if columns.ranges.is_empty() && !titles.iter().any(Title::is_anchor) {
            let taken = columns.used();
            columns.ranges = wide(titles, anchors);
            columns.ranges.retain(|it| !taken.contains(&it.length));
        }
        columns
    }

    fn as_given(given: &[String], sheet: &Sheet, anchors: &Anchors) -> Result<Self, Error> {
        let meanings = Result::<Vec<_>, _>::from_iter(given.iter().map(|name| meaning(name)))?;
        let all = |meaning| {
            let has_it = |&at: &usize| meanings[at] == Some(meaning);
            Vec::from_iter((0..meanings.len()).filter(has_it))
        };
        if given.len() != sheet.titles.len() {
            let (width, given) = (sheet.titles.len(), given.len());
            bail!("the table has {width} columns, but {given} meanings are given");
        }
        let (lengths, is_long) = (all(Range), !all(Anchor).is_empty() || !all(X).is_empty());
        for (meaning, name, _) in MEANINGS {
            if all(meaning).len() > 1 && (meaning != Range || is_long) {
                bail!("`columns` has {name} more than once");
            }
        }
        let mut columns = Self::long(|meaning| all(meaning).first().copied());
        if is_long {
            return Ok(columns);
        }
        // Without titles, the ranges are in the order of the table of anchors.
        let has_titles = sheet.header.is_some();
        if !has_titles && anchors.has_table() && anchors.names().len() != lengths.len() {
            let (ranges, anchors) = (lengths.len(), anchors.names().len());
            bail!(
                "the table has no header and {ranges} columns of ranges, but there are {anchors} anchors"
            );
        }
        let name = |order: usize, length: usize| match anchors.names().get(order) {
            Some(name) if !has_titles => name.clone(),
            _ => anchor_of(&sheet.titles[length], anchors).into(),
        };
        let group = |(order, &length)| RangeColumns {
            length,
            anchor: AnchorName::Fixed(name(order, length)),
            position: None,
            z: None,
        };
        columns.ranges = lengths.iter().enumerate().map(group).collect();
        Ok(columns)
    }

    /// The columns of a table with at most one range in a row.
    fn long(find: impl Fn(Meaning) -> Option<usize>) -> Self {
        let pair = |x, y| Some([find(x)?, find(y)?]);
        let group = |length| RangeColumns {
            length,
            anchor: find(Anchor).map_or(AnchorName::Unnamed, AnchorName::Column),
            position: pair(X, Y),
            z: find(Z).filter(|_| pair(X, Y).is_some()),
        };
        Self {
            time: find(Time),
            epoch: find(Epoch),
            tag: find(Tag),
            truth: pair(TrueX, TrueY),
            ranges: Vec::from_iter(find(Range).map(group)),
        }
    }

    fn check(&self, sheet: &Sheet, anchors: &Anchors) -> Result<(), Error> {
        let is_unplaced = |it: &RangeColumns| it.position.is_none() && !anchors.has_table();
        let is_unknown =
            |it: &RangeColumns| it.position.is_none() && matches!(it.anchor, AnchorName::Unnamed);
        let cause = if self.ranges.is_empty() && sheet.header.is_none() {
            "the table has no header"
        } else if self.ranges.is_empty() && anchors.has_table() {
            "no column is called range or distance, or has the name of an anchor"
        } else if self.ranges.is_empty() {
            bail!(
                "no column is called range or distance; if each anchor has a column, give a table of them as `anchors`, and otherwise {}",
                advice()
            );
        } else if self.ranges.iter().any(is_unplaced) {
            check_is_planar(&sheet.titles)?;
            bail!("the log does not say where its anchors are; give a table of them as `anchors`");
        } else if self.ranges.iter().any(is_unknown) {
            "no column names the anchor"
        } else if !self.has_time() && self.ranges.len() == 1 {
            "no column gives the time"
        } else {
            return Ok(());
        };
        bail!("{cause}; {}", advice())
    }

    fn has_time(&self) -> bool {
        self.time.or(self.epoch).is_some()
    }

    /// The columns that hold numbers.
    pub fn numeric(&self) -> Vec<usize> {
        let mut all = Vec::from_iter([self.time, self.epoch].into_iter().flatten());
        all.extend(self.truth.into_iter().flatten());
        for range in &self.ranges {
            all.push(range.length);
            all.extend(range.position.into_iter().flatten().chain(range.z));
        }
        all
    }

    fn used(&self) -> Vec<usize> {
        let names = self.ranges.iter().filter_map(|it| match it.anchor {
            AnchorName::Column(index) => Some(index),
            _ => None,
        });
        Vec::from_iter(self.numeric().into_iter().chain(names).chain(self.tag))
    }
}

/// The column whose title is the likeliest to have this meaning.
pub fn position(titles: &[Title], meaning: Meaning) -> Option<usize> {
    let (.., names) = MEANINGS.into_iter().find(|it| it.0 == meaning)?;
    names.split(' ').find_map(|name| {
        let has_unit = |unit: &str| meaning == Time && name.len() > 1 && has_word(TIME_UNITS, unit);
        let is_named = |title: &Title| {
            (title.key.strip_prefix(name)).is_some_and(|rest| rest.is_empty() || has_unit(rest))
        };
        titles.iter().position(is_named)
    })
}

/// Refuses a table that has no x and y because its positions are on the globe.
pub fn check_is_planar(titles: &[Title]) -> Result<(), Error> {
    if titles.iter().any(Title::is_geographic) {
        bail!(
            "latitude and longitude are not lengths; project them first to a plane such as UTM, in the unit of the ranges"
        );
    }
    Ok(())
}

/// The ranges of a wide table, under titles such as `A1`, `range_A1`, or `x1`, `y1` and `r1`.
fn wide(titles: &[Title], anchors: &Anchors) -> Vec<RangeColumns> {
    let parts = Vec::from_iter(titles.iter().map(split_title));
    let find = |meaning, name: &str| parts.iter().position(|&it| it == Some((meaning, name)));
    let group = |(length, title): (usize, &Title)| {
        let name = anchor_of(title, anchors);
        let is_listed = anchors.index_of(title.name()).is_some();
        (is_listed || parts[length].is_some_and(|it| it.0 == Range)).then(|| {
            let position = find(X, name).zip(find(Y, name)).map(Into::into);
            RangeColumns {
                length,
                anchor: AnchorName::Fixed(name.into()),
                position,
                z: find(Z, name).filter(|_| position.is_some()),
            }
        })
    };
    titles.iter().enumerate().filter_map(group).collect()
}

/// The anchor whose ranges stand under this title.
fn anchor_of<'t>(title: &'t Title, anchors: &Anchors) -> &'t str {
    let split = split_title(title).filter(|_| anchors.index_of(title.name()).is_none());
    split.map_or(title.name(), |(_, name)| name)
}

/// What a title gives of which anchor, as in `range_A1`, `A1 x` or `d3`.
fn split_title(title: &Title) -> Option<(Meaning, &str)> {
    let meaning = |word: &str| match normalize_name(word).as_str() {
        "x" => Some(X),
        "y" => Some(Y),
        "z" => Some(Z),
        "range" | "distance" | "dist" | "r" | "d" => Some(Range),
        _ => None,
    };
    let (text, separators) = (title.name(), [' ', '_', '.', '-']);
    let before_digits = text.find(|c: char| c.is_ascii_digit());
    let last_word = text
        .rsplit_once(separators)
        .map(|(name, word)| (word, name));
    [
        text.split_once(separators),
        last_word,
        before_digits.map(|at| text.split_at(at)),
    ]
    .into_iter()
    .flatten()
    .find_map(|(word, name)| Some((meaning(word)?, name)))
}

/// The meaning that the option `columns` calls `name`, or `None` for a column to ignore.
fn meaning(name: &str) -> Result<Option<Meaning>, Error> {
    match MEANINGS.into_iter().find(|it| it.1 == name) {
        None if name != "ignore" => {
            bail!("{} is no meaning of a column; {}", quoted(name), advice())
        }
        found => Ok(found.map(|it| it.0)),
    }
}

fn advice() -> String {
    let names = MEANINGS.map(|it| it.1).join(", ");
    format!("say what each column holds with the option `columns`: {names} or ignore")
}
