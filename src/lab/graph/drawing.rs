//! What a picture shows, with no positions. Any text may be given: the writers wrap and escape it.

use crate::format::{Layer, printable_line};

#[derive(Clone, Debug, Default)]
pub struct Drawing {
    pub title: String,
    /// Lines under the title.
    pub notes: Vec<String>,
    /// Small sample cards that say what the colours mean.
    pub legend: Vec<Card>,
    pub panels: Vec<Panel>,
}

/// Cards and the arrows between them. The first card of each connected group is laid out as its root.
#[derive(Clone, Debug, Default)]
pub struct Panel {
    /// A panel with a caption gets a frame.
    pub caption: String,
    pub flow: Flow,
    pub cards: Vec<Card>,
    pub arrows: Vec<Arrow>,
}

/// Which way a panel grows from its roots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Flow {
    /// Whichever fits a screen better.
    #[default]
    Either,
    Right,
}

/// A box with a heading, smaller lines under it, and boxes within.
#[derive(Clone, Debug, Default)]
pub struct Card {
    pub heading: String,
    pub lines: Vec<String>,
    pub tone: Tone,
    pub outline: Outline,
    pub inner: Vec<Card>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    White,
    Grey,
    Green,
    Blue,
    Yellow,
    Purple,
    Red,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outline {
    #[default]
    Plain,
    Bold,
    Dashed,
}

/// Between two different cards of a panel, by their indices.
#[derive(Clone, Debug, Default)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    /// A word or two.
    pub label: String,
    pub tone: Tone,
    pub outline: Outline,
    pub both_ways: bool,
}

impl Card {
    pub fn new(heading: impl Into<String>, tone: Tone) -> Card {
        Card { heading: heading.into(), tone, ..Card::default() }
    }

    pub fn line(mut self, line: impl Into<String>) -> Card {
        self.lines.push(line.into());
        self
    }

    pub fn outline(self, outline: Outline) -> Card {
        Card { outline, ..self }
    }
}

impl Panel {
    /// Returns the card's index, for arrows.
    pub fn add(&mut self, card: Card) -> usize {
        self.cards.push(card);
        self.cards.len() - 1
    }

    /// Adds a plain arrow, and returns it for styling.
    pub fn connect(&mut self, from: usize, to: usize) -> &mut Arrow {
        let index = self.arrows.len();
        self.arrows.push(Arrow { from, to, ..Arrow::default() });
        &mut self.arrows[index]
    }

    /// Adds one-way links, drawing each opposed pair as one arrow with two heads.
    pub(super) fn connect_all(&mut self, links: impl IntoIterator<Item = (usize, usize)>) {
        let links: std::collections::BTreeSet<(usize, usize)> = links.into_iter().collect();
        for &(from, to) in &links {
            let both_ways = links.contains(&(to, from));
            if from == to {
                self.cards[from].lines.push("connected to itself".to_owned());
            } else if from < to || !both_ways {
                self.connect(from, to).both_ways = both_ways;
            }
        }
    }
}

impl Tone {
    pub(super) fn of(layer: Layer) -> Tone {
        match layer {
            Layer::Locations => Tone::Green,
            Layer::Characters => Tone::Blue,
            Layer::Items => Tone::Yellow,
            Layer::Narration => Tone::Purple,
        }
    }

    pub(super) fn legend_of_layers() -> Vec<Card> {
        let layers = std::iter::once(Layer::Locations).chain(Layer::HELD);
        layers.map(|layer| Card::new(layer.noun(), Tone::of(layer))).collect()
    }

    pub(super) fn fill(self) -> &'static str {
        match self {
            Tone::White => "#ffffff",
            Tone::Grey => "#ececec",
            Tone::Green => "#d5f0d0",
            Tone::Blue => "#cfe2fb",
            Tone::Yellow => "#fff2b3",
            Tone::Purple => "#e6d3f7",
            Tone::Red => "#fbd9d5",
        }
    }

    pub(super) fn stroke(self) -> &'static str {
        match self {
            Tone::White | Tone::Grey => "#555555",
            Tone::Green => "#2e7d32",
            Tone::Blue => "#1f5fae",
            Tone::Yellow => "#9a7b00",
            Tone::Purple => "#7440a8",
            Tone::Red => "#c62828",
        }
    }
}

/// Text as printable lines of at most `columns`; the end of a very long one is left out.
pub(super) fn wrapped(text: &str, columns: usize) -> Vec<String> {
    const LONGEST: usize = 600;
    let text = match text.char_indices().nth(LONGEST) {
        Some((end, _)) => printable_line(&format!("{}…", &text[..end])),
        None => printable_line(text),
    };
    let options = textwrap::Options::new(columns)
        .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit)
        .word_separator(textwrap::WordSeparator::AsciiSpace);
    match text.trim() {
        "" => Vec::new(),
        text if text.len() <= columns => vec![text.to_owned()],
        text => textwrap::wrap(text, options).into_iter().map(String::from).collect(),
    }
}

/// A printable line as XML character data.
pub(super) fn escaped(line: &str) -> String {
    let mut out = String::with_capacity(line.len());
    for c in line.chars() {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            '\u{fffe}' | '\u{ffff}' => out.push(char::REPLACEMENT_CHARACTER),
            c => out.push(c),
        }
    }
    out
}
