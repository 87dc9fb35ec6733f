const UNIT_SECONDS: Record<string, number> = { ms: 0.001, s: 1, m: 60, h: 3600, d: 86_400, w: 604_800 };
const MAX_TTL = 2 ** 31 - 1;

/** Reads `300`, `5m` or `1h30m` as seconds. */
export function parseDuration(text: string): number | undefined {
  if (/^\d+(?:\.\d+)?$/.test(text)) return Number(text);
  if (!/^(?:\d+(?:\.\d+)?(?:ms|[smhdw]))+$/i.test(text)) return undefined;
  let seconds = 0;
  for (const [, amount, unit = ''] of text.toLowerCase().matchAll(/([\d.]+)([a-z]+)/g)) {
    seconds += Number(amount) * (UNIT_SECONDS[unit] ?? 0);
  }
  return seconds;
}

export function parseTtl(text: string): number | undefined {
  const seconds = parseDuration(text);
  return seconds !== undefined && Number.isInteger(seconds) && seconds <= MAX_TTL ? seconds : undefined;
}
