/** A built checkout's own server process, with a clock that moves only when it is told to. */
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, NO_LICHESS } from '../../support/port.ts';
import { NO_OUTAGES } from '../../support/server.ts';
import { comparable, type Request, type Step, send, waitForSchedule } from './recording.ts';

const START = Date.UTC(2026, 9, 3, 9);
const CLOCK = `data:text/javascript,import { readFileSync } from 'node:fs';
  Date.now = () => Number(readFileSync('clock', 'utf8'));`;

export interface Options extends Pick<Request, 'token' | 'headers' | 'without'> {
  /** The code of the problem with which the request must be refused. */
  refused?: string;
}

export class Recorder {
  readonly botToken = 'the-bot-token-of-the-sample';
  /** Made by the first start, so that its hash is part of the sample. */
  adminToken = '';
  now = START;
  steps: Step[] = [];
  readonly #main: string;
  readonly #folder: string;
  readonly #env: Record<string, string>;
  #url = '';
  #child?: ChildProcess;

  /** The server runs in `folder`, with no environment but `settings` and its own. */
  constructor(checkout: string, folder: string, settings: Record<string, string>) {
    this.#main = join(checkout, 'dist/cli/main.js');
    this.#folder = folder;
    this.#env = {
      DATA_DIR: 'data',
      BOT_TOKEN: this.botToken,
      LOG_LEVEL: 'silent',
      ...NO_OUTAGES,
      ...NO_LICHESS,
      ...settings,
    };
    this.advance(0);
  }

  async start(settings: Record<string, string> = {}) {
    const port = await freePort();
    const child = spawn(
      process.execPath,
      ['--import', CLOCK, this.#main, 'serve', '--no-lichess'],
      {
        cwd: this.#folder,
        env: { ...this.#env, ...settings, PORT: String(port) },
        stdio: ['ignore', 'pipe', 'inherit'],
      },
    );
    this.#child = child;
    this.#url = `http://127.0.0.1:${port}`;
    const greeting = await new Promise<string>((resolve, reject) => {
      child.stdout.once('data', (text) => resolve(String(text)));
      child.once('exit', () => reject(new Error('The server did not start.')));
    });
    this.adminToken ||= /#token=(\S+)/.exec(greeting)?.[1] ?? '';
  }

  async stop() {
    if (this.#child?.kill('SIGTERM')) await once(this.#child, 'exit');
  }

  async restart(settings: Record<string, string> = {}) {
    await this.stop();
    await this.start(settings);
    this.steps.push({ kind: 'restart', at: this.now });
  }

  runCommand(...args: string[]) {
    execFileSync(process.execPath, [this.#main, ...args], {
      cwd: this.#folder,
      env: this.#env,
      stdio: 'pipe',
    });
  }

  advance(seconds: number) {
    this.now += seconds * 1000;
    writeFileSync(join(this.#folder, 'clock.next'), String(this.now));
    renameSync(join(this.#folder, 'clock.next'), join(this.#folder, 'clock'));
  }

  /** Every change takes a second, so that no two have the same time. */
  async call(about: string, line: string, body?: unknown, { refused, ...options }: Options = {}) {
    const [method, path] = line.split(' ');
    if (method !== 'GET') this.advance(1);
    const request = { method, path, body, ...options };
    const response = await send(this.#url, request);
    const recorded = comparable(response, request);
    this.steps.push({ kind: 'request', at: this.now, about, request, response: recorded });
    if ((response.status < 300 ? undefined : response.body.code) !== refused) {
      throw new Error(`${about}: ${line} answered ${response.status}.`, { cause: response });
    }
    return response.body;
  }

  /** Reads without recording, for the story to find its way. */
  async peek(path: string) {
    return (await send(this.#url, { method: 'GET', path, token: this.adminToken })).body;
  }

  async waitForSchedule(tournament: string, isDone: (snapshot: any) => unknown) {
    const { seq } = await waitForSchedule(this.#url, tournament, isDone);
    this.steps.push({ kind: 'schedule', at: this.now, tournament, seq });
  }
}
