// Imports that the bundler answers; see web/build/plugins.ts.

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "built:wasm" {
  /** Relative to the importing bundle, or a data URL. */
  const address: string;
  export default address;
}

declare module "built:worker" {
  const script: string;
  export default script;
}

declare module "built:katex-styles" {
  export const rules: string;
  export const fonts: { family: string; weight: string; style: string; address: string }[];
}

declare module "built:examples" {
  const examples: { title: string; topic: string; source: string }[];
  export default examples;
}
