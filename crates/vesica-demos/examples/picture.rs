//! `cargo run -p vesica-demos --example picture > docs/network.svg`: the README's picture.

use vesica_demos::Player;
use vesica_figure::ExportOptions;

fn main() -> Result<(), vesica_scene::Error> {
    let options = ExportOptions {
        size: Some([800.0, 430.0]),
        ..Default::default()
    };
    print!(
        "{}",
        Player::new("network")?.static_picture(&options).to_svg()
    );
    Ok(())
}
