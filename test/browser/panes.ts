import { openSite, type Pane, type PaneOptions, type Site } from '../host/site';

const NARROWEST = { width: 320, height: 700 };

/** Gives a file's tests a way to open the pane. After each, it must have had no error and sent no request. */
export function usePanes(): (options?: PaneOptions) => Promise<Pane> {
  let site: Site;
  let pane: Pane;
  beforeAll(async () => (site = await openSite()), 900_000);
  afterAll(() => site?.close());
  afterEach(async () => {
    await pane.close();
    expect(pane.errors).toEqual([]);
    expect(pane.outsideRequests).toEqual([]);
  });
  return async (options = {}) => {
    pane = await site.openPane({ ...options, context: { viewport: NARROWEST, ...options.context } });
    pane.page.setDefaultTimeout(90_000);
    return pane;
  };
}
