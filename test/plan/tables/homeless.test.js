import { expect, test } from 'vitest';
import { APP, LISTED, ours, plan, table, want } from './planning.js';

const away = { name: 'app.example.net' };
const closed = { otherZones: [{ id: 'Z2', name: 'example.net', excluded: 'read-only' }] };
const filtered = { filter: { exclude: [APP] } };
const made = 'A create to home, claim added; declared';

table([
  ['a name outside every zone is passed over', [want('A', 'home', away)], 'app.example.net A skip; no-zone'],
  [
    'if it is listed, the run fails',
    [want('A', 'home', { ...away, ...LISTED })],
    'app.example.net A skip; no-zone(Zones in sight: example.com.); FAILS',
  ],
  [
    'not if it is to be removed',
    [want('A', 'home', { ...away, ...LISTED }), { remove: new Set([away.name]) }],
  ],
  ['one that is never made is not listed', [want('A', 'home', { ...away, onlyIfOwned: 'why' })]],
  [
    'a listed name in a closed zone fails the run',
    [want('A', 'home', { ...away, ...LISTED }), closed],
    'app.example.net A skip; closed-zone(its zone example.net is read-only); FAILS',
  ],
  ["a filter hides an object's name", [want('A', 'home'), filtered]],
  ['a filter hides our record', [ours('A', 'old'), filtered]],
  [
    'a listed name that a filter hides is warned of',
    [want('A', 'home', LISTED), filtered],
    'A skip; filtered; warn',
  ],
  [
    'one zone that holds a listed name is enough',
    [want('A', 'home', LISTED), { otherZones: [{ id: 'Z2', name: 'example.net' }] }],
    made,
  ],
  [
    'a set that is pinned to this zone is made, whatever the letter case',
    [want('A', 'home', { zoneId: 'z1' })],
    made,
  ],
  ['one that is pinned to another is not', [want('A', 'home', { zoneId: 'Z2' })]],
]);

test('an entry without a zone says who declares it', () => {
  expect(plan(want('A', 'home', away)).homeless).toMatchObject([
    { zone: '', zoneId: '', resource: 'web', outcome: 'none' },
  ]);
});
