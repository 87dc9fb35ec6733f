import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Schedule } from '../../src/cli/schedule.ts';

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];
const advance = (ms) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

/** Each pass takes `ms` and costs `requests`. */
function start(interval, { requests = 2, ms = 100 } = {}) {
  const controller = new AbortController();
  const schedule = new Schedule(interval, controller.signal);
  const starts = [];
  const ended = schedule.run(async (answer) => {
    const result = { began: performance.now(), requests };
    starts.push(result.began);
    await new Promise((resolve) => setTimeout(resolve, ms));
    answer(result);
    return result;
  });
  return { schedule, starts, ended, stop: () => controller.abort() };
}

const gaps = (starts) => starts.slice(1).map((at, index) => Math.round((at - starts[index]) / SECOND));

test('the first pass is due at once', () => {
  expect(new Schedule(MINUTE, new AbortController().signal).secondsToNext).toBe(0);
});

test('passes begin an interval apart, however long they take', async () => {
  const { starts } = start(MINUTE, { ms: 20 * SECOND });
  await advance(3.5 * MINUTE);
  expect(gaps(starts)).toEqual([60, 60, 60]);
});

test.for([
  [2, 5],
  [51, 51],
])('with an interval of 0, passes of %i requests are %i s apart', async ([requests, seconds]) => {
  const { starts } = start(0, { requests });
  await advance(10 * MINUTE);
  expect(new Set(gaps(starts).slice(1))).toEqual(new Set([seconds]));
});

test('a call is followed by passes at growing pauses, and then by the interval', async () => {
  const { schedule, starts } = start(HOUR);
  await advance(MINUTE);
  schedule.call();
  await advance(1.5 * HOUR);
  expect(gaps(starts)).toEqual([60, 5, 10, 20, 40, 80, 160, 3600]);
});

test.for([0, 2, 11, 51, 101])(
  'a flood of calls stays far below the quota, at %i requests a pass',
  async (requests) => {
    const { schedule, starts } = start(MINUTE, { requests });
    const waits = [];
    while (performance.now() < 15 * MINUTE) {
      const at = performance.now();
      schedule.call().then(({ began }) => waits.push(began - at));
      await advance(250);
    }
    const inFiveMinutes = (from) => starts.filter((at) => at >= from && at < from + 5 * MINUTE).length;
    const most = Math.max(...starts.map(inFiveMinutes));
    const regular = 5;
    expect((most - regular) * Math.max(requests, 5)).toBeLessThanOrEqual(400 + requests);
    expect(most * requests).toBeLessThan(1200);
    expect(Math.min(...waits)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...waits)).toBeLessThanOrEqual(Math.min(MINUTE, Math.max(requests, 5) * SECOND) + 250);
  },
);

test.for([
  [MINUTE, 2],
  [MINUTE, 51],
  [MINUTE, 201],
  [0, 51],
])(
  'a lone call is served at once, with an interval of %i ms and %i requests a pass',
  async ([interval, requests]) => {
    const { schedule } = start(interval, { requests });
    for (let calls = 0; calls < 10; calls++) {
      await advance(247 * SECOND);
      const at = performance.now();
      let began = Number.POSITIVE_INFINITY;
      schedule.call().then((result) => {
        began = result.began;
      });
      await advance(SECOND);
      expect(began - at).toBeLessThan(150);
    }
  },
);

test('it is busy only during a pass, however long the interval', async () => {
  const { schedule } = start(HOUR, { ms: 10 * MINUTE });
  await advance(6 * MINUTE);
  expect(schedule.busySeconds).toBeCloseTo(360, 1);
  await advance(30 * MINUTE);
  expect(schedule.busySeconds).toBe(0);
});

test('when it stops, calls that have no pass get no result', async () => {
  const { schedule, starts, stop, ended } = start(HOUR);
  await advance(50);
  const waiting = schedule.call();
  stop();
  await advance(100);
  await ended;
  expect([await waiting, await schedule.call(), starts.length]).toEqual([undefined, undefined, 1]);
});

test('a change gets a pass at once, with no follow-ups, and one during a pass gets one more', async () => {
  const { schedule, starts } = start(HOUR);
  await advance(MINUTE);
  schedule.change();
  await advance(50);
  for (let changes = 0; changes < 10; changes++) schedule.change();
  await advance(30 * MINUTE);
  expect(starts.slice(1).map((at) => Math.round((at - MINUTE) / 10))).toEqual([0, 10]);
});

test.for([2, 3, 12, 40])(
  'endless changes spend a fifth of the quota at %i requests a pass, and the last one gets its pass',
  async (requests) => {
    const { schedule, starts } = start(5 * MINUTE, { requests });
    let last = 0;
    while (last < 15 * MINUTE) {
      await advance(250);
      last = performance.now();
      schedule.change();
    }
    await advance(Math.max(requests, 3) * 2 * SECOND);
    const extra = starts.slice(1);
    const inFiveMinutes = (from) => extra.filter((at) => at >= from && at < from + 5 * MINUTE).length;
    expect(Math.max(...extra.map(inFiveMinutes)) * requests).toBeLessThanOrEqual(240);
    expect(starts.at(-1)).toBeGreaterThanOrEqual(last);
  },
);

test('changes do not delay a call', async () => {
  const { schedule } = start(HOUR, { requests: 40 });
  for (let changes = 0; changes < 10; changes++) {
    await advance(SECOND);
    schedule.change();
  }
  const at = performance.now();
  const answered = schedule.call();
  await advance(SECOND);
  expect((await answered).began - at).toBeLessThan(10);
});

test('changes that are announced get their passes on one timer, and close ones share a pass', async () => {
  const { schedule, starts } = start(HOUR);
  await advance(200);
  for (const delay of [2 * MINUTE, MINUTE, MINUTE + 1, MINUTE + 300]) schedule.change(delay);
  await advance(10);
  expect(vi.getTimerCount()).toBe(1);
  await advance(30 * MINUTE);
  expect(gaps(starts)).toEqual([61, 60]);
});
