import { libsqlDriver, nodeDriver } from '../../server/store/sqlite-driver.ts';

/** Node 20 has no SQLite of its own, so there it is libsql alone. */
export function sqliteDrivers() {
  return [
    { name: 'libsql', driver: libsqlDriver() },
    { name: 'node:sqlite', driver: nodeDriver() },
  ].filter(({ driver }) => driver);
}

/** Node then refuses to load libsql's native code, as Windows does without its C++ runtime. */
export const NO_LIBSQL = { NODE_OPTIONS: '--no-addons' };

/** For each driver, the environment in which a process uses it. */
export function driverEnvironments() {
  return sqliteDrivers().map(({ name }) => ({ name, env: name === 'libsql' ? {} : NO_LIBSQL }));
}
