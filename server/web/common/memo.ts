import {
  Component,
  type ComponentChild,
  type ComponentType,
  type FunctionComponent,
  h,
} from 'preact';

/**
 * A component that is drawn again only when a prop changes. The one in `preact/compat` would bring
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
