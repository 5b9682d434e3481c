import type { Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import type { DiscordState } from './state.ts';

const OP = {
  dispatch: 0,
  heartbeat: 1,
  identify: 2,
  resume: 6,
  reconnect: 7,
  invalidSession: 9,
  hello: 10,
  heartbeatAck: 11,
};
const INTENTS = { guilds: 1 << 0, guildMessages: 1 << 9 };
const PRIVILEGED_INTENTS = (1 << 1) | (1 << 8) | (1 << 15);
const FOUR_HOURS_MS = 14_400_000;

interface Session {
  intents: number;
  shard: [id: number, count: number];
  /** Every dispatch so far, to be replayed on a resume. */
  sent: string[];
  socket: WebSocket | null;
}

/** Discord's gateway, as far as a bot of slash commands needs it. */
export class Gateway {
  #sockets: WebSocketServer;
  #sessions = new Map<string, Session>();
  #state: DiscordState;
  #token: string;
  identifies = 0;
  upgrades = 0;
  /** Fewer than this are refused with 4011. */
  shards = 1;
  readonly startLimit = {
    total: 1000,
    remaining: 999,
    reset_after: FOUR_HOURS_MS,
    max_concurrency: 1,
  };
  /** Sees each request for a WebSocket, and may answer it with an HTTP status. */
  refuseUpgrade: () => number | undefined | Promise<number | undefined> = () => undefined;

  constructor(server: Server, state: DiscordState, token: string) {
    this.#state = state;
    this.#token = token;
    this.#sockets = new WebSocketServer({
      server,
      verifyClient: async (_, answer) => {
        this.upgrades++;
        const status = await this.refuseUpgrade();
        answer(status === undefined, status);
      },
    });
    this.#sockets.on('connection', (socket, request) => {
      socket.on('error', () => socket.terminate());
      socket.on('close', (code) => this.#detach(socket, code));
      socket.on('message', (data) => {
        const { op, d } = JSON.parse(String(data));
        if (op === OP.heartbeat) socket.send(JSON.stringify({ op: OP.heartbeatAck }));
        if (op !== OP.identify && op !== OP.resume) return;
        if (d.token !== this.#token) socket.close(4004, 'Authentication failed.');
        else if (op === OP.resume) this.#resume(socket, d);
        else this.#identify(socket, d, `ws://${request.headers.host}`);
      });
      socket.send(JSON.stringify({ op: OP.hello, d: { heartbeat_interval: 41_250 } }));
    });
  }

  get connected(): number {
    return [...this.#sessions.values()].filter(({ socket }) => socket).length;
  }

  /** To every session with the intent and the shard for it, as when two copies of a bot overlap. */
  dispatch(event: string, data: any) {
    const intent = event.startsWith('MESSAGE_') ? INTENTS.guildMessages : INTENTS.guilds;
    const guild = event.startsWith('GUILD_') ? data.id : data.guild_id;
    for (const session of this.#sessions.values()) {
      const isWanted = event === 'INTERACTION_CREATE' || session.intents & intent;
      if (isWanted && serves(session, guild)) send(session, event, data);
    }
  }

  /** The sessions can be resumed, and what they miss meanwhile is kept for them. */
  disconnect(code: number) {
    for (const session of this.#sessions.values()) {
      session.socket?.close(code);
      session.socket = null;
    }
  }

  /** What Discord does every few hours. */
  askToReconnect() {
    for (const { socket } of this.#sessions.values()) {
      socket?.send(JSON.stringify({ op: OP.reconnect, d: null }));
    }
  }

  /** As after a laptop's sleep: the sessions are over, and their sockets never say so. */
  goSilent() {
    for (const socket of this.#sockets.clients) socket.pause();
    this.#sessions.clear();
  }

  forgetSessions() {
    this.#sessions.clear();
  }

  close() {
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#sockets.close();
  }

  #detach(socket: WebSocket, code: number) {
    for (const [id, session] of this.#sessions) {
      if (session.socket !== socket) continue;
      session.socket = null;
      if (code === 1000 || code === 1001) this.#sessions.delete(id);
    }
  }

  #identify(socket: WebSocket, { intents, shard = [0, 1] }: any, url: string) {
    this.identifies++;
    if (--this.startLimit.remaining < 0) {
      this.#token = 'reset by Discord';
      return socket.close(4004, 'Authentication failed.');
    }
    if (intents & PRIVILEGED_INTENTS) return socket.close(4014, 'Disallowed intent(s).');
    if (shard[1] < this.shards) return socket.close(4011, 'Sharding required.');

    const state = this.#state;
    const session: Session = { intents, shard, sent: [], socket };
    const session_id = `session-${this.identifies}`;
    const guilds = state.guilds.filter((id) => serves(session, id));
    this.#sessions.set(session_id, session);
    send(session, 'READY', {
      user: state.bot,
      application: { id: state.bot.id },
      guilds: guilds.map((id) => ({ id, unavailable: true })),
      session_id,
      resume_gateway_url: url,
    });
    for (const guild of guilds) send(session, 'GUILD_CREATE', state.serializeGuild(guild));
  }

  #resume(socket: WebSocket, { session_id, seq }: any) {
    const session = this.#sessions.get(session_id);
    if (!session) return socket.send(JSON.stringify({ op: OP.invalidSession, d: false }));
    session.socket = socket;
    for (const missed of session.sent.slice(seq)) socket.send(missed);
    send(session, 'RESUMED', {});
  }
}

/** DMs go to the first shard. */
function serves({ shard: [id, count] }: Session, guild = '0'): boolean {
  return Number((BigInt(guild) >> 22n) % BigInt(count)) === id;
}

function send({ sent, socket }: Session, t: string, d: unknown) {
  const payload = JSON.stringify({ op: OP.dispatch, t, s: sent.length + 1, d });
  sent.push(payload);
  socket?.send(payload);
}
