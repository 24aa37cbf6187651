import type { Machine, SequenceHints, StockPeriod } from '../../../solver/sequence-hints';
import { type Draft, NONE } from '../../matrix/draft';
import { entriesByRow } from '../../matrix/row-entries';
import { SOFT_STOCK_MIN } from '../cover/matrix';
import { BALANCE, STOCK } from '../materials/matrix';
import { resources } from '../resources';
import { DATED_PART } from '../shelf-life/matrix';
import { changeovers } from '.';
import * as kinds from './kinds';
import type { BuiltMachine } from './matrix';
import { NO_SETUP } from './table';

const HELPERS = [kinds.POSITION, kinds.STAYS_IN, kinds.ANY_CHANGE, kinds.CHANGE_COUNT];

/** Nothing where no order and no carry-over is to be decided: the general search is made for plain setups. */
export function sequenceHints(draft: Draft): SequenceHints | undefined {
  const built = draft.part(changeovers).filter(({ periods }) => periods.some(({ start }) => start.length > 0));
  if (built.length === 0) return undefined;
  const machines = built.map((machine) => hintsOf(draft, machine));
  const runs = machines.flatMap(({ periods }) => periods.flatMap((period) => period.runs.flat()));
  const levels = new Set(runs.map(({ level }) => level));
  const helpers = built.flatMap(({ columns: [first, end] }) =>
    draft.columns.subject.slice(first, end).flatMap(({ kind }, k) => (HELPERS.includes(kind) ? first + k : [])),
  );
  const details = draft.columns.subject.flatMap(({ kind }, column) => (kind === DATED_PART ? column : []));
  const { stocks, goOn } = stocksMadeBy(draft, levels);
  const isSingleLevel = !goOn && draft.bigMs.every(({ level }) => levels.has(level));
  return { machines, stocks, helpers, details, isSingleLevel };
}

function hintsOf(draft: Draft, { machine, periods }: BuiltMachine): Machine {
  const { setups, states, isReset, opening, plainTerms, resource, location } = machine;
  const terms = setups.map((_, to) =>
    plainTerms ? [plainTerms[to]] : states.map((_, from) => machine.terms(from, to)),
  );
  return {
    times: terms.map((own) => own.map(({ time }) => time?.value ?? 0)),
    periods: periods.map((columns, period) => ({
      ...columns,
      opening: isReset[period] ? states.indexOf(NO_SETUP) : period === 0 && opening ? opening.state : NONE,
      capacityRow: draft.part(resources).capacities.row(resource, location, period),
      runs: setups.map(({ runs }) =>
        runs[period]
          .filter(({ run }) => run.column !== NONE)
          .map(({ run }) => ({ level: run.column, indicator: run.setup?.indicator ?? NONE })),
      ),
    })),
  };
}

/** `goOn` says whether any of them is used or sent on. */
function stocksMadeBy(draft: Draft, levels: ReadonlySet<number>): { stocks: StockPeriod[][]; goOn: boolean } {
  const { rows, columns, grid } = draft;
  const kindOf = (column: number): typeof STOCK => columns.subject[column].kind;
  const floors = new Map<number, number>();
  for (const [row, entries] of entriesByRow(draft, ({ kind }) => kind === SOFT_STOCK_MIN)) {
    for (const { column } of entries) if (kindOf(column) === STOCK) floors.set(column, row);
  }
  const balances = entriesByRow(draft, ({ kind }) => kind === BALANCE);
  const supplied = [...balances].filter(([, entries]) =>
    entries.some(({ column, value }) => value > 0 && levels.has(column)),
  );
  const goOn = supplied.some(([, entries]) =>
    entries.some(({ column, value }) => value < 0 && ['used', 'sent'].includes(kindOf(column).outOf ?? '')),
  );
  const stocks = [...new Set(supplied.map(([row]) => row - rows.period[row]))].map((first) =>
    grid.allPeriods.map((period) => {
      const balanceRow = first + period;
      const outflows = (balances.get(balanceRow) ?? []).filter(({ value }) => value < 0).map(({ column }) => column);
      const stock = outflows.find((column) => kindOf(column) === STOCK) ?? NONE;
      const sales = outflows.filter((column) => kindOf(column).outOf === 'sold');
      return { balanceRow, stock, floorRow: floors.get(stock) ?? NONE, sales };
    }),
  );
  return { stocks, goOn };
}
