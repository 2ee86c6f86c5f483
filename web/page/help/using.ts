import type { Concept } from "./concept.ts";

/** How to work the page. docs/guide.md says more. */
export const USING: Concept[] = [
  {
    term: "Keyboard",
    synonyms: ["keys", "shortcuts", "hotkeys", "tab", "arrows"],
    definition:
      "Tab goes from the editor to the cards. In a stepper, ← and → take a step, and Home and End go to the ends. Ctrl-Space lists the operations.",
    operations: [],
  },
  {
    term: "Undo",
    synonyms: ["redo", "Ctrl-Z"],
    definition: "Ctrl-Z undoes typing, and also what a button or a slider did to the sheet. Ctrl-Shift-Z redoes it.",
    operations: [],
  },
  {
    term: "Typing mathematics",
    synonyms: ["syntax", "power", "exponent", "multiply", "fraction", "brackets"],
    definition:
      "Write x^2 for $x^2$, 2xy for a product, <f, g> for an ideal and [f, g] for a list. Put one statement on each line.",
    operations: [],
  },
  {
    term: "Present",
    synonyms: ["presenting", "presentation", "slides", "projector", "lecture", "full screen", "clicker"],
    definition:
      "Present shows one card at a time. PageDown, → and the space bar go on; PageUp and ← go back; Escape leaves.",
    operations: [],
  },
  {
    term: "Pictures",
    synonyms: ["zoom", "enlarge", "pan", "rotate", "window", "SVG", "PNG", "TikZ"],
    definition: "Drag a picture to move it, and pinch or press + and − to zoom. Enlarge gives it the whole window.",
    operations: ["plot"],
  },
  {
    term: "Your turn",
    synonyms: ["practice", "hint"],
    definition:
      "Press Your turn on a division or on Buchberger’s algorithm to take the steps yourself. Each answer is checked.",
    operations: ["divide", "buchberger"],
  },
  {
    term: "Exercises",
    synonyms: ["homework", "quiz", "check my answer", "random problem", "score"],
    definition:
      "check tests your answer without showing the right one. exercise asks a question and judges what you type.",
    operations: ["check", "exercise", "random"],
  },
  {
    term: "Share",
    synonyms: ["link", "QR code", "send"],
    definition: "Share copies a link that holds the whole sheet. Nothing is sent to a server.",
    operations: [],
  },
  {
    term: "Saving",
    synonyms: ["save", "my sheets", "download", "open a file", "offline"],
    definition: "A sheet is saved in this browser as soon as you edit it. My sheets lists, renames and downloads them.",
    operations: [],
  },
  {
    term: "Copying a result",
    synonyms: ["copy", "LaTeX", "worked solution", "print"],
    definition: "Point at a card, or tap it, to see its buttons. They copy the result as text or as LaTeX.",
    operations: [],
  },
  {
    term: "Export",
    synonyms: ["Singular script", "Macaulay2", "Sage", "Maple", "Mathematica", "CoCoA"],
    definition: "Export writes the sheet as a script for another system. You can also paste text from those systems.",
    operations: [],
  },
  {
    term: "Embed",
    synonyms: ["widget", "iframe", "course notes", "Moodle", "Canvas"],
    definition: "Embed gives the code that puts a live copy of the sheet in your own page.",
    operations: [],
  },
  {
    term: "Theme and layout",
    synonyms: ["dark mode", "light mode", "splitter", "resize"],
    definition: "The half-dark disc switches between light and dark. Drag the line between the panes to resize them.",
    operations: [],
  },
  {
    term: "Long computations",
    synonyms: ["stop", "slow", "paused", "time limit", "go on"],
    definition: "Stop ends a computation. After 10 seconds it pauses, and Go on runs it with no limit.",
    operations: [],
  },
];
