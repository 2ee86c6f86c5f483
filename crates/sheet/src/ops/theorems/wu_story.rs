//! Wu's method, told step by step. Each name stands for one polynomial throughout.

use crate::error::Result;
use crate::ops::story::Story;
use crate::show::{Blocks, Show, inline, latex};
use staircase_algebra::internal::PseudoDivision;
use staircase_algebra::internal::theorems::WuStep;
use staircase_algebra::{Polynomial, Ring};

/// Shows a pseudodivision of f by g, whose remainder has this name.
pub fn show_identity(
    blocks: &mut Blocks,
    f: &Polynomial,
    g: &Polynomial,
    x: usize,
    division: &PseudoDivision,
    name: &str,
) {
    let leading = latex::factor(&g.leading_in(x));
    let product = latex::combination(
        std::slice::from_ref(&division.quotient),
        std::slice::from_ref(g),
    );
    let multiplier = match division.exponent {
        0 => String::new(),
        1 => format!("{leading}\\cdot "),
        exponent => format!("{}^{{{exponent}}}\\cdot ", latex::base(&g.leading_in(x))),
    };
    let r = latex::name(name);
    blocks.math(format!(
        "{multiplier}{} = {product} + {r}",
        latex::factor(f)
    ));
    blocks.math(format!("{r} = {}", division.remainder.tex()));
}

pub struct WuStory {
    pub story: Story,
    /// These polynomials are in the list, each with its place there.
    listed: Vec<(usize, Polynomial)>,
}

impl WuStory {
    pub fn new(ring: &Ring) -> Self {
        Self {
            story: Story::new(ring, "prove"),
            listed: Vec::new(),
        }
    }

    /// Tells how the hypotheses h_i become triangular, through remainders r_i.
    pub fn triangulate(&mut self, hypotheses: &[Polynomial], steps: &[WuStep]) -> Result<()> {
        self.start_list(
            "The hypotheses are made triangular, from the highest variable down.",
            'h',
            hypotheses,
        )?;
        for (done, step) in steps.iter().enumerate() {
            let name = format!("r{}", done + 1);
            let summary = format!(
                "Two polynomials have {}. The one of higher degree in it gives way to its \
                 pseudoremainder ${}$.",
                inline(&self.story.ring.variable(step.variable)),
                latex::name(&name)
            );
            self.divide(summary, step, &name)?;
        }
        Ok(())
    }

    /// Tells how the conclusion g is divided by the triangular f_i, through the remainders R_i of CLO 6.5.
    pub fn descend(
        &mut self,
        triangular: &[Polynomial],
        (name, conclusion): (&str, &Polynomial),
        steps: &[WuStep],
    ) -> Result<()> {
        self.start_list(
            "The system is triangular: each polynomial brings in one more variable.",
            'f',
            triangular,
        )?;
        self.add(name, conclusion);
        for (done, step) in steps.iter().enumerate() {
            let index = steps.len() - done;
            let dividend = if done == 0 {
                format!("conclusion ${}$", latex::name(name))
            } else {
                format!("remainder $R_{{{index}}}$")
            };
            let summary = format!(
                "The {dividend} is pseudodivided by $f_{{{index}}}$ in {}.",
                inline(&self.story.ring.variable(step.variable))
            );
            self.divide(summary, step, &format!("R{}", index - 1))?;
        }
        Ok(())
    }

    fn add(&mut self, name: &str, f: &Polynomial) {
        let place = self.story.listings.add(name, f);
        self.listed.push((place, f.clone()));
    }

    fn start_list(
        &mut self,
        summary: &str,
        letter: char,
        polynomials: &[Polynomial],
    ) -> Result<()> {
        let places = self.story.start_list(summary.into(), letter, polynomials)?;
        self.listed = places
            .into_iter()
            .zip(polynomials.iter().cloned())
            .collect();
        Ok(())
    }

    /// Tells a pseudodivision. Its remainder joins the list after the step.
    fn divide(&mut self, summary: String, step: &WuStep, name: &str) -> Result<()> {
        let place_of = |f: &Polynomial| self.listed.iter().rfind(|(_, own)| own == f);
        let in_play = [&step.dividend, &step.divisor]
            .into_iter()
            .filter_map(place_of);
        let marked: Vec<usize> = in_play.map(|(place, _)| *place).collect();
        self.story.tell(summary, &marked, &|blocks| {
            show_identity(
                blocks,
                &step.dividend,
                &step.divisor,
                step.variable,
                &step.division,
                name,
            );
            Ok(())
        })?;
        self.add(name, &step.division.remainder);
        Ok(())
    }
}
