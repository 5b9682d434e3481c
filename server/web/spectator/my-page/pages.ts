/** One download for both, since the one leads to the other. */
export { OwnPage } from './own-page.tsx';
export { ProofLanding } from './proof-landing.tsx';
