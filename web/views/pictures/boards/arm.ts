import { html, nothing } from "lit";
import type { Pose } from "../../../generated/wire/Pose.ts";
import type { Travel } from "../../../generated/wire/Travel.ts";
import type { Cell } from "../../../wire.ts";
import { define } from "../../view.ts";
import { decimal } from "../numbers.ts";
import type { Ink, Paint, Point, Shape } from "../scene.ts";
import { Board, type Drawing, type Handle, legendEntry } from "./board.ts";
import { distance } from "./plane.ts";

const REGION: Paint = { stroke: "blue", opacity: 0.12 };
const SINGULAR: Paint = { stroke: "muted", width: 1 };
const NEAREST: Paint = { stroke: "muted", width: 5, opacity: 0.6 };
/** The width of the part of a segment that slides out. */
const ROD = 2;
const OTHER_SETTINGS: Paint = { stroke: "muted", width: 1.2, opacity: 0.6 };
const INKS: Ink[] = ["warm", "green", "violet", "olive"];

/** A planar arm in every real configuration that reaches its target. */
class ArmView extends Board {
  protected drawing({ value }: Cell): Drawing {
    const { pose } = value as { pose: Pose };
    const { target, direction, centre, reach, singular_radii, configurations = [], nearest, lengths, travel } = pose;
    const total = lengths.reduce((sum, length) => sum + length);
    const tip = direction && (target.map((c, axis) => c + (direction[axis] * total) / 4) as Point);
    const handles: Handle[] = [
      { label: "the target", at: target, options: (to, text) => ({ target: `[${to.map(text).join(", ")}]` }) },
    ];
    if (tip) {
      const options: Handle["options"] = ([x, y]) => ({ direction: rationalDirection(x - target[0], y - target[1]) });
      handles.push({ label: "the hand’s direction", at: tip, options });
    }
    // The first setting of the slides is shown in full, and the others only faintly.
    const isOtherSetting = (joints: Point[]): boolean =>
      (travel?.is_sampled ?? false) && Math.abs(lengthOf(joints) - lengthOf(configurations[0])) > 1e-6 * total;
    const faint = configurations.filter(isOtherSetting);
    const bold = configurations.filter((joints) => !isOtherSetting(joints));
    const shapes = (place: (point: Point) => Point, scale: number): Shape[] => [
      {
        dots: (travel?.centres ?? [centre]).map(place),
        radius: (scale * (reach[0] + reach[1])) / 2,
        width: Math.max(scale * (reach[1] - reach[0]), travel ? 3 : 0),
        ...REGION,
      },
      ...singular_radii.map((radius) => ({ dots: [place(centre)], radius: Math.max(2, scale * radius), ...SINGULAR })),
      { paths: faint.map((joints) => joints.map(place)), ...OTHER_SETTINGS },
      ...bold.flatMap((joints, i) => armShapes(joints, INKS[i % INKS.length], travel, place)),
      { paths: nearest ? [nearest.map(place)] : [], ...NEAREST, role: "nearest" },
      { dots: nearest?.slice(1).map(place) ?? [], radius: 4.5, fill: "paper", stroke: "muted", width: 2 },
      { dots: [place([0, 0])], radius: 6, fill: "text" },
      { paths: tip ? [[target, tip].map(place)] : [], stroke: "blue", width: 1.5 },
      { dots: handles.map(({ at }) => place(at)), radius: 5, fill: "blue" },
    ];
    return {
      extent: [[-total, -total], [total, total], ...handles.map(({ at }) => at)],
      shapes,
      hasNumbers: true,
      handles,
      description: `${tally(pose)} Drag the blue target${tip ? ", or the point beyond it to turn the hand" : ""}.`,
      offer: isLoose(pose) ? { label: "Fix the hand’s direction", options: { direction: "[1, 0]" } } : undefined,
      legend: html`<ul class="legend">
        ${legendEntry({ ...REGION, width: 14, opacity: 0.2 }, tip ? "Within reach, with the hand in this direction" : "Within reach")}
        ${faint.length ? legendEntry(OTHER_SETTINGS, "The shortest and the longest setting that reach") : nothing}
        ${nearest ? legendEntry(NEAREST, "The arm, as near to the target as it can come") : nothing}
        ${travel ? legendEntry({ stroke: INKS[0], width: ROD }, "The part of a segment that slides out") : legendEntry(SINGULAR, "Kinematic singularities: the arm lies straight or folded")}
      </ul>`,
    };
  }
}

function armShapes(joints: Point[], stroke: Ink, travel: Travel | undefined, place: (point: Point) => Point): Shape[] {
  const solid = travel ? sleeves(joints, travel) : [];
  return [
    { paths: [joints.map(place)], stroke, width: travel ? ROD : 5, role: "configuration" },
    { paths: solid.map((ends) => ends.map(place)), stroke, width: 6 },
    { dots: joints.slice(1, -1).map(place), radius: 4.5, fill: "paper", stroke, width: 2 },
  ];
}

const lengthOf = (joints: Point[]): number => joints.slice(1).reduce((sum, to, i) => sum + distance(joints[i], to), 0);

/** Each segment up to its least length. */
function sleeves(joints: Point[], { extents }: Travel): Point[][] {
  return extents.map(([least], segment) => {
    const [from, to] = joints.slice(segment);
    const share = least / (distance(from, to) || 1);
    return [from, from.map((c, axis) => c + share * (to[axis] - c)) as Point];
  });
}

/** Whether a direction for the hand is all that it lacks to have finitely many configurations. */
const isLoose = ({ direction, lengths }: Pose): boolean => !direction && lengths.length === 3;

function tally(pose: Pose): string {
  const { configurations, target, centre, reach, travel } = pose;
  if (configurations && travel?.is_sampled) {
    return "A slide gives the equations infinitely many solutions, and the figure shows a few.";
  }
  if (configurations) {
    const count = configurations.length;
    return count
      ? `${count} real configuration${count > 1 ? "s" : ""}.`
      : "No real configuration: the target is out of reach.";
  }
  const away = Math.hypot(target[0] - centre[0], target[1] - centre[1]);
  const isInReach = travel?.is_in_reach ?? (reach[0] <= away && away <= reach[1]);
  if (!isInReach) return "No real configuration: the target is out of reach.";
  const cause = isLoose(pose) ? "With three joints and only a target, the" : "Here the";
  return `${cause} equations have infinitely many solutions, so no configuration is drawn.`;
}

/** A nearby direction of rational length, (1 − t², 2t), which the equations can tell from its opposite. */
function rationalDirection(x: number, y: number): string {
  const twentieths = Math.round(20 * Math.tan(Math.atan2(y, Math.abs(x)) / 2));
  return `[${decimal((x < 0 ? -25 : 25) * (400 - twentieths ** 2), -4)}, ${decimal(twentieths, -1)}]`;
}

define("staircase-arm", ArmView);
