import { describe, expect, it, vi } from 'vitest';
import { Leases } from '../../../bots/discord/delivery/leases.ts';

/** The races between two bots, which the real server cannot be made to give on cue. */
async function holding(...ids: string[]) {
  const notices = ids.map((id) => ({ id, attempt: 1 }) as any);
  const server = {
    leaseNotices: vi.fn(async () => ({ notices })),
    settleNotices: vi.fn(async (_) => ({ lost: [] })),
  };
  const leases = new Leases(server as any);
  const take = () => leases.take('direct', 10, new AbortController().signal);
  const reported = () => server.settleNotices.mock.calls.flatMap(([{ body }]) => body.notices);
  await take();
  return { leases, notices, server, take, reported };
}

describe("a bot's leases", () => {
  it('leave a notice that has passed to another bot alone, unless it was sent', async () => {
    const { leases, notices, server, reported } = await holding('a', 'b');
    server.settleNotices.mockResolvedValueOnce({ lost: ['a', 'b'] });
    leases.settle(notices, { outcome: 'working' });
    await vi.waitUntil(() => !leases.holds(notices[0]));
    leases.settle([notices[0]], { outcome: 'dropped' });
    leases.settle([notices[1]], { outcome: 'sent' });
    await leases.close();
    expect(reported().slice(2)).toEqual([{ id: 'b', outcome: 'sent' }]);
  });

  it('are not worked on twice when they lapse while the server is away', async () => {
    const { leases, notices, server, take, reported } = await holding('a', 'b');
    server.settleNotices.mockRejectedValueOnce(new Error('down'));
    leases.settle([notices[0]], { outcome: 'sent' });
    expect(await take()).toEqual([]);
    await vi.waitUntil(() => reported().length === 2, { timeout: 30_000 });
    await leases.close();
    expect(reported().map(({ id, outcome }) => `${id} ${outcome}`)).toEqual([
      'a sent',
      'a sent',
      'b retry',
    ]);
  });

  it('are renewed while they are held', async () => {
    vi.useFakeTimers({ toFake: ['setInterval'] });
    const { reported } = await holding('a');
    vi.advanceTimersByTime(5000);
    vi.useRealTimers();
    expect(reported()).toEqual([{ id: 'a', attempt: 1, outcome: 'working' }]);
  });
});
