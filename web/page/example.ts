import type { Scene } from "../views/pictures/scene.ts";

/** A sheet of the gallery. */
export interface Example {
  title: string;
  /** The chapter of Cox, Little and O’Shea. */
  topic: string;
  /** Its sections of the book, such as "2.3, 2.6". */
  sections?: string;
  source: string;
}

/** A small picture of an example, or else one of its formulas. */
export interface Thumbnail {
  scene?: Scene;
  latex?: string;
}
