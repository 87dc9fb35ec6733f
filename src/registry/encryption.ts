/** external-dns's encrypted claims: base64(nonce + AES-256-GCM(gzip(text)) + tag). */

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

// Loaded on use: most runs have no key.
const crypto = () => process.getBuiltinModule('node:crypto');
const zlib = () => process.getBuiltinModule('node:zlib');

/** The shortest claim is longer than this once it is encrypted. */
export function looksEncrypted(text: string): boolean {
  return text.length >= 80 && /^[A-Za-z\d+/]+={0,2}$/.test(text);
}

export function encrypt(text: string, key: Buffer, at: string): string {
  const packed = zlib().gzipSync(text);
  // A nonce derived from the content keeps planning pure, and makes two racing runs write one claim.
  // It repeats only for the very same plaintext, which GCM tolerates.
  const nonceKey = crypto().createHmac('sha256', key).update('nat-dns-sync nonce').digest();
  const digest = crypto().createHmac('sha256', nonceKey).update(`${at}\0`).update(packed).digest();
  const nonce = digest.subarray(0, NONCE_BYTES);
  const cipher = crypto().createCipheriv('aes-256-gcm', key, nonce);
  return Buffer.concat([nonce, cipher.update(packed), cipher.final(), cipher.getAuthTag()]).toString(
    'base64',
  );
}

export function decrypt(text: string, key: Buffer): string | undefined {
  const bytes = Buffer.from(text, 'base64');
  try {
    const decipher = crypto().createDecipheriv('aes-256-gcm', key, bytes.subarray(0, NONCE_BYTES));
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    const packed = Buffer.concat([
      decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]);
    return zlib().gunzipSync(packed, { maxOutputLength: 65_536 }).toString();
  } catch {
    return undefined;
  }
}
