import type { RoundOptions } from './dutch/options.ts';
import type { RoundCheck } from './dutch/public-types.ts';
import { ArgumentError, NoLegalPairingError } from './errors.ts';
import { breaches, inBoardOrder, pair } from './pairing.ts';
import { recordedPairs, roundsPaired } from './rounds.ts';
import { systemOf } from './systems.ts';
import type { Pairing, Tournament } from './tournament.ts';

type Board = Pairing['boards'][number];

/**
 * Pairs a recorded round again, and says where the record differs.
 * @example checkRound(tournament, { round: 4 }).agrees
 */
export function checkRound(
  tournament: Tournament,
  options: RoundOptions & { round: number },
): RoundCheck {
  const { round } = options;
  if (round > roundsPaired(tournament))
    throw new ArgumentError(`Round ${round} has not been paired.`);
  if (!systemOf(tournament).prescribes(tournament, options))
    return checkChosenRound(tournament, options);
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
  const agrees =
    onlyOnRecord.boards.length + onlyByRules.boards.length === 0 && onlyOnRecord.bye === null;
  const found = agrees ? [] : breaches(tournament, onlyOnRecord, options);
  return { round, agrees, onlyByRules, onlyOnRecord, deadEnd, breaches: found };
}

/** Where the system leaves the pairs to the organiser, only a pair that it forbids is wrong. */
function checkChosenRound(
  tournament: Tournament,
  options: RoundOptions & { round: number },
): RoundCheck {
  const { round } = options;
  const found = breaches(tournament, recordedPairs(tournament, round), options);
  const boards = found.map(({ players: [white, black] }) => ({ white, black }));
  return {
    round,
    agrees: found.length === 0,
    onlyByRules: { boards: [], bye: null },
    onlyOnRecord: { boards, bye: null },
    deadEnd: null,
    breaches: found,
  };
}
