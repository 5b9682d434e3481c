/** Takes a server through the chapters of a sample, and afterwards asks it for every view. */
import { CHAPTERS, outdatedNotices, type PlayOn } from './chapters.ts';
import type { Options, Recorder } from './recorder.ts';
import { DAY, named, Tournament } from './tournament.ts';

const MEMBERS = ['101', '102', '103', '104', '105', '106', '107', '108', '109', '900', '901'];

export class Story {
  readonly recorder: Recorder;
  readonly tournaments: Tournament[] = [];
  /** What is left to the schedule in two days' time, by how each tournament then ends up. */
  readonly dueLater = new Map<Tournament, (snapshot: any) => unknown>();
  /** Requests with an Idempotency-Key, to be sent again at the very end. */
  readonly repeats: PlayOn[] = [];
  readonly #channels = new Set<string>();
  readonly #sequels: PlayOn[] = [];
  #held: { id: string; attempt: number }[] = [];

  constructor(recorder: Recorder) {
    this.recorder = recorder;
  }

  async tell() {
    for (const chapter of CHAPTERS) {
      const sequel = await chapter(this);
      if (sequel) this.#sequels.push(sequel);
    }
    const [working, resting, ...others] = await this.lease('channel', 3);
    const direct = await this.lease('direct', 3);
    await this.settle([working], { outcome: 'working', progress: 2 });
    await this.settle([resting, direct[0]], { outcome: 'retry', afterSeconds: 300 });
    this.#held = [others[0], direct[1]];
    await outdatedNotices(this);
  }

  /** What a later release must answer alike, once it has opened the sample. */
  async playOn() {
    await this.#viewPresent();
    for (const tournament of this.tournaments) await tournament.viewDetails();

    await this.#leaseAll();
    await this.settle(this.#held, { outcome: 'working', progress: 1 });
    await this.settle(this.#held, { outcome: 'sent' });
    this.recorder.advance(601);
    await this.#leaseAll();

    for (const sequel of this.#sequels) await sequel();
    this.recorder.advance(2 * DAY + 3600);
    for (const [tournament, isDone] of this.dueLater) await tournament.waitFor(isDone);

    await this.recorder.restart();
    await this.#viewPresent();
    await this.#leaseAll({ without: ['id'] });
    for (const repeat of this.repeats) await repeat();
  }

  async #viewPresent() {
    const { adminToken: token } = this.recorder;
    for (const query of ['shelf=live', 'shelf=finished', 'shelf=unlisted', 'limit=2']) {
      await this.recorder.call('listings', `GET /tournaments?${query}`, undefined, { token });
    }
    for (const tournament of this.tournaments) await tournament.viewPresent();
    for (const channel of this.#channels) await this.asBot(`GET /discord/channels/${channel}`);
    for (const user of MEMBERS) await this.asBot(`GET /discord/members/${user}`);
  }

  async #leaseAll(options?: Options) {
    for (const lane of ['channel', 'direct']) await this.lease(lane, 500, options);
  }

  asBot(line: string, body?: unknown, options?: Options) {
    return this.recorder.call('the bot', line, body, { token: this.recorder.botToken, ...options });
  }

  async lease(lane: string, limit = 500, options?: Options) {
    const request = { lane, limit, seconds: 600 };
    return (await this.asBot('POST /discord/notices/lease', request, options)).notices;
  }

  settle(notices: { id: string; attempt: number }[], settlement: object) {
    const settlements = notices.map(({ id, attempt }) => ({ id, attempt, ...settlement }));
    return this.asBot('POST /discord/notices/settle', { notices: settlements });
  }

  async #begin(about: string, line: string, body: unknown, options: Options) {
    const token = this.recorder.adminToken;
    const created = await this.recorder.call(about, line, body, { token, ...options });
    this.tournaments.push(new Tournament(this.recorder, about, created));
    return this.tournaments[this.tournaments.length - 1];
  }

  async create(name: string, players: number, settings: object, options: Options = {}) {
    const it = await this.#begin(name, 'POST /tournaments', { name, ...settings }, options);
    if (players > 0) await it.enter(players);
    return it;
  }

  import(about: string, file: string, options: Options = {}) {
    return this.#begin(about, 'POST /tournaments/import', file, options);
  }

  /** A tournament in a channel, which the first `members` of the server have joined. */
  async createInChannel(name: string, members: number, settings: object, where: object) {
    const binding = { guild: '1', channel: '', organiser: '900', ...where };
    const bot = { token: this.recorder.botToken, headers: named('Olga') };
    const it = await this.create(name, 0, { playersReport: true, ...settings, binding }, bot);
    it.isBound = true;
    this.#channels.add(binding.channel);
    for (const [index, user] of MEMBERS.slice(0, members).entries()) {
      const entry = { name: `Member ${user}`, rating: 2000 - 50 * index };
      await it.call(`PUT /discord/members/${user}`, entry, { ...bot, headers: named(entry.name) });
    }
    return it;
  }
}
