// Run by scaling.ts with an input's name and a method. Prints the milliseconds for a tenth of the input, and for all.
import { compileBareTree } from './bare-tree';
import { INPUTS } from './growing-inputs';
import { compile, library, timeInTurns } from './measure';
import { TODAY } from './random';

function compileTogether(sources: readonly string[]): string[] {
  return sources.map((source) => library.parse(source, { today: TODAY })).map((notes) => library.toHtml(notes));
}

const METHODS = {
  plain: (small: string, large: string): number[] => timeInTurns([() => compile(small), () => compile(large)]),
  bareTree: (small: string, large: string): number[] =>
    timeInTurns([() => compileBareTree(small), () => compileBareTree(large)]),
  /** Ten small inputs that are all kept give the collector as much to move as the large one. */
  equalLoad: (small: string, large: string): number[] => {
    const copies = Array.from({ length: 10 }, () => structuredClone(small));
    const [ten, one] = timeInTurns([() => compileTogether(copies), () => compileTogether([large])]);
    return [ten / 10, one];
  },
};

export type Method = keyof typeof METHODS;

const [wanted, method] = process.argv.slice(2) as [string, Method];
for (const [name, size, generate] of INPUTS) {
  if (name === wanted) console.log(JSON.stringify(METHODS[method](generate(size / 10), generate(size))));
}
