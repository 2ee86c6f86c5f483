import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import type { BrowserContextOptions, Locator, Page } from "playwright-core";
import {
  assertAccessible,
  card,
  eventually,
  formulas,
  hostFiles,
  newPage,
  openSheet,
  PHONE,
  press,
  settled,
  sheetText,
  shows,
  site,
} from "../support/browser.ts";
import { BUCHBERGER, DIVISION, ENVELOPE } from "../support/sheets.ts";

const LAPTOP: BrowserContextOptions = { viewport: { width: 1366, height: 768 } };
const PROJECTOR: BrowserContextOptions = { viewport: { width: 1920, height: 1080 } };
const LECTURE = `${DIVISION}\n(x + y)^2\n${BUCHBERGER}`;

async function presenting(t: TestContext, source: string, options = LAPTOP): Promise<Page> {
  const page = await newPage(t, options);
  await page.goto(`${site}#sheet=${encodeURIComponent(source)}&present`);
  await settled(page);
  return page;
}

/** The lines of the cards that can be seen. */
function onShow(page: Page): Promise<(string | null)[]> {
  return page.locator(".card:visible").evaluateAll((cards) => cards.map((one) => one.getAttribute("data-line")));
}

const counter = (page: Page) => page.locator(".step-count:visible").innerText();

async function box(part: Locator) {
  const bounds = await part.boundingBox();
  assert.ok(bounds);
  return bounds;
}

test("the keys go through a card's steps and on to the next card, wherever the focus is", async (t) => {
  const page = await openSheet(t, LECTURE, LAPTOP);
  await press(page, "Present");
  assert.deepEqual(await onShow(page), ["2"]);
  const places = ["Leave", "Previous step", "Your turn", "Switch the theme"].map((name) =>
    page.getByRole("dialog").getByRole("button", { name }),
  );
  for (const [index, key] of ["PageDown", "Space", "ArrowRight", "ArrowDown"].entries()) {
    await places[index].focus();
    await page.keyboard.press(key);
    assert.equal(await counter(page), `${index + 1} of 6`);
  }
  await page.getByRole("slider").focus();
  for (const [index, key] of ["PageUp", "ArrowLeft", "ArrowUp"].entries()) {
    await page.keyboard.press(key);
    assert.equal(await counter(page), `${3 - index} of 6`);
  }
  await page.getByRole("slider").blur();
  await page.keyboard.press("End");
  await page.keyboard.press("PageDown");
  assert.deepEqual(await onShow(page), ["3"]);
  await page.keyboard.press("PageUp");
  assert.equal(await counter(page), "6 of 6");
  await page.keyboard.press("Space");
  await page.keyboard.press("Escape");
  assert.deepEqual(await onShow(page), ["2", "3", "5"]);
  assert.ok(await card(page, 3).evaluate((one) => one.matches(":focus")));
  assert.equal(await page.locator("[inert]").count(), 0);
  assert.equal(await sheetText(page), LECTURE);
});

test("the answer is hidden until the last step", async (t) => {
  const page = await presenting(t, DIVISION);
  for (let step = 0; step < 6; step++) {
    assert.doesNotMatch(await formulas(card(page, 2)), /r=x\+y\+1/);
    await page.keyboard.press("PageDown");
  }
  await shows(card(page, 2), "r=x+y+1");
});

for (const [name, options] of Object.entries({ laptop: LAPTOP, projector: PROJECTOR, phone: PHONE })) {
  test(`on a ${name} a card covers the window, with all its mathematics at 28 px or more`, async (t) => {
    const page = await presenting(t, `# Is $x^2$ in $I$?\n${ENVELOPE}\n${LECTURE}\nf4([x^2 - y, xy - 1])`, options);
    assert.deepEqual(await box(page.getByRole("dialog")), { x: 0, y: 0, ...options.viewport });
    const seen = new Set<string | null>();
    for (let presses = 0; presses < 45; presses++) {
      await page.getByRole("dialog").locator(".katex:visible").first().waitFor({ state: "attached" });
      const sizes = await page
        .getByRole("dialog")
        .locator(".katex:visible")
        .evaluateAll((all) => all.map((one) => Number.parseFloat(getComputedStyle(one).fontSize)));
      assert.ok(Math.min(...sizes) >= 28, `a formula is ${Math.min(...sizes)} px`);
      for (const line of await onShow(page)) seen.add(line);
      await page.keyboard.press("PageDown");
    }
    assert.deepEqual([...seen], ["3", "5", "6", "8", "9"]);
  });
}

test("the step counter and the newest line of a long division stay in view", async (t) => {
  const page = await presenting(t, "divide(x^14, [x - 1])");
  for (let step = 0; step < 13; step++) await page.keyboard.press("PageDown");
  assert.ok(await page.locator(".results").evaluate((pane) => pane.scrollTop > 0));
  for (const part of [page.locator(".step-count"), page.locator(".sentence"), page.locator(".tableau mark")]) {
    const { y, height } = await box(part);
    assert.ok(y >= 0 && y + height <= 730, `${part} is at ${y}`);
  }
});

test("a picture is as large as fits, and its slider stays with it", async (t) => {
  const page = await presenting(
    t,
    "b = slider(-3, 3, at = 1, step = 1)\nplot(x^2 + y^2 = b, x = -2..2, y = -2..2)",
    PROJECTOR,
  );
  assert.deepEqual(await onShow(page), ["1", "2"]);
  await eventually(async () => {
    const { y, width, height } = await box(page.locator(".surface > svg"));
    assert.ok(height > 800 && y + height < 1040 && Math.abs(width - height) < 2, `it is ${width} by ${height}`);
  });
  await page.getByRole("slider").press("Shift+ArrowRight");
  await eventually(async () => assert.match(await sheetText(page), /at = 2/));
});

test("an answer can be typed while presenting, and is still there after another card", async (t) => {
  const page = await presenting(t, `${DIVISION}\nx + 1`);
  await press(page, "Your turn");
  const field = page.getByRole("textbox", { name: "Your answer" });
  await field.pressSequentially("x y");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("2");
  await page.keyboard.press("PageDown");
  assert.deepEqual(await onShow(page), ["3"]);
  await page.keyboard.press("PageUp");
  assert.equal(await field.inputValue(), "x 2y");
});

test("the attribute presents a widget, even from inside a scaled box", async (t) => {
  const html = `<!doctype html><script src="${site}widget.js"></script><a href="#">A link</a>
    <div style="transform: scale(0.5); overflow: hidden"><staircase-sheet present>${DIVISION}\nx</staircase-sheet></div>`;
  const page = await newPage(t, LAPTOP);
  await page.goto(await hostFiles({ "index.html": html }));
  await settled(page);
  assert.deepEqual(await box(page.getByRole("dialog")), { x: 0, y: 0, width: 1366, height: 768 });
  await page.keyboard.press("PageDown");
  assert.equal(await counter(page), "1 of 6");
  await page.keyboard.press("Escape");
  assert.deepEqual(await onShow(page), ["2", "3"]);
  await page.getByRole("link", { name: "A link" }).click();
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no violation in a ${colorScheme} presentation`, async (t) => {
    const page = await presenting(t, `## A title\n${ENVELOPE}\n${BUCHBERGER}`, { ...LAPTOP, colorScheme });
    for (let presses = 0; presses < 5; presses++) {
      await assertAccessible(page);
      await page.keyboard.press("PageDown");
    }
  });
}

const PICTURES = {
  curve: "plot(x^2 + y^2 - 1)",
  staircase: "staircase(<x^3, xy, y^4>)",
  surface: "plot(x^2 + y^2 + z^2 - 1)",
  arm: "arm(2, 1, target = [1.5, 1])",
};
for (const [name, source] of Object.entries(PICTURES)) {
  test(`the picture of the ${name} can be enlarged`, async (t) => {
    const page = await openSheet(t, `x + 1\n${source}`, PROJECTOR);
    const picture = card(page, 2).locator(".figure svg").first();
    const before = await box(picture);
    await press(card(page, 2), "Enlarge");
    await eventually(async () => {
      const { y, height } = await box(picture);
      assert.ok(height > 820 && y + height < 1040, `it is ${height} px high`);
    });
    await page.keyboard.press("Escape");
    await eventually(async () => assert.ok(Math.abs((await box(picture)).height - before.height) < 110));
    assert.deepEqual(await onShow(page), ["1", "2"]);
  });
}

test("the pointer finds a point of an enlarged picture where it is drawn", async (t) => {
  const page = await openSheet(t, "plot(y^2 = x^3, x = -1..3, y = -2..2)", PROJECTOR);
  await press(page, "Enlarge");
  await eventually(async () => {
    const { x, y, width, height } = await box(page.locator(".surface"));
    assert.ok(height > 820);
    await page.mouse.move(x + width / 4, y + height / 2, { steps: 2 });
    assert.equal(await page.locator(".callout").allTextContents().then(String), "(0, 0)");
  });
});

test("the splitter moves by pointer and by keys, and stays where it was put", async (t) => {
  const page = await openSheet(t, DIVISION, LAPTOP);
  const splitter = page.getByRole("separator");
  const editorWidth = async () => (await box(page.locator(".source"))).width;
  await splitter.hover();
  await page.mouse.down();
  await page.mouse.move(683, 400);
  await page.mouse.up();
  assert.equal(await editorWidth(), 683);
  await splitter.press("ArrowLeft");
  await page.reload();
  assert.equal(await splitter.getAttribute("aria-valuenow"), "45");
  assert.equal(Math.round(await editorWidth()), 615);
});

test("the theme is switched in the header or while presenting, and is remembered", async (t) => {
  const page = await openSheet(t, DIVISION, { colorScheme: "light" });
  const paper = (part: Locator) => part.evaluate((element) => getComputedStyle(element).backgroundColor);
  await press(page, "Switch the theme");
  await page.reload();
  assert.equal(await paper(card(page, 2)), "rgb(30, 31, 35)");
  await press(page, "Present");
  await press(page.getByRole("dialog"), "Switch the theme");
  assert.equal(await paper(page.getByRole("dialog")), "rgb(255, 255, 255)");
  await press(page, "Leave");
  assert.equal(await paper(card(page, 2)), "rgb(255, 255, 255)");
});
