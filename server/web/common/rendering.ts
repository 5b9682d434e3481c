import {
  Component,
  type ComponentChild,
  type ComponentType,
  type FunctionComponent,
  h,
  render,
} from 'preact';

/**
 * A component that renders again only when a prop changes. The one in `preact/compat` would bring
 * React's event names along, for the whole page.
 */
export function memo<Props extends object>(inner: FunctionComponent<Props>): ComponentType<Props> {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props): boolean {
      return (Object.keys(next) as (keyof Props)[]).some((key) => next[key] !== this.props[key]);
    }

    render(): ComponentChild {
      return h(inner, this.props);
    }
  };
}

/** Renders a page into the document that the server sent. */
export function mount(page: ComponentChild): void {
  render(page, document.getElementById('app') ?? document.body);
}
