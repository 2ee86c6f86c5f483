//! Divides one polynomial by two others, step by step (CLO 2.3, Example 2).

use staircase_algebra::{Result, Ring, textbook::Division};

fn main() -> Result<()> {
    let ring: Ring = "QQ[x,y] lex".parse()?;
    let f = ring.parse("x^2*y + x*y^2 + y^2")?;
    let divisors = [ring.parse("x*y - 1")?, ring.parse("y^2 - 1")?];

    println!("Dividing {f} in {ring}:");
    let mut division = Division::new(&f, &divisors)?;
    for step in &mut division {
        let step = step?;
        match step.divisor {
            Some(i) => println!("  subtract {} times {}", step.term, divisors[i]),
            None => println!("  move {} to the remainder", step.term),
        }
    }
    for (quotient, divisor) in division.quotients.iter().zip(&divisors) {
        println!("The quotient by {divisor} is {quotient}.");
    }
    println!("The remainder is {}.", division.remainder);
    Ok(())
}
