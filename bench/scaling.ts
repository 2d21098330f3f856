import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { INPUTS } from './growing-inputs';
import { collectGarbage, library, LIBRARY_PATH, median } from './measure';
import { TODAY } from './random';
import { printHead, printRow, ratio } from './report';
import type { Method } from './warm';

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

/** Each in a process of its own, because V8 allocates by what it has seen before. The middle growth of three counts. */
function timeWarm(name: string, method: Method): number[] {
  const command = [...process.execArgv, join(__dirname, 'warm.ts'), name, method];
  const run = (): number[] => JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
  return [run(), run(), run()].sort((a, b) => a[1] / a[0] - b[1] / b[0])[1];
}

export function measureScaling(): void {
  printHead('Against a tenth of the same input', 'Input', 'First run, ms', 'Growth', 'MB', 'Growth');
  for (const [name, size, generate] of INPUTS) {
    const inputs = [generate(size / 10), generate(size)];
    printRow(name, ...growth(inputs.map(timeFirstRun)), ...growth(inputs.map((markup) => bytesKept(markup) / 1e6)));
  }
  printHead('The same, warm', 'Input', 'Warm, ms', 'Growth', 'At equal load', 'Bare tree');
  for (const [name, size, generate] of INPUTS) {
    // One line makes no tree to speak of, so the controls would say nothing.
    const hasLines = generate(size / 10).includes('\n');
    const control = (method: Method): string => (hasLines ? growth(timeWarm(name, method))[1] : '');
    printRow(name, ...growth(timeWarm(name, 'plain')), control('equalLoad'), control('bareTree'));
  }
}
