/** An open challenge, and the game that it becomes. A test is its players. */
import { Chess } from 'chess.js';

export type Colour = 'white' | 'black';

export interface Terms {
  id: string;
  url: string;
  /** The ids of White's and Black's accounts. Without them, anyone may join. */
  users: [string, string] | null;
  /** In seconds. */
  clock: { limit: number; increment: number };
  rated: boolean;
  name: string | null;
  rules: string[];
  expiresAt: number;
  /** The account whose token made it. */
  creator: string | null;
}

const SECONDS_A_MOVE = 3;
const WITHHELD = 3;
const ALWAYS_SHOWN = 5;

export class LichessGame {
  readonly terms: Terms;
  readonly id: string;
  readonly madeAt = Date.now();
  /** The accounts that have opened the link, in order. */
  readonly joined: string[] = [];
  isCancelled = false;
  /** Null until both have joined: till then there is no game. */
  status: string | null = null;
  players: Record<Colour, string> | null = null;
  winner: Colour | undefined;
  startedAt = 0;
  lastMoveAt = 0;
  readonly moves: string[] = [];
  /** In centiseconds, after each move. */
  readonly clocks: number[] = [];
  #board = new Chess();
  #announce: (game: LichessGame) => void;

  constructor(terms: Terms, announce: (game: LichessGame) => void) {
    this.terms = terms;
    this.id = terms.id;
    this.#announce = announce;
  }

  get isOpen() {
    return this.status === null && !this.isCancelled && Date.now() < this.terms.expiresAt;
  }

  /** A signed-in player opens the link. The second one starts the game. */
  join(name: string) {
    const id = name.toLowerCase();
    const { users } = this.terms;
    if (!this.isOpen) throw new Error(`The challenge ${this.id} is no longer open.`);
    if (users && !users.includes(id)) throw new Error(`${this.id} is not for ${name}.`);
    if (!this.joined.includes(id)) this.joined.push(id);
    const [white, black] = users ?? this.joined;
    return this.joined.length === 2 ? this.startBetween(white, black) : this;
  }

  /** Whoever has not yet opened the link does so. */
  begin() {
    for (const name of this.terms.users ?? []) if (!this.joined.includes(name)) this.join(name);
    return this;
  }

  /** Starts it whoever it was meant for, as a fault on Lichess might. */
  startBetween(white: string, black: string) {
    this.players = { white: white.toLowerCase(), black: black.toLowerCase() };
    this.status = 'started';
    this.startedAt = Date.now();
    this.lastMoveAt = this.startedAt;
    this.#announce(this);
    return this;
  }

  /** Such as `move('e4 e5 Nf3')`. An illegal move throws, and a mate ends the game. */
  move(moves: string) {
    for (const text of moves.split(' ')) {
      this.#refuseUnlessRunning();
      const { limit, increment } = this.terms.clock;
      const before = this.clocks.at(-2);
      this.moves.push(this.#board.move(text).san);
      const gain = (increment - SECONDS_A_MOVE) * 100;
      this.clocks.push(before === undefined ? limit * 100 : Math.max(0, before + gain));
      this.lastMoveAt = Date.now();
      if (this.#board.isCheckmate()) this.end('mate', this.moves.length % 2 ? 'white' : 'black');
      else if (this.#board.isStalemate()) this.end('stalemate');
    }
    return this;
  }

  abort() {
    if (this.moves.length >= 2) throw new Error('Both have moved, so neither may abort.');
    return this.end('aborted');
  }

  resign(loser: Colour) {
    return this.end('resign', loser === 'white' ? 'black' : 'white');
  }

  /** A flag falls. Without a winner, the other player had too little to mate with. */
  flag(winner?: Colour) {
    return this.end('outoftime', winner);
  }

  /** Any status, even one that Lichess does not have yet. */
  end(status: string, winner?: Colour) {
    this.#refuseUnlessRunning();
    this.status = status;
    this.winner = winner;
    this.#announce(this);
    return this;
  }

  /** How many half-moves an export shows. */
  get shown() {
    const { length } = this.moves;
    if (this.status !== 'started') return length;
    return Math.min(length, Math.max(ALWAYS_SHOWN, length - WITHHELD));
  }

  #refuseUnlessRunning() {
    if (this.status !== 'started') throw new Error(`The game ${this.id} is not in play.`);
  }
}
