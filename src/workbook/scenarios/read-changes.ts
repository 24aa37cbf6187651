import type { Change, Given, Model } from '../../planning/model';
import { OTHER_CUSTOMERS } from '../../planning/rules/orders/order-book';
import { Groups } from '../../planning/rules/groups';
import { isZeroBlank, numbersOf, subjectKeyOf } from '../../planning/schema';
import { meaningOfSheet, nearestTabName } from '../finding/tab-names';
import { readNameOrGroup } from '../rows/group-names';
import { isFree, type NameReader } from '../rows/name-reader';
import { readSettingName } from '../rows/settings';
import { readSetupName } from '../rows/setup-names';
import { type KeyColumn, keysOf, type NumberColumn, type TableSchema, type WordColumn } from '../schema/columns';
import { CHANGES, LIMITS, NAMES_OF_KIND, SETTINGS, SELL_WITHOUT_DEMAND } from '../schema/policy-tables';
import { tableOf } from '../schema/tables';
import { fold, inQuotes } from '../values/names';
import { suggest } from '../values/spelling';
import { buildsOnAnother, type ChangeRow, operationsOf, type Written } from './change-rows';
import {
  type ChangedField,
  type ChangedTable,
  changeOfField,
  changesOfItem,
  readChangedField,
  readChangedTable,
} from './change-targets';

const NOT_KEYS = ['table', 'field', 'set', 'add', 'multiply'];

type Amount = Pick<Change, 'operation' | 'amount'>;

/** Reads the rows of a tab of changes against one scenario's names. Null means reported. */
class ChangeReader {
  constructor(
    private readonly row: ChangeRow,
    private readonly model: Model,
    private readonly names: NameReader,
    private readonly groups: Groups,
  ) {}

  read(): Change[] | null {
    const { cells } = this.row;
    const written = cells.get('table');
    if (cells.size === 1 && this.isHeading(written)) return [];
    const text = written
      ? this.text(written)
      : this.fail('table', 'This row does not say which table it changes. Fill in Table.');
    const changed = written && text !== null ? readChangedTable(text, written.cell, this.names) : null;
    if (!changed) return null;
    if (changed.table === SETTINGS) return this.readSetting();
    const field = this.field(changed);
    const keys = this.keys(field?.role === 'number' && field.shortFor ? tableOf(field.shortFor.table) : changed.table);
    const zeroIsBlank = field?.role === 'number' && isZeroBlank(field, this.names.catalogue.format);
    const unlisted = { measure: field ? 'signed' : 'signed maximum' } as const;
    const amount = this.amount(zeroIsBlank ? { measure: 'quantity' } : field?.role === 'number' ? field : unlisted);
    if (!field || !keys || !amount) return null;
    if (field.role === 'number')
      return [changeOfField(changed.table, field, { keys, ...amount, ...(zeroIsBlank && { zeroIsBlank }) })];
    const unclear = `It is unclear whether this alters what is used or what is made of ${inQuotes(field.item)}.`;
    const cure = 'Write Recipes as the Table, with the Item and the Field Uses or Makes.';
    return changesOfItem(field.item, this.model, { keys, ...amount }) ?? this.fail('field', `${unclear} ${cure}`);
  }

  private isHeading(written: Written | undefined): boolean {
    const text = written?.value;
    return typeof text === 'string' && meaningOfSheet(text) === null && nearestTabName(text) === undefined;
  }

  private text({ value, cell }: Written): string | null {
    return this.names.reader.name(value, cell);
  }

  private fail(id: string, text: string): null {
    this.names.reader.problems.error(text, this.row.cellIn(id), text);
    return null;
  }

  private field({ table, implied }: ChangedTable): ChangedField | null {
    const written = this.row.cells.get('field');
    if (!written) {
      if (implied?.role === 'number') return implied;
      return this.fail('field', `This row does not say which column of ${table.name} it changes. Fill in Field.`);
    }
    const text = this.text(written);
    return text === null ? null : readChangedField(table, text, written.cell, this.names);
  }

  private keys(table: TableSchema): Record<string, string> | null {
    const keys: Record<string, string> = {};
    let isSound = true;
    for (const [id, written] of this.row.cells) {
      if (NOT_KEYS.includes(id)) continue;
      if (id === 'item' && table === LIMITS) {
        const term = this.term(written);
        if (term === null) isSound = false;
        else keys.item = term;
        continue;
      }
      const identifier = id === 'item' ? numbersOf(table).find(({ identifies }) => identifies) : undefined;
      if (identifier) {
        const number = this.names.reader.number(written.value, written.cell, identifier);
        if (number === null) isSound = false;
        else keys.item = String(number);
        continue;
      }
      const key = id === 'name' ? subjectKeyOf(table) : keysOf(table).find((column) => column.id === id);
      const header = CHANGES.columns.find((column) => column.id === id)?.header;
      const name = key
        ? id === 'name' && !isFree(key.names)
          ? readNameOrGroup(key.names, written, this.names, this.groups)
          : this.name(key, written)
        : this.fail(id, `${table.name} has no ${header}. Clear this cell.`);
      if (key && name !== null) keys[key.id] = name;
      else isSound = false;
    }
    return isSound ? keys : null;
  }

  private term({ value, cell }: Written): string | null {
    const found = Object.values(NAMES_OF_KIND).map((kind) => this.names.find(kind, value));
    const terms = this.model.limits.flatMap((row) => row.name?.value ?? []);
    const term = terms.find((name) => found.includes(name)) ?? terms.find((name) => fold(name) === fold(String(value)));
    const text = term ?? this.text({ value, cell });
    if (term !== undefined || text === null) return text;
    return this.fail(
      'item',
      `No limit has a term with the Name ${inQuotes(text)}. Write the Name as it stands in Limits.`,
    );
  }

  /** A change alters what is there, so even a market must exist already. */
  private name({ id, names: kind }: KeyColumn, { value, cell }: Written): string | null {
    if (kind === 'setup') return readSetupName({ value, cell }, id === 'to' ? id : 'from', this.names, this.groups);
    if (!isFree(kind)) return this.names.read(kind, value, cell);
    const found = this.names.find(kind, value);
    const text = found ?? this.text({ value, cell });
    if (found !== undefined || text === null) return text;
    const hasOthers = kind === 'market' && this.model.orders?.some(({ market }) => market === OTHER_CUSTOMERS);
    if (hasOthers && fold(text) === fold(OTHER_CUSTOMERS)) return OTHER_CUSTOMERS;
    const cure = suggest(
      this.names.suggestion(kind, text),
      'To add one, copy the sheet for this scenario and add its rows.',
    );
    return this.fail(kind, `No table names the ${kind} ${inQuotes(text)}. ${cure}`);
  }

  private amount({ measure, takesNever }: Pick<NumberColumn, 'measure' | 'takesNever'>): Amount | null {
    const [operation, second] = operationsOf(this.row) as Change['operation'][];
    const written = this.row.cells.get(operation);
    if (!written) return this.fail('set', 'This row changes nothing. Fill one of Set, Add and Multiply.');
    if (second) return this.fail(second, 'Fill just one of Set, Add and Multiply. To do two things, use two rows.');
    const { reader } = this.names;
    const isSigned = measure === 'money' || measure.startsWith('signed');
    const rule = {
      set: { header: 'The new value', measure, takesNever },
      add: { header: 'Add', measure: 'signed' as const },
      multiply: { header: 'Multiply', measure: isSigned ? ('signed' as const) : ('quantity' as const) },
    }[operation];
    const value = reader.number(written.value, written.cell, rule);
    if (value === null) return null;
    const amount: Given = { value, cell: written.cell };
    if (operation !== 'set' && measure !== 'share' && fold(String(written.value)).endsWith('%')) {
      this.warnOfPercentage(operation, written);
    }
    return { operation, amount };
  }

  private warnOfPercentage(operation: Change['operation'], { value, cell }: Written): void {
    if (operation === 'multiply' && !/^\s*[+-]/.test(String(value))) return;
    const text = `${inQuotes(String(value))} is read as a plain fraction, not as a rise or fall. For 10% more, Multiply by 1.1.`;
    this.names.reader.problems.warn('percentage change', cell, text);
  }

  /** The setting may stand in Name, as it does in its own table, or in Field. */
  private readSetting(): Change[] | null {
    const { cells } = this.row;
    const written = cells.get('name') ?? cells.get('field');
    if (!written) return this.fail('name', 'This row does not say which setting it changes. Fill in Name.');
    const text = this.text(written);
    const setting = text === null ? null : readSettingName(text, written.cell, this.names.reader);
    const stray = [...cells.keys()].find((id) => id !== 'name' && !NOT_KEYS.includes(id));
    if (stray) return this.fail(stray, 'A setting holds everywhere and always. Clear this cell.');
    if (setting?.id === 'format') return this.fail('name', 'A scenario cannot change the Format. Delete this row.');
    if (setting?.role === 'word' && setting !== SELL_WITHOUT_DEMAND) return this.readWord(setting);
    if (setting && setting.role !== 'number') {
      return this.fail(
        'name',
        `A row of changes cannot alter the ${setting.header}. For another, copy the Settings sheet for this scenario.`,
      );
    }
    const amount = setting && this.amount(setting);
    return amount && [{ table: 'settings', keys: {}, field: setting.id, ...amount }];
  }

  private readWord({ id, header, words }: WordColumn): Change[] | null {
    const written = this.row.cells.get('set');
    if (!written || operationsOf(this.row).length > 1)
      return this.fail('set', `${header} is a word. Write it in Set alone.`);
    const word = this.names.word(words, header, written.value, written.cell);
    if (word === null) return null;
    return [
      { table: 'settings', keys: {}, field: id, operation: 'set', amount: { value: 0, cell: written.cell }, word },
    ];
  }
}

/** The changes that some rows make, in order. Rows with errors are reported and left out. */
export function readChanges(rows: readonly ChangeRow[], model: Model, names: NameReader): Change[] {
  const groups = new Groups(model);
  return rows
    .filter((row) => !buildsOnAnother(row))
    .flatMap((row) => new ChangeReader(row, model, names, groups).read() ?? []);
}
