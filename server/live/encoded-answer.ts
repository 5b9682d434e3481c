import type { Socket } from 'socket.io';
import { Decoder, Encoder, type Packet, PacketType } from 'socket.io-parser';

/**
 * An acknowledgement that is encoded once and sent to many. socket.io does this for a broadcast,
 * but would encode an acknowledgement anew for each client, and hold that copy until it is read.
 */
export class EncodedAnswer {
  readonly #text: string;
  readonly #bytes: Buffer;

  constructor(answer: unknown) {
    this.#text = JSON.stringify([answer]);
    this.#bytes = Buffer.from(this.#text);
  }

  /** The value to pass to one socket's acknowledgement. */
  addressedTo({ conn }: Socket): unknown {
    return new Delivery((id) => {
      const head = `${PacketType.ACK}${id}`;
      // engine.io writes a ready frame as it is; over polling it falls back on the text.
      const options = { compress: true, wsPreEncodedFrame: frame(head, this.#bytes) };
      conn.write(head + this.#text, options);
    });
  }
}

class Delivery {
  readonly send: (acknowledgementId: number) => void;

  constructor(send: Delivery['send']) {
    this.send = send;
  }
}

/** socket.io's own parser, but for an `EncodedAnswer`: only an encoder learns a packet's id. */
export const parser: { Decoder: typeof Decoder; Encoder: typeof Encoder } = {
  Decoder,
  Encoder: class extends Encoder {
    override encode(packet: Packet): unknown[] {
      const answer: unknown = packet.type === PacketType.ACK && packet.data[0];
      if (!(answer instanceof Delivery)) return super.encode(packet);
      answer.send(packet.id as number);
      return [];
    }
  },
};

const FINAL_TEXT_FRAME = 0x81;
const ENGINE_MESSAGE = '4';

/** A WebSocket frame (RFC 6455, 5.2) in two parts, of which the second is shared. */
function frame(head: string, body: Buffer): [Buffer, Buffer] {
  const start = Buffer.from(ENGINE_MESSAGE + head);
  const length = start.length + body.length;
  const lengthBytes = length < 126 ? 0 : length < 65_536 ? 2 : 8;
  const header = Buffer.alloc(2 + lengthBytes);
  header[0] = FINAL_TEXT_FRAME;
  header[1] = { 0: length, 2: 126, 8: 127 }[lengthBytes];
  if (lengthBytes === 2) header.writeUInt16BE(length, 2);
  if (lengthBytes === 8) header.writeBigUInt64BE(BigInt(length), 2);
  return [Buffer.concat([header, start]), body];
}
