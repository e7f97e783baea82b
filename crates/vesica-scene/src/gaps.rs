//! Default names and colours follow from an object's position in its list. A deleted object leaves a
//! gap there, which is still counted, so that the later objects keep theirs.

use crate::{Error, List, ObjectKind, bail};

const MAX_GAPS: usize = 10_000;

/// Where an object was deleted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gap {
    pub kind: &'static ObjectKind,
    /// The position of the object that now follows it, in the list of its kind.
    pub before: usize,
}

/// A scene's gaps, sorted by list and then by position.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Gaps(Vec<Gap>);

impl Gaps {
    pub fn as_slice(&self) -> &[Gap] {
        &self.0
    }

    /// The gaps in `list` that come before the object at `position`.
    pub fn before(&self, list: List, position: usize) -> &[Gap] {
        let start = self.0.partition_point(|gap| gap.kind.list < list);
        &self.0[start..self.end_of(list, position)]
    }

    /// # Errors
    /// If there are already 10,000.
    pub fn insert(&mut self, gap: Gap) -> Result<(), Error> {
        if self.0.len() == MAX_GAPS {
            bail!("there are too many gaps; the limit is 10,000");
        }
        self.0.insert(self.end_of(gap.kind.list, gap.before), gap);
        Ok(())
    }

    /// Records that the object at `position` was deleted, which left `count` objects in its list.
    pub fn record_deletion(&mut self, kind: &'static ObjectKind, position: usize, count: usize) {
        for gap in &mut self.0 {
            gap.before -= usize::from(gap.kind.list == kind.list && gap.before > position);
        }
        let before = position;
        // Past the limit the deletion still stands, and the later objects are renumbered.
        _ = self.insert(Gap { kind, before });
        // No object follows a gap at the end of its list, so the next new one may as well fill it.
        self.truncate(kind.list, count);
    }

    /// Keeps only those gaps in `list` that come before one of its first `count` objects.
    pub fn truncate(&mut self, list: List, count: usize) {
        self.0
            .retain(|it| it.kind.list != list || it.before < count);
    }

    /// The index just past the last gap before that object.
    fn end_of(&self, list: List, position: usize) -> usize {
        (self.0).partition_point(|gap| (gap.kind.list, gap.before) <= (list, position))
    }
}
