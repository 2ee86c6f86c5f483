// What a plot shows, in words.
import { approximately, withMinus } from "./numbers.ts";
import type { Curve, Mark, Plot, Region } from "./types.ts";

type Kind = Mark["kind"];

const MARK_NAMES: Record<Kind, [string, string]> = {
  point: ["point", "points"],
  singular: ["singular point", "singular points"],
  isolated: ["isolated point", "isolated points"],
  intersection: ["intersection", "intersections"],
  contact: ["point of contact", "points of contact"],
};
const KINDS = Object.keys(MARK_NAMES) as Kind[];
const LONGEST_FRACTION = 24;
const MARKS_READ_OUT = 12;

/** The coordinates: exact where they are rational, and else to as many digits as the window needs. */
export function markText({ at, exact, kind, curves: [owner] }: Mark, { window, curves }: Plot): string {
  const isShort = (text: string): boolean =>
    text.length <= LONGEST_FRACTION && !(kind === "point" && isLongDecimal(text));
  const fractions = exact.map((text) => (text && isShort(text) ? text : undefined));
  const coordinates = at.map((value, i) => fractions[i] ?? approximately(value, window[2 * i + 1] - window[2 * i]));
  const text = withMinus(`${fractions.every(Boolean) ? "" : "≈\u00a0"}(${coordinates.join(", ")})`);
  return kind === "point" && curves[owner].label && curves[owner].kind !== "polygon"
    ? `${curves[owner].label}: ${text}`
    : text;
}

/** Whether a fraction is a decimal of more than six places, as the rounded points of a figure are. */
function isLongDecimal(fraction: string): boolean {
  const denominator = BigInt(fraction.split("/")[1] ?? 1);
  return 10n ** 6n % denominator > 0n && 10n ** 24n % denominator === 0n;
}

/** The marks under headings such as "3 singular points". A point of several kinds is listed once, under all of them. */
export function markGroups({ marks, curves }: Plot): { heading: string; marks: Mark[] }[] {
  const groups = new Map<string, { kinds: Kind[]; marks: Mark[] }>();
  for (const together of byPlace(marks)) {
    const kinds = KINDS.filter((kind) => together.some((mark) => mark.kind === kind));
    // Given points that lie at one place each have their own label.
    const labelled = together.filter(({ kind, curves: [owner] }) => kind === "point" && curves[owner].label);
    const group = groups.get(String(kinds)) ?? { kinds, marks: [] };
    group.marks.push(...(labelled.length ? labelled : together.slice(0, 1)));
    groups.set(String(kinds), group);
  }
  const rank = ({ kinds }: { kinds: Kind[] }): number => KINDS.indexOf(kinds[0]) - kinds.length / KINDS.length;
  const named = new Set<Kind>();
  return [...groups.values()]
    .sort((a, b) => rank(a) - rank(b))
    .map(({ kinds, marks }) => {
      const heading = headingOf(kinds, marks.length, named.has(kinds[0]));
      for (const kind of kinds) named.add(kind);
      return { heading, marks };
    });
}

function byPlace(marks: Mark[]): Mark[][] {
  const places = new Map<string, Mark[]>();
  for (const mark of marks) {
    // One algebraic point may come from two computations, which round its last digit differently.
    const place = String(mark.at.map((coordinate) => coordinate.toPrecision(14)));
    places.set(place, [...(places.get(place) ?? []), mark]);
  }
  return [...places.values()];
}

function headingOf([first, ...others]: Kind[], count: number, isNamedAbove: boolean): string {
  const name = (kind: Kind): string => MARK_NAMES[kind][count > 1 ? 1 : 0];
  const heading = `${count} ${isNamedAbove ? "other " : ""}${name(first)}`;
  return others.length ? `${heading} (also ${others.map(name).join(" and ")})` : heading;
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

function regionText({ excluded, holes }: Region, { paths }: Curve): string {
  const parts = [
    "a shaded region",
    paths.length && "a solid border that belongs to it",
    excluded.length && "a dashed border that does not belong to it",
    holes.length && `${holes.length} missing point${holes.length > 1 ? "s" : ""}`,
  ].filter(Boolean);
  return parts.length > 1
    ? `${parts[0]}, with ${parts.slice(1).join(" and ")}`
    : "a shaded region that fills the window";
}

export function description(plot: Plot): string {
  const { variables, window, curves, family, modulus } = plot;
  const ranges = variables.map((name, i) => `${name} from ${window[2 * i]} to ${window[2 * i + 1]}`).join(" and ");
  const curveText = (curve: Curve, index: number): string => {
    const region = plot.regions?.find((own) => own.curve === index);
    const [pieces, points] = [curve.paths.length, curve.isolated_points.length];
    const drawn = pieces
      ? `${curve.kind === "polygon" ? "straight sides" : "a curve"}${curve.reach?.unreached.length ? ", partly dashed" : ""}`
      : `${points} point${points > 1 ? "s" : ""}`;
    return `${curve.label ?? curve.text.slice(0, 200)}: ${remark(curve, plot) ?? (region?.fills.length ? regionText(region, curve) : drawn)}.`;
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
