import { virtualPoints } from '../acceleration.ts';
import { adjustmentAfter, hundredths, pointsFor } from '../points.ts';
import { playersIn } from '../rounds.ts';
import type { Colour, Outcome, Player, PointSystem, Tournament } from '../tournament.ts';
import type { Edition } from './edition.ts';
import { type Preference, preferenceOf } from './preference.ts';

export type Float = 'down' | 'up' | null;

/** A player as the rules see them before one round: all that is on their pairing card. */
export interface Participant extends Preference {
  number: number;
  /** The place in the order of pairing numbers, and in the round's order. The highest is 0. */
  initialRank: number;
  rank: number;
  /** In hundredths of a point, virtual points included. */
  score: number;
  /** The score by which the edition orders the boards. */
  boardScore: number;
  /** The colours and opponents of the games played, the first game first. */
  colours: Colour[];
  opponents: number[];
  /** The tournament's forbidden groups that hold the player in this round. */
  forbiddenGroups: number[];
  /** The floats of the last round and of the round before it. */
  floats: [Float, Float];
  unplayedRounds: number;
  mayHaveBye: boolean;
  isTopscorer: boolean;
}

type Played = Extract<Outcome, { kind: 'game' | 'pending' }>;

const wasPlayed = (outcome: Outcome | null | undefined): outcome is Played =>
  outcome?.kind === 'game' || outcome?.kind === 'pending';

/** The players whom `round` pairs, unless others are given, in the round's order. */
export function participantsIn(
  tournament: Tournament,
  edition: Edition,
  round: number,
  players: Player[] = playersIn(tournament, round),
): Participant[] {
  const { points } = tournament;
  const scores = recentScores(tournament, round);
  const groups = forbiddenGroupsIn(tournament, round);
  const halfOfMaximum =
    (hundredths(Math.max(points.white.win, points.black.win)) * (round - 1)) / 2;

  const floatOf = ({ number, outcomes }: Player, roundsAgo: number): Float => {
    if (roundsAgo >= round) return null;
    const outcome = outcomes[round - roundsAgo - 1];
    if (!wasPlayed(outcome)) return edition.floatsUnplayed(outcome, points) ? 'down' : null;
    const lead = scores[number][roundsAgo] - scores[outcome.opponent][roundsAgo];
    if (lead === 0) return null;
    return lead > 0 ? 'down' : 'up';
  };

  const boardScoreOf = (number: number): number =>
    edition.virtualPointsOrderBoards
      ? scores[number][0]
      : scores[number][0] - hundredths(virtualPoints(tournament, number, round));

  const participantOf = (player: Player, initialRank: number): Participant => {
    const { number } = player;
    const { colours, opponents, mayHaveBye } = historyOf(player, round, edition, points);
    const { wants, strength, colourDifference } = preferenceOf(colours);
    const score = scores[number][0];
    return {
      number,
      initialRank,
      rank: 0,
      score,
      boardScore: boardScoreOf(number),
      wants,
      strength,
      colourDifference,
      colours,
      opponents,
      forbiddenGroups: groups.get(number) ?? [],
      floats: [floatOf(player, 1), floatOf(player, 2)],
      unplayedRounds: round - 1 - colours.length,
      mayHaveBye,
      isTopscorer: round === tournament.rounds && score > halfOfMaximum,
    };
  };

  const participants = players.map(participantOf).sort((a, b) => b.score - a.score);
  participants.forEach((participant, rank) => {
    participant.rank = rank;
  });
  return participants;
}

function historyOf(
  { outcomes }: Player,
  round: number,
  edition: Edition,
  points: PointSystem,
): Pick<Participant, 'colours' | 'opponents' | 'mayHaveBye'> {
  const colours: Colour[] = [];
  const opponents: number[] = [];
  let mayHaveBye = true;
  for (let index = 0; index < round - 1; index++) {
    const outcome = outcomes[index];
    if (wasPlayed(outcome)) {
      colours.push(outcome.colour);
      opponents.push(outcome.opponent);
    } else if (edition.barsBye(outcome, points)) mayHaveBye = false;
  }
  return { colours, opponents, mayHaveBye };
}

/** By pairing number: the scores by which this round, the last, and the one before were paired. */
function recentScores(tournament: Tournament, round: number): number[][] {
  const scores: number[][] = [];
  for (const player of tournament.players) {
    const { number, outcomes } = player;
    const recent = [0, 0, 0];
    for (let paired = 1, total = 0; paired <= round; paired++) {
      if (round - paired < recent.length) {
        const extra =
          virtualPoints(tournament, number, paired) + adjustmentAfter(player, paired - 1);
        recent[round - paired] = total + hundredths(extra);
      }
      total += hundredths(pointsFor(outcomes[paired - 1], tournament.points));
    }
    scores[number] = recent;
  }
  return scores;
}

function forbiddenGroupsIn({ forbidden }: Tournament, round: number): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  forbidden.forEach(({ players, firstRound, lastRound }, group) => {
    if (round < firstRound || round > lastRound) return;
    for (const player of players) groups.set(player, [...(groups.get(player) ?? []), group]);
  });
  return groups;
}
