// widget.js: small, and loads the rest from beside itself when a sheet comes into view.
import { StaircaseSheet } from "./element.ts";
import { loadLive } from "./release.ts";
import { adoptBlocks } from "./sources.ts";

// A script loaded as a module has no currentScript.
const script = (document.currentScript ?? document.querySelector('script[src*="widget.js"]')) as HTMLScriptElement;
const playground = new URL("index.html", script.src).href;

StaircaseSheet.register({ load: () => loadLive(playground), site: script.dataset.site ?? playground });
adoptBlocks();
