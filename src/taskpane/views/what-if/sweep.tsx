import { Button, Field, Input, makeStyles, ProgressBar, tokens } from '@fluentui/react-components';
import { type FormEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import type { ScenarioSummary } from '../../worker/run-summary';
import type { SweepSpan, SweepSubject } from '../../worker/sweep-span';
import { Card, Controls } from '../parts/card';
import { OneOrAll } from '../parts/drop-down';
import { DropDown } from '../parts/drop-down';
import { Note } from '../parts/note';
import { useBusy, useWorker, usePane, useSession } from '../session-context';
import { WIDE } from '../theme';
import { SweepCurve } from './sweep-curve';
import { type Sweeper, useSweep } from './use-sweep';

/** Seconds. */
const QUICK = 0.5;

const useStyles = makeStyles({
  halves: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    gap: '16px 32px',
    [WIDE]: { gridTemplateColumns: '340px minmax(0, 1fr)' },
  },
  half: { display: 'flex', flexDirection: 'column', gap: '12px' },
  end: { flex: '1 1 100px', minWidth: 0, gridTemplateColumns: 'minmax(0, 1fr)' },
  empty: {
    flexGrow: 1,
    display: 'none',
    placeItems: 'center',
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
    [WIDE]: { display: 'grid' },
  },
});

type Kind = SweepSubject['kind'];

const KINDS: Record<Kind, string> = { resource: 'A capacity', sell: 'A selling price', buy: 'A buying price' };

function namesOf(scenario: ScenarioSummary, kind: Kind): readonly string[] {
  return { resource: scenario.resources, sell: scenario.forSale, buy: scenario.forPurchase }[kind];
}

interface SweepProps {
  readonly scenario: ScenarioSummary;
  /** Those that have a plan. */
  readonly scenarios: readonly string[];
}

export function Sweep(props: SweepProps): ReactElement | null {
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => namesOf(props.scenario, kind).length > 0);
  return kinds.length > 0 ? <SweepCard {...props} kinds={kinds} /> : null;
}

function firstSubject(scenario: ScenarioSummary, kind: Kind): SweepSubject {
  const top = kind === 'resource' ? scenario.bottlenecks.at(0) : undefined;
  if (!top) return { kind, name: namesOf(scenario, kind)[0] };
  return { kind, name: top.resource, location: top.location ?? undefined, period: top.period ?? undefined };
}

function SweepCard({ scenario, scenarios, kinds }: SweepProps & { kinds: readonly Kind[] }): ReactElement {
  const styles = useStyles();
  const { store } = useSession();
  const sweeper = useSweep();
  const exploring = usePane((state) => state.exploring);
  const [subject, setSubject] = useState(exploring ?? firstSubject(scenario, kinds[0]));
  const span = useWorker((worker) => worker.sweepSpan(scenario.name, subject), [scenario.name, subject]);
  const change = (changes: Partial<SweepSubject>): void => setSubject({ ...subject, ...changes });

  const isOutOfDate = usePane((state) => state.overview?.changedSinceRun === true);
  const draw = (from: number, to: number): void =>
    sweeper.draw({ ...subject, scenario: scenario.name, from, to }, isOutOfDate ? null : (span.value?.now ?? null));

  // The first curve needs no click where a bottleneck asked for it, or where it will take no time.
  const isDue = useRef(exploring !== null || (scenario.status === 'optimal' && scenario.seconds.solve < QUICK));
  useEffect(() => {
    if (!isDue.current || !span.value) return;
    isDue.current = false;
    store.set({ exploring: null });
    draw(span.value.from, span.value.to);
  });

  return (
    <Card wide title="Vary one figure" lead="The profit of the best plan at every value.">
      <div className={styles.halves}>
        <div className={styles.half}>
          <Controls>
            {scenarios.length > 1 && (
              <DropDown
                label="Scenario"
                options={scenarios}
                value={scenario.name}
                onChange={(name) => store.set({ scenario: name })}
              />
            )}
            <DropDown
              label="Vary"
              options={kinds}
              value={subject.kind}
              nameOf={(kind) => KINDS[kind]}
              onChange={(kind) => setSubject(firstSubject(scenario, kind))}
            />
            <DropDown
              label={subject.kind === 'resource' ? 'Resource' : 'Material'}
              options={namesOf(scenario, subject.kind)}
              value={subject.name}
              onChange={(name) => change({ name, partner: undefined })}
            />
            <OneOrAll
              label={subject.kind === 'sell' ? 'Market' : 'Supplier'}
              names={span.value?.partners ?? []}
              all="Each one"
              value={subject.partner ?? null}
              onChange={(name) => change({ partner: name ?? undefined })}
            />
            <OneOrAll
              label="Location"
              names={scenario.locations}
              all="Each location"
              value={subject.location ?? null}
              onChange={(name) => change({ location: name ?? undefined })}
            />
            <OneOrAll
              label="Period"
              names={scenario.periods}
              all="Each period"
              value={subject.period ?? null}
              onChange={(name) => change({ period: name ?? undefined })}
            />
          </Controls>
          {span.value && <Ends span={span.value} kind={subject.kind} sweeper={sweeper} onDraw={draw} />}
        </div>
        <div className={styles.half} aria-live="polite">
          {sweeper.isRunning && <ProgressBar aria-label="Drawing the curve" thickness="large" />}
          {sweeper.curve && !sweeper.isRunning ? (
            <SweepCurve curve={sweeper.curve} />
          ) : (
            <div className={styles.empty}>
              <Note>The curve appears here.</Note>
            </div>
          )}
        </div>
      </div>
    </Card>
  );
}

interface EndsProps {
  readonly span: SweepSpan;
  readonly kind: Kind;
  readonly onDraw: (from: number, to: number) => void;
  readonly sweeper: Sweeper;
}

function faultOf(from: number, to: number, kind: Kind): string | null {
  if (!Number.isFinite(from) || !Number.isFinite(to)) return 'Type a number in both From and To.';
  if (kind === 'resource' && from < 0) return 'A capacity cannot be below 0.';
  return from < to ? null : 'To must be above From.';
}

function Ends({ span, kind, sweeper, onDraw }: EndsProps): ReactElement {
  const styles = useStyles();
  const busy = useBusy();
  // What was typed holds until another subject brings its own span.
  const [typed, setTyped] = useState<{ span: SweepSpan; from: string; to: string }>();
  const ends = typed?.span === span ? typed : { span, from: String(span.from), to: String(span.to) };
  const [from, to] = [Number.parseFloat(ends.from), Number.parseFloat(ends.to)];
  const fault = faultOf(from, to, kind);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!fault && !busy) onDraw(from, to);
  };
  return (
    <form className={styles.half} noValidate onSubmit={submit}>
      <Controls>
        {(['from', 'to'] as const).map((end) => (
          <Field key={end} className={styles.end} label={{ children: end === 'from' ? 'From' : 'To', size: 'small' }}>
            <Input
              type="number"
              step="any"
              value={ends[end]}
              onChange={(_, { value }) => setTyped({ ...ends, [end]: value })}
            />
          </Field>
        ))}
      </Controls>
      {fault && <Field validationMessage={fault} />}
      <Controls>
        <Button type="submit" disabledFocusable={busy || sweeper.isRunning || fault !== null}>
          Draw the curve
        </Button>
        {sweeper.isRunning && <Button onClick={sweeper.cancel}>Stop</Button>}
      </Controls>
    </form>
  );
}
