import {pageTable} from "../../data-loaders/page-table.js";
import {siteDataset} from "../../data-loaders/snapshot.js";

process.stdout.write(pageTable(await siteDataset()));
