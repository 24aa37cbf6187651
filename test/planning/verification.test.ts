import { draftOf } from '../../src/planning/build-matrix';
import type { Model } from '../../src/planning/model';
import { RULES } from '../../src/planning/rules';
import { verifyPlan } from '../../src/planning/verify-plan';
import { sheetsFromTables } from '../../src/workbook/plain-tables';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { planOf, tables } from './planner';
import { RULE_EXAMPLES } from './rule-examples';
import { highs } from './solving';

function modelOf(workbook: string): Model {
  const { scenarios, messages } = readWorkbook(sheetsFromTables(tables(workbook)));
  if (!scenarios[0].model) throw new Error(JSON.stringify(messages));
  return scenarios[0].model;
}

/** The model as a matrix builder that overlooked the field, or the whole table, would see it. */
function without(model: Model, input: string): Model {
  const [table, field] = input.split(' ');
  const omit = ({ [field]: _, ...rest }) => rest;
  return { ...model, [table]: table === 'settings' ? omit(model.settings) : field ? model[table].map(omit) : [] };
}

/** Prices from the solver, inputs that are listed for the reader, and what only restates other tables. */
const UNCHECKED = [
  / (shadowPrice|marginalProfit|validFrom|validTo)$/,
  / (min|max|price|loadSize|priority|current|quantity)$/,
  / (share|cover|age)$|^mrp |^changes level$/,
];

describe.each(RULES.map((rule) => [rule.name, rule]))('the rule %s', (name, rule) => {
  const examples = RULE_EXAMPLES[name] ?? [];
  const planned = examples.filter(({ hasNoPlan }) => !hasNoPlan);

  test('has examples that use each of its kinds of row and column, and no kind that no rule declares', () => {
    expect(examples).not.toEqual([]);
    const drafts = examples.map(({ workbook }) => draftOf(modelOf(workbook)));
    const used = new Set(
      drafts.flatMap(({ rows, columns }) => [...rows.subject, ...columns.subject]).map(({ kind }) => kind),
    );
    expect(rule.kinds.filter((kind) => !used.has(kind)).map((kind) => kind.name)).toEqual([]);
    expect([...used].filter((kind) => !RULES.some(({ kinds }) => kinds.includes(kind)))).toEqual([]);
  });

  test('fails a plan that was made without one of its inputs', () => {
    for (const { workbook, inputs, caughtBy } of planned) {
      const model = modelOf(workbook);
      const { matrix } = planOf(highs(), model);
      const missed = inputs.filter((input) => {
        const faults = verifyPlan(matrix.draft.model, planOf(highs(), without(model, input)).plan);
        return !faults.some((fault) => [name, 'Profit', caughtBy].includes(fault.rule));
      });
      expect(missed).toEqual([]);
    }
  });

  test('fails a plan in which any one amount is wrong', () => {
    for (const { workbook } of planned) {
      const { matrix, plan } = planOf(highs(), modelOf(workbook));
      const { model } = matrix.draft;
      const missed = Object.entries(plan).flatMap(([table, rows]) => {
        if (typeof rows === 'number') return verifyPlan(model, { ...plan, [table]: rows + 1 }).length > 0 ? [] : table;
        return (Array.isArray(rows) ? rows : []).flatMap((row, k) =>
          Object.keys(row).flatMap((field) => {
            if (
              typeof row[field] !== 'number' ||
              row[field] === 0 ||
              UNCHECKED.some((each) => each.test(`${table} ${field}`))
            )
              return [];
            const broken = {
              ...plan,
              [table]: rows.map((own, at) => (at === k ? { ...own, [field]: own[field] - 0.5 } : own)),
            };
            return verifyPlan(model, broken).length > 0 ? [] : `${table} ${field}`;
          }),
        );
      });
      expect([...new Set(missed)]).toEqual([]);
    }
  });
});

test('no two kinds share a name, and no two lines of the profit a rank', () => {
  const kinds = RULES.flatMap((rule) => rule.kinds.map(({ name }) => name));
  const ranks = [...new Map(RULES.flatMap((rule) => rule.money.map(({ line, rank }) => [line, rank]))).values()];
  expect([new Set(kinds).size, new Set(ranks).size]).toEqual([kinds.length, ranks.length]);
});
