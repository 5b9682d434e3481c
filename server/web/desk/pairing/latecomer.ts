/** A latecomer and the player who has the bye can play each other, and nobody else need move. */
import {
  type Draft,
  isRoundRobin,
  type Pairs,
  type PlayerId,
  type Round,
  type Snapshot,
  seatOf,
} from '../../../../shared/index.ts';
import { playersById } from '../../common/players.ts';
import type { DeskContext } from '../context.ts';
import { nameOf } from '../player-names.ts';
import { amendRound, changeDraft } from './commands.tsx';
import { addBoard, pairsOf } from './edits.ts';
import { pastGames } from './past-rounds.ts';

export interface Offer {
  note: string;
  actions: Record<string, () => unknown>;
}

export function offerForDraft(context: DeskContext, draft: Draft): Offer | null {
  return offer(context, draft.round, draft, draft.unpaired, (pairs, message) =>
    changeDraft(context, pairs, draft, message),
  );
}

export function offerForRound(context: DeskContext, round: Round): Offer | null {
  const { players, rounds, settings } = context.snapshot;
  const published = pairsOf(round);
  const missed = round.byes.filter(({ kind }) => kind === settings.lateEntryBye);
  const latecomers = players
    .filter(({ id, status }) => status === 'active' && missed.some(({ player }) => player === id))
    .filter(({ id }) => rounds.every((past) => !seatOf(past, id)))
    .map(({ id }) => id);
  return offer(context, round.round, published, latecomers, (pairs, message) =>
    amendRound(context, round, pairs, message),
  );
}

function offer(
  { snapshot }: DeskContext,
  round: number,
  pairs: Pairs,
  unpaired: PlayerId[],
  save: (pairs: Pairs, message: string) => unknown,
): Offer | null {
  const { bye } = pairs;
  if (!bye || unpaired.length !== 1 || isRoundRobin(snapshot.settings)) return null;
  if (playersById(snapshot).get(bye)?.status !== 'active') return null;
  const [latecomer] = unpaired;
  if (pastGames(snapshot, bye, round).some(({ opponent }) => opponent === latecomer)) return null;
  const hasWhite = claimToWhite(snapshot, bye, round) >= claimToWhite(snapshot, latecomer, round);
  const [white, black] = hasWhite ? [bye, latecomer] : [latecomer, bye];
  const name = (id: PlayerId): string => nameOf(snapshot, id);
  const message = `Board ${pairs.boards.length + 1}: ${name(white)} has White against ${name(black)}.`;
  return {
    note: `${name(latecomer)} has no game, and ${name(bye)} has the bye.`,
    actions: { 'Pair them': () => save(addBoard(pairs, white, black), message) },
  };
}

/** Whoever has had Black more often comes first, and then whoever had it last. */
function claimToWhite(snapshot: Snapshot, player: PlayerId, round: number): number {
  const signs = pastGames(snapshot, player, round).map(({ colour }) =>
    colour === 'black' ? 1 : -1,
  );
  return signs.reduce((sum, sign) => sum + sign, (signs.at(-1) ?? 0) / 4);
}
