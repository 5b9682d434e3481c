/** A tournament of the story: short ways to give it commands, and to ask for all its views. */
import type { Options, Recorder } from './recorder.ts';

export const DAY = 24 * 3600;

export const named = (name: string) => ({ 'Upfloat-Name': encodeURIComponent(name) });

/** @example pairs('1-4 3-2', 5) // p1 against p4, p3 against p2, and the bye for p5 */
export function pairs(games: string, bye?: number) {
  const boards = games.split(' ').map((game) => {
    const [white, black] = game.split('-');
    return { white: `p${white}`, black: `p${black}` };
  });
  return { boards, bye: bye ? `p${bye}` : null };
}

export class Tournament {
  /** Each player's token that still works. */
  readonly playerTokens = new Map<string, string>();
  /** Tokens besides `token`: other arbiters' that work, and any that have been replaced. */
  readonly otherTokens: string[] = [];
  readonly replacedTokens: string[] = [];
  isBound = false;
  readonly recorder: Recorder;
  readonly about: string;
  readonly id: string;
  token: string;

  constructor(recorder: Recorder, about: string, created: { id: string; arbiterToken: string }) {
    this.recorder = recorder;
    this.about = about;
    this.id = created.id;
    this.token = created.arbiterToken;
  }

  /** @example call('PUT /rounds/1') // as the arbiter, unless `options` give a token */
  call(line: string, body?: unknown, options: Options = {}) {
    const [method, path = ''] = line.split(' ');
    const whole = `${method} /tournaments/${this.id}${path}`;
    return this.recorder.call(this.about, whole, body, { token: this.token, ...options });
  }

  /** For a request that may be refused, in some releases or in some tournaments. */
  async callIfAllowed(line: string, body?: unknown) {
    await this.call(line, body).catch((error) => {
      if (!(error.cause?.status < 500)) throw error;
    });
  }

  snapshot() {
    return this.recorder.peek(`/tournaments/${this.id}`);
  }

  async boards() {
    return (await this.snapshot()).rounds.at(-1).boards;
  }

  /** Enters `Player 1`, `Player 2`…, the strongest first. */
  enter(count: number) {
    const rows = Array.from({ length: count }, (_, i) => `Player ${i + 1},${2400 - 25 * i}`);
    return this.call('POST /entries', ['Name,Rating', ...rows].join('\n'));
  }

  async issueToken(player: string) {
    const earlier = this.playerTokens.get(player);
    if (earlier) this.replacedTokens.push(earlier);
    this.playerTokens.set(player, (await this.call(`POST /players/${player}/token`)).token);
  }

  /** With the player's own token if there is one, and otherwise as the bot does it. */
  asPlayer(player: string, line: string, body?: unknown, options: Options = {}) {
    const [method, path] = line.split(' ');
    const token = this.playerTokens.get(player) ?? this.recorder.botToken;
    return this.call(`${method} /players/${player}${path}`, body, { token, ...options });
  }

  async report(board: number, colour: 'white' | 'black', claim: string) {
    const { round, boards } = (await this.snapshot()).rounds.at(-1);
    return this.asPlayer(boards[board - 1][colour], `PUT /reports/${round}`, { claim });
  }

  result(round: number, board: number, result: string | null, options?: Options) {
    return this.call(`PUT /rounds/${round}/boards/${board}/result`, { result }, options);
  }

  /** Gives the open boards of the last round these results, in turn. */
  async complete(results = ['1-0', '1/2-1/2', '0-1']) {
    const { round, boards } = (await this.snapshot()).rounds.at(-1);
    for (const [index, { board }] of boards.filter(({ result }) => !result).entries()) {
      await this.result(round, board, results[index % results.length]);
    }
  }

  async play(round: number, results?: string[]) {
    await this.call(`PUT /rounds/${round}`);
    await this.complete(results);
  }

  async publishByHand(round: number, draft: object, override?: string) {
    await this.call(`PUT /rounds/${round}/draft`, draft);
    await this.call(`POST /rounds/${round}/draft/publish`, { override });
  }

  /** The last round's games, in the order of these board numbers. */
  async pairsInOrder(order: number[]) {
    const { boards, byes } = (await this.snapshot()).rounds.at(-1);
    return {
      boards: order.map((board) => boards[board - 1]).map(({ white, black }) => ({ white, black })),
      bye: byes.find(({ kind }) => kind === 'pairing')?.player ?? null,
    };
  }

  waitFor(isDone: (snapshot: any) => unknown) {
    return this.recorder.waitForSchedule(this.id, isDone);
  }

  /** The views of the tournament as it stands. */
  async viewPresent() {
    await this.call('GET', undefined, { token: undefined });
    for (const view of ['desk', 'history?limit=500', 'crosstable', 'trf']) {
      await this.call(`GET /${view}`);
    }
    for (const token of this.playerTokens.values())
      await this.call('GET /me', undefined, { token });
    if (this.isBound) await this.call('GET /discord');
  }

  /** All other views: earlier rounds, players, files, explanations, and who each token is. */
  async viewDetails() {
    const { players, rounds } = await this.snapshot();
    const { draft } = await this.recorder.peek(`/tournaments/${this.id}/desk`);
    const views = [
      'standings',
      'trf?format=trf06',
      'history?limit=3&before=6',
      ...['standings', 'crosstable', 'players'].map((table) => `csv?table=${table}`),
      ...players.slice(0, 12).map(({ id }) => `players/${id}`),
      ...rounds.flatMap(({ round, boards, byes }) => [
        `standings?round=${round}`,
        `crosstable?round=${round}`,
        `csv?table=pairings&round=${round}`,
        `rounds/${round}/explanation?board=${boards.length}`,
        ...byes.slice(-1).map(({ player }) => `rounds/${round}/explanation?player=${player}`),
      ]),
    ];
    for (const view of views) await this.call(`GET /${view}`);
    if (draft) await this.callIfAllowed(`GET /rounds/${draft.round}/draft/explanation?board=1`);
    await this.call('GET /csv?table=players', undefined, { token: undefined });
    for (const token of [this.token, ...this.otherTokens]) {
      await this.call('GET /me', undefined, { token });
    }
    for (const token of this.replacedTokens) {
      await this.call('GET /me', undefined, { token, refused: 'unauthorised' });
    }
  }
}
