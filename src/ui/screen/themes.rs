//! The theme menu. The screen behind it wears whichever theme is selected.

use super::canvas::Canvas;
use super::command::{Action, Command};
use super::dialog::{MENU_COMMANDS, draw_box};
use super::list::{List, numbered};
use super::page::{Context, Flow, Page};
use super::text::Text;
use crate::format::Language;
use crate::format::Problems;
use crate::narrate::say;
use crate::ui::settings::Settings;
use crate::ui::theme::{Role, Theme};

pub struct ThemeMenu {
    names: Vec<String>,
    list: List,
    before: Theme,
    trouble: Text,
}

impl ThemeMenu {
    pub fn new(settings: &Settings) -> ThemeMenu {
        let (mut names, before) = (settings.theme_names(), settings.theme.clone());
        let current = names.iter().position(|name| *name == before.name).unwrap_or_else(|| {
            names.push(before.name.clone());
            names.len() - 1
        });
        ThemeMenu { names, list: List::at(current), before, trouble: Text::default() }
    }

    fn try_on(&mut self, settings: &mut Settings, language: Language) -> bool {
        let mut problems = Problems::default();
        let theme = settings.find_theme(&self.names[self.list.selected], &mut problems);
        let first = problems.iter().next().filter(|_| theme.is_none());
        self.trouble = first.map_or_else(Text::default, |problem| {
            let fault = say!(
                language,
                "screen-theme-fault",
                line = problem.span.line(),
                problem = problem.message
            );
            Text::new(format!("! {fault}"), Role::Bad)
        });
        theme.map(|theme| settings.theme = theme).is_some()
    }
}

impl Page for ThemeMenu {
    fn commands(&self) -> &'static [Command] {
        MENU_COMMANDS
    }

    fn is_dialog(&self) -> bool {
        true
    }

    fn draw(&mut self, canvas: &mut Canvas<'_>) {
        canvas.targets = Default::default();
        let language = canvas.language;
        let area = draw_box(
            canvas,
            say!(language, "screen-theme"),
            &self.trouble,
            self.names.len(),
            MENU_COMMANDS,
        );
        let label = |(index, name): (usize, &String)| {
            let aside = (*name == self.before.name)
                .then(|| format!("  {}", say!(language, "screen-theme-in-use")));
            let name = Text::new(say!(language, "screen-theme-name", name), Role::Text);
            numbered(index, name.then(aside.unwrap_or_default(), Role::Muted))
        };
        let labels: Vec<Text> = self.names.iter().enumerate().map(label).collect();
        self.list.draw(canvas, area, &labels);
    }

    fn act(&mut self, action: Action, context: &mut Context) -> Flow {
        if action == Action::Back {
            context.settings.theme = self.before.clone();
            return Flow::Close;
        }
        let is_picked = self.list.act_numbered(action, self.names.len());
        if !self.try_on(&mut context.settings, context.language) || !is_picked {
            return Flow::Stay;
        }
        let Err(error) = context.settings.remember() else { return Flow::Close };
        self.before = context.settings.theme.clone();
        let trouble = say!(context.language, "screen-theme-forgotten", cause = error.to_string());
        self.trouble = Text::new(format!("! {trouble}"), Role::Bad);
        Flow::Stay
    }
}
