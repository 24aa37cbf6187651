import { askedBound } from '../planning-matrix';
import type { Problem } from '../../solver/problem';
import { WHOLE_BATCH_TOLERANCE } from '../../solver/tolerances';
import type { Kind } from '../kinds';
import type { LowerOrUpper, Input, Keys, Meaning, PlanningMatrix } from '../planning-matrix';
import { hasKey } from '../schema';
import type { Draft } from './draft';
import type { Owner, Subject } from './subject';
import type { Role } from './traces';
import type { Variables } from './variables';

/** A finished draft. Whatever only explanations need is worked out when first asked for. */
export class DraftMatrix implements PlanningMatrix {
  readonly stage: Int32Array;
  readonly contradictions: PlanningMatrix['contradictions'];

  constructor(
    readonly draft: Draft,
    readonly problem: Problem,
  ) {
    this.stage = draft.columns.period.slice(0, draft.columns.count);
    this.contradictions = crossedVariables(problem).map((variable) => ({
      variable,
      min: this.boundInputs(variable, 'lower')[0],
      max: this.boundInputs(variable, 'upper')[0],
    }));
  }

  kind(variable: number): string {
    return this.traits(variable).name;
  }

  traits(variable: number): Kind {
    const { columns, rows } = this.draft;
    return (variable < columns.count ? columns.subject[variable] : rows.subject[variable - columns.count]).kind;
  }

  meaning(variable: number): Meaning {
    const [variables, index] = this.locate(variable);
    const subject = variables.subject[index];
    const period = variables.period[index];
    const keys = this.keysOf({ subject, period });
    return { kind: subject.kind.name, name: subject.name, keys, period, unit: this.draft.unit(variable) };
  }

  boundInputs(variable: number, side: LowerOrUpper): Input[] {
    const sign = side === 'lower' ? -1 : 1;
    return this.inputs(variable, side).sort((a, b) => sign * (askedBound(a) - askedBound(b)));
  }

  costInputs(column: number): Input[] {
    return this.inputs(column, 'cost');
  }

  wholeInputs(column: number): Input[] {
    return this.inputs(column, 'whole');
  }

  identities(): Float64Array {
    const { columns, rows, grid } = this.draft;
    const identities = new Float64Array(columns.count + rows.count);
    const hashes = new Map<Subject, number>();
    const periodHashes = grid.allPeriods.map((period) => hash(grid.periodName(period) ?? ''));
    let next = 0;
    for (const variables of [columns, rows]) {
      variables.subject.forEach((subject, index) => {
        let known = hashes.get(subject);
        if (known === undefined) {
          known = hash(
            [subject.kind.name, grid.locationName(subject.location), ...Object.values(subject.keys)].join('\0'),
          );
          hashes.set(subject, known);
        }
        identities[next++] = known + (periodHashes[variables.period[index]] ?? 0);
      });
    }
    return identities;
  }

  private locate(variable: number): [Variables, number] {
    const { columns, rows } = this.draft;
    return variable < columns.count ? [columns, variable] : [rows, variable - columns.count];
  }

  private inputs(variable: number, role: Role): Input[] {
    const [variables, index] = this.locate(variable);
    return variables.traces.of(index, role).flatMap((trace) => {
      const { subject, scale } = trace;
      const parts = trace.given.parts ?? [{ table: subject.table, field: trace.field, given: trace.given, offset: 0 }];
      // Each part is a floor to the value, so only the largest can be a ceiling.
      return (role === 'lower' ? parts : [parts[0]]).map(({ table, field, given: { cell, value, lines }, offset }) => ({
        ...{ cell, table, keys: this.keysOf(trace), field, value, scale },
        ...(offset !== 0 && { offset }),
        ...(lines && lines.count > 1 && { lines }),
      }));
    });
  }

  private keysOf({ subject, period }: Owner): Keys {
    const { grid, tables } = this.draft;
    // A route's place is its From and To.
    const isPlaced = tables.some((table) => table.id === subject.table && hasKey(table, 'location'));
    const location = isPlaced ? grid.locationName(subject.location) : undefined;
    const all: Record<string, string | undefined> = { ...subject.keys, location, period: grid.periodName(period) };
    const filled: Record<string, string> = {};
    for (const key in all) if (all[key] !== undefined) filled[key] = all[key];
    return filled;
  }
}

export function toProblem(draft: Draft): Problem {
  const { columns, rows, steps } = draft;
  const columnLower = columns.lower.slice(0, columns.count);
  const columnUpper = columns.upper.slice(0, columns.count);
  const integer = new Uint8Array(columns.count);
  for (const column of steps.keys()) {
    integer[column] = 1;
    const least = Math.ceil(columnLower[column] - WHOLE_BATCH_TOLERANCE) + 0;
    const most = Math.floor(columnUpper[column] + WHOLE_BATCH_TOLERANCE);
    // Limits with no whole batch between them stay as they are, since crossed bounds mean a Min above its Max.
    if (least <= most && columnLower[column] <= columnUpper[column])
      [columnLower[column], columnUpper[column]] = [least, most];
  }
  return {
    matrix: draft.entries.toMatrix(rows.count, columns.count),
    cost: columns.cost.slice(0, columns.count),
    offset: 0,
    columnLower,
    columnUpper,
    rowLower: rows.lower.slice(0, rows.count),
    rowUpper: rows.upper.slice(0, rows.count),
    ...(steps.size > 0 && { integer }),
  };
}

export function crossedVariables({ columnLower, columnUpper, rowLower, rowUpper }: Problem): number[] {
  const crossed: number[] = [];
  for (let j = 0; j < columnLower.length; j++) if (columnLower[j] > columnUpper[j]) crossed.push(j);
  for (let i = 0; i < rowLower.length; i++) if (rowLower[i] > rowUpper[i]) crossed.push(columnLower.length + i);
  return crossed;
}

/** 52 bits, so that the sum of two is exact. */
function hash(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let k = 0; k < text.length; k++) {
    low = Math.imul(low ^ text.charCodeAt(k), 0x01000193);
    high = Math.imul((high << 13) ^ (high >>> 19) ^ text.charCodeAt(k), 0x85ebca6b);
  }
  return (scatter(high) >>> 12) * 2 ** 32 + (scatter(low) >>> 0);
}

/** Without this, names that differ in their last letter have hashes that differ alike, and their sums coincide. */
function scatter(bits: number): number {
  const once = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
