import type { SetId } from '../dns/record.ts';
import type { Claim, ClaimText, Terms } from './claim.ts';
import { fromFields, MARK, THIRD_MARK, toFields } from './facts.ts';

const CLAIM = /^clouddns_nat_([^;]*);rec: A$/s;
const MARKED = new RegExp(String.raw`^(.*)\[${MARK},type=(A|AAAA)((?:,[a-z]+=[^,\]]*)*)\]$`, 's');
const ORIGIN = /^nat-dns-sync;tenant: [^;]*;resource: \S+$/s;

export function tenantId(tenant: string): string {
  return tenant.replaceAll(';', '_');
}

// clouddns-nat-helper compares its claim letter for letter, so in version 1 the object has a value of its own.
function originPrefix(id: string): string {
  return `nat-dns-sync;tenant: ${id};resource: `;
}

export function isNatHelperText(text: string): boolean {
  return CLAIM.test(text) || ORIGIN.test(text);
}

/** The values that name objects for this tenant, whether or not its claim still stands beside them. */
export function originTexts(id: string, values: readonly string[]): string[] {
  return values.filter((value) => value.startsWith(originPrefix(id)));
}

export function readNatHelperClaim(at: string, text: string, values: readonly string[]): Claim | undefined {
  const written = CLAIM.exec(text)?.[1];
  if (written === undefined) return undefined;
  const [marked, tenant = written, type = 'A', rest = ''] = MARKED.exec(written) ?? [];
  const origins = marked ? [] : originTexts(tenant, values);
  const fields = marked
    ? Object.fromEntries(rest.split(',').map((field) => field.split('=')))
    : { resource: origins[0]?.slice(originPrefix(tenant).length) };
  const { id, ...terms } = fromFields({ type }, tenant, Boolean(marked), fields);
  return { owner: { format: 'nat-helper', id }, name: at, type, at, texts: [text, ...origins], ...terms };
}

export function writeNatHelperClaim(id: string, set: SetId, terms: Terms): ClaimText {
  const claim = (owner: string) => `clouddns_nat_${owner};rec: A`;
  const { version, resource } = terms;
  if (version === 1)
    return { at: set.name, texts: resource ? [claim(id), originPrefix(id) + resource] : [claim(id)] };
  const fields = Object.entries(toFields(set, terms)).flatMap(([key, value]) =>
    value ? `${key}=${value}` : [],
  );
  // Even for an AAAA it ends in `rec: A`: any other ending would be no claim to the old readers.
  const mark = `${version === 3 ? THIRD_MARK : ''}[${[MARK, `type=${set.type}`, ...fields].join()}]`;
  return { at: set.name, texts: [claim(id + mark)] };
}
