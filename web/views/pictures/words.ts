// What a plot shows, in words.
import { approximately, withMinus } from "./numbers.ts";
import type { Curve, Mark, Plot } from "./types.ts";

const MARK_NAMES: Record<Mark["kind"], [string, string]> = {
  point: ["point", "points"],
  singular: ["singular point", "singular points"],
  isolated: ["isolated point", "isolated points"],
  intersection: ["intersection", "intersections"],
  contact: ["point of contact", "points of contact"],
};
const LONGEST_FRACTION = 24;
const MARKS_READ_OUT = 12;

/** The coordinates: exact where they are rational, and else to as many digits as the window needs. */
export function markText({ at, exact, kind, curves: [owner] }: Mark, { window, curves }: Plot): string {
  const isShort = (text: string): boolean =>
    text.length <= LONGEST_FRACTION && !(kind === "point" && isLongDecimal(text));
  const fractions = exact.map((text) => (text && isShort(text) ? text : undefined));
  const coordinates = at.map((value, i) => fractions[i] ?? approximately(value, window[2 * i + 1] - window[2 * i]));
  const text = withMinus(`${fractions.every(Boolean) ? "" : "≈\u00a0"}(${coordinates.join(", ")})`);
  return kind === "point" && curves[owner].label ? `${curves[owner].label}: ${text}` : text;
}

/** Whether a fraction is a decimal of more than six places, as the rounded points of a figure are. */
function isLongDecimal(fraction: string): boolean {
  const denominator = BigInt(fraction.split("/")[1] ?? 1);
  return 10n ** 6n % denominator > 0n && 10n ** 24n % denominator === 0n;
}

/** The marks of each kind that has any, under a heading such as "3 singular points". */
export function markGroups({ marks }: Plot): { heading: string; marks: Mark[] }[] {
  return Object.entries(MARK_NAMES).flatMap(([wanted, [one, many]]) => {
    const places = new Set<string>();
    // Two curves may be singular at one point. Given points each have their label.
    const isNew = ({ kind, at }: Mark): boolean => kind === "point" || places.size < places.add(String(at)).size;
    const found = marks.filter((mark) => mark.kind === wanted && isNew(mark));
    return found.length ? [{ heading: `${found.length} ${found.length > 1 ? many : one}`, marks: found }] : [];
  });
}

/** What there is to say about a curve that the drawing cannot show. */
export function remark({ extent, approximate }: Curve, { modulus }: Plot): string | undefined {
  if (approximate) return "approximate";
  return {
    visible: undefined,
    outside: "outside the window",
    empty: modulus ? `no points over GF(${modulus})` : "no real points",
    whole_plane: "the whole plane",
  }[extent];
}

export function description(plot: Plot): string {
  const { variables, window, curves, family, modulus } = plot;
  const ranges = variables.map((name, i) => `${name} from ${window[2 * i]} to ${window[2 * i + 1]}`).join(" and ");
  const curveText = (curve: Curve): string => {
    const [pieces, points] = [curve.paths.length, curve.isolated_points.length];
    const drawn = pieces
      ? `a curve${curve.reach?.unreached.length ? ", partly dashed" : ""}`
      : `${points} point${points > 1 ? "s" : ""}`;
    return `${curve.label ?? curve.text.slice(0, 200)}: ${remark(curve, plot) ?? drawn}.`;
  };
  const marksText = ({ heading, marks }: { heading: string; marks: Mark[] }): string =>
    `${heading}: ${marks
      .slice(0, MARKS_READ_OUT)
      .map((mark) => markText(mark, plot))
      .join(", ")}${marks.length > MARKS_READ_OUT ? " and more" : ""}.`;
  return [
    modulus ? `Points over GF(${modulus}).` : `${family ? "Envelope of a family of curves" : "Plot"} for ${ranges}.`,
    ...curves.map(curveText),
    ...(family ? [`The member with ${family.parameter} = ${family.slider.value} is bold.`] : []),
    ...markGroups(plot).map(marksText),
  ].join(" ");
}
