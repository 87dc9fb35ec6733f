import { expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { report } from './explore.js';
import { play } from './play.js';
import { Stage } from './stage.js';

/** Sequences that random steps reach too seldom for a short run. Each ends with the A and AAAA values that it leaves. */

const EXTERNAL = 'north.registry=external-dns';
const LOOP = 'main.loop=yes main.reads.docker=yes main.reads.cluster=yes';
const HOME = 'A 203.0.113.11';
const NEXT = 'A 203.0.113.12';

const SEQUENCES = [
  [
    'a name passes from the list to files, gitops, a cluster and a container',
    `main.reads.gitops=yes main.reads.cluster=yes main.reads.docker=yes main.list.app=plain run:main
     main.list.app=no north.app=files:ingress run:main north.app=gitops:ingress run:main
     north.app=cluster:ingress run:main north.app=docker:traefik north.address=2 run:main`,
    [`app ${NEXT}`],
  ],
  [
    'a name that passes from the list to an object with a typo is kept, and follows',
    'main.list.app=plain run:main main.list.app=no north.app=files:bad north.address=2 run:main',
    [`app ${NEXT}`],
  ],
  [
    'a name that passes from an object to a container with a typo is kept, and follows',
    'main.reads.docker=yes north.app=files:ingress run:main north.app=docker:bad north.address=2 run:main',
    [`app ${NEXT}`],
  ],
  [
    'during delete-after, the names of a container and of an object follow',
    `${LOOP} north.app=docker:label north.nas=cluster:ingress run:main
     north.app=none north.nas=none run:main north.address=2 run:main`,
    [`app ${NEXT}`, `nas ${NEXT}`],
  ],
  [
    'after delete-after they are deleted, unless they came back in between',
    `${LOOP} north.app=docker:label north.nas=cluster:ingress run:main north.app=none north.nas=none run:main
     north.app=docker:label run:main north.app=none run:main`,
    [`app ${HOME}`],
  ],
  [
    'remove does not wait for delete-after',
    `${LOOP} north.app=docker:label run:main north.app=none main.remove=app run:main`,
    [],
  ],
  [
    'a site that stops sharing leaves the address of one with another txt-prefix',
    `north.share=yes west.registry=external-dns west.affix=prefix west.share=yes west.list.app=plain run:west
     main.list.app=plain run:main north.share=no run:main`,
    [`app ${HOME}`, 'app A 203.0.113.31'],
  ],
  [
    'a site does not share its wildcard with its own claim under a former txt-prefix',
    `${EXTERNAL} north.share=yes main.list.*=plain run:main north.affix=prefix run:main north.address=2 run:main
     north.affix=none run:main`,
    [`* ${NEXT}`],
  ],
  [
    'a site that has stopped sharing takes its own address out with remove',
    'zone.app=add-aaaa south.share=yes run:south north.share=yes run:main north.share=no main.remove=app run:main',
    ['app A 203.0.113.21', 'app AAAA 2001:db8:e::1'],
  ],
  [
    'a site does not join its own claim under a former txt-suffix',
    `${EXTERNAL} main.exclude=shop main.list.app=plain north.share=yes north.shop=files:service run:second
     north.affix=suffix run:main north.affix=none run:main`,
    [`app ${HOME}`, `shop ${HOME}`],
  ],
  [
    'a second claim of our own on a shared set fails the run once the address is stale',
    `${EXTERNAL} north.share=yes north.affix=prefix north.star=files:localhost run:main north.affix=suffix
     zone.*=delete-a run:main north.address=3 run:main`,
    [`* ${HOME}`],
  ],
  [
    "a wildcard's claim under a former txt-suffix is not taken for a leftover",
    `${EXTERNAL} north.affix=suffix main.list.*=plain run:main north.affix=prefix run:main
     north.affix=suffix north.address=2 run:main`,
    [`* ${NEXT}`],
  ],
  [
    'a write is reported beside the failure of the listed name that lost to it',
    'main.list.nas=plain north.nas=files:endpoint run:main',
    ['nas A 198.51.100.2'],
  ],
  [
    "a challenge's claim under a former txt-suffix is not taken for a leftover beside a peer's",
    `${EXTERNAL} north.affix=suffix south.registry=external-dns north.star=files:challenge run:main
     south.star=files:challenge run:south north.affix=none run:main`,
    [],
  ],
  [
    "a wildcard's copy outlasts our challenge while certbot's still hides the name",
    `${EXTERNAL} main.list.*=plain zone.shop=add-certbot north.shop=files:challenge run:main
     north.shop=none north.address=2 run:main`,
    [`* ${NEXT}`, `shop ${NEXT}`],
  ],
  [
    'a listed name that has lost its source fails the run, beside a claim that cannot be decrypted',
    `north.share=yes west.registry=external-dns west.share=yes west.key=one main.list.shop=plain run:main
     main.ipv4=unset north.address=2 zone.shop=add-aaaa run:west run:main`,
    [`shop ${HOME}`, 'shop A 203.0.113.31', 'shop AAAA 2001:db8:e::1'],
  ],
  [
    "migrate-from finds a wildcard's claim that has no affix",
    `${EXTERNAL} main.list.*=plain run:main north.address=2 north.affix=suffix north.registry=nat-helper
     north.migrate=yes run:main`,
    [`* ${NEXT}`],
  ],
  [
    "a wildcard's copy stays one while the lookup of the prefix fails",
    `${EXTERNAL} north.star=files:ipv6 north.shop=files:challenge main.ipv6=failing run:main`,
    [`* ${HOME}`, '* AAAA 2001:db8:f::80', `shop ${HOME}`, 'shop AAAA 2001:db8:f::80'],
  ],
  [
    'a key and a txt-prefix that are lost together get a warning',
    `${EXTERNAL} north.affix=prefix north.key=two north.app=files:ingress run:main
     north.key=one north.affix=none north.address=2 run:main`,
    [`app ${HOME}`],
  ],
  [
    'a key and a txt-suffix that are lost together get a warning on a shared set too',
    `${EXTERNAL} north.affix=suffix north.key=one north.share=yes south.key=one south.share=yes main.list.app=plain
     run:main south.list.app=plain run:south north.key=two north.affix=none north.address=2 run:main`,
    [`app ${HOME}`, `app ${NEXT}`, 'app A 203.0.113.21'],
  ],
  [
    "our challenge ends beside certbot's, on a provider that is read back",
    `${EXTERNAL} zone.nas=add-certbot north.nas=files:challenge run:main north.nas=none run:main`,
    [],
    'webhook',
  ],
];

test.for(SEQUENCES)('%s', async ([, sequence, addresses, provider = 'Cloudflare']) => {
  const stage = await Stage.on(BACKENDS.find(({ name }) => name === provider));
  const words = sequence.split(/\s+/);
  for await (const run of play(stage, words)) {
    const [breach] = run.breaches;
    if (breach) expect.fail(report({ run, breach, words }));
  }
  const left = stage.read().lines.filter((line) => / A(?:AAA)? /.test(line));
  expect(left.map((line) => line.replace('.example.com', ''))).toEqual(addresses);
});
