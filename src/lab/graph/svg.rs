//! A drawing as a self-contained SVG: no script, no style sheet, no marker, no link.

use super::card::{Block, Font, Measured, PADDING};
use super::drawing::escaped;
use super::layout::{Layout, Route, label_size};
use super::pack::{self, Point, SCREEN, Size};
use super::{Drawing, Outline, Panel};
use std::fmt::Write;

const MARGIN: f64 = 18.0;

struct Framed<'a> {
    caption: Block,
    layout: Layout<'a>,
    /// Where the layout starts within the frame.
    inset: Point,
    size: Size,
}

impl<'a> Framed<'a> {
    fn new(panel: &'a Panel) -> Framed<'a> {
        let caption = Block::new((Font::TITLE, &panel.caption), (Font::NOTE, &[]));
        let layout = Layout::new(panel);
        let border = if caption.lines.is_empty() { 0.0 } else { 12.0 };
        let inset = Point { x: border, y: caption.size.height + 1.5 * border };
        let width = layout.size.width.max(caption.size.width) + 2.0 * border;
        let size = Size { width, height: inset.y + layout.size.height + border };
        Framed { caption, layout, inset, size }
    }
}

impl Drawing {
    pub fn to_svg(&self) -> String {
        let mut canvas = Canvas::default();
        let header = Block::new((Font::TITLE, &self.title), (Font::NOTE, &self.notes));
        canvas.block(Point { x: MARGIN, y: MARGIN }, &header);
        let mut next = Point { x: MARGIN, y: MARGIN + header.size.height + 8.0 };
        let mut top = next.y;
        for sample in self.legend.iter().map(Measured::new) {
            canvas.card(next, &sample);
            top = top.max(next.y + sample.size.height + MARGIN);
            next.x += sample.size.width + 8.0;
        }
        let panels: Vec<Framed<'_>> = self.panels.iter().map(Framed::new).collect();
        let sizes: Vec<Size> = panels.iter().map(|panel| panel.size).collect();
        let packed = pack::columns(&sizes, MARGIN, SCREEN);
        for (panel, &(corner, width)) in panels.iter().zip(&packed.places) {
            canvas.panel(corner + Point { x: MARGIN, y: top }, width, panel);
        }
        let width =
            (packed.size.width.max(header.size.width).max(next.x - MARGIN) + 2.0 * MARGIN).ceil();
        let height = (top + packed.size.height + MARGIN).ceil();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\">\n\
             <title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n{}</svg>\n",
            escaped(&Font::TITLE.wrap(&self.title).join(" ")),
            canvas.0,
        )
    }
}

#[derive(Default)]
struct Canvas(String);

fn stroke(colour: &str, outline: Outline, plain_width: f64) -> String {
    let width = if outline == Outline::Bold { 3.0 } else { plain_width };
    let dashes = if outline == Outline::Dashed { " stroke-dasharray=\"5 4\"" } else { "" };
    format!("stroke=\"{colour}\" stroke-width=\"{width}\"{dashes}")
}

fn pair(point: Point) -> String {
    format!("{:.0},{:.0}", point.x, point.y)
}

impl Canvas {
    fn element(&mut self, markup: std::fmt::Arguments<'_>) {
        // Writing to a string cannot fail.
        let _ = writeln!(self.0, "{markup}");
    }

    fn rectangle(
        &mut self,
        Point { x, y }: Point,
        Size { width, height }: Size,
        fill: &str,
        stroke: &str,
    ) {
        self.element(format_args!(
            "<rect x=\"{x:.0}\" y=\"{y:.0}\" width=\"{width:.0}\" height=\"{height:.0}\" rx=\"5\" fill=\"{fill}\" {stroke}/>"
        ));
    }

    fn text(&mut self, corner: Point, font: Font, line: &str) {
        let (x, y, size) = (corner.x, corner.y + font.size * 0.95, font.size);
        let weight = if font.is_bold { " font-weight=\"bold\"" } else { "" };
        self.element(format_args!(
            "<text x=\"{x:.0}\" y=\"{y:.0}\" font-size=\"{size}\"{weight}>{}</text>",
            escaped(line)
        ));
    }

    fn block(&mut self, mut corner: Point, block: &Block) {
        for (font, line) in &block.lines {
            self.text(corner, *font, line);
            corner.y += font.line_height();
        }
    }

    fn card(&mut self, corner: Point, measured: &Measured<'_>) {
        let (tone, outline) = (measured.card.tone, measured.card.outline);
        self.rectangle(corner, measured.size, tone.fill(), &stroke(tone.stroke(), outline, 1.0));
        self.block(corner + Point { x: PADDING, y: PADDING }, &measured.text);
        measured.inner.iter().for_each(|(offset, inner)| self.card(corner + *offset, inner));
    }

    fn panel(&mut self, corner: Point, width: f64, panel: &Framed<'_>) {
        if !panel.caption.lines.is_empty() {
            self.rectangle(
                corner,
                Size { width, ..panel.size },
                "none",
                &stroke("#bbbbbb", Outline::Plain, 1.0),
            );
            self.block(corner + Point { x: panel.inset.x, y: 10.0 }, &panel.caption);
        }
        let origin = corner + panel.inset;
        panel.layout.cards.iter().for_each(|(offset, card)| self.card(origin + *offset, card));
        panel.layout.routes.iter().for_each(|route| self.arrow(origin, route));
        for route in panel.layout.routes.iter().filter(|route| !route.label.is_empty()) {
            let size = label_size(&route.label);
            let corner =
                origin + route.label_centre + Point { x: -size.width / 2.0, y: -size.height / 2.0 };
            self.rectangle(corner, size, "#ffffff", "");
            self.text(corner + Point { x: 3.0, y: 0.0 }, Font::DETAIL, &route.label);
        }
    }

    fn arrow(&mut self, origin: Point, route: &Route<'_>) {
        let (points, colour) =
            (route.points.map(|point| origin + point), route.arrow.tone.stroke());
        let [tail, leave, first_bend, second_bend, enter, head] = points.map(pair);
        self.element(format_args!(
            "<path d=\"M{tail} L{leave} C{first_bend} {second_bend} {enter} L{head}\" fill=\"none\" {}/>",
            stroke(colour, route.arrow.outline, 1.5)
        ));
        self.arrowhead(points[4], points[5], colour);
        if route.arrow.both_ways {
            self.arrowhead(points[1], points[0], colour);
        }
    }

    fn arrowhead(&mut self, from: Point, tip: Point, colour: &str) {
        let length = ((tip.x - from.x).abs() + (tip.y - from.y).abs()).max(1.0);
        let (dx, dy) = ((tip.x - from.x) / length, (tip.y - from.y) / length);
        let barb =
            |side: f64| pair(tip + Point { x: -11.0 * dx + side * dy, y: -11.0 * dy + side * dx });
        self.element(format_args!(
            "<polygon points=\"{} {} {}\" fill=\"{colour}\"/>",
            pair(tip),
            barb(5.0),
            barb(-5.0)
        ));
    }
}
