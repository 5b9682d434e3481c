import {
  type Created,
  createApi,
  type Result,
  type Rules,
  type SettingsChange,
} from '../../../shared/index.ts';

export type Event = ReturnType<typeof eventOf>;
type Server = { url: string; adminToken: string };

export const HOSTILE_NAMES = [
  '<img src=x onerror="document.title=1">',
  '</td></tr></table><script>document.title=1</script>',
  'W'.repeat(60),
  'Wolfeschlegelsteinhausenbergerdorff, Hubert Blaine Alexander',
  'عبد الرحمن بن محمد بن خلدون الحضرمي',
  '欧阳修远 司马相如 诸葛孔明 上官婉儿 东方不败 西门吹雪',
  'Непомнящая, Александра Константиновна',
  `X${'\u0316'.repeat(20)}${'\u0301'.repeat(20)}erxes ♞🏆 &amp; $&`,
];

/** Names whose alphabetical order is not that of their ratings: Aa1, Ba2 … Za26, Ab27 … */
export function plainNames(count: number) {
  const letter = (index: number) => String.fromCharCode(97 + (index % 26));
  return Array.from({ length: count }, (_, index) => {
    return `${letter(index).toUpperCase()}${letter(Math.floor(index / 26))}rensen${index + 1}, Kim`;
  });
}

/** A tournament on a running server, with its arbiter's hand. The first name is the best rated. */
export async function createEvent(server: Server, names: string[], settings: SettingsChange = {}) {
  const body = { name: 'Winter Open', rounds: 3, ...settings };
  const event = eventOf(server, await adminOf(server).createTournament({ body }));
  const rows = names.map((name, index) => `"${name.replaceAll('"', '""')}",${2600 - index}`);
  const list = ['name,rating', ...rows].join('\n');
  if (names.length > 0) await event.api.importEntries({ id: event.id, body: list });
  return event;
}

/** What White and Black bring to each board of round 2 of `adjournedEvent`. */
export const ADJOURNED_SCORES = ['½', '1', '0', '½'];

/** Four players in round 2, which was paired while a game of round 1 stood adjourned. */
export async function adjournedEvent(server: Server) {
  const event = await createEvent(server, plainNames(4));
  await event.pair(1);
  await event.result(1, 1, 'adjourned');
  await event.result(1, 2, '1-0');
  await event.pair(2);
  return event;
}

export async function importEvent(server: Server, trf: string | Uint8Array, rules?: Rules) {
  return eventOf(server, await adminOf(server).importTournament({ query: { rules }, body: trf }));
}

function adminOf({ url, adminToken }: Server) {
  return createApi({ url, token: adminToken });
}

function eventOf(server: Server, { id, arbiterToken }: Created) {
  const api = createApi({ url: server.url, token: arbiterToken });
  const snapshot = () => api.getTournament({ id });
  const pair = (round: number) => api.pairRound({ id, round });
  const result = (round: number, board: number, result: Result | null) =>
    api.setResult({ id, round, board, body: { result } });
  return {
    id,
    token: arbiterToken,
    api,
    url: `${server.url}/t/${id}`,
    snapshot,
    pair,
    result,
    /** Pairs a round, if need be, and lets White win on every board. */
    async play(round: number) {
      for (const { board } of (await pair(round)).boards) await result(round, board, '1-0');
    },
    async idOf(name: string) {
      return (await snapshot()).players.find((player) => player.name === name)?.id as string;
    },
  };
}
