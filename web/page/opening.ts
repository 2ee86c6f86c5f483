// The sheet of a first visit. The build evaluates it, so that it is on show before the engine has arrived.
import { freshState, type SheetState } from "../sheet/state.ts";

export const INVITATION = "Staircase computes with polynomial ideals, step by step, as you type.";

const SOURCE = `# ${INVITATION}
ring QQ[t,x,y] lex
envelope(t(x^2 + y^2) = (t^2 + 1)x + (t^2 - 1)y,
  t, x = -3..3, y = -1.25..1.25, at = 1)

ring QQ[x,y] grlex
divide(x^2y + xy^2 + y^2, [xy - 1, y^2 - 1])

I = <x^3 - 2xy, x^2y - 2y^2 + x>
buchberger(I)
`;

/** Its steppers start under way, where there is something to see. */
export const OPENING_SHEET: SheetState = { ...freshState(SOURCE), steps: { 7: 2, 10: 2 } };
