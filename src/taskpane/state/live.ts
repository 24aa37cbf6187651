import { proxy, type Remote } from 'comlink';
import type { LiveSummary } from '../worker/live-summary';
import type { PlanningWorker } from '../worker/planning-worker';
import type { LiveState, PaneState } from './pane-state';
import { reasonOf } from './reason-of';
import type { Store } from './store';

/** Live planning: while it is on, the scenario on show is planned again whenever the workbook has been read. */
export class Live {
  private seen: PaneState;
  /** Counts the edits and the requests, so that only the answer to the newest is shown. */
  private turn = 0;
  private hasUnreadEdit = false;

  /** `onPlanned` hears that the worker is free again. */
  constructor(
    private readonly store: Store<PaneState>,
    private readonly worker: Remote<PlanningWorker>,
    private readonly onPlanned: () => void,
  ) {
    this.seen = store.get();
    store.subscribe(() => this.notice(store.get()));
  }

  get isOn(): boolean {
    return this.store.get().live !== null;
  }

  switch(on: boolean): void {
    this.cancel();
    this.store.set({ live: on ? { now: null, before: null, isBehind: true, failure: null } : null });
    if (on) return;
    void this.worker.endLive();
    // The check that was left until the plan came is still owed.
    this.onPlanned();
  }

  /** What is being solved is now out of date. */
  edited(): void {
    this.hasUnreadEdit = true;
    if (!this.isOn) return;
    this.cancel();
    this.update({ isBehind: true });
  }

  /** A read begins, which will take in every edit so far. */
  reading(): void {
    this.hasUnreadEdit = false;
  }

  private notice(state: PaneState): void {
    const { seen } = this;
    this.seen = state;
    if (!state.live) return;
    if (state.running) return seen.running ? undefined : this.cancel();
    const isOtherPlan = state.results !== seen.results || state.scenario !== seen.scenario || seen.running !== null;
    if (isOtherPlan) this.update({ now: null, before: null });
    if (isOtherPlan || !seen.live || state.overview !== seen.overview) void this.follow(state);
  }

  private async follow({ scenario }: PaneState): Promise<void> {
    if (this.hasUnreadEdit) return;
    const turn = ++this.turn;
    this.update({ isBehind: true });
    const show = (now: LiveSummary): void => {
      const { now: last = null, before = null, isBehind } = this.store.get().live ?? {};
      // The early plan travels apart from the answer, and may arrive after it.
      if (turn !== this.turn || (now.bottlenecks === null && !isBehind)) return;
      // An edit that changes no input, or a state without a plan, leaves the comparison where it was.
      const isStep = last !== null && last.profit !== null && last.inputs !== now.inputs;
      this.update({ now, before: isStep ? last : before, isBehind: false, failure: null });
    };
    try {
      show(await this.worker.planLive(scenario, proxy(show)));
    } catch (error) {
      if (turn === this.turn) this.update({ now: null, isBehind: false, failure: reasonOf(error) });
    }
    if (turn === this.turn) this.onPlanned();
  }

  private cancel(): void {
    this.turn++;
    void this.worker.cancelLive();
  }

  private update(changes: Partial<LiveState>): void {
    const { live } = this.store.get();
    if (live) this.store.set({ live: { ...live, ...changes } });
  }
}
