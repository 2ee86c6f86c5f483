import { html, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Cell } from "../wire.ts";
import type { CardContext } from "./context.ts";
import { define, View } from "./view.ts";

/** A label, and the line that it adds. `false` stands for one that does not apply. */
type Offer = [label: string, line: string] | false;

const SHOWN_AT_FIRST = 5;

/** The next things to do with an ideal or a polynomial, as buttons that add a line. */
export function actionsView(cell: Cell, context: CardContext): TemplateResult | typeof nothing {
  const offers = offersFor(cell, context).filter((offer) => offer !== false);
  return offers.length ? html`<staircase-actions .offers=${offers} .context=${context}></staircase-actions>` : nothing;
}

function offersFor(cell: Cell, context: CardContext): Offer[] {
  const { value, ring } = cell;
  const used = usedBy(cell);
  if (!ring || !value) return [];
  // A result in variables of its own cannot be taken further in this ring.
  if (!used.length || !used.every((name) => ring.variables.includes(name))) return [];
  const typed = context.source.slice(cell.span.from, cell.span.to).replace(/[;,\s]+$/, "");
  const subject = cell.name ?? (value.type === "list" && !typed.startsWith("[") ? `[${typed}]` : typed);
  const partnerType = value.type === "polynomial" ? "ideal" : "polynomial";
  const partner = context
    .cellsAbove()
    .findLast((above) => above.name && above.name !== cell.name && above.value?.type === partnerType);
  const partnerName = partner?.ring?.declaration === ring.declaration ? partner.name : undefined;
  const isPlanar = !ring.declared_at || cell.call?.operation === "eliminate";
  const offers =
    value.type === "polynomial"
      ? polynomialOffers(subject, used, partnerName)
      : idealOffers(subject, used, ring.variables, partnerName, isPlanar);
  // Not the operation that has just been done.
  return offers.filter((offer) => offer && !offer[1].startsWith(`${cell.call?.operation}(`));
}

/** The variables of an ideal, a polynomial, or a list of polynomials that was typed. Round brackets hold a point. */
function usedBy({ value, call, typeset }: Cell): string[] {
  if (value?.type === "ideal" || value?.type === "polynomial") return value.variables;
  return typeset?.type === "list" && !call ? typeset.variables : [];
}

function idealOffers(
  ideal: string,
  used: string[],
  variables: string[],
  polynomial: string | undefined,
  isPlanar: boolean,
): Offer[] {
  // <x, y> is a line in space, which `plot` would take for a point in the plane.
  const isInSpace = isSpace(variables) && !isPlanar;
  const ranges = variables.filter((name) => isInSpace && !used.includes(name)).map((name) => `, ${name} = -2..2`);
  return [
    ["Gröbner basis", `groebner(${ideal})`],
    ["Buchberger’s steps", `buchberger(${ideal})`],
    ["Solve", `solve(${ideal})`],
    (isInSpace || isDrawable(used)) && ["Plot", `plot(${ideal}${ranges.join("")})`],
    variables.length <= 3 && ["Staircase", `staircase(${ideal})`],
    used.length > 1 && [`Eliminate ${used[0]}`, `eliminate(${ideal}, [${used[0]}])`],
    ...(polynomial ? membershipOffers(polynomial, ideal, `Divide ${polynomial}`, `Is ${polynomial} in it?`) : []),
    ["Dimension", `dim(${ideal})`],
    ["Leading terms", `leading_ideal(${ideal})`],
    ["Radical", `radical(${ideal})`],
    ["Components", `minimal_primes(${ideal})`],
    ["Primary decomposition", `primary_decomposition(${ideal})`],
    ["Singular locus", `singular(${ideal})`],
    ["Hilbert polynomial", `affine_hilbert_polynomial(${ideal})`],
    ["Syzygies", `syzygies(${ideal})`],
    ["F4’s steps", `f4(${ideal})`],
  ];
}

function polynomialOffers(f: string, used: string[], ideal?: string): Offer[] {
  return [
    ["Factor", `factor(${f})`],
    isDrawable(used) && ["Plot", `plot(${f})`],
    used.length === 1 && ["Solve", `solve(${f})`],
    used.length === 3 && used.includes("t") && ["Envelope", `envelope(${f}, t)`],
    ...(ideal ? membershipOffers(f, ideal, `Divide by ${ideal}`, `Is it in ${ideal}?`) : []),
    ["Leading term", `lt(${f})`],
    used.length > 1 && ["Singular points", `singular(${f})`],
    ...used.slice(0, 3).map((x): Offer => [`Differentiate in ${x}`, `diff(${f}, ${x})`]),
    ["Square-free part", `squarefree(${f})`],
    [`Discriminant in ${used[0]}`, `discriminant(${f}, ${used[0]})`],
  ];
}

function isDrawable(used: string[]): boolean {
  return used.length === 2 || isSpace(used);
}

function isSpace(variables: string[]): boolean {
  return variables.toSorted().join() === "x,y,z";
}

function membershipOffers(f: string, ideal: string, divide: string, member: string): Offer[] {
  return [
    [divide, `divide(${f}, ${ideal})`],
    [member, `member(${f}, ${ideal})`],
  ];
}

class Actions extends View {
  @property({ attribute: false }) offers: [string, string][] = [];
  @property({ attribute: false }) context!: CardContext;
  @state() private showsAll = false;

  protected override render(): TemplateResult {
    const { offers, showsAll } = this;
    const toggle = (): void => {
      this.showsAll = !showsAll;
    };
    const button = ([label, line]: [string, string]): TemplateResult =>
      html`<button title="Adds ${line.slice(0, 80)}" @click=${() => this.context.addLines(line)}>${label}</button>`;
    return html`<div class="actions row ${showsAll ? "unfolded" : ""}">
      ${offers.slice(0, SHOWN_AT_FIRST).map(button)}
      <button class="more" aria-expanded=${showsAll} @click=${toggle}>${showsAll ? "Fewer ▴" : "More ▾"}</button>
      ${showsAll ? offers.slice(SHOWN_AT_FIRST).map(button) : nothing}
    </div>`;
  }
}

define("staircase-actions", Actions);
