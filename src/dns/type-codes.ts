/** The numbers of the types that we manage, and of those that the planner must recognise. */
export const TYPE_CODES: Record<string, number> = {
  A: 1,
  NS: 2,
  CNAME: 5,
  SOA: 6,
  MX: 15,
  TXT: 16,
  AAAA: 28,
  SRV: 33,
  DNAME: 39,
  RRSIG: 46,
  NSEC: 47,
  NSEC3: 50,
  CAA: 257,
};

const BY_NUMBER = new Map(Object.entries(TYPE_CODES).map(([name, code]) => [`TYPE${code}`, name]));

/** The usual name for a type that is written as `TYPE28` (RFC 3597). Any other word stays as it is. */
export function typeName(word: string): string {
  return BY_NUMBER.get(word) ?? word;
}
