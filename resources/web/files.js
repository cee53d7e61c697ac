// Passes the user's files between the browser and the program's disk in memory.
/* global lrperc */

const maxMebibytes = 256;
/** The files of this many choices or drops stay on the program's disk. */
const keptBatches = 8;

export class UserFiles {
    /**
     * @param {Disk} disk
     * @param {(message: string) => void} complain
     */
    constructor(disk, complain) {
        this.disk = disk;
        this.complain = complain;
        /** @type {string[][]} */
        this.batches = [];
        this.count = 0;
        /** @type {Promise<unknown>} */
        this.lastDownload = Promise.resolve();
    }

    /**
     * Copies files onto the program's disk. Returns their paths, or none if one of them cannot be had.
     * @param {File[]} files
     */
    async take(files) {
        /** @type {(key: TextKey, file: File) => string[]} */
        const refuse = (key, file) => {
            this.complain(lrperc.text(key).replace("%2", String(maxMebibytes)).replace("%1", () => file.name));
            return [];
        };
        let total = 0;
        const contents = [];
        for (const file of files) {
            total += file.size;
            if (total > maxMebibytes * 2 ** 20)
                return refuse("tooLarge", file);
            try {
                contents.push({name: file.name, bytes: new Uint8Array(await file.arrayBuffer())});
            } catch {
                return refuse("unreadable", file);
            }
        }
        const paths = contents.map(({name, bytes}) => {
            // Each file has a folder of its own, since two may have one name.
            const folder = `/opened/${++this.count}`;
            this.disk.mkdirTree(folder);
            this.disk.writeFile(`${folder}/${name}`, bytes, {canOwn: true});
            return `${folder}/${name}`;
        });
        this.batches.unshift(paths);
        for (const path of this.batches.splice(keptBatches).flat())
            this.disk.unlink(path);
        return paths;
    }

    /**
     * Shows the browser's chooser, and calls `then` unless that is cancelled.
     * @param {boolean} several
     * @param {(paths: string[]) => void} then
     */
    choose(several, then) {
        // There is no filter, since tablets grey out every file whose suffix they do not know.
        const input = Object.assign(document.createElement("input"), {type: "file", multiple: several, hidden: true});
        input.onchange = async () => {
            const paths = await this.take([...input.files ?? []]);
            if (paths.length > 0)
                then(paths);
        };
        document.querySelector("input[type=file]")?.remove();
        document.body.append(input);
        input.click();
    }

    /**
     * Calls `then` for files that are dropped anywhere on the page. Qt does not get to see the drop.
     * @param {(paths: string[]) => void} then
     */
    watchDrops(then) {
        for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"]))
            addEventListener(type, async event => {
                event.preventDefault();
                event.stopPropagation();
                const paths = type === "drop" ? await this.take([...event.dataTransfer?.files ?? []]) : [];
                if (paths.length > 0)
                    then(paths);
            }, {capture: true});
    }

    /**
     * @param {string} name
     * @param {Uint8Array} bytes They lie in the program's shared memory, which a Blob does not accept.
     */
    download(name, bytes) {
        const href = URL.createObjectURL(new Blob([bytes.slice()], {type: "application/octet-stream"}));
        // Chromium drops downloads that come faster than ten in a second.
        this.lastDownload = this.lastDownload.then(() => {
            Object.assign(document.createElement("a"), {href, download: name}).click();
            setTimeout(() => URL.revokeObjectURL(href), 60000);
            return new Promise(resolve => setTimeout(resolve, 200));
        });
    }
}
