import type { CustomAttribute } from '@cortexui/contract';
import type { Action, Field, Form, Screen, Table } from '../format/types.js';

// What is read from one page, before it is merged with the others. It crosses from the browser as JSON.

/** One action, field or form, as it was found in one place. */
export interface Sighting {
  /** Those of its texts that repeat something that its record shows. */
  quotes: string[];
  /** The keys of the facts that the page gave it, and that are not kept since they may be data. */
  leftOut: string[];
}

export type SeenAction = Omit<Action, 'parameters'> &
  Sighting & {
    parameters: SeenField[];
    /** Whether only `data-ai-reveals` names it here. */
    isRevealed: boolean;
  };

export type SeenField = Field &
  Sighting & {
    /** Whether the page leaves open if its options are records, and how they look. */
    optionsLook?: 'like-records' | 'plain';
    /** Its name as the page has it, with any id or index in it. */
    givenName?: string;
  };

export type SeenForm = Omit<Form, 'fields' | 'parameters'> &
  Sighting & { fields: SeenField[]; parameters: SeenField[]; isNamed: boolean };

export type SeenTable = Table & { isEmpty: boolean };

export interface SeenScreen extends Pick<Screen, 'description' | 'entity' | 'shownWith'> {
  /** Absent if the page does not name it. */
  name?: string;
  /** The ids of the record that it is about, and of those around that. */
  recordIds: string[];
  sections: string[];
  navigation: string[];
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
  omissions: Omission[];
}

/** An attribute or an element that says something which no part of the contract holds. */
export interface Omission {
  reason: 'unknown' | 'malformed' | 'unnamed' | 'unread';
  name: string;
}

/** A navigation item that leads to another address. */
export interface Link {
  url: string;
  /** The ids of the records that it lies in. */
  recordIds: string[];
  /** Whether it is one of a list, with a twin on each record. */
  repeats: boolean;
}
