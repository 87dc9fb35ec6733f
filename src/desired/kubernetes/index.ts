export { declare } from './declare.ts';
export { readObjects } from './read.ts';
