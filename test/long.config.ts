import { defineConfig } from 'vitest/config';
import usual, { LONG_SUITES } from '../vitest.config.ts';

export default defineConfig({ test: { ...usual.test, include: LONG_SUITES, exclude: [] } });
