import type { ExplainOptions } from '../dutch/explanation/explain.ts';
import { resolveOptions } from '../dutch/options.ts';
import type { Explanation, Fact, PlayerExplanation, Reason } from '../dutch/public-types.ts';
import { colourName, playerNamer } from '../english.ts';
import type { Colour, Tournament } from '../tournament.ts';
import { placeLookup } from './check-pairing.ts';
import { scheduleRound } from './schedule.ts';

const reason = (fact: Fact, text: string): Reason => ({ ...fact, article: null, text });

export function explain(tournament: Tournament, options: ExplainOptions = {}): Explanation {
  const { round, rules } = resolveOptions(tournament, options);
  const { field, games, source } = scheduleRound(tournament, round);
  const numbers = field.map(({ number }) => number);
  const name = playerNamer(tournament);
  const placeOf = placeLookup(tournament);
  const seats = new Map<number, { opponent: number; colour: Colour }>();
  for (const [white, black] of games) {
    seats.set(numbers[white], { opponent: numbers[black], colour: 'white' });
    seats.set(numbers[black], { opponent: numbers[white], colour: 'black' });
  }

  const ownReason = (player: number): Reason => {
    const [who, seat] = [name(player), seats.get(player)];
    if (seat) {
      const game = `${colourName(seat.colour)} against ${name(seat.opponent)}`;
      return source === 'table'
        ? reason({ kind: 'table' }, `The all-play-all table gives ${who} ${game} in this round.`)
        : reason({ kind: 'owed' }, `${who} has ${game}: they still owe each other a game.`);
    }
    if (!numbers.includes(player)) {
      return reason({ kind: 'absent' }, `${who} is not in the all-play-all in this round.`);
    }
    return reason(
      { kind: 'bye' },
      source === 'table'
        ? `The number of players is odd, and it is the turn of ${who} to sit out.`
        : `${who} sits out, as no opponent who still owes them a game is free.`,
    );
  };

  const departure = (player: number): Reason[] => {
    const record = tournament.players[placeOf(player)].outcomes[round - 1];
    if (!record || record.kind === 'bye') return [];
    const { opponent, colour } = record;
    const seat = seats.get(player);
    if (opponent === seat?.opponent && (colour ?? seat.colour) === seat.colour) return [];
    const game = `${colour ? colourName(colour) : 'a game'} against ${name(opponent)}`;
    const text = `The round on record differs: it gives ${name(player)} ${game}.`;
    return [reason({ kind: 'departure', opponent, colour }, text)];
  };

  const players = (options.players ?? numbers).map(
    (player): PlayerExplanation => ({
      player,
      ...(seats.get(player) ?? { opponent: null, colour: null }),
      reasons: [ownReason(player), ...departure(player)],
    }),
  );
  return { round, rules, players };
}
