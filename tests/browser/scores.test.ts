// The element's `score` event, and the frame's SPLICE messages.
import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import {
  card,
  eventually,
  hostFiles,
  newPage,
  press,
  settled,
  sheetText,
  site,
  typeSheet,
} from "../support/browser.ts";

const EXERCISES = "exercise(degree(x^2))\nexercise(degree(x^3))";

interface Message {
  subject: string;
  message_id: string;
  score: number;
  state: Record<string, unknown>;
}

async function answer(sheet: Locator, line: number, text: string): Promise<void> {
  const field = card(sheet, line).getByLabel("Your answer");
  await field.fill(text);
  await field.press("Enter");
}

/** A page that plays the host. It keeps the messages that it hears, and has a second frame of another site. */
async function openCourse(t: TestContext, source = EXERCISES): Promise<{ page: Page; sheet: Locator }> {
  const page = await newPage(t);
  const address = await hostFiles({
    "index.html": `<!doctype html><script>heard = []; addEventListener("message", ({ data }) => heard.push(data))</script>
      <iframe id="sheet" sandbox="allow-scripts" src="${site}embed.html#sheet=${encodeURIComponent(source)}" width="800" height="800"></iframe>
      <iframe name="other" src="${await hostFiles({ "index.html": "Another frame" })}"></iframe>`,
  });
  await page.goto(address);
  return { page, sheet: page.frameLocator("#sheet").locator("staircase-sheet") };
}

/** Waits until the host has heard exactly this many messages with a subject. */
function heard(page: Page, subject: string, count: number): Promise<Message[]> {
  return eventually(async () => {
    const messages = (await page.evaluate<Message[]>("heard")).filter(
      (message) => message.subject === `SPLICE.${subject}`,
    );
    assert.equal(messages.length, count);
    return messages;
  });
}

async function response(page: Page, state: unknown): Promise<object> {
  const [{ message_id }] = await heard(page, "getState", 1);
  return { subject: "SPLICE.getState.response", message_id, state };
}

async function giveState(page: Page, state: unknown): Promise<void> {
  await page.evaluate((message) => frames[0].postMessage(message, "*"), await response(page, state));
}

/** The state that the frame reports after the first exercise has been solved. */
async function halfDone(t: TestContext): Promise<Message["state"]> {
  const { page, sheet } = await openCourse(t);
  await answer(sheet, 1, "2");
  const [{ state }] = await heard(page, "reportScoreAndState", 1);
  return state;
}

test("the element sends its score after each attempt, and at no other time", async (t) => {
  const page = await newPage(t);
  await page.goto(
    await hostFiles({
      "index.html": `<!doctype html><script src="${site}widget.js"></script>
        <script>heard = []; addEventListener("score", ({ target, detail }) => heard.push([target.id, detail.score]))</script>
        <script type="text/staircase" id="quiz">${EXERCISES}</script>`,
    }),
  );
  const attempts: [line: number, text: string, score: number][] = [
    [1, "5", 0],
    [1, "2", 0.5],
    [2, "3", 1],
  ];
  const wanted: unknown[] = [];
  for (const [line, text, score] of attempts) {
    await answer(page.locator("staircase-sheet"), line, text);
    wanted.push(["quiz", score]);
    await eventually(async () => assert.deepEqual(await page.evaluate("heard"), wanted));
  }
});

test("a frame reports without waiting for the host, and goes on from the state that it is given back", async (t) => {
  const state = await halfDone(t);
  const { page, sheet } = await openCourse(t);
  await giveState(page, JSON.parse(JSON.stringify(state)));
  await eventually(async () => assert.equal(await card(sheet, 1).getByLabel("Your answer").inputValue(), "2"));
  await answer(sheet, 2, "3");
  const [report] = await heard(page, "reportScoreAndState", 1);
  assert.equal(report.score, 1);
  assert.deepEqual(report.state.moves, { 1: ["2"], 2: ["3"] });
  assert.equal(await sheet.getByRole("alert").count(), 0);
});

test("a frame takes no state from another window, for another question, or in a wrong form", async (t) => {
  const { page, sheet } = await openCourse(t);
  await settled(sheet);
  const sound = await response(page, { source: "y" });
  await page.frame("other")?.evaluate((message) => parent.frames[0].postMessage(message, "*"), sound);
  await page.evaluate((message) => frames[0].postMessage({ ...message, message_id: "another" }, "*"), sound);
  for (const state of [null, "y", { source: 1 }, { source: "y".repeat(17 << 20) }]) await giveState(page, state);
  // Any of those would have counted as the reader's own work, and so kept this one out.
  await giveState(page, { source: `${EXERCISES}\nx`, moves: { 1: [2], 2: ["3"] }, steps: "all", extra: true });
  await eventually(async () => assert.equal(await sheetText(sheet), `${EXERCISES}\nx`));
  await answer(sheet, 1, "7");
  const [{ score, state }] = await heard(page, "reportScoreAndState", 1);
  assert.equal(score, 0.5);
  assert.deepEqual(state, {
    source: `${EXERCISES}\nx`,
    steps: {},
    practice: [],
    moves: { 1: ["7"], 2: ["3"] },
    given: EXERCISES,
  });
});

test("a late answer does not replace what the reader has typed", async (t) => {
  const state = await halfDone(t);
  const { page, sheet } = await openCourse(t);
  await typeSheet(sheet, "exercise(degree(x^5))");
  await giveState(page, state);
  await settled(sheet);
  await answer(sheet, 1, "5");
  const [report] = await heard(page, "reportScoreAndState", 1);
  assert.deepEqual([report.score, report.state.source], [1, "exercise(degree(x^5))"]);
});

test("earlier work on a sheet that has since been revised is shown, and Reset gives the new version", async (t) => {
  const state = await halfDone(t);
  const { page, sheet } = await openCourse(t, "exercise(degree(x^4))");
  await giveState(page, state);
  assert.match(await sheet.getByRole("alert").innerText(), /earlier work/);
  await eventually(async () => assert.equal(await sheetText(sheet), EXERCISES));
  await press(sheet, "Reset");
  assert.equal(await sheetText(sheet), "exercise(degree(x^4))");
  assert.equal(await sheet.getByRole("alert").count(), 0);
});
