// A sheet needs two files, whose names change with each release: a script and the engine. Both are requested together,
// so a release cannot break a page that is open. The rest of the engine follows soon after.
import type * as Live from "./live.ts";

/** The content of release.json. Its paths are relative to the site. See docs/formats.md. */
export interface Release {
  version: number;
  script: string;
  engine: string;
}

/** The release that this script belongs to. The build supplies it. */
declare const OWN_RELEASE: Release;

let loading: Promise<typeof Live> | undefined;
let failures = 0;

/** Loads the working part of the widget from the site, whose address is that of any file at its top. */
export function loadLive(site: string): Promise<typeof Live> {
  // This script may have come from a cache, or been on the page for days, and its own files may be gone.
  loading ??= load(OWN_RELEASE, site)
    .catch(async () => load(await currentRelease(site), site))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

async function load({ script, engine }: Release, site: string): Promise<typeof Live> {
  // Elements cannot be defined twice, so the script must not run until its engine is known to be there.
  const response = await fetchFile(new URL(engine, site));
  // A browser remembers that an import failed, unless the address is new.
  const address = new URL(failures ? `${script}?try=${failures}` : script, site);
  try {
    const live: typeof Live = await import(address.href);
    live.takeOverRequest(response);
    return live;
  } catch (error) {
    failures++;
    void response.body?.cancel();
    throw error;
  }
}

async function currentRelease(site: string): Promise<Release> {
  // The query gets past caches on the way, which may ignore a request to revalidate.
  const response = await fetchFile(new URL(`release.json?at=${Date.now()}`, site));
  const release: Release = await response.json();
  if (release.version !== OWN_RELEASE.version) throw new Error("it has been updated, so reload this page");
  return release;
}

async function fetchFile(address: URL): Promise<Response> {
  const response = await fetch(address);
  // Some servers answer with their front page for any file that they lack.
  const isPage = response.headers.get("content-type")?.startsWith("text/html");
  if (!response.ok || isPage) throw new Error(`the server did not send ${address.pathname}`);
  return response;
}
