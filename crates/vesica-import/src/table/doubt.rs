//! The reasons why a table cannot be read without a guess, and the choices that settle them.

use vesica_scene::Error;

use super::reading::Reading;

pub struct Doubt {
    pub cause: String,
    /// `None` for a bad value, which must be mended in the table itself.
    choice: Option<Choice>,
}

impl From<Error> for Doubt {
    fn from(error: Error) -> Self {
        let (cause, choice) = (error.to_string(), None);
        Self { cause, choice }
    }
}

/// What the caller has to say.
#[derive(Clone, Copy)]
pub enum Choice {
    Columns,
    Axes,
    Unit,
    Orientation,
    Confidence,
    Footer,
    Epoch,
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
            Self::Footer => [
                "if that row is a footer, delete it",
                "If it is a footer, choose an earlier last row.",
            ],
            Self::Epoch => [
                "read it with `parseRanges`, or keep only the rows of one moment",
                "Choose the rows of one moment, or read the whole log with the package’s parseRanges.",
            ],
        }
    }

    pub fn because<T>(self, cause: impl Into<String>) -> Result<T, Doubt> {
        let (cause, choice) = (cause.into(), Some(self));
        Err(Doubt { cause, choice })
    }
}

impl Doubt {
    /// The error for a caller of `parse`. It names the options, and the layouts that may apply.
    pub fn error(&self, reading: &Reading) -> Error {
        let Some(choice) = self.choice else {
            return Error::new(&self.cause);
        };
        let mut message = format!("{}; {}", self.cause, choice.requests()[0]);
        let may_help =
            reading.layout.is_none() && !matches!(choice, Choice::Footer | Choice::Epoch);
        for layout in reading.fitting.iter().filter(|_| may_help) {
            message += &format!(
                "; if it is from {}, give `layout` as \"{}\" instead",
                layout.title, layout.id
            );
        }
        Error::new(message)
    }

    /// The same for a person at the preview's controls.
    pub fn prompt(&self) -> String {
        let mut prompt = format!("{}.", self.cause);
        if let Some(first) = prompt.get_mut(..1) {
            first.make_ascii_uppercase();
        }
        match self.choice {
            Some(choice) => format!("{prompt} {}", choice.requests()[1]),
            None => prompt,
        }
    }

    /// Whether a choice in the preview may settle it.
    pub fn has_choice(&self) -> bool {
        self.choice.is_some()
    }
}
