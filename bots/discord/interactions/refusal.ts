/** The one error whose message is shown to people. It says what happened and what to do next. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}
