// The browser's ways to hand files in and out.

/** A file that the learner brought, with its path inside any folder that came with it. */
export interface Brought {
  path: string;
  file: File;
}

export function pickFiles(settings: {
  multiple?: boolean;
  webkitdirectory?: boolean;
  accept?: string;
}): Promise<Brought[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", ...settings });
  return new Promise((resolve) => {
    const finish = (): void =>
      resolve(Array.from(input.files ?? [], (file) => ({ path: file.webkitRelativePath || file.name, file })));
    input.addEventListener("change", finish);
    input.addEventListener("cancel", finish);
    input.click();
  });
}

/** Call it during the event, as the browser empties a transfer afterwards. Walking stops past `most` files. */
export async function transferredFiles(transfer: DataTransfer, most: number): Promise<Brought[]> {
  const items = Array.from(transfer.items)
    .filter(({ kind }) => kind === "file")
    .map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const brought: Brought[] = [];
  const walk = async (entry: FileSystemEntry, path: string): Promise<void> => {
    if (brought.length > most) return;
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      brought.push({ path, file });
      return;
    }
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const nextBatch = (): Promise<FileSystemEntry[]> => new Promise((got, failed) => reader.readEntries(got, failed));
    for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
      for (const child of batch) await walk(child, `${path}/${child.name}`);
    }
  };
  for (const { entry, file } of items) {
    if (entry?.isDirectory) await walk(entry, entry.name);
    else if (file) brought.push({ path: file.name, file });
  }
  return brought;
}

export function download(name: string, content: Blob | Uint8Array): void {
  // This type keeps a browser from showing the file, or from adding ".txt" to its name.
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
