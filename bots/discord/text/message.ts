import {
  type APIButtonComponent,
  ButtonStyle,
  ComponentType,
  MessageFlags,
  type RESTPostAPIChannelMessageJSONBody,
} from 'discord.js';
import { truncate } from './escape.ts';

const MAX_CONTENT = 2000;
const MAX_PINGS = 100;

export type Button = ActionButton | LinkButton;

interface LinkButton {
  label: string;
  url: string;
  emoji?: string;
}

interface ActionButton {
  label: string;
  id: string;
  style: ButtonStyle.Primary | ButtonStyle.Secondary | ButtonStyle.Success | ButtonStyle.Danger;
}

export interface Message {
  content: string;
  /** Whether the members whom it mentions are notified. Roles and everyone never are. */
  ping?: boolean;
  /** Row by row. */
  buttons?: Button[][];
  files?: { name: string; data: Buffer }[];
}

/** The body of a post, an edit or a reply. Every message of the bot passes through here. */
export function messageBody({
  content,
  ping,
  buttons = [],
}: Message): RESTPostAPIChannelMessageJSONBody & { flags: MessageFlags } {
  return {
    content: truncate(content, MAX_CONTENT),
    allowed_mentions: { parse: [], users: ping ? mentionsIn(content) : [] },
    flags: MessageFlags.SuppressEmbeds,
    components: buttons.map((row) => ({
      type: ComponentType.ActionRow,
      components: row.map(buttonBody),
    })),
  };
}

function buttonBody(button: Button): APIButtonComponent {
  const { label } = button;
  const type = ComponentType.Button;
  if ('id' in button) return { type, custom_id: button.id, label, style: button.style };
  const emoji = button.emoji ? { name: button.emoji } : undefined;
  return { type, url: button.url, label, emoji, style: ButtonStyle.Link };
}

/** Lines as one text. A missing line is left out, so that a caller can write `flag && line`. */
export function lines(...parts: (string | false | null | undefined)[]): string {
  return parts.filter((part) => typeof part === 'string').join('\n');
}

/** As few messages as hold these blocks, none of them cut. The buttons go under the last. */
export function splitIntoMessages(
  blocks: string[],
  { ping, buttons }: Omit<Message, 'content'>,
): Message[] {
  const contents: string[] = [];
  for (const block of blocks) {
    const joined = `${contents.at(-1)}\n${block}`;
    if (contents.length > 0 && fits(joined)) contents[contents.length - 1] = joined;
    else contents.push(block);
  }
  return contents.map((content, index) =>
    index === contents.length - 1 ? { content, ping, buttons } : { content, ping },
  );
}

/** One message: as many rows as fit between head and foot, and a count of the others. */
export function truncateRows(header: string, rows: string[], footer?: string | null): string {
  const withRows = (count: number): string =>
    lines(
      header,
      ...rows.slice(0, count),
      count < rows.length && `… and ${rows.length - count} more`,
      footer,
    );
  let count = Math.min(rows.length, MAX_PINGS);
  while (count > 0 && !fits(withRows(count))) count--;
  return withRows(count);
}

function fits(content: string): boolean {
  return content.length <= MAX_CONTENT && mentionsIn(content).length <= MAX_PINGS;
}

/** Escaped text holds no mention, so all that are found were put there on purpose. */
function mentionsIn(content: string): string[] {
  return [...new Set(Array.from(content.matchAll(/<@(\d+)>/g), ([, id]) => id))];
}
