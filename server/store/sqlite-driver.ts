/** The two SQLite libraries that can open our file, behind the little that we ask of them. */
import { createRequire } from 'node:module';
import { StoreUnavailableError } from './store.ts';

/** The result code for a lock that another connection holds. */
export const SQLITE_BUSY = 5;

export interface Driver {
  open(path: string): Connection;
  /** SQLite's primary result code; undefined for an error that is not SQLite's. */
  codeOf(error: unknown): number | undefined;
}

export interface Connection {
  exec(sql: string): void;
  prepare(sql: string): Statement;
  close(): void;
}

export interface Statement {
  get(values: unknown[]): unknown;
  all(values: unknown[]): unknown[];
  run(values: unknown[]): { changes: number };
}

interface NodeSqlite {
  DatabaseSync: new (
    path: string,
  ) => Omit<Connection, 'prepare'> & {
    prepare(sql: string): {
      [Name in keyof Statement]: (...values: unknown[]) => ReturnType<Statement[Name]>;
    };
  };
}

/** libsql where it loads, since Node 20 has no SQLite and later releases call theirs unfinished. */
export function loadDriver(): Driver {
  try {
    return libsqlDriver();
  } catch (cause) {
    const driver = nodeDriver();
    if (driver) return driver;
    throw new StoreUnavailableError(whatToInstall(cause, process), { cause });
  }
}

/** Throws where libsql is not installed, or has no build that runs. */
export function libsqlDriver(): Driver {
  const Database = createRequire(import.meta.url)('libsql');
  return {
    open: (path) => new Database(path),
    codeOf: (error) =>
      error instanceof Database.SqliteError
        ? primaryCode((error as { rawCode?: number }).rawCode ?? 1)
        : undefined,
  };
}

/** Undefined before Node 22.13. */
export function nodeDriver(): Driver | undefined {
  const sqlite = process.getBuiltinModule('node:sqlite') as NodeSqlite | undefined;
  if (!sqlite) return undefined;
  return {
    open(path) {
      const database = new sqlite.DatabaseSync(path);
      return {
        exec: (sql) => database.exec(sql),
        close: () => database.close(),
        prepare(sql) {
          const statement = database.prepare(sql);
          return {
            get: (values) => statement.get(...values),
            all: (values) => statement.all(...values),
            run: (values) => statement.run(...values),
          };
        },
      };
    },
    codeOf(error) {
      const { code, errcode = 1 } = error as { code?: string; errcode?: number };
      return code === 'ERR_SQLITE_ERROR' ? primaryCode(errcode) : undefined;
    },
  };
}

function primaryCode(extendedCode: number): number {
  return extendedCode & 0xff;
}

/** `cause` is why libsql did not load. */
export function whatToInstall(
  cause: unknown,
  { platform, arch }: { platform: string; arch: string },
): string {
  const { code, message } = cause as NodeJS.ErrnoException;
  const lines = [
    `Upfloat keeps its data in SQLite, which can't be loaded here (${message.split(/\r?\n/)[0]}).`,
    'Install Node.js 24 or later from https://nodejs.org, which has SQLite built in.',
  ];
  if (platform === 'win32' && arch === 'x64' && code === 'ERR_DLOPEN_FAILED') {
    lines.push(
      'Or keep this Node.js, and install the Microsoft Visual C++ Redistributable from ' +
        'https://aka.ms/vs/17/release/vc_redist.x64.exe.',
    );
  }
  return lines.join('\n');
}
