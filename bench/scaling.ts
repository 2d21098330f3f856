import { execFileSync } from 'node:child_process';
import { compileBareTree } from './bare-tree';
import { collectGarbage, compile, library, LIBRARY_PATH, median, timeInTurns } from './measure';
import { generateNotes } from './notes';
import { daysAgo, TODAY } from './random';
import { printHead, printRow, ratio } from './report';

function linesOf(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => line(index)).join('\n');
}

function runOf(piece: string): (length: number) => string {
  return (length) => `! a ^example.com/${piece.repeat(length / piece.length)}b`;
}

/** Each with the size of the larger input. */
const INPUTS: [string, number, (size: number) => string][] = [
  ['Notes, 20,000 lines', 20000, (lines) => generateNotes(lines, true)],
  ['Notes, 200,000 lines', 200000, (lines) => generateNotes(lines, true)],
  ['One task of a million characters', 1e6, (length) => `! ${'ask @mira by then '.repeat(length / 18)}`],
  ['A million `(`', 1e6, runOf('(')],
  ['A million `^`', 1e6, runOf('^')],
  ['A million `@`', 1e6, (length) => `! ${'@'.repeat(length)}`],
  ['A million `[`', 1e6, (length) => `! ${'['.repeat(length)}`],
  ['A million spaces', 1e6, (length) => `! due${' '.repeat(length)}b`],
  ['50,000 footnotes', 50000, (count) => linesOf(count, (index) => `@ Source ${index}`)],
  ['10,000 owners', 10000, (count) => linesOf(count, (index) => `! @owner${index} to sign`)],
  ['10,000 meetings', 10000, (count) => linesOf(count, (index) => `= ${daysAgo(index)}\n! Sign by Friday`)],
  ['10,000 twin tasks', 10000, (count) => linesOf(count, () => '! @mira sign the contract')],
];

function heapBytes(): number {
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** What the input, the tree and the HTML hold on to. Several copies lift a small figure above the noise. */
function bytesKept(markup: string): number {
  const copies = Math.ceil(2e6 / markup.length);
  const measureOnce = (): number => {
    const before = heapBytes();
    const kept = Array.from({ length: copies }, () => {
      const source = structuredClone(markup);
      const notes = library.parse(source, { today: TODAY });
      return [source, notes, structuredClone(library.toHtml(notes))];
    });
    return (heapBytes() - before) / kept.length;
  };
  return median([measureOnce(), measureOnce(), measureOnce()]);
}

const FIRST_RUN = `
  const { parse, toHtml } = require(process.argv[1]);
  const source = require('node:fs').readFileSync(0, 'utf8');
  const start = performance.now();
  toHtml(parse(source, { today: '${TODAY}' }));
  console.log(performance.now() - start);`;

/** As `tdx` runs: once, in a new process. Node's own start is not counted. */
function timeFirstRun(input: string): number {
  const run = (): number => Number(execFileSync(process.execPath, ['-e', FIRST_RUN, LIBRARY_PATH], { input }));
  return median([run(), run(), run(), run(), run()]);
}

function growth([small, large]: number[]): [number, string] {
  return [large, ratio(large / small)];
}

function timeWarm(inputs: string[], job: (markup: string) => string): number[] {
  return timeInTurns(inputs.map((markup) => () => job(markup)));
}

/** Ten small inputs that are all kept give the collector as much to move as the large one. */
function growthAtEqualLoad([small, large]: string[]): string {
  const compileTogether = (sources: string[]) => (): string[] =>
    sources.map((source) => library.parse(source, { today: TODAY })).map((notes) => library.toHtml(notes));
  const copies = Array.from({ length: 10 }, () => structuredClone(small));
  const [ten, one] = timeInTurns([copies, [structuredClone(large)]].map(compileTogether), 11);
  return ratio(one / (ten / 10));
}

export function measureScaling(): void {
  const cases = INPUTS.map(([name, size, generate]) => ({ name, pair: () => [generate(size / 10), generate(size)] }));
  printHead('Against a tenth of the same input', 'Input', 'First run, ms', 'Growth', 'MB', 'Growth');
  for (const { name, pair } of cases) {
    const inputs = pair();
    printRow(name, ...growth(inputs.map(timeFirstRun)), ...growth(inputs.map((markup) => bytesKept(markup) / 1e6)));
  }
  printHead('The same, warm', 'Input', 'Warm, ms', 'Growth', 'At equal load', 'Bare tree');
  for (const { name, pair } of cases) {
    const inputs = pair();
    const bare = inputs[0].includes('\n') ? growth(timeWarm(inputs, compileBareTree))[1] : '';
    printRow(name, ...growth(timeWarm(inputs, compile)), growthAtEqualLoad(inputs), bare);
  }
}
