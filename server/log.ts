import { type DestinationStream, destination, type Logger, pino } from 'pino';
import type { Settings } from './settings.ts';

export type Log = Logger;

/** Lines that can't be written wait in memory up to this size; later ones are dropped. */
const MOST_WAITING_BYTES = 1024 * 1024;

/** JSON lines on standard error. A terminal gets sentences, and by default only warnings. */
export function createLog({ logLevel }: Pick<Settings, 'logLevel'>): Log {
  const onTerminal = process.stderr.isTTY;
  const stream = destination({ dest: 2, sync: true, maxLength: MOST_WAITING_BYTES });
  // A log on a full disk must not end the server, and there is nowhere left to report it.
  stream.on('error', () => {});
  return pino(
    {
      level: logLevel ?? (onTerminal ? 'warn' : 'info'),
      formatters: { level: (level) => ({ level }) },
      timestamp: pino.stdTimeFunctions.isoTime,
      serializers: { err: describeError },
    },
    onTerminal ? asSentences(stream) : stream,
  );
}

/** Leaves out what libraries attach to an error, such as a request's body or a command's values. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return { message: String(error) };
  return { type: error.name, message: error.message, stack: error.stack };
}

function asSentences(stream: DestinationStream): DestinationStream {
  return {
    write(line) {
      const { level, time, msg, err, pid: _pid, hostname: _hostname, ...facts } = JSON.parse(line);
      const parts = [
        new Date(time).toLocaleTimeString('en-GB'),
        `${level}:`,
        msg,
        Object.keys(facts).length > 0 && JSON.stringify(facts),
        err && `\n${err.stack ?? err.message}`,
      ];
      const text = parts.filter(Boolean).join(' ');
      stream.write(`${text.replace(/(?!\n)\p{Cc}/gu, '?')}\n`);
    },
  };
}
