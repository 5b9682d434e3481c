/** What the rules say of single players and pairs, written apart from the engine's own code. */
import { virtualPoints } from '../../../engine/acceleration.ts';
import { pointsFor, scoreAfter } from '../../../engine/points.ts';
import { playersIn } from '../../../engine/rounds.ts';

const other = (colour) => (colour === 'white' ? 'black' : 'white');
const isGame = (outcome) => outcome?.kind === 'game' || outcome?.kind === 'pending';

export function describePlayers(tournament, rules, round) {
  const { points } = tournament;
  const byNumber = (number) => tournament.players.find((player) => player.number === number);
  const scoreIn = (player, paired) =>
    scoreAfter(player, paired - 1, points) + virtualPoints(tournament, player.number, paired);

  const describe = (player) => {
    const past = Array.from({ length: round - 1 }, (_, index) => player.outcomes[index] ?? null);
    const colours = past.filter(isGame).map(({ colour }) => colour);
    const float = (paired) => {
      if (paired < 1) return null;
      const outcome = past[paired - 1];
      if (!isGame(outcome)) {
        const scored = pointsFor(outcome, points) > 0 || outcome?.bye === 'pairing';
        return rules === '2017' || scored ? 'down' : null;
      }
      const lead = scoreIn(player, paired) - scoreIn(byNumber(outcome.opponent), paired);
      return [null, 'down'][Math.sign(lead)] ?? (lead < 0 ? 'up' : null);
    };
    const barsBye = {
      2012: (outcome) => pointsFor(outcome, points) > 0,
      2017: (outcome) => outcome?.won,
      2026: (outcome) => pointsFor(outcome, points) === points.white.win,
    }[rules];
    const unplayed = past.filter((outcome) => !isGame(outcome));
    const score = scoreIn(player, round);
    return {
      number: player.number,
      score,
      realScore: scoreAfter(player, round - 1, points),
      colours,
      ...preference(colours),
      met: past.filter(isGame).map(({ opponent }) => opponent),
      apartFrom: tournament.forbidden
        .filter((group) => group.firstRound <= round && round <= group.lastRound)
        .flatMap((group) => (group.players.includes(player.number) ? group.players : [])),
      floats: [float(round - 1), float(round - 2)],
      unplayed: unplayed.length,
      mayHaveBye: !unplayed.some((outcome) => outcome?.bye === 'pairing' || barsBye(outcome)),
      isTopscorer: round === tournament.rounds && score > ((round - 1) * points.white.win) / 2,
    };
  };
  return playersIn(tournament, round)
    .map(describe)
    .sort((a, b) => b.score - a.score || a.number - b.number)
    .map((player, rank) => ({ ...player, rank }));
}

function preference(colours) {
  const whites = colours.filter((colour) => colour === 'white').length;
  const difference = 2 * whites - colours.length;
  const [beforeLast, last] = [colours.at(-2), colours.at(-1)];
  const prefers = (wants, strength) => ({ wants, strength, difference });
  if (!last) return prefers(null, 0);
  if (difference > 1) return prefers('black', 3);
  if (difference < -1) return prefers('white', 3);
  if (last === beforeLast) return prefers(other(last), 3);
  if (difference !== 0) return prefers(difference > 0 ? 'black' : 'white', 2);
  return prefers(other(last), 1);
}

export function mayMeet(a, b) {
  const sameAbsolute = a.strength === 3 && b.strength === 3 && a.wants === b.wants;
  const waived = a.isTopscorer || b.isTopscorer;
  return !a.met.includes(b.number) && !a.apartFrom.includes(b.number) && (!sameAbsolute || waived);
}

/** E.1 to E.4: the higher player's colour and the rule that gives it, or null if none does. */
export function colourOfHigher(higher, lower, rules) {
  if (!higher.wants && !lower.wants) return null;
  if (higher.wants !== lower.wants) return [higher.wants ?? other(lower.wants), 'both'];
  const force = ({ strength, difference }) =>
    strength + (strength === 3 && rules !== '2012' ? Math.abs(difference) : 0);
  if (force(higher) > force(lower)) return [higher.wants, 'stronger'];
  if (force(higher) < force(lower)) return [other(lower.wants), 'stronger'];
  const theirs = lower.colours.toReversed();
  const differing = higher.colours.toReversed().find((own, back) => other(own) === theirs[back]);
  return differing ? [other(differing), 'history'] : [higher.wants, 'rank'];
}

/** Both players of a pair, each with the colour that they would get. */
export function withColours([higher, lower], rules) {
  const [colour] = colourOfHigher(higher, lower, rules) ?? ['white'];
  return [
    { ...higher, gets: colour },
    { ...lower, gets: other(colour) },
  ];
}
