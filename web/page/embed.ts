// embed.html: a sheet from the address, for hosts that allow only a frame.
import { readLink } from "../links/link.ts";
import { StaircaseSheet } from "../widget/element.ts";
import * as live from "../widget/live.ts";

StaircaseSheet.register({ load: async () => live, site: new URL("index.html", location.href).href, eager: true });

const main = document.querySelector("main") as HTMLElement;

async function show(): Promise<void> {
  const link = await readLink(location.hash).catch((error: Error) => error);
  if (link && !(link instanceof Error)) {
    const sheet = new StaircaseSheet();
    sheet.showLink(link);
    return main.replaceChildren(sheet);
  }
  const message = document.createElement("p");
  message.setAttribute("role", "alert");
  message.textContent = link?.message ?? "This address holds no sheet. Make one with the Embed button of Staircase.";
  main.replaceChildren(message);
}

// The message by which Canvas, Moodle and PreTeXt fit a frame to its content.
new ResizeObserver(() => {
  parent.postMessage({ subject: "lti.frameResize", height: Math.ceil(main.getBoundingClientRect().height) }, "*");
}).observe(main);
addEventListener("hashchange", show);
await show();
