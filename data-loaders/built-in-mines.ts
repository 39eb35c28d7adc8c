import type {ListedMine, Match, Register} from "../src/core/mines/mine.js";

type Quoted = readonly [
  id: string,
  name: string,
  type: ListedMine["type"],
  mt: number,
  depth: number,
  latitude: number,
  longitude: number,
  basin: string,
  more?: Partial<ListedMine>,
];

const CAPACITY = {outputIsCapacity: true};
const EXACT = {depthEstimated: false};

/** A few well-known mines of each country (Global Energy Monitor, Global Coal Mine Tracker, April 2024; CC BY 4.0). */
const MINES: Readonly<Record<string, readonly Quoted[]>> = {
  CHN: [
    ["M0340", "Shenhua Bulianta", "underground", 28, 456, 39.35, 110.17, "", CAPACITY],
    ["M0319", "Shaanxi Caojiatan", "underground", 25, 456, 38.56, 109.9, "Yushen", CAPACITY],
    ["M0358", "Tashan", "underground", 25, 456, 39.92, 113.07, "", CAPACITY],
    ["M0437", "Zhundong South Surface Mine", "surface", 40, 60, 44.82, 89.23, "", CAPACITY],
    [
      "M0230",
      "Haerwusu Surface Mine",
      "surface",
      35,
      260,
      39.73,
      111.26,
      "",
      {outputIsCapacity: true, depthEstimated: false},
    ],
  ],
  IND: [
    ["M0527", "Gevra", "surface", 52.5, 50, 22.34, 82.55, "Korba"],
    ["M0564", "Kusmunda", "surface", 43.5, 50, 22.33, 82.67, "Korba"],
    ["M0513", "Dipka", "surface", 32.15, 220, 22.35, 82.54, "Korba", EXACT],
    ["M0543", "Jhanjra", "underground", 2.8, 300, 23.67, 87.31, "Paschim Bardhaman"],
  ],
  IDN: [
    ["M0678", "KPC Operation", "surface", 50, 60, 0.82, 117.6, "Kutai"],
    ["M0704", "Tutupan", "surface", 39.8, 50, -2.2, 115.53, "Barito"],
    ["M0661", "Borneo Indobara", "surface", 34.86, 50, -3.7, 115.56, "Asem-Asem"],
  ],
  USA: [
    ["M0988", "Bailey", "underground", 10.13, 304, 39.96, -80.4, "Appalachia", EXACT],
    ["M1021", "Enlow Fork", "underground", 7.86, 213, 40.08, -80.35, "Appalachia", EXACT],
    ["M1043", "Marion County", "underground", 6.21, 373, 39.61, -80.29, "Appalachia"],
    ["M1052", "North Antelope Rochelle", "surface", 56.26, 50, 43.57, -105.28, "Powder River Basin"],
    ["M0994", "Black Thunder", "surface", 54.95, 75, 43.66, -105.3, "Powder River Basin"],
  ],
  RUS: [
    ["M0876", "Yalevsky", "underground", 8.3, 448, 54.22, 86.96, "Kuznetsk", {otherNames: "шахта Ялевского"}],
    ["M0809", "Kirova", "underground", 5.7, 448, 54.65, 86.15, "", {otherNames: "Шахта им. Кирова"}],
    [
      "M0780",
      "Borodinsky",
      "surface",
      22.2,
      100,
      55.84,
      94.93,
      "Kansk-Achinsk",
      {otherNames: "Бородинский угольный разрез", depthEstimated: false},
    ],
    ["M0794", "Elginskiy", "surface", 20, 60, 56.19, 130.64, "", {otherNames: "Эльгинский угольный комплекс"}],
  ],
  AUS: [
    ["M0005", "Appin", "underground", 3.9, 550, -34.21, 150.79, "Southern", EXACT],
    ["M0074", "Moranbah North", "underground", 4.12, 200, -21.87, 147.96, "Bowen", EXACT],
    ["M0058", "Kestrel", "underground", 7.39, 250, -23.24, 148.36, "Bowen", EXACT],
    ["M0046", "Hail Creek", "surface", 10.78, 60, -21.48, 148.37, "Bowen"],
    ["M0075", "Mount Arthur", "surface", 19.82, 60, -32.34, 150.86, "Sydney"],
  ],
  ZAF: [
    ["M0900", "Grootegeluk", "surface", 56.52, 60, -23.66, 27.57, "Waterberg"],
    ["M0940", "Twistdraai Thubelisha", "underground", 7.7, 160, -26.46, 29.29, "Highveld", EXACT],
    ["M0936", "Syferfontein", "underground", 7.6, 90, -26.41, 29.2, "Highveld", EXACT],
  ],
  KAZ: [
    ["M0717", "Bogatyr", "surface", 32.5, 60, 51.66, 75.43, "Ekibastuz", {otherNames: "разрез Богатырь"}],
    ["M0723", "Vostochny", "surface", 17.42, 60, 51.69, 75.45, "Ekibastuz", {otherNames: "Восточный разрез"}],
    ["M0721", "Severny", "surface", 10, 60, 51.72, 75.37, "Ekibastuz", {otherNames: "разрез Северный"}],
    ["M1436", "Saranskaya", "underground", 1.8, 500, 49.77, 72.9, "Karaganda", {otherNames: "Саранская"}],
    ["M1438", "V. I. Lenin", "underground", 1.45, 500, 49.73, 72.52, "Karaganda", {otherNames: "В. И. Ленина"}],
    ["M1440", "Shakhtinskaya", "underground", 1.3, 500, 49.76, 72.62, "Karaganda", {otherNames: "Шахтинская"}],
    ["M1437", "Kuzembaev", "underground", 0.8, 500, 49.81, 72.97, "Karaganda", {otherNames: "Кузембаева"}],
    [
      "M1434",
      "Kostenko",
      "underground",
      2,
      800,
      49.86,
      73.11,
      "Karaganda",
      {otherNames: "Костенко", depthEstimated: false, operating: false},
    ],
    [
      "M1439",
      "Kazakhstanskaya",
      "underground",
      1.4,
      500,
      49.75,
      72.56,
      "Karaganda",
      {otherNames: "Казахстанская", operating: false},
    ],
  ],
  DEU: [
    ["M0453", "Hambach", "surface", 23.61, 400, 50.89, 6.57, "", EXACT],
    ["M0452", "Garzweiler", "surface", 23.4, 125, 51.08, 6.45, "", EXACT],
    ["M0454", "Inden", "surface", 15.58, 230, 50.88, 6.35, "", EXACT],
  ],
  POL: [
    ["M0754", "LW Bogdanka", "underground", 8.4, 700, 51.32, 23, "Lublin"],
    ["M0760", "KWK ROW", "underground", 6.85, 830, 50.05, 18.59, "Upper Silesia", EXACT],
    ["M0759", "KWK Piast-Ziemowit", "underground", 4.85, 600, 50.08, 19.16, "Upper Silesia", EXACT],
    ["M1261", "KWK Knurów-Szczygłowice", "underground", 4.18, 700, 50.22, 18.67, "Upper Silesia"],
    ["M0753", "KWB Bełchatów", "surface", 44.26, 50, 51.24, 19.28, "Bełchatów"],
  ],
  TUR: [
    ["M1583", "Karadon", "underground", 0.54, 494, 41.48, 31.87, ""],
    ["M0977", "Uzulmez", "underground", 0.43, 494, 41.44, 31.85, "Zonguldak"],
    ["M0973", "Sivas Kangal", "surface", 5.63, 50, 39.08, 37.3, ""],
  ],
  UKR: [
    ["M0983", "Pokrovs'ke", "underground", 5, 730, 48.26, 36.99, "", {otherNames: "Шахта Покровське"}],
    ["M1283", "Heroes of Space", "underground", 3.1, 730, 48.6, 35.96, "", {otherNames: "Шахта Героїв Космосу"}],
    ["M1411", "West Donbass", "underground", 2.4, 730, 48.54, 36.09, "", {otherNames: "шахта Західно-Донбаська"}],
  ],
};

/** Their own reports, in kt of methane (US EPA, 2023; Clean Energy Regulator, 2023–24). */
const REPORTS: readonly (readonly [country: Register, id: string, name: string, kt: number])[] = [
  ["USA", "M0988", "Bailey Mine-Crabapple Portal", 112.4],
  ["USA", "M1021", "Enlow Fork Mine", 92.3],
  ["USA", "M1043", "Marion County Mine", 83.3],
  ["AUS", "M0005", "APN01 Appin Colliery - ICH Facility", 61.8],
  ["AUS", "M0074", "Moranbah North Mine", 43.8],
  ["AUS", "M0058", "Kestrel Coal Pty Ltd", 33.5],
  ["AUS", "M0046", "Hail Creek Mine", 38],
];

const USUAL = {
  operating: true,
  rank: null,
  depthEstimated: true,
  outputIsCapacity: false,
  otherNames: "",
  owner: "",
  state: "",
};

export const builtInMines = (): ListedMine[] =>
  Object.entries(MINES).flatMap(([country, mines]) =>
    mines.map(([id, name, type, output, depth, latitude, longitude, basin, more]) => ({
      ...USUAL,
      id,
      name,
      country,
      type,
      output,
      depth,
      latitude,
      longitude,
      basin,
      ...more,
    })),
  );

export const builtInMatches = (): Match[] =>
  REPORTS.map(([country, id, name, kt]) => ({report: {country, name, kt}, ids: [id]}));
