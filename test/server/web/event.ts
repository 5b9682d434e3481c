import { createApi, type Result, type SettingsChange } from '../../../shared/index.ts';

export type Event = Awaited<ReturnType<typeof createEvent>>;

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
export async function createEvent(
  server: { url: string; adminToken: string },
  names: string[],
  settings: SettingsChange = {},
) {
  const admin = createApi({ url: server.url, token: server.adminToken });
  const { id, arbiterToken } = await admin.createTournament({
    body: { name: 'Winter Open', rounds: 3, ...settings },
  });
  const api = createApi({ url: server.url, token: arbiterToken });
  const rows = names.map((name, index) => `"${name.replaceAll('"', '""')}",${2600 - index}`);
  if (names.length > 0) await api.importEntries({ id, body: ['name,rating', ...rows].join('\n') });

  const snapshot = () => api.getTournament({ id });
  const pair = (round: number) => api.pairRound({ id, round });
  const result = (round: number, board: number, result: Result | null) =>
    api.setResult({ id, round, board, body: { result } });
  return {
    id,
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
