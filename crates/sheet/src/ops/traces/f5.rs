//! F5, told signature by signature.

use crate::error::Result;
use crate::eval::Call;
use crate::ops::story::Story;
use crate::show::{Answer, Latex, Show, inline, latex, tex};
use staircase_algebra::internal::textbook::f5::{F5, Fate, Signature, SignatureStep, Source};
use staircase_algebra::{Polynomial, Ring};

/// Past this many elements, a step shows only the latest.
const SHOWN_ELEMENTS: usize = 12;

fn written(ring: &Ring, Signature { monomial, position }: &Signature) -> String {
    let multiplier = if monomial.is_one() {
        String::new()
    } else {
        latex::monomial(ring, monomial)
    };
    format!("${multiplier}\\mathbf{{e}}_{{{}}}$", position + 1)
}

/// Writes a vector as a combination of the e_i. The last comes first, since it has the signature.
fn in_unit_vectors(vector: &[Polynomial]) -> Latex {
    let used: Vec<usize> = (0..vector.len())
        .rev()
        .filter(|&i| !vector[i].is_zero())
        .collect();
    latex::join(used.len(), " + ", &|at| {
        let entry = &vector[used[at]];
        let factor = if entry.is_one() {
            Latex::default()
        } else {
            latex::factor(entry)
        };
        tex!("{}\\mathbf{{e}}_{{{}}}", factor, (used[at] + 1).to_string())
    })
}

pub fn trace(call: &mut Call, mut generators: Vec<Polynomial>) -> Result<Answer> {
    generators.retain(|f| !f.is_zero());
    let ring = &call.ring;
    let mut run = F5::new(&generators);
    let mut story = Story::new(&call.ring, "groebner");
    let opening = "Each polynomial is a combination of the $f_i$, and its signature is the \
                   leading term of that vector, by position first. \
                   The least signature is always taken next.";
    story.list(opening.into(), &generators, 0)?;
    while let Some(SignatureStep {
        signature,
        source,
        polynomial,
        vector,
        fate,
    }) = run.step()?
    {
        let subject = match source {
            Source::Generator(i) => format!("The generator $f_{{{}}}$", i + 1),
            Source::Pair(i, j) => {
                format!("The S-vector of $g_{{{}}}$ and $g_{{{}}}$", i + 1, j + 1)
            }
        };
        let outcome = match &fate {
            Fate::Syzygy(by, true) => format!(
                "Syzygy criterion: the Koszul syzygy with signature \
                 {} divides it, so it is discarded.",
                written(ring, by)
            ),
            Fate::Syzygy(by, false) => {
                format!(
                    "Syzygy criterion: the syzygy found at {} divides it, so it is discarded.",
                    written(ring, by)
                )
            }
            Fate::Repeated => {
                "Signature criterion: that signature has been treated, so it is discarded.".into()
            }
            Fate::Zero => "It reduces to zero, which gives a new syzygy.".into(),
            Fate::Singular(at) => format!(
                "After regular reduction it is a multiple of $g_{{{}}}$ in signature and \
                 leading term, so it adds nothing.",
                at + 1
            ),
            Fate::New(at) => format!(
                "Reduced only by smaller signatures, it joins the basis as $g_{{{}}}$.",
                at + 1
            ),
        };
        story.tell(
            format!(
                "{subject} has signature {}. {outcome}",
                written(ring, &signature)
            ),
            if let Source::Generator(i) = &source {
                std::slice::from_ref(i)
            } else {
                &[]
            },
            &|blocks| {
                for f in polynomial.iter() {
                    blocks.math(format!("\\text{{before reduction: }}{}", f.tex()));
                }
                if let Some(vector) = &vector {
                    blocks.math(format!(
                        "\\text{{vector after reduction: }}{}",
                        in_unit_vectors(vector)
                    ));
                }
                let first = run.basis.len().saturating_sub(SHOWN_ELEMENTS);
                let row = |(at, (own, g)): (usize, &(Signature, Polynomial))| {
                    vec![format!("$g_{{{}}}$", at + 1), written(ring, own), inline(g)]
                };
                let marked = if let Fate::New(at) = fate {
                    vec![at - first]
                } else {
                    Vec::new()
                };
                blocks.table(
                    &["", "Signature", "Polynomial"],
                    run.basis.iter().enumerate().skip(first).map(row).collect(),
                    marked,
                );
                Ok(())
            },
        )?;
    }
    story.finish(
        "No vector is left.",
        'g',
        &run.basis.into_iter().map(|(_, g)| g).collect::<Vec<_>>(),
    )
}
