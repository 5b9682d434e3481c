import { setSiteDown, takeSighting } from '../../../server/tournament/decide/sightings.ts';
import { night } from './night.ts';

export const PLAY = { site: 'lichess', minutes: 3, increment: 2, rated: false } as const;
export const THE_BOT = { role: 'integration', integration: 'lichess' } as const;

/**
 * Round 1 of a night on Lichess, with no links yet. A player's account is named like their id.
 * The round lasts 600 seconds, and players have 120 to begin.
 */
export async function onlineNight(players: number, settings = {}, without: string[] = []) {
  const event = night(players, { play: PLAY, noShowSeconds: 120, ...settings });
  let links = 0;
  const gameOn = (board, round = event.state.rounds.length) =>
    event.state.rounds[round - 1].games[board - 1];

  /** What the bot would send for a board's game. `fields` can make it wrong. */
  function sighting(board, state, fields = {}, round?) {
    const { id, white, black, online } = gameOn(board, round);
    const link =
      state === 'created'
        ? `link${String(++links).padStart(4, '0')}`
        : (online?.link?.id ?? 'unknown');
    const made = {
      order: online?.order,
      url: `https://site/${link}`,
      expiresAt: event.now + 86_400_000,
    };
    const seen = { state, link, white, black, ...made, ...fields };
    return (now = event.state) => takeSighting(now, id, seen, { white, black }, event.now);
  }

  const helpers = {
    sighting,
    see: (...what: Parameters<typeof sighting>) => event.record(sighting(...what)(), THE_BOT),
    online: (board) => event.snapshot.rounds.at(-1)?.boards[board - 1].online,
    siteDown: (down) => event.record(setSiteDown(event.state, down), THE_BOT),
    account: (player, usable = true) =>
      event.record([{ type: 'accounts-changed', site: 'lichess', players: [player], usable }]),
  };
  for (const { id } of event.snapshot.players) if (!without.includes(id)) helpers.account(id);
  await event.wait(10);
  event.news();
  return Object.assign(event, helpers);
}

/** The same, with every board's link made. With four players: p1 against p3, and p4 against p2. */
export async function linkedNight(players: number, settings = {}) {
  const event = await onlineNight(players, settings);
  for (const { board } of event.snapshot.rounds[0].boards) event.see(board, 'created');
  event.news();
  return event;
}
