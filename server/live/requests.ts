/** What a watcher may send, validated before any room sees it. */
import { z } from 'zod';
import { LIMITS } from '../../shared/limits.ts';
import { playerId } from '../../shared/schemas/basics.ts';
import { Refusal } from '../tournament/refusal.ts';

export interface RequestForm<Request> {
  schema: z.ZodType<Request>;
  usage: string;
}

const Tournament = z.object({ tournament: z.string().regex(/^[\w-]{1,64}$/) });
const round = z.int().max(LIMITS.rounds);
const count = z.int().min(0).optional();

export const REQUESTS = {
  watch: {
    schema: Tournament.extend({ since: count, stamp: count }),
    usage: '{"tournament": ID} with "watch", and perhaps "since": the seq that you hold',
  },
  watchGames: {
    schema: Tournament.extend({
      round: round.min(1),
      boards: z.array(z.int().min(1)).max(LIMITS.watchedBoards).optional(),
    }),
    usage:
      '{"tournament": ID, "round": NUMBER} with "watchGames", ' +
      `and perhaps "boards": a list of up to ${LIMITS.watchedBoards} numbers`,
  },
  watchView: {
    schema: Tournament.extend({ round: round.min(0).optional(), player: playerId.optional() }),
    usage: '{"tournament": ID} with "watchView", and perhaps a "round" and a "player"',
  },
};

export function validRequest<Request>(
  { schema, usage }: RequestForm<Request>,
  value: unknown,
): Request {
  const request = schema.safeParse(value).data;
  if (!request) throw new Refusal('invalid', `Send ${usage}.`);
  return request;
}
