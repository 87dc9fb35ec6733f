import type { Claim, ClaimText } from './claim.ts';

const CLAIM = /^clouddns_nat_([^;]*);rec: A$/s;
const ORIGIN = /^nat-dns-sync;tenant: [^;]*;resource: \S+$/s;

export function tenantId(tenant: string): string {
  return tenant.replaceAll(';', '_');
}

// clouddns-nat-helper compares its claim letter for letter, so the object gets a value of its own.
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
  const id = CLAIM.exec(text)?.[1];
  if (id === undefined) return undefined;
  const origins = originTexts(id, values);
  return {
    owner: { format: 'nat-helper', id },
    name: at,
    type: 'A',
    resource: origins[0]?.slice(originPrefix(id).length),
    at,
    texts: [text, ...origins],
  };
}

export function writeNatHelperClaim(id: string, name: string, resource?: string): ClaimText {
  const claim = `clouddns_nat_${id};rec: A`;
  return { at: name, texts: resource ? [claim, originPrefix(id) + resource] : [claim] };
}
