/** The PGN files of a folder, as DGT LiveChess or any other program writes them. */
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { decodeFile } from '../../server/files/code-pages.ts';

export interface PgnFile {
  readonly path: string;
  /** Null if no folder names it. */
  readonly round: number | null;
  readonly text: string;
}

interface Seen {
  /** Its size and time. */
  readonly stamp: string;
  /** The last text that was fit to send. */
  readonly text: string;
  /** It seemed half written at the last look. */
  readonly isDoubted: boolean;
}

const ROUND_FOLDER = /^round-0*([1-9]\d?)$/i;
const GAME_FILE = /^game-\d+\.pgn$/i;
const GAME_END = /(\*|[01½]-[01½]|1\/2|[+-]\/?[+-])$/;

export class Folder {
  readonly #path: string;
  #seen = new Map<string, Seen>();

  constructor(path: string) {
    this.#path = resolve(path);
  }

  /** Only files that have changed are read, unless `afresh`: some disks keep a coarse time. */
  async read(afresh: boolean): Promise<PgnFile[]> {
    const rounds = (await readdir(this.#path)).filter((name) => ROUND_FOLDER.test(name));
    const folders = rounds.length > 0 ? rounds.map((it) => join(this.#path, it)) : [this.#path];
    const files: PgnFile[] = [];
    const seen = new Map<string, Seen>();
    for (const folder of folders) {
      const round = Number(ROUND_FOLDER.exec(basename(folder))?.[1]) || null;
      for (const path of await pgnFilesIn(folder)) {
        const before = this.#seen.get(path);
        // Windows refuses to open a file while another program writes it.
        const now = await look(path, before, afresh).catch(() => before);
        if (now) seen.set(path, now);
        if (now?.text) files.push({ path, round, text: now.text });
      }
    }
    this.#seen = seen;
    return files;
  }
}

async function pgnFilesIn(folder: string): Promise<string[]> {
  const names = (await readdir(folder).catch(() => [])).filter((name) =>
    /^[^.].*\.pgn$/i.test(name),
  );
  // LiveChess's games.pgn repeats its game files, and may be behind them.
  const hasGameFiles = names.some((name) => GAME_FILE.test(name));
  const wanted = names.filter((name) => !hasGameFiles || name.toLowerCase() !== 'games.pgn');
  return wanted.sort().map((name) => join(folder, name));
}

/** A file that stops short is taken only if it is the same at the next look. */
async function look(path: string, before: Seen | undefined, afresh: boolean): Promise<Seen> {
  const { size, mtimeMs } = await stat(path);
  const stamp = `${size}/${mtimeMs}`;
  const isSame = stamp === before?.stamp;
  if (isSame && !afresh && !before.isDoubted) return before;
  const text = (await decodeFile(await readFile(path))).text.trim();
  const isDoubted = !isSame && !GAME_END.test(text.slice(-10));
  return { stamp, text: isDoubted ? (before?.text ?? '') : text, isDoubted };
}
