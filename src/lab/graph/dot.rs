//! A drawing as Graphviz source. Cards are HTML-like tables, the only labels that nest.

use super::card::Font;
use super::drawing::escaped;
use super::{Card, Drawing, Outline, Panel};

impl Drawing {
    pub fn to_dot(&self) -> String {
        let mut lines = vec![
            "digraph storygraph {".to_owned(),
            "  graph [rankdir=LR, labelloc=t, labeljust=l, fontname=Helvetica];".to_owned(),
            "  node [shape=plain, fontname=Helvetica];".to_owned(),
            "  edge [fontname=Helvetica, fontsize=12];".to_owned(),
        ];
        let mut header = text(Font::TITLE, &self.title);
        header.extend(self.notes.iter().map(|note| text(Font::NOTE, note)));
        let samples: String =
            self.legend.iter().map(|card| format!("<td>{}</td>", table(card))).collect();
        let legend = match samples.is_empty() {
            true => String::new(),
            false => format!(
                "<tr><td align=\"left\"><table border=\"0\" align=\"left\"><tr>{samples}</tr></table></td></tr>"
            ),
        };
        lines.push(format!("  label=<<table border=\"0\"><tr><td align=\"left\">{header}</td></tr>{legend}</table>>;"));
        // Graphviz stacks clusters from the bottom up.
        for (index, panel) in self.panels.iter().enumerate().rev() {
            write_panel(panel, index, &mut lines);
        }
        lines.push("}\n".to_owned());
        lines.join("\n")
    }
}

fn write_panel(panel: &Panel, number: usize, lines: &mut Vec<String>) {
    let caption = text(Font::TITLE, &panel.caption);
    lines.push(match caption.is_empty() {
        true => "  {".to_owned(),
        false => {
            format!("  subgraph cluster_{number} {{\n    label=<{caption}>; color=\"#bbbbbb\";")
        }
    });
    for (index, card) in panel.cards.iter().enumerate() {
        lines.push(format!("    n{number}_{index} [label=<{}>];", table(card)));
    }
    for arrow in &panel.arrows {
        let label = text(Font::DETAIL, &arrow.label);
        let label = if label.is_empty() { label } else { format!(", label=<{label}>") };
        let style = match arrow.outline {
            Outline::Plain => "",
            Outline::Bold => ", penwidth=3",
            Outline::Dashed => ", style=dashed",
        };
        let (from, to, colour) = (arrow.from, arrow.to, arrow.tone.stroke());
        let heads = if arrow.both_ways { ", dir=both" } else { "" };
        lines.push(format!(
            "    n{number}_{from} -> n{number}_{to} [color=\"{colour}\"{label}{style}{heads}];"
        ));
    }
    lines.push("  }".to_owned());
}

fn text(font: Font, text: &str) -> String {
    let (open, close) = if font.is_bold { ("<b>", "</b>") } else { ("", "") };
    // Graphviz expands `\N` and its like in these labels too.
    let line = |line: String| {
        let line = escaped(&line).replace('\\', "\\\\");
        format!("<font point-size=\"{}\">{open}{line}{close}</font><br align=\"left\"/>", font.size)
    };
    font.wrap(text).into_iter().map(line).collect()
}

fn table(card: &Card) -> String {
    let (border, style) = match card.outline {
        Outline::Plain => (1, ""),
        Outline::Bold => (3, ""),
        Outline::Dashed => (1, " style=\"dashed\""),
    };
    let mut words = text(Font::HEADING, &card.heading);
    words.extend(card.lines.iter().map(|line| text(Font::DETAIL, line)));
    let inner: String =
        card.inner.iter().map(|inner| format!("<tr><td>{}</td></tr>", table(inner))).collect();
    format!(
        "<table border=\"{border}\" cellborder=\"0\"{style} color=\"{}\" bgcolor=\"{}\"><tr><td align=\"left\">{words}</td></tr>{inner}</table>",
        card.tone.stroke(),
        card.tone.fill(),
    )
}
