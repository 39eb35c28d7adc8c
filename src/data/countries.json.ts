import {siteDataset} from "../../data-loaders/snapshot.js";

const {summary, countries, ieaWorld} = await siteDataset();
const profiles = countries.map(({code, name, mix, mixAssumed, vintage}) => ({code, name, mix, mixAssumed, vintage}));
process.stdout.write(JSON.stringify({dataset: summary, profiles, ieaWorld}));
