//! The edits that replace whole lists of objects.

use vesica_scene::{Error, Gaps, List, Object, ResultNames, Scene};

use super::{
    Editor,
    contents::{Contents, Edit},
};

impl Editor {
    /// Replaces the ellipses with those of `given`, and the cuts too if it has any.
    pub fn set_ellipses(&mut self, given: Scene) -> Result<(), Error> {
        let old = self.scene();
        let mut scene = Scene {
            cuts: if given.cuts.is_empty() {
                old.cuts.clone()
            } else {
                given.cuts
            },
            points: old.points.clone(),
            guides: old.guides.clone(),
            gaps: old.gaps.clone(),
            names: old.names.clone(),
            ..given.ellipses.into()
        };
        for list in [List::Ellipses, List::Cuts] {
            self.reset_gaps_if_resized(list, scene.count(list), &mut scene.gaps);
        }
        // An amendment keeps the attempt, which may be what the person is dragging.
        let edit = if self.is_amending {
            Edit::Objects
        } else {
            Edit::Inputs
        };
        self.replace_lists(edit(Contents::new(scene, 0)?));
        Ok(())
    }

    /// Replaces a whole list other than that of the ellipses.
    pub fn set_list(&mut self, list: List, objects: Vec<Object>) -> Result<(), Error> {
        let (scene, count) = (self.scene(), objects.len());
        let mut splice = (self.document.contents()).splice(list, 0..scene.count(list), objects)?;
        self.reset_gaps_if_resized(list, count, splice.gaps.insert(scene.gaps.clone()));
        self.replace_lists(Edit::Splice(splice));
        Ok(())
    }

    /// Takes from `scene` all that no setting holds: its objects, its names and its caption.
    pub fn set_objects(&mut self, scene: Scene) -> Result<(), Error> {
        let contents = Contents::new(scene, 0)?;
        self.set(|it| &mut it.caption, contents.scene.caption.clone());
        self.replace_lists(Edit::Objects(contents));
        Ok(())
    }

    pub fn set_names(&mut self, names: ResultNames) {
        let mut contents = self.document.contents().clone();
        contents.scene.names = names;
        self.perform(Edit::Objects(contents));
    }

    /// Adds the ellipses, cuts and guides of `added` after those that are there.
    pub fn add_inputs(&mut self, added: Scene) -> Result<(), Error> {
        let mut scene = self.scene().clone();
        scene.ellipses.extend(added.ellipses);
        scene.cuts.extend(added.cuts);
        scene.guides.extend(added.guides);
        List::Guides.check_count(scene.guides.len())?;
        self.replace_lists(Edit::Inputs(Contents::new(scene, 0)?));
        self.fit_all();
        Ok(())
    }

    /// The selection stays if its list is still long enough, and the view stays during a gesture.
    fn replace_lists(&mut self, edit: Edit) {
        if self.perform(edit) {
            let scene = self.document.scene();
            (self.selected).take_if(|it| it.position >= scene.count(it.list));
            self.needs_framing |= !self.is_busy();
        }
    }

    /// A new list of the same length is taken for the same objects, and so keeps its gaps. Any other is
    /// numbered afresh.
    fn reset_gaps_if_resized(&self, list: List, count: usize, gaps: &mut Gaps) {
        if count != self.scene().count(list) {
            gaps.truncate(list, 0);
        }
    }
}
