// widget.js: small, and loads the rest from beside itself when a sheet comes into view.
import { StaircaseSheet } from "./element.ts";
import { adoptBlocks } from "./sources.ts";

/** The bundle of live.ts, relative to this script. The build supplies it. */
declare const LIVE_BUNDLE: string;

// A script loaded as a module has no currentScript.
const script = (document.currentScript ?? document.querySelector('script[src*="widget.js"]')) as HTMLScriptElement;
const beside = (file: string): string => new URL(file, script.src).href;

StaircaseSheet.register({ load: () => import(beside(LIVE_BUNDLE)), site: script.dataset.site ?? beside("index.html") });
adoptBlocks();
