/** F.6 and C.04.2, 4.4: a published round stays as it is, unless it is illegal. */
import type { Amendment, Board, Pairs, PlayerId, Round } from '../../../shared/types.ts';
import type { Event } from '../events.ts';
import { Refusal } from '../refusal.ts';
import { admitted, refuseIfOver, roundOf, type State } from '../state.ts';
import { breachesOf, refuseBreaches, refuseMalformed } from './grading.ts';
import { byesBeside } from './rounds.ts';

export function amend(state: State, number: number, { override, ...pairs }: Amendment): Event[] {
  const round = roundOf(state, number);
  const published = pairsOf(round);
  refuseMalformed(state, pairs, admitted(state));
  const concerns = playersMoved(published, pairs);
  if (concerns.length === 0) return [];
  refuseIfOver(state);
  if (number < state.snapshot.rounds.length || pairs.boards.length === 0) {
    throw new Refusal('conflict', 'Only the last round can be changed, and it must keep a board.');
  }
  const boards = keepingResults(round, pairs);
  const findings = breachesOf(state, pairs, number);
  if (!override) {
    refuseBreaches(findings);
    if (breachesOf(state, published, number).length === 0) {
      const rule = 'A published round stays as it is unless it is illegal, and this one is legal';
      throw new Refusal('needs-override', `${rule}. Give a reason to change it all the same.`);
    }
  }
  const agreed = round.byes.filter(({ player }) => player !== published.bye);
  const byes = byesBeside(state, pairs, agreed);
  const departures = { findings, override: override ?? null };
  return [{ type: 'round-amended', round: number, boards, byes, concerns, ...departures }];
}

function pairsOf({ boards, byes }: Round): Pairs {
  return { boards, bye: byes.find(({ kind }) => kind === 'pairing')?.player ?? null };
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

function keepingResults(round: Round, pairs: Pairs): Board[] {
  const decided = new Map(
    round.boards.filter(({ result }) => result).map((it) => [`${it.white} ${it.black}`, it]),
  );
  const boards = pairs.boards.map(({ white, black }, index) => {
    const result = decided.get(`${white} ${black}`)?.result ?? null;
    decided.delete(`${white} ${black}`);
    return { board: index + 1, white, black, result };
  });
  for (const { board } of decided.values()) {
    const detail = `Board ${board} has a result. Clear it before you change who plays there.`;
    throw new Refusal('conflict', detail, { boards: [board] });
  }
  return boards;
}
