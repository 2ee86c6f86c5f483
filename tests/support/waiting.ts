import { setTimeout } from "node:timers/promises";

/** Waits until a check passes and gives its answer. It fails with the check's last complaint if that never happens. */
export async function eventually<Answer>(check: () => Promise<Answer>, patienceMs = 30_000): Promise<Answer> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(50);
    }
  }
}
