/** The state keeps games by round. The engine wants them by player. */
import { outcomeFor } from '../../engine/board-result.ts';
import type { Steps } from '../../engine/steps.ts';
import type { ByeKind, Colour, Outcome } from '../../engine/vocabulary.ts';
import type { PlayerId } from './log/values.ts';
import type { Game, State } from './state.ts';

export type Outcomes = (player: PlayerId) => (Outcome | null)[];

interface Line {
  number: number;
  outcomes: (Outcome | null)[];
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

export function* outcomesOf(state: State): Steps<Outcomes> {
  const { players, rounds, settings } = state;
  const lines = new Map<PlayerId, Line>();
  for (const { id, number } of players) lines.set(id, { number, outcomes: [], against: [] });
  const lineOf = (id: PlayerId): Line => lines.get(id) as Line;
  for (const { number: round, games, byes } of rounds) {
    for (const game of games) {
      const [white, black] = [lineOf(game.white), lineOf(game.black)];
      enter(white, round, outcomeIn(game, 'white', black));
      enter(black, round, outcomeIn(game, 'black', white));
    }
    for (const { player, kind } of byes) enter(lineOf(player), round, BYES[kind]);
    yield;
  }
  if (!state.ended) {
    for (const { player, round, kind } of state.requestedByes) {
      const isAhead = round > rounds.length && round <= settings.rounds;
      if (isAhead) enter(lineOf(player), round, BYES[kind]);
    }
    for (const { id } of players.filter(({ status }) => status !== 'active')) {
      for (let round = rounds.length + 1; round <= settings.rounds; round++) {
        enter(lineOf(id), round, BYES.zero);
      }
    }
  }
  return (id) => lineOf(id).outcomes;
}

function enter({ outcomes }: Line, round: number, outcome: Outcome): void {
  while (outcomes.length < round - 1) outcomes.push(null);
  outcomes[round - 1] = outcome;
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
