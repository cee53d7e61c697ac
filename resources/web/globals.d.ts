// The types that the page's scripts share with each other and with the compiled program.

type LanguageCode = "en" | "de" | "es" | "it";
type Failure = "file" | "frame" | "insecure" | "isolation" | "browser" | "memory" | "download" | "crash";
type TextKey = Failure | "loading" | "starting" | "result" | "keys" | "notices" | "source" | "reload" | "ownTab" |
    "storage" | "unreadable" | "tooLarge";

/** What start.js offers to the modules. */
interface Shell {
    element(id: string): HTMLElement;
    text(key: TextKey): string;
    /** Replaces the page by a message that gives the cause and what to do. Only the first call counts. */
    fail(reason: Failure): void;
    /** Takes this language if there are texts for it, and otherwise the browser's. */
    setLanguage(tag: string): void;
    usage?: () => {allocatedBytes: number, workers: number};
}

/** The program's disk in memory, which is Emscripten's FS. */
interface Disk {
    analyzePath(path: string): {object: object | null};
    destroyNode(node: object): void;
    mkdirTree(path: string): void;
    readFile(path: string): Uint8Array;
    writeFile(path: string, bytes: Uint8Array, options?: {canOwn: boolean}): void;
    utime(path: string, accessed: number, modified: number): void;
    rename: (from: string, to: string) => void;
    unlink: (path: string) => void;
}

/** The workers behind the program's threads, which is Emscripten's PThread. */
interface WorkerPool {
    unusedWorkers: Worker[];
    runningWorkers: Worker[];
}

declare var lrperc: Shell;
declare var lrpercTexts: Record<LanguageCode, Record<TextKey, string>>;

declare function createLrperc(settings: {
    wasmMemory: WebAssembly.Memory,
    instantiateWasm(imports: WebAssembly.Imports,
        done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void): object,
    onAbort(what: unknown): void,
    page: object,
    qtContainerElements: HTMLElement[],
    qt: object,
}): Promise<{FS: Disk, PThread: WorkerPool, callMain(args: string[]): number, _allocatedBytes(): number}>;
