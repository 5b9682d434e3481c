import type { Sources } from '../integrations/integration.ts';
import type { GameId } from '../tournament/log/values.ts';
import { locateGame } from '../tournament/state.ts';
import { readDelay, shownUpTo } from './delay.ts';
import { isSameLine, type LegalLine, lineOf, withLine } from './stages.ts';
import { type GameChange, type KeptGame, writeGames } from './storage.ts';

/** A whole game, as a feed or Lichess now has it. */
export interface Arrival {
  readonly game: GameId;
  readonly link: string | null;
  readonly line: LegalLine;
  readonly hasEnded: boolean;
  /** What it replaces. */
  readonly kept: KeptGame | undefined;
}

/** Writes those that are news, and stores those that have ended. */
export async function keepGames(
  { store, findTournament }: Sources,
  tournament: string,
  arrivals: Arrival[],
): Promise<void> {
  // Checking the moves takes a while, in which a board may have had its result.
  const state = await findTournament(tournament);
  if (!state) return;
  const delay = await readDelay(store, state);
  const now = Date.now();
  const changes = arrivals.flatMap(({ game: id, link, line, hasEnded, kept }): GameChange[] => {
    const { round, game } = locateGame(state, id) ?? {};
    if (!round || !game || (!kept && line.moves.length === 0)) return [];
    const isStored = hasEnded || game.result !== null || kept?.isStored === true;
    const earlier = kept?.stages ?? [];
    const isSame = isSameLine(lineOf(earlier), line);
    if (isSame && isStored === kept?.isStored) return [];
    const stages = isSame ? earlier : withLine(earlier, line, now, shownUpTo(delay, game, now));
    return [{ round: round.number, game: id, kept: { link, stages, isStored } }];
  });
  await writeGames(store, tournament, changes);
}
