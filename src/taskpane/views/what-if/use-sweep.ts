import { useEffect, useRef, useState } from 'react';
import type { SweepOutcome, SweepRequest } from '../../../optimise/outcome';
import { reasonOf } from '../../state/reason-of';
import { useSession } from '../session-context';

export interface Curve {
  readonly request: SweepRequest;
  /** The value in the workbook. */
  readonly now: number | null;
  readonly outcome: Pick<SweepOutcome, 'points' | 'messages' | 'decisionsFixed'>;
}

export interface Sweeper {
  readonly curve: Curve | null;
  readonly isRunning: boolean;
  readonly draw: (request: SweepRequest, now: number | null) => void;
  readonly cancel: () => void;
}

/** The latest sweep asked for. Leaving the view ends it. */
export function useSweep(): Sweeper {
  const { worker } = useSession();
  const latest = useRef<SweepRequest>();
  const [curve, setCurve] = useState<Curve | null>(null);
  const [isRunning, setRunning] = useState(false);
  const cancel = (): void => void worker.cancelSweep();
  useEffect(() => () => void worker.cancelSweep(), [worker]);

  const draw = async (request: SweepRequest, now: number | null): Promise<void> => {
    latest.current = request;
    setRunning(true);
    const outcome = await worker.sweep(request).catch((error: unknown): Curve['outcome'] => ({
      points: [],
      decisionsFixed: false,
      messages: [{ severity: 'error', cell: null, text: reasonOf(error) }],
    }));
    if (latest.current !== request) return;
    setCurve({ request, now, outcome });
    setRunning(false);
  };
  return { curve, isRunning, draw: (request, now) => void draw(request, now), cancel };
}
