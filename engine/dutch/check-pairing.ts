/** What the rules say of a pairing that was made elsewhere: by hand, or by another program. */

import { playerNamer } from '../english.ts';
import { ArgumentError } from '../errors.ts';
import { breachSentence } from '../obstacle-sentences.ts';
import type { Pairing, Tournament } from '../tournament.ts';
import { obstacleBetween } from './absolute-criteria.ts';
import { sortBoards } from './board-order.ts';
import { type ResolvedOptions, type RoundOptions, resolveOptions } from './options.ts';
import { type Participant, participantsIn } from './participant.ts';
import { ABSOLUTE } from './preference.ts';
import type { Breach } from './public-types.ts';

type Board = Pairing['boards'][number];

/** Finds anyone, since a pairing by hand may hold a player whom the rules would leave out. */
function participantLookup(
  tournament: Tournament,
  { edition, round }: ResolvedOptions,
): (player: number) => Participant {
  const participants = participantsIn(tournament, edition, round, tournament.players);
  const byNumber = new Map(participants.map((participant) => [participant.number, participant]));
  return (player) => {
    const participant = byNumber.get(player);
    if (!participant) throw new ArgumentError(`No player has the pairing number ${player}.`);
    return participant;
  };
}

/** The absolute criteria that a pairing breaks. */
export function breaches(
  tournament: Tournament,
  pairing: Pairing,
  options: RoundOptions = {},
): Breach[] {
  const resolved = resolveOptions(tournament, options);
  const { articles } = resolved.edition;
  const participantOf = participantLookup(tournament, resolved);
  const name = playerNamer(tournament);

  const ofBoard = ({ white, black }: Board): Omit<Breach, 'text'>[] => {
    const [a, b] = [participantOf(white), participantOf(black)];
    const players = [white, black];
    const kind = obstacleBetween(a, b);
    if (kind === 'met') return [{ kind, players, article: articles.met }];
    if (kind === 'forbidden') return [{ kind, players, article: null }];
    const denied = [a, b].find(
      (participant) =>
        participant.strength === ABSOLUTE &&
        participant.wants !== (participant === a ? 'white' : 'black'),
    );
    if (!denied || a.isTopscorer || b.isTopscorer) return [];
    const colour = denied === a ? 'black' : 'white';
    const due = { players: kind ? players : [denied.number], colour } as const;
    return [{ kind: 'colour', players, article: articles.colour, due }];
  };

  const found = pairing.boards.flatMap(ofBoard);
  if (pairing.bye !== null && !participantOf(pairing.bye).mayHaveBye) {
    found.push({ kind: 'bye', players: [pairing.bye], article: articles.bye });
  }
  return found.map((facts) => ({ ...facts, text: breachSentence(facts, name) }));
}

/** The same pairs, in the order in which the rules publish them. */
export function inBoardOrder(
  tournament: Tournament,
  pairing: Pairing,
  options: RoundOptions = {},
): Pairing {
  const participantOf = participantLookup(tournament, resolveOptions(tournament, options));
  const boards = sortBoards(pairing.boards, ({ white, black }) => [
    participantOf(white),
    participantOf(black),
  ]);
  return { boards, bye: pairing.bye };
}
