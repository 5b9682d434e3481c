import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { INTERACTION } from '../../support/discord/interactions.ts';
import { StandIn } from '../../support/discord/stand-in.ts';

let discord: StandIn;
beforeEach(async () => {
  discord = await StandIn.start();
});
afterEach(() => discord.stop());

async function post(path, body, method = 'POST') {
  const response = await fetch(`${discord.apiUrl}/v10${path}`, {
    method,
    headers: { authorization: `Bot ${discord.token}`, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  const { status, headers } = response;
  return { status, headers, body: status === 204 ? null : await response.json() };
}

const say = (body, channel = discord.addChannel()) =>
  post(`/channels/${channel.id}/messages`, body);
const button = (id, label = 'Go') => ({ type: 2, style: 1, custom_id: id, label });
const row = (...components) => ({ type: 1, components });

describe('the stand-in for Discord', () => {
  it.each([
    ['2,001 characters', { content: 'x'.repeat(2001) }],
    ['six rows', { components: [...'abcdef'].map((id) => row(button(id))) }],
    ['six buttons in a row', { components: [row(...[...'abcdef'].map((id) => button(id)))] }],
    ['one custom_id twice', { components: [row(button('a'), button('a'))] }],
    ['a long custom_id', { components: [row(button('a'.repeat(101)))] }],
    ['a long label', { components: [row(button('a', 'x'.repeat(81)))] }],
    ['a long nonce', { content: 'x', nonce: 'n'.repeat(26) }],
    [
      'two kinds of mention',
      { content: 'x', allowed_mentions: { parse: ['users'], users: ['1'] } },
    ],
  ])('refuses %s', async (_, body) => {
    expect((await say(body)).body.code).toBe(50035);
    expect(discord.invalid).toHaveLength(1);
  });

  it.runIf(process.env.DISCORD_OPENAPI)('refuses what only the OpenAPI file forbids', async () => {
    expect((await say({ content: 'x', tts: 'yes' })).body.code).toBe(50035);
    expect((await say({ components: [row({ ...button('a'), style: 9 })] })).body.code).toBe(50035);
    expect((await say({ components: [row(button('a'))] })).status).toBe(200);
  });

  it('takes a modal only as the first answer, and never in answer to a modal', async () => {
    const field = { type: 4, custom_id: 'name', style: 1 };
    const data = {
      custom_id: 'a',
      title: 'A',
      components: [{ type: 18, label: 'B', component: field }],
    };
    const codesOf = async (type: number, ...answers: object[]) => {
      const { id, token } = discord.interactions.begin(discord.addChannel().id, type);
      const codes = [];
      for (const answer of answers) {
        codes.push((await post(`/interactions/${id}/${token}/callback`, answer)).body?.code);
      }
      return codes;
    };
    const [modal, defer] = [{ type: 9, data }, { type: 5 }];
    const { command, modalSubmit } = INTERACTION;
    expect(await codesOf(command, modal, defer)).toEqual([undefined, 40060]);
    expect(await codesOf(command, defer, modal)).toEqual([undefined, 40060]);
    expect(await codesOf(modalSubmit, modal)).toEqual([50035]);
    const titled = { type: 9, data: { ...data, title: 'x'.repeat(46) } };
    expect(await codesOf(command, titled)).toEqual([50035]);
  });

  it('answers 429 past the limit of a channel, and of the bot', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const channel = discord.addChannel();
    const answers = [];
    for (let count = 0; count < 6; count++) answers.push(await say({ content: 'x' }, channel));
    for (let count = 6; count < 51; count++) answers.push(await say({ content: 'x' }));
    vi.useRealTimers();
    const refused = answers.filter(({ status }) => status === 429);
    expect(refused.map(({ headers }) => headers.get('x-ratelimit-scope'))).toEqual([
      'user',
      'global',
    ]);
  });

  it('posts once for a nonce', async () => {
    const channel = discord.addChannel();
    const body = { content: 'x', nonce: 'n', enforce_nonce: true };
    expect((await say(body, channel)).body.id).toBe((await say(body, channel)).body.id);
    expect(channel.messages).toHaveLength(1);
  });

  it('lets only its own presses edit an ephemeral answer, and no one press a grey button', async () => {
    const channel = discord.addChannel();
    const ada = discord.addMember(channel, 'Ada');
    const command = discord.interactions.begin(channel.id, false);
    const data = { content: 'Sure?', components: [row(button('a'))], flags: 64 };
    const callback = ({ id, token }, body) => post(`/interactions/${id}/${token}/callback`, body);
    expect((await callback(command, { type: 6 })).body.code).toBe(50035);
    await callback(command, { type: 4, data });
    const question = await command.answer;
    const grey = { components: [row({ ...button('a'), disabled: true })] };
    const inChannel = await post(`/channels/${channel.id}/messages/${question.id}`, grey, 'PATCH');
    expect(inChannel.body.code).toBe(10008);

    const dispatch = vi.spyOn(discord.gateway, 'dispatch');
    const answer = ada.press(question, 'Go');
    const press: any = dispatch.mock.calls[0][1];
    expect(press.message).toMatchObject(data);
    await callback(press, { type: 6 });
    await post(`/webhooks/1/${press.token}/messages/@original`, grey, 'PATCH');
    expect(await answer).toMatchObject({ ...data, ...grey, id: question.id });
    expect(() => ada.press(question, 'Go')).toThrow('disabled');
  });

  it('lets an interaction die after three seconds', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    const { id, token, answer } = discord.interactions.begin('1', false);
    vi.advanceTimersByTime(3000);
    vi.useRealTimers();
    await expect(answer).rejects.toThrow('did not respond');
    const late = await post(`/interactions/${id}/${token}/callback`, { type: 5 });
    expect(late.body.code).toBe(10062);
  });
});
