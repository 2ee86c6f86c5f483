use super::{Group, elementary, in_elementary, in_power_sums, series_coefficients};
use crate::ideal::{Graph, next_standard_monomials, numbered_ring};
use crate::testing::{for_each_case, polynomial};
use crate::{Ideal, Monomial, Polynomial, Result, Ring, matrix::Matrix, random::Random};
use alloc::{vec, vec::Vec};

const FIELDS: [&str; 2] = ["QQ", "GF(7)"];

/// Draws a group of symmetries of the cube, in skew coordinates half of the time.
fn group(ring: &Ring, random: &mut Random) -> Result<Group> {
    let matrix = |rows: [[i64; 3]; 3]| {
        let rows = rows.map(|row| row.map(|n| ring.field().integer(n)).to_vec());
        Matrix::new(ring.field(), rows.to_vec())
    };
    let shear = |by: i64| matrix([[1, by, 0], [0, 1, 0], [0, 0, 1]]);
    let skew = random.below(2) as i64;
    let mut generators = Vec::new();
    for _ in 0..1 + random.below(2) {
        let mut rows = [[0; 3]; 3];
        for (i, row) in rows.iter_mut().enumerate() {
            row[i] = 2 * random.below(2) as i64 - 1;
        }
        rows.rotate_left(random.below(3) as usize);
        rows.swap(0, random.below(2) as usize);
        generators.push(shear(skew)?.mul(&matrix(rows)?)?.mul(&shear(-skew)?)?);
    }
    Group::generated_by(ring, &generators)
}

#[test]
fn averages_are_invariant_and_polynomials_in_the_generators() {
    for_each_case(&FIELDS, "[x,y,z]", 6, |ring, random| {
        let group = group(ring, random)?;
        let generators = group.invariants()?;
        let average = group.reynolds(&polynomial(ring, 6, 4, random)?)?;
        for f in generators.iter().chain([&average]) {
            for element in &group.elements {
                assert_eq!(group.act(element, f)?, *f);
            }
            assert_eq!(group.reynolds(f)?, *f);
        }
        let target = numbered_ring(ring, "u", generators.len());
        let graph = Graph::new(&Ideal::new(ring, Vec::new()), &generators, &target)?;
        let expression = graph.express(&average)?.unwrap();
        assert_eq!(expression.compose(ring, &generators)?, average);
        Ok(())
    });
}

#[test]
fn moliens_series_counts_the_independent_averages() {
    for_each_case(&FIELDS, "[x,y,z]", 6, |ring, random| {
        let group = group(ring, random)?;
        let line: Ring = "QQ[t]".parse()?;
        let mut monomials = vec![Monomial::one(3)];
        for count in series_coefficients(&group.molien(&line)?, 5)? {
            let mut rows = Vec::new();
            for monomial in &monomials {
                let average = group.reynolds(&ring.monomial(monomial.clone()))?;
                rows.push(monomials.iter().map(|m| average.coefficient(m)).collect());
            }
            assert_eq!(
                count,
                line.field()
                    .integer(Matrix::new(ring.field(), rows)?.rank()?)
            );
            monomials = next_standard_monomials(&monomials, &[])?;
        }
        Ok(())
    });
}

#[test]
fn a_symmetric_polynomial_is_rewritten_as_it_was_made() {
    for_each_case(&FIELDS, "[x,y,z]", 10, |ring, random| {
        let expected = polynomial(&numbered_ring(ring, "s", 3), 4, 3, random)?;
        let f = expected.compose(ring, &elementary(ring, 3)?)?;
        assert_eq!(in_elementary(&f)?.0, expected);
        let power_sums = ["x + y + z", "x^2 + y^2 + z^2", "x^3 + y^3 + z^3"].map(|p| ring.parse(p));
        let power_sums: Vec<Polynomial> = power_sums.into_iter().collect::<Result<_>>()?;
        assert_eq!(in_power_sums(&expected)?.compose(ring, &power_sums)?, f);
        assert!(in_elementary(&f.add(&ring.variable(0))?).is_err());
        Ok(())
    });
}
