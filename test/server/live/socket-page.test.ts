import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BACKLOG_LIMITS } from '../../../server/live/slow-watchers.ts';
import { SOCKET_LIMITS } from '../../../server/live/subscriptions.ts';
import { REFUSAL_STATUS } from '../../../server/tournament/refusal.ts';
import { createApi } from '../../../shared/index.ts';
import { Change, Update } from '../../../shared/schemas/snapshot.ts';
import { startTestServer } from '../../support/server.ts';

const page = readFileSync('docs/socket.md', 'utf8');

/** The cells of a section's table, without their code marks. */
function rowsUnder(heading: string): string[][] {
  const section = page.split(`\n## ${heading}\n`)[1].split('\n## ')[0];
  const rows = section.split('\n').filter((line) => line.startsWith('| `'));
  return rows.map((row) => row.replaceAll('`', '').slice(2, -2).split(' | '));
}

/** The compiler holds the server and the client to these interfaces. */
function eventsOf(name: string): string[] {
  const body = readFileSync('shared/socket.ts', 'utf8').split(`interface ${name} {`)[1];
  return [...body.split('\n}')[0].matchAll(/^ {2}(\w+)\(/gm)].map(([, event]) => event);
}

describe('docs/socket.md', () => {
  it('lists every event', () => {
    expect(rowsUnder('From the client').map(([name]) => name)).toEqual(eventsOf('ClientEvents'));
    expect(rowsUnder('From the server').map(([name]) => name)).toEqual(eventsOf('ServerEvents'));
    expect(rowsUnder('From the server')[0][1]).toBe(`{${Object.keys(Update.shape).join(', ')}}`);
  });

  it('lists every kind of change with its fields', () => {
    expect(rowsUnder('Changes').map((row) => row.slice(0, 2))).toEqual(
      Change.options.map(({ shape: { kind, ...rest } }) => [
        kind.value,
        Object.keys(rest).join(', '),
      ]),
    );
  });

  it('gives the statuses and limits of the code', () => {
    for (const [code, status] of rowsUnder('Problems')) expect(+status).toBe(REFUSAL_STATUS[code]);
    for (const limit of Object.values({ ...SOCKET_LIMITS, ...BACKLOG_LIMITS })) {
      expect(page).toContain(` ${limit.toLocaleString('en')} `);
    }
  });

  it('has an example that runs', async () => {
    const server = await startTestServer();
    onTestFinished(server.close);
    const api = createApi({ url: server.url, token: server.adminToken });
    const { id } = await api.createTournament({ body: { name: 'Open', rounds: 3 } });
    const example = spawn(process.execPath, ['--input-type=module', '-', server.url, id]);
    onTestFinished(() => void example.kill());
    example.stdin.end(page.split('```')[1].slice('js'.length));
    let output = '';
    example.stdout.on('data', (text) => (output += text));
    await vi.waitFor(() => expect(output).toBe('1: Open, 0 entered\n'), 30_000);
    await api.addPlayer({ id, body: { name: 'Ann' } });
    await vi.waitFor(() => expect(output).toContain('2: Open, 1 entered\n'), 30_000);
  });
});
