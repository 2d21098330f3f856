import { escapeHtml } from '../src/core/write/escape-html';

/** A control that reads no markup: an object for each line, then a paragraph for each object. Its work is linear. */
export function compileBareTree(markup: string): string {
  const lines: { line: number; text: string }[] = [];
  for (let start = 0; start < markup.length;) {
    const lineFeed = markup.indexOf('\n', start);
    const end = lineFeed < 0 ? markup.length : lineFeed;
    lines.push({ line: lines.length + 1, text: markup.slice(start, end) });
    start = end + 1;
  }
  let html = '';
  for (const { text } of lines) html += `<p>${escapeHtml(text)}</p>\n`;
  return html;
}
