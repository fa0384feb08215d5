import { readAxag } from '../readAxag.js';
import type { AxagRule } from '../rule.js';

type Contradiction = [attribute: string, message: string, fix: string];

/** `line_item`, from "The line item must exist". */
const whatMustExist = (precondition: string) =>
  /^(?:the |an? )?(.+?) (?:must exist|(?:already )?exists)\.?$/
    .exec(precondition.toLowerCase())?.[1]
    ?.replaceAll(' ', '_');

function* ofActionType(element: Element): Generator<Contradiction> {
  const {
    action = '',
    actionType,
    risk,
    sideEffects,
    confirmationRequired,
    preconditions,
  } = readAxag(element);
  const [entity = '', verb = ''] = action.toLowerCase().split('.');
  if (actionType === 'read' || actionType === 'navigate') {
    if (risk === 'high' || risk === 'critical') {
      yield [
        'axag-risk-level',
        `The type "${actionType}" changes nothing, but the risk is ${risk}.`,
        'If it changes something, write mutate or delete as its type. Otherwise lower the risk.',
      ];
    }
    if (/^(delete|destroy|purge)(_|$)/.test(verb)) {
      yield [
        'axag-action-type',
        `The intent ${JSON.stringify(action)} deletes, but the type is "${actionType}".`,
        'Write axag-action-type="delete", or give the intent another verb.',
      ];
    }
  }
  if (actionType === 'navigate' && sideEffects?.length) {
    yield [
      'axag-side-effects',
      'A navigation has side effects.',
      'Write mutate as its type, or take the side effects out.',
    ];
  }
  if (actionType === 'delete' && risk === 'none') {
    yield [
      'axag-risk-level',
      'A deletion has the risk "none".',
      'Write high, or low if it is easily undone.',
    ];
  }
  if (actionType === 'delete' && confirmationRequired === false && risk !== 'high' && risk !== 'critical') {
    yield [
      'axag-confirmation-required',
      'A deletion says that it needs no confirmation, but the runtime asks a person before every deletion.',
      'Write axag-confirmation-required="true", or take it out.',
    ];
  }
  if (verb === 'create' && preconditions?.some((text) => whatMustExist(text) === entity)) {
    yield [
      'axag-preconditions',
      `This creates the ${entity}, but needs it to exist already.`,
      'Take that precondition out, or give the intent another verb.',
    ];
  }
}

function* ofAccess(element: Element): Generator<Contradiction> {
  const { scope = '', approvalRequired, approvalRoles = [], requiredRoles = [] } = readAxag(element);
  if (approvalRequired === false && approvalRoles.length > 0) {
    yield [
      'axag-approval-roles',
      'Roles are named to approve this, but approval is not required.',
      'Write axag-approval-required="true", or take the roles out.',
    ];
  }
  if (!/^(global|public)$/i.test(scope)) return;
  const tenantRole = [...requiredRoles, ...approvalRoles].find((role) => /^tenant[_ -]/i.test(role));
  const isStrict = /^\s*strict\s*$/i.test(element.getAttribute('axag-tenant-boundary') ?? '');
  if (tenantRole || isStrict) {
    yield [
      'axag-scope',
      `The scope is "${scope}", but ${isStrict ? 'the tenant boundary is strict' : `the role ${JSON.stringify(tenantRole)} belongs to one tenant`}.`,
      'Write axag-scope="tenant", or take out what ties it to a tenant.',
    ];
  }
}

function* ofLimits(element: Element): Generator<Contradiction> {
  for (const suffix of ['', '-length']) {
    const [min, max] = [`axag-parameter-min${suffix}`, `axag-parameter-max${suffix}`];
    const limit = (name: string) => Number(element.getAttribute(name)?.trim() || Number.NaN);
    if (limit(min) > limit(max)) yield [min, `${min} is above ${max}, so no value fits.`, 'Swap the two.'];
  }
}

/** Checks that an element's attributes do not contradict each other. */
export const consistentAttributes: AxagRule = () =>
  function* (element) {
    for (const find of [ofActionType, ofAccess, ofLimits]) {
      for (const [attribute, message, fix] of find(element)) {
        yield { code: 'axag-contradiction', attribute, message, fix };
      }
    }
  };
