/** The state keeps games by round. The engine wants them by player. */
import { outcomeFor } from '../../engine/board-result.ts';
import type { Steps } from '../../engine/steps.ts';
import type { ByeKind, Colour, Outcome } from '../../engine/vocabulary.ts';
import type { PlayerId } from './log/values.ts';
import type { Game, Player, Round, State } from './state.ts';
import { memoised } from './views/memoised.ts';

/** One round's outcomes, in the order of the players. */
type Column = (Outcome | null)[];
export type Outcomes = (player: PlayerId) => (Outcome | null)[];

interface Line {
  number: number;
  /** The player's place in a column. */
  at: number;
  /** The rated games that others have played against this player, by colour and result. */
  against: Outcome[];
}

const BYES: Record<ByeKind, Outcome> = {
  pairing: { kind: 'bye', bye: 'pairing' },
  full: { kind: 'bye', bye: 'full' },
  half: { kind: 'bye', bye: 'half' },
  zero: { kind: 'bye', bye: 'zero' },
};
const RESULTS = ['win', 'draw', 'loss'];

const linesOf = memoised(
  (players: Player[]) =>
    new Map<PlayerId, Line>(players.map(({ id, number }, at) => [id, { number, at, against: [] }])),
);

/** By a round's games, so that a result converts only its own round again. */
const columns = new WeakMap<Game[], { players: Player[]; byes: Round['byes']; column: Column }>();

export function* outcomesOf(state: State): Steps<Outcomes> {
  const { players, rounds } = state;
  const played: Column[] = [];
  for (const round of rounds) played.push(yield* columnOf(players, round));
  const lines = linesOf(players);
  const ahead = byesAhead(state);
  return (id) => {
    const { at } = lines.get(id) as Line;
    const outcomes = played.map((column) => column[at]);
    for (const [round, kind] of ahead.get(id) ?? []) {
      while (outcomes.length < round - 1) outcomes.push(null);
      outcomes[round - 1] = BYES[kind];
    }
    while (outcomes.at(-1) === null) outcomes.pop();
    return outcomes;
  };
}

function* columnOf(players: Player[], { games, byes }: Round): Steps<Column> {
  const known = columns.get(games);
  if (known?.players === players && known.byes === byes) return known.column;
  const lines = linesOf(players);
  const column: Column = players.map(() => null);
  for (const game of games) {
    const white = lines.get(game.white) as Line;
    const black = lines.get(game.black) as Line;
    column[white.at] = outcomeIn(game, 'white', black);
    column[black.at] = outcomeIn(game, 'black', white);
  }
  for (const { player, kind } of byes) column[(lines.get(player) as Line).at] = BYES[kind];
  columns.set(games, { players, byes, column });
  yield;
  return column;
}

/** The byes asked for in the coming rounds. A player who is not active misses them all. */
function byesAhead(state: State): Map<PlayerId, [round: number, kind: ByeKind][]> {
  const { players, rounds, settings, requestedByes } = state;
  const ahead = new Map<PlayerId, [number, ByeKind][]>();
  if (state.ended) return ahead;
  for (const { player, round, kind } of requestedByes) {
    if (round <= rounds.length || round > settings.rounds) continue;
    ahead.set(player, [...(ahead.get(player) ?? []), [round, kind]]);
  }
  const missed: [number, ByeKind][] = [];
  for (let round = rounds.length + 1; round <= settings.rounds; round++)
    missed.push([round, 'zero']);
  for (const { id, status } of players) if (status !== 'active') ahead.set(id, missed);
  return ahead;
}

/** The engine changes no outcome, so the usual ones are shared, which saves most of the memory. */
function outcomeIn({ result, colourless }: Game, colour: Colour, opponent: Line): Outcome {
  if (result?.kind === 'played' && result.rated) {
    const at = 2 * RESULTS.indexOf(result[colour]) + Number(colour === 'black');
    opponent.against[at] ??= outcomeFor(result, colour, opponent.number);
    return opponent.against[at];
  }
  const outcome = outcomeFor(result, colour, opponent.number);
  return outcome.kind === 'forfeit' && colourless ? { ...outcome, colour: null } : outcome;
}
