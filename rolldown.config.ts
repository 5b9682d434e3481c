import { defineConfig } from 'rolldown';

/** These must exist once in a process: the classes that `instanceof` tests, and terminal state. */
const SHARED = /\/(errors|terminal|no-legal-pairing)\.js$/;
const PACKAGE = /^[a-z]+(:|$)/;

/**
 * Loading fifty modules takes Node as long as pairing 1,000 players does. So each compiled entry
 * that pairs a file is replaced by one module that holds all it needs.
 */
export default defineConfig(
  ['dist/cli/commands/pair.js', 'dist/cli/drop-in/run.js'].map((file) => ({
    input: file,
    platform: 'node',
    external: [PACKAGE, SHARED],
    output: { file, comments: false },
  })),
);
