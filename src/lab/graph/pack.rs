//! Geometry, and packing boxes into columns.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Size {
    pub width: f64,
    pub height: f64,
}

/// Width to height of a usual screen.
pub(super) const SCREEN: f64 = 1.6;

impl std::ops::Add for Point {
    type Output = Point;

    fn add(self, other: Point) -> Point {
        Point { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Size {
    /// The height of the smallest frame of this aspect ratio that holds it.
    pub fn framed(self, aspect: f64) -> f64 {
        self.height.max(self.width / aspect)
    }
}

pub(super) struct Packed {
    /// Each box's corner, and the width of its column.
    pub places: Vec<(Point, f64)>,
    pub size: Size,
}

/// Fills columns in order, as many as suit the aspect ratio best.
pub(super) fn columns(boxes: &[Size], gap: f64, aspect: f64) -> Packed {
    let total: f64 = boxes.iter().map(|size| size.height + gap).sum();
    let tallest = boxes.iter().map(|size| size.height).fold(0.0, f64::max);
    let (mut best, mut height) = (fill(boxes, gap, total), total);
    while height > tallest && boxes.len() > 1 {
        height = tallest.max(height * 0.93);
        let packed = fill(boxes, gap, height);
        if packed.size.framed(aspect) < best.size.framed(aspect) {
            best = packed;
        }
    }
    best
}

fn fill(boxes: &[Size], gap: f64, height: f64) -> Packed {
    let mut packed = Packed { places: Vec::with_capacity(boxes.len()), size: Size::default() };
    let (mut rest, mut x) = (boxes, 0.0);
    while !rest.is_empty() {
        let mut bottom = -gap;
        let fits = |size: &&Size| {
            bottom += gap + size.height;
            bottom <= height
        };
        let (column, later) = rest.split_at(rest.iter().take_while(fits).count().max(1));
        let width = column.iter().map(|size| size.width).fold(0.0, f64::max);
        let mut y = 0.0;
        for size in column {
            packed.places.push((Point { x, y }, width));
            y += size.height + gap;
        }
        packed.size = Size { width: x + width, height: packed.size.height.max(y - gap) };
        (rest, x) = (later, x + width + gap);
    }
    packed
}
