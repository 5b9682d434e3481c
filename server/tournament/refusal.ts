import type { Problem } from '../../shared/types.ts';

export const REFUSAL_STATUS = {
  invalid: 400,
  unauthorised: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  closed: 409,
  overwrite: 409,
  'open-boards': 409,
  'dead-end': 409,
  'too-few-players': 409,
  'needs-override': 409,
  'draft-stale': 409,
  'bye-limit': 409,
  'already-entered': 409,
  'channel-busy': 409,
  'no-such-account': 409,
  'account-taken': 409,
  'needs-proof': 409,
  barred: 409,
  'too-large': 413,
  'bad-file': 422,
  'rate-limited': 429,
  'pairing-failed': 500,
  unavailable: 503,
  busy: 503,
} as const;

type ProblemFields = Omit<Problem, 'status' | 'title' | 'detail' | 'code'>;

/** The one kind of error that is safe to show. Its message says what happened and what to do. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: keyof typeof REFUSAL_STATUS;
  readonly fields: ProblemFields;

  constructor(code: Refusal['code'], detail: string, fields: ProblemFields = {}) {
    super(detail);
    this.code = code;
    this.fields = fields;
  }
}
