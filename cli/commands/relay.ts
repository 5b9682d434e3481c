import { readdir } from 'node:fs/promises';
import { type Command, Option } from 'commander';
import { createApi } from '../../shared/index.ts';
import { CliError, EXIT } from '../errors.ts';
import { examples, roundOption } from '../options.ts';
import { Relay } from '../relay/relay.ts';
import { print } from '../terminal.ts';

interface Options {
  server?: string;
  tournament?: string;
  token?: string;
  round?: number;
}

export function define(command: Command): void {
  command
    .argument('<folder>', 'where the boards’ program writes its PGN files')
    .argument('[link]', 'the link to the arbiter’s desk, in quotes')
    .option('--server <url>', 'the server, in place of a link (default: this computer’s)')
    .option('--tournament <id>', 'the tournament, in place of a link')
    .addOption(
      new Option('--token <token>', 'an arbiter’s token, if the link has none').env(
        'UPFLOAT_TOKEN',
      ),
    )
    .addOption(
      roundOption(
        'send only this round; by default each round-N folder, or else the round in play',
      ),
    )
    .addHelpText(
      'after',
      examples([
        'upfloat relay C:\\LiveChess\\open "https://chess.example.org/t/ID/desk#token=TOKEN"',
        'upfloat relay games --server http://192.168.1.20:3000 --tournament ID --round 3',
      ]),
    )
    .action(runRelay);
}

async function runRelay(folder: string, link: string | undefined, options: Options): Promise<void> {
  const { server, tournament: id, token } = { ...options, ...(link && partsOf(link)) };
  if (!id) throw new CliError('Give the link to the desk after the folder, or --tournament ID.');
  if (!token || !/^[ -~]+$/.test(token)) {
    throw new CliError(
      "An arbiter's token is needed. Give the desk's link with its #token=, or set UPFLOAT_TOKEN.",
    );
  }
  const url = server ?? (await ownServer());
  if (!/^https?:\/\/./.test(url)) {
    throw new CliError("The server's address must start with http:// or https://.");
  }
  await readdir(folder).catch(() => {
    throw new CliError(`${folder} is not a folder that can be read. Check it.`, EXIT.fileAccess);
  });
  const api = createApi({ url, token, retries: 0 });
  await new Relay({ api, id, folder, round: options.round, say: (line) => print([line]) }).run();
}

function partsOf(link: string): Options {
  const [, server, tournament] = /^(https?:\/\/[^#?]+?)\/t\/([\w-]+)/.exec(link) ?? [];
  if (!tournament) {
    throw new CliError('That is no link to a tournament. It looks like http://HOST/t/ID/desk.');
  }
  const token = new URLSearchParams(link.split('#')[1]).get('token');
  return { server, tournament, ...(token && { token }) };
}

async function ownServer(): Promise<string> {
  const [{ readSettings }, { withCliErrors }] = await Promise.all([
    import('../../server/settings.ts'),
    import('../server-data.ts'),
  ]);
  return (await withCliErrors(() => readSettings({}))).serverUrl;
}
