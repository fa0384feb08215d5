/**
 * A command for tests in the browser: the paths of the stylesheets that the running test file imports, at any depth.
 * @type {import('vitest/node').BrowserCommand<[]>}
 */
export const listStylesheets = ({ project, testPath = '' }) => {
  const modules = new Set(project.browser?.vite.environments.client.moduleGraph.getModulesByFile(testPath));
  for (const { importedModules } of modules) for (const imported of importedModules) modules.add(imported);
  return [...modules].flatMap(({ id }) => (id?.endsWith('.css') ? [id] : []));
};
