// Imports that the bundler answers; see web/build/plugins.ts.

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "built:wasm" {
  /** The two parts of the engine. Each address is relative to the importing bundle, or a data URL. */
  export const core: string;
  export const rest: string;
}

declare module "built:wasm-bytes" {
  const sizes: { core: number; rest: number };
  export default sizes;
}

declare module "built:opening" {
  const recording: import("./engine/recording.ts").Recording;
  export default recording;
}

declare module "built:worker" {
  const script: string;
  export default script;
}

declare module "built:katex-styles" {
  export const rules: string;
  export const fonts: { family: string; weight: string; style: string; unicodeRange: string; address: string }[];
}

declare module "built:examples" {
  const examples: import("./page/example.ts").Example[];
  export default examples;
}

declare module "built:thumbnails" {
  /** One for each example, in the same order. */
  const thumbnails: import("./page/example.ts").Thumbnail[];
  export default thumbnails;
}

// A tool of the build that comes without types.
declare module "subset-font" {
  export default function subsetFont(font: Buffer, characters: string, options: object): Promise<Buffer>;
}
