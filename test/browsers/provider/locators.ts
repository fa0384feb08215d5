// Runs in the page. Vitest leaves it to each provider to create locators, and to say how the mouse reaches them.
import {
  convertElementToCssSelector,
  getByAltTextSelector,
  getByLabelSelector,
  getByPlaceholderSelector,
  getByRoleSelector,
  getByTextSelector,
  getByTitleSelector,
  Locator,
} from '@vitest/browser/locators';
import { page, userEvent } from 'vitest/browser';
import { aimAt } from './aim.ts';
import type { MouseInput } from './input.ts';

interface MouseOptions {
  force?: boolean;
  delay?: number;
}

class MouseLocator extends Locator {
  constructor(
    public selector: string,
    private readonly known?: Element,
  ) {
    super();
  }

  override click(options?: MouseOptions) {
    return this.useMouse(1, options);
  }

  override dblClick(options?: MouseOptions) {
    return this.useMouse(2, options);
  }

  override hover(options?: MouseOptions) {
    return this.useMouse(0, options);
  }

  override async fill(text: string) {
    const field = (await this.find()) as HTMLInputElement;
    field.focus();
    field.select();
    await userEvent.keyboard(text.replace(/[{[]/g, '$&$&') || '{Delete}');
  }

  protected locator(selector: string) {
    return new MouseLocator(`${this.selector} >> ${selector}`);
  }

  protected elementLocator(element: Element) {
    return locate(element);
  }

  private async find() {
    return this.known ?? this.findElement();
  }

  private async useMouse(clicks: number, { force, delay = 0 }: MouseOptions = {}) {
    const input: MouseInput = { ...(await aimAt(await this.find(), force)), clicks, delay };
    await this.triggerCommand('useMouse', input);
  }
}

const locate = (element: Element) => new MouseLocator(convertElementToCssSelector(element), element);

page.extend({
  elementLocator: locate,
  getByAltText: (...query) => new MouseLocator(getByAltTextSelector(...query)),
  getByLabelText: (...query) => new MouseLocator(getByLabelSelector(...query)),
  getByPlaceholder: (...query) => new MouseLocator(getByPlaceholderSelector(...query)),
  getByRole: (...query) => new MouseLocator(getByRoleSelector(...query)),
  getByText: (...query) => new MouseLocator(getByTextSelector(...query)),
  getByTitle: (...query) => new MouseLocator(getByTitleSelector(...query)),
});
