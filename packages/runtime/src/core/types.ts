export type {
  CallOptions,
  Changes,
  GuardHook,
  GuardRequest,
  Outcome,
  RefusalCode,
  Step,
  Target,
  Values,
} from './types/acting.js';
export type {
  Action,
  Field,
  FormSchema,
  RuntimeEvent,
  Safety,
  ScreenContext,
  VisibleEntity,
} from './types/reading.js';
export type { Runtime, RuntimeOptions } from './types/runtime.js';
export type {
  Snapshot,
  SnapshotAction,
  SnapshotField,
  SnapshotOptions,
  SnapshotRow,
  SnapshotTable,
  SnapshotText,
} from './types/snapshot.js';
