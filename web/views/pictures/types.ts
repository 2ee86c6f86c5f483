export type { Curve } from "../../generated/wire/Curve.ts";
export type { Mark } from "../../generated/wire/Mark.ts";
export type { Plot } from "../../generated/wire/Plot.ts";
export type { Region } from "../../generated/wire/Region.ts";
export type { Slider } from "../../generated/wire/Slider.ts";
export type { Staircase } from "../../generated/wire/Staircase.ts";
