const DATE_STYLE = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d{3}$/;
const MAX_SERIAL = 2 ** 32 - 1;

/** The serial after this one. `YYYYMMDDnn` moves on to today. */
export function nextSerial(serial: number, now: Date): number {
  const today = Number(now.toISOString().slice(0, 10).replaceAll('-', '')) * 100;
  if (DATE_STYLE.test(String(serial))) return Math.max(serial + 1, today);
  // Serials wrap around (RFC 1982), and some servers treat 0 as "none".
  return serial >= MAX_SERIAL ? 1 : serial + 1;
}
