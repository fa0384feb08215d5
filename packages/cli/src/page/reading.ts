import type { CustomAttribute } from '@cortexui/contract';
import type { Action, Field, Form, Screen, Table } from '../format/types.js';

// What is read from one page, before it is merged with the others. It crosses from the browser as JSON.

/** One sighting of a part. */
export interface Sighting {
  /** Those of its texts that repeat something that its record shows. */
  quotes: string[];
}

export type SeenAction = Action & Sighting;

export type SeenField = Field &
  Sighting & {
    /** Whether the page leaves open if its options are records, and how they look. */
    optionsLook?: 'like-records' | 'plain';
  };

export type SeenForm = Omit<Form, 'fields'> & Sighting & { fields: SeenField[]; isNamed: boolean };

export type SeenTable = Table & { isEmpty: boolean };

export interface SeenScreen extends Pick<Screen, 'description' | 'entity'> {
  /** Absent if the page does not name it. */
  name?: string;
  /** The ids of the record that it is about, and of those around that. */
  recordIds: string[];
  sections: string[];
  actions: SeenAction[];
  forms: SeenForm[];
  fields: SeenField[];
  tables: SeenTable[];
  controlsWithoutContract: number;
}

export interface PageReading {
  /** The screen that is shown, then any that wait in the DOM. */
  screens: SeenScreen[];
  /** The id of every record on the page. */
  recordIds: string[];
  customAttributes: CustomAttribute[];
}

/** A navigation item that leads to another address. */
export interface Link {
  url: string;
  /** The ids of the records that it lies in. */
  recordIds: string[];
  /** Whether it is one of a list, with a twin on each record. */
  repeats: boolean;
}
