// Loaded when a sheet first shows a picture.
import "./plot.ts";
import "./slider.ts";
import "./stairs.ts";
