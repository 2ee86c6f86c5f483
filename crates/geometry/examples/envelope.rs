//! Prints an SVG picture of circles that slide along a parabola, with their envelope (CLO 3.4).

use staircase_algebra::{Rational, Result, Ring};
use staircase_geometry::{Family, Quality, Variety, Window};

const AXES: [usize; 2] = [0, 1];

fn main() -> Result<()> {
    let ring: Ring = "QQ[x,y,t]".parse()?;
    let circles = Family::new(vec![ring.parse("(x - t)^2 + (y - t^2)^2 - 4")?], vec![2])?;
    let window = Window::from_bounds([-6.0, 6.0, -3.0, 9.0])?;
    let draw = |curve: &Variety, style: &str| -> Result<()> {
        for path in curve.arcs.trace(&window, Quality::Proved, ring.budget())? {
            // In SVG the y-axis points down.
            let points = path.iter().map(|[x, y]| format!("{x:.3},{:.3}", -y));
            let points = Vec::from_iter(points).join(" ");
            println!(r#"<polyline points="{points}" {style}/>"#);
        }
        Ok(())
    };

    println!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="-6 -9 12 12" fill="none">"#);
    let members = circles.members(AXES)?;
    for quarters in -12..=12 {
        let t = Rational::new(quarters.into(), 4.into());
        let member = Variety::new(&members.at(&t)?, ring.budget())?;
        draw(&member, r#"stroke="silver" stroke-width="0.02""#)?;
    }
    let envelope = Variety::of(circles.envelope(&ring)?.generators(), AXES)?;
    draw(&envelope, r#"stroke="navy" stroke-width="0.06""#)?;
    println!("</svg>");
    Ok(())
}
