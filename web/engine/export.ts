import type { Pool } from "./pool.ts";

/** The systems that a sheet exports to. */
export const SYSTEMS = [
  { system: "singular", title: "Singular", extension: "sing" },
  { system: "macaulay2", title: "Macaulay2", extension: "m2" },
  { system: "sage", title: "Sage", extension: "sage" },
  { system: "cocoa", title: "CoCoA", extension: "cocoa5" },
  { system: "maple", title: "Maple", extension: "mpl" },
  { system: "mathematica", title: "Mathematica", extension: "wl" },
] as const;

/** A sheet as a script for another system. Rejects with the engine's reason where there is none. */
export async function exportScript(pool: Pool, source: string, system: string): Promise<string> {
  const answer = await pool.use((thread) => thread.ask({ call: "export", source, system }));
  if ("refusal" in answer) throw new Error(answer.refusal);
  return answer.script;
}
