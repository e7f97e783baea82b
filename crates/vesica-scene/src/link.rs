//! A scene in the fragment of a URL: `scene=`, the version, a full stop, and then these bytes in base64url.
//!
//! | Part | Bytes |
//! |---|---|
//! | settings | method, m, layers and step (0 for none) as integers |
//! | view | 0, or 1 and three numbers |
//! | ellipses | their count; then for each, five numbers, twice the label's length plus 1 if it has a colour, the label, the colour |
//! | [`sections`] | only in version 2 |
//! | checksum | FNV-1a of all the above, 32 bits, low byte first |
//!
//! Integers are unsigned LEB128 varints. [`Writer::number`] gives the encoding of doubles.

mod sections;

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use vesica::{MAX_ELLIPSES, Method};

use crate::{Color, Error, Layers, Scene, SceneEllipse, Step, VERSION, View};

const KEY: &str = "scene=";

/// Links store a method as its index in this list: add new ones at the end.
const METHODS: [Method; 5] = [
    Method::Optimal,
    Method::TangentPolygon,
    Method::SProcedure,
    Method::Expanded,
    Method::Ywcc16,
];

/// The count of decimals that is reserved to mean "the eight bytes of a double follow".
const RAW: u64 = 15;
/// From this size on, the decimal encoding saves no room over the eight bytes.
const MAX_DIGITS: f64 = 1e14;

impl Scene {
    /// The fragment of a link to this scene, without the `#`. It keeps every bit of every number.
    pub fn to_link(&self) -> String {
        let Self {
            ellipses,
            method,
            m,
            layers,
            view,
            step,
            cuts,
            points,
            caption,
            compare,
            confidence,
            demo,
            gaps,
            guides,
            names,
            outliers,
            enclose,
        } = self;
        let mut out = Writer(Vec::new());
        let method = METHODS.iter().position(|it| it == method);
        out.varint(method.unwrap_or(METHODS.len()) as u64);
        out.varint(u64::from(*m));
        out.varint(layers.0.into());
        out.varint(step.map_or(0, Step::number).into());
        out.varint(view.is_some().into());
        if let Some(View { cx, cy, extent }) = *view {
            out.numbers(&[cx, cy, extent]);
        }
        out.varint(ellipses.len() as u64);
        for ellipse in ellipses {
            out.numbers(&ellipse.numbers());
            out.label_and_color(&ellipse.label, ellipse.color);
        }
        out.points(points);
        out.caption(caption);
        out.compare(compare);
        out.confidence(*confidence);
        out.cuts(cuts);
        out.demo(demo);
        out.gaps(gaps);
        out.guides(guides);
        out.tex_and_locks(self);
        out.names(names);
        out.outliers(*outliers);
        out.enclose(*enclose);
        out.0.extend_from_slice(&checksum(&out.0));
        format!("{KEY}{}.{}", self.version(), URL_SAFE_NO_PAD.encode(out.0))
    }

    /// Reads what [`Scene::to_link`] writes, or else JSON.
    ///
    /// # Errors
    /// As [`Scene::from_link`] and [`Scene::from_json`].
    pub fn from_link_or_json(text: &str) -> Result<Self, Error> {
        if text.starts_with(KEY) {
            Self::from_link(text)?.ok_or_else(damaged)
        } else {
            Self::from_json(text)
        }
    }

    /// The scene in a URL or its fragment, or `None` if it has no `scene=` part. Other parts may
    /// stand beside that one, with `&` between.
    ///
    /// # Errors
    /// If the link is damaged, cut short, or of a newer version.
    pub fn from_link(link: &str) -> Result<Option<Self>, Error> {
        let fragment = link.split_once('#').map_or(link, |(_, rest)| rest);
        let Some(value) = fragment.split('&').find_map(|part| part.strip_prefix(KEY)) else {
            return Ok(None);
        };
        // A link copied from a sentence often includes the punctuation after it.
        let value =
            value.trim_end_matches(|c: char| c.is_whitespace() || ".,;:!?)]>\"'".contains(c));
        let (version, payload) = value.split_once('.').unwrap_or_default();
        match version.parse() {
            Ok(version @ 1..=VERSION) => decode(payload, version).map(Some),
            Ok(version) if version > VERSION => Err(Error::newer("link", version)),
            _ => Err(damaged()),
        }
    }
}

fn decode(payload: &str, version: u32) -> Result<Scene, Error> {
    let bytes = URL_SAFE_NO_PAD.decode(payload).map_err(|_| damaged())?;
    let mut reader = match bytes.split_last_chunk() {
        Some((body, sum)) if checksum(body) == *sum => Reader(body),
        _ => return Err(damaged()),
    };
    let mut scene = reader.scene().ok_or_else(damaged)?;
    if version >= 2 {
        sections::read(&mut reader, &mut scene)?;
    }
    reader.0.is_empty().then_some(scene).ok_or_else(damaged)
}

fn damaged() -> Error {
    Error::new("this link is damaged or cut short; ask for it again, or for the scene as a file")
}

fn checksum(bytes: &[u8]) -> [u8; 4] {
    let step = |hash: u32, &byte: &u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    bytes.iter().fold(0x811c_9dc5, step).to_le_bytes()
}

/// 10 to the power `decimals`, which is below 16.
fn power_of_ten(decimals: u64) -> f64 {
    const POWERS: [f64; 16] = [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
    ];
    POWERS[decimals as usize]
}

struct Writer(Vec<u8>);

impl Writer {
    fn varint(&mut self, mut value: u64) {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.0.push(value as u8);
    }

    fn label_and_color(&mut self, label: &str, color: Option<Color>) {
        self.varint(2 * label.len() as u64 + u64::from(color.is_some()));
        self.0.extend_from_slice(label.as_bytes());
        if let Some(Color(rgb)) = color {
            self.0.extend_from_slice(&rgb);
        }
    }

    fn numbers(&mut self, values: &[f64]) {
        values.iter().for_each(|&value| self.number(value));
    }

    /// Writes a short decimal, such as people type, as the varint `32 · digits + 16 · sign +
    /// decimals`, provided that `digits / 10^decimals` restores it exactly. Any other value is
    /// written as [`RAW`] and its eight bytes.
    fn number(&mut self, value: f64) {
        let digits = |decimals| (value.abs() * power_of_ten(decimals)).round();
        let restores = |&decimals: &u64| digits(decimals) / power_of_ten(decimals) == value.abs();
        // If the most decimals that fit do not restore the value, no fewer do. That spares a search
        // for each number of a computed scene.
        let most = (0..RAW)
            .rev()
            .find(|&it| digits(it) < MAX_DIGITS)
            .filter(restores);
        if let Some(decimals) = most.and_then(|most| (0..=most).find(restores)) {
            let sign = u64::from(value.is_sign_negative());
            return self.varint(32 * digits(decimals) as u64 + 16 * sign + decimals);
        }
        self.varint(RAW);
        self.0.extend_from_slice(&value.to_le_bytes());
    }
}

struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    fn scene(&mut self) -> Option<Scene> {
        Some(Scene {
            method: *METHODS.get(self.count()?)?,
            m: Scene::checked_m(self.varint()? as f64).ok()?,
            layers: (u32::try_from(self.varint()?).ok())
                .filter(|&bits| bits <= Layers::ALL.0)
                .map(Layers)?,
            step: match self.varint()? {
                0 => None,
                number => Some(Step::new(number as f64).ok()?),
            },
            view: match self.varint()? {
                0 => None,
                _ => Some(View::new(self.number()?, self.number()?, self.number()?).ok()?),
            },
            ellipses: {
                let count = self.count().filter(|&count| count <= MAX_ELLIPSES)?;
                (0..count).map(|_| self.ellipse()).collect::<Option<_>>()?
            },
            ..Scene::default()
        })
    }

    fn ellipse(&mut self) -> Option<SceneEllipse> {
        let mut numbers = [0.0; 5];
        for number in &mut numbers {
            *number = self.number()?;
        }
        let mut ellipse = SceneEllipse::from(numbers);
        (ellipse.label, ellipse.color) = self.label_and_color()?;
        ellipse.to_ellipse().is_ok().then_some(ellipse)
    }

    fn label_and_color(&mut self) -> Option<(String, Option<Color>)> {
        let code = self.count()?;
        let label = self.text(code / 2)?;
        let color = if code % 2 == 1 {
            Some(Color(self.bytes()?))
        } else {
            None
        };
        Some((label, color))
    }

    fn number(&mut self) -> Option<f64> {
        let code = self.varint()?;
        if code == RAW {
            return self.bytes().map(f64::from_le_bytes);
        }
        let size = (code / 32) as f64 / power_of_ten(code % 16);
        Some(if code & 16 == 0 { size } else { -size })
    }

    fn text(&mut self, length: usize) -> Option<String> {
        Some(str::from_utf8(self.0.split_off(..length)?).ok()?.into())
    }

    fn count(&mut self) -> Option<usize> {
        self.varint()?.try_into().ok()
    }

    fn varint(&mut self) -> Option<u64> {
        let mut value = 0;
        for shift in (0..63).step_by(7) {
            let [byte] = self.bytes()?;
            value |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Some(value);
            }
        }
        None
    }

    fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        self.0.split_off(..N)?.try_into().ok()
    }
}
