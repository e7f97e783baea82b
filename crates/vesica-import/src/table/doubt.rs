//! The reasons why a table cannot be read without a guess, and the choices that settle them.

use vesica_scene::Error;

use super::reading::Reading;

pub struct Doubt {
    cause: String,
    choice: Choice,
}

/// What the caller has to say.
#[derive(Clone, Copy)]
pub enum Choice {
    Columns,
    Axes,
    Unit,
    Orientation,
    Confidence,
}

impl Choice {
    /// The request for a caller of `parse`, and for a person at the preview's controls.
    fn requests(self) -> [&'static str; 2] {
        match self {
            Self::Columns => [
                "say what each column holds with the option `columns`, and how it is measured with `axes`, `angles`, `angleZero`, `angleSense` and `y`",
                "Choose what each column holds, and check how it is measured.",
            ],
            Self::Axes => [
                "give the option `axes` as \"half\" or \"full\"",
                "Choose half or full axes.",
            ],
            Self::Unit => [
                "give the option `angles`, and check `angleZero` and `angleSense`",
                "Choose the angle's unit, and check its zero and sense.",
            ],
            Self::Orientation => [
                "say how it is measured with the options `angleZero` and `angleSense`, or leave it out with `columns`",
                "Choose the angle's zero and sense, or ignore that column.",
            ],
            Self::Confidence => [
                "give the option `confidence`, such as 0.95",
                "Choose a confidence level.",
            ],
        }
    }

    pub fn because<T>(self, cause: impl Into<String>) -> Result<T, Doubt> {
        let (cause, choice) = (cause.into(), self);
        Err(Doubt { cause, choice })
    }
}

impl Doubt {
    /// The error for a caller of `parse`. It names the options, and the layouts that may apply.
    pub fn error(&self, reading: &Reading) -> Error {
        let mut message = format!("{}; {}", self.cause, self.choice.requests()[0]);
        for layout in reading.fitting.iter().filter(|_| reading.layout.is_none()) {
            message += &format!(
                "; if it is from {}, give `layout` as \"{}\" instead",
                layout.title, layout.id
            );
        }
        Error::new(message)
    }

    /// The same for a person at the preview's controls.
    pub fn prompt(&self) -> String {
        format!("{} {}", sentence(&self.cause), self.choice.requests()[1])
    }
}

/// A message with a capital and a full stop.
pub fn sentence(message: &str) -> String {
    let mut sentence = format!("{message}.");
    if let Some(first) = sentence.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    sentence
}
