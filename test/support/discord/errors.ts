/** An error as Discord answers it: an HTTP status, and a JSON code from its list. */
export class DiscordError extends Error {
  readonly status: number;
  readonly code: number;

  constructor(status: number, code: number, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export function invalidBody(reason: string): DiscordError {
  return new DiscordError(400, 50035, `Invalid Form Body: ${reason}`);
}
