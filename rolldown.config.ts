import { readFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';
import manifest from './package.json' with { type: 'json' };

/** These are installed beside Upfloat. Commander is bundled, since every command waits for it. */
const packages = Object.keys(manifest.dependencies);
const commanderLicence = `/*\n${readFileSync('node_modules/commander/LICENSE', 'utf8')}*/`;

/**
 * The `upfloat` command, as one bundle that is split where the source imports lazily: loading fifty
 * modules one by one would take Node as long as pairing 1,000 players does.
 * The libraries, `upfloat/engine` and `upfloat/client`, are compiled by `tsconfig.build.json`.
 */
export default defineConfig({
  input: {
    'cli/main': 'cli/main.ts',
    'server/app/pairing-worker': 'server/service/pairing-worker.ts',
    'server/app/upload-worker': 'server/service/upload-worker.ts',
  },
  platform: 'node',
  external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
  output: {
    dir: 'dist',
    cleanDir: true,
    // The server looks for its worker beside itself, and for its pages in ../web.
    chunkFileNames: 'server/app/[name].js',
    // Each group is one chunk, with all that it imports.
    codeSplitting: {
      groups: [
        { name: 'pairing', test: /cli[\\/](files|next-round)\.ts$/ },
        { name: 'command-line', test: /cli[\\/](program|options|players|table)\.ts$/ },
      ],
    },
    comments: false,
    postBanner: ({ name }) => (name === 'command-line' ? commanderLicence : ''),
  },
});
