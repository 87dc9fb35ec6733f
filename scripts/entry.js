// ncc takes one entry. This one loads either front end on demand, so that both share the rest.

export const action = () => import('../src/action/index.ts');
export const cli = () => import('../src/cli/index.ts');
