import {citedHeadline} from "../../data-loaders/headline.js";
import {siteDataset} from "../../data-loaders/snapshot.js";

process.stdout.write(JSON.stringify(citedHeadline(await siteDataset())));
