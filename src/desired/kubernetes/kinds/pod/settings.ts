import type { KindEntry } from '../../subject/kind.ts';

export const POD: KindEntry = {
  ids: { pod: [] },
  onlyIfListed: ['pod'],
  load: async () => [(await import('./index.ts')).pod],
};
