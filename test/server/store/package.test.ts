import { describe, expect, it } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import lock from '../../../package-lock.json' with { type: 'json' };

const dependencies = Object.entries<any>(lock.packages).filter(([path]) => path !== '');

/** A version as one number that sorts as versions do. */
const numberOf = ([major, minor = 0, patch = 0]: number[]) => major * 1e6 + minor * 1e3 + patch;

/** A range of `engines` as intervals. It throws at a form that it does not know. */
function intervalsOf(range: string): [from: number, below: number][] {
  return range.split('||').map((part) => {
    const [, sign, digits] = /^(>=|\^|(?=\d+$)) ?v?(\d+(?:\.\d+)*)(?:\.x)?$/.exec(part.trim());
    const version = digits.split('.').map(Number);
    return [numberOf(version), sign === '>=' ? Infinity : numberOf([version[0] + 1])];
  });
}

const accepts = (range: string, version: number) =>
  intervalsOf(range).some(([from, below]) => from <= version && version < below);

describe('the package', () => {
  it('asks for exactly the releases of Node that all its dependencies and tools accept', () => {
    const ranges: string[] = dependencies.flatMap(([, { engines }]) => engines?.node ?? []);
    const edges = new Set([manifest.engines.node, ...ranges].flatMap(intervalsOf).flat());
    edges.delete(Infinity);
    const accepted = (all: string[]) =>
      [...edges].filter((version) => all.every((range) => accepts(range, version)));
    expect(accepted([manifest.engines.node])).toEqual(accepted(ranges));
  });

  it('needs nothing that npm refuses to install on some system or processor', () => {
    const needed = dependencies.filter(([, { os, cpu, optional }]) => (os || cpu) && !optional);
    expect(needed.map(([path]) => path)).toEqual([]);
  });
});
