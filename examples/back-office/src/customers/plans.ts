export const PLAN_NAMES = { standard: 'Standard', preferred: 'Preferred', partner: 'Partner' };

export const PLAN_OPTIONS = Object.entries(PLAN_NAMES).map(([value, label]) => ({ value, label }));
