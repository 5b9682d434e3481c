import type { Server } from 'node:http';
import { type WebSocket, WebSocketServer } from 'ws';
import type { DiscordState } from './state.ts';

const OP = { dispatch: 0, heartbeat: 1, identify: 2, resume: 6, hello: 10, heartbeatAck: 11 };
const PRIVILEGED_INTENTS = (1 << 1) | (1 << 8) | (1 << 15);

/** Discord's gateway, as far as a bot of slash commands needs it. */
export class Gateway {
  #sockets: WebSocketServer;
  #sessions = new Set<WebSocket>();
  #sequence = 0;
  #state: DiscordState;
  identifies = 0;

  constructor(server: Server, state: DiscordState, token: string) {
    this.#state = state;
    this.#sockets = new WebSocketServer({ server });
    this.#sockets.on('connection', (socket, request) => {
      socket.on('error', () => socket.terminate());
      socket.on('close', () => this.#sessions.delete(socket));
      socket.on('message', (data) => {
        const { op, d } = JSON.parse(String(data));
        if (op === OP.heartbeat) socket.send(JSON.stringify({ op: OP.heartbeatAck }));
        if (op !== OP.identify && op !== OP.resume) return;
        if (d.token !== token) return socket.close(4004, 'Authentication failed.');
        if (d.intents & PRIVILEGED_INTENTS) return socket.close(4014, 'Disallowed intent(s).');
        this.#sessions.add(socket);
        if (op === OP.resume) this.#send(socket, 'RESUMED', {});
        else this.#welcome(socket, `ws://${request.headers.host}`);
      });
      socket.send(JSON.stringify({ op: OP.hello, d: { heartbeat_interval: 41_250 } }));
    });
  }

  get connected(): number {
    return this.#sessions.size;
  }

  /** Every session gets every event, as when two copies of a bot overlap. */
  dispatch(event: string, data: unknown) {
    for (const socket of this.#sessions) this.#send(socket, event, data);
  }

  disconnect(code: number) {
    for (const socket of this.#sessions) socket.close(code);
    this.#sessions.clear();
  }

  close() {
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#sockets.close();
  }

  #welcome(socket: WebSocket, url: string) {
    const { bot, guilds, channels } = this.#state;
    this.identifies++;
    this.#send(socket, 'READY', {
      user: bot,
      application: { id: bot.id },
      guilds: guilds.map((id) => ({ id, unavailable: true })),
      session_id: `session-${this.identifies}`,
      resume_gateway_url: url,
    });
    for (const guild of guilds) {
      this.#send(socket, 'GUILD_CREATE', {
        id: guild,
        name: 'Chess club',
        unavailable: false,
        channels: [...channels.values()]
          .filter(({ guild_id, parent_id }) => guild_id === guild && !parent_id)
          .map(({ id, type }) => ({ id, type, name: 'chess' })),
      });
    }
  }

  #send(socket: WebSocket, t: string, d: unknown) {
    socket.send(JSON.stringify({ op: OP.dispatch, t, s: ++this.#sequence, d }));
  }
}
