import { mount } from '../common/mount.ts';
import { Wordmark } from '../common/wordmark.tsx';

mount(<Wordmark />);
