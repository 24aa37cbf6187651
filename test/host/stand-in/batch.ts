// The wire format of Office.js: actions on objects, each reached by a path from the workbook.
import { HostError } from './areas';
import type { StandInExcel } from './excel';
import { Collection } from './range-api';
import { serviceApi, workbookApi } from './workbook-api';

type Api = Record<string, unknown>;

interface Step {
  readonly Id: number;
  readonly Name: string;
  readonly ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}

interface Path extends Step {
  readonly ObjectPathType: number;
  readonly ParentObjectPathId: number;
}

export interface Action extends Step {
  readonly ActionType: number;
  readonly ObjectPathId: number;
  readonly QueryInfo?: { Select?: string[] };
}

export interface Request {
  readonly Actions: Action[];
  readonly ObjectPaths: Record<number, Path>;
}

const [INSTANTIATE, LOAD, CALL, SET, TRACE] = [1, 2, 3, 4, 5];
const [WORKBOOK, NEW_OBJECT, METHOD, PROPERTY, INDEXER, REFERENCE] = [1, 2, 3, 4, 5, 6];

function member(object: Api, name: string): unknown {
  if (!/^[A-Z_]/.test(name) || !(name in object)) throw new Error(`The stand-in has no member ${name}.`);
  return object[name];
}

function loaded(object: Api, selection: readonly string[]): Api {
  if (object instanceof Collection) return { _Items: object.items().map((item) => loaded(item, selection)) };
  const names = selection.map((name) => name[0].toUpperCase() + name.slice(1));
  return Object.fromEntries([['Id', object.Id], ...names.map((name) => [name, member(object, name)])]);
}

export class Batch {
  /** A path such as `Add` has effects, so each is followed once. */
  private readonly objects = new Map<number, Api | null>();

  constructor(
    private readonly excel: StandInExcel,
    private readonly request: Request,
  ) {}

  /** As in Excel, the actions before one that fails stay done. A gap in the stand-in is thrown, not replied. */
  run(): object {
    const Results: object[] = [];
    const TraceIds: number[] = [];
    for (const [index, action] of this.request.Actions.entries()) {
      try {
        const code = this.excel.beforeAction(action);
        if (code) throw new HostError(code);
        if (action.ActionType === TRACE) TraceIds.push(action.Id);
        const Value = action.ActionType === TRACE ? null : this.act(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (!(error instanceof HostError)) throw error;
        const failure = { Code: error.code, Message: error.message, Location: action.Name, ActionIndex: index };
        return { Results, TraceIds, Error: failure };
      }
    }
    return { Results, TraceIds };
  }

  private act(action: Action): unknown {
    const { ActionType, Name, ObjectPathId, QueryInfo } = action;
    const object = this.follow(ObjectPathId);
    if (Name === '_RemoveReference') return void this.excel.release(this.argumentsOf(action)[0] as string);
    if (Name === '_KeepReference') return void (object && this.excel.keep(this.referenceTo(ObjectPathId), object));
    if (ActionType === INSTANTIATE) return object && { Id: object.Id, _ReferenceId: this.keptReference(ObjectPathId) };
    if (ActionType === LOAD) return object && loaded(object, QueryInfo?.Select ?? [Name || 'everything']);
    if (!object) throw new HostError('ItemNotFound');
    if (ActionType === CALL) return this.call(object, Name, action);
    if (ActionType !== SET || !(Name in object)) throw new Error(`The stand-in cannot do ${ActionType} on ${Name}.`);
    object[Name] = this.argumentsOf(action)[0];
    return undefined;
  }

  private referenceTo(pathId: number): string {
    return `${this.excel.requests}:${pathId}`;
  }

  private keptReference(pathId: number): string | undefined {
    return this.excel.kept.has(this.referenceTo(pathId)) ? this.referenceTo(pathId) : undefined;
  }

  private argumentsOf({ ArgumentInfo }: Step): unknown[] {
    const { Arguments = [], ReferencedObjectPathIds = [] } = ArgumentInfo ?? {};
    return Arguments.map((value, at) =>
      ReferencedObjectPathIds[at] ? this.follow(ReferencedObjectPathIds[at]) : value,
    );
  }

  private call(object: Api, name: string, step: Step): unknown {
    return (member(object, name) as (...args: unknown[]) => unknown).apply(object, this.argumentsOf(step));
  }

  private follow(pathId: number): Api | null {
    if (!this.objects.has(pathId)) this.objects.set(pathId, this.reach(this.request.ObjectPaths[pathId]) as Api | null);
    return this.objects.get(pathId) ?? null;
  }

  private reach(path: Path): unknown {
    const { ObjectPathType: type, Name } = path;
    if (type === WORKBOOK) return workbookApi(this.excel);
    if (type === NEW_OBJECT) return serviceApi(this.excel, Name);
    if (type === REFERENCE) return this.excel.follow(Name);
    if (![METHOD, PROPERTY, INDEXER].includes(type)) return null;
    const parent = this.follow(path.ParentObjectPathId);
    if (!parent) return null;
    return type === PROPERTY ? member(parent, Name) : this.call(parent, type === INDEXER ? 'GetItem' : Name, path);
  }
}
