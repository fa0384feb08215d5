import { readInherited } from '../../read/readInherited.js';
import type { Rule } from '../rule.js';

/** Checks that each record id has a record type. */
export const typedRecords: Rule = () =>
  function* ({ element, contract }) {
    if (contract.entityId !== undefined && !contract.entity && !readInherited(element).entity) {
      yield {
        code: 'entity-id-without-entity',
        message: `The record id ${JSON.stringify(contract.entityId)} has no record type.`,
        fix: 'Add data-ai-entity here or on a container, such as the table.',
        attribute: 'data-ai-entity-id',
      };
    }
  };
