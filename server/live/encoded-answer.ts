/**
 * One snapshot for many watchers. socket.io would turn an acknowledgement into JSON anew for each
 * client, and `ws` would hold a copy of its bytes until that client had read them: 4 GB for 10,000
 * slow phones and a snapshot of 400 kB. The options `parser` and `wsEngine` avoid both.
 */
import type { Socket } from 'socket.io';
import { Decoder, Encoder, type Packet, PacketType } from 'socket.io-parser';
import { type ServerOptions, WebSocket, WebSocketServer } from 'ws';

/** A shorter answer usually fits in the operating system's buffer, so no copy of it is held. */
const MIN_SHARED_LENGTH = 16_384;
/** What starts a message in engine.io's protocol. engine.io adds it to text, but not to bytes. */
const MESSAGE_PREFIX = '4';

/** The arguments of an acknowledgement, as JSON. */
class Payload {
  readonly json: string | Buffer;

  constructor(json: string | Buffer) {
    this.json = json;
  }
}

/** An answer that is encoded once, however many are sent it. */
export class EncodedAnswer {
  readonly #text: Payload;
  readonly #bytes: Payload | null;

  constructor(...values: unknown[]) {
    const json = JSON.stringify(values);
    this.#text = new Payload(json);
    this.#bytes = json.length < MIN_SHARED_LENGTH ? null : new Payload(Buffer.from(json));
  }

  /** The value to pass to this socket's acknowledgement. */
  payloadFor({ handshake: { query } }: Socket): unknown {
    // Over polling, or for a client that asks for it, engine.io would turn bytes into base64.
    const takesBytes = query.transport === 'websocket' && !query.b64;
    return (takesBytes && this.#bytes) || this.#text;
  }
}

/** socket.io's own encoder, which also accepts a `Payload`. */
class PayloadEncoder extends Encoder {
  override encode(packet: Packet): unknown[] {
    const answer: unknown = packet.type === PacketType.ACK && packet.data[0];
    if (!(answer instanceof Payload)) return super.encode(packet);
    // A packet is a header, which holds the client's own acknowledgement number, and then JSON.
    const [header] = super.encode({ ...packet, data: undefined });
    if (typeof answer.json === 'string') return [header + answer.json];
    return [Buffer.from(MESSAGE_PREFIX + header), answer.json];
  }
}

type SendArguments = Parameters<WebSocket['send']>;
type SendCallback = SendArguments[2];

/**
 * Upfloat has no binary messages, so the only buffers that engine.io passes on are the encoder's
 * pairs. Each pair goes out, uncopied, as the two fragments of one text message (RFC 6455, 5.4).
 */
class FragmentingWebSocket extends WebSocket {
  #hasSentHeader = false;

  override send(
    data: SendArguments[0],
    options?: SendArguments[1] | SendCallback,
    callback?: SendCallback,
  ): void {
    const [given, done] = typeof options === 'function' ? [{}, options] : [options, callback];
    if (typeof data === 'string') {
      super.send(data, given ?? {}, done);
    } else {
      super.send(data, { ...given, binary: false, fin: this.#hasSentHeader }, done);
      this.#hasSentHeader = !this.#hasSentHeader;
    }
  }
}

/** The options that a socket.io server needs to send an `EncodedAnswer`. */
export const ENCODED_ANSWER_OPTIONS: { parser: unknown; wsEngine: unknown } = {
  parser: { Decoder, Encoder: PayloadEncoder },
  wsEngine: class extends WebSocketServer {
    constructor(options: ServerOptions) {
      super({ ...options, WebSocket: FragmentingWebSocket });
    }
  },
};
