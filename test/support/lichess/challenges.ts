import { challengeJson } from './answers.ts';
import { LichessGame } from './game.ts';
import { type Call, formOf, Refused, type Reply, randomId, type Site, tokenOf } from './site.ts';

const HOUR_MS = 3600_000;
const DAY_MS = 24 * HOUR_MS;
const SHORT_CLOCKS = [15, 30, 45, 90];
const RULES = ['noRematch', 'noGiveTime', 'noClaimWin', 'noEarlyDraw'];

export function openChallenge(site: Site, call: Call): Reply {
  const creator = call.token && tokenOf(call, 'challenge:write').account;
  site.spend('challenges', 1, 500, 600);
  const form = formOf(site, call);
  const check = (isValid: boolean, field: string) => {
    if (!isValid) throw site.violation(400, `A challenge has an invalid ${field}`);
  };
  const whole = (field: string, absent?: number) => {
    const text = form.get(field) ?? String(absent);
    check(/^\d+$/.test(text), field);
    return Number(text);
  };

  const [limit, increment] = [whole('clock.limit'), whole('clock.increment')];
  check(limit <= 10_800 && (limit % 60 === 0 || SHORT_CLOCKS.includes(limit)), 'clock.limit');
  check(increment <= 60 && limit + increment > 0, 'clock.increment');
  const expiresAt = whole('expiresAt', Date.now() + DAY_MS);
  check(expiresAt > Date.now() && expiresAt <= Date.now() + 14 * DAY_MS, 'expiresAt');
  const rules = form.get('rules')?.split(',') ?? [];
  check(
    rules.every((rule) => RULES.includes(rule)),
    'rule',
  );
  check(['true', 'false', null].includes(form.get('rated')), 'rated');
  const users = form.get('users')?.toLowerCase();
  check(users === undefined || /^([\w-]{2,30}),(?!\1$)[\w-]{2,30}$/.test(users), 'users');

  const id = randomId(8);
  const game = new LichessGame(
    {
      id,
      url: `${site.url}/${id}`,
      users: (users?.split(',') as [string, string]) ?? null,
      clock: { limit, increment },
      rated: form.get('rated') === 'true',
      name: form.get('name'),
      rules,
      expiresAt,
      creator,
    },
    () => {
      for (const stream of site.streams) stream.announce(game);
    },
  );
  site.games.set(id, game);
  return { json: challengeJson(site, game) };
}

export function showChallenge(site: Site, call: Call): Reply {
  tokenOf(call, 'challenge:read');
  const game = site.games.get(call.params[0]);
  if (!game) throw new Refused(404, 'Not found');
  return { json: challengeJson(site, game) };
}

/** It also aborts a game in which the players have not both moved. */
export function cancelChallenge(site: Site, call: Call): Reply {
  const { account } = tokenOf(call, 'challenge:write');
  const game = site.games.get(call.params[0]);
  const isOwn = game?.terms.creator === account && Date.now() - game.madeAt < HOUR_MS;
  if (isOwn && game.isOpen) game.isCancelled = true;
  else if (isOwn && game.status === 'started' && game.moves.length < 2) game.abort();
  else throw new Refused(404, 'Not found');
  return { json: { ok: true } };
}
