// Cones of weights, or the region of an integer program, with a path through them. The engine has laid them out.
import type { Block } from "../../wire.ts";
import type { Scene, Shape } from "../pictures/scene.ts";

export type Chart = Extract<Block, { kind: "chart" }>;

/** `pointed` is the place of the region that the reader points at. */
export function chartScene(chart: Chart, pointed: number | null = null): Scene {
  const { size, description, regions, axes, dots, path, labels } = chart;
  const region = (place: number | null) => (place === null ? [] : [regions[place]]);
  const label = ([text, at]: Chart["labels"][0]): Shape => {
    const italic = !/^\d/.test(text);
    return { text, at, anchor: "middle", ink: italic ? "text" : "muted", italic, size: italic ? 15 : 11 };
  };
  return {
    width: size[0],
    height: size[1],
    description,
    shapes: [
      { paths: regions, fill: "blue", opacity: 0.08 },
      { role: "current", paths: region(chart.current), fill: "blue", opacity: 0.28 },
      { role: "pointed", paths: region(pointed), fill: "warm", opacity: 0.45 },
      { paths: [axes], stroke: "muted" },
      { paths: regions.map((outline) => [...outline, ...outline.slice(0, 1)]), stroke: "blue", width: 1.2 },
      { dots, radius: 2.2, fill: "text" },
      { role: "path", paths: path.length ? [path] : [], stroke: "warm", width: 2 },
      { dots: path, radius: 3, fill: "warm" },
      { dots: path.slice(-1), radius: 5.5, fill: "warm" },
      ...labels.map(label),
    ],
  };
}
