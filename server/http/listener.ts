import { once } from 'node:events';
import { createServer, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { SettingsError } from '../settings.ts';

/** Node's 511 would turn away much of an audience that reconnects at once. */
const BACKLOG = 8192;

/** An HTTP server that can stop without cutting a request short. */
export class Listener {
  readonly server: Server = createServer({
    headersTimeout: 20_000,
    requestTimeout: 120_000,
    // Longer than routers keep an idle connection, or they would send requests down a closing one.
    keepAliveTimeout: 95_000,
  });
  readonly #connections = new Set<Socket>();
  readonly #unanswered = new Set<ServerResponse>();
  #onAllAnswered: (() => void) | undefined;

  constructor() {
    const connections = this.#connections;
    function forget(this: Socket): void {
      connections.delete(this);
    }
    this.server.on('connection', (socket) => connections.add(socket.on('close', forget)));
  }

  async listen(port: number, host: string): Promise<AddressInfo> {
    try {
      // Given no host, Node takes `::`, or `0.0.0.0` on a machine without IPv6.
      this.server.listen({ port, host: host === '::' ? undefined : host, backlog: BACKLOG });
      await once(this.server, 'listening');
      return this.server.address() as AddressInfo;
    } catch (cause) {
      throw new SettingsError(whyNotListening(cause as Error, port, host), { cause });
    }
  }

  answerWith(app: RequestListener): void {
    this.server.on('request', (request, response) => {
      if (this.#onAllAnswered) response.shouldKeepAlive = false;
      this.#unanswered.add(response);
      response.once('close', () => {
        this.#unanswered.delete(response);
        if (this.#unanswered.size === 0) this.#onAllAnswered?.();
      });
      app(request, response);
    });
  }

  /** Takes no more connections, and resolves when every request that has begun is answered. */
  drain(): Promise<void> {
    this.server.close();
    for (const response of this.#unanswered) response.shouldKeepAlive = false;
    return new Promise((resolve) => {
      this.#onAllAnswered = resolve;
      if (this.#unanswered.size === 0) resolve();
    });
  }

  /** Ends the connections that are left, WebSockets included. */
  disconnect(): void {
    for (const socket of this.#connections) socket.destroy();
  }
}

function whyNotListening(error: NodeJS.ErrnoException, port: number, host: string): string {
  switch (error.code) {
    case 'EADDRINUSE':
      return `Port ${port} is in use. Stop the program that holds it, or set PORT to another.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Set PORT to one above 1023.`;
    default:
      return `The server can't listen on ${host} (${error.message}). Check HOST.`;
  }
}
