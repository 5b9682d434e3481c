import type { Validated } from '../../shared/route-types.ts';
import type { Sources } from '../integrations/integration.ts';
import { settleMoves } from '../integrations/lichess/agenda.ts';
import { findGame, type State } from '../tournament/state.ts';
import { type Arrival, keepGames } from './keep.ts';
import { legalLine } from './legal-line.ts';
import { lineOf } from './stages.ts';
import { keptFor, readGames } from './storage.ts';

export type SeenMoves = Validated<'sendMoves'>['body']['games'];

/** Takes the moves that the Lichess bot has seen, of the games whose links still count. */
export async function takeLichessMoves(
  sources: Sources,
  state: State,
  seen: SeenMoves,
): Promise<void> {
  const arrivals: Arrival[] = [];
  for (const round of state.rounds) {
    const current = seen.flatMap((it) => {
      const game = findGame(round, it.game);
      return game?.online?.link?.id === it.link ? { ...it, game } : [];
    });
    if (current.length === 0) continue;
    const ids = current.map(({ game }) => game.id);
    const all = await readGames(sources.store, state.id, round.number, ids);
    for (const { game, link, moves, clocks, ended } of current) {
      const kept = keptFor(all, game);
      const known = lineOf(kept?.stages ?? []);
      // A look at a running game can arrive after its end, and Lichess may have no moves to give.
      const isOutdated = moves.length < known.moves.length && (ended ? !moves[0] : kept?.isStored);
      const line = isOutdated ? known : await legalLine({ moves, clocks }, known);
      arrivals.push({ game: game.id, link, line, hasEnded: ended, kept });
    }
  }
  await keepGames(sources, state.id, arrivals);
  const ended = seen.filter(({ ended }) => ended).map(({ game }) => game);
  await settleMoves(sources.store, state.id, ended);
}
