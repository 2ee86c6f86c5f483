// widget-standalone.js: the widget with the engine and the fonts inside it, for pages opened from a disk.
import { StaircaseSheet } from "./element.ts";
import { adoptBlocks } from "./sources.ts";

StaircaseSheet.register({ load: () => import("./live.ts"), site: document.currentScript?.dataset.site });
adoptBlocks();
