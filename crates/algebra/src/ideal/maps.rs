//! Polynomial maps: relations among polynomials, membership in the ring that they generate, and
//! finite projections.

use super::Ideal;
use crate::{Error, Order, Polynomial, Result, Ring, random::Random};
use alloc::{format, string::String, vec, vec::Vec};

/// After the variables, this many random linear forms are tried for a Noether normalization.
const RANDOM_FORMS: usize = 300;
/// The bound on their weights grows by one after this many forms, so the simplest come first.
const FORMS_FOR_A_BOUND: u64 = 4;

/// Returns the ring of `stem`1, `stem`2, ... over a ring's field, in grevlex.
pub fn numbered_ring(ring: &Ring, stem: &str, count: usize) -> Ring {
    let names: Vec<String> = (1..=count).map(|i| format!("{stem}{i}")).collect();
    Ring::new(ring.field().clone(), Vec::new(), Order::GREVLEX).extended(&names)
}

/// This is the graph of a polynomial map on a variety: the ideal with each y_i - f_i (CLO 7.3,
/// 7.4).
pub struct Graph {
    /// Its ring has the source's variables and then the target's, and its order eliminates the
    /// source's.
    pub ideal: Ideal,
    /// These are the places of the source's variables.
    pub source: Vec<usize>,
    target: Ring,
}

impl Graph {
    /// Builds the graph. The target must have a variable for each polynomial.
    pub fn new(on: &Ideal, polynomials: &[Polynomial], target: &Ring) -> Result<Self> {
        let source: Vec<usize> = (0..on.ring().arity()).collect();
        let ring = on
            .ring()
            .with_order(Order::GREVLEX.eliminating(&source))
            .extended(target.names());
        let equation = |(f, y): (&Polynomial, &Polynomial)| f.to_ring(&ring)?.sub(y);
        let equations = polynomials
            .iter()
            .zip(&ring.variables()[source.len()..])
            .map(equation)
            .collect::<Result<Vec<_>>>()?;
        Ok(Self {
            ideal: on.to_ring(&ring)?.with(&equations),
            source,
            target: target.clone(),
        })
    }

    fn to_target(&self, f: &Polynomial) -> Result<Polynomial> {
        let mut images = vec![self.target.zero(); self.source.len()];
        images.extend(self.target.variables());
        f.compose(&self.target, &images)
    }

    /// Returns the ideal of the closure of the image.
    pub fn relations(&self) -> Result<Ideal> {
        let kept = self.ideal.eliminate(&self.source)?;
        let relations = kept.generators().iter().map(|f| self.to_target(f));
        Ideal::new(&self.target, relations.collect::<Result<_>>()?).reduced()
    }

    /// Writes f as a polynomial in the f_i, in normal form. If it is none, the inner error is the
    /// remainder that shows so.
    pub fn express(&self, f: &Polynomial) -> Result<core::result::Result<Polynomial, Polynomial>> {
        let remainder = self.ideal.normal_form(&f.to_ring(self.ideal.ring())?)?;
        Ok(if self.source.iter().any(|&x| remainder.uses(x)) {
            Err(remainder)
        } else {
            Ok(self.to_target(&remainder)?)
        })
    }
}

impl Ideal {
    /// Finds, for each variable that is not listed, an element that has a power of it for its leading
    /// monomial, under an order that eliminates those variables. The quotient is finite over the listed variables just if none
    /// is missing (CLO 5.6, Theorem 4).
    pub fn integral_equations(&self, over: &[usize]) -> Result<Vec<(usize, Option<Polynomial>)>> {
        let others = self.ring().others(over);
        let ring = self.ring().with_order(Order::GREVLEX.after_block(&others));
        let ordered = self.to_ring(&ring)?;
        let basis = ordered.basis()?;
        let monic_in = |x: usize| basis.iter().find(|f| f.lm().without(x).is_one()).cloned();
        Ok(others.iter().map(|&x| (x, monic_in(x))).collect())
    }

    /// Finds linear forms, as many as the dimension, over which the quotient is finite (CLO 5.6).
    /// Together with them, the highest forms of the ideal vanish at the origin alone.
    pub fn noether_forms(&self) -> Result<Vec<Polynomial>> {
        let graded = self.in_grevlex()?;
        let ring = graded.ring();
        let dimension = graded
            .dimension()?
            .ok_or_else(|| Error::math("The unit ideal has no Noether normalization."))?;
        let highest = graded.basis()?.iter().map(Polynomial::highest_form);
        let mut cone = Self::new(ring, highest.collect());
        let mut forms = Vec::new();
        let mut random = Random::new(3);
        let mut attempt = 0;
        while forms.len() < dimension {
            let form = match ring.arity().checked_sub(attempt + 1) {
                Some(x) => ring.variable(x),
                None if attempt < ring.arity() + RANDOM_FORMS => {
                    let bound = 1 + (attempt - ring.arity()) as u64 / FORMS_FOR_A_BOUND;
                    let weights: Vec<_> = (0..ring.arity())
                        .map(|_| ring.integer(random.within(bound)))
                        .collect();
                    Polynomial::combination(ring, &weights, &ring.variables())?.primitive()?
                }
                None => {
                    return Err(Error::unsupported(
                        "This field is too small: no linear forms in general position were found.",
                    ));
                }
            };
            let smaller = cone.with(core::slice::from_ref(&form));
            attempt += 1;
            if smaller.dimension()? == Some(dimension - forms.len() - 1) {
                cone = smaller;
                attempt = 0;
                forms.insert(0, form.to_ring(self.ring())?);
            }
        }
        Ok(forms)
    }
}
