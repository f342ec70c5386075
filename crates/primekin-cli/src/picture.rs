//! Figures as SVG or PNG.

use std::io::{self, IsTerminal, Write};

use primekin_draw::figure::Figure;
use resvg::{tiny_skia, usvg};

use crate::Failure;

/// Pixels to a unit of the figure: sharp on a slide.
const SCALE: f32 = 3.0;
const MOST_PIXELS_A_SIDE: f32 = 8000.0;

pub fn write(figure: &Figure, as_png: bool, out: &mut impl Write) -> Result<(), Failure> {
    if !as_png {
        return Ok(out.write_all(figure.svg().as_bytes())?);
    }
    if io::stdout().is_terminal() {
        return Err(Failure::Refused("a PNG cannot be shown here\nSend it to a file: > figure.png".to_owned()));
    }
    let mut options = usvg::Options::default();
    let fonts = options.fontdb_mut();
    fonts.load_system_fonts();
    // Any installed font is better than labels that silently vanish.
    let Some((family, _)) = fonts.faces().find_map(|face| face.families.first().cloned()) else {
        return Err(Failure::Refused(
            "a PNG needs a font, and none is installed\nInstall one, or write SVG.".to_owned(),
        ));
    };
    fonts.set_serif_family(family.clone());
    fonts.set_sans_serif_family(family);

    let tree = usvg::Tree::from_str(&figure.svg(), &options).map_err(io::Error::other)?;
    let scale = SCALE.min(MOST_PIXELS_A_SIDE / tree.size().width().max(tree.size().height()));
    let size =
        tree.size().to_int_size().scale_by(scale).and_then(|size| tiny_skia::Pixmap::new(size.width(), size.height()));
    let mut pixels = size.ok_or_else(|| io::Error::other("the figure has no size"))?;
    resvg::render(&tree, tiny_skia::Transform::from_scale(scale, scale), &mut pixels.as_mut());
    Ok(out.write_all(&pixels.encode_png().map_err(io::Error::other)?)?)
}
