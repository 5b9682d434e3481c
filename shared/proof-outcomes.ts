/**
 * How a proof of a Lichess account ended. Its owner lands on `/proof#outcome=…`, with `tournament`
 * and `name` where they are known. `proven` comes with a `proof`, to enter or to set an account with.
 */
export type ProofOutcome =
  | 'proven'
  /** A member of Discord is entered with the account. */
  | 'joined'
  | 'denied'
  | 'expired'
  | 'unreachable'
  | 'barred'
  | 'account-taken'
  /** The account is proven, but the member could not be entered with it. */
  | 'not-entered';
