// The engine's types, generated from crates/sheet/src/wire by `cargo xtask build`.
export type { Block } from "./generated/wire/Block.ts";
export type { Buchberger } from "./generated/wire/Buchberger.ts";
export type { Cell } from "./generated/wire/Cell.ts";
export type { CellError } from "./generated/wire/CellError.ts";
export type { Detail } from "./generated/wire/Detail.ts";
export type { Division } from "./generated/wire/Division.ts";
export type { Euclid } from "./generated/wire/Euclid.ts";
export type { OperationHelp } from "./generated/wire/OperationHelp.ts";
export type { Outline } from "./generated/wire/Outline.ts";
export type { PairStep } from "./generated/wire/PairStep.ts";
export type { Passage } from "./generated/wire/Passage.ts";
export type { Picture } from "./generated/wire/Picture.ts";
export type { RingInfo } from "./generated/wire/RingInfo.ts";
export type { Span } from "./generated/wire/Span.ts";
export type { TraceStep } from "./generated/wire/TraceStep.ts";
export type { Value } from "./generated/wire/Value.ts";
