//! What an object may have beside its numbers, as the readers of JSON and of attributes gather it.

use crate::{Color, Error, Name, Object, ResultNames, bail, quoted};

#[derive(Default)]
pub struct Details {
    pub name: Name,
    pub color: Option<Color>,
    pub locked: bool,
}

impl Details {
    pub fn apply_to(self, mut object: Object) -> Object {
        (object.label, object.tex) = (self.name.label, self.name.tex);
        (object.color, object.locked) = (self.color, self.locked);
        object
    }

    /// Makes them the name of `subject`, which is "region" or "bound".
    pub fn name_result(self, subject: &str, names: &mut ResultNames) -> Result<(), Error> {
        if self.color.is_some() || self.locked {
            bail!("a name has only a label and tex");
        }
        match subject {
            "region" => names.region = self.name,
            "bound" => names.bound = self.name,
            _ => bail!(
                "only region and bound can be named, not {}",
                quoted(subject)
            ),
        }
        Ok(())
    }
}
