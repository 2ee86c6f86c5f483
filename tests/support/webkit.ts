// WebKitGTK on a screen of its own, driven by WebDriver. The usual clients of that protocol need Node 22.
import assert from "node:assert/strict";
import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { after } from "node:test";
import { promisify } from "node:util";
import { scratchFolder } from "./product.ts";
import { freePort } from "./servers.ts";
import { eventually } from "./waiting.ts";

/** WebDriver's characters for keys. */
export const KEYS = { enter: "\ue007", right: "\ue014" };

/** Source for the page: `all(selector)` finds elements in the document and in every shadow root. */
const FINDER = `const all = (selector, root = document) => [
  ...root.querySelectorAll(selector),
  ...[...root.querySelectorAll("*")].flatMap(({ shadowRoot }) => (shadowRoot ? all(selector, shadowRoot) : [])),
];`;

const programs: ChildProcess[] = [];
process.on("exit", () => {
  for (const program of programs) program.kill();
});

async function startScreen(): Promise<string> {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x1400x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  programs.push(screen);
  const [number] = await once(screen.stdout, "data");
  return `:${String(number).trim()}`;
}

function miniBrowser(): string | undefined {
  const places = readdirSync("/usr/lib").map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`);
  return process.env.MINIBROWSER ?? places.find(existsSync);
}

const env = {
  ...process.env,
  DISPLAY: await startScreen(),
  HOME: scratchFolder(),
  LIBGL_ALWAYS_SOFTWARE: "1",
  NO_AT_BRIDGE: "1",
};
const port = await freePort();
programs.push(spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" }));

async function request<Answer>(method: string, route: string, body?: object): Promise<Answer> {
  const response = await fetch(`http://127.0.0.1:${port}/${route}`, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  assert.ok(response.ok, `${route}: ${value?.error}: ${value?.message}`);
  return value;
}

await eventually(() => request("GET", "status"));
const { sessionId } = await request<{ sessionId: string }>("POST", "session", {
  capabilities: { alwaysMatch: { "webkitgtk:browserOptions": { binary: miniBrowser(), args: ["--automation"] } } },
});
after(async () => {
  await request("DELETE", `session/${sessionId}`);
  for (const program of programs.toReversed()) program.kill();
});

function command<Answer>(route: string, body: object = {}): Promise<Answer> {
  return request("POST", `session/${sessionId}/${route}`, body);
}

await command("window/rect", { width: 1280, height: 1400 });

/** Loads a page afresh, even if only its fragment differs from the last one's. */
export async function open(address: string): Promise<void> {
  await command("url", { url: "about:blank" });
  await command("url", { url: address });
}

export function reload(): Promise<void> {
  return command("refresh");
}

/** Turns to the page's first frame, until another page is opened. */
export function enterFrame(): Promise<void> {
  return command("frame", { id: 0 });
}

/** The value of an expression in the page, which may use `all`. A promise is waited for. */
export function evaluate<Answer>(expression: string): Promise<Answer> {
  return command("execute/sync", { script: `${FINDER} return ${expression};`, args: [] });
}

/** Waits for the elements' texts, each in angle brackets, to match. */
export function reads(selector: string, wanted: RegExp): Promise<void> {
  const texts = `all(${JSON.stringify(selector)}).map((one) => "<" + one.textContent + ">").join("")`;
  return eventually(async () => assert.match(await evaluate(texts), wanted));
}

/** Presses the mouse on the first visible element that has the text, moves it, and lets go. */
export async function drag(selector: string, right: number, text = ""): Promise<void> {
  const centre = `(async () => {
    const isWanted = (one) => one.getClientRects().length && one.textContent.includes(${JSON.stringify(text)});
    const element = all(${JSON.stringify(selector)}).find(isWanted);
    element.scrollIntoView({ block: "nearest" });
    const before = element.getBoundingClientRect();
    await new Promise((resolve) => setTimeout(resolve, 150));
    const { x, y, width, height } = element.getBoundingClientRect();
    if (x !== before.x || y !== before.y) throw new Error("it is still moving");
    return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
  })()`;
  const { x, y } = await eventually(() => evaluate<{ x: number; y: number }>(centre));
  const actions = [
    { type: "pointerMove", x, y },
    { type: "pointerDown", button: 0 },
    ...(right ? [{ type: "pointerMove", x: x + right, y }] : []),
    { type: "pointerUp", button: 0 },
  ];
  await command("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
}

export function click(selector: string, text = ""): Promise<void> {
  return drag(selector, 0, text);
}

export async function type(text: string): Promise<void> {
  const actions = [...text].flatMap((value) => [
    { type: "keyDown", value },
    { type: "keyUp", value },
  ]);
  await command("actions", { actions: [{ type: "key", id: "keyboard", actions }] });
}

/** Waits for the system's clipboard to match, and gives its text. */
export function clipboard(wanted: RegExp): Promise<string> {
  return eventually(async () => {
    const { stdout } = await promisify(execFile)("xclip", ["-out", "-selection", "clipboard"], { env, timeout: 5000 });
    assert.match(stdout, wanted);
    return stdout;
  });
}
