export { seededRandom as luckOf } from './random.ts';
