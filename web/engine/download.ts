/** How far the download of the engine has come. It sends `change` as that changes. */
class Download extends EventTarget {
  /** From 0 to 100, while the engine is on its way. */
  percent?: number;

  received(bytes: number, total: number): void {
    this.#set(Math.min(100, Math.floor((100 * bytes) / total)));
  }

  end(): void {
    this.#set(undefined);
  }

  #set(percent: number | undefined): void {
    if (percent === this.percent) return;
    this.percent = percent;
    this.dispatchEvent(new Event("change"));
  }
}

export const engineDownload: Download = new Download();
