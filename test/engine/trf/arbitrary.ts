/** Any tournament that a file can hold, however it was paired. */
import fc from 'fast-check';
import { pointSystem, RULES, TITLES, type Tournament } from '../../../engine/index.ts';

const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 3 });
const letters = fc.constantFrom(...'ab, Zé王ñЖ😀=1');
const name = fc
  .array(letters, { minLength: 1, maxLength: 32 })
  .map((it) => `N${it.join('')}`.trim());

const details = fc.record({
  name,
  rating: maybe(fc.integer({ min: 1, max: 3000 })),
  title: maybe(fc.constantFrom(...TITLES)),
  sex: maybe(fc.constantFrom('m', 'w')),
  federation: maybe(fc.constant('NOR')),
  fideId: maybe(fc.constantFrom('1503014', '12345678901')),
  birthDate: maybe(fc.constantFrom('1990', '2011/12/03')),
});

const game = (own: string, theirs: string, rated = true) =>
  [own, theirs].map((result) => ({ kind: 'game', result, rated }));
const forfeit = (...sides: boolean[]) => sides.map((won) => ({ kind: 'forfeit', won }));
const meeting = fc.constantFrom(
  game('win', 'loss'),
  game('draw', 'draw'),
  game('loss', 'win', false),
  game('draw', 'loss'),
  forfeit(true, false),
  forfeit(false, false),
  [{ kind: 'pending' }, { kind: 'pending' }],
);
const requestedBye = fc.constantFrom('full', 'half', 'zero').map((bye) => ({ kind: 'bye', bye }));

const points = fc.constantFrom(
  pointSystem({ win: 1, draw: 0.5, loss: 0 }),
  pointSystem({ win: 3, draw: 1, loss: 0, pairingBye: 1.5 }),
  { ...pointSystem({ win: 3, draw: 2, loss: 1 }), forfeitLoss: 0.5, pending: 0 },
  { ...pointSystem({ win: 1, draw: 0.4, loss: 0 }), black: { win: 1.1, draw: 0.6, loss: 0 } },
);

export const anyTournament: fc.Arbitrary<Tournament> = fc.gen().map((draw) => {
  const players = draw(fc.array, details, { minLength: 2, maxLength: 9 }).map((it, at) => ({
    ...it,
    number: 3 * at + 1,
    outcomes: [] as unknown[],
  }));
  const played = draw(fc.nat, 4);
  for (let round = 0; round < played; round++) {
    const waiting = [...draw(fc.shuffledSubarray, players, { minLength: 2 })];
    for (; waiting.length > 1; waiting.splice(0, 2)) {
      const [white, black] = waiting;
      const [own, theirs] = draw(() => meeting);
      white.outcomes.push({ ...own, opponent: black.number, colour: 'white' });
      black.outcomes.push({ ...theirs, opponent: white.number, colour: 'black' });
    }
    waiting[0]?.outcomes.push({ kind: 'bye', bye: 'pairing' });
    for (const { outcomes } of players) outcomes[round] ??= draw(() => requestedBye);
  }
  for (const { outcomes } of players) {
    outcomes.push(...draw(fc.array, maybe(requestedBye), { maxLength: 3 }));
    while (outcomes.at(-1) === null) outcomes.pop();
  }
  const adjustments = draw(fc.subarray, [
    { round: 0, points: 0.5 },
    { round: 1, points: -1 },
    { round: 3, points: -10.25 },
  ]);
  if (adjustments.length > 0) Object.assign(players[1], { adjustments });
  return {
    name: draw(() => name),
    details: draw(fc.constantFrom, {}, { city: 'Tromsø', roundDates: [null, '26/03/01'] }),
    rounds: played + 3,
    rules: draw(fc.constantFrom, null, ...RULES),
    initialColour: draw(fc.constantFrom, played ? null : 'white', 'black'),
    points: draw(() => points),
    acceleration: draw(
      fc.constantFrom,
      null,
      { method: 'baku', lastInGroupA: 1 },
      { method: 'table', points: { 4: [0, 0.5] } },
    ),
    forbidden: draw(fc.subarray, [
      { players: [1, 4], firstRound: 2, lastRound: 3 },
      { players: [4, 1], firstRound: 1, lastRound: 99 },
    ]),
    tiebreaks: draw(fc.subarray, ['DE', 'BH/C1', 'TPR']).flatMap((code) =>
      code === 'TPR' ? [code, 'PTS'] : code,
    ),
    players: draw(fc.boolean) ? players : players.toReversed(),
  } as Tournament;
});
