export const title = 'One action runs in a 1,000-row DataTable';

export async function measure(stage) {
  const count = await (await stage.open('rows')).call('otherRowsRendered');
  return [{ name: 'Other rows rendered', result: count, target: 'none', isMet: count === 0 }];
}
