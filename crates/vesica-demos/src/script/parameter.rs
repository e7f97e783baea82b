//! What a reader can set in a demonstration.

use vesica::{DVec2, Method};
use vesica_figure::Overlay;
use vesica_scene::{Error, bail, quoted};

/// Each is a `static`, and is told from the others by its address.
#[derive(Debug)]
pub struct Parameter {
    /// Its name in a state's text.
    pub key: &'static str,
    /// Its name for people.
    pub label: &'static str,
    pub domain: Domain,
    /// A change holds from the present step on. Otherwise the whole run is done again with it.
    pub is_timed: bool,
}

#[derive(Debug)]
pub enum Domain {
    /// Any number from the first stop to the last. A slider offers the stops.
    Slider {
        stops: &'static [f64],
        default: f64,
        unit: &'static str,
    },
    /// The index of one of these options, each a key and a label. The first is the default.
    Choice(&'static [(&'static str, &'static str)]),
    /// The index of a method in [`Method::ALL`], and the default.
    Method(Method),
    /// A whole number up to `max`, which has no control of its own.
    Whole { max: u32, default: u32 },
    /// Up to `count` points, each in the box `within`. Their keys are numbered from 1 if there are several.
    Points { count: usize, within: [DVec2; 2] },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Number(f64),
    Point(DVec2),
}

pub static SEED: Parameter = Parameter::new(
    "seed",
    "Seed",
    Domain::Whole {
        max: u32::MAX,
        default: 1,
    },
);

impl Parameter {
    pub const fn new(key: &'static str, label: &'static str, domain: Domain) -> Self {
        Self {
            key,
            label,
            domain,
            is_timed: false,
        }
    }

    pub const fn slider(
        key: &'static str,
        label: &'static str,
        stops: &'static [f64],
        default: f64,
        unit: &'static str,
    ) -> Self {
        let domain = Domain::Slider {
            stops,
            default,
            unit,
        };
        Self::new(key, label, domain)
    }

    pub const fn points(
        key: &'static str,
        label: &'static str,
        count: usize,
        within: [DVec2; 2],
    ) -> Self {
        Self::new(key, label, Domain::Points { count, within })
    }

    pub const fn timed(self) -> Self {
        Self {
            is_timed: true,
            ..self
        }
    }

    pub fn is(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }

    /// How many values it has.
    pub fn count(&self) -> usize {
        match self.domain {
            Domain::Points { count, .. } => count,
            _ => 1,
        }
    }

    /// Its number until it is set. Points take their defaults from their model.
    pub fn default(&self) -> f64 {
        match self.domain {
            Domain::Slider { default, .. } => default,
            Domain::Whole { default, .. } => default.into(),
            Domain::Method(default) => {
                Method::ALL.iter().take_while(|&&it| it != default).count() as f64
            }
            Domain::Choice(_) | Domain::Points { .. } => 0.0,
        }
    }

    /// The key and the label of each option, if it is a choice.
    pub fn options(&self) -> Vec<(&'static str, &'static str)> {
        match self.domain {
            Domain::Choice(options) => options.to_vec(),
            Domain::Method(_) => {
                Vec::from(Method::ALL.map(|it| (it.name(), Overlay::from(it).title())))
            }
            _ => Vec::new(),
        }
    }

    /// The value that [`Parameter::write`] gives this text. Numbers are rounded as for a drag.
    pub fn read(&self, text: &str) -> Result<Value, Error> {
        let number = |text: &str, low: f64, high: f64| {
            let number = text.parse().ok().filter(|it| (low..=high).contains(it));
            number.map(to_two_decimals)
        };
        let (value, expected) = match self.domain {
            Domain::Slider { stops, .. } => {
                let (low, high) = (stops[0], stops[stops.len() - 1]);
                let value = number(text, low, high).map(Value::Number);
                (value, format!("a number from {low} to {high}"))
            }
            Domain::Whole { max, .. } => {
                return read_whole(self.key, text, max).map(|it| Value::Number(it.into()));
            }
            Domain::Choice(_) | Domain::Method(_) => {
                let keys: Vec<_> = self.options().into_iter().map(|it| it.0).collect();
                let index = keys.iter().position(|&key| key == text);
                let value = index.map(|it| Value::Number(it as f64));
                (value, format!("one of {}", keys.join(", ")))
            }
            Domain::Points {
                within: [low, high],
                ..
            } => {
                let value = text.split_once(',').and_then(|(x, y)| {
                    let (x, y) = (number(x, low.x, high.x)?, number(y, low.y, high.y)?);
                    Some(Value::Point(DVec2::new(x, y)))
                });
                let [low, high] = [low, high].map(|it| self.write(Value::Point(it)));
                (value, format!("a point x,y from {low} to {high}"))
            }
        };
        match value {
            Some(value) => Ok(value),
            None => bail!("{} must be {expected}, but is {}", self.key, quoted(text)),
        }
    }

    pub fn write(&self, value: Value) -> String {
        match value {
            Value::Number(number) => match self.options().get(number as usize) {
                Some((key, _)) => (*key).to_owned(),
                None => number.to_string(),
            },
            Value::Point(DVec2 { x, y }) => format!("{x},{y}"),
        }
    }

    /// The nearest point that it allows.
    pub fn nearest(&self, point: DVec2) -> DVec2 {
        let rounded = point.map(to_two_decimals);
        match self.domain {
            Domain::Points {
                within: [low, high],
                ..
            } => rounded.clamp(low, high),
            _ => rounded,
        }
    }
}

/// This keeps links short, and keeps numbers such as 1e-300 out of the models.
fn to_two_decimals(number: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (number * 100.0).round() / 100.0 + 0.0
}

pub fn read_whole(key: &str, text: &str, max: u32) -> Result<u32, Error> {
    match text.parse() {
        Ok(number) if number <= max => Ok(number),
        _ => bail!(
            "{key} must be a whole number from 0 to {max}, but is {}",
            quoted(text)
        ),
    }
}
