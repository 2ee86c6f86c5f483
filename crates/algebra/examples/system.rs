//! Solves three equations in three unknowns (CLO 3.1).

use staircase_algebra::solve::{DOUBLE_ACCURACY, solve};
use staircase_algebra::{Result, Ring};

fn main() -> Result<()> {
    let ring: Ring = "QQ[x,y,z] lex".parse()?;
    let ideal = ring.parse_ideal("x^2 + y + z - 1, x + y^2 + z - 1, x + y + z^2 - 1")?;

    println!("The lex basis is triangular:");
    for g in ideal.basis()? {
        println!("  {g}");
    }
    println!("The solutions are:");
    for point in solve(&ideal, DOUBLE_ACCURACY)?.points {
        println!("  {point:.6}, of multiplicity {}", point.multiplicity);
    }
    Ok(())
}
