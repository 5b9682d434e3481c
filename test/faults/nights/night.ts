/** One club night whose members act through the public API, as the bot would for them. */
import { NIGHT_DEFAULTS } from '../../../bots/discord/commands/tournament/settings.ts';
import {
  type Api,
  ApiError,
  type Claim,
  type Notice,
  type Result,
  seatOf,
} from '../../../shared/index.ts';

/** In seconds. The others are what `/tournament create` gives for this length of round. */
export const TIMES = {
  roundSeconds: 420,
  reminderSeconds: 84,
  confirmSeconds: 42,
  noShowSeconds: 140,
  breakSeconds: 30,
};

/** How two players deal with their game. All but `silence` and `quarrel` must end with the truth. */
// biome-ignore format: a list of weights
const MANNERS = [
  'loser', 'loser', 'loser', 'loser', 'winner', 'winner', 'both', 'both', 'draw',
  'slip', 'wrong', 'quarrel', 'no-show', 'silence',
] as const;

interface Game {
  round: number;
  winner: string;
  loser: string;
  manner: (typeof MANNERS)[number];
  /** What it must end as, unless one of the two leaves. */
  truth: Result | null;
}

interface Action {
  /** Counted in the time for which the server and the bot were both there. */
  at: number;
  run(): Promise<unknown>;
}

export class Night {
  id = '';
  readonly games: Game[] = [];
  readonly ending: string[] = [];
  readonly faults: string[] = [];
  readonly members: number;
  readonly rounds: number;
  /** Those who joined in time and never left. */
  readonly staying = new Set<string>();
  readonly #api: Api;
  readonly #random: () => number;
  readonly #name: string;
  readonly #users = new Map<string, string>();
  readonly #left = new Set<string>();
  #actions: Action[] = [];
  #upSeconds = 0;

  constructor(api: Api, name: string, random: () => number) {
    this.#api = api;
    this.#name = name;
    this.#random = random;
    this.members = 1 + this.#below(12);
    this.rounds = 3 + this.#below(7);
    this.#after(this.#below(900), () => this.#create());
  }

  /** The members have had this much more time with the bot there. */
  async act(seconds: number) {
    this.#upSeconds += seconds;
    const due = this.#actions.filter(({ at }) => at <= this.#upSeconds);
    this.#actions = this.#actions.filter((action) => !due.includes(action));
    for (const { run } of due.sort((a, b) => a.at - b.at)) await run();
  }

  /** A notice has reached the channel or a member. */
  async hear({ kind, round, player }: Notice) {
    if (kind === 'finished' || kind === 'cancelled') this.ending.push(kind);
    if (kind === 'round') await this.#play(round);
    const game = this.games.find((it) => it.round === round && it.winner === player);
    const isWronged = kind === 'claim' && (game?.manner === 'wrong' || game?.manner === 'quarrel');
    if (!isWronged) return;
    this.#after(this.#below(TIMES.confirmSeconds - 20), async () => {
      await this.#report(game.winner, round, 'dispute');
      if (game.manner === 'wrong') await this.#report(game.loser, round, 'loss');
    });
  }

  async check() {
    const snapshot = await this.#api.getTournament({ id: this.id });
    const { status, rounds } = snapshot;
    const isRight = status === 'finished' || (status === 'cancelled' && this.staying.size < 2);
    if (!isRight || this.ending.at(-1) !== status) this.faults.push(`it is ${status}`);
    if (rounds.length > this.rounds + 1) this.faults.push(`it took ${rounds.length} rounds`);
    for (const { round, winner, loser, manner, truth } of this.games) {
      const { result } = seatOf(rounds[round - 1], winner).board;
      if (this.#left.has(winner) || this.#left.has(loser)) continue;
      if (result !== (truth ?? '-/-')) this.faults.push(`round ${round}, ${manner}: ${result}`);
    }
    return snapshot;
  }

  async #create() {
    const timing = { ...TIMES, automatic: true, atDeadEnd: 'finish', callSeconds: 60 } as const;
    const binding = { guild: '1', channel: this.#name, organiser: '1' };
    const startsAt = Date.now() + 120_000;
    const body = { name: this.#name, rounds: this.rounds, startsAt, binding };
    ({ id: this.id } = await this.#api.createTournament({
      body: { ...NIGHT_DEFAULTS, ...timing, ...body },
    }));
    for (let member = 1; member <= this.members; member++) {
      const isLate = this.#random() < 0.15;
      const leavesAfter = this.#random() < 0.15 ? 1 + this.#below(1500) : null;
      this.#after(this.#below(isLate ? 1200 : 100), async () => {
        const player = await this.#join(`${this.#name}-${member}`);
        if (player && leavesAfter) this.#after(leavesAfter, () => this.#leave(player));
        else if (player) this.staying.add(player);
      });
    }
  }

  async #join(user: string) {
    const body = { name: `Member ${user}`, rating: 1000 + this.#below(1000) };
    const joined = await this.#api.joinMember({ id: this.id, user, body }).catch(async (error) => {
      const { status, rounds } = await this.#api.getTournament({ id: this.id });
      const wouldBeOpen = status === 'playing' && rounds.length < this.rounds;
      if (error.code !== 'closed') throw error;
      if (wouldBeOpen && !this.#isEntered(user)) this.faults.push('a latecomer was turned away');
    });
    if (joined) this.#users.set(joined.id, user);
    return joined?.id;
  }

  #isEntered(user: string) {
    return [...this.#users.values()].includes(user);
  }

  async #leave(player: string) {
    const { id } = this;
    this.#left.add(player);
    await refusable(this.#api.withdraw({ id, player, query: { forfeit: 'true' } }));
  }

  async #play(round: number) {
    const { rounds } = await this.#api.getTournament({ id: this.id });
    if (this.games.some((game) => game.round === round)) return;
    for (const { white, black, result } of rounds[round - 1].boards) {
      if (result) continue;
      const whiteWins = this.#random() < 0.5;
      const [winner, loser] = whiteWins ? [white, black] : [black, white];
      const manner = MANNERS[this.#below(MANNERS.length)];
      const truths = {
        draw: '1/2-1/2',
        'no-show': whiteWins ? '+/-' : '-/+',
        quarrel: null,
        silence: null,
      };
      const truth = manner in truths ? truths[manner] : whiteWins ? '1-0' : '0-1';
      const game = { round, winner, loser, manner, truth };
      this.games.push(game);
      // Some games last into the round's last half minute.
      const seconds = TIMES.noShowSeconds + 20 + this.#below(TIMES.roundSeconds - 180);
      this.#after(seconds, () => this.#finish(game));
    }
  }

  async #finish({ round, winner, loser, manner }: Game) {
    const report = (player: string, claim: Claim) => this.#report(player, round, claim);
    if (manner === 'winner' || manner === 'both') await report(winner, 'win');
    if (manner === 'loser' || manner === 'both') await report(loser, 'loss');
    if (manner === 'draw') await report(loser, 'draw');
    if (manner === 'wrong' || manner === 'quarrel') await report(loser, 'win');
    if (manner === 'no-show') await report(winner, 'no-show');
    if (manner === 'slip') {
      await report(winner, 'loss');
      await refusable(this.#api.withdrawReport({ id: this.id, player: winner, round }));
      await report(winner, 'win');
    }
    // Of those who were dropped for their absence, some notice and come back.
    const absent = manner === 'silence' ? [winner, loser] : manner === 'no-show' ? [loser] : [];
    for (const player of absent.filter(() => this.#random() < 0.5)) {
      this.#after(this.#below(400), async () => {
        if (!this.#left.has(player)) await this.#join(this.#users.get(player));
      });
    }
  }

  #report(player: string, round: number, claim: Claim) {
    return refusable(this.#api.report({ id: this.id, player, round, body: { claim } }));
  }

  #after(seconds: number, run: Action['run']) {
    this.#actions.push({ at: this.#upSeconds + seconds, run });
  }

  #below(limit: number) {
    return Math.floor(this.#random() * limit);
  }
}

/** A refusal that cost a player their game shows in the game's result. */
function refusable(call: Promise<unknown>) {
  return call.catch((error) => {
    if (!(error instanceof ApiError) || error.status !== 409) throw error;
  });
}
