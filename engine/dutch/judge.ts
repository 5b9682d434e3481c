/** What the rules say of a pairing that was made elsewhere: by hand, or by another program. */
import { breachSentence } from '../obstacle-sentences.ts';
import { recordedPairs, roundsPaired } from '../rounds.ts';
import type { Pairing, Tournament } from '../tournament.ts';
import { obstacleBetween } from './absolute-criteria.ts';
import { sortBoards } from './board-order.ts';
import { type Card, cardsFor } from './card.ts';
import { NoLegalPairingError } from './no-legal-pairing.ts';
import { pair } from './pair.ts';
import { ABSOLUTE } from './preference.ts';
import { type Request, type RoundOptions, requestFor } from './request.ts';
import type { Breach, RoundCheck } from './verdicts.ts';
import { namerFor } from './wording.ts';

type Board = Pairing['boards'][number];

/** Looks up anyone's card, since a pairing by hand may seat a player whom the rules would not. */
function cardIndex(tournament: Tournament, { edition, round }: Request): (player: number) => Card {
  const cards = cardsFor(tournament, edition, round, tournament.players);
  const byNumber = new Map(cards.map((card) => [card.number, card]));
  return (player) => {
    const card = byNumber.get(player);
    if (!card) throw new RangeError(`No player has the pairing number ${player}.`);
    return card;
  };
}

/**
 * The absolute criteria that a pairing breaks.
 * @example breaches(tournament, { boards: [{ white: 1, black: 2 }], bye: null })
 */
export function breaches(
  tournament: Tournament,
  pairing: Pairing,
  options: RoundOptions = {},
): Breach[] {
  const request = requestFor(tournament, options);
  const { articles } = request.edition;
  const cardOf = cardIndex(tournament, request);
  const name = namerFor(tournament);

  const ofBoard = ({ white, black }: Board): Omit<Breach, 'text'>[] => {
    const [a, b] = [cardOf(white), cardOf(black)];
    const players = [white, black];
    const kind = obstacleBetween(a, b);
    if (kind === 'met') return [{ kind, players, article: articles.met }];
    if (kind === 'forbidden') return [{ kind, players, article: null }];
    const denied = [a, b].find(
      (card) => card.strength === ABSOLUTE && card.wants !== (card === a ? 'white' : 'black'),
    );
    if (!denied || a.isTopscorer || b.isTopscorer) return [];
    const colour = denied === a ? 'black' : 'white';
    const due = { players: kind ? players : [denied.number], colour } as const;
    return [{ kind: 'colour', players, article: articles.colour, due }];
  };

  const found = pairing.boards.flatMap(ofBoard);
  if (pairing.bye !== null && !cardOf(pairing.bye).mayHaveBye) {
    found.push({ kind: 'bye', players: [pairing.bye], article: articles.bye });
  }
  return found.map((facts) => ({ ...facts, text: breachSentence(facts, name) }));
}

/**
 * The same pairs, in the order in which the rules publish them.
 * @example inBoardOrder(tournament, recordedPairs(tournament, 3), { round: 3 })
 */
export function inBoardOrder(
  tournament: Tournament,
  pairing: Pairing,
  options: RoundOptions = {},
): Pairing {
  const cardOf = cardIndex(tournament, requestFor(tournament, options));
  const boards = sortBoards(pairing.boards, ({ white, black }) => [cardOf(white), cardOf(black)]);
  return { boards, bye: pairing.bye };
}

/**
 * Pairs a recorded round again, and says where the record differs.
 * @example checkRound(tournament, { round: 4 }).agrees
 */
export function checkRound(
  tournament: Tournament,
  options: RoundOptions & { round: number },
): RoundCheck {
  const { round } = options;
  if (round > roundsPaired(tournament)) throw new RangeError(`Round ${round} has not been paired.`);
  let byRules: Pairing = { boards: [], bye: null };
  let deadEnd: string | null = null;
  try {
    byRules = pair(tournament, options);
  } catch (error) {
    if (!(error instanceof NoLegalPairingError)) throw error;
    deadEnd = error.message;
  }
  const recorded = inBoardOrder(tournament, recordedPairs(tournament, round), options);
  const colourless = new Set(
    tournament.players.flatMap(({ number, outcomes }) => {
      const outcome = outcomes[round - 1];
      return outcome?.kind === 'forfeit' && !outcome.colour ? [number] : [];
    }),
  );
  const keyOf = ({ white, black }: Board): string =>
    colourless.has(white) && white > black ? `${black}-${white}` : `${white}-${black}`;
  const without = (pairing: Pairing, other: Pairing): Pairing => {
    const keys = new Set(other.boards.map(keyOf));
    const boards = pairing.boards.filter((board) => !keys.has(keyOf(board)));
    return { boards, bye: pairing.bye === other.bye ? null : pairing.bye };
  };
  const onlyByRules = without(byRules, recorded);
  const onlyOnRecord = without(recorded, byRules);
  const agrees = onlyOnRecord.boards.length === 0 && onlyOnRecord.bye === null;
  const found = agrees ? [] : breaches(tournament, onlyOnRecord, options);
  return { round, agrees, onlyByRules, onlyOnRecord, deadEnd, breaches: found };
}
