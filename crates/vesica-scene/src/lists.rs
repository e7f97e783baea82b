//! A scene's four lists of objects, read and changed in one way.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::{List, Object, Scene};

/// Which object of a scene. Ids sort as the rows do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct ObjectId {
    pub list: List,
    /// From 0, in that list.
    pub position: usize,
}

impl List {
    /// The id of the object at `position` in this list.
    pub const fn id(self, position: usize) -> ObjectId {
        ObjectId {
            list: self,
            position,
        }
    }
}

impl Scene {
    /// The number of objects in a list.
    pub fn count(&self, list: List) -> usize {
        match list {
            List::Ellipses => self.ellipses.len(),
            List::Cuts => self.cuts.len(),
            List::Points => self.points.len(),
            List::Guides => self.guides.len(),
        }
    }

    pub fn ids(&self, list: List) -> impl Iterator<Item = ObjectId> + Clone + use<> {
        (0..self.count(list)).map(move |position| list.id(position))
    }

    /// A copy of an object.
    ///
    /// # Panics
    /// If the scene has no such object.
    pub fn object(&self, ObjectId { list, position }: ObjectId) -> Object {
        match list {
            List::Ellipses => self.ellipses[position].clone().into(),
            List::Cuts => self.cuts[position].clone(),
            List::Points => self.points[position].clone(),
            List::Guides => self.guides[position].clone(),
        }
    }

    /// Copies of the objects in a list.
    pub fn objects(&self, list: List) -> impl Iterator<Item = Object> {
        self.ids(list).map(|id| self.object(id))
    }

    /// An object's formula, and whether it is locked. Unlike [`Scene::object`], this copies nothing.
    pub(crate) fn tex_and_lock(&self, ObjectId { list, position }: ObjectId) -> (&str, bool) {
        let object = match list {
            List::Ellipses => {
                let ellipse = &self.ellipses[position];
                return (ellipse.tex.as_str(), ellipse.locked);
            }
            List::Cuts => &self.cuts[position],
            List::Points => &self.points[position],
            List::Guides => &self.guides[position],
        };
        (object.tex.as_str(), object.locked)
    }

    pub fn is_locked(&self, id: ObjectId) -> bool {
        self.tex_and_lock(id).1
    }

    /// The objects that have a formula or a lock.
    pub(crate) fn with_tex_or_lock(&self) -> impl Iterator<Item = ObjectId> {
        let all = List::ALL.into_iter().flat_map(|list| self.ids(list));
        all.filter(|&id| self.tex_and_lock(id) != ("", false))
    }

    /// Puts `objects`, which must belong in `list`, in place of those in `range`, and returns those.
    pub fn splice(&mut self, list: List, range: Range<usize>, objects: Vec<Object>) -> Vec<Object> {
        let stored = match list {
            List::Ellipses => {
                let ellipses = Vec::from_iter(objects.into_iter().map(Into::into));
                let removed = self.ellipses.splice(range, ellipses);
                return removed.map(Into::into).collect();
            }
            List::Cuts => &mut self.cuts,
            List::Points => &mut self.points,
            List::Guides => &mut self.guides,
        };
        stored.splice(range, objects).collect()
    }
}

/// Outside Rust an object is known by its *row*, which counts from 0 through the ellipses, the cuts,
/// the points and the guides.
impl Scene {
    pub fn row_count(&self) -> usize {
        List::ALL.map(|list| self.count(list)).iter().sum()
    }

    pub fn row_of(&self, id: ObjectId) -> usize {
        let earlier = List::ALL.into_iter().take_while(|&list| list != id.list);
        earlier.map(|list| self.count(list)).sum::<usize>() + id.position
    }

    /// `None` past the last row.
    pub fn id_at(&self, mut row: usize) -> Option<ObjectId> {
        for list in List::ALL {
            match row.checked_sub(self.count(list)) {
                Some(rest) => row = rest,
                None => return Some(list.id(row)),
            }
        }
        None
    }
}
