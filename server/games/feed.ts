/** An arbiter's feed: the games of a round, as electronic boards write them. */
import { setImmediate } from 'node:timers/promises';
import type { Feed } from '../../shared/types.ts';
import { type Match, matchGame } from '../files/pgn/match.ts';
import { type FeedGame, readFeed } from '../files/pgn/read.ts';
import type { Sources } from '../integrations/integration.ts';
import type { Game, Round, State } from '../tournament/state.ts';
import { FLAWS, fedMoves } from './fed-moves.ts';
import { FeedReport, namesOf } from './feed-report.ts';
import { type Arrival, keepGames } from './keep.ts';
import { lineOf, sharedPlies } from './stages.ts';
import { keptFor, readGames } from './storage.ts';

type Placed = Match & { readonly fed: FeedGame };

const GAMES_PER_TURN = 20;

/** It replaces the games that it holds, and leaves the round's others as they are. */
export async function takeFeed(
  sources: Sources,
  state: State,
  round: Round,
  bytes: Uint8Array,
): Promise<Feed> {
  const { store } = sources;
  const games = await readFeed(bytes);
  const report = await FeedReport.read(store, state.id, round.number);
  const placed = await place(state, round, games, report);
  const ids = placed.map(({ game }) => game.id);
  const all = await readGames(store, state.id, round.number, ids);
  const arrivals: Arrival[] = [];
  for (const { game, fed, strength, doubt } of placed) {
    const kept = keptFor(all, game);
    const known = lineOf(kept?.stages ?? []);
    const { line: read, problem } = await fedMoves(fed, known);
    const result = fed.movetext?.result ?? null;
    // A finished game loses no moves to a copy of itself that is cut off.
    const isCutCopy =
      kept?.isStored && fed.movetext?.isCutOff && sharedPlies(read, known) >= read.moves.length - 1;
    const line = isCutCopy && read.moves.length <= known.moves.length ? known : read;
    arrivals.push({ game: game.id, link: null, line, hasEnded: result !== null, kept });
    report.addMatched(game.id, fed, strength, {
      plies: line.moves.length,
      result,
      problem: [doubt, problem].filter(Boolean).join(' ') || null,
    });
  }
  await keepGames(sources, state.id, arrivals);
  await report.save(store);
  return report.view(round);
}

/** At most one game for each board. The others go in the report. */
async function place(
  state: State,
  round: Round,
  games: FeedGame[],
  report: FeedReport,
): Promise<Placed[]> {
  const matches: Placed[] = [];
  for (const [index, fed] of games.entries()) {
    if ((index + 1) % GAMES_PER_TURN === 0) await setImmediate();
    const match = matchGame(state, round, fed);
    const isCutOff = fed.flaw === 'cut-off';
    if ('reason' in match) report.addUnmatched(fed, isCutOff ? FLAWS['cut-off'] : match.reason);
    else if (isCutOff && match.doubt) report.addUnmatched(fed, FLAWS['cut-off']);
    else if (match.game.online?.link) {
      const cause = `Board ${match.game.board} is played on Lichess`;
      report.addUnmatched(fed, `${cause}, and its moves come from there.`);
    } else matches.push({ ...match, fed });
  }
  const placed = new Map<Game, Placed>();
  const plies = ({ fed }: Placed): number => fed.movetext?.moves.length ?? -1;
  for (const match of matches.sort((a, b) => b.strength - a.strength || plies(b) - plies(a))) {
    const { game, fed, strength, doubt } = match;
    const rival = placed.get(game)?.fed;
    // A relay sends only what has changed, so the better game may have come earlier.
    const isTaken = rival || (doubt && report.hasStronger(game.id, fed, strength));
    if (!isTaken) placed.set(game, match);
    else if (!rival || namesOf(rival) !== namesOf(fed)) {
      const cause = `Another game of the feed fits board ${game.board} better`;
      report.addUnmatched(fed, `${cause}. Correct the names in the feed.`);
    }
  }
  return [...placed.values()];
}
