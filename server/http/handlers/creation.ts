import { createHash, randomUUID } from 'node:crypto';
import type { Binding, Created } from '../../../shared/types.ts';
import { bindRecords } from '../../integrations/discord/discord.ts';
import { DISCORD } from '../../integrations/discord/links.ts';
import { eventsOf } from '../../service/read-import.ts';
import { inSlices } from '../../service/slices.ts';
import { ARBITERS, soleToken } from '../../service/tournament-tokens.ts';
import { readUpload } from '../../service/uploads.ts';
import { create } from '../../tournament/decide/settings.ts';
import type { Event } from '../../tournament/log/events.ts';
import { Refusal } from '../../tournament/refusal.ts';
import type { Context, Handlers } from './handler.ts';
import { addArbiterToken } from './tokens.ts';

/** Easy to read out in a hall: no capitals, and no i, l, o or u. */
const ID_ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const ID_LENGTH = 12;

export const creationHandlers = {
  createTournament({ body: { binding, ...body } }, context) {
    const { actor } = context;
    if (binding && (actor.role !== 'integration' || actor.integration !== DISCORD)) {
      throw new Refusal('forbidden', "Only the bot's token can bind a tournament to a channel.");
    }
    if (body.requireProof) context.proofs.refuseUnlessOffered();
    return begin(context, create(body), binding);
  },

  async importTournament({ body, query }, context) {
    const { tournaments } = context;
    const options = { ...query, rules: query.rules || undefined, heapBytes: tournaments.heapBytes };
    const read = await readUpload('readImport', body, options);
    const created = await tournaments.withRoom(read.size, async () =>
      begin(context, await inSlices(eventsOf(read))),
    );
    return { ...created, warnings: read.warnings };
  },

  startDemo(_, { demo }) {
    if (!demo) throw new Refusal('not-found', 'This server has no demo.');
    return demo();
  },
} satisfies Partial<Handlers>;

/** An integration runs what it creates, and is notified if it has a place to post in. */
async function begin(context: Context, own: Event[], binding?: Binding): Promise<Created> {
  const { tournaments, actor } = context;
  const id = idFrom(context.fingerprint() ?? randomUUID());
  const events = [...own];
  if (actor.role === 'integration') {
    events.push({ type: 'integration-added', integration: actor.integration, notified: !!binding });
  }
  const { token, records: tokenRecords } = soleToken(ARBITERS);
  for (;;) {
    // A repeat: the first token can't be read back, so it gets one more.
    if (await tournaments.find(id)) return { id, arbiterToken: await addArbiterToken(context, id) };
    const bound = binding ? await bindRecords(tournaments.sources, id, binding) : [];
    const created = await tournaments.create(id, actor, {
      events,
      records: [...tokenRecords, ...bound],
    });
    if (created) return { id, arbiterToken: token };
  }
}

/** An unlisted tournament is as private as its id, which holds 60 bits. */
function idFrom(seed: string): string {
  const bytes = createHash('sha256').update(seed).digest().subarray(0, ID_LENGTH);
  return Array.from(bytes, (byte) => ID_ALPHABET[byte % ID_ALPHABET.length]).join('');
}
