/** F.6 and C.04.2, 4.4: a published round stays as it is, unless it is illegal. */
import { isRoundRobin } from '../../../engine/vocabulary.ts';
import type { Amendment } from '../../../shared/types.ts';
import type { Event } from '../log/events.ts';
import type { PairedGame, Pairs, PlayerId } from '../log/values.ts';
import { Refusal } from '../refusal.ts';
import { gameId, participants, type Round, refuseIfOver, roundOf, type State } from '../state.ts';
import { breachesOf, refuseBreaches, refuseMalformed } from './findings.ts';
import { byesFor } from './rounds.ts';

export function amend(state: State, number: number, { override, ...pairs }: Amendment): Event[] {
  const round = roundOf(state, number);
  const published = pairsOf(round);
  refuseMalformed(state, pairs, participants(state));
  // In a round robin, all who have no board are alike.
  const placed = (it: Pairs): Pairs => (isRoundRobin(state.settings) ? { ...it, bye: null } : it);
  const concerns = playersMoved(placed(published), placed(pairs));
  if (concerns.length === 0) return [];
  refuseIfOver(state);
  if (number < state.rounds.length || pairs.boards.length === 0) {
    throw new Refusal('conflict', 'Only the last round can be changed, and it must keep a board.');
  }
  const games = amendedGames(state, round, pairs);
  const findings = breachesOf(state, pairs, number);
  if (!override) {
    refuseBreaches(state, findings);
    if (breachesOf(state, published, number).length === 0) {
      const rule = 'A published round stays as it is unless it is illegal, and this one is legal';
      throw new Refusal('needs-override', `${rule}. Give a reason to change it all the same.`);
    }
  }
  const agreed = round.byes.filter(({ player }) => player !== published.bye);
  const byes = byesFor(state, pairs, agreed);
  const departures = { findings, override: override ?? null };
  return [{ type: 'round-amended', round: number, games, byes, concerns, ...departures }];
}

function pairsOf({ games, byes }: Round): Pairs {
  return { boards: games, bye: byes.find(({ kind }) => kind === 'pairing')?.player ?? null };
}

/** Those whose board, colour or opponent is not what it was. */
function playersMoved(before: Pairs, after: Pairs): PlayerId[] {
  const [earlier, later] = [before, after].map(placesIn);
  const everyone = new Set([...earlier.keys(), ...later.keys()]);
  return [...everyone].filter((id) => earlier.get(id) !== later.get(id));
}

function placesIn({ boards, bye }: Pairs): Map<PlayerId, string> {
  const places = new Map<PlayerId, string>(bye === null ? [] : [[bye, 'bye']]);
  boards.forEach(({ white, black }, index) => {
    const place = `${index} ${white} ${black}`;
    places.set(white, place).set(black, place);
  });
  return places;
}

/** The same two players with the same colours are the same game, on whichever board. */
function amendedGames(state: State, round: Round, pairs: Pairs): PairedGame[] {
  const dropped = new Map(round.games.map((game) => [`${game.white} ${game.black}`, game]));
  let count = state.gameIdsGiven;
  const games = pairs.boards.map(({ white, black }) => {
    const id = dropped.get(`${white} ${black}`)?.id ?? gameId(++count);
    dropped.delete(`${white} ${black}`);
    return { id, white, black };
  });
  const decided = [...dropped.values()].find(({ result }) => result);
  if (!decided) return games;
  const detail = `Board ${decided.board} has a result. Clear it before you change who plays there.`;
  throw new Refusal('conflict', detail, { boards: [decided.board] });
}
