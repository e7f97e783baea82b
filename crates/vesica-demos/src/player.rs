//! Plays one demonstration: commands in, shapes and a snapshot out.

mod input;
mod run;

use vesica::DVec2;
use vesica_figure::{Camera, Drawing, ExportOptions, StaticPicture, Theme};
use vesica_scene::{Error, Scene, bail, quoted};

use crate::{
    command::{DemoCommand, DemoResponse},
    script::{Domain, Edit, SEED},
    snapshot::{Control, DemoSnapshot},
};
use input::Input;
use run::Run;

const NEW_SEED: &str = "New seed";

pub struct Player {
    run: Run,
    input: Input,
    size: DVec2,
    theme: Theme,
    reduced_motion: bool,
}

/// Changing a player.
impl Player {
    /// A paused player. `state` is a demonstration's name, or what [`Player::state`] wrote.
    ///
    /// # Errors
    /// If there is no such demonstration, or a setting is unknown or past its limit.
    pub fn new(state: &str) -> Result<Self, Error> {
        Ok(Self {
            run: Run::new(state)?,
            input: Input::default(),
            size: DVec2::new(640.0, 400.0),
            theme: Theme::default(),
            reduced_motion: false,
        })
    }

    /// Carries out a command.
    ///
    /// # Errors
    /// If it holds a bad value. Nothing has changed then.
    pub fn dispatch(&mut self, command: DemoCommand) -> Result<DemoResponse, Error> {
        use DemoCommand::{KeyDown, KeyUp, Pointer, Tick, Wheel};
        let is_event = matches!(
            command,
            Pointer(_) | Wheel { .. } | KeyDown(_) | KeyUp | Tick(_)
        );
        let facts = |it: &Self| {
            (
                it.run.signature(),
                it.input.selected,
                it.input.is_dragging(),
            )
        };
        let motion = |it: &Self| (it.run.moment().progress, it.input.hovered);
        let (old_facts, old_motion) = (facts(self), motion(self));

        let handled = self.execute(command)?;

        let reported = !is_event || facts(self) != old_facts;
        Ok(DemoResponse {
            handled,
            changed: reported || motion(self) != old_motion,
            reported,
            cursor: self.input.cursor(),
        })
    }

    /// Returns whether the command was handled.
    fn execute(&mut self, command: DemoCommand) -> Result<bool, Error> {
        match command {
            DemoCommand::Pointer(pointer) => return Ok(self.pointer(pointer)),
            DemoCommand::KeyDown(key) => return Ok(self.key_down(&key)),
            DemoCommand::Wheel { .. } | DemoCommand::KeyUp => return Ok(false),
            DemoCommand::Resize(size) => self.size = DVec2::from(size).max(DVec2::ONE),

            DemoCommand::Open(state) => self.open(&state)?,
            DemoCommand::Reset => self.open(self.run.spec.name)?,
            DemoCommand::Play => self.run.play(),
            DemoCommand::Pause => self.run.pause(),
            DemoCommand::Tick(seconds) => self.run.tick(seconds, self.reduced_motion),
            DemoCommand::Forward => self.run.forward(),
            DemoCommand::Back => self.run.back(),
            DemoCommand::Seek(step) => self.run.seek(step),
            DemoCommand::Restart => self.run.restart(),
            DemoCommand::Choose { key, option } => self.choose(&key, option)?,
            DemoCommand::Act(action) => self.act(action)?,

            DemoCommand::SetAppearance(it) => self.theme = it.theme(self.theme.weight),
            DemoCommand::SetWeight(weight) if (0.25..=8.0).contains(&weight) => {
                self.theme.weight = weight
            }
            DemoCommand::SetWeight(weight) => {
                bail!("weight must be from 0.25 to 8, but is {weight}")
            }
            DemoCommand::SetReducedMotion(reduced) => self.reduced_motion = reduced,
        }
        Ok(true)
    }

    fn open(&mut self, state: &str) -> Result<(), Error> {
        (self.run, self.input) = (Run::new(state)?, Input::default());
        Ok(())
    }

    fn choose(&mut self, key: &str, option: usize) -> Result<(), Error> {
        let edit = self.run.spec.parameter(key).and_then(|parameter| {
            let number = match parameter.domain {
                Domain::Slider { stops, .. } => *stops.get(option)?,
                _ => parameter.options().get(option).map(|_| option as f64)?,
            };
            Some(Edit::number(parameter, number))
        });
        let Some(edit) = edit else {
            bail!(
                "there is no control {} with an option {option}",
                quoted(key)
            );
        };
        self.run.edit(edit);
        Ok(())
    }

    fn act(&mut self, action: usize) -> Result<(), Error> {
        let moment = self.run.moment();
        let edit = match self.actions().get(action) {
            Some(&NEW_SEED) => Some(Edit::number(
                &SEED,
                moment.settings.seed().wrapping_add(1).into(),
            )),
            Some(_) => self.run.demo.act(action, &moment),
            None => bail!("there is no action {action}"),
        };
        self.run.edit_if_any(edit);
        Ok(())
    }
}

/// Reading a player.
impl Player {
    /// The text that brings back this moment, with all that was set or dragged.
    pub fn state(&self) -> String {
        self.run.state()
    }

    /// The intersection that this moment is about.
    pub fn scene(&self) -> Scene {
        self.run.demo.scene(&self.run.moment())
    }

    /// The picture on screen, with a ring around the handle that is selected or pointed at.
    pub fn picture(&self) -> StaticPicture {
        let mut drawing = self.drawing(self.size, &self.theme);
        self.draw_rings(&mut drawing);
        let (shapes, options) = (drawing.finish().foreground, ExportOptions::default());
        StaticPicture::of_shapes(self.size, shapes, String::new(), &self.theme, &options)
    }

    /// The picture for export. It names its curves in place and fills its size, so the options
    /// `legend` and `crop` do nothing.
    pub fn static_picture(&self, options: &ExportOptions) -> StaticPicture {
        let (size, theme) = (
            options.size.map_or(self.size, DVec2::from),
            options.theme(&self.theme),
        );
        let summary = self.run.demo.report(&self.run.moment(), &theme).caption;
        let shapes = self.drawing(size, &theme).finish().foreground;
        StaticPicture::of_shapes(size, shapes, summary, &theme, options)
    }

    pub fn snapshot(&self) -> DemoSnapshot {
        let (run, spec, moment) = (&self.run, self.run.spec, self.run.moment());
        let controls = spec.parameters.iter();
        let phase = spec.phases.get(moment.phase);
        let phase = phase.filter(|_| moment.step > 0 && !moment.is_playing);
        let phase = phase.map_or(String::new(), |name| format!(": {name}"));
        DemoSnapshot {
            name: spec.name,
            title: spec.title,
            introduction: spec.introduction,
            hint: run.overflow.unwrap_or(spec.hint),
            report: run.demo.report(&moment, &self.theme),
            controls: controls
                .filter_map(|it| Control::new(it, moment.settings))
                .collect(),
            actions: self.actions(),
            step: run.position().step,
            length: run.length(),
            position: format!("{} {}{phase}", spec.step_name, moment.step),
            at_start: run.position().step == 0,
            at_end: run.is_at_end(),
            playing: moment.is_playing,
            running: run.is_running(),
            busy: run.is_running() || self.input.is_dragging(),
            selection: self.selection(),
            paper: self.theme.paper.to_string(),
            ink: self.theme.ink.to_string(),
        }
    }

    fn actions(&self) -> Vec<&'static str> {
        let spec = self.run.spec;
        let new_seed = spec.parameter(SEED.key).map(|_| NEW_SEED);
        spec.actions.iter().copied().chain(new_seed).collect()
    }

    fn drawing<'a>(&self, size: DVec2, theme: &'a Theme) -> Drawing<'a> {
        let mut drawing = Drawing::new(Camera::of_pixels(size), theme);
        self.run.demo.draw(&self.run.moment(), &mut drawing);
        drawing
    }
}
