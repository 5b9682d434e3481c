/** Looking accounts up, and signing in to one by OAuth with PKCE. */
import { createHash } from 'node:crypto';
import escapeHtml from 'escape-html';
import { userJson } from './answers.ts';
import { type Call, formOf, Refused, type Reply, randomId, type Site, tokenOf } from './site.ts';

const CODE_MS = 120_000;
const YEAR_SECONDS = 365 * 86_400;

export function users(site: Site, { body, token }: Call): Reply {
  const names = site.listIn(body, 300, 'names');
  const share = token ? 2 : 1;
  site.spend('names', names.length, 6000 * share, 600);
  site.spend('names', names.length, 90_000 * share, 86_400);
  return { json: names.flatMap((it) => site.accounts.get(it.toLowerCase()) ?? []).map(userJson) };
}

function checkAuthorisation(site: Site, query: URLSearchParams) {
  const isValid =
    query.get('response_type') === 'code' &&
    query.get('code_challenge_method') === 'S256' &&
    /^[\w-]{43}$/.test(query.get('code_challenge') ?? '') &&
    /^https?:\/\//.test(query.get('redirect_uri') ?? '') &&
    query.get('client_id');
  if (!isValid) throw site.violation(400, 'The request for authorisation is incomplete');
}

export function prompt(site: Site, { query }: Call): Reply {
  checkAuthorisation(site, query);
  const text = `<!doctype html><html lang="en"><title>Authorize</title>
    <form method="post" action="/oauth/answer?${escapeHtml(String(query))}">
      <p>${escapeHtml(query.get('client_id'))} wants to know who you are.</p>
      <label>Username <input name="name" value="${escapeHtml(site.signedIn ?? '')}"></label>
      <button name="answer" value="approve">Authorize</button>
      <button name="answer" value="deny">Cancel</button>
    </form>`;
  return { text, headers: { 'Content-Type': 'text/html' } };
}

export function answerPrompt(site: Site, { query, body }: Call): Reply {
  const form = new URLSearchParams(body);
  const name = form.get('answer') === 'approve' ? form.get('name') : null;
  return { status: 303, headers: { Location: wayBack(site, query, name) } };
}

/** Where the browser goes once `name` has approved, or nobody has. */
export function wayBack(site: Site, query: URLSearchParams, name: string | null) {
  checkAuthorisation(site, query);
  const back = new URL(query.get('redirect_uri') as string);
  back.search = '';
  if (name === null) back.searchParams.set('error', 'access_denied');
  else {
    const account = name.toLowerCase();
    if (!site.accounts.has(account)) throw new Refused(401, `There is no account ${name}`);
    const code = `liu_${randomId(32)}`;
    site.grants.set(code, { account, query, at: Date.now() });
    back.searchParams.set('code', code);
  }
  if (query.has('state')) back.searchParams.set('state', query.get('state') as string);
  return back.href;
}

export function obtainToken(site: Site, call: Call): Reply {
  const form = formOf(site, call);
  const [code, verifier] = [form.get('code') ?? '', form.get('code_verifier') ?? ''];
  if (form.get('grant_type') !== 'authorization_code' || verifier.length < 43) {
    throw site.violation(400, 'invalid_request');
  }
  const grant = site.grants.get(code);
  site.grants.delete(code);
  const hash = createHash('sha256').update(verifier).digest('base64url');
  const isGood =
    grant &&
    Date.now() - grant.at <= CODE_MS &&
    grant.query.get('code_challenge') === hash &&
    ['redirect_uri', 'client_id'].every((field) => form.get(field) === grant.query.get(field));
  if (!isGood)
    throw new Refused(400, 'invalid_grant', { error_description: 'The code is no good' });
  const token = site.issueToken(grant.account, grant.query.get('scope')?.split(' ') ?? []);
  return { json: { token_type: 'Bearer', access_token: token, expires_in: YEAR_SECONDS } };
}

export function revokeToken(site: Site, call: Call): Reply {
  site.tokens.delete(tokenOf(call).secret);
  return { status: 204 };
}

export function ownAccount(site: Site, call: Call): Reply {
  const { account: id } = tokenOf(call);
  const account = site.accounts.get(id) ?? { name: id, ratings: {} };
  return { json: { ...userJson(account), url: `${site.url}/@/${account.name}` } };
}
