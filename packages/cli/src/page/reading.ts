import type { CustomAttribute } from '@cortexui/contract';
import type { Action, Field, Form, Screen, Table } from '../format/types.js';

// What is read from one page, before it is merged with the others. It crosses from the browser as JSON.

/** What a scan notes about one action, field or form, found on one page. */
export interface ScanNotes {
  /** Its texts that repeat its record's data, such as a customer's name. */
  quotes: string[];
  /** The keys of the facts that the page gave it, and that are not kept since they may be data. */
  leftOut: string[];
}

export type SeenAction = Omit<Action, 'parameters'> &
  ScanNotes & {
    parameters: SeenField[];
    /** Whether only `data-ai-reveals` names it here. */
    isRevealed: boolean;
  };

export type SeenField = Field &
  ScanNotes & {
    /** Whether the page leaves open if its options are records, and how they look. */
    optionsLook?: 'like-records' | 'plain';
    /** Its name as the page has it, with any id or index in it. */
    givenName?: string;
  };

export type SeenForm = Omit<Form, 'fields' | 'parameters'> &
  ScanNotes & { fields: SeenField[]; parameters: SeenField[]; isNamed: boolean };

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
  /** The screen that is shown, then any others in the DOM. */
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
  /** The ids of the records that contain it. */
  recordIds: string[];
  /** Whether it is one of a list, repeated for each record. */
  repeats: boolean;
}
