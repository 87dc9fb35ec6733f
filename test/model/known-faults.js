/** Faults of version 1.1.0, each with the rule that it breaks and the shortest sequence that shows it. */

const [DELETES, FOLLOWS, GREEN, OWN_VALUES, ANSWERS] = [
  'only what was read whole deletes',
  'a record goes on following the home',
  'green means right',
  'we change only our own values',
  'no dead answer, and no name hidden in silence',
];
const EXTERNAL = 'north.registry=external-dns';

export const KNOWN_FAULTS = {
  'a list with a bad entry deletes a name': [
    DELETES,
    'main.list.nas=plain run:main main.list.nas=no main.names=bad-entry run:main',
  ],
  'a job for challenges deletes the names of Ingresses': [
    DELETES,
    'north.app=files:ingress run:main second.kinds=challenge run:second',
  ],
  'an Ingress that has no status for a moment loses its AAAA': [
    DELETES,
    `${EXTERNAL} north.app=files:ipv6 run:main north.app=files:undecided run:main`,
  ],
  "the A of a route whose Gateway is missing keeps the home's old address": [
    FOLLOWS,
    'north.app=files:route run:main north.app=files:no-gateway north.address=2 run:main',
  ],
  'under upsert, the A of an Ingress that gains a host part freezes': [
    FOLLOWS,
    'north.app=files:ingress run:main main.policy=upsert north.app=files:host-part north.address=2 run:main',
  ],
  'a name that moves from names to an Ingress freezes': [
    FOLLOWS,
    'main.list.app=plain run:main main.names=unset north.app=files:ingress north.address=2 run:main',
  ],
  'an empty key leaves the addresses stale in a green run': [
    GREEN,
    `${EXTERNAL} north.key=one zone.app=add-aaaa run:main north.key=none north.address=2 run:main`,
  ],
  'an unset IPv4 source leaves the addresses stale in a green run': [
    GREEN,
    'zone.app=add-aaaa run:main main.ipv4=unset north.address=2 run:main',
  ],
  'a listed name keeps an unclaimed address in a green run': [
    GREEN,
    'zone.nas=add-a main.list.nas=plain run:main',
  ],
  'a site removes the address of one that has another txt-prefix': [
    OWN_VALUES,
    `${EXTERNAL} north.affix=prefix north.share=yes south.share=yes zone.app=add-aaaa run:south run:main run:south`,
  ],
  "certbot's value is removed": [
    OWN_VALUES,
    `${EXTERNAL} north.app=files:challenge run:main zone.app=add-certbot run:main`,
  ],
  'a challenge hides a name from a wildcard': [
    ANSWERS,
    `${EXTERNAL} zone.*=add-a north.shop=files:challenge run:main`,
  ],
  'a tunnel gets no proxy': [ANSWERS, `${EXTERNAL} north.app=files:tunnel run:main`],
  'a name leads to localhost': [ANSWERS, `${EXTERNAL} north.app=files:localhost run:main`],
};
