import { BY_HAND, challengeNameOf, nameOf } from './cast.js';

const line = (name, type, value) => `${name} ${type} ${value}`;
const linesOf = ({ name, type, values }) => values.map((value) => line(name, type, value));

/** People add no record to a set that is there or claimed, and none beside a CNAME. */
function adding(type, value) {
  return (zone, label) => {
    const name = nameOf(label);
    const isFree = ({ values, claims }) => values.length + claims.length === 0;
    return isFree(zone.set(name, type)) && isFree(zone.set(name, 'CNAME'))
      ? { add: [line(name, type, value)] }
      : {};
  };
}

const deleting = (type) => (zone, label) => ({ remove: linesOf(zone.set(nameOf(label), type)) });
const certbot = (label) => [line(challengeNameOf(label), 'TXT', 'certbot')];

/** What people and other tools do to the zone, as in `zone.app=add-aaaa`. Each gives a backend's edit. */
export const EDITS = {
  'add-aaaa': adding('AAAA', BY_HAND.AAAA),
  'add-a': adding('A', BY_HAND.A),
  'add-spf': adding('TXT', 'v=spf1 -all'),
  'delete-aaaa': deleting('AAAA'),
  'delete-a': deleting('A'),
  'delete-claim': (zone, label) => ({
    remove: zone.set(nameOf(label), 'A').claims.flatMap(({ lines }) => lines),
  }),
  'add-certbot': (_, label) => ({ add: certbot(label) }),
  'delete-certbot': (_, label) => ({ remove: certbot(label) }),
};
