// A few mines of each country: its largest emitters with evidence of gas, and some well-known others.
import {REGISTERS, type ListedMine, type MineList, type Register} from "../src/core/mines/mine.js";

type Quoted = readonly [
  id: string,
  name: string,
  type: ListedMine["type"],
  mt: number,
  depth: number,
  latitude: number,
  longitude: number,
  basin: string,
  ...more: Partial<ListedMine>[],
];

const CAPACITY = {outputIsCapacity: true};
const EXACT = {depthEstimated: false};
const PLUME = {plume: true};
const LOW = {rating: "low"} as const;
const HIGH = {rating: "high"} as const;
const OUTBURST = {rating: "outburst"} as const;
const NOT_IN_REGISTER = {notInRegister: true};
const MOTHBALLED = {operating: false};

/** Rounded from Global Energy Monitor's Global Coal Mine Tracker, May 2026 (CC BY 4.0). */
const MINES: Readonly<Record<string, readonly Quoted[]>> = {
  CHN: [
    ["M0358", "Tashan", "underground", 25, 400, 39.92, 113.07, "", CAPACITY, EXACT, PLUME, HIGH],
    ["M0363", "Tongxin", "underground", 16, 456, 39.98, 113.1, "", CAPACITY, HIGH],
    ["M0426", "Zhangji", "underground", 12.3, 456, 32.75, 116.52, "", CAPACITY, PLUME, OUTBURST],
    ["M0384", "Xiaojiawa", "underground", 12, 1000, 38.39, 111.14, "Hedong", CAPACITY, EXACT, HIGH],
    ["M0280", "Liuzhuang", "underground", 11, 456, 32.81, 116.29, "", CAPACITY, OUTBURST],
    ["M0388", "Xieqiao", "underground", 9.6, 456, 32.77, 116.38, "", CAPACITY, PLUME, OUTBURST],
    ["M0437", "Zhundong South Surface Mine", "surface", 40, 260, 44.82, 89.23, "", CAPACITY, EXACT],
    ["M0230", "Haerwusu Surface Mine", "surface", 35, 260, 39.73, 111.26, "", CAPACITY, EXACT],
    ["M0340", "Shenhua Bulianta", "underground", 28, 456, 39.35, 110.17, "", CAPACITY, LOW],
    ["M0319", "Shaanxi Caojiatan", "underground", 25, 363, 38.63, 109.85, "Yushen", CAPACITY, EXACT, LOW],
  ],
  IND: [
    ["M0640", "Talaipalli", "mixed", 10.98, 60, 22.18, 83.36, "Mand-Raigarh"],
    ["M0527", "Gevra", "surface", 55.8, 50, 22.34, 82.55, "Korba"],
    ["M0564", "Kusmunda", "surface", 50.12, 50, 22.33, 82.67, "Korba"],
    ["M0513", "Dipka", "surface", 33.44, 50, 22.35, 82.54, "Korba"],
    ["M0543", "Jhanjra", "underground", 1.81, 300, 23.67, 87.31, "Paschim Bardhaman"],
    ["M2881", "Moonidih", "underground", 0.49, 650, 23.74, 86.35, "Jharia", EXACT, PLUME],
    ["M2902", "North Searsole (East)", "surface", 0.78, 50, 23.66, 87.11, "Raniganj", PLUME],
  ],
  IDN: [
    ["M0691", "PTBA", "mixed", 41.75, 60, -3.74, 103.77, "South Sumatra"],
    ["M0678", "KPC Operation", "surface", 53.5, 60, 0.82, 117.6, "Kutai"],
    ["M0704", "Tutupan", "surface", 43.8, 50, -2.2, 115.53, "Barito"],
    ["M0661", "Borneo Indobara", "surface", 42.14, 50, -3.7, 115.56, "Asem-Asem"],
  ],
  USA: [
    ["M0988", "Bailey", "underground", 7.94, 304, 39.96, -80.4, "Appalachia", EXACT],
    ["M1021", "Enlow Fork", "underground", 6.9, 213, 40.08, -80.35, "Appalachia", EXACT, PLUME],
    ["M1043", "Marion County", "underground", 6.41, 373, 39.61, -80.29, "Appalachia", PLUME],
    ["M1044", "Marshall County", "underground", 9.22, 373, 39.82, -80.79, "Appalachia"],
    ["M1012", "Cumberland", "underground", 3.74, 373, 39.81, -80.17, "Appalachia", PLUME],
    ["M3577", "Oak Grove", "underground", 2.17, 373, 33.5, -87.14, "", PLUME],
    ["M1052", "North Antelope Rochelle", "surface", 58.92, 75, 43.57, -105.28, "Powder River Basin"],
    ["M0994", "Black Thunder", "surface", 33.67, 75, 43.66, -105.3, "Powder River Basin"],
    ["M1000", "Bull Mountains No. 1", "underground", 5.28, 190, 46.27, -108.42, "", EXACT, NOT_IN_REGISTER],
  ],
  RUS: [
    ["M1265", "Inaglinsky 1", "underground", 7, 448, 56.94, 124.75, ""],
    ["M0876", "Yalevsky", "underground", 6.6, 448, 54.22, 86.96, "Kuznetsk", PLUME],
    ["M0809", "Kirova", "underground", 5.7, 448, 54.65, 86.15, "", PLUME],
    ["M1520", "Uvalnaya", "underground", 5.7, 448, 54.1, 87.56, "", PLUME],
    ["M0836", "Raspadskaya", "underground", 4.7, 600, 53.78, 88.08, "Kuznetsk", EXACT, PLUME],
    ["M1291", "Kyrgayskaya", "underground", 3.01, 448, 54.12, 87.04, "", PLUME],
    ["M0794", "Elginskiy", "surface", 35.1, 60, 56.19, 130.64, ""],
    ["M0780", "Borodinsky", "surface", 24.8, 100, 55.84, 94.93, "Kansk-Achinsk", EXACT],
  ],
  AUS: [
    ["M0005", "Appin", "underground", 4.39, 550, -34.21, 150.79, "Southern", EXACT, PLUME],
    ["M0074", "Moranbah North", "underground", 2.27, 200, -21.87, 147.96, "Bowen", EXACT, PLUME],
    ["M0046", "Hail Creek", "surface", 10.81, 60, -21.48, 148.37, "Bowen", PLUME],
    ["M0058", "Kestrel", "underground", 6.03, 250, -23.24, 148.36, "Bowen", EXACT, PLUME],
    ["M0045", "Grosvenor", "underground", 6.94, 500, -21.97, 148.01, "", PLUME],
    ["M0021", "CapCoal", "mixed", 10.26, 60, -22.99, 148.58, "Bowen", PLUME],
    ["M0106", "Ulan", "underground", 10.6, 225, -32.24, 149.75, "Western"],
    ["M0075", "Mount Arthur", "surface", 22.34, 60, -32.34, 150.86, "Sydney"],
  ],
  ZAF: [
    ["M0900", "Grootegeluk", "surface", 51.4, 60, -23.66, 27.57, "Waterberg"],
    ["M0936", "Syferfontein", "underground", 8.4, 90, -26.41, 29.2, "Highveld", EXACT],
    ["M0940", "Twistdraai Thubelisha", "underground", 7.5, 160, -26.46, 29.29, "Highveld", EXACT, PLUME],
    ["M0939", "Tweefontein", "mixed", 8.9, 60, -26.04, 29.16, "Witbank", PLUME],
  ],
  KAZ: [
    ["M1440", "Shakhtinskaya", "underground", 1.06, 500, 49.76, 72.62, "Karaganda", PLUME],
    ["M1438", "V. I. Lenin", "underground", 1.4, 500, 49.73, 72.52, "Karaganda"],
    ["M0717", "Bogatyr", "surface", 32.53, 300, 51.66, 75.43, "Ekibastuz", EXACT, PLUME],
    ["M1436", "Saranskaya", "underground", 1.3, 540, 49.77, 72.9, "Karaganda", EXACT],
    ["M0723", "Vostochny", "surface", 17.5, 255, 51.69, 75.45, "Ekibastuz", EXACT],
    ["M1437", "Kuzembaev", "underground", 1.1, 600, 49.81, 72.97, "Karaganda", EXACT, PLUME],
    ["M0721", "Severny", "surface", 10.17, 260, 51.72, 75.37, "Ekibastuz", EXACT],
    ["M1434", "Kostenko", "underground", 0.5, 500, 49.86, 73.11, "Karaganda", PLUME],
    ["M1435", "Abayskaya", "underground", 0.5, 500, 49.69, 72.76, "Karaganda"],
    ["M1439", "Kazakhstanskaya", "underground", 0.8, 500, 49.75, 72.56, "Karaganda", PLUME],
    ["M1769", "Tentekskaya", "underground", 0, 830, 49.79, 72.58, "Karaganda", EXACT, PLUME],
  ],
  DEU: [
    ["M0452", "Garzweiler", "surface", 20, 125, 51.08, 6.45, "Ruhr", EXACT],
    ["M0453", "Hambach", "surface", 19, 400, 50.89, 6.57, "Ruhr", EXACT],
    ["M0454", "Inden", "surface", 13, 230, 50.88, 6.35, "Ruhr", EXACT],
  ],
  POL: [
    ["M1261", "KWK Knurów-Szczygłowice", "underground", 4.97, 700, 50.22, 18.67, "Upper Silesia", PLUME],
    ["M1287", "KWK Borynia-Zofiówka", "underground", 3.24, 700, 50.2, 18.65, "Upper Silesia", PLUME],
    ["M0760", "KWK ROW", "underground", 5.94, 830, 50.05, 18.59, "Upper Silesia", EXACT, PLUME],
    ["M1289", "KWK Pniówek", "underground", 2.41, 700, 49.97, 18.69, "Upper Silesia", PLUME],
    ["M1288", "KWK Budryk", "underground", 2.01, 700, 50.18, 18.76, "Upper Silesia", PLUME],
    ["M0753", "KWB Bełchatów", "surface", 34.21, 50, 51.24, 19.28, "Bełchatów"],
    ["M1553", "ZG Brzeszcze", "underground", 0.69, 700, 49.99, 19.16, "", PLUME],
    ["M0754", "LW Bogdanka", "underground", 6.04, 700, 51.32, 23, "Lublin"],
    ["M0759", "KWK Piast-Ziemowit", "underground", 2.75, 700, 50.08, 19.16, "Upper Silesia"],
  ],
  TUR: [
    ["M0969", "Kinik", "underground", 8.5, 494, 39.09, 27.34, "Kınık", CAPACITY],
    ["M1583", "Karadon", "underground", 0.51, 494, 41.48, 31.87, "", MOTHBALLED],
    ["M0973", "Sivas Kangal", "surface", 5.63, 50, 39.08, 37.3, "", MOTHBALLED],
    ["M0977", "Uzulmez", "underground", 0.24, 280, 41.44, 31.85, "Zonguldak", EXACT, MOTHBALLED],
  ],
  UKR: [
    ["M1283", "Heroes of Space", "underground", 3.1, 730, 48.6, 35.96, "", PLUME],
    ["M1411", "West Donbass", "underground", 2.4, 730, 48.54, 36.09, "", EXACT, PLUME],
    ["M1409", "Dniprovska", "underground", 2.1, 730, 48.47, 36.23, "", PLUME],
    ["M0983", "Pokrovs'ke", "underground", 1.2, 730, 48.26, 36.99, "", PLUME, MOTHBALLED],
  ],
};

const LOCAL_NAMES: Readonly<Record<string, string>> = {
  M0876: "шахта Ялевского",
  M0809: "Шахта им. Кирова",
  M0794: "Эльгинский угольный комплекс",
  M0780: "Бородинский угольный разрез",
  M1440: "Шахтинская",
  M1438: "В. И. Ленина",
  M0717: "разрез Богатырь",
  M1436: "Саранская",
  M0723: "Восточный разрез",
  M1437: "Кузембаева",
  M0721: "разрез Северный",
  M1434: "Костенко",
  M1439: "Казахстанская",
  M1283: "Шахта Героїв Космосу",
  M1411: "шахта Західно-Донбаська",
  M0983: "Шахта Покровське",
  M1435: "Абайская",
  M1769: "Тентекская",
};

/** In kt of methane (US EPA, 2023; Clean Energy Regulator, 2023–24). */
const REPORTS: readonly (readonly [country: Register, id: string, name: string, kt: number])[] = [
  ["USA", "M0988", "Bailey Mine-Crabapple Portal", 111.2],
  ["USA", "M1021", "Enlow Fork Mine", 92.2],
  ["USA", "M1043", "Marion County Mine", 83.3],
  ["USA", "M1044", "Marshall County Mine", 81.3],
  ["USA", "M1012", "Iron Cumberland, LLC", 64.8],
  ["USA", "M3577", "OAK GROVE MINE", 55.2],
  ["AUS", "M0005", "APN01 Appin Colliery - ICH Facility", 61.8],
  ["AUS", "M0074", "Moranbah North Mine", 43.8],
  ["AUS", "M0046", "Hail Creek Mine", 38],
  ["AUS", "M0058", "Kestrel Coal Pty Ltd", 33.5],
  ["AUS", "M0045", "Grosvenor Mine", 31.3],
  ["AUS", "M0021", "Capcoal Mine", 30.7],
  ["AUS", "M0075", "HVY01 Hunter Valley Energy Coal - CCL Facility", 1.4],
];

/** In kt of methane, as the tracker quotes them. */
const REPORTS_FOR_2024: Readonly<Record<string, number>> = {
  M0106: 1.8,
  M1261: 89.3,
  M1287: 49.3,
  M0760: 40.1,
  M1289: 39.8,
  M1288: 30.2,
  M1553: 27,
  M0754: 0,
  M0759: 0,
};

/** Worked out from the full statistics, so that a quoted mine gets the same figure here as there. */
const WHOLE_LISTS: MineList["wholeLists"] = {
  CHN: {scale: {underground: 0.955, surface: 0.944}, untraced: 0.487},
  IND: {scale: {underground: 0.899, surface: 0.842}, untraced: 0},
  IDN: {scale: {underground: 0.932, surface: 1}, untraced: 0},
  USA: {scale: {underground: 0.465, surface: 1}, untraced: 0.059},
  AUS: {scale: {underground: 1, surface: 1}, untraced: 0.133},
  RUS: {scale: {underground: 1, surface: 1}, untraced: 0.066},
  POL: {scale: {underground: 1, surface: 1}, untraced: 0.091},
  ZAF: {scale: {underground: 0.869, surface: 0.941}, untraced: 0},
};

const USUAL = {
  operating: true,
  rank: null,
  depthEstimated: true,
  outputIsCapacity: false,
  plume: false,
  owner: "",
  state: "",
};

function mineOf(country: string, quoted: Quoted): ListedMine {
  const [id, name, type, output, depth, latitude, longitude, basin, ...more] = quoted;
  const reported = REPORTS_FOR_2024[id];
  const mine: ListedMine = {
    ...USUAL,
    ...{id, name, country, type, output, depth, latitude, longitude, basin},
    otherNames: LOCAL_NAMES[id] ?? "",
    trackerReport: reported === undefined ? undefined : {kt: reported, year: 2024},
  };
  return Object.assign(mine, ...more) as ListedMine;
}

/** The quoted mines are too few to test an estimate on. */
export const builtInMineList = (): MineList => ({
  edition: "May 2026",
  listed: Object.entries(MINES).flatMap(([country, mines]) => mines.map((quoted) => mineOf(country, quoted))),
  matches: REPORTS.map(([country, id, name, kt]) => ({
    report: {country, name, kt, year: REGISTERS[country].year},
    ids: [id],
  })),
  tested: {listed: [], matches: []},
  wholeLists: WHOLE_LISTS,
});
