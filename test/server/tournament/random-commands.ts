import fc from 'fast-check';
import { adjustPoints } from '../../../server/tournament/decide/adjustments.ts';
import { amend } from '../../../server/tournament/decide/amendments.ts';
import { cancelBye, requestBye } from '../../../server/tournament/decide/byes.ts';
import * as drafts from '../../../server/tournament/decide/drafts.ts';
import * as entries from '../../../server/tournament/decide/entries.ts';
import { withFormatFitted } from '../../../server/tournament/decide/format.ts';
import { report, withdrawReport } from '../../../server/tournament/decide/reports.ts';
import { correctColours, setResult } from '../../../server/tournament/decide/results.ts';
import { pairRound, takeBack } from '../../../server/tournament/decide/rounds.ts';
import { runSchedule } from '../../../server/tournament/decide/schedule.ts';
import { changeSettings } from '../../../server/tournament/decide/settings.ts';
import * as tournament from '../../../server/tournament/decide/tournament.ts';
import type { Event } from '../../../server/tournament/log/events.ts';
import {
  nextRound,
  openGames,
  participants,
  playersToPair,
  type State,
} from '../../../server/tournament/state.ts';
import { RESULTS, type SettingsChange } from '../../../shared/index.ts';
import { type InMemoryTournament, pairer } from './in-memory.ts';

/** Turns random numbers into a command that suits the tournament as it stands. */
type Command = (
  event: InMemoryTournament,
  picks: number[],
) => (state: State) => Event[] | Promise<Event[]>;

const of = <T>(list: readonly T[], pick: number): T => list[pick % list.length];
const playerIn = ({ snapshot }: InMemoryTournament, pick: number) =>
  of(snapshot.players, pick)?.id ?? 'p0';
/** So few that they clash. */
const fideIdFrom = (pick: number) => of([null, null, '7', '07', '8'], pick);
const next = ({ state }: InMemoryTournament) => nextRound(state);

function boardIn({ snapshot: { rounds } }: InMemoryTournament, a: number, b: number) {
  const round = a % 3 === 0 ? of(rounds, a) : rounds.at(-1);
  return { round: round?.round ?? 1, board: 1, black: 'p0', ...(round && of(round.boards, b)) };
}

function inPairs(players: { id: string }[], pick: number) {
  const ids = players.map(({ id }) => id);
  ids.push(...ids.splice(0, pick % (ids.length || 1)));
  const boards = [];
  while (ids.length > 1) boards.push({ white: ids.pop(), black: ids.pop() });
  return { boards, bye: ids[0] ?? null };
}

const SETTINGS: SettingsChange[] = [
  { rules: '2012' },
  { rules: '2017' },
  { system: 'round-robin' },
  { system: 'dutch' },
  { rounds: 3 },
  { rounds: 8 },
  { acceleration: 'baku' },
  { initialColour: 'black' },
  { separateClubs: true },
  { lateEntryBye: 'half' },
  { withdrawAbsent: false },
  { checkIn: true },
  { checkIn: false },
  { automatic: true },
  { points: { win: 3, draw: 1, loss: 0, pairingBye: 1 } },
  { points: { win: 1, draw: 0.5, loss: 0, pairingBye: 0.5 } },
];

export const COMMANDS: Record<string, Command> = {
  add:
    (_, [a, b]) =>
    (state) =>
      entries.addAtDesk(state, [
        { name: `Late ${a}`, rating: 2780 + (b % 30), birthYear: 1990, fideId: fideIdFrom(b) },
      ]),
  edit: (event, [a, b]) => {
    const player = playerIn(event, a);
    return (state) =>
      entries.editPlayers(state, [
        { id: player, rating: 2780 + (b % 30), club: `C${b % 4}`, fideId: fideIdFrom(b) },
      ]);
  },
  ...byPlayer({
    remove: (state, player) => entries.removePlayers(state, [player]),
    withdraw: entries.withdraw,
  }),
  rejoin: ({ snapshot }, [a]) => {
    const gone = snapshot.players.filter(({ status }) => status !== 'active');
    return (state) => entries.rejoin(state, of(gone, a)?.id ?? 'p1');
  },
  checkIn: (event, [a, b]) => {
    const players = b % 2 ? undefined : [playerIn(event, a)];
    return (state) => entries.checkIn(state, true, players);
  },
  bye: (event, [a, b, c]) => {
    const kind = of(['zero', 'half', 'full'] as const, c);
    const bye = { player: playerIn(event, a), round: next(event) + (b % 2), kind };
    return (state) => requestBye(state, bye, c % 2 === 0);
  },
  correctBye: (event, [a, b, c]) => {
    const { round = 1, byes = [] } = of(event.snapshot.rounds, a) ?? {};
    const player = of(byes, b)?.player ?? playerIn(event, b);
    const kind = of(['zero', 'half', 'full'] as const, c);
    return (state) => requestBye(state, { player, round, kind }, true);
  },
  adjust: (event, [a, b, c]) => {
    const change = { round: b % (next(event) + 1), points: of([-1, -0.25, 0, 0.5], c) };
    return (state) => adjustPoints(state, playerIn(event, a), change);
  },
  cancelBye: (event, [a]) => {
    const { player, round } = of(event.state.requestedByes, a) ?? { player: 'p0', round: 1 };
    return (state) => cancelBye(state, player, round);
  },
  settings:
    (_, [a]) =>
    (state) =>
      changeSettings(state, of(SETTINGS, a)),
  forbid: (event, [a, b]) => {
    const groups = [{ players: [playerIn(event, a), playerIn(event, b)] }];
    return (state) => tournament.setForbidden(state, groups);
  },
  ...byRound({
    pair: (state, round) => pairRound(state, round, pairer),
    draft: (state, round) => drafts.pairDraft(state, round, pairer),
    byHand: (state, round, pick) =>
      drafts.saveDraft(
        state,
        round,
        inPairs(playersToPair(withFormatFitted(state).state), pick),
        pairer,
      ),
    publish: (state, round) => drafts.publishDraft(state, round, 'By agreement.'),
    takeBack: (state, round) => (round > 1 ? takeBack(state, round - 1) : []),
    amend: (state, round, pick) =>
      amend(state, round - 1, { ...inPairs(participants(state), pick), override: 'By agreement.' }),
  }),
  reorder: (event, [a]) => {
    const round = event.snapshot.rounds.at(-1);
    const boards = (round?.boards ?? []).map(({ white, black }) => ({ white, black }));
    boards.push(...boards.splice(0, 1 + (a % 2)));
    const bye = round?.byes.find(({ kind }) => kind === 'pairing')?.player ?? null;
    return (state) => amend(state, round?.round ?? 1, { boards, bye, override: 'By agreement.' });
  },
  result: (event, [a, b, c]) => {
    const board = boardIn(event, a, b);
    return (state) => setResult(state, board, { result: of([null, ...RESULTS], c) });
  },
  complete:
    (_, [a]) =>
    (state) =>
      openGames(state.rounds.at(-1)).flatMap(({ board }) => {
        const result = of(RESULTS.slice(0, 3), a + board * board);
        return setResult(state, { round: state.rounds.length, board }, { result });
      }),
  colours: (event, [a, b]) => {
    const board = boardIn(event, a, b);
    return (state) => correctColours(state, board, board.black);
  },
  report: (event, [a, b]) => {
    const claim = of(['win', 'draw', 'loss', 'no-show', 'dispute'] as const, b);
    const said = { player: playerIn(event, a), round: next(event) - 1, claim };
    return (state) => report(state, said, event.now);
  },
  withdrawReport: (event, [a]) => {
    const authors = Object.values(event.state.inPlay.reports).flatMap((it) => it.authors);
    const own = { player: of(authors, a) ?? 'p1', round: next(event) - 1 };
    return (state) => withdrawReport(state, own, event.now);
  },
  time: (event, [a]) => {
    event.now += 300_000 + a * 100;
    return (state) => runSchedule(state, event.now, pairer);
  },
  finish: () => tournament.finish,
  reopen: () => (state) => (state.ended ? tournament.reopen(state) : []),
};

function byPlayer(decisions: Record<string, (state: State, player: string) => Event[]>) {
  const commands = Object.entries(decisions).map(([name, decide]): [string, Command] => [
    name,
    (event, [pick]) => {
      const player = playerIn(event, pick);
      return (state) => decide(state, player);
    },
  ]);
  return Object.fromEntries(commands);
}

type RoundDecision = (state: State, round: number, pick: number) => Event[] | Promise<Event[]>;

function byRound(decisions: Record<string, RoundDecision>) {
  const commands = Object.entries(decisions).map(([name, decide]): [string, Command] => [
    name,
    (event, [pick]) => {
      const round = next(event);
      return (state) => decide(state, round, pick);
    },
  ]);
  return Object.fromEntries(commands);
}

export interface Step {
  name: string;
  picks: number[];
}

/** Weighted, so that most tournaments get some rounds in. */
const OFTEN =
  'pair publish publish draft complete complete complete result settings reopen time report';

export const steps: fc.Arbitrary<Step[]> = fc.noBias(
  fc.array(
    fc.record({
      name: fc.constantFrom(...Object.keys(COMMANDS), ...OFTEN.split(' ')),
      picks: fc.array(fc.nat(9999), { minLength: 3, maxLength: 3 }),
    }),
    { minLength: 50, maxLength: 70 },
  ),
);
