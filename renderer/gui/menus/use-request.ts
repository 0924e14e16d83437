import { useState } from 'preact/hooks';
import { messageOf } from '../text.ts';

interface Request {
  isBusy: boolean;
  problem: string;
  run(work: () => Promise<void>): void;
}

/** Runs calls to the launcher one at a time, and keeps the sentence of one that failed. */
export function useRequest(): Request {
  const [isBusy, setBusy] = useState(false);
  const [problem, setProblem] = useState('');
  function run(work: () => Promise<void>): void {
    if (isBusy) return;
    setBusy(true);
    setProblem('');
    work()
      .catch((error: unknown) => setProblem(messageOf(error)))
      .finally(() => setBusy(false));
  }
  return { isBusy, problem, run };
}
