/** Widget attributes, which are also the options of a link; an empty value stands for a bare name. */
export type Options = [name: string, value: string][];

/** HTML that shows a sheet through the widget. */
export function widgetSnippet(script: string, source: string, options: Options): string {
  const attributes = options.map(([name, value]) => ` ${name}${value && `="${escaped(value)}"`}`).join("");
  const text = source.replace(/^\n+|\s+$/g, "");
  // Nothing can be escaped inside a script, so text that would end one goes in an attribute.
  const sheet = /<\/?script|<!--/i.test(text)
    ? `<staircase-sheet${attributes} source="${escaped(text)}"></staircase-sheet>`
    : `<script type="text/staircase"${attributes}>\n${text}\n</script>`;
  return `<script src="${escaped(script)}" defer></script>\n${sheet}`;
}

export function frameAddress(page: string, fragment: string, options: Options): string {
  return `${page}#${fragment}${options.map(([name, value]) => `&${name}${value && `=${value}`}`).join("")}`;
}

/** HTML that shows a sheet in a frame. */
export function frameSnippet(address: string, title: string, height: number): string {
  return `<iframe src="${escaped(address)}" title="${escaped(title)}" width="100%" height="${height}" style="border: 0" allow="clipboard-write; fullscreen" loading="lazy"></iframe>`;
}

/** Text as it is written in HTML, between tags or in an attribute. */
export function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replace(/[<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}
