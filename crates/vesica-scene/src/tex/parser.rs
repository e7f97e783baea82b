//! Reads a formula into atoms.

use super::{
    Alphabet, Atom, Class, Glyph, MAX_DEPTH, Nucleus,
    symbols::{ACCENTS, BLACKBOARD_LETTERS, OPERATORS, WORD_SPACE, signs, space},
};
use crate::{Error, bail, quoted};

pub(super) fn parse(text: &str) -> Result<Vec<Atom>, Error> {
    let mut parser = Parser { rest: text };
    let atoms = parser.list(Context::OUTERMOST)?;
    if !parser.rest.is_empty() {
        bail!("tex has a }} with no {{");
    }
    Ok(atoms)
}

/// What the enclosing commands and braces ask of an atom.
#[derive(Clone, Copy)]
struct Context {
    depth: usize,
    /// Of the Latin letters.
    alphabet: Alphabet,
    /// In `\mathbf`, which as in LaTeX leaves signs and small Greek letters as they are.
    bold_letters: bool,
    /// In `\boldsymbol`.
    all_bold: bool,
    /// In `\text`, where spaces count and signs get no space of their own.
    is_text: bool,
}

impl Context {
    const OUTERMOST: Self = Self {
        depth: 0,
        alphabet: Alphabet::Italic,
        bold_letters: false,
        all_bold: false,
        is_text: false,
    };

    fn deeper(mut self) -> Result<Self, Error> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            bail!("tex is nested too deeply; the limit is {MAX_DEPTH} levels");
        }
        Ok(self)
    }

    /// The context of the argument of a command that changes the font.
    fn in_font(mut self, command: &str) -> Option<Self> {
        if command == "boldsymbol" {
            self.all_bold = true;
            return Some(self);
        }
        self.alphabet = match command {
            "mathrm" | "mathbf" | "text" | "operatorname" => Alphabet::Upright,
            "mathcal" => Alphabet::Calligraphic,
            "mathbb" => Alphabet::Blackboard,
            _ => return None,
        };
        (self.bold_letters, self.is_text) = (command == "mathbf", command == "text");
        Some(self)
    }
}

struct Parser<'a> {
    rest: &'a str,
}

impl<'a> Parser<'a> {
    /// The next character, past any spaces that do not count.
    fn peek(&mut self, context: Context) -> Option<char> {
        if !context.is_text {
            self.rest = self.rest.trim_ascii_start();
        }
        self.rest.chars().next()
    }

    fn take(&mut self, bytes: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at_checked(bytes).unwrap_or_default();
        taken
    }

    /// The atoms up to a closing brace or the end.
    fn list(&mut self, context: Context) -> Result<Vec<Atom>, Error> {
        let mut atoms = Vec::new();
        while let Some(next) = self.peek(context).filter(|&it| it != '}') {
            let mut atom = match next {
                '_' | '^' | '\'' if !context.is_text => ordinary(Nucleus::Group(Vec::new())),
                _ => self.atom(next, context)?,
            };
            if !context.is_text && !matches!(atom.nucleus, Nucleus::Space(_)) {
                self.read_scripts(&mut atom, context)?;
            }
            atoms.push(atom);
        }
        Ok(atoms)
    }

    fn read_scripts(&mut self, atom: &mut Atom, context: Context) -> Result<(), Error> {
        let (mut has_subscript, mut has_superscript) = (false, false);
        while let Some(next @ ('_' | '^' | '\'')) = self.peek(context) {
            let sign = self.take(1);
            let (script, is_taken, name) = match next {
                '_' => (&mut atom.subscript, &mut has_subscript, "subscripts"),
                _ => (&mut atom.superscript, &mut has_superscript, "superscripts"),
            };
            if *is_taken {
                bail!("tex has two {name} in a row; group them with braces");
            }
            if next == '\'' {
                script.push(glyph('′', context)?);
            } else {
                *is_taken = true;
                script.append(&mut self.argument(sign, context)?);
            }
        }
        Ok(())
    }

    /// A list in braces, or else one atom.
    fn argument(&mut self, owner: &str, context: Context) -> Result<Vec<Atom>, Error> {
        match self.peek(Context::OUTERMOST) {
            None | Some('}' | '_' | '^') => bail!("tex has nothing after {owner}"),
            Some('{') => self.group(context),
            Some(next) => Ok(vec![self.atom(next, context.deeper()?)?]),
        }
    }

    fn group(&mut self, context: Context) -> Result<Vec<Atom>, Error> {
        self.take(1);
        let atoms = self.list(context.deeper()?)?;
        if self.take(1).is_empty() {
            bail!("tex has a {{ with no }}");
        }
        Ok(atoms)
    }

    /// The atom that starts with `next`, without its scripts.
    fn atom(&mut self, next: char, context: Context) -> Result<Atom, Error> {
        if next == '{' {
            return Ok(ordinary(Nucleus::Group(self.group(context)?)));
        }
        if next == '\\' {
            return self.command(context);
        }
        self.take(next.len_utf8());
        match next {
            ' ' | '~' => Ok(ordinary(Nucleus::Space(WORD_SPACE))),
            '$' => bail!("tex is mathematics already; leave out the $"),
            _ => glyph(next, context),
        }
    }

    fn command(&mut self, context: Context) -> Result<Atom, Error> {
        // A name is a run of letters, or else any one character.
        let after = &self.rest[1..];
        let length = match after.bytes().take_while(u8::is_ascii_alphabetic).count() {
            0 => after.chars().next().map_or(0, char::len_utf8),
            letters => letters,
        };
        let command = self.take(1 + length);
        let name = &command[1..];

        if let Some(width) = space(name) {
            return Ok(ordinary(Nucleus::Space(width)));
        }
        if context.is_text {
            bail!(r"tex cannot have {} in \text", quoted(command));
        }
        if let Some((sign, ..)) = signs().find(|it| it.1 == name && !name.is_empty()) {
            return glyph(sign, context);
        }
        if let Some(inner) = context.in_font(name) {
            let mut atoms = self.argument(command, inner)?;
            return Ok(match &atoms[..] {
                _ if name == "operatorname" => operator(atoms),
                // As in TeX, scripts and accents then follow the slant of the letter.
                [only] if only.subscript.is_empty() && only.superscript.is_empty() => {
                    atoms.remove(0)
                }
                _ => ordinary(Nucleus::Group(atoms)),
            });
        }
        if OPERATORS.split(' ').any(|it| it == name) {
            let upright = Context {
                alphabet: Alphabet::Upright,
                ..context
            };
            return Parser { rest: name }.list(upright).map(operator);
        }
        let mut argument = || self.argument(command, context);
        Ok(ordinary(match name {
            "frac" | "tfrac" => Nucleus::Fraction(argument()?, argument()?),
            "sqrt" => match argument()? {
                atoms if is_bracket(&atoms) => bail!(r"tex cannot have an index on \sqrt"),
                atoms => Nucleus::Root(atoms),
            },
            _ => match ACCENTS.iter().find(|it| it.command == name) {
                Some(accent) => Nucleus::Accented(accent, argument()?),
                None => bail!("tex does not know the command {}", quoted(command)),
            },
        }))
    }
}

fn is_bracket(atoms: &[Atom]) -> bool {
    matches!(atoms, [only] if matches!(only.nucleus, Nucleus::Glyph(it) if it.letter == '['))
}

fn ordinary(nucleus: Nucleus) -> Atom {
    Atom {
        nucleus,
        class: Class::Ordinary,
        subscript: Vec::new(),
        superscript: Vec::new(),
    }
}

fn operator(name: Vec<Atom>) -> Atom {
    Atom {
        class: Class::Operator,
        ..ordinary(Nucleus::Group(name))
    }
}

fn glyph(typed: char, context: Context) -> Result<Atom, Error> {
    let refuse = |place: &str| {
        let typed = quoted(typed.encode_utf8(&mut [0; 4]));
        Err(Error::new(format!("tex cannot have {typed}{place}")))
    };
    let letter = match typed {
        '-' if !context.is_text => '−',
        '*' => '∗',
        _ => typed,
    };
    let class = match signs().find(|it| it.0 == letter) {
        _ if letter.is_ascii_alphanumeric() || letter == '-' => Class::Ordinary,
        Some(_) if context.is_text => Class::Ordinary,
        Some((.., class)) => class,
        None => return refuse(""),
    };
    let alphabet = match (letter, context.alphabet) {
        ('α'..='ϵ', _) => Alphabet::Italic,
        _ if !letter.is_ascii_alphabetic() => Alphabet::Upright,
        ('a'..='z', Alphabet::Calligraphic) => return refuse(r" in \mathcal, which has capitals"),
        (_, Alphabet::Blackboard) if !BLACKBOARD_LETTERS.contains(letter) => {
            return refuse(&format!(r" in \mathbb, which has {BLACKBOARD_LETTERS}"));
        }
        (_, alphabet) => alphabet,
    };
    let takes_mathbf = letter.is_ascii_alphanumeric() || ('Γ'..='Ω').contains(&letter);
    let bold = context.all_bold || (context.bold_letters && takes_mathbf);
    Ok(Atom {
        class,
        ..ordinary(Nucleus::Glyph(Glyph {
            letter,
            alphabet,
            bold,
        }))
    })
}
