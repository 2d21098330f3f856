import type { SourceText } from './source-text';

/** Control characters, a stray byte-order mark and an unreadable chip, for a pattern's character class. */
export const JUNK = '\\0-\\x08\\x0c\\x0e-\\x1f\\x7f-\\x9f\\ufeff\\ue907';

/** Bits for the characters without which a line cannot hold a certain thing. */
export const SIGN = { junk: 1, link: 2, mention: 4, marker: 8, fence: 16, percent: 32 } as const;

/** An action marker in the middle of a line is `AI`, `Action`, `ACTION` or `TODO`; one after a name has a colon. */
const BITS: ReadonlyMap<string, number> = new Map([
  ['^', SIGN.link],
  ['ˆ', SIGN.link],
  [':', SIGN.marker],
  ['A', SIGN.marker],
  ['O', SIGN.marker],
  ['@', SIGN.mention],
  ['`', SIGN.fence],
  ['%', SIGN.percent],
  ['％', SIGN.percent],
]);
const BITS_BY_CODE = new Map([...BITS].map(([sign, bits]) => [sign.charCodeAt(0), bits]));
const ANY_SIGN = new RegExp(`[${JUNK}${[...BITS.keys()].join('')}]`, 'g');

/** The signs on each line. One search of the whole text takes the place of eight on every line. */
export function findSigns({ whole, starts, lineCount }: SourceText): Uint8Array {
  const signs = new Uint8Array(lineCount);
  let index = 0;
  for (ANY_SIGN.lastIndex = 0; ANY_SIGN.test(whole);) {
    const at = ANY_SIGN.lastIndex - 1;
    while (starts[index + 1] <= at) index++;
    signs[index] |= whole.startsWith('://', at) ? SIGN.link : (BITS_BY_CODE.get(whole.charCodeAt(at)) ?? SIGN.junk);
  }
  return signs;
}
