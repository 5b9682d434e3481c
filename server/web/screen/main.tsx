import { mount } from '../common/rendering.ts';
import { segments } from '../common/router.tsx';
import { loadTypeface } from './name-width.ts';
import { Screen } from './screen.tsx';
import { readScreenSettings } from './settings.ts';
import { offerFullScreen, stayAwake } from './unattended.ts';
import './podium.css';
import './screen.css';
import './list-page.css';

const [, id] = segments(location.pathname);
const settings = readScreenSettings(new URLSearchParams(location.search));

document.documentElement.dataset.theme = settings.theme;
stayAwake();
offerFullScreen();
loadTypeface().then(() => mount(<Screen id={id} settings={settings} />));
