// A conflict in a sentence: what is asked for, but what stands in the way. The certificate's weights are rates of
// exchange, by which hours of a machine become units of a product, or the other way round.
import { transpose } from '../../solver/sparse/matrix';
import { groupBy, joinNames } from '../facts';
import type { PlanningMatrix } from '../planning-matrix';
import { SAME_RATE } from '../tolerances';
import { exactly, figure, listed, phrase } from '../wording';
import { asSentence } from './causes';
import { clauseOf, inputName, placeOf, spanOf, whereOf } from './phrases';
import { type Blamed, isNeed, isOfSales } from './restrictions';

const MOST_CLAUSES = 4;

/** The rules that say one thing about one name, at whatever places and times. */
type Theme = readonly Blamed[];

function themesOf(rules: readonly Blamed[]): Theme[] {
  const keyOf = ({ input, side }: Blamed): string =>
    clauseOf(input, side, input.scale === 0 ? exactly(input.value) : '');
  return [...groupBy(rules, keyOf).values()];
}

function cellsOf(rules: readonly Blamed[]): string {
  const cells = [...new Set(rules.flatMap(({ input }) => input.lines?.cells ?? input.cell))];
  const counts = new Map(rules.map(({ input }) => [input.cell, input.lines?.count ?? 1]));
  const more = [...counts.values()].reduce((sum, count) => sum + count, 0) - Math.min(cells.length, 3);
  return ` (${cells.slice(0, 3).join(', ')}${more > 0 ? ` and ${more} more` : ''})`;
}

function totalOf(theme: Theme): number {
  return theme[0].input.scale === 0 ? theme[0].input.value : theme.reduce((sum, { input }) => sum + input.value, 0);
}

function sharedPlace(theme: Theme): string {
  const places = new Set(theme.map(({ input }) => whereOf(input.keys)));
  return places.size === 1 ? [...places][0] : '';
}

function plainClause(theme: Theme): string {
  const [{ input, side }] = theme;
  const amount = theme.length === 1 ? exactly(input.value) : figure(totalOf(theme));
  return clauseOf(input, side, amount) + sharedPlace(theme);
}

function joinThemes(themes: readonly Theme[], clause: (theme: Theme) => string, rest: string): string[] {
  const told = themes.length > MOST_CLAUSES ? themes.slice(0, MOST_CLAUSES - 1) : themes;
  const clauses = told.map((theme) => clause(theme) + cellsOf(theme));
  return told === themes ? clauses : [...clauses, `${themes.length - told.length} ${rest}`];
}

export class ConflictStory {
  private readonly needs: Theme[];
  private readonly limits: Theme[];

  /** Without `weights`, the rules are told with no arithmetic. */
  constructor(
    private readonly matrix: PlanningMatrix,
    private readonly periods: readonly string[],
    private readonly blamed: readonly Blamed[],
    private readonly weights?: Float64Array,
  ) {
    const heaviestFirst = (a: Theme, b: Theme): number => this.weighOf(b) - this.weighOf(a);
    this.needs = themesOf(blamed.filter(isNeed)).sort(heaviestFirst);
    this.limits = themesOf(blamed.filter((rule) => !isNeed(rule))).sort(heaviestFirst);
  }

  tell(): string {
    const needs = this.needsClause();
    const obstacles = [
      ...joinThemes(this.limits, (theme) => this.limitClause(theme), 'other limits apply'),
      ...this.stockClauses(),
      ...this.deadEnds(),
    ];
    const against = obstacles.length > 0 ? listed(obstacles) : this.lastResort();
    const story = needs ? `${needs}${this.whatItTakes()}, but ${against}` : against;
    const when = this.when();
    return when ? `${when}, ${story}.` : asSentence(story, (this.needs[0] ?? this.limits[0])[0]);
  }

  private needsClause(): string {
    const { needs } = this;
    if (needs.length < 2 || needs.some(([{ input }]) => !isOfSales(input))) {
      return listed(joinThemes(needs, plainClause, 'other requirements must be met'));
    }
    const orders = needs.map((theme) => `${figure(totalOf(theme))} ${inputName(theme[0].input)}`);
    const told =
      orders.length > MOST_CLAUSES ? [...orders.slice(0, 2), `${orders.length - 2} other materials`] : orders;
    return `${listed(told)} must be delivered${cellsOf(needs.flat())}`;
  }

  /** No limit stands against the need, and no one material lacks a source. */
  private lastResort(): string {
    const materials = listed(this.balances().map((balance) => this.matrix.meaning(balance).name));
    if (materials) return `the recipes, routes and lead times of ${materials} leave no way to do that`;
    const { table } = this.blamed[0].input;
    if (table === 'limits') return 'nothing that it counts can bring that about';
    if (isOfSales(this.blamed[0].input)) return 'it has no Price, or no Max, there and then, so none can be sold';
    return 'that cannot be done there and then: it has no Price or route, or its Lead time runs past the last period';
  }

  private when(): string {
    const names = new Set(this.blamed.flatMap(({ input }) => input.keys.period ?? []));
    const involved = this.periods.filter((period) => names.has(period));
    if (involved.length <= 1) return phrase('In ', involved[0]);
    if (involved[0] === this.periods[0]) return `By ${involved.at(-1)}`;
    return `From ${involved[0]} to ${involved.at(-1)}`;
  }

  /** The certificate's weight for each of the planner's units of an input. */
  private rateOf({ input, variable }: Blamed): number {
    return Math.abs((this.weights?.[variable] ?? 0) * input.scale);
  }

  private weighOf(rules: readonly Blamed[]): number {
    return rules.reduce((sum, rule) => sum + this.rateOf(rule) * Math.abs(rule.input.value), 0);
  }

  /** The rate that all these rules share, if they are about one name and have one. */
  private commonRate(themes: readonly Theme[]): number | undefined {
    const rules = themes.flat();
    if (rules.length === 0) return undefined;
    const [rate, name] = [this.rateOf(rules[0]), inputName(rules[0].input)];
    const agrees = (rule: Blamed): boolean =>
      inputName(rule.input) === name && Math.abs(this.rateOf(rule) - rate) <= SAME_RATE * rate;
    return rate > 0 && rules.every(agrees) ? rate : undefined;
  }

  /** The rate of the one material that is asked for, if there is just one. */
  private productRate(): number | undefined {
    const isProduct = ([{ input }]: Theme): boolean => isOfSales(input) || /^(stockMin|finalStock)$/.test(input.field);
    return this.needs.every(isProduct) && !this.hasRatios() ? this.commonRate(this.needs) : undefined;
  }

  private hasRatios(): boolean {
    return this.blamed.some(({ input }) => input.scale === 0);
  }

  private limitClause(theme: Theme): string {
    const rate = this.productRate();
    const [{ input }] = theme;
    const [total, name] = [totalOf(theme), inputName(input)];
    const plain = plainClause(theme) + (theme.length > 1 && input.scale !== 0 ? ' in all' : '');
    if (rate === undefined || total <= 0 || isOfSales(input) || input.table === 'limits') return plain;
    const enough = this.weighOf(theme) / rate;
    const isOneForOne = Math.abs(enough - total) <= SAME_RATE * total;
    if (input.field === 'capacity' && this.limits.length === 1) {
      const available = isOneForOne ? '' : `, with ${figure(total)} available,`;
      return `${name}${sharedPlace(theme)}${available} can make only ${figure(enough)}`;
    }
    const isSame = isOneForOne && name === inputName(this.needs[0][0].input);
    return plain + (isSame ? '' : `, enough for ${figure(enough)}`);
  }

  /** Where several things compete for one resource or material, how much of it they need. */
  private whatItTakes(): string {
    const rate = this.productRate() === undefined && !this.hasRatios() ? this.commonRate(this.limits) : undefined;
    if (rate === undefined) return '';
    const [{ input }] = this.limits[0];
    const name = inputName(input);
    const isSupply = input.table === 'resources' || input.table === 'purchases';
    if (!isSupply || this.needs.some(([need]) => inputName(need.input) === name)) return '';
    const stock = this.openingStocks();
    const net = (this.weighOf(this.needs.flat()) - this.weighOf(stock)) / rate;
    return `, which takes ${figure(net)} of ${name}${stock.length > 0 ? ' even after using the opening stock' : ''}`;
  }

  private balances(): number[] {
    const { matrix, weights = [] } = this;
    const { rows, columns } = matrix.problem.matrix;
    const variables = Array.from({ length: rows }, (_, row) => columns + row);
    return variables.filter((variable) => weights[variable] && matrix.kind(variable) === 'balance');
  }

  /** The stock that the certificate counts on. It helps, so it is no cause. */
  private openingStocks(): Blamed[] {
    return this.balances()
      .filter((variable) => this.isShort(variable))
      .flatMap((variable) =>
        this.matrix.boundInputs(variable, 'lower').map((input) => ({ input, variable, side: 'lower' as const })),
      )
      .filter(({ input }) => input.value > 0);
  }

  private isShort(balance: number): boolean {
    return (this.weights?.[balance] ?? 0) < 0;
  }

  private stockClauses(): string[] {
    if (this.whatItTakes()) return [];
    const stocks = [...groupBy(this.openingStocks(), ({ input }) => inputName(input))];
    if (stocks.length > 2) return ['the opening stocks do not make up for it'];
    return stocks.map(([name, theme]) => {
      const isProduct = this.productRate() !== undefined && name === inputName(this.needs[0][0].input);
      const amount = totalOf(theme);
      return `${figure(amount)}${isProduct ? '' : ` ${name}`} ${amount === 1 ? 'is' : 'are'} in stock`;
    });
  }

  /** Balances that nothing can fill or empty. No cell says so: it is a row that is missing, or a lead time. */
  private deadEnds(): string[] {
    const { matrix, periods } = this;
    const { columns } = matrix.problem.matrix;
    const { start, index, value } = transpose(matrix.problem.matrix);
    const hasWay = (balance: number): boolean => {
      const row = balance - columns;
      for (let e = start[row]; e < start[row + 1]; e++) {
        if (value[e] > 0 === this.isShort(balance) && !matrix.traits(index[e]).carries) return true;
      }
      return false;
    };
    const byMaterial = groupBy(this.balances(), (v) => joinNames(matrix.meaning(v).name, String(this.isShort(v))));
    const stuck = [...byMaterial.values()].filter((balances) => !balances.some(hasWay));
    return stuck.slice(0, 2).map((balances) => {
      const meanings = balances.map((balance) => matrix.meaning(balance));
      const locations = new Set(meanings.map(({ keys }) => keys.location));
      const span = spanOf(
        meanings.map(({ keys }) => keys.period),
        periods,
      );
      const place = placeOf({
        location: locations.size === 1 ? [...locations][0] : undefined,
        period: span || undefined,
      });
      const { name } = meanings[0];
      return this.isShort(balances[0])
        ? `no purchase or activity can supply ${name}${place}`
        : `nothing can sell, use, keep or dispose of ${name}${place}`;
    });
  }
}
