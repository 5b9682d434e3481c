/**
 * A process of our own clients, each watching what a spectator's page does. It is run by
 * `watchers.ts`, and ends with its parent. A crosstable is drawn from the standings and the snapshot.
 */
import { isDeepStrictEqual } from 'node:util';
import { createApi, createClient, type PlayerCard, type Standings } from '../../../shared/index.ts';

const [url, tournament, watching] = process.argv.slice(2);
const { index } = JSON.parse(watching);
const BATCH = 50;
/** Of every fifteen pages, three are cards; two are crosstables and ten are standings. */
const MIX = { pages: 15, cards: 3 };

const pages: { view?: Standings | PlayerCard }[] = [];
const heard = { receivedAt: 0, rankedAt: 0 };

// Real pages each have a phone's memory and processor. Here, equal snapshots are parsed once.
const parse = JSON.parse;
const large = new Map<string, unknown[]>();
JSON.parse = (text, reviver) => {
  if (text.length < 10_000 || !text.startsWith('[')) return parse(text, reviver);
  if (!large.has(text)) large.set(text, parse(text));
  // socket.io changes a message's list of arguments.
  return large.get(text)?.slice();
};

function count(mark: keyof typeof heard, of: number): void {
  if (++heard[mark] < of) return;
  heard[mark] = 0;
  process.send?.({ [mark]: Number(process.hrtime.bigint()) / 1e6 });
}

function open(): Promise<unknown> {
  const page: (typeof pages)[number] = {};
  const number = pages.push(page) - 1;
  const client = createClient({ url });
  const hasSnapshot = new Promise((resolve) => {
    client.watch(tournament, {
      onChange: (_, update) => (update ? count('receivedAt', pages.length) : resolve(null)),
    });
  });
  const hasView = new Promise((resolve) => {
    const onChange = (view: Standings | PlayerCard): void => {
      if (page.view && 'rows' in view)
        count('rankedAt', pages.length * (1 - MIX.cards / MIX.pages));
      page.view = view;
      resolve(null);
    };
    const place = number % MIX.pages;
    const card = Math.floor(number / MIX.pages) * MIX.cards + place;
    if (place >= MIX.cards) client.watchStandings({ tournament }, { onChange });
    else client.watchCard({ tournament, player: `p${1 + 6 * card + 3 * index}` }, { onChange });
  });
  return Promise.all([hasSnapshot, hasView]);
}

const commands = {
  async growTo(size: number): Promise<number> {
    while (pages.length < size) {
      await Promise.all(Array.from({ length: Math.min(BATCH, size - pages.length) }, open));
    }
    return pages.length;
  },

  /** How many hold what the server would now answer. */
  async countCurrent(): Promise<number> {
    const api = createApi({ url });
    const standings = await api.getStandings({ id: tournament });
    let current = 0;
    for (const { view } of pages) {
      const player = view && 'player' in view && view.player;
      const wanted = player ? await api.getPlayerCard({ id: tournament, player }) : standings;
      if (isDeepStrictEqual({ ...view, seq: wanted.seq }, wanted)) current++;
    }
    return current;
  },
};

export type PageCommand = keyof typeof commands;

process.on('message', async ({ command, size }: { command: PageCommand; size: number }) => {
  process.send?.({ done: await commands[command](size) });
});
process.on('disconnect', () => process.exit());
