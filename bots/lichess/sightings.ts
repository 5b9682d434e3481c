/** What the server should be told of a game, given what Lichess has shown of it. */
import type { Colour, Sighting } from '../../shared/index.ts';
import type { LichessGame } from './answers.ts';
import type { LinkedGame } from './context.ts';
import { type Finding, hasEnded } from './findings.ts';

/** Without a winner they are draws: a flag fell, say, and the other side could not have mated. */
const DECIDED_BY_WINNER = ['mate', 'resign', 'variantEnd', 'outoftime', 'timeout'];
const DRAWS = ['draw', 'stalemate', 'insufficientMaterialClaim'];
/** However late White's first move comes, Black has this long to reply. */
const FIRST_REPLY_MS = 60_000;

/** Null if the server knows all that there is to know. */
export function sightingOf(wanted: LinkedGame, finding: Finding): Sighting | null {
  const { status, link, expiresAt } = wanted;
  const { game, progress, missingAt = 0 } = finding;
  if (status === 'ended') return null;
  if (game && hasEnded(game)) return endOf(game);
  if (game) {
    const moving = (progress?.plies ?? 0) >= 2;
    const isNews = status === 'waiting' || (status === 'idle' && moving);
    if (isNews) return { state: 'started', ...factsOf(game), moving };
  } else if (status === 'waiting' && missingAt > expiresAt) return { state: 'expired', link };
  const colour = absentFrom(wanted, finding);
  return colour && { state: 'absent', link, colour };
}

function endOf(game: LichessGame): Sighting {
  const { status, winner } = game;
  const facts = factsOf(game);
  if (DECIDED_BY_WINNER.includes(status)) return { state: 'finished', ...facts, winner };
  if (DRAWS.includes(status)) return { state: 'finished', ...facts, winner: null };
  if (status === 'aborted') return { state: 'aborted', ...facts };
  if (status === 'noStart' && winner) return { state: 'finished', ...facts, winner, forfeit: true };
  return { state: 'doubtful', ...facts, doubt: status === 'cheat' ? 'cheat' : 'unknown-end' };
}

function factsOf({ id: link, white, black, startedAt }: LichessGame) {
  return { link, white, black, startedAt };
}

/** Only what Lichess showed after `absentAt` is evidence. */
function absentFrom(wanted: LinkedGame, { game, progress, waiting }: Finding): Colour | null {
  const { status, white, black, absentAt } = wanted;
  if (absentAt === null) return null;
  if (status === 'playing' && progress && progress.at >= absentAt) {
    const { plies, lastMoveAt, at } = progress;
    if (plies === 0) return 'white';
    return plies === 1 && at >= lastMoveAt + FIRST_REPLY_MS ? 'black' : null;
  }
  if (status !== 'waiting' || game || !waiting || waiting.at < absentAt) return null;
  if (waiting.account === white?.toLowerCase()) return 'black';
  return waiting.account === black?.toLowerCase() ? 'white' : null;
}
