import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { escapeText, singleLine } from '../../../bots/discord/text/escape.ts';
import {
  messageBody,
  splitIntoMessages,
  truncateRows,
} from '../../../bots/discord/text/message.ts';

const SEED = { seed: 2012, numRuns: 300 };
const PIECES = [
  ...'\\*_~|`[]()<>#-+@:./&! \nab1',
  ...['@everyone', '<@12>', '<@&3>', '<#4>', '<t:5:R>', '</join:6>', ':smile:', '-# ', '1. '],
  ...['https://a.org', 'discord.gg/abc', 'www.a.org', '\u202e', '🙂'],
];
const names = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((all) => all.join(''));

describe('a name in a message', () => {
  it.each(["O'Kelly de Galway, Albéric", 'Jean-Luc (2)', 'J.R. Capablanca', '丁立人', 'jo.doe'])(
    'is left alone when it is harmless: %s',
    (name) => expect(escapeText(name)).toBe(name),
  );

  it('holds no markup, link or ping', () => {
    fc.assert(
      fc.property(names, (name) => {
        const text = escapeText(name);
        expect(text.replace(/\\./g, '')).not.toMatch(/[\\*_~|`[\]<>\n\u202e]/);
        expect(text).not.toMatch(/^([#+>-]|\d+\. )/);
        expect(text).not.toMatch(/@[\w&!]|<[#/]\w|:\w|:\/\/|discord\.gg\/|www\.\w/);
      }),
      SEED,
    );
  });

  it('reads as it was typed', () => {
    fc.assert(
      fc.property(names, (name) => {
        const shown = escapeText(name).replaceAll('\u200b', '').replace(/\\(.)/g, '$1');
        expect(shown).toBe(name.replace(/[\n\u202e]+/g, ' ').trim());
      }),
      SEED,
    );
  });

  it('cannot turn the rest of its line right to left', () => {
    expect(escapeText('בוריס')).toBe('\u2068בוריס\u2069');
  });

  it('is cut for a button between characters', () => {
    expect(singleLine('ab🙂🙂', 4)).toBe('ab…');
  });
});

describe('a long post', () => {
  it('splits between blocks, within the limits on length and on pings', () => {
    const block = fc
      .tuple(fc.nat(10 ** 6), fc.constantFrom(0, 0, 0, 300))
      .map(([id, width]) => `<@${id}>${'x'.repeat(width)}`);
    const short = Array.from({ length: 250 }, (_, id) => `<@${id}>`);
    fc.assert(
      fc.property(fc.array(block, { minLength: 1, maxLength: 300, size: 'max' }), (blocks) => {
        const bodies = splitIntoMessages(blocks, { ping: true }).map(messageBody);
        expect(bodies.flatMap(({ content }) => content.split('\n'))).toEqual(blocks);
        for (const body of bodies) expect(body.allowed_mentions.users.length).toBeLessThan(101);
      }),
      { ...SEED, numRuns: 30, examples: [[short]] },
    );
  });

  it('is abridged with a count of what was left out', () => {
    const content = truncateRows('head', Array(30).fill('x'.repeat(99)), 'foot');
    expect(content.split('\n').slice(-2)).toEqual(['… and 11 more', 'foot']);
  });

  it('pings nobody unless asked to', () => {
    expect(messageBody({ content: '<@1>' }).allowed_mentions).toEqual({ parse: [], users: [] });
  });
});
