import { TUNNEL } from '../sources/objects.js';

/**
 * Each way in which a plan may differ from that of version 1.1.0. A test gets the difference, in which `was` and
 * `is` say what the two plans do to a set, and the case with both outcomes. The first class that fits counts.
 */

const goes = ({ was, is }, from, to) => from.split('|').includes(was.does) && to.split('|').includes(is.does);

const isListed = ({ name, type }, { later }) =>
  later.settings.lists === 'yes' &&
  ({ A: ['plain', 'host part'], AAAA: ['host part'] }[type] ?? []).includes(later.declared[name]?.listed);

function leadsHome(values, type, { later: { settings } }) {
  if (type === 'A') return values.join() === settings['ipv4-fixed-address'].split(',').sort().join();
  const network = settings['ipv6-fixed-prefix'].replace(/:\/.*/, '');
  return values.length > 0 && values.every((value) => value.startsWith(network));
}

/** Version 1.1.0 gives a listed name the host part ::10, and nothing else. */
const isRightForList = ({ before, type }, context) =>
  before.length > 0 &&
  leadsHome(before, type, context) &&
  (type === 'A' || before.every((value) => value.endsWith(':10')));

const wasInDoubt = ({ was }) => /^kept: |this run has no (?:names|resources)/.test(was.reason);
const wasWaiting = ({ was }) => /kept until its \w+ replacement/.test(was.reason);
const isKept = ({ is }) => /no longer declared, but|kept until|taken over|a deeper zone/.test(is.reason);

const isUnreadKind = (resource, { later }) =>
  later.settings['resource-kinds'] === 'ingress' && /^(?:crd|httproute|challenge)\//.test(resource);

const FOR_CLAIMS = {
  "an object's claim gains its facts, in one write": (difference) =>
    goes(difference, 'nothing', 'claim') &&
    difference.is.resource?.includes('/') &&
    difference.is.resource === difference.was.resource,

  "the claim on a listed name's AAAA gains the length of a prefix that is shorter than /64": (
    difference,
    context,
  ) =>
    goes(difference, 'nothing', 'claim') &&
    difference.type === 'AAAA' &&
    isListed(difference, context) &&
    context.later.settings['ipv6-fixed-prefix'].endsWith('/48'),

  'under create-only, a claim is brought up to date although the TTL or the proxy is not': (difference) =>
    goes(difference, 'nothing', 'claim') && /^the (?:TTL|proxy).*create-only/.test(difference.was.reason),
};

const FOR_GREEN_RUNS = {
  'a run whose txt-prefix has changed writes nothing, and fails': ({ is }, { earlier, later, now }) =>
    earlier.settings['txt-prefix'] !== later.settings['txt-prefix'] &&
    now.errors.some((error) => error.includes('txt-prefix')) &&
    ['nothing', 'fail', 'exit 1'].includes(is.does),

  'an unset IPv4 source fails the run while an A should follow': (difference, { later }) =>
    goes(difference, 'nothing', 'fail') &&
    !later.settings['ipv4-fixed-address'] &&
    ['source-lost', 'no-source'].includes(difference.is.code),

  "a listed name that does not get the home's address fails the run": (difference, context) =>
    goes(difference, 'nothing', 'fail') &&
    isListed(difference, context) &&
    !isRightForList(difference, context),

  'a listed name that is delegated to other servers fails the run': (difference, context) =>
    goes(difference, 'nothing', 'fail') &&
    isListed(difference, context) &&
    difference.is.code === 'delegated',

  'a listed name that an object gives another target fails the run': (difference, { now }) =>
    (goes(difference, 'nothing', 'fail') &&
      /^loses to/.test(difference.is.reason) &&
      difference.is.resource === 'names') ||
    (goes(difference, 'exit 0', 'exit 1') &&
      now.errors.every((error) => error.includes('(names): failed: loses to'))),

  'a record that may have a target of its own is no failure while it waits for its replacement': (
    difference,
  ) =>
    goes(difference, 'fail', 'nothing|claim') &&
    wasWaiting(difference) &&
    difference.is.resource?.includes('/'),
};

const FOR_KEPT_RECORDS = {
  'a kept record goes on following the home': (difference, context) =>
    goes(difference, 'nothing|fail', 'update') &&
    difference.is.code === 'kept-follows' &&
    leadsHome(difference.is.values, difference.type, context),

  'a kept record gets no new options, and its claim no new terms': (difference) =>
    isKept(difference) &&
    (goes(difference, 'claim', 'nothing') ||
      (goes(difference, 'update', 'nothing|claim') &&
        difference.was.values.join() === difference.before.join()) ||
      (goes(difference, 'update', 'update') && difference.was.values.join() === difference.is.values.join())),

  "one producer's word beats another's doubt": (difference, context) =>
    goes(difference, 'nothing', 'update|claim') &&
    wasInDoubt(difference) &&
    (difference.is.resource === 'names'
      ? isListed(difference, context)
      : Boolean(context.later.declared[difference.name]?.object) && difference.is.resource?.includes('/')),

  'what a kind that is not read declared is kept': (difference, context) =>
    goes(difference, 'delete|release|update|claim', 'nothing') &&
    isUnreadKind(difference.is.resource, context),

  'a record is kept while an object that cannot be read may want its name': (difference, { later }) =>
    goes(difference, 'delete|release|update|claim', 'nothing') &&
    difference.is.code === 'unreadable' &&
    (later.settings.objects === 'broken' ||
      ['bad', 'no gateway'].includes(later.declared[difference.name]?.object)),

  "a record that may have a target of its own does not get the home's address while it waits for its replacement":
    (difference) =>
      goes(difference, 'update', 'nothing') &&
      wasWaiting(difference) &&
      difference.is.code === 'cannot-follow',

  'in a parent zone, the declaration that wins the name is the one that is followed': (
    { key, is },
    context,
  ) =>
    key.startsWith('pi.lab.example.com ') &&
    key.endsWith(' in example.com') &&
    context.subzone === 'later' &&
    ['update', 'claim'].includes(is.does) &&
    Boolean(is.resource),
};

const FOR_ANSWERS = {
  'a name that a record of ours hides from our wildcard gets a copy of it': ({ name, is }) =>
    is.resource === 'wildcard' && !name.startsWith('*'),

  'the AAAA of such a copy gets an A, as any declared AAAA does': ({ name, is }, { differences }) =>
    is.code === 'aaaa-has-no-a' &&
    differences.some((other) => other.name === name && other.is.resource === 'wildcard'),

  "a tunnel's CNAME is proxied": ({ was, is }) => is.values?.includes(TUNNEL) && is.proxied && !was.proxied,
};

export const CLASSES = { ...FOR_ANSWERS, ...FOR_CLAIMS, ...FOR_GREEN_RUNS, ...FOR_KEPT_RECORDS };
