// The tools that `cargo xtask test hosts` has installed, and what their tests share.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { homedir } from "node:os";
import path from "node:path";
import type { TestContext } from "node:test";
import type { BrowserContextOptions, FrameLocator, Locator, Page } from "playwright-core";
import { eventually, newPage, sheetText, shows, site, typeSheet } from "../support/browser.ts";
import { ROOT, scratchFolder } from "../support/product.ts";

export const TOOLS: string = path.join(ROOT, "target/hosts");

/** Stars, carets, angle brackets and a blank line: all that Markdown would mangle. */
export const SOURCE = "I = <x^2*y^2, x*y*z>\n\ndivide(x^3*y^2 + 1, I)";
export const WIDGET = `<script src="${site}widget.js" defer></script>`;
export const FRAME = `${site}embed.html#sheet=${encodeURIComponent(SOURCE)}&readonly&step=1`;

export const fenced = (info: string, body = SOURCE): string => `\`\`\`${info}\n${body}\n\`\`\`\n`;

const folders = ["programs/bin", "python/bin", "node/node_modules/.bin"].map((folder) => path.join(TOOLS, folder));
const env = {
  ...process.env,
  PATH: [...folders, process.env.PATH].join(path.delimiter),
  // The tools keep settings and caches in a home of their own. PreTeXt calls npm, which needs the user's settings.
  HOME: scratchFolder(),
  npm_config_userconfig: path.join(homedir(), ".npmrc"),
};

/** Runs a tool to its end, and gives what it prints. */
export function runTool(cwd: string, program: string, ...words: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, words, { cwd, env, encoding: "utf8", timeout: 300_000 });
  assert.equal(status, 0, `${program} failed: ${error ?? ""}${stdout}${stderr}`);
  return stdout;
}

/** conda-forge's Quarto finds its parts through variables that micromamba sets. */
export function quarto(cwd: string, ...words: string[]): string {
  return runTool(cwd, "micromamba", "run", "--prefix", path.join(TOOLS, "programs"), "quarto", ...words);
}

/** Starts a server for the length of a test, and waits until its address answers. */
export async function startTool(t: TestContext, cwd: string, address: string, line: string[]): Promise<void> {
  const server = spawn(line[0], line.slice(1), { cwd, env, stdio: "ignore" });
  t.after(() => server.kill());
  await eventually(async () => assert.ok((await fetch(address)).ok), 120_000);
}

/** Opens a host's page. What its theme wants from other sites is answered with nothing. */
export async function openHost(t: TestContext, address: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await newPage(t, { viewport: { width: 1280, height: 3000 }, ...options }, isOurs);
  await page.route(
    ({ protocol, hostname }) => protocol.startsWith("http") && hostname !== "127.0.0.1",
    (route) => route.fulfill({ status: 404 }),
  );
  await page.goto(address);
  return page;
}

/** A theme's own scripts fail without their libraries, which is no fault of a sheet. */
function isOurs(fault: string): boolean {
  return fault.includes(site) || fault.includes("blob:") || fault.includes("ResizeObserver");
}

/** Checks that a sheet has its exact text, shows its result, and computes another. */
export async function assertLive(sheet: Locator): Promise<void> {
  await sheet.scrollIntoViewIfNeeded();
  await shows(sheet, "x^{2}y^{2}");
  assert.equal(await sheetText(sheet), SOURCE);
  await typeSheet(sheet, "(x + 1)^2");
  await shows(sheet, "x^{2}+2x+1");
}

/** Checks a sheet that was given `readonly` and `step=1`. */
export async function assertHasOptions(scope: Locator | FrameLocator): Promise<void> {
  await eventually(async () => assert.equal(await scope.locator(".step-count").innerText(), "1 of 2"));
  await scope.getByRole("button", { name: "Next step" }).click();
  await eventually(async () => assert.equal(await scope.locator(".step-count").innerText(), "2 of 2"));
  assert.equal(await scope.getByRole("textbox", { name: "Sheet" }).getAttribute("aria-readonly"), "true");
}
