// A thumbnail for each example, from the engine's own answers. No browser is needed.
import type { Thumbnail } from "../../page/example.ts";
import { inOwnDialect } from "../../sheet/dialect.ts";
import type { Scene } from "../../views/pictures/scene.ts";
import { stairsScene } from "../../views/pictures/stairs-scene.ts";
import { chartScene } from "../../views/projects/chart-scene.ts";
import { latticeScene } from "../../views/projects/lattice-scene.ts";
import type { Block, Cell } from "../../wire.ts";
import { record } from "../engine.ts";
import { readExamples } from "../examples.ts";
import { armThumbnail, figureThumbnail, plotThumbnail } from "./plane.ts";
import { spaceThumbnail } from "./space.ts";
import { thinned } from "./thinned.ts";

/** A longer formula, in characters of text, does not fit on a tile. */
const LONGEST_FORMULA = 50;

export async function thumbnails(): Promise<Thumbnail[]> {
  return (await readExamples()).map(({ source }) => thumbnailOf(record(source).cells));
}

function thumbnailOf(cells: Cell[]): Thumbnail {
  const scene = firstChart(cells) ?? firstScene(cells) ?? firstScene(figuresIn(cells)) ?? firstLattice(cells);
  return scene ? { scene: thinned(scene) } : { latex: formulaOf(cells) };
}

function firstScene(cells: Cell[]): Scene | undefined {
  for (const cell of cells) {
    const scene = sceneOf(cell);
    if (scene) return scene;
  }
  return undefined;
}

function blocksIn(cells: Cell[]): Block[] {
  return cells.flatMap(({ details = [] }) => details).flatMap(({ blocks }) => blocks);
}

/** A stepper's chart is taken from its last step, where the path is whole. */
function firstChart(cells: Cell[]): Scene | undefined {
  const lastSteps = cells.flatMap(({ value }) =>
    value?.type === "trace" || value?.type === "optimum" ? (value.steps?.at(-1)?.blocks ?? []) : [],
  );
  const chart = [...lastSteps, ...blocksIn(cells)].find((block) => block.kind === "chart");
  return chart && withoutText(chartScene(chart));
}

function firstLattice(cells: Cell[]): Scene | undefined {
  const lattice = blocksIn(cells).find((block) => block.kind === "lattice");
  return lattice && withoutText(latticeScene(lattice));
}

/** The answers for the figures in the cells' explanations. */
function figuresIn(cells: Cell[]): Cell[] {
  return blocksIn(cells).flatMap((block) => (block.kind === "figure" ? record(inOwnDialect(block.source)).cells : []));
}

function sceneOf({ value }: Cell): Scene | undefined {
  switch (value?.type) {
    case "plot":
    case "envelope":
      return value.curves.length ? plotThumbnail(value) : undefined;
    case "staircase":
      return value.axes.length === value.variables.length ? withoutText(stairsScene(value)) : undefined;
    case "space":
      return spaceThumbnail(value);
    case "proof":
      return value.figure ? figureThumbnail(value.figure) : undefined;
    case "arm":
      return value.pose ? armThumbnail(value.pose) : undefined;
    default:
      return undefined;
  }
}

function withoutText(scene: Scene): Scene {
  return { ...scene, shapes: scene.shapes.filter((shape) => !("text" in shape)) };
}

/** The longest formula that fits says most: a result if there is one, or else what was asked. */
function formulaOf(cells: Cell[]): string | undefined {
  const shown = cells.filter(({ value }) => value?.type !== "ring");
  const results = shown.map(({ latex }) => latex);
  const questions = shown.map(({ input }) => input);
  return longestThatFits(results) ?? longestThatFits(questions);
}

function longestThatFits(formulas: (string | undefined)[]): string | undefined {
  const mathematics = formulas.filter((latex) => latex !== undefined).filter((latex) => !latex.includes("\\text{"));
  const fitting = mathematics.filter((latex) => printedLength(latex) <= LONGEST_FORMULA);
  return fitting.sort((a, b) => printedLength(b) - printedLength(a))[0];
}

/** Roughly how many characters a formula takes when it is typeset. */
function printedLength(latex: string): number {
  return latex.replace(/\\[a-z]+/gi, "#").replace(/[{}^_\\ ]/g, "").length;
}
