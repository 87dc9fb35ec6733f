const TAG_LENGTH = 16;

/**
 * Stands for one value of a shared set in its owner's claim.
 * There are few IPv4 addresses, so a hash without a secret would give away the one behind a proxy.
 */
export function tagOf(name: string, value: string, secret = ''): string {
  // Loaded on use: most runs share nothing.
  const { createHmac } = process.getBuiltinModule('node:crypto');
  return createHmac('sha256', secret).update(`${name} ${value}`).digest('hex').slice(0, TAG_LENGTH);
}
