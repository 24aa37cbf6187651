import { FORGETTING, LEAST_DOUBT, SCHEDULE_RETRY_SHARE } from '../../tuning/sequences';
import type { Random } from '../random';
import type { Estimate } from './estimate';
import { FORBIDDEN } from './routes';
import type { Schedule } from './schedule';

interface Tally {
  tried: number;
  kept: number;
}

/** Decides which moves are worth the linear program. */
export class Screen {
  /** What a change costs as a rule. */
  typicalCharge = 0;
  private readonly passed: Tally = { tried: 1, kept: 1 };
  private readonly rejected: Tally = { tried: 1, kept: 0 };
  private tally = this.passed;
  /** By move: by how much the linear program last found it worse than its estimate, at least. */
  private readonly surprises = new Map<number, number>();
  private key = 0;
  private added = 0;

  constructor(
    private readonly schedule: Schedule,
    private readonly estimate: Estimate,
    private readonly random: Random,
  ) {}

  /**
   * Whether the tentative move may add less than `allowed`. If so it is sequenced. Where the estimate is blind to what
   * matters, the moves that it rejects do as well as the others, and are then all tried.
   */
  passes(allowed: number): boolean {
    const { schedule, passed, rejected, random } = this;
    const doubt = rejected.kept / rejected.tried / (passed.kept / passed.tried);
    const limit = random.next() < LEAST_DOUBT + doubt ** 2 ? FORBIDDEN / 2 : allowed;
    if (!this.isPromising(limit)) return false;
    this.tally = this.added < allowed ? passed : rejected;
    this.key = 0;
    for (const { id } of schedule.flipped) this.key ^= Math.imul(2 * id + schedule.isOn[id] + 1, 0x9e3779b1) >>> 2;
    return this.added + (this.surprises.get(this.key) ?? 0) < limit || random.next() < SCHEDULE_RETRY_SHARE;
  }

  /** By the estimate alone. Only a move that is so has been sequenced for sure. */
  isPromising(limit: number): boolean {
    const ofLots = this.estimate.addedCost();
    if (ofLots + this.typicalCharge * this.leastAddedChanges() > limit) return false;
    this.schedule.resequence();
    this.added = ofLots + this.schedule.addedCharges;
    return this.added < limit;
  }

  /** For the move that has just passed. */
  record(isKept: boolean, added: number): void {
    this.tally.tried = FORGETTING * this.tally.tried + 1;
    this.tally.kept = FORGETTING * this.tally.kept + Number(isKept);
    if (this.key !== 0) this.surprises.set(this.key, added - this.added);
  }

  /** A hopeful count: a lot that is dropped saves a dear change, and a new one may carry over and need none. */
  private leastAddedChanges(): number {
    const { flipped, isOn } = this.schedule;
    const closed = new Set();
    for (const { id, visit } of flipped) if (!isOn[id]) closed.add(visit);
    return -1 - closed.size;
  }
}
