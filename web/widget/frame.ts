// embed.js, the script of embed.html: a sheet from the address, for hosts that allow only a frame.
import { readLink } from "../links/link.ts";
import { StaircaseSheet } from "./element.ts";
import rules from "./frame.css";
import { framePolicy } from "./frame-policy.ts";
import { loadLive } from "./release.ts";
import { exchangeScores } from "./splice.ts";

const playground = new URL("index.html", location.href);

/** Narrows the page's policy to this site, before anything from the address is read. Both policies then hold. */
function narrowPolicy(): void {
  const policy = document.createElement("meta");
  policy.httpEquiv = "Content-Security-Policy";
  policy.content = framePolicy(playground.origin);
  document.head.append(policy);
}

function adoptStyles(): void {
  const styles = new CSSStyleSheet();
  styles.replaceSync(rules);
  document.adoptedStyleSheets = [styles];
}

/** Ends the messages about the sheet on show. */
let exchange = new AbortController();

async function show(): Promise<void> {
  const main = document.querySelector("main") as HTMLElement;
  const link = await readLink(location.hash).catch((error: Error) => error);
  exchange.abort();
  exchange = new AbortController();
  if (link && !(link instanceof Error)) {
    const sheet = new StaircaseSheet();
    sheet.showLink(link, postHeight);
    exchangeScores(sheet, link.state, exchange.signal);
    return main.replaceChildren(sheet);
  }
  const message = document.createElement("p");
  message.setAttribute("role", "alert");
  message.textContent = link?.message ?? "This address holds no sheet. Make one with the Embed button of Staircase.";
  main.replaceChildren(message);
  postHeight(message.offsetHeight);
}

let postedHeight = 0;

/** Sends the message by which some hosts, such as Canvas, fit a frame to its content. */
function postHeight(exactHeight: number): void {
  const height = Math.ceil(exactHeight);
  if (height > 0 && height !== postedHeight) parent.postMessage({ subject: "lti.frameResize", height }, "*");
  postedHeight = height;
}

/** Keys never leave a frame. reveal.js takes them as messages, so a remote control goes on working. */
function passPageKey({ key }: KeyboardEvent): void {
  const method = { PageDown: "next", PageUp: "prev" }[key];
  if (method) parent.postMessage(JSON.stringify({ method }), "*");
}

narrowPolicy();
adoptStyles();
StaircaseSheet.register({ load: () => loadLive(playground.href), site: playground.href, eager: true });
addEventListener("keydown", passPageKey);
addEventListener("hashchange", show);
addEventListener("DOMContentLoaded", show);
