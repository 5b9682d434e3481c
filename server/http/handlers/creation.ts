import { createHash, randomUUID } from 'node:crypto';
import { type ParsedTrf, parseTrf, TrfError } from '../../../engine/index.ts';
import type { Binding, Created } from '../../../shared/types.ts';
import { newArbiterToken } from '../../service/tournament-tokens.ts';
import { create } from '../../tournament/decide/settings.ts';
import type { Event } from '../../tournament/events.ts';
import { fromEngine } from '../../tournament/from-engine.ts';
import { Refusal } from '../../tournament/refusal.ts';
import type { Context, Handlers } from './handler.ts';
import { issueArbiterToken } from './tournament.ts';

/** Easy to read out in a hall: no capitals, and no i, l, o or u. */
const ID_ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const ID_LENGTH = 12;

export const creationHandlers = {
  createTournament({ body }, context) {
    if (body.binding && context.actor.role !== 'bot') {
      throw new Refusal('forbidden', "Only the bot's token can bind a tournament to a channel.");
    }
    return begin(context, create(body), body.binding);
  },

  async importTournament({ body, query }, context) {
    const { tournament, warnings } = readFile(body);
    const rules = query.rules || tournament.rules;
    const events = fromEngine({ ...tournament, rules, rounds: query.rounds ?? tournament.rounds });
    return { ...(await begin(context, events)), warnings };
  },

  startDemo(_, { demo }) {
    if (!demo) throw new Refusal('not-found', 'This server has no demo.');
    return demo();
  },
} satisfies Partial<Handlers>;

async function begin(context: Context, events: Event[], binding?: Binding): Promise<Created> {
  const { tournaments, members, actor } = context;
  const id = idFrom(context.fingerprint() ?? randomUUID());
  const { token, record } = newArbiterToken();
  for (;;) {
    // A repeat: the first token can't be read back, so it gets one more.
    if (await tournaments.find(id)) return { id, ...(await issueArbiterToken(context, id, false)) };
    const records = [record, ...(binding ? await members.bind(id, binding) : [])];
    if (await tournaments.create(id, actor, { events, records }))
      return { id, arbiterToken: token };
  }
}

/** An unlisted tournament is as private as its id, which holds 60 bits. */
function idFrom(seed: string): string {
  const bytes = createHash('sha256').update(seed).digest().subarray(0, ID_LENGTH);
  return Array.from(bytes, (byte) => ID_ALPHABET[byte % ID_ALPHABET.length]).join('');
}

function readFile(bytes: Uint8Array): ParsedTrf {
  try {
    return parseTrf(bytes);
  } catch (error) {
    if (!(error instanceof TrfError)) throw error;
    const rows = error.problems.map(({ line, message }) => ({ row: line, message }));
    throw new Refusal(error.kind === 'invalid' ? 'bad-file' : 'too-large', error.message, { rows });
  }
}
