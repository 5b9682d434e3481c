import { readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';

const root = fileURLToPath(new URL('server/web', import.meta.url));

/** Compresses scripts, styles and pictures once, so that a hall of phones costs the server no CPU. */
function precompress(): Plugin {
  return {
    name: 'precompress',
    async writeBundle({ dir = '' }, bundle): Promise<void> {
      for (const name of Object.keys(bundle).filter((file) => /\.(js|css|svg)$/.test(file))) {
        const path = join(dir, name);
        const content = await readFile(path);
        await writeFile(`${path}.gz`, gzipSync(content, { level: 9 }));
        await writeFile(`${path}.br`, brotliCompressSync(content));
      }
    },
  };
}

/** Vite collects the licences of bundled scripts only; the typefaces' must travel too. */
function typefaceLicences(): Plugin {
  return {
    name: 'typeface-licences',
    async generateBundle(): Promise<void> {
      for (const face of ['source-sans-3', 'source-serif-4']) {
        const licence = createRequire(root).resolve(`@fontsource-variable/${face}/LICENSE`);
        const source = await readFile(licence);
        this.emitFile({ type: 'asset', fileName: `licence-${face}.txt`, source });
      }
    },
  };
}

export default defineConfig({
  root,
  plugins: [precompress(), typefaceLicences()],
  logLevel: 'warn',
  build: {
    outDir: '../../dist/server/web',
    emptyOutDir: true,
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    license: { fileName: 'licences.md' },
    rolldownOptions: {
      input: ['spectator', 'screen', 'desk'].map((page) => join(root, `${page}.html`)),
    },
  },
});
