import { type ComponentChild, render } from 'preact';

/** Draws a page into the document that the server sent. */
export function mount(page: ComponentChild): void {
  render(page, document.getElementById('app') ?? document.body);
}
