//! The signature-based algorithm of CLO 10.4. Signatures compare by position first, with e_1 the
//! least.
//!
//! The book's Criterion drops any multiple of a signature in G, which loses basis elements. Here
//! divisibility is the test against syzygies alone; against G only an equal signature counts.

use super::s_polynomial;
use crate::{Monomial, Polynomial, Result};
use alloc::{format, vec, vec::Vec};
use core::cmp::Ordering;

/// This is a monomial times a unit vector.
#[derive(Clone, PartialEq)]
pub struct Signature {
    /// The unit vector is multiplied by this.
    pub monomial: Monomial,
    /// This is the place of the unit vector, counted from 0.
    pub position: usize,
}

/// This is the origin of a vector.
#[derive(Clone, Copy)]
pub enum Source {
    /// It is the generator at this place.
    Generator(usize),
    /// It is the S-vector of two elements. The one with the greater signature is first.
    Pair(usize, usize),
}

/// This is what became of a vector.
pub enum Fate {
    /// This signature of a known syzygy divides its own. The flag is true for a Koszul syzygy.
    Syzygy(Signature, bool),
    /// A vector with this signature has been reduced already.
    Repeated,
    /// It reduces to zero, and so is a new syzygy.
    Zero,
    /// It reduces to a multiple of this element, in signature and in leading term.
    Singular(usize),
    /// It joins the basis at this place.
    New(usize),
}

/// This is the treatment of one vector.
pub struct SignatureStep {
    /// The vector has this signature.
    pub signature: Signature,
    /// It came from here.
    pub source: Source,
    /// This is its polynomial before reduction, unless a criterion spared it.
    pub polynomial: Option<Polynomial>,
    /// This is the vector after reduction, unless a criterion spared it.
    pub vector: Option<Vec<Polynomial>>,
    /// This became of it.
    pub fate: Fate,
}

/// This is a run of the signature-based algorithm.
pub struct F5 {
    generators: Vec<Polynomial>,
    /// These are the elements so far, with their signatures.
    pub basis: Vec<(Signature, Polynomial)>,
    /// Each element is the combination of the generators that has its vector for cofactors.
    pub vectors: Vec<Vec<Polynomial>>,
    waiting: Vec<(Signature, Source)>,
    syzygies: Vec<Signature>,
    last: Option<Signature>,
}

impl Signature {
    fn times(&self, monomial: &Monomial) -> Result<Self> {
        Ok(Self {
            monomial: self.monomial.mul(monomial)?,
            position: self.position,
        })
    }
}

impl F5 {
    /// Starts a run. Zero polynomials are left out.
    pub fn new(generators: &[Polynomial]) -> Self {
        let generators: Vec<_> = generators
            .iter()
            .filter(|f| !f.is_zero())
            .cloned()
            .collect();
        let unit = |(position, f): (usize, &Polynomial)| {
            (
                Signature {
                    monomial: Monomial::one(f.ring().arity()),
                    position,
                },
                Source::Generator(position),
            )
        };
        Self {
            waiting: generators.iter().enumerate().map(unit).collect(),
            generators,
            basis: vec![],
            vectors: vec![],
            syzygies: vec![],
            last: None,
        }
    }

    fn compare(&self, a: &Signature, b: &Signature) -> Ordering {
        a.position.cmp(&b.position).then_with(|| {
            self.generators[0]
                .ring()
                .order()
                .compare(&a.monomial, &b.monomial)
        })
    }

    /// Takes the vector of least signature.
    pub fn step(&mut self) -> Result<Option<SignatureStep>> {
        let least = (0..self.waiting.len())
            .min_by(|&i, &j| self.compare(&self.waiting[i].0, &self.waiting[j].0));
        let Some((signature, source)) = least.map(|at| self.waiting.remove(at)) else {
            return Ok(None);
        };
        let budget = self.generators[0].ring().budget();
        budget.spend(8 * self.waiting.len())?;
        budget.progress(|| {
            format!(
                "{} elements, {} vectors waiting",
                self.basis.len(),
                self.waiting.len()
            )
        });
        if let Some(fate) = self.criterion(&signature) {
            return Ok(Some(SignatureStep {
                signature,
                source,
                polynomial: None,
                vector: None,
                fate,
            }));
        }
        self.last = Some(signature.clone());
        let (polynomial, mut vector) = self.combination(source)?;
        let mut reduced = self.regular_reduction(&polynomial, &mut vector, &signature)?;
        if !reduced.is_zero() {
            let inverse = reduced.field().inv(reduced.lc())?;
            vector = vector
                .iter()
                .map(|entry| entry.scale(&inverse))
                .collect::<Result<_>>()?;
            reduced = reduced.monic()?;
        }
        let fate = self.admit(&signature, reduced)?;
        if let Fate::New(_) = fate {
            self.vectors.push(vector.clone());
        }
        Ok(Some(SignatureStep {
            signature,
            source,
            polynomial: Some(polynomial),
            vector: Some(vector),
            fate,
        }))
    }

    /// Returns the polynomial that a source gives, and its vector.
    fn combination(&self, source: Source) -> Result<(Polynomial, Vec<Polynomial>)> {
        let ring = self.generators[0].ring();
        let mut vector = vec![ring.zero(); self.generators.len()];
        match source {
            Source::Generator(i) => {
                vector[i] = ring.one();
                Ok((self.generators[i].clone(), vector))
            }
            Source::Pair(i, j) => {
                let s = s_polynomial(&self.basis[i].1, &self.basis[j].1)?;
                self.subtract(&mut vector, &s.multipliers[0].neg(), i)?;
                self.subtract(&mut vector, &s.multipliers[1], j)?;
                Ok((s.value, vector))
            }
        }
    }

    /// Subtracts a multiple of the vector of an element.
    fn subtract(
        &self,
        vector: &mut [Polynomial],
        multiplier: &Polynomial,
        element: usize,
    ) -> Result<()> {
        for (entry, own) in vector.iter_mut().zip(&self.vectors[element]) {
            *entry = entry.sub(&multiplier.mul(own)?)?;
        }
        Ok(())
    }

    fn criterion(&self, signature: &Signature) -> Option<Fate> {
        let Signature { monomial, position } = signature;
        let gives_koszul = |(own, g): &&(Signature, Polynomial)| {
            own.position < *position && g.lm().divides(monomial)
        };
        if let Some((_, g)) = self.basis.iter().find(gives_koszul) {
            let koszul = Signature {
                monomial: g.lm().clone(),
                position: *position,
            };
            return Some(Fate::Syzygy(koszul, true));
        }
        let divides =
            |known: &&Signature| known.position == *position && known.monomial.divides(monomial);
        if let Some(known) = self.syzygies.iter().find(divides) {
            return Some(Fate::Syzygy(known.clone(), false));
        }
        (self.last.as_ref() == Some(signature)).then_some(Fate::Repeated)
    }

    /// Finds the first element with a multiple that has this leading monomial and a signature that
    /// compares as `wanted`.
    fn reducer(
        &self,
        monomial: &Monomial,
        signature: &Signature,
        wanted: Ordering,
    ) -> Result<Option<usize>> {
        for (at, (own, g)) in self.basis.iter().enumerate() {
            if g.lm().divides(monomial)
                && self.compare(&own.times(&monomial.quotient(g.lm()))?, signature) == wanted
            {
                return Ok(Some(at));
            }
        }
        Ok(None)
    }

    /// Reduces only by multiples of smaller signature, which leave the signature as it is.
    fn regular_reduction(
        &self,
        f: &Polynomial,
        vector: &mut [Polynomial],
        signature: &Signature,
    ) -> Result<Polynomial> {
        let mut f = f.clone();
        let mut kept = 0;
        while let Some(term) = f.terms().get(kept) {
            let Some(at) = self.reducer(&term.monomial, signature, Ordering::Less)? else {
                kept += 1;
                continue;
            };
            let (_, g) = &self.basis[at];
            let multiplier = g
                .ring()
                .term(term.coefficient.clone(), term.monomial.quotient(g.lm()));
            self.subtract(vector, &multiplier, at)?;
            f = f.sub(&multiplier.mul(g)?)?;
        }
        Ok(f)
    }

    fn admit(&mut self, signature: &Signature, f: Polynomial) -> Result<Fate> {
        if f.is_zero() {
            self.syzygies.push(signature.clone());
            return Ok(Fate::Zero);
        }
        if let Some(at) = self.reducer(f.lm(), signature, Ordering::Equal)? {
            return Ok(Fate::Singular(at));
        }
        let new = self.basis.len();
        for (old, (own, g)) in self.basis.iter().enumerate() {
            let mine = signature.times(&g.lm().quotient(f.lm()))?;
            let theirs = own.times(&f.lm().quotient(g.lm()))?;
            match self.compare(&mine, &theirs) {
                Ordering::Greater => self.waiting.push((mine, Source::Pair(new, old))),
                Ordering::Less => self.waiting.push((theirs, Source::Pair(old, new))),
                Ordering::Equal => {}
            }
        }
        self.basis.push((signature.clone(), f));
        Ok(Fate::New(new))
    }
}
