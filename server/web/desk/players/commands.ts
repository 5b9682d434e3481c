/** What an arbiter does to a player, each with its way back. */

import type { AdjustmentChange, Desk, Player } from '../../../../shared/index.ts';
import { adjustmentName, counted, isRoundRobin } from '../../../../shared/index.ts';
import { BYE_NAMES } from '../../common/formatting.ts';
import { hasErrorCode } from '../../common/requests.ts';
import type { DeskContext } from '../context.ts';

export type RequestedBye = Desk['entries'][string]['byes'][number]['kind'];

export const REQUESTED_BYES: Record<RequestedBye, string> = {
  half: BYE_NAMES.half,
  zero: 'Zero-point bye',
  full: BYE_NAMES.full,
};

export function checkIn(context: DeskContext, who: Player[], present: boolean): Promise<unknown> {
  const { id, api, snapshot, run } = context;
  const players = who.map((player) => player.id);
  const mark = (value: boolean) => () => api.checkInMany({ id, body: { players, present: value } });
  const subject = who.length === 1 ? `${who[0].name} is` : `${counted(who.length, 'player')} are`;
  return run(mark(present), {
    message: `${subject} ${present ? '' : 'no longer '}checked in.`,
    // Once play has begun, the way out is to withdraw.
    undo: snapshot.rounds.length === 0 ? mark(!present) : undefined,
  });
}

export function withdraw({ id, api, run }: DeskContext, player: Player): Promise<unknown> {
  const who = { id, player: player.id };
  return run(() => api.withdraw(who), {
    message: `${player.name} has withdrawn.`,
    undo: () => api.rejoin(who),
  });
}

export function rejoin({ id, api, run }: DeskContext, player: Player): Promise<unknown> {
  const who = { id, player: player.id };
  return run(() => api.rejoin(who), {
    message: `${player.name} will be paired again.`,
    undo: () => api.withdraw(who),
  });
}

/** A `kind` of null has the player play after all. */
export async function setBye(
  { id, api, snapshot, desk, run, ask }: DeskContext,
  player: Player,
  round: number,
  kind: RequestedBye | null,
): Promise<void> {
  const where = { id, player: player.id, round };
  const before = desk.entries[player.id]?.byes.find((bye) => bye.round === round)?.kind ?? null;
  const set = (to: RequestedBye | null, override: boolean) => () =>
    to ? api.requestBye({ ...where, body: { kind: to, override } }) : api.cancelBye(where);
  let what = 'plays';
  if (kind)
    what = isRoundRobin(snapshot.settings)
      ? 'forfeits'
      : `has a ${REQUESTED_BYES[kind].toLowerCase()} in`;
  const step = { message: `${player.name} ${what} round ${round}.`, undo: set(before, true) };
  try {
    await run(set(kind, false), step);
  } catch (error) {
    if (!hasErrorCode(error, 'bye-limit')) throw error;
    const question = { title: 'Over the limit', body: error.message, choices: ['Give it anyway'] };
    if (await ask(question)) await run(set(kind, true), step);
  }
}

/** The bye of a round that is already paired, which was `before`. */
export function correctBye(
  { id, api, run }: DeskContext,
  player: Player,
  round: number,
  { before, kind }: { before: RequestedBye; kind: RequestedBye },
): Promise<unknown> {
  const set = (to: RequestedBye) => () =>
    api.requestBye({ id, player: player.id, round, body: { kind: to, override: true } });
  return run(set(kind), {
    message: `${player.name} has a ${REQUESTED_BYES[kind].toLowerCase()} in round ${round}.`,
    undo: set(before),
  });
}

export function adjustmentIn({ adjustments }: Player, round: number): number {
  return adjustments?.find((it) => it.round === round)?.points ?? 0;
}

export function adjustPoints(
  { id, api, run }: DeskContext,
  player: Player,
  change: AdjustmentChange,
): Promise<unknown> {
  const { round, points } = change;
  const before = adjustmentIn(player, round);
  const set = (body: AdjustmentChange) => () => api.adjustPoints({ id, player: player.id, body });
  const what =
    points === 0
      ? `no longer has the ${adjustmentName(before)}`
      : `has a ${adjustmentName(points)}`;
  return run(set(change), {
    message: `${player.name} ${what}.`,
    undo: set({ round, points: before }),
  });
}

export async function remove({ id, api, run, ask }: DeskContext, player: Player): Promise<void> {
  const agreed = await ask({
    title: `Remove ${player.name}?`,
    body: 'The entry leaves the list. A player who may come back can withdraw instead.',
    choices: ['Remove'],
  });
  if (!agreed) return;
  await run(() => api.removePlayer({ id, player: player.id }), {
    message: `${player.name} is removed.`,
  });
}
