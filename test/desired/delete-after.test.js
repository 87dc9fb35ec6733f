import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withDeleteAfter } from '../../src/desired/delete-after.ts';

const SET = { name: 'app.example.com', type: 'A' };
const WEB = { resource: 'web' };
const GONE = { sets: [], speaksFor: () => true, doubt: () => undefined, isLive: () => true };

beforeEach(() => vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => vi.useRealTimers());

function loopWith(deleteAfterMs) {
  let kept;
  const loop = { deleteAfterMs, wake: vi.fn(), keep: (_, make) => (kept ??= make()) };
  /** A pass after so many milliseconds. Gives the way to ask why a set is kept. */
  const pass = (ms, producer = GONE) => {
    vi.advanceTimersByTime(ms);
    const [{ doubt }] = withDeleteAfter([producer], loop);
    return (set = SET) => doubt(WEB, set)?.reason;
  };
  return { wake: loop.wake, pass };
}

test('what is gone is kept until its time is up, and a pass is asked for then', () => {
  const { wake, pass } = loopWith(1000);
  expect(pass(0)()).toContain('delete-after');
  expect(pass(999)()).toContain('delete-after');
  expect(pass(1)()).toBeUndefined();
  expect(wake.mock.calls).toEqual([[1000], [1]]);
});

test('each set has its own time', () => {
  const { pass } = loopWith(1000);
  pass(0)();
  const whyKept = pass(1000);
  expect([whyKept(), whyKept({ ...SET, type: 'AAAA' })]).toEqual([undefined, expect.any(String)]);
});

test('the time starts anew for what came back', () => {
  const { pass } = loopWith(1000);
  pass(0)();
  pass(500);
  expect(pass(600)()).toContain('delete-after');
});

test('time in which the source was away does not count', () => {
  const { pass } = loopWith(1000);
  pass(0)();
  expect(pass(500, { ...GONE, doubt: () => ({ reason: 'away' }) })()).toBe('away');
  expect(pass(600)()).toContain('delete-after');
});

test('nothing waits for a source that is not live, with delete-after 0, or outside the loop', () => {
  expect(loopWith(1000).pass(0, { ...GONE, isLive: () => false })()).toBeUndefined();
  expect(loopWith(0).pass(0)()).toBeUndefined();
  expect(withDeleteAfter([GONE])[0].doubt(WEB, SET)).toBeUndefined();
});
