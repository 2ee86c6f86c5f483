import type { EditorContent } from "../editor/editor.ts";
import type { Problem } from "../editor/highlight.ts";
import type { Entry } from "../sheet/entries.ts";
import type { SheetModel } from "../sheet/model.ts";
import type { Span } from "../wire.ts";
import type { Typing } from "./typing.ts";

/** What the editor shows of a sheet. `linked` is the statement to highlight. */
export function editorContent(model: SheetModel, typing: Typing, linked: Entry | undefined): EditorContent {
  const { source, editable, prelude, entries, settled, tokens } = model;
  const inEditor = ({ from, to }: Span): Span => ({ from: from - prelude.length, to: to - prelude.length });
  const problems = entries.flatMap((entry): Problem[] => {
    const error = entry.cell?.error;
    if (!entry.fresh || !error || error.out_of_time || !typing.tellsError(entry)) return [];
    return [{ ...inEditor(error.span), message: error.message }];
  });
  return {
    source,
    editable,
    firstLine: prelude.split("\n").length,
    tokens,
    problems: settled || problems.length || typing.isCompleting ? problems : undefined,
    linked: linked && inEditor(linked.extent),
  };
}
