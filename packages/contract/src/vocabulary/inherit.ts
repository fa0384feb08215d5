import type { Contract } from './types.js';

/** The part of a contract that passes from a container to what is inside it. */
export type Inherited = Pick<Contract, 'entity' | 'entityId' | 'section' | 'scope' | 'requiredRoles'>;

/** Whether an element may take the id of the record around it: an order never carries a user's id. */
export function sharesRecord(ownEntity: unknown, outerEntity: unknown): boolean {
  return ownEntity === undefined || ownEntity === outerEntity;
}

/** An element's inherited values, from its own contract and its parent's. */
export function inherit(own: Contract, outer: Inherited): Inherited {
  return {
    entity: own.entity ?? outer.entity,
    entityId: own.entityId ?? (sharesRecord(own.entity, outer.entity) ? outer.entityId : undefined),
    section: own.section ?? (own.role === 'section' ? own.id : undefined) ?? outer.section,
    scope: own.scope ?? outer.scope,
    requiredRoles: own.requiredRoles ?? outer.requiredRoles,
  };
}
