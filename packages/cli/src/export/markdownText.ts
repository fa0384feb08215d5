/** Any text as Markdown that shows just that text, on one line, in a paragraph, a heading or a table's cell. */
export function escapeMarkdown(text: string): string {
  return (
    text
      .replace(/\s+/g, ' ')
      .trim()
      // A colon, a dot or an at sign could start a link where addresses are linked unasked.
      .replace(/[\\`*_[\]<>|~&#$@]|:(?=\/\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi, '\\$&')
  );
}

/** A name as code, unless it has characters that no code span can hold safely in a table. */
export function code(name: string): string {
  return /^[^\s`|\\]+$/.test(name) ? `\`${name}\`` : escapeMarkdown(name);
}

/** A link to a path of the site, and never to another host. */
export function link(text: string, path: string): string {
  const target = path
    .replace(/^\/+/, '/')
    .replace(/[\s()<>\\"'`&]/g, (mark) =>
      mark < '\x7f' ? `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}` : encodeURI(mark),
    );
  return `[${escapeMarkdown(text)}](${target})`;
}

/** Blocks with a blank line between them. Those that are empty are left out. */
export function blocks(...parts: (string | string[] | undefined | false)[]): string {
  return parts
    .map((part) => (Array.isArray(part) ? part.join('\n') : part))
    .filter(Boolean)
    .join('\n\n');
}
