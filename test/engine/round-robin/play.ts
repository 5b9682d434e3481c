import { outcomeFor } from '../../../engine/board-result.ts';
import {
  type Pairing,
  type Player,
  pair,
  roundsPaired,
  type Tournament,
} from '../../../engine/index.ts';
import { tournamentOf } from '../../support/trf.ts';

const DRAW = { kind: 'played', white: 'draw', black: 'draw', rated: true } as const;

/** A round robin before round 1, as a server would give it. */
export function unpaired(size: number, code = 'FIDE_ROUNDROBIN'): Tournament {
  const tournament = tournamentOf(Array(size).fill(''), `192 ${code}`);
  for (const player of tournament.players) player.withdrawn = false;
  return tournament;
}

/** Adds the next round, with every game drawn and a free round for everyone else. */
export function playRound(tournament: Tournament, pairing: Pairing = pair(tournament)): Pairing {
  const index = roundsPaired(tournament);
  for (const { number, outcomes } of tournament.players) {
    const board = pairing.boards.find(({ white, black }) => white === number || black === number);
    if (!board) outcomes[index] = { kind: 'bye', bye: 'pairing' };
    else if (board.white === number) outcomes[index] = outcomeFor(DRAW, 'white', board.black);
    else outcomes[index] = outcomeFor(DRAW, 'black', board.white);
  }
  return pairing;
}

export function playRounds(tournament: Tournament, count: number): Pairing[] {
  return Array.from({ length: count }, () => playRound(tournament));
}

/** Puts a new player at that place in the ranking order, and numbers everyone again. */
export function enterLate(tournament: Tournament, place: number): Player {
  const shifted = (number: number) => (number > place ? number + 1 : number);
  for (const player of tournament.players) {
    player.number = shifted(player.number);
    for (const it of player.outcomes)
      if (it && it.kind !== 'bye') it.opponent = shifted(it.opponent);
  }
  const outcomes = Array(roundsPaired(tournament)).fill({ kind: 'bye', bye: 'zero' });
  const late = {
    ...tournament.players[0],
    name: 'Late',
    number: place + 1,
    outcomes,
    withdrawn: false,
  };
  tournament.players.splice(place, 0, late);
  return late;
}

export const written = ({ boards }: Pairing) =>
  boards.map(({ white, black }) => `${white}-${black}`).join(' ');

export const coloursOf = ({ outcomes }: Player, opponent?: number) =>
  outcomes
    .flatMap((it) =>
      it?.kind === 'game' && (opponent ?? it.opponent) === it.opponent ? it.colour[0] : [],
    )
    .join('');
