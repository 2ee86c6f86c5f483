use super::{integer_program, toric_ideal};
use crate::testing::for_each_case;
use crate::{Ideal, Result, Ring, random::Random};
use alloc::{vec, vec::Vec};

fn draw(rows: usize, columns: usize, least: i64, random: &mut Random) -> Vec<Vec<i64>> {
    let mut row = || {
        (0..columns)
            .map(|_| least + random.below(5) as i64)
            .collect()
    };
    (0..rows).map(|_| row()).collect()
}

/// Eliminates s, t and u = 1/(st) from the equations x_i = s^a t^b.
fn by_elimination(ring: &Ring, matrix: &[Vec<i64>]) -> Result<Ideal> {
    let n = ring.arity();
    let larger = ring.extended(&["s", "t", "u"]);
    let mut equations = vec![larger.parse("s*t*u - 1")?];
    for x in 0..n {
        let mut left = larger.variable(x);
        let mut right = larger.one();
        for (at, row) in matrix.iter().enumerate() {
            let side = if row[x] < 0 { &mut left } else { &mut right };
            *side = side.mul(&larger.power(n + at, row[x].unsigned_abs() as u32)?)?;
        }
        equations.push(left.sub(&right)?);
    }
    let kept = Ideal::new(&larger, equations).eliminate(&[n, n + 1, n + 2])?;
    Ok(Ideal::new(ring, ring.import_all(kept.generators())?))
}

#[test]
fn a_toric_ideal_is_the_kernel_of_its_monomial_map() {
    for variables in ["[a,b,c,d,e] grevlex", "[a,b,c,d] lex", "[a,b] grlex"] {
        for_each_case(&["GF(32003)"], variables, 80, |ring, random| {
            let least = -(random.below(3) as i64);
            let matrix = draw(2, ring.arity(), least, random);
            let toric = toric_ideal(ring, &matrix)?;
            assert_eq!(toric.basis()?, by_elimination(ring, &matrix)?.basis()?);
            Ok(())
        });
    }
}

#[test]
fn an_optimum_is_the_cheapest_of_all_feasible_points() {
    const BOUND: i64 = 11;
    let dot = |a: &[i64], b: &[i64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<i64>();
    for_each_case(&["QQ"], "[x]", 200, |ring, random| {
        let matrix = draw(2, 4, 0, random);
        let right_side = [(); 2].map(|()| random.below(BOUND as u64) as i64);
        let costs = draw(1, 4, 0, random).remove(0);
        let is_feasible = |x: &[i64]| (0..2).all(|at| dot(&matrix[at], x) == right_side[at]);
        let digits = |n: i64| [0, 1, 2, 3].map(|place| n / BOUND.pow(place) % BOUND);
        let feasible = (0..BOUND.pow(4)).map(digits).filter(|x| is_feasible(x));
        let least = feasible.map(|x| dot(&costs, &x)).min();

        let weights: Vec<i32> = costs.iter().map(|&cost| cost as i32).collect();
        let optimum = integer_program(&matrix, &right_side, &weights, ring.budget())?;
        assert_eq!(optimum.as_ref().map(|own| dot(&costs, &own.point)), least);
        for point in optimum.iter().flat_map(|own| [&own.start, &own.point]) {
            assert!(is_feasible(point) && point.iter().all(|&x| x >= 0));
        }
        Ok(())
    });
}
