// Numbers as a sheet takes them and as a reader wants them.

/** `count` × 10^exponent, written out without an exponent. */
export function decimal(count: number, exponent: number): string {
  const digits = String(Math.abs(count));
  const sign = count < 0 ? "-" : "";
  if (exponent >= 0) return count ? sign + digits + "0".repeat(exponent) : "0";
  const padded = digits.padStart(1 - exponent, "0");
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`.replace(/\.?0*$/, "");
}

export const withMinus = (text: string): string => text.replaceAll("-", "−");

export function superscript(power: number): string {
  return [...String(power)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]).join("");
}

/** Enough digits to place a value within a range of this width, and never under six. */
export function approximately(value: number, width: number): string {
  const digits = Math.ceil(Math.log10(Math.abs(value) / width)) + 4;
  return String(Number(value.toPrecision(Math.max(6, Math.min(17, digits)))));
}

function parts(fraction: string): [bigint, bigint] {
  const [top, bottom = "1"] = fraction.split("/");
  return [BigInt(top), BigInt(bottom)];
}

/** `from + steps × step` exactly: as a decimal where it has one, and else as a fraction. */
export function stepped(from: string, step: string, steps: number): string {
  const [[a, b], [c, d]] = [parts(from), parts(step)];
  const [top, bottom] = [a * d + BigInt(steps) * c * b, b * d];
  for (let places = 0; places < 16; places++) {
    const scaled = top * 10n ** BigInt(places);
    if (scaled % bottom === 0n && Number.isSafeInteger(Number(scaled / bottom)))
      return decimal(Number(scaled / bottom), -places);
  }
  let [divisor, rest] = [bottom, top < 0n ? -top : top];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return bottom === divisor ? `${top / divisor}` : `${top / divisor}/${bottom / divisor}`;
}

/** How many whole steps fit between two fractions. */
export function stepsBetween(from: string, to: string, step: string): number {
  const [[a, b], [c, d], [e, f]] = [parts(from), parts(to), parts(step)];
  return Number(((c * b - a * d) * f) / (b * d * e));
}
