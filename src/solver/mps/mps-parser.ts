import type { Problem } from '../problem';
import { type FieldSplitter, splitFree } from './fields';
import { MpsColumns } from './mps-columns';
import { MpsError, quote } from './mps-error';
import { MpsRows } from './mps-rows';

export interface MpsModel {
  /** Always a minimisation: where the file maximises, the costs and the constant are negated. */
  readonly problem: Problem;
  /** The file's own objective is then minus the problem's. */
  readonly maximise: boolean;
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
}

const SECTIONS = new Set(['NAME', 'OBJSENSE', 'OBJNAME', 'ROWS', 'COLUMNS', 'RHS', 'RANGES', 'BOUNDS', 'ENDATA']);
const UNSUPPORTED =
  /^(SOS|SETS|QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION|INDICATORS|GENCONS|PWLOBJ|LAZYCONS|USERCUTS)$/;
const BOUNDS_WITH_VALUE = new Set(['LO', 'UP', 'FX', 'LI', 'UI']);
const BOUNDS_WITHOUT_VALUE = new Set(['FR', 'MI', 'PL', 'BV']);
const LONGEST_LINE = 10_000;

/** Reads the sections of one file, with one way of cutting lines into fields. */
export class MpsParser {
  private readonly rows = new MpsRows();
  private readonly columns = new MpsColumns(this.rows);
  private readonly seen = new Set<string>();
  private readonly firstSet = new Map<string, string>();
  private section = '';
  private maximise = false;

  constructor(private readonly split: FieldSplitter) {}

  parse(text: string): MpsModel {
    const lineEnd = text.includes('\n') ? '\n' : '\r';
    let line = 0;
    try {
      for (let start = 0; start < text.length && this.section !== 'ENDATA';) {
        const found = text.indexOf(lineEnd, start);
        const end = found < 0 ? text.length : found;
        line++;
        if (text[start] === '*') this.readComment(text.slice(start, end));
        else if (end > start) this.readLine(text.slice(start, end));
        start = end + 1;
      }
      if (this.section !== 'ENDATA') throw new MpsError('The file ends before ENDATA, so it may have been cut short.');
    } catch (error) {
      throw error instanceof MpsError ? new MpsError(error.reason, Math.max(line, 1)) : error;
    }
    return this.model();
  }

  /** PuLP gives the sense only in a comment at the top. An OBJSENSE section comes later, and overrules it. */
  private readComment(line: string): void {
    const sense = this.section === '' && /^\*\s*SENSE\s*:\s*(max|min)(?:imi[sz]e)?\s*$/i.exec(line);
    if (sense) this.readSense(sense[1]);
  }

  private readLine(line: string): void {
    if (line.length > LONGEST_LINE) throw new MpsError(`The line is longer than ${LONGEST_LINE} characters.`);
    if (line.trim() === '') return;
    if (line[0] !== ' ' && line[0] !== '\t' && this.readHeading(splitFree(line))) return;
    switch (this.section) {
      case 'OBJSENSE':
        return this.readSense(line.trim());
      case 'OBJNAME':
        this.rows.objectiveName = line.trim();
        return;
      case 'ROWS':
        return this.rows.declare(this.fields(line));
      case 'COLUMNS':
        return this.columns.addLine(this.fields(line));
      case 'RHS':
      case 'RANGES':
        return this.readRowValues(this.fields(line));
      case 'BOUNDS':
        return this.readBound(this.fields(line));
      default:
        throw new MpsError(`Expected a section such as NAME or ROWS, but found ${quote(line.trim())}. Is this MPS?`);
    }
  }

  private fields(line: string): string[] {
    const fields = this.split(line);
    if (fields.length < 2) throw new MpsError(`${quote(line.trim())} is neither a section nor a full line of data.`);
    return fields;
  }

  /** Free MPS may start data in the first column too, so a line is a heading only if it looks like nothing else. */
  private readHeading(words: readonly string[]): boolean {
    const heading = words[0].toUpperCase();
    if (UNSUPPORTED.test(heading) && words.length <= 2) {
      throw new MpsError(`The ${heading} section is not supported: only linear and whole-number problems are.`);
    }
    const takesWords = !this.seen.has('ROWS') && heading !== 'ROWS';
    if (!SECTIONS.has(heading) || (words.length > (heading === 'OBJSENSE' ? 2 : 1) && !takesWords)) return false;
    this.enter(heading);
    if (words.length > 1 && heading === 'OBJSENSE') this.readSense(words[1]);
    if (words.length > 1 && heading === 'OBJNAME') this.rows.objectiveName = words.slice(1).join(' ');
    return true;
  }

  private enter(section: string): void {
    if (this.seen.has(section)) throw new MpsError(`There is already a ${section} section.`);
    if (section === 'OBJNAME' && this.seen.has('ROWS')) throw new MpsError('OBJNAME must come before ROWS.');
    if (section === 'ENDATA' && !(this.seen.has('ROWS') && this.seen.has('COLUMNS'))) {
      throw new MpsError('The file needs a ROWS and a COLUMNS section.');
    }
    if (this.section === 'ROWS') this.rows.checkObjective();
    this.seen.add(section);
    this.section = section;
  }

  private readSense(word: string): void {
    if (!/^(max|min)(imi[sz]e)?$/i.test(word)) throw new MpsError(`Expected MAX or MIN, but found ${quote(word)}.`);
    this.maximise = /^max/i.test(word);
  }

  /** A section may hold several named sets, which are alternatives. The first is the problem's. */
  private isInFirstSet(name: string): boolean {
    if (name === '') return true;
    if (!this.firstSet.has(this.section)) this.firstSet.set(this.section, name);
    return this.firstSet.get(this.section) === name;
  }

  private readRowValues(fields: readonly string[]): void {
    if (fields.length > 5) throw new MpsError("Expected a set's name, then one or two pairs of a row and a number.");
    const first = fields.length % 2;
    if (!this.isInFirstSet(first === 1 ? fields[0] : '')) return;
    for (let at = first; at < fields.length; at += 2) {
      if (this.section === 'RHS') this.rows.setSide(fields[at], fields[at + 1]);
      else this.rows.setRange(fields[at], fields[at + 1]);
    }
  }

  private readBound(fields: readonly string[]): void {
    const type = fields[0].toUpperCase();
    const needsValue = BOUNDS_WITH_VALUE.has(type);
    if (!needsValue && !BOUNDS_WITHOUT_VALUE.has(type)) {
      throw new MpsError(`The bound type ${quote(fields[0])} is not one of LO, UP, FX, FR, MI, PL, BV, LI and UI.`);
    }
    if (fields.length > 4 || (needsValue && fields.length < 3)) {
      throw new MpsError("Expected a bound's type, a set's name, a column's name and a number.");
    }
    // Some writers add a number to a type that needs none.
    const endsWithValue = needsValue || (this.columns.has(fields[1]) && !this.columns.has(fields[2]));
    const hasSet = fields.length === 4 || (fields.length === 3 && !endsWithValue);
    if (!this.isInFirstSet(hasSet ? fields[1] : '')) return;
    const at = hasSet ? 2 : 1;
    this.columns.setBound(type, fields[at], fields.at(at + 1));
  }

  private model(): MpsModel {
    const { rows, columns, maximise } = this;
    const signed = (value: number): number => (maximise ? 0 - value : value);
    const problem: Problem = {
      matrix: columns.matrix(),
      cost: Float64Array.from(columns.cost, signed),
      offset: signed(rows.offset()),
      ...columns.bounds(),
      ...rows.bounds(),
      ...(columns.integer.includes(1) && { integer: Uint8Array.from(columns.integer) }),
    };
    return { problem, maximise, rowNames: rows.names, columnNames: columns.names };
  }
}
