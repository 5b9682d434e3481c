import { generate, type Rules, scoreAfter, type Tournament } from '../../../engine/index.ts';

/** An open as they come: a few forfeits, byes and withdrawals. */
export function open(players: number, rounds: number, rules: Rules): Tournament {
  return generate({
    seed: 1,
    players,
    rounds,
    rules,
    forfeits: 0.02,
    byes: 0.02,
    withdrawals: 0.03,
  });
}

/** The tournament as it stood just before `round` was paired, announced absences included. */
export function before(tournament: Tournament, round: number): Tournament {
  const players = tournament.players.map((player) => {
    const coming = player.outcomes[round - 1];
    const isAbsent = coming?.kind === 'bye' && coming.bye !== 'pairing';
    return { ...player, outcomes: player.outcomes.slice(0, isAbsent ? round : round - 1) };
  });
  return { ...tournament, players };
}

const played = (players: number, rounds: number, options = {}): Tournament => ({
  ...generate({ seed: 2, players, rounds, ...options }),
  rounds: 9,
});

const apart = (players: number[]) => ({ players, firstRound: 1, lastRound: 99 });

/** Adds late entrants, who have the same kind of bye in every round so far. */
function withEntrants(tournament: Tournament, count: number, bye: 'zero' | 'full'): Tournament {
  const { players } = tournament;
  const entrants = Array.from({ length: count }, (_, index) => ({
    ...players[0],
    number: players.length + index + 1,
    rating: null,
    outcomes: players[0].outcomes.map(() => ({ kind: 'bye', bye }) as const),
  }));
  return { ...tournament, players: [...players, ...entrants] };
}

/** Everyone has a point without playing, but for one player at the top who won a game. */
function oneEligibleForBye(size: number): Tournament {
  const tournament = withEntrants(played(2, 1, { draws: 0 }), size - 2, 'full');
  const loser = tournament.players.find((player) => scoreAfter(player, 1, tournament.points) === 0);
  loser?.outcomes.push({ kind: 'bye', bye: 'zero' });
  return tournament;
}

/** One player is alone below a big bracket, and may meet only its tenth player. */
function onePossibleDownfloater(size: number): Tournament {
  const tournament = played(size, 1, { draws: 0 });
  for (const player of tournament.players) {
    player.outcomes = [{ kind: 'bye', bye: player.number === size ? 'zero' : 'half' }];
  }
  const [first, second] = tournament.players;
  first.outcomes = [{ kind: 'game', opponent: 2, colour: 'white', result: 'draw', rated: true }];
  second.outcomes = [{ kind: 'game', opponent: 1, colour: 'black', result: 'draw', rated: true }];
  const others = tournament.players.filter(({ number }) => number !== 10 && number !== size);
  return { ...tournament, forbidden: others.map(({ number }) => apart([number, size])) };
}

function inClubs(tournament: Tournament, clubOf: (number: number) => number): Tournament {
  const clubs = new Map<number, number[]>();
  for (const { number } of tournament.players) {
    clubs.set(clubOf(number), [...(clubs.get(clubOf(number)) ?? []), number]);
  }
  return { ...tournament, forbidden: [...clubs.values()].map(apart) };
}

/** Rounds built to defeat the shortcut, each for about `size` players. */
export const HARD_SHAPES: Record<string, (size: number) => Tournament> = {
  'absentees return': (size) => withEntrants(played(Math.round(size * 0.3), 4), size * 0.7, 'zero'),
  'most games forfeited': (size) => played(size - 1, 4, { forfeits: 0.8 }),
  'the one bye is in S1': oneEligibleForBye,
  'the one downfloater is in S1': onePossibleDownfloater,
  'two clubs, mixed': (size) => inClubs(played(size, 2), (number) => number % 2),
  'two clubs, by rating': (size) => inClubs(played(size, 2), (number) => Number(number > size / 2)),
  'one club is half the field': (size) =>
    inClubs(played(size, 1, { draws: 0 }), (number) => (number % 4 < 2 ? 0 : number)),
  'last round, with topscorers': (size) => played(size, 8),
};
