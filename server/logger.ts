import { type DestinationStream, destination, type Logger, pino } from 'pino';
import type { ServerSettings } from './settings.ts';

export type { Logger };

/** Lines that can't be written wait in memory up to this size; later ones are dropped. */
const MAX_BUFFERED_BYTES = 1024 * 1024;

/** JSON lines on standard error. A terminal gets plain lines, and by default only warnings. */
export function createLogger({ logLevel }: Pick<ServerSettings, 'logLevel'>): Logger {
  const onTerminal = process.stderr.isTTY;
  const stream = destination({ dest: 2, sync: true, maxLength: MAX_BUFFERED_BYTES });
  // A log on a full disk must not end the server, and there is nowhere left to report it.
  stream.on('error', () => {});
  return pino(
    {
      level: logLevel ?? (onTerminal ? 'warn' : 'info'),
      formatters: { level: (level) => ({ level }) },
      timestamp: pino.stdTimeFunctions.isoTime,
      serializers: { err: serializeError },
    },
    onTerminal ? readableLines(stream) : stream,
  );
}

/** Leaves out what libraries attach to an error, such as a request's body or a command's values. */
function serializeError(error: unknown): unknown {
  if (!(error instanceof Error)) return { message: String(error) };
  return { type: error.name, message: error.message, stack: error.stack };
}

function readableLines(stream: DestinationStream): DestinationStream {
  return {
    write(line) {
      const { level, time, msg, err, pid: _pid, hostname: _hostname, ...fields } = JSON.parse(line);
      const parts = [
        new Date(time).toLocaleTimeString('en-GB'),
        `${level}:`,
        msg,
        Object.keys(fields).length > 0 && JSON.stringify(fields),
        err && `\n${err.stack ?? err.message}`,
      ];
      const text = parts.filter(Boolean).join(' ');
      stream.write(`${text.replace(/(?!\n)\p{Cc}/gu, '?')}\n`);
    },
  };
}
