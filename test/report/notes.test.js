import { expect, test } from 'vitest';
import { commentBody } from '../../src/action/comment/text.ts';
import { startLoop } from '../cli/running.js';
import { cloudflareWith, sync } from '../support/sync.js';

test("a note, as on an empty zone, is in the action's log, summary and comment, and is no warning", async () => {
  const { plan, log, summary, warnings } = await sync(await cloudflareWith());
  expect([plan.notes.length, warnings]).toEqual([1, []]);
  expect(log).toContain(`Note: ${plan.notes[0]}`);
  for (const report of [summary, commentBody('', plan, 'job')]) expect(report).toContain('**Notes**\n\n- ');
});

test('the loop prints a note only when it is new', async () => {
  const loop = await startLoop(await cloudflareWith());
  await loop.call();
  expect((await loop.stop()).stderr).toMatch(/^note: .*\n$/);
});
