import type { LotRow } from '../../model';
import type { MaterialResult, Placed, StockAgeResult, TransferResult } from '../../plan';
import { Audit, checked } from '../../verify/audit';
import { Lookup, Lookups, sortedInto } from '../../verify/lookup';
import { Tally } from '../../verify/tally';
import type { PerishableRow } from './network';

export function verifyShelfLife(audit: Audit): void {
  const { model, plan } = audit;
  const rows: readonly PerishableRow[] = model.materials;
  const lots = sortedInto(model.lots ?? [], (lot) => lot.material);
  if (lots.size === 0 && !rows.some((row) => row.shelfLife)) return;
  const balances = sortedInto(plan.materials, (row) => row.material);
  const ages = sortedInto(plan.stockAges ?? [], (row) => row.material);
  const transfers = sortedInto(plan.transfers, (row) => row.material);
  for (const [material, given] of new Lookups(rows, (row) => row.material).all) {
    const life = given.anywhere('shelfLife', audit.places) ?? Infinity;
    if (life === Infinity && !lots.get(material)?.some((lot) => lot.period !== undefined)) continue;
    const ledger = new DateLedger(audit, material, given, life);
    for (const row of ages.get(material) ?? []) ledger.keep(row);
    for (const row of transfers.get(material) ?? []) ledger.send(row);
    for (const row of balances.get(material) ?? []) ledger.close(row, lots.get(material) ?? []);
  }
}

/**
 * One material's goods by location, period and date, which is the number of the last period in which they can be used.
 * No more of a date can be kept, sent or expire than has come in.
 */
class DateLedger {
  private readonly into = new Map<number, Tally>();
  private readonly out = new Map<number, Tally>();
  private readonly kept: Tally;

  constructor(
    private readonly audit: Audit,
    private readonly material: string,
    private readonly given: Lookup<PerishableRow>,
    private readonly life: number,
  ) {
    this.kept = audit.newTally();
  }

  keep(row: StockAgeResult): void {
    const { audit, material } = this;
    const date = audit.numberOf(row.period) + (row.periodsLeft ?? Infinity);
    audit.within(
      'the stock of one date',
      checked(material, row),
      row.stock,
      0,
      date > audit.numberOf(row.period) ? Infinity : 0,
    );
    if (row.expires !== (audit.periods[date] ?? null))
      audit.fail(checked(material, row), `stock is listed as expiring in ${row.expires}`);
    this.kept.add(material, row, row.stock);
    this.note(this.out, date, row, row.stock);
    const next = audit.later(row, 1);
    if (next) this.note(this.into, date, next, row.stock * (1 - (this.given.value('stockLoss', row) ?? 0)));
  }

  send({ from, to, period, arrives, sent, lots = [] }: TransferResult): void {
    const { audit } = this;
    const about = { name: this.material, location: from, period };
    audit.equal(
      `what is sent to ${to} with a date`,
      about,
      lots.reduce((sum, lot) => sum + lot.sent, 0),
      sent,
    );
    for (const lot of lots) {
      const date = audit.numberOf(period) + (lot.periodsLeft ?? Infinity);
      audit.within(
        `what arrives at ${to} with one date`,
        about,
        lot.sent,
        0,
        date < audit.numberOf(arrives) ? 0 : Infinity,
      );
      this.note(this.out, date, about, lot.sent);
      this.note(this.into, date, { location: to, period: arrives }, lot.sent);
    }
  }

  close(row: MaterialResult, lots: readonly LotRow[]): void {
    const { audit, material } = this;
    const about = checked(material, row);
    const [now, expired] = [audit.numberOf(row.period), row.expired ?? 0];
    if (now === 0)
      this.open(
        row,
        lots.filter((lot) => (lot.location ?? row.location) === row.location),
      );
    this.note(this.into, now + this.life, row, row.made + row.bought + (row.receipts ?? 0));
    this.note(this.out, now, row, expired);
    audit.within('what expires', about, expired);
    audit.equal('the stock that has a date', about, this.kept.of(material, row), row.stock);
    const size = row.carriedIn + row.made + row.bought + row.received;
    for (const [date, tally] of this.out) {
      const what = date === Infinity ? 'what outlasts the plan' : `what expires in ${audit.periods[date]}`;
      audit.within(
        `what is kept, sent or expires of ${what}`,
        about,
        tally.of(material, row),
        0,
        this.into.get(date)?.of(material, row) ?? 0,
        size,
      );
    }
    audit.outflow('expired').add(material, row, expired);
    audit.pay('Expired stock', row.period, this.given.value('disposalCost', row), expired);
  }

  private open(place: Placed, lots: readonly LotRow[]): void {
    const stock = this.given.value('openingStock', place) ?? 0;
    const inLots = lots.reduce((sum, lot) => sum + (lot.quantity?.value ?? 0), 0);
    for (const { period, quantity } of lots) {
      const date = period === undefined ? Infinity : this.audit.numberOf(period);
      if (quantity?.value) this.note(this.into, date, place, (quantity.value * stock) / Math.max(stock, inLots));
    }
    this.note(this.into, this.life, place, Math.max(0, stock - inLots));
  }

  private note(side: Map<number, Tally>, date: number, place: Placed, amount: number): void {
    const key = date < this.audit.periods.length ? date : Infinity;
    const tally = side.get(key) ?? this.audit.newTally();
    side.set(key, tally);
    tally.add(this.material, place, amount);
  }
}
