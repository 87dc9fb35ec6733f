import { succeeded } from '../../report/result.ts';
import type { Digest } from './digest.ts';
import { counted } from './words.ts';

/** The answer to "is everything right?". */
export interface Verdict {
  tone: 'good' | 'warning' | 'bad' | 'neutral';
  title: string;
  detail: string;
}

const STUCK: Verdict = {
  tone: 'bad',
  title: 'The loop is stuck',
  detail: 'A pass has run far past its time limit, so no record is being updated. Restart nat-dns-sync.',
};
const STARTING: Verdict = { tone: 'neutral', title: 'Starting', detail: 'The first pass is under way.' };

export function verdictOn(digest: Digest | undefined, isStuck: boolean, routerWarnings: number): Verdict {
  if (isStuck) return STUCK;
  if (!digest) return STARTING;
  const { result, counts, names } = digest;
  const detail = tally(digest);

  if (!succeeded(result)) {
    const next = result.badSettings ? 'Correct the settings, and restart.' : 'The next pass tries again.';
    return {
      tone: 'bad',
      title: `The last ${result.dryRun ? 'dry run' : 'pass'} failed`,
      detail: `${detail} ${next}`,
    };
  }
  if (result.dryRun)
    return {
      tone: 'neutral',
      title: 'Dry run: nothing is written',
      detail: `${detail} Turn dry-run off once the plan is right.`,
    };
  if (counts.warning + result.warnings.length + routerWarnings > 0)
    return { tone: 'warning', title: 'Something needs a look', detail };
  if (names.length === 0)
    return {
      tone: 'warning',
      title: 'No names to keep',
      detail: 'Nothing asks for a record yet.',
    };
  return counts.skipped > 0
    ? {
        tone: counts.right > 0 ? 'good' : 'warning',
        title: `No errors, and ${counted(counts.skipped, 'name')} left alone`,
        detail,
      }
    : { tone: 'good', title: 'Everything is right', detail };
}

function tally({ counts, names }: Digest): string {
  if (names.length === 0) return 'No name was checked.';
  const parts = [
    [counts.failed, 'failed'],
    [counts.warning, 'with a warning'],
    [counts.planned, 'to change'],
    [counts.skipped, 'left alone'],
    [counts.right, 'up to date'],
  ] as const;
  return `${parts.flatMap(([number, words]) => (number > 0 ? `${counted(number, 'name')} ${words}` : [])).join(', ')}.`;
}
