import { readEntryList } from '../files/entry-list/entry-list.ts';
import { readImport } from './read-import.ts';

/** What reads an uploaded file. Options and answers are plain data, to pass between threads. */
export const READERS = { readEntryList, readImport };
export type Readers = typeof READERS;
