import 'dns-packet';

// The codecs that dns-packet exports, and that its published types leave out.
declare module 'dns-packet' {
  interface Codec<T> {
    encode(value: T): Buffer;
    /** `bytes` is the length of what was last decoded. */
    decode: ((buffer: Buffer, offset: number, options?: { mail: boolean }) => T) & { bytes: number };
  }
  export const name: Codec<string>;
  /** For a record's data, with its length in front. */
  export function record<T>(type: string): Codec<T>;
}
