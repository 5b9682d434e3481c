import { describe, test } from 'vitest';
import { lacksChromium, PHONE } from '../../support/browser.ts';
import { arbiterAt, deskLink } from './desk/arbiter.ts';
import { createEvent, plainNames } from './event.ts';
import { eventually, useBrowserAndServer } from './suite.ts';

describe.skipIf(lacksChromium())('a wrong report', { timeout: 120_000 }, () => {
  const suite = useBrowserAndServer();

  test('is taken back by its player, or cleared at the desk', async () => {
    const event = await createEvent(suite.server, plainNames(6), { playersReport: true });
    const { id, api } = event;
    const [{ white }] = (await event.pair(1)).boards;
    const { token } = await api.issuePlayerToken({ id, player: white });
    const result = async () => (await event.snapshot()).rounds[0].boards[0].result;
    const player = arbiterAt(await suite.open(`${event.url}/me#token=${token}`, PHONE));
    await player.press('I lost');
    await eventually(result).toBe('0-1');
    await player.press('Take back my report');
    await eventually(result).toBeNull();

    await player.press('I won');
    const desk = arbiterAt(await suite.open(await deskLink(event)));
    await desk.sees('White reports a win.');
    await desk.press(/^Board 1:/);
    await desk.press('Clear the reports');
    await eventually(async () => (await api.getDesk({ id })).reports).toEqual([]);
  });
});
