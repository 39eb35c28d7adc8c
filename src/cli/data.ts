import {Command} from "commander";

export const dataCommand = new Command("data")
  .description("download the full statistics (18 MB, 85 countries) into your cache folder")
  .option("--force", "replace your own production file with the published one")
  .option("--where", "print the cache folder and download nothing")
  .action(async ({force, where}: {force?: boolean; where?: boolean}) => {
    const {cacheFolder} = await import("../../data-loaders/folder.js");
    const folder = cacheFolder();
    if (where) return console.log(folder);

    const {download} = await import("../../data-loaders/download.js");
    const {ORIGINS} = await import("../../data-loaders/origins.js");
    const {loadDataset} = await import("../../data-loaders/dataset.js");
    const overwrite = (line: string) => process.stderr.isTTY && process.stderr.write(`\r\u001b[K${line}`);
    console.error(`Downloading into ${folder}`);
    await download(Object.values(ORIGINS), folder, {
      force,
      log(line) {
        overwrite("");
        console.error(line);
      },
      progress: ({file, bytes}, received) => overwrite(`${file}: ${Math.floor((100 * received) / bytes)} %`),
    }).finally(() => overwrite(""));
    console.log((await loadDataset({COALSCOPE_DATA: folder})).description);
    if (process.env.COALSCOPE_DATA) console.error("COALSCOPE_DATA is set. Unset it to use the cache.");
  });
