import { splitLines, withLineFeeds, type Source, type SourceLine } from '../source';

/** What a line says besides its text. */
export type Style = Omit<SourceLine, 'text'>;

const PLAIN: Style = {};

/** A string or an array of lines in one form: a text, where each line starts in it, and each line's style. */
export class SourceText {
  readonly whole: string;
  /** One more than there are lines, as if a line feed ended the last. */
  readonly starts: number[] = [0];
  readonly lineCount: number;
  private readonly styles: readonly Style[] = [];

  constructor(source: Source) {
    if (typeof source === 'string') this.whole = withLineFeeds(source);
    else {
      const lines = splitLines(source);
      this.whole = lines.map(({ text }) => `${text}\n`).join('');
      this.styles = lines;
    }
    for (let at = 0; at < this.whole.length; this.starts.push(at)) {
      const end = this.whole.indexOf('\n', at);
      at = (end < 0 ? this.whole.length : end) + 1;
    }
    this.lineCount = this.starts.length - 1;
  }

  textAt(index: number): string {
    return this.whole.slice(this.starts[index], this.starts[index + 1] - 1);
  }

  styleAt(index: number): Style {
    return index < this.styles.length ? this.styles[index] : PLAIN;
  }
}
