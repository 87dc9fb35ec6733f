import { expect, onTestFinished, test, vi } from 'vitest';
import { Room } from '../../src/base/room.ts';

const MIB = 2 ** 20;

test('zones share the heap, a new reading replaces the former, and a refused one takes nothing', () => {
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=4096 --max_old_space_size=128');
  onTestFinished(() => vi.unstubAllEnvs());
  const room = new Room();
  room.open('first')(60 * MIB);
  room.open('first')(60 * MIB);
  const spend = room.open('second');
  spend(30 * MIB);
  expect(() => spend(30 * MIB)).toThrow(/^second is too large for the memory/);
  expect(() => room.open('third')(30 * MIB)).not.toThrow();
});
