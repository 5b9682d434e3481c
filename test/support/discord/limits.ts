/** The limits that Discord documents for a bot, some of them stricter than its OpenAPI file. */
import { DiscordError, invalidBody } from './errors.ts';

const LINK_STYLE = 5;
const TEXT_INPUT = 4;
const LABEL = 18;
const SUBCOMMAND = 1;

function checkLength(
  what: string,
  value: { length: number } | undefined,
  min: number,
  max: number,
) {
  const length = value?.length ?? 0;
  if (length < min || length > max) throw invalidBody(`${what}: ${length}, not ${min} to ${max}`);
}

function checkUnique(what: string, values: unknown[]) {
  if (new Set(values).size < values.length) throw invalidBody(`${what} must be unique`);
}

export function checkMessage(body: any, files: { data: Buffer }[] = []) {
  if (!body.content?.trim() && !body.embeds?.length && !body.components?.length && !files.length) {
    throw new DiscordError(400, 50006, 'Cannot send an empty message');
  }
  checkLength('content', body.content, 0, 2000);
  checkLength('nonce', String(body.nonce ?? ''), 0, 25);
  checkLength('files', files, 0, 10);
  if (files.some(({ data }) => data.length > 10 * 2 ** 20)) {
    throw new DiscordError(413, 40005, 'Request entity too large');
  }
  checkEmbeds(body.embeds ?? []);
  checkComponents(body.components ?? []);
  const { parse, users, roles } = body.allowed_mentions ?? {};
  checkLength('allowed_mentions.users', users, 0, 100);
  checkLength('allowed_mentions.roles', roles, 0, 100);
  if ((users?.length && parse?.includes('users')) || (roles?.length && parse?.includes('roles'))) {
    throw invalidBody('allowed_mentions: a list cannot be combined with the same kind in parse');
  }
}

function checkEmbeds(embeds: any[]) {
  checkLength('embeds', embeds, 0, 10);
  const texts = embeds.flatMap(({ title, description, footer, author, fields = [] }) => {
    checkLength('embed fields', fields, 0, 25);
    return [
      ['embed title', title, 256],
      ['embed description', description, 4096],
      ['embed footer', footer?.text, 2048],
      ['embed author', author?.name, 256],
      ...fields.map(({ name }) => ['field name', name, 256]),
      ...fields.map(({ value }) => ['field value', value, 1024]),
    ];
  });
  for (const [what, text, max] of texts) checkLength(what, text, 0, max);
  checkLength('all embeds', texts.map(([, text]) => text ?? '').join(''), 0, 6000);
}

function checkComponents(rows: any[]) {
  checkLength('rows', rows, 0, 5);
  for (const row of rows) {
    checkLength('buttons in a row', row.components, 1, 5);
    for (const button of row.components) {
      checkLength('button label', button.label, button.emoji ? 0 : 1, 80);
      const isLink = button.style === LINK_STYLE;
      checkLength('button url', button.url, isLink ? 1 : 0, isLink ? 512 : 0);
      checkLength('custom_id', button.custom_id, isLink ? 0 : 1, isLink ? 0 : 100);
      if (isLink && !/^https?:\/\/[^/]+\.[^/]+/.test(button.url)) {
        throw invalidBody('button url: not a well formed URL');
      }
    }
  }
  checkUnique(
    'custom_id',
    rows.flatMap((row) => row.components.flatMap((button) => button.custom_id ?? [])),
  );
}

/** A modal of text fields, each in a label. */
export function checkModal({ custom_id, title, components }: any) {
  checkLength('modal custom_id', custom_id, 1, 100);
  checkLength('modal title', title, 1, 45);
  checkLength('modal components', components, 1, 5);
  for (const { type, label, description, component: field } of components) {
    if (type !== LABEL || field?.type !== TEXT_INPUT)
      throw invalidBody('not a labelled text input');
    if (field.label !== undefined) throw invalidBody('a text input in a label takes no label');
    checkLength('label', label, 1, 45);
    checkLength('label description', description, 0, 100);
    checkLength('text input custom_id', field.custom_id, 1, 100);
    checkLength('placeholder', field.placeholder, 0, 100);
    if (field.max_length < 1 || field.max_length > 4000) throw invalidBody('max_length');
  }
  checkUnique(
    'custom_id',
    components.map(({ component }) => component.custom_id),
  );
}

export function checkChoices(choices: any[]) {
  checkLength('choices', choices, 0, 25);
  for (const { name, value } of choices) {
    checkLength('choice name', name, 1, 100);
    checkLength('choice value', String(value), 0, 100);
  }
}

export function checkCommands(commands: any[]) {
  checkLength('commands', commands, 0, 100);
  checkUnique(
    'command names',
    commands.map(({ name }) => name),
  );
  for (const command of commands) checkLength('command', checkDefinition(command), 0, 8000);
}

/** Checks a command or an option, and gives the text that counts towards the command's size. */
function checkDefinition({ name, description, options = [], choices = [], autocomplete }: any) {
  if (!/^[-_\p{Ll}\p{N}]{1,32}$/u.test(name)) throw invalidBody(`name: ${name}`);
  checkLength(`description of ${name}`, description, 1, 100);
  checkLength(`options of ${name}`, options, 0, 25);
  checkUnique(
    `options of ${name}`,
    options.map((option) => option.name),
  );
  checkChoices(choices);
  if (autocomplete && choices.length) throw invalidBody(`${name}: choices with autocomplete`);
  const optional = options.findIndex((option) => option.type !== SUBCOMMAND && !option.required);
  if (optional >= 0 && options.slice(optional).some((option) => option.required)) {
    throw invalidBody(`${name}: required options must come first`);
  }
  const choiceTexts = choices.map((choice) => `${choice.name}${choice.value}`);
  return [name, description, ...choiceTexts, ...options.map(checkDefinition)].join('');
}
