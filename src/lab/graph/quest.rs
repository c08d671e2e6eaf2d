//! A generated quest as a tree of cards.

use super::{Card, Drawing, Flow, Outline as Border, Panel, Tone};
use crate::quests::outline::{Outline, Shape, Twig};

impl Outline {
    pub fn drawing(&self) -> Drawing {
        let mut panel = Panel { flow: Flow::Right, ..Panel::default() };
        self.tree.draw(&mut panel);
        let mut notes = vec![self.summary(), self.request()];
        notes.extend(
            self.branches.iter().zip(1..).map(|(branch, n)| format!("Ending {n}. {branch}")),
        );
        Drawing { title: self.title.clone(), notes, panels: vec![panel], ..Drawing::default() }
    }
}

impl Twig {
    fn draw(&self, panel: &mut Panel) -> usize {
        let card = match self.kind {
            Shape::Quest => Card::new(&self.name, Tone::Blue).outline(Border::Bold),
            Shape::Compound => Card::new(format!("<{}>", self.name.replace('-', " ")), Tone::Grey),
            Shape::Action => Card::new(&self.name, Tone::Green),
            Shape::Or | Shape::Arm => Card::new(&self.name, Tone::Purple),
            Shape::If => Card::new(&self.name, Tone::Yellow),
            Shape::Twist => Card::new(&self.name, Tone::Red),
        };
        let card = match self.kind {
            Shape::Arm => Card::new(&self.text, Tone::White).outline(Border::Dashed),
            _ => card.line(&self.text),
        };
        let own = panel.add(card);
        for (child, number) in self.children.iter().zip(1..) {
            let is_in_order = self.children.len() > 1 && child.kind != Shape::Arm;
            let card = child.draw(panel);
            panel.connect(own, card).label =
                if is_in_order { format!("{number}") } else { String::new() };
        }
        own
    }
}
