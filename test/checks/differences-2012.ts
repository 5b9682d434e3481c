/**
 * Pairs every round of the 2012 corpus. Exactly the rounds below may differ from JaVaFo 1.4's in
 * pairs, colours or board order, and each of them must be legal. docs/pairing-2012.md says why.
 */
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import * as engine from '../../engine/index.ts';

const KNOWN_DIFFERENCES = [
  '2012-clean-46, round 8',
  '2012-club-29, round 8',
  '2012-club-97, round 8',
  '2012-online-65, round 6',
  '2012-online-74, round 6',
  '2012-options-29, round 9',
  '2012-real-4, round 11',
  '2012-real-4, round 13',
  '2012-real-5, round 11',
  '2012-tight-9, round 8',
];

const reference = process.argv[2];
const tool = (name: string) => import(pathToFileURL(resolve(reference, 'tools', name)).href);
const { tournaments, trfBefore } = await tool('cases.mjs');
const { pairTrf } = await tool('engine.mjs');
const { breach } = await tool('legal.mjs');

let rounds = 0;
const different: string[] = [];
const illegal: string[] = [];
for (const tournament of tournaments([resolve(reference, 'corpus/2012')])) {
  for (const [index, expected] of tournament.pairings.entries()) {
    rounds++;
    const round = index + 1;
    const trf = trfBefore(tournament, round);
    const pairs = pairTrf(engine, trf, '2012');
    if (isDeepStrictEqual(pairs, expected)) continue;
    const name = `${tournament.name}, round ${round}`;
    different.push(name);
    const cause = pairs ? breach(trf, round, pairs, tournament) : 'no pairing, though one exists';
    if (cause) illegal.push(`${name}: ${cause}`);
  }
}

console.log(`${rounds - different.length} of ${rounds} rounds agree, ${illegal.length} illegal`);
assert.deepEqual(
  {
    illegal,
    newlyDifferent: different.filter((name) => !KNOWN_DIFFERENCES.includes(name)),
    noLongerDifferent: KNOWN_DIFFERENCES.filter((name) => !different.includes(name)),
  },
  { illegal: [], newlyDifferent: [], noLongerDifferent: [] },
);
